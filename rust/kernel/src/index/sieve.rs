//! A pass over the rows of an index, from which whole orthants are struck out as it goes.
//!
//! The rows in an orthant are the intersection of one slice for each non-zero entry of its corner, so
//! striking them out of a chunk of 512 rows takes one AND for each of those entries.

use super::DominanceIndex;
use super::chunk::{Chunk, Simd};
use super::dominance::{EMPTY_SLICE, Table};
use crate::arith::Int;
use smallvec::SmallVec;
use std::ops::Range;

/// Yields rows in order, passing over those that have been struck. Where the index is not exact,
/// some struck rows are yielded all the same; a row that was not struck is never lost.
///
/// Keep one for many passes: it allocates only while it grows. It is fastest inside `Simd::run`.
#[derive(Default)]
pub(crate) struct Sieve {
    live: Chunk,
    /// The end of the chunk that `live` belongs to.
    chunk_end: usize,
    limit: usize,
    strikes: Patterns,
    pattern: Vec<u32>,
}

/// Orthants, by their number of slices, padded by repetition. Longer ones strike too little to be worth
/// keeping beyond their own chunk. They stay valid as the index grows.
#[derive(Default)]
pub(crate) struct Patterns {
    has_everything: bool,
    singles: Vec<[u32; 1]>,
    doubles: Vec<[u32; 2]>,
    quadruples: Vec<[u32; 4]>,
    octuples: Vec<[u32; 8]>,
}

impl Patterns {
    pub fn len(&self) -> usize {
        self.singles.len() + self.doubles.len() + self.quadruples.len() + self.octuples.len()
    }

    /// Adds the orthant of [`Sieve::strike_above`], which must hold a row.
    #[inline(always)]
    pub fn add_above<T: Int>(
        &mut self,
        index: &DominanceIndex<T>,
        bounds: impl Iterator<Item = (usize, T)>,
    ) {
        let slices = bounds.map(|(column, bound)| index.slice_above(column, &bound));
        self.add(&slices.collect::<SmallVec<[u32; 16]>>());
    }

    #[inline(always)]
    fn add(&mut self, pattern: &[u32]) {
        match pattern.len() {
            0 => self.has_everything = true,
            1 => self.singles.push(padded(pattern)),
            2 => self.doubles.push(padded(pattern)),
            3..=4 => self.quadruples.push(padded(pattern)),
            5..=8 => self.octuples.push(padded(pattern)),
            _ => {}
        }
    }
}

impl Sieve {
    /// Begins a pass over the first `limit` rows. The index must not change during it.
    #[inline(always)]
    pub fn start(&mut self, limit: usize) {
        (self.live, self.chunk_end, self.limit) = (Chunk::EMPTY, 0, limit);
        let Patterns { has_everything, singles, doubles, quadruples, octuples } = &mut self.strikes;
        *has_everything = false;
        singles.clear();
        doubles.clear();
        quadruples.clear();
        octuples.clear();
    }

    /// Begins a pass over these rows and the earlier ones of the first chunk, with some orthants struck.
    pub fn resume(&mut self, rows: Range<usize>, struck: &Patterns) {
        self.start(if struck.has_everything { 0 } else { rows.end });
        self.chunk_end = rows.start - rows.start % Chunk::ROWS;
        self.strikes.singles.extend_from_slice(&struck.singles);
        self.strikes.doubles.extend_from_slice(&struck.doubles);
        self.strikes.quadruples.extend_from_slice(&struck.quadruples);
        self.strikes.octuples.extend_from_slice(&struck.octuples);
    }

    #[inline(always)]
    pub fn next<T: Int>(&mut self, index: &DominanceIndex<T>) -> Option<usize> {
        self.next_among(
            index,
            #[inline(always)]
            |_| Chunk::FULL,
        )
    }

    /// [`next`](Self::next) for a pass that keeps to the positions at which the row of `index` is in one
    /// of the slices `wanted`, and that of `other` in none of `avoided`.
    #[inline(always)]
    pub fn next_meeting<T: Int>(
        &mut self,
        (index, wanted): (&DominanceIndex<T>, &Positive),
        (other, avoided): (&DominanceIndex<T>, &Positive),
    ) -> Option<usize> {
        self.next_among(
            index,
            #[inline(always)]
            |chunk| {
                positive_in_any(index, chunk, wanted)
                    .without(&positive_in_any(other, chunk, avoided))
            },
        )
    }

