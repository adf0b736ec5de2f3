//! Lifting one coordinate: sums of a positive and a negative vector, in order of degree.
//!
//! A vector here has the *old* columns, whose sum is its *degree*, and then the positive and the
//! negative part of its *value* in the new coordinate. It is called positive or negative as that
//! value is.
//!
//! Each round moves the vectors of the lowest degrees from the queue to the pool, pairs each of them
//! with the older vectors of the other sign, and queues the new sums. The pairings of a round are
//! independent, so threads share them.

use super::form::Form;
use super::layout::Layout;
use super::pairs::PairFinder;
use super::pool::Pool;
use super::queue::Queue;
use crate::arith::{Int, Integer, Matrix, Rows, block, overflowed};
use crate::control::{Context, Result};
use smallvec::SmallVec;

/// Pairings in one item of parallel work. An estimate: no recorded timing backs it.
const BATCH: usize = 4;
/// A lift that starts with so many points sorts those of each degree. That costs a tenth of the time of a
/// lift that ends with 30000, and saves a third from 400000 on.
const SORTED_POINTS: usize = 20_000;

pub(super) struct Lift<'a> {
    pub layout: &'a Layout,
    /// The new value as a function of the old columns.
    pub form: &'a Form,
    /// `Some(m)` if the coordinates lifted so far determine the new one only modulo m.
    pub modulus: Option<&'a Integer>,
    pub is_signed: bool,
}

/// What a lift had done before an overflow. The largest entries come last, so that is nearly all.
struct Checkpoint {
    /// The queue's rows, which give the pool the same order again.
    arrivals: Matrix,
    /// So many vectors of the pool have been paired.
    paired: usize,
}

