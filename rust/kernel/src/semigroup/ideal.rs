//! Ideals `X + S`, for any finite set X of integer vectors.

use super::Semigroup;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::control::{Context, Result};

impl Semigroup {
    /// Whether `element` lies in the ideal that the rows of `ideal` generate.
    pub fn ideal_contains(
        &self,
        ctx: &Context,
        ideal: &Matrix,
        element: &[Integer],
    ) -> Result<bool> {
        self.check_length("<vector>", element.len())?;
        self.is_above_any(ctx, &self.bases(ctx, ideal.clone())?, element)
    }

    /// The rows of `ideal` that do not lie in the ideal of a different one. No generator of the
    /// monoid may have a negative entry.
    pub fn minimal_ideal_generators(&self, ctx: &Context, ideal: &Matrix) -> Result<Matrix> {
        self.check_natural()?;
        // Whatever divides a vector comes before it in lexicographic order.
        let mut minimal = Vec::new();
        for candidate in self.bases(ctx, ideal.clone().sorted(ctx)?)? {
            if !self.is_above_any(ctx, &minimal, &candidate)? {
                minimal.push(candidate);
                ctx.found(minimal.len());
            }
        }
        Matrix::from_vectors(ctx, ideal.width(), &minimal)
    }

    fn bases(&self, ctx: &Context, ideal: Matrix) -> Result<Vec<Vector>> {
        if !ideal.is_empty() {
            self.check_length("<ideal>[1]", ideal.width())?;
        }
        ideal.to_vectors(ctx)
    }

    /// Tries the last of `bases` first: if they are sorted, it tends to leave the least to search.
    fn is_above_any(&self, ctx: &Context, bases: &[Vector], element: &[Integer]) -> Result<bool> {
        let is_natural = self.units.is_none() && self.pointed.is_natural;
        let mut rest = vector::zero(element.len());
        for base in bases.iter().rev() {
            ctx.tick(element.len())?;
            if is_natural && base.iter().zip(element).any(|(x, y)| x > y) {
                continue;
            }
            rest.iter_mut().zip(element.iter().zip(base)).for_each(|(to, (x, y))| *to = x - y);
            if self.contains(ctx, &rest)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
