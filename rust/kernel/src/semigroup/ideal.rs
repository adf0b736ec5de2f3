//! Ideals `X + S`, for any finite set X of integer vectors.

use super::Semigroup;
use crate::arith::{Integer, Matrix, Vector};
use crate::control::{Context, Result};

impl Semigroup {
    /// Whether `element` lies in the ideal that the rows of `ideal` generate.
    pub fn ideal_contains(
        &self,
        ctx: &Context,
        ideal: &Matrix,
        element: &[Integer],
    ) -> Result<bool> {
        self.is_above_any(ctx, &ideal.to_vectors(ctx)?, element)
    }

    /// The rows of `ideal` that do not lie in the ideal of another.
    pub fn minimal_ideal_generators(&self, ctx: &Context, ideal: &Matrix) -> Result<Matrix> {
        let mut minimal = Vec::new();
        for candidate in ideal.clone().sorted(ctx)?.to_vectors(ctx)? {
            if !self.is_above_any(ctx, &minimal, &candidate)? {
                minimal.push(candidate);
            }
        }
        Matrix::from_vectors(ctx, ideal.width(), &minimal)
    }

    fn is_above_any(&self, ctx: &Context, bases: &[Vector], element: &[Integer]) -> Result<bool> {
        for base in bases {
            let rest: Vector = element.iter().zip(base).map(|(x, y)| x - y).collect();
            if self.contains(ctx, &rest)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
