//! The Apéry set as disjoint boxes of exponents, for a multiplicity too large for a table.
//!
//! The monomials in the other generators that are standard for the toric ideal plus the variable of
//! the multiplicity have the Apéry set as their degrees, one each [Rou08].

use crate::arith::{Int, Integer, Matrix, Rows, Vector, vector};
use crate::control::{Context, Result};
use crate::groebner::initial_ideal;
use crate::lattice::turning_pairs;

/// What is gathered from the boxes. A box is given by its least and its greatest exponents.
pub(super) trait Gatherer: Clone {
    /// Whether boxes below `high` can still matter.
    fn wants<T: Int>(&self, _high: &[T]) -> bool {
        true
    }

    fn add<T: Int>(&mut self, ctx: &Context, low: &[T], high: &[T]) -> Result<()>;
}

/// Gathers the boxes of at least two increasing `generators`. The exponents are those of the
/// generators after the first.
pub(super) fn gather<G: Gatherer>(ctx: &Context, generators: &[Integer], mut into: G) -> Result<G> {
    match generators {
        [a, _] => into.add(ctx, &[Integer::ZERO], &[a - Integer::ONE])?,
        [a, b, c] => {
            for [low, high] in l_shape(ctx, a, b, c)? {
                if vector::is_below(&low, &high) {
                    into.add(ctx, &low, &high)?;
                }
            }
        }
        _ => {
            let leads = leading_terms(ctx, generators)?;
            ctx.phase("splitting the Apéry set into boxes");
            return escalate!(ctx, T in [i32, i64] => leads.to_rows::<T>(ctx)
                .and_then(|leads| split(ctx, &leads, into.clone())));
        }
    }
    Ok(into)
}

/// The two boxes for three generators [Rod78].
fn l_shape(ctx: &Context, a: &Integer, b: &Integer, c: &Integer) -> Result<[[Vector; 2]; 2]> {
    let [old, new] = turning_pairs(ctx, [a, b, c])?;
    let (corner, one) = (&old[0] - &new[0], Integer::ONE);
    Ok([
        [vector::zero(2), vec![&corner - &one, &new[1] - &one]],
        [vec![corner, Integer::ZERO], vec![&old[0] - &one, &new[1] - &old[1] - &one]],
    ])
}

/// The minimal monomials in the generators after the first that are not standard.
fn leading_terms(ctx: &Context, generators: &[Integer]) -> Result<Matrix> {
    let count = generators.len();
    let vectors: Vec<Vector> = generators.chunks(1).map(<[_]>::to_vec).collect();
    let multiplicity = Matrix::from_vectors(ctx, count, &[vector::unit(count, 0)])?;
    let mut leads = Matrix::new(count - 1);
    initial_ideal(ctx, &vectors, &multiplicity)?.for_each(ctx, |lead: &[Integer]| {
        if lead[0].is_zero() { leads.push(ctx, &lead[1..]) } else { Ok(()) }
    })?;
    Ok(leads)
}

/// A box, and the leading terms that may divide one of its monomials.
struct Region<T> {
    low: Vec<T>,
    high: Vec<T>,
    leads: Vec<u32>,
}

/// Cuts the finitely many monomials that none of `leads` divides into boxes.
///
/// A leading term below the top of a region leaves one smaller region for each variable in which it
/// exceeds the bottom; the term with the fewest is taken.
fn split<T: Int, G: Gatherer>(ctx: &Context, leads: &Rows<T>, mut into: G) -> Result<G> {
    let width = leads.width();
    let top = |j: usize| leads.iter().map(|lead| lead[j].clone()).max().unwrap_or_default();
    let (low, high) = (vec![T::ZERO; width], (0..width).map(top).collect());
    let mut regions = vec![Region { low, high, leads: (0..leads.len() as u32).collect() }];
    'regions: while let Some(Region { mut low, mut high, leads: mut inside }) = regions.pop() {
        let lead = loop {
            ctx.tick(2 * width * (inside.len() + 8))?;
            if !into.wants(&high) {
                continue 'regions;
            }
            let (mut best, mut has_shrunk) = ((usize::MAX, 0), false);
            inside.retain(|&i| leads[i as usize].iter().zip(&high).all(|(x, top)| x <= top));
            for &i in &inside {
                let lead = &leads[i as usize];
                let mut above = (0..width).filter(|&j| lead[j] > low[j]);
                let Some(j) = above.next() else { continue 'regions };
                let count = 1 + above.count();
                if count == 1 && lead[j] <= high[j] {
                    (high[j], has_shrunk) = (lead[j].minus(&T::ONE)?, true);
                }
                best = best.min((count, i));
            }
            if inside.is_empty() {
                into.add(ctx, &low, &high)?;
                continue 'regions;
            } else if !has_shrunk {
                break &leads[best.1 as usize];
            }
        };
        for j in 0..width {
            if lead[j] > low[j] {
                let mut region =
                    Region { low: low.clone(), high: high.clone(), leads: inside.clone() };
                region.high[j] = lead[j].minus(&T::ONE)?;
                regions.push(region);
                low[j] = lead[j].clone();
            }
        }
    }
    Ok(into)
}
