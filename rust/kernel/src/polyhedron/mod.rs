//! Cones and polyhedra in a lattice, described and answered as in Normaliz.

mod constraints;
mod counting;
mod input;
mod lattice_points;
mod normality;
mod order;
mod packing;
mod quotient;
mod shape;
mod sublattice;

pub use counting::quasipolynomial;

use crate::arith::Matrix;
use crate::control::{Context, Error, Result};
use constraints::Constraints;
use quotient::Quotient;
use std::cell::OnceCell;

/// A cone or polyhedron in ℤᵈ: the points that meet every description given.
///
/// Without `generators`, `signs`, `inequalities` and `inhom_inequalities`, it is confined to ℕᵈ.
/// With any `inhom_` matrix, even one without rows, it is a polyhedron, and each answer has one
/// more coordinate: 1 for a point, 0 for a direction, and the constant for a hyperplane.
#[derive(Clone, Copy, Debug, Default)]
pub struct ConeInput<'a> {
    /// The rows span a cone.
    pub generators: Option<&'a Matrix>,
    /// One row of 1, −1 and 0, for a coordinate that is ≥ 0, ≤ 0 or free.
    pub signs: Option<&'a Matrix>,
    /// Rows `a`, for `a·x ≥ 0`.
    pub inequalities: Option<&'a Matrix>,
    /// Rows `a`, for `a·x = 0`.
    pub equations: Option<&'a Matrix>,
    /// Rows `[a, m]`, for `a·x ≡ 0` modulo `m`.
    pub congruences: Option<&'a Matrix>,
    /// Rows `[a, b]`, for `a·x + b ≥ 0`.
    pub inhom_inequalities: Option<&'a Matrix>,
    /// Rows `[a, b]`, for `a·x + b = 0`.
    pub inhom_equations: Option<&'a Matrix>,
    /// Rows `[a, b, m]`, for `a·x + b ≡ 0` modulo `m`.
    pub inhom_congruences: Option<&'a Matrix>,
    /// One row: a degree, zero on the cone's lines and positive on the rest of it.
    pub grading: Option<&'a Matrix>,
}

impl ConeInput<'_> {
    /// Fails unless the matrices have shapes and entries that fit together.
    pub fn check(&self, ctx: &Context) -> Result<()> {
        Constraints::new(ctx, self).map(drop)
    }
}

/// A cone or polyhedron that keeps its facets and its extreme rays, once a property has needed them.
pub struct Cone {
    constraints: Constraints,
    quotient: OnceCell<Quotient>,
}

impl From<Constraints> for Cone {
    fn from(constraints: Constraints) -> Cone {
        Cone { constraints, quotient: OnceCell::new() }
    }
}

impl Cone {
    fn new(ctx: &Context, input: &ConeInput<'_>) -> Result<Cone> {
        Constraints::new(ctx, input).map(Cone::from)
    }

    fn quotient(&self, ctx: &Context) -> Result<&Quotient> {
        if let Some(quotient) = self.quotient.get() {
            return Ok(quotient);
        }
        let quotient = Quotient::new(ctx, &self.constraints)?;
        Ok(self.quotient.get_or_init(|| quotient))
    }

    /// How much is known: 1 with the lattice and the lines, 2 with generators and inequalities as
    /// well, and 3 with the extreme rays.
    pub fn stage(&self) -> usize {
        self.quotient.get().map_or(0, |cone| {
            1 + usize::from(cone.known_generators().is_some())
                + usize::from(cone.rays.get().is_some())
        })
    }

    fn require_cone(&self) -> Result<()> {
        match self.constraints.is_inhomogeneous {
            true => Err(Error::invalid("<cone> must be homogeneous")),
            false => Ok(()),
        }
    }
}

/// The Hilbert basis of the cone, or of a polyhedron's recession cone, modulo its lines.
///
/// It is sorted by degree first: by the grading, or, for a cone without one, by the integral
/// form that is 1 on all extreme rays, if there is one.
pub fn cone_hilbert_basis(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    Cone::new(ctx, input)?.hilbert_basis(ctx)
}

/// The lattice points of a polyhedron that are not another plus a non-zero point of the recession
/// cone, modulo lines and sorted by degree first. A cone has none.
pub fn cone_module_generators(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    Cone::new(ctx, input)?.module_generators(ctx)
}

/// The least lattice point on each extreme ray of the cone, or of a polyhedron's recession cone,
/// modulo lines and sorted by degree first.
pub fn cone_extreme_rays(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    Cone::new(ctx, input)?.extreme_rays(ctx)
}

/// A primitive inequality for each facet of the cone, or of the cone over a polyhedron, sorted.
/// Below full dimension these are not unique, and given inequalities are preferred.
pub fn cone_support_hyperplanes(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    Cone::new(ctx, input)?.support_hyperplanes(ctx)
}

/// The lattice of the lines in the cone, or in a polyhedron's recession cone, in Hermite form.
pub fn cone_maximal_subspace(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    Cone::new(ctx, input)?.maximal_subspace(ctx)
}

#[cfg(test)]
mod tests;
