//! Taking in one more coordinate: sums of a positive and a negative vector, in order of degree.
//!
//! A vector here has the old lanes, whose sum is its degree, and then the positive and the
//! negative part of its new value.

use super::Lanes;
use super::pairs::{Pool, Search};
use super::projection::Form;
use crate::arith::{Int, Integer, Matrix, Rows};
use crate::control::{Context, Result};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(super) struct Lift<'a> {
    pub lanes: &'a Lanes,
    pub form: &'a Form,
    /// If the old lanes fix the new value only modulo something, that.
    pub period: Option<&'a Integer>,
    pub is_signed: bool,
}

/// Minimal vectors that wait for their degree's turn.
struct Queue<T> {
    rows: Rows<T>,
    turns: BinaryHeap<Reverse<(Integer, usize)>>,
}

impl<T: Int> Queue<T> {
    fn push(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        ctx.tick(row.len() + 64)?;
        if self.turns.len() == self.turns.capacity() {
            ctx.afford(self.turns.len() * size_of::<(Integer, usize)>())?;
        }
        let degree = row[..row.len() - 2].iter().map(Int::to_integer).sum();
        self.turns.push(Reverse((degree, self.rows.len())));
        self.rows.push(ctx, row)
    }

    fn pop_below(&mut self, bound: &Integer) -> Option<(Integer, &[T])> {
        if self.turns.peek()?.0.0 >= *bound {
            return None;
        }
        self.turns.pop().map(|Reverse((degree, i))| (degree, &self.rows[i]))
    }
}

impl Lift<'_> {
    /// The minimal points with the new coordinate, from those without it.
    pub fn run<T: Int>(&self, ctx: &Context, points: &Matrix) -> Result<Matrix> {
        let old = self.lanes.len();
        // With every coordinate signed, vectors come as ±v: the queue holds one of the two.
        let is_symmetric = 2 * self.lanes.signed.len() == old;
        let mut queue = self.extend_old_points::<T>(ctx, points, is_symmetric)?;
        let mut result = Rows::new(old + 1 + usize::from(self.is_signed));
        let has_sign = |lane: usize| queue.rows.iter().any(|row| row[lane] != T::ZERO);
        let has_pairs = is_symmetric || (has_sign(old) && has_sign(old + 1));
        let rows =
            if has_pairs { self.complete(ctx, &mut queue, is_symmetric)? } else { queue.rows };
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

    fn extend_old_points<T: Int>(
        &self,
        ctx: &Context,
        points: &Matrix,
        is_symmetric: bool,
    ) -> Result<Queue<T>> {
        let old = self.lanes.len();
        let mut queue = Queue { rows: Rows::new(old + 2), turns: BinaryHeap::new() };
        let mut row = vec![T::ZERO; old + 2];
        for i in 0..points.len() {
            points.read(i, &mut row[..old])?;
            let leading_lane = row.iter().position(|entry| *entry != T::ZERO);
            if is_symmetric && leading_lane.is_some_and(|lane| lane % 2 == 1) {
                continue;
            }
            let value = self.form.at(&row[..old]);
            let value = self.period.map_or_else(|| value.clone(), |period| value.modulo(period));
            let below = self.period.filter(|_| !value.is_zero()).map(|period| &value - period);
            for value in [value].into_iter().chain(below) {
                row[old..].fill(T::ZERO);
                row[old + usize::from(value.is_negative())] = T::from_integer(&value.abs())?;
                queue.push(ctx, &row)?;
            }
        }
        Ok(queue)
    }

    fn complete<T: Int>(
        &self,
        ctx: &Context,
        queue: &mut Queue<T>,
        is_symmetric: bool,
    ) -> Result<Rows<T>> {
        let width = queue.rows.width();
        let mut pool = Pool::new(ctx, self.lanes);
        let mut mirrored = vec![T::ZERO; width];
        // A sum exceeds its larger term by at least the least degree, so all vectors closer than
        // that to the head of the queue are known and can take their turn together.
        let least = queue.turns.peek().map_or(Integer::ONE, |turn| turn.0.0.clone());
        let mut turns = Vec::new();
        while let Some(bound) = queue.turns.peek().map(|turn| &turn.0.0 + &least) {
            turns.clear();
            while let Some((degree, row)) = queue.pop_below(&bound) {
                ctx.reserve(&mut turns, 2)?;
                turns.extend(pool.admit(ctx, row, degree.clone())?);
                if is_symmetric {
                    (0..width).for_each(|lane| mirrored[lane] = row[lane ^ 1].clone());
                    turns.extend(pool.admit(ctx, &mirrored, degree)?);
                }
            }
            turns.retain(|turn| turn.is_positive || !is_symmetric);
            let searches = ctx.parallel(
                turns.len(),
                || Search::new(width),
                |ctx, search, i| search.pair_up(ctx, &pool, &turns[i]),
            )?;
            for search in searches {
                search.found.iter().try_for_each(|row| queue.push(ctx, row))?;
            }
            ctx.found(pool.len() + queue.turns.len());
        }
        Ok(pool.into_rows())
    }
}