impl Lift<'_> {
    /// The minimal points with the new coordinate, from those without it.
    pub fn run(&self, ctx: &Context, points: &Matrix) -> Result<Matrix> {
        let mut checkpoint = None;
        escalate!(ctx, T in [i8, i16, i32, i64] => self.attempt::<T>(ctx, points, &mut checkpoint))
    }

    fn attempt<T: Int>(
        &self,
        ctx: &Context,
        points: &Matrix,
        checkpoint: &mut Option<Checkpoint>,
    ) -> Result<Matrix> {
        let old = self.layout.len();
        let mut rows = match checkpoint {
            Some(checkpoint) => checkpoint.arrivals.to_rows::<T>(ctx)?,
            None => self.extend_old_points(ctx, points)?,
        };
        let has_sign = |column: usize| rows.iter().any(|row| row[column] != T::ZERO);
        if self.is_symmetric() || (has_sign(old) && has_sign(old + 1)) {
            let is_test = ctx.tuning().eager_threads && points.len().is_multiple_of(2);
            rows =
                self.complete(ctx, rows, points.len() >= SORTED_POINTS || is_test, checkpoint)?;
        }
        let mut result = Rows::new(old + 1 + usize::from(self.is_signed));
        result.reserve(ctx, rows.len() + 2)?;
        for row in rows.iter().filter(|row| self.is_signed || row[old + 1] == T::ZERO) {
            ctx.tick(row.len())?;
            result.push(ctx, &row[..result.width()])?;
        }
        if let Some(modulus) = self.modulus {
            for column in old..result.width() {
                let mut row = vec![T::ZERO; result.width()];
                row[column] = T::from_integer(modulus)?;
                result.push(ctx, &row)?;
            }
        }
        Ok(result.into())
    }

    /// With every coordinate signed, vectors come as ±v, and the queue holds one of the two.
    fn is_symmetric(&self) -> bool {
        2 * self.layout.signed.len() == self.layout.len()
    }

    /// The old minimal points with their values; under a modulus, the two values nearest to 0.
    fn extend_old_points<T: Int>(&self, ctx: &Context, points: &Matrix) -> Result<Rows<T>> {
        let old = self.layout.len();
        let mut row = vec![T::ZERO; block::padded(old + 2)];
        let mut rows = Rows::new(row.len());
        rows.reserve(ctx, points.len())?;
        for i in 0..points.len() {
            ctx.tick(4 * row.len())?;
            points.read(i, &mut row[..old])?;
            if self.is_symmetric() && leading_column(&row).is_some_and(|column| column % 2 == 1) {
                continue;
            }
            let value = self.form.at(&row[..old]);
            let value = self.modulus.map_or_else(|| value.clone(), |modulus| value.modulo(modulus));
            let below = self.modulus.filter(|_| !value.is_zero()).map(|modulus| &value - modulus);
            for value in [value].into_iter().chain(below) {
                row[old..][..2].fill(T::ZERO);
                row[old + usize::from(value.is_negative())] = T::from_integer(&value.abs())?;
                rows.push(ctx, &row)?;
            }
        }
        Ok(rows)
    }

    /// All minimal vectors, from those that extend old minimal points.
    fn complete<T: Int>(
        &self,
        ctx: &Context,
        rows: Rows<T>,
        is_sorted: bool,
        checkpoint: &mut Option<Checkpoint>,
    ) -> Result<Rows<T>> {
        let mut queue = Queue::new(ctx, rows, self.layout.len())?;
        let mut pool = Pool::new(ctx, self.layout);
        let mut paired = checkpoint.as_ref().map_or(0, |checkpoint| checkpoint.paired);
        // Between two rounds, the queue and the count `paired` do not match.
        let mut is_in_round = false;
        let outcome = ctx.in_rounds(
            &mut pool,
            || PairFinder::new(self.layout.len()),
            |pool, finders| {
                is_in_round = false;
                for finder in finders {
                    finder.found.iter().try_for_each(|row| queue.push(ctx, row))?;
                    finder.found.truncate(0);
                }
                ctx.found(queue.arrivals());
                paired = paired.max(pool.len());
                pool.pairings.clear();
                while pool.pairings.is_empty() {
                    let Some(bound) = queue.known_up_to()? else { break };
                    self.admit_below(ctx, (&bound, is_sorted), &mut queue, pool)?;
                    let is_due = |is_positive: bool| is_positive || !self.is_symmetric();
                    pool.pairings.retain(|pairing| {
                        pairing.position >= paired && is_due(pairing.is_positive)
                    });
                }
                pool.settle(ctx)?;
                is_in_round = !pool.pairings.is_empty();
                Ok(is_in_round.then(|| pool.pairings.len().div_ceil(BATCH)))
            },
            |ctx, pool, finder, batch| {
                let mut pairings = pool.pairings[batch * BATCH..].iter().take(BATCH);
                pairings.try_for_each(|pairing| finder.pair_up(ctx, pool, pairing))
            },
        );
        if overflowed(&outcome) && is_in_round {
            *checkpoint = Some(Checkpoint { arrivals: queue.into_rows().into(), paired });
        }
        debug_assert!(outcome.is_err() || pool.is_antichain(), "a sum is repeated or not minimal");
        outcome.map(|_| pool.into_rows())
    }

    /// Moves the vectors of degree less than `bound` from the queue to the pool. If each degree `is_sorted`,
    /// the rows of a chunk are alike, and a search can pass over most chunks.
    fn admit_below<T: Int>(
        &self,
        ctx: &Context,
        (bound, is_sorted): (&T::Wide, bool),
        queue: &mut Queue<T>,
        pool: &mut Pool<'_, T>,
    ) -> Result<()> {
        while let Some((degree, mut rows)) = queue.pop_below(bound) {
            if !is_sorted {
                rows.try_for_each(|row| self.admit(ctx, pool, &[row], &degree))?;
                continue;
            }
            let mut layer = Rows::new(block::padded(self.layout.len() + 2));
            rows.try_for_each(|row| layer.push(ctx, row))?;
            let layer = layer.sorted(ctx)?;
            for run in
                Vec::from_iter(layer.iter()).chunk_by(|a, b| leading_column(a) == leading_column(b))
            {
                self.admit(ctx, pool, run, &degree)?;
            }
            pool.all.summarize(ctx)?;
        }
        Ok(())
    }

    /// Admits vectors with one leading column, and then their negatives if all coordinates are signed. So
    /// negation keeps the order among vectors that have no opposite signs.
    fn admit<T: Int>(
        &self,
        ctx: &Context,
        pool: &mut Pool<'_, T>,
        rows: &[&[T]],
        degree: &T::Wide,
    ) -> Result<()> {
        rows.iter().try_for_each(|row| pool.admit(ctx, row, degree.clone()))?;
        for row in rows.iter().filter(|_| self.is_symmetric()) {
            let negative: SmallVec<[T; 64]> =
                (0..row.len()).map(|column| row[column ^ 1].clone()).collect();
            pool.admit(ctx, &negative, degree.clone())?;
        }
        Ok(())
    }
}

fn leading_column<T: Int>(row: &[T]) -> Option<usize> {
    row.iter().position(|entry| *entry != T::ZERO)
}
