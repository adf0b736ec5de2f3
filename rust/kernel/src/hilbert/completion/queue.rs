//! Minimal vectors that wait for their degree's turn.

use crate::arith::{Int, Rows, vector};
use crate::control::{Context, Overflow, Result};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(super) struct Queue<T: Int> {
    rows: Rows<T>,
    /// The degree is the sum of this many lanes.
    lanes: usize,
    least_degree: T::Wide,
    turns: BinaryHeap<Reverse<(T::Wide, usize)>>,
}

impl<T: Int> Queue<T> {
    pub fn new(ctx: &Context, rows: Rows<T>, lanes: usize) -> Result<Self> {
        let mut turns = Vec::new();
        ctx.reserve(&mut turns, rows.len())?;
        for (i, row) in rows.iter().enumerate() {
            ctx.tick(row.len() + 16)?;
            turns.push(Reverse((vector::total(&row[..lanes])?, i)));
        }
        let turns = BinaryHeap::from(turns);
        let least_degree = turns.peek().map_or(T::Wide::ONE, |turn| turn.0.0.clone());
        Ok(Queue { rows, lanes, least_degree, turns })
    }

    pub fn arrivals(&self) -> usize {
        self.rows.len()
    }

    pub fn push(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        ctx.tick(row.len() + 64)?;
        if self.turns.len() == self.turns.capacity() {
            ctx.afford(self.turns.len() * size_of::<(T::Wide, usize)>())?;
        }
        self.turns.push(Reverse((vector::total(&row[..self.lanes])?, self.rows.len())));
        self.rows.push(ctx, row)
    }

    /// A degree below which every minimal vector has arrived, unless none is waiting: a sum
    /// exceeds its larger term by at least the least degree.
    pub fn known_up_to(&self) -> Result<Option<T::Wide>, Overflow> {
        self.turns.peek().map(|turn| turn.0.0.plus(&self.least_degree)).transpose()
    }

    pub fn pop_below(&mut self, bound: &T::Wide) -> Option<(T::Wide, &[T])> {
        if self.turns.peek()?.0.0 >= *bound {
            return None;
        }
        self.turns.pop().map(|Reverse((degree, i))| (degree, &self.rows[i]))
    }
}
