//! The properties that are lists of vectors, each in Normaliz's order.

use super::{Cone, lattice_points, order};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::linear_program::positive_grading;
use crate::control::{Context, Error, Result};

impl Cone {
    /// What `property` gives for the recession cone, which for a cone is the cone itself.
    fn of_recession<R>(&self, property: impl FnOnce(&Cone) -> Result<R>) -> Result<R> {
        match self.constraints.is_inhomogeneous {
            true => property(&self.constraints.recession().into_owned().into()),
            false => property(self),
        }
    }

    /// Whether this is known to be a polytope, whose recession cone is 0.
    fn is_known_polytope(&self, ctx: &Context) -> Result<bool> {
        let Some(cone) = self.quotient.get().filter(|cone| cone.rays.get().is_some()) else {
            return Ok(false);
        };
        self.level(ctx)?.map_or(Ok(false), |level| cone.is_positive(ctx, &level))
    }

    /// See [`cone_hilbert_basis`](super::cone_hilbert_basis).
    pub fn hilbert_basis(&self, ctx: &Context) -> Result<Matrix> {
        self.of_recession(|cone| {
            let basis = lattice_points::hilbert_basis(ctx, cone)?;
            let degree = match &cone.constraints.grading {
                Some(grading) => {
                    Some(order::checked(ctx, grading, &basis.points, &basis.lines, false)?)
                }
                None if self.constraints.is_inhomogeneous => None,
                None => order::implicit_grading(ctx, &cone.constraints, &basis)?,
            };
            order::arrange(ctx, basis.points, degree.as_deref(), self.constraints.dimension)
        })
    }

    /// See [`cone_module_generators`](super::cone_module_generators).
    pub fn module_generators(&self, ctx: &Context) -> Result<Matrix> {
        match self.constraints.is_inhomogeneous {
            true => self.by_degree(ctx, lattice_points::module_generators(ctx, self)?),
            false => Ok(Matrix::new(self.constraints.dimension)),
        }
    }

    fn by_degree(&self, ctx: &Context, points: Matrix) -> Result<Matrix> {
        order::arrange(ctx, points, self.constraints.grading.as_deref(), self.constraints.dimension)
    }

    /// See [`cone_extreme_rays`](super::cone_extreme_rays).
    pub fn extreme_rays(&self, ctx: &Context) -> Result<Matrix> {
        if self.constraints.grading.is_none() && self.is_known_polytope(ctx)? {
            return Ok(Matrix::new(self.constraints.dimension));
        }
        self.of_recession(|recession| {
            let cone = recession.quotient(ctx)?;
            let rays = cone.ray_points(ctx)?;
            if let Some(grading) = &recession.constraints.grading {
                // Normaliz asks less of a grading where it has only constraints to find the rays from.
                let may_vanish = self.constraints.generators.is_none();
                order::checked(ctx, grading, &rays, &cone.lines.rows, may_vanish)?;
            }
            self.by_degree(ctx, rays)
        })
    }

    /// The least lattice point on the ray through each vertex of a polyhedron, modulo its lines.
    pub fn vertices(&self, ctx: &Context) -> Result<Matrix> {
        let level =
            self.level(ctx)?.ok_or_else(|| Error::invalid("<cone> must be inhomogeneous"))?;
        let cone = self.quotient(ctx)?;
        let mut vertices = Matrix::new(cone.rank());
        let mut rays = cone.rays(ctx)?.iter().filter(|ray| vector::dot(&level, ray).is_positive());
        rays.try_for_each(|ray| vertices.push(ctx, ray))?;
        self.by_degree(ctx, cone.points(ctx, &vertices)?)
    }

    /// See [`cone_support_hyperplanes`](super::cone_support_hyperplanes).
    pub fn support_hyperplanes(&self, ctx: &Context) -> Result<Matrix> {
        self.quotient(ctx)?.support_hyperplanes(ctx, &self.constraints)
    }

    /// See [`cone_maximal_subspace`](super::cone_maximal_subspace).
    pub fn maximal_subspace(&self, ctx: &Context) -> Result<Matrix> {
        let lines = if self.is_pointed(ctx)? { &[][..] } else { &self.quotient(ctx)?.lines.rows };
        Matrix::from_vectors(ctx, self.constraints.dimension, lines)
    }

    /// Whether the cone has no line.
    pub fn is_pointed(&self, ctx: &Context) -> Result<bool> {
        let Some(generators) = self.bare_generators(ctx)? else {
            return Ok(self.quotient(ctx)?.lines.rank() == 0);
        };
        let non_zero = generators.iter().filter(|generator| !vector::is_zero(generator));
        Ok(positive_grading(ctx, &Vec::from_iter(non_zero.cloned()))?.is_some())
    }

    /// The given generators, if they all belong; otherwise generators modulo the lines.
    pub fn generators(&self, ctx: &Context) -> Result<Matrix> {
        let given = self.constraints.generators.as_ref();
        match given.filter(|rows| rows.iter().all(|row| self.constraints.admits(row))) {
            Some(rows) => Matrix::from_vectors(ctx, self.constraints.dimension, rows),
            None => self.by_degree(ctx, self.quotient(ctx)?.ray_points(ctx)?),
        }
    }

    /// The length of the vectors, and 1 for a polyhedron or 0 for a cone.
    pub fn format(&self) -> Vector {
        let Cone { constraints, .. } = self;
        [constraints.dimension, constraints.is_inhomogeneous.into()].map(Integer::from).into()
    }
}
