//! Moves and monomials, as rows of exponents.
//!
//! A *move* `u` is a relation among the generators, and stands for the binomial with leading
//! exponent `u⁺` and trailing exponent `u⁻`. The operations are fastest on *padded* rows, which end
//! with enough zeros to fill a SIMD block.

mod order;
mod queue;

pub(crate) use order::{Order, weight};
pub(crate) use queue::enqueue;

use crate::arith::{Int, Integer, Matrix, Rows, block};
use crate::control::{Context, Overflow, Result, Width};
use crate::index::Simd;

/// The length of a row for this many variables, with the zeros that fill its last SIMD block.
pub(crate) fn padded_width<T: Int>(variables: usize) -> usize {
    if T::WIDTH == Width::Big { variables } else { block::padded(variables) }
}

/// [`Simd::run`], without its copies of the code for big integers, which gain nothing from them.
#[inline(always)]
pub(crate) fn with_simd<T: Int, R>(simd: Simd, work: impl FnOnce() -> R) -> R {
    if const { matches!(T::WIDTH, Width::Big) } { work() } else { simd.run(work) }
}

pub(crate) fn padded_rows<T: Int>(ctx: &Context, matrix: &Matrix) -> Result<Rows<T>> {
    let mut rows = Rows::new(padded_width::<T>(matrix.width()));
    rows.reserve(ctx, matrix.len())?;
    let mut row = vec![T::ZERO; rows.width()];
    for i in 0..matrix.len() {
        ctx.tick(row.len() + 4)?;
        matrix.read(i, &mut row[..matrix.width()])?;
        rows.push(ctx, &row)?;
    }
    Ok(rows)
}

pub(crate) fn positive_part<T: Int>(u: &[T]) -> Vec<T> {
    u.iter().map(|entry| entry.max(&T::ZERO).clone()).collect()
}

#[inline(always)]
pub(crate) fn write_positive_part<T: Int>(part: &mut [T], u: &[T]) {
    block::combine(part, u, u, |x, _| x.clone().max(T::ZERO));
}

pub(crate) fn negative_part<T: Int>(u: &[T]) -> Result<Vec<T>, Overflow> {
    u.iter().map(|entry| entry.min(&T::ZERO).negated()).collect()
}

/// The length of a factorization: the sum of its entries.
pub(crate) fn length<T: Int>(x: &[T]) -> Integer {
    x.iter().map(Int::to_integer).sum()
}

/// Sets `multiple` to the least common multiple of a monomial and `u⁺`.
#[inline(always)]
pub(crate) fn join<T: Int>(multiple: &mut [T], monomial: &[T], u: &[T]) {
    block::combine(multiple, monomial, u, |x, y| x.clone().max(y.clone()));
}

#[inline(always)]
pub(crate) fn are_coprime<T: Int>(a: &[T], b: &[T]) -> bool {
    block::all(a, b, |x, y| (*x <= T::ZERO) | (*y <= T::ZERO))
}

#[inline(always)]
pub(crate) fn negate<T: Int>(u: &mut [T]) -> Result<(), Overflow> {
    u.iter_mut().for_each(|entry| *entry = T::ZERO.saturating_minus(entry));
    check_unsaturated(u)
}

#[inline(always)]
pub(crate) fn subtract<T: Int>(u: &mut [T], v: &[T]) -> Result<(), Overflow> {
    block::update(u, v, v, |x, y, _| x.saturating_minus(y));
    check_unsaturated(u)
}

/// SIMD lanes have no overflow flag, so the least and greatest values of a type stand for one.
#[inline(always)]
pub(crate) fn check_unsaturated<T: Int>(u: &[T]) -> Result<(), Overflow> {
    let is_inner =
        |x: &T, _: &T| (x.saturating_minus(&T::ONE) < *x) & (*x < x.saturating_plus(&T::ONE));
    if T::WIDTH == Width::Big || block::all(u, u, is_inner) { Ok(()) } else { Err(Overflow) }
}