    #[inline(always)]
    fn next_among<T: Int>(
        &mut self,
        index: &DominanceIndex<T>,
        eligible: impl Fn(usize) -> Chunk,
    ) -> Option<usize> {
        loop {
            if let Some(bit) = self.live.pop() {
                return Some(self.chunk_end - Chunk::ROWS + bit);
            }
            loop {
                if self.chunk_end >= self.limit {
                    return None;
                }
                let table = index.table(self.chunk_end / Chunk::ROWS);
                let mut live = Chunk::prefix(self.limit - self.chunk_end);
                live = live.and(&eligible(self.chunk_end / Chunk::ROWS));
                self.chunk_end += Chunk::ROWS;
                if survives(index.simd, &mut live, table, &self.strikes.singles)
                    && survives(index.simd, &mut live, table, &self.strikes.doubles)
                    && survives(index.simd, &mut live, table, &self.strikes.quadruples)
                    && survives(index.simd, &mut live, table, &self.strikes.octuples)
                {
                    self.live = live;
                    break;
                }
            }
        }
    }

    /// Strikes the rows `r` with `r[j] > bound` for every `(j, bound)`; no bound is negative.
    #[inline(always)]
    pub fn strike_above<T: Int>(
        &mut self,
        index: &DominanceIndex<T>,
        bounds: impl IntoIterator<Item = (usize, T)>,
    ) {
        self.pattern.clear();
        for (column, bound) in bounds {
            self.pattern.push(index.slice_above(column, &bound));
        }
        if !self.pattern.contains(&EMPTY_SLICE) {
            self.strike_pattern(index, self.pattern.len());
        }
    }

    /// Strikes the rows `r ≥ corner`, which has no negative entry, and is zero where all rows are.
    #[inline(always)]
    pub fn strike_from<T: Int>(&mut self, index: &DominanceIndex<T>, corner: &[T]) {
        self.pattern.resize(corner.len(), EMPTY_SLICE);
        let slices = index.slices_above(corner, &T::ONE, &mut self.pattern);
        let mut length = 0;
        for (column, entry) in corner[..slices.len()].iter().enumerate() {
            slices[length] = slices[column];
            length += usize::from(*entry != T::ZERO);
        }
        self.strike_pattern(index, length);
    }

    /// Strikes the rows that are in each of the first `length` slices of the pattern.
    #[inline(always)]
    fn strike_pattern<T: Int>(&mut self, index: &DominanceIndex<T>, length: usize) {
        let pattern = &self.pattern[..length];
        if let Some(chunk) = (self.chunk_end / Chunk::ROWS).checked_sub(1) {
            self.live = self.live.without(&struck(index.table(chunk), pattern));
        }
        if self.chunk_end >= self.limit {
            return;
        }
        self.strikes.add(pattern);
        if self.strikes.has_everything {
            self.limit = 0;
        }
    }
}

/// The slices of the rows that are positive in some columns.
#[derive(Default)]
pub(crate) struct Positive(Vec<u32>);

impl Positive {
    #[inline(always)]
    pub fn set<T: Int>(&mut self, index: &DominanceIndex<T>, columns: &[usize]) {
        self.0.clear();
        for &column in columns {
            self.0.push(index.slice_above(column, &T::ZERO));
        }
    }
}

#[inline(always)]
fn positive_in_any<T: Int>(index: &DominanceIndex<T>, chunk: usize, slices: &Positive) -> Chunk {
    let (mut rows, table) = (Chunk::EMPTY, index.table(chunk));
    for &slice in &slices.0 {
        rows = rows.or(table.slice(slice));
    }
    rows
}

#[inline(always)]
fn padded<const N: usize>(pattern: &[u32]) -> [u32; N] {
    std::array::from_fn(|i| pattern[i.min(pattern.len() - 1)])
}

#[inline(always)]
fn struck(table: Table<'_>, pattern: &[u32]) -> Chunk {
    let mut rows = Chunk::FULL;
    for &slice in pattern {
        rows = rows.and(table.slice(slice));
    }
    rows
}

#[inline(always)]
fn survives<const N: usize>(
    simd: Simd,
    live: &mut Chunk,
    table: Table<'_>,
    strikes: &[[u32; N]],
) -> bool {
    for group in strikes.chunks(8) {
        for pattern in group {
            *live = live.without(&struck(table, pattern));
        }
        if simd.is_empty(*live) {
            return false;
        }
    }
    true
}
