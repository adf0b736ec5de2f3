//! Proportionally modular semigroups.

use super::check_dimension;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::control::{Context, Error, Result};
use crate::hilbert::hilbert_basis_of_inequalities;
use crate::index::DominanceIndex;

/// The minimal generators of the monoid of all `x ≥ 0` with `f·x mod b ≤ g·x`.
pub fn proportionally_modular_generators(
    ctx: &Context,
    f: &[Integer],
    b: &Integer,
    g: &[Integer],
) -> Result<Matrix> {
    check_dimension("<g>", g.len(), f.len())?;
    if !b.is_positive() {
        return Err(Error::invalid(format!("<b> must be positive, not {b}")));
    }
    // The monoid is the projection of 0 ≤ f·x − k·b ≤ g·x, where k ≥ 0 will do once f ≥ 0.
    let f: Vector = f.iter().map(|entry| entry.modulo(b)).collect();
    let lower = f.iter().cloned().chain([-b]).collect();
    let upper = g.iter().zip(&f).map(|(g, f)| g - f).chain([b.clone()]).collect();
    let inequalities = Matrix::from_vectors(ctx, f.len() + 1, &[lower, upper])?;
    let lifted = hilbert_basis_of_inequalities(ctx, &inequalities)?;

    ctx.phase("minimizing the generators");
    let mut minimal = DominanceIndex::<Integer>::new(ctx, f.len());
    let mut values: Vec<(Integer, Integer)> = Vec::new();
    // In lexicographic order, the summands of an element come before it.
    lifted.leading_columns(ctx, f.len())?.for_each(ctx, |x: &[Integer]| {
        ctx.tick((x.len() + 4) * (minimal.len() + 2))?;
        let (residue, bound) = (vector::dot(&f, x).modulo(b), vector::dot(g, x));
        let leaves_an_element = |i: usize| {
            let rest = &residue - &values[i].0;
            (if rest.is_negative() { rest + b } else { rest }) <= &bound - &values[i].1
        };
        if minimal.find_below(x, usize::MAX, leaves_an_element).is_none() {
            minimal.push(ctx, x)?;
            ctx.reserve(&mut values, 1)?;
            values.push((residue, bound));
        }
        Ok(())
    })?;
    Ok(minimal.into_rows().into())
}
