//! The minimal factorizations of the elements of an ideal.

use crate::arith::{Int, Integer, Matrix, Rows};
use crate::control::{Context, Result};
use crate::groebner::{are_coprime, enqueue, negate, subtract, weight};
use crate::index::{DominanceIndex, Simd};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The factorizations of the elements of an ideal form a monomial ideal: the least one that holds
/// a factorization of each generator and that no move of a Markov basis leaves.
pub(super) struct Closure<'a, T> {
    /// A Markov basis, with both signs.
    moves: Rows<T>,
    grading: &'a [Integer],
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    Seed(usize),
    /// A minimal factorization, and the move that is applied to its least fitting multiple.
    Moved(usize, usize),
}

impl<'a, T: Int> Closure<'a, T> {
    pub fn new(ctx: &Context, markov_basis: &Matrix, grading: &'a [Integer]) -> Result<Self> {
        let mut moves = markov_basis.to_rows::<T>(ctx)?;
        markov_basis.for_each(ctx, |u: &[T]| {
            let mut opposite = u.to_vec();
            negate(&mut opposite)?;
            moves.push(ctx, &opposite)
        })?;
        Ok(Closure { moves, grading })
    }

    /// Visits each minimal factorization, with a factorization of what it exceeds its seed by.
    /// No step lowers the degree, so in order of degree nothing is found that is not minimal.
    pub fn for_each(
        &self,
        ctx: &Context,
        seeds: &Rows<T>,
        mut visit: impl FnMut(&[T], &[T]) -> Result<()>,
    ) -> Result<()> {
        let width = seeds.width();
        let mut minimal = DominanceIndex::new(ctx, width);
        let mut cofactors = Rows::<T>::new(width);
        let mut queue = BinaryHeap::new();
        for (i, seed) in seeds.iter().enumerate() {
            enqueue(ctx, &mut queue, (weight(self.grading, seed), Origin::Seed(i)))?;
        }
        let (mut x, mut slices) = (vec![T::ZERO; width], vec![0; width]);
        let simd = Simd::new(ctx);
        while let Some(Reverse((_, origin))) = queue.pop() {
            let query = width * (4 + minimal.len() / 256);
            ctx.tick(query)?;
            match origin {
                Origin::Seed(i) => x.clone_from_slice(&seeds[i]),
                Origin::Moved(i, k) => apply(&mut x, &minimal.rows()[i], &self.moves[k])?,
            }
            if minimal.find_below(&x, usize::MAX, |_| true).is_some() {
                continue;
            }
            let mut cofactor = vec![T::ZERO; width];
            if let Origin::Moved(i, k) = origin {
                for (j, entry) in cofactor.iter_mut().enumerate() {
                    let (had, needed) = (&minimal.rows()[i][j], &self.moves[k][j]);
                    *entry = cofactors[i][j].plus(&had.max(needed).minus(had)?)?;
                }
            }
            visit(&x, &cofactor)?;
            let new = minimal.len();
            minimal.push(ctx, &x)?;
            cofactors.push(ctx, &cofactor)?;
            ctx.found(new + 1);
            let newest = &minimal.rows()[new];
            simd.run(
                #[inline(always)]
                || -> Result<()> {
                    for (k, u) in self.moves.iter().enumerate() {
                        ctx.tick(query)?;
                        if are_coprime(newest, u) {
                            continue;
                        }
                        apply(&mut x, newest, u)?;
                        if minimal
                            .scan_below(&x, &mut slices, |_| true, usize::MAX, |_| true)
                            .is_none()
                        {
                            enqueue(
                                ctx,
                                &mut queue,
                                (weight(self.grading, &x), Origin::Moved(new, k)),
                            )?;
                        }
                    }
                    Ok(())
                },
            )?;
        }
        Ok(())
    }
}

/// Sets `image` to what `u` makes of the least multiple of `x` that it applies to.
#[inline(always)]
fn apply<T: Int>(image: &mut [T], x: &[T], u: &[T]) -> Result<()> {
    image.iter_mut().zip(x).zip(u).for_each(|((entry, x), u)| *entry = x.max(u).clone());
    Ok(subtract(image, u)?)
}
