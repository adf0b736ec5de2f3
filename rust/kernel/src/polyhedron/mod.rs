//! Cones and polyhedra in a lattice, described and answered as in Normaliz.

mod constraints;
mod lattice_points;
mod order;
mod quotient;

use crate::arith::Matrix;
use crate::control::{Context, Result};
use constraints::Constraints;
use quotient::Quotient;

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

/// The Hilbert basis of the cone, or of a polyhedron's recession cone, modulo its lines.
///
/// It is sorted by degree first: by the grading, or, for a cone without one, by the integral
/// form that is 1 on all extreme rays, if there is one.
pub fn cone_hilbert_basis(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    let constraints = Constraints::new(ctx, input)?;
    let recession = constraints.recession();
    let basis = lattice_points::hilbert_basis(ctx, &recession)?;
    let degree = match &recession.grading {
        Some(grading) => Some(order::checked(ctx, grading, &basis.points, &basis.lines, false)?),
        None if constraints.is_inhomogeneous => None,
        None => order::implicit_grading(ctx, &recession, &basis)?,
    };
    order::arrange(ctx, basis.points, degree.as_deref(), constraints.dimension)
}

/// The lattice points of a polyhedron that are not another plus a non-zero point of the recession
/// cone, modulo lines and sorted by degree first. A cone has none.
pub fn cone_module_generators(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    let constraints = Constraints::new(ctx, input)?;
    if !constraints.is_inhomogeneous {
        return Ok(Matrix::new(constraints.dimension));
    }
    let points = lattice_points::module_generators(ctx, &constraints)?;
    order::arrange(ctx, points, constraints.grading.as_deref(), constraints.dimension)
}

/// The least lattice point on each extreme ray of the cone, or of a polyhedron's recession cone,
/// modulo lines and sorted by degree first.
pub fn cone_extreme_rays(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    let constraints = Constraints::new(ctx, input)?;
    let recession = constraints.recession();
    let cone = Quotient::new(ctx, &recession)?;
    let rays = cone.ray_points(ctx)?;
    // Normaliz asks less of a grading where it has only constraints to find the rays from.
    let may_vanish = constraints.generators.is_none();
    let check = |grading| order::checked(ctx, grading, &rays, &cone.lines.rows, may_vanish);
    let degree = recession.grading.as_deref().map(check).transpose()?;
    order::arrange(ctx, rays, degree.as_deref(), constraints.dimension)
}

/// A primitive inequality for each facet of the cone, or of the cone over a polyhedron, sorted.
/// Below full dimension these are not unique, and given inequalities are preferred.
pub fn cone_support_hyperplanes(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    let constraints = Constraints::new(ctx, input)?;
    let facets = Quotient::new(ctx, &constraints)?.support_hyperplanes(ctx, &constraints)?;
    Matrix::from_vectors(ctx, constraints.dimension, &facets)?.sorted(ctx)
}

/// The lattice of the lines in the cone, or in a polyhedron's recession cone, in Hermite form.
pub fn cone_maximal_subspace(ctx: &Context, input: &ConeInput<'_>) -> Result<Matrix> {
    let constraints = Constraints::new(ctx, input)?;
    Matrix::from_vectors(ctx, constraints.dimension, &Quotient::new(ctx, &constraints)?.lines.rows)
}

#[cfg(test)]
mod tests;
