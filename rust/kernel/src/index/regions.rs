//! A pass over the rows of an exact index, from which boxes are struck out as it goes. Unlike a
//! [`Sieve`](super::Sieve), it takes upper bounds too, and any number of them.

use super::DominanceIndex;
use super::chunk::Chunk;
use super::dominance::Table;
use crate::arith::Int;
use crate::control::spend;
use std::ops::Range;

/// So many boxes are struck from a chunk between two tests of whether any row is left.
const BOXES_PER_TEST: usize = 8;

/// It is fastest inside `Simd::run`. The index must not change between two calls of `clear`.
#[derive(Default)]
pub(crate) struct Regions {
    live: Chunk,
    /// The chunk that `live` belongs to, and the rows after it.
    chunk: usize,
    rest: Range<usize>,
    /// For each box, the slices that its rows are in, and those that they are not in.
    boxes: Vec<[Range<usize>; 2]>,
    inside: Vec<u32>,
    outside: Vec<u32>,
}

impl Regions {
    /// Forgets the boxes.
    pub fn clear(&mut self) {
        self.boxes.clear();
        self.inside.clear();
        self.outside.clear();
    }

    /// Begins a pass over these rows, of which the first must begin a chunk. The boxes stay.
    pub fn start(&mut self, rows: Range<usize>) {
        debug_assert!(rows.start.is_multiple_of(Chunk::ROWS));
        (self.live, self.rest) = (Chunk::EMPTY, rows);
    }

    /// The next row that lies in no box.
    #[inline(always)]
    pub fn next<T: Int>(&mut self, index: &DominanceIndex<T>) -> Option<usize> {
        loop {
            if let Some(bit) = self.live.pop() {
                return Some(self.chunk * Chunk::ROWS + bit);
            }
            if self.rest.is_empty() {
                return None;
            }
            self.chunk = self.rest.start / Chunk::ROWS;
            let (table, mut live) = (index.table(self.chunk), Chunk::prefix(self.rest.len()));
            self.rest.start += Chunk::ROWS;
            for boxes in self.boxes.chunks(BOXES_PER_TEST) {
                for bounds in boxes {
                    live = live.without(&self.rows_in(table, bounds));
                }
                spend(8 * BOXES_PER_TEST);
                if index.simd.is_empty(live) {
                    break;
                }
            }
            self.live = live;
        }
    }

    /// Strikes the rows `r` with `(r[j] > bound) == exceeds` for every `(j, bound, exceeds)`. A row must
    /// have been yielded since the start.
    #[inline(always)]
    pub fn strike<T: Int>(
        &mut self,
        index: &DominanceIndex<T>,
        conditions: impl Iterator<Item = (usize, T, bool)>,
    ) {
        debug_assert!(index.is_exact());
        let starts = (self.inside.len(), self.outside.len());
        for (column, bound, exceeds) in conditions {
            let slices = if exceeds { &mut self.inside } else { &mut self.outside };
            slices.push(index.slice_above(column, &bound));
        }
        let bounds = [starts.0..self.inside.len(), starts.1..self.outside.len()];
        self.live = self.live.without(&self.rows_in(index.table(self.chunk), &bounds));
        self.boxes.push(bounds);
    }

    #[inline(always)]
    fn rows_in(&self, table: Table<'_>, [inside, outside]: &[Range<usize>; 2]) -> Chunk {
        let mut rows = Chunk::FULL;
        for &slice in &self.inside[inside.clone()] {
            rows = rows.and(table.slice(slice));
        }
        for &slice in &self.outside[outside.clone()] {
            rows = rows.without(table.slice(slice));
        }
        rows
    }
}
