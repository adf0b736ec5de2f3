//! Algorithm 1: C ∖ S as the image of the gaps of the preimage of S in ℕⁿ.

use super::{signed, solutions};
use crate::arith::{Integer, Matrix, vector};
use crate::cofinite::{difference::Difference, gaps};
use crate::control::{Context, Error, Result};

/// The sets that [`algorithm_1`] goes through, each sorted.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Algorithm1 {
    /// The Hilbert basis of `[C | −S] x = 0`.
    pub hilbert_basis: Matrix,
    /// B: its first n columns, which generate the preimage of S.
    pub preimage_generators: Matrix,
    /// H = ℕⁿ ∖ ⟨B⟩, if that is finite.
    pub preimage_gaps: Option<Matrix>,
    /// C ∖ S, if that is finite.
    pub complement: Option<Matrix>,
}

/// C ∖ S through one Hilbert basis.
pub fn algorithm_1(ctx: &Context, c: &Matrix, s: &Matrix) -> Result<Algorithm1> {
    Difference::submonoid(ctx, c, s)?.check_inclusion(ctx)?;
    if c.is_empty() {
        return Err(Error::invalid("C has no generators"));
    }
    let hilbert_basis = solutions(ctx, &signed(ctx, c, &s.to_vectors(ctx)?)?, c.width())?;
    let preimage_generators = hilbert_basis.clone().leading_columns(ctx, c.len())?.sorted(ctx)?;
    let preimage_gaps = gaps(ctx, &preimage_generators)?;
    let complement = preimage_gaps.as_ref().map(|gaps| image(ctx, gaps, c)).transpose()?;
    Ok(Algorithm1 { hilbert_basis, preimage_generators, preimage_gaps, complement })
}

/// The sorted set of the sums that these factorizations stand for.
fn image(ctx: &Context, factorizations: &Matrix, generators: &Matrix) -> Result<Matrix> {
    let (width, generators) = (generators.width(), generators.to_vectors(ctx)?);
    let mut sums = Matrix::new(width);
    factorizations.for_each::<Integer>(ctx, |row| {
        ctx.tick(row.len() * width)?;
        sums.push(ctx, &vector::combination(row, &generators, width))
    })?;
    sums.sorted(ctx)
}
