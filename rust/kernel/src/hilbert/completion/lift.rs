//! Taking in one more coordinate: sums of a positive and a negative vector, in order of degree.
//!
//! A vector here has the old lanes, whose sum is its degree, and then the positive and the
//! negative part of its new value.

use super::Lanes;
use super::form::Form;
use super::pairs::Search;
use super::pool::Pool;
use super::queue::Queue;
use crate::arith::{Int, Integer, Matrix, Rows, block, overflowed};
use crate::control::{Context, Result};

/// Turns in one item of parallel work.
const BATCH: usize = 4;

pub(super) struct Lift<'a> {
    pub lanes: &'a Lanes,
    pub form: &'a Form,
    /// If the old lanes fix the new value only modulo something, that.
    pub period: Option<&'a Integer>,
    pub is_signed: bool,
}

/// What a lift had done before an overflow. The largest entries come last, so that is nearly all.
struct Checkpoint {
    /// The queue's rows, which give the pool the same order again.
    arrivals: Matrix,
    /// So many vectors of the pool have had their turn.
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
        let old = self.lanes.len();
        let mut rows = match checkpoint {
            Some(checkpoint) => checkpoint.arrivals.to_rows::<T>(ctx)?,
            None => self.extend_old_points(ctx, points)?,
        };
        let has_sign = |lane: usize| rows.iter().any(|row| row[lane] != T::ZERO);
        if self.is_symmetric() || (has_sign(old) && has_sign(old + 1)) {
            rows = self.complete(ctx, rows, checkpoint)?;
        }
        let mut result = Rows::new(old + 1 + usize::from(self.is_signed));
        result.reserve(ctx, rows.len() + 2)?;
        for row in rows.iter().filter(|row| self.is_signed || row[old + 1] == T::ZERO) {
            ctx.tick(row.len())?;
            result.push(ctx, &row[..result.width()])?;
        }
        if let Some(period) = self.period {
            for lane in old..result.width() {
                let mut row = vec![T::ZERO; result.width()];
                row[lane] = T::from_integer(period)?;
                result.push(ctx, &row)?;
            }
        }
        Ok(result.into())
    }

    /// With every coordinate signed, vectors come as ±v, and the queue holds one of the two.
    fn is_symmetric(&self) -> bool {
        2 * self.lanes.signed.len() == self.lanes.len()
    }

    fn extend_old_points<T: Int>(&self, ctx: &Context, points: &Matrix) -> Result<Rows<T>> {
        let old = self.lanes.len();
        let mut row = vec![T::ZERO; block::padded(old + 2)];
        let mut rows = Rows::new(row.len());
        rows.reserve(ctx, points.len())?;
        for i in 0..points.len() {
            ctx.tick(4 * row.len())?;
            points.read(i, &mut row[..old])?;
            let leading_lane = || row.iter().position(|entry| *entry != T::ZERO);
            if self.is_symmetric() && leading_lane().is_some_and(|lane| lane % 2 == 1) {
                continue;
            }
            let value = self.form.at(&row[..old]);
            let value = self.period.map_or_else(|| value.clone(), |period| value.modulo(period));
            let below = self.period.filter(|_| !value.is_zero()).map(|period| &value - period);
            for value in [value].into_iter().chain(below) {
                row[old..][..2].fill(T::ZERO);
                row[old + usize::from(value.is_negative())] = T::from_integer(&value.abs())?;
                rows.push(ctx, &row)?;
            }
        }
        Ok(rows)
    }

    fn complete<T: Int>(
        &self,
        ctx: &Context,
        rows: Rows<T>,
        checkpoint: &mut Option<Checkpoint>,
    ) -> Result<Rows<T>> {
        let mut queue = Queue::new(ctx, rows, self.lanes.len())?;
        let mut pool = Pool::new(ctx, self.lanes);
        let mut paired = checkpoint.as_ref().map_or(0, |checkpoint| checkpoint.paired);
        // Between two rounds, the queue and the count `paired` do not match.
        let mut is_in_round = false;
        let outcome = ctx.in_rounds(
            &mut pool,
            || Search::new(self.lanes.len()),
            |pool, searches| {
                is_in_round = false;
                for search in searches {
                    search.found.iter().try_for_each(|row| queue.push(ctx, row))?;
                    search.found.truncate(0);
                }
                ctx.found(queue.arrivals());
                paired = paired.max(pool.len());
                pool.turns.clear();
                while pool.turns.is_empty() {
                    let Some(bound) = queue.known_up_to()? else { return Ok(None) };
                    self.admit_below(ctx, &bound, &mut queue, pool)?;
                    let is_due = |is_positive: bool| is_positive || !self.is_symmetric();
                    pool.turns.retain(|turn| turn.position >= paired && is_due(turn.is_positive));
                }
                pool.settle();
                is_in_round = true;
                Ok(Some(pool.turns.len().div_ceil(BATCH)))
            },
            |ctx, pool, search, batch| {
                let mut turns = pool.turns[batch * BATCH..].iter().take(BATCH);
                turns.try_for_each(|turn| search.pair_up(ctx, pool, turn))
            },
        );
        if overflowed(&outcome) && is_in_round {
            *checkpoint = Some(Checkpoint { arrivals: queue.into_rows().into(), paired });
        }
        outcome.map(|_| pool.into_rows())
    }

    fn admit_below<T: Int>(
        &self,
        ctx: &Context,
        bound: &T::Wide,
        queue: &mut Queue<T>,
        pool: &mut Pool<'_, T>,
    ) -> Result<()> {
        let mut mirrored = Vec::new();
        while let Some((degree, rows)) = queue.pop_below(bound) {
            for row in rows {
                pool.admit(ctx, row, degree.clone())?;
                if self.is_symmetric() {
                    mirrored.clear();
                    mirrored.extend((0..row.len()).map(|lane| row[lane ^ 1].clone()));
                    pool.admit(ctx, &mirrored, degree.clone())?;
                }
            }
        }
        Ok(())
    }
}
