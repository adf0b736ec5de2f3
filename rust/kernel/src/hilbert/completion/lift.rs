//! Taking in one more coordinate: sums of a positive and a negative vector, in order of degree.
//!
//! A vector here has the old lanes, whose sum is its degree, and then the positive and the
//! negative part of its new value.

use super::Lanes;
use super::form::Form;
use super::pairs::Search;
use super::pool::Pool;
use super::queue::Queue;
use crate::arith::{Int, Integer, Matrix, Rows, block};
use crate::control::{Context, Result};
use std::sync::Mutex;

pub(super) struct Lift<'a> {
    pub lanes: &'a Lanes,
    pub form: &'a Form,
    /// If the old lanes fix the new value only modulo something, that.
    pub period: Option<&'a Integer>,
    pub is_signed: bool,
}

impl Lift<'_> {
    /// The minimal points with the new coordinate, from those without it.
    pub fn run<T: Int>(&self, ctx: &Context, points: &Matrix) -> Result<Matrix> {
        let old = self.lanes.len();
        let mut rows = self.extend_old_points::<T>(ctx, points)?;
        let has_sign = |lane: usize| rows.iter().any(|row| row[lane] != T::ZERO);
        if self.is_symmetric() || (has_sign(old) && has_sign(old + 1)) {
            rows = self.complete(ctx, rows)?;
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

    fn complete<T: Int>(&self, ctx: &Context, rows: Rows<T>) -> Result<Rows<T>> {
        let width = rows.width();
        let mut queue = Queue::new(ctx, rows, self.lanes.len())?;
        let mut pool = Pool::new(ctx, self.lanes);
        let mut mirrored = vec![T::ZERO; width];
        let mut turns = Vec::new();
        let idle = Mutex::new(Vec::new());
        let search = || {
            let reused = idle.lock().ok().and_then(|mut idle| idle.pop());
            reused.unwrap_or_else(|| Search::new(self.lanes.len()))
        };
        while let Some(bound) = queue.known_up_to()? {
            turns.clear();
            while let Some((degree, rows)) = queue.pop_below(&bound) {
                for row in rows {
                    ctx.reserve(&mut turns, 2)?;
                    turns.extend(pool.admit(ctx, row, degree.clone())?);
                    if self.is_symmetric() {
                        (0..width).for_each(|lane| mirrored[lane] = row[lane ^ 1].clone());
                        turns.extend(pool.admit(ctx, &mirrored, degree.clone())?);
                    }
                }
            }
            pool.settle();
            turns.retain(|turn| turn.is_positive || !self.is_symmetric());
            let pair_up = |ctx: &Context, search: &mut Search<T>, i: usize| {
                search.pair_up(ctx, &pool, &turns[i])
            };
            for mut search in ctx.parallel(turns.len(), search, pair_up)? {
                search.found.iter().try_for_each(|row| queue.push(ctx, row))?;
                search.found.truncate(0);
                if let Ok(mut idle) = idle.lock() {
                    idle.push(search);
                }
            }
            ctx.found(queue.arrivals());
        }
        Ok(pool.into_rows())
    }
}
