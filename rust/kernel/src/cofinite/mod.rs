//! Finite complements of submonoids and ideals of affine semigroups.
//!
//! A monoid is given by its generators, as the rows of a matrix with no negative entry; an ideal
//! X + S by the generators of S and the rows of X. A submonoid outside its monoid, or an ideal
//! outside its semigroup, is an error. `None` stands for an infinite complement.
//!
//! The functions here take the direct routes of `doc/complements.md`. Those of [`paper`] follow
//! the paper's own statements.

mod criteria;
mod difference;
mod merge;
pub mod paper;
mod rays;
mod sweep;
mod tally;

pub use criteria::Witness;

use crate::arith::Matrix;
use crate::control::{Context, Result};
use difference::{Difference, non_zero_rows};
use rays::Directions;

/// Whether C ∖ S is finite.
pub fn is_cofinite_submonoid(ctx: &Context, c: &Matrix, s: &Matrix) -> Result<bool> {
    Ok(submonoid_witness(ctx, c, s)?.is_none())
}

/// Whether S ∖ (X + S) is finite.
pub fn is_cofinite_ideal(ctx: &Context, s: &Matrix, x: &Matrix) -> Result<bool> {
    Ok(ideal_witness(ctx, s, x)?.is_none())
}

/// A line in C ∖ S, unless that is finite.
pub fn submonoid_witness(ctx: &Context, c: &Matrix, s: &Matrix) -> Result<Option<Witness>> {
    Difference::submonoid(ctx, c, s)?.witness(ctx)
}

/// A line in S ∖ (X + S), unless that is finite.
pub fn ideal_witness(ctx: &Context, s: &Matrix, x: &Matrix) -> Result<Option<Witness>> {
    Difference::ideal(ctx, s, x)?.witness(ctx)
}

/// C ∖ S.
pub fn complement_of_submonoid(ctx: &Context, c: &Matrix, s: &Matrix) -> Result<Option<Matrix>> {
    Difference::submonoid(ctx, c, s)?.list(ctx)
}

/// S ∖ (X + S), which is the Apéry set of S for X.
pub fn complement_of_ideal(ctx: &Context, s: &Matrix, x: &Matrix) -> Result<Option<Matrix>> {
    Difference::ideal(ctx, s, x)?.list(ctx)
}

/// The size of C ∖ S, found without keeping its elements.
pub fn size_of_submonoid_complement(ctx: &Context, c: &Matrix, s: &Matrix) -> Result<Option<u64>> {
    Difference::submonoid(ctx, c, s)?.size(ctx)
}

/// The size of S ∖ (X + S), found without keeping its elements.
pub fn size_of_ideal_complement(ctx: &Context, s: &Matrix, x: &Matrix) -> Result<Option<u64>> {
    Difference::ideal(ctx, s, x)?.size(ctx)
}

/// ℕᵈ ∖ S.
pub fn gaps(ctx: &Context, s: &Matrix) -> Result<Option<Matrix>> {
    Difference::gaps(ctx, s)?.list(ctx)
}

/// The size of ℕᵈ ∖ S, found without keeping its elements.
pub fn genus(ctx: &Context, s: &Matrix) -> Result<Option<u64>> {
    Difference::gaps(ctx, s)?.size(ctx)
}

/// The Apéry set of S for the least non-zero generator on each extreme ray. It is always finite.
pub fn apery_set(ctx: &Context, s: &Matrix) -> Result<Matrix> {
    let generators = non_zero_rows(ctx, "S", s)?;
    let directions = Directions::new(ctx, &generators)?;
    let mut least = Matrix::new(s.width());
    for ray in directions.extreme(ctx)? {
        least.push(ctx, directions.on(ray)[0])?;
    }
    let apery = complement_of_ideal(ctx, s, &least)?;
    apery.ok_or_else(|| crate::control::Error::internal("an Apéry set is infinite"))
}
