//! Finitely generated submonoids of ℤᵈ: membership, factorizations and minimal generators.

mod ideal;

use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::linear_program::{invertible_generators, positive_grading};
use crate::control::{Context, Error, Result};
use crate::hilbert::minimal_solutions;
use crate::lattice::Relations;
use crate::points::Polytope;

/// The monoid of all sums of some integer vectors, which may be zero, repeated or of any sign.
/// Its queries share their preparation, and may come from several threads.
pub struct Semigroup {
    width: usize,
    rows: Matrix,
    generators: Vec<Vector>,
    /// The positions of the generators whose negatives are not in the monoid.
    proper: Vec<usize>,
    /// Of the proper generators, and then the others.
    relations: Relations,
}

impl Semigroup {
    /// The monoid that the rows generate.
    pub fn new(ctx: &Context, generators: &Matrix) -> Result<Semigroup> {
        let rows = generators.clone();
        let (width, generators) = (generators.width(), generators.to_vectors(ctx)?);
        let units = match positive_grading(ctx, &generators)? {
            Some(_) => Vec::new(),
            None => invertible_generators(ctx, &generators)?,
        };
        let proper: Vec<usize> = (0..generators.len()).filter(|i| !units.contains(i)).collect();
        let ordered: Vec<_> = proper.iter().chain(&units).map(|&i| generators[i].clone()).collect();
        Ok(Semigroup { width, rows, generators, proper, relations: Relations::new(ctx, &ordered)? })
    }

    /// The generators, as they were given.
    pub fn generators(&self) -> &Matrix {
        &self.rows
    }

    fn polytope(&self, element: &[Integer]) -> Result<Option<Polytope>> {
        if element.len() != self.width {
            let (length, width) = (element.len(), self.width);
            return Err(Error::invalid(format!(
                "<vector> has length {length}, but <generators>[1] has length {width}"
            )));
        }
        let constrained = self.proper.len();
        let rows = self.relations.kernel.rows.iter().map(|row| row[..constrained].to_vec());
        let basis = rows.filter(|row| !vector::is_zero(row)).collect();
        Ok(self.relations.solve(element).map(|mut origin| {
            origin.truncate(constrained);
            Polytope { origin, basis, constrained }
        }))
    }

    /// Whether `element` is a sum of generators.
    pub fn contains(&self, ctx: &Context, element: &[Integer]) -> Result<bool> {
        self.polytope(element)?.map_or(Ok(false), |p| Ok(p.any_point(ctx)?.is_some()))
    }

    /// The componentwise minimal `x ≥ 0` with `x · generators = element`.
    pub fn factorizations(&self, ctx: &Context, element: &[Integer]) -> Result<Matrix> {
        match self.polytope(element)? {
            None => Ok(Matrix::new(self.generators.len())),
            Some(polytope) if self.proper.len() == self.generators.len() => polytope.points(ctx),
            Some(_) => minimal_solutions(ctx, &self.generators, element),
        }
    }

    /// One of the factorizations, if there is any.
    pub(crate) fn factorization(
        &self,
        ctx: &Context,
        element: &[Integer],
    ) -> Result<Option<Vector>> {
        if self.proper.len() == self.generators.len() {
            return self.polytope(element)?.map_or(Ok(None), |p| p.any_point(ctx));
        }
        let all = self.factorizations(ctx, element)?;
        Ok((!all.is_empty()).then(|| all.row(0)))
    }

    /// The generators that are no sum of two non-zero elements. No entry may be negative.
    pub fn minimal_generators(&self, ctx: &Context) -> Result<Matrix> {
        let sorted = Matrix::from_vectors(ctx, self.width, &self.generators)?.sorted(ctx)?;
        let mut minimal: Vec<Vector> = Vec::new();
        for candidate in sorted.to_vectors(ctx)? {
            let below: Vec<Vector> =
                minimal.iter().filter(|g| vector::is_below(g, &candidate)).cloned().collect();
            let below = Semigroup::new(ctx, &Matrix::from_vectors(ctx, self.width, &below)?)?;
            if !below.contains(ctx, &candidate)? {
                minimal.push(candidate);
            }
        }
        Matrix::from_vectors(ctx, self.width, &minimal)
    }
}

#[cfg(test)]
mod tests;
