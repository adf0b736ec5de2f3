//! A bit-sliced index of vectors in ℕⁿ.
//!
//! For each column and each threshold, a slice holds one bit a row: is the entry above the
//! threshold? One AND for each column then tests 512 rows. Large entries share thresholds, so
//! there the slices only filter, and the rows themselves decide.

use super::chunk::{Chunk, Simd};
use crate::arith::{Int, Rows, block, vector};
use crate::control::{Context, Result};
use smallvec::SmallVec;
use std::mem::take;

/// Each doubling of an entry spans `2^FINENESS` levels.
const FINENESS: u32 = 4;
/// Entries below this have a level of their own.
const EXACT: u32 = 2 << FINENESS;
/// The slice, in every chunk, that no row is in.
pub(super) const EMPTY_SLICE: u32 = 0;

/// A function of a non-negative entry that never decreases, and grows like its logarithm.
#[inline(always)]
fn level<T: Int>(entry: &T) -> u32 {
    match entry.to_i64() {
        Some(value) if size_of::<T>() <= 4 => {
            // The leading bits of a float are such a function, and SIMD lanes can convert.
            let leading = (value as i32 as f32).to_bits() >> (23 - FINENESS);
            let coarse = leading.wrapping_sub((126 + FINENESS) << FINENESS);
            if value < i64::from(EXACT) { value as u32 } else { coarse }
        }
        Some(value) => {
            let shift = (63 - FINENESS).saturating_sub(value.leading_zeros());
            (shift << FINENESS).wrapping_add(value.wrapping_shr(shift) as u32)
        }
        None => (64 << FINENESS) + entry.to_integer().bits().min(512) as u32,
    }
}

pub(crate) struct DominanceIndex<T> {
    rows: Rows<T>,
    /// Slice `starts[j] + k`, for `k < levels[j]`, holds the rows whose column `j` is above
    /// level `k`.
    starts: Vec<u32>,
    levels: Vec<u32>,
    /// The columns from here on are zero in every row.
    used_columns: usize,
    /// The levels of the row that is being added.
    arriving: Vec<u32>,
    /// The highest levels among the rows that are staged.
    staged: Vec<u32>,
    /// The highest levels among all rows.
    highest: Vec<u32>,
    slices_per_chunk: usize,
    slices: Vec<Chunk>,
    is_exact: bool,
    simd: Simd,
}

impl<T: Int> DominanceIndex<T> {
    pub fn new(ctx: &Context, width: usize) -> Self {
        DominanceIndex {
            rows: Rows::new(width),
            starts: vec![1; width],
            levels: vec![0; width],
            used_columns: 0,
            arriving: vec![0; width],
            staged: vec![0; width],
            highest: vec![0; width],
            slices_per_chunk: 1,
            slices: Vec::new(),
            is_exact: true,
            simd: Simd::new(ctx),
        }
    }

    /// The rows, in the order of their arrival.
    #[inline(always)]
    pub fn rows(&self) -> &Rows<T> {
        &self.rows
    }

    pub fn into_rows(self) -> Rows<T> {
        self.rows
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// Adds a row, whose entries must not be negative.
    pub fn push(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        self.stage(ctx, row)?;
        self.settle();
        Ok(())
    }

    /// A cheaper [`push`](Self::push) for many rows. [`settle`](Self::settle) must follow the last.
    pub fn stage(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        debug_assert!(row.iter().all(|entry| *entry >= T::ZERO));
        ctx.tick(4 * row.len())?;
        block::combine(&mut self.arriving, row, row, |entry, _| level(entry));
        block::update(&mut self.highest, &self.arriving, &self.arriving, |a, b, _| *a.max(b));
        if !block::all(&self.arriving, &self.levels, |needed, present| needed <= present) {
            self.add_levels(ctx)?;
        }
        let position = self.len();
        if position.is_multiple_of(Chunk::ROWS) {
            ctx.reserve(&mut self.slices, self.slices_per_chunk)?;
            self.slices.resize(self.slices.len() + self.slices_per_chunk, Chunk::EMPTY);
        }
        self.rows.push(ctx, row)?;
        let table = &mut self.slices[position / Chunk::ROWS * self.slices_per_chunk..];
        for (&level, &start) in self.arriving.iter().zip(&self.starts[..self.used_columns]) {
            // For level 0 this adds nothing to the slice before the column's first.
            table[(start + level - 1) as usize].insert_if(position, level > 0);
        }
        self.is_exact &= block::all(&self.arriving, &self.arriving, |&level, _| level < EXACT);
        block::update(&mut self.staged, &self.arriving, &self.arriving, |a, b, _| *a.max(b));
        if self.len().is_multiple_of(Chunk::WORD) {
            self.settle();
        }
        Ok(())
    }

    /// Passes the staged rows, which share a word, from their highest slices down to the others.
    pub fn settle(&mut self) {
        let Some(last) = self.len().checked_sub(1) else { return };
        let table = &mut self.slices[last / Chunk::ROWS * self.slices_per_chunk..];
        for (top, &start) in self.staged.iter_mut().zip(&self.starts[..self.used_columns]) {
            let mut above = 0;
            for slice in table[start as usize..][..take(top) as usize].iter_mut().rev() {
                above |= *slice.word_of(last);
                *slice.word_of(last) = above;
            }
        }
    }

    /// Lays the slices out anew, with room to spare in every column so that this stays rare.
    #[cold]
    fn add_levels(&mut self, ctx: &Context) -> Result<()> {
        let last_needed = self.arriving.iter().rposition(|&needed| needed > 0).unwrap_or(0);
        self.used_columns = self.used_columns.max(last_needed + 1);
        let mut levels = self.levels.clone();
        for (present, &needed) in levels[..self.used_columns].iter_mut().zip(&self.highest) {
            *present = (needed + needed.min(EXACT / 2 + needed / 8)).max(*present).max(3);
        }
        let slices_per_chunk = 1 + levels.iter().map(|&count| count as usize).sum::<usize>();
        let mut slices = Vec::new();
        ctx.reserve(&mut slices, self.len().div_ceil(Chunk::ROWS) * slices_per_chunk)?;
        for table in self.slices.chunks(self.slices_per_chunk) {
            ctx.tick(8 * slices_per_chunk)?;
            slices.push(Chunk::EMPTY);
            for ((&start, &old), &new) in self.starts.iter().zip(&self.levels).zip(&levels) {
                slices.extend_from_slice(&table[start as usize..][..old as usize]);
                slices.resize(slices.len() + (new - old) as usize, Chunk::EMPTY);
            }
        }
        let mut next = 1;
        for (start, count) in self.starts.iter_mut().zip(&levels) {
            (*start, next) = (next, next + count);
        }
        (self.levels, self.slices_per_chunk, self.slices) = (levels, slices_per_chunk, slices);
        Ok(())
    }

    /// Whether the slices tell all entries apart.
    #[inline(always)]
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    /// A slice of rows whose `column` exceeds `entry`: all of them, if the index is exact.
    #[inline(always)]
    pub(super) fn slice_above(&self, column: usize, entry: &T) -> u32 {
        slice_at(level(entry), self.starts[column], self.levels[column])
    }

    /// [`slice_above`](Self::slice_above) for `point[j] - lowering` in each column `j` that is in
    /// use. Where that is negative the slice means nothing.
    #[inline(always)]
    pub(super) fn slices_above<'a>(
        &self,
        point: &[T],
        lowering: &T,
        slices: &'a mut [u32],
    ) -> &'a mut [u32] {
        let slices = &mut slices[..point.len()];
        block::combine(slices, point, point, |entry, _| level(&entry.excess_over(lowering)));
        let (starts, levels) = (&self.starts[..point.len()], &self.levels[..point.len()]);
        block::update(slices, starts, levels, |&level, &start, &levels| {
            slice_at(level, start, levels)
        });
        &mut slices[..self.used_columns]
    }

    #[inline(always)]
    pub(super) fn table(&self, chunk: usize) -> &[Chunk] {
        &self.slices[chunk.wrapping_mul(self.slices_per_chunk)..][..self.slices_per_chunk]
    }

    /// The first of the first `limit` rows that lies below `point` and that `accept` takes. It
    /// costs about `width * (1 + limit / 512)` operations, which the caller accounts for.
    pub fn find_below(
        &self,
        point: &[T],
        limit: usize,
        accept: impl FnMut(usize) -> bool,
    ) -> Option<usize> {
        let mut scratch: SmallVec<[u32; 64]> = SmallVec::from_elem(0, point.len());
        self.simd.run(
            #[inline(always)]
            || self.scan_below(point, &mut scratch, |first_row| first_row < limit, limit, accept),
        )
    }

    /// [`find_below`](Self::find_below) for callers inside [`Simd::run`]. It also stops before a
    /// chunk whose first row `go_on` refuses. `scratch` is as long as a row.
    #[inline(always)]
    pub fn scan_below(
        &self,
        point: &[T],
        scratch: &mut [u32],
        go_on: impl Fn(usize) -> bool,
        limit: usize,
        mut accept: impl FnMut(usize) -> bool,
    ) -> Option<usize> {
        let slices = &*self.slices_above(point, &T::ZERO, scratch);
        let limit = limit.min(self.len());
        for chunk in 0..limit.div_ceil(Chunk::ROWS) {
            let first_row = chunk * Chunk::ROWS;
            if chunk > 0 && !go_on(first_row) {
                break;
            }
            let table = self.table(chunk);
            let mut above = Chunk::EMPTY;
            for &slice in slices {
                above = above.or(&table[slice as usize]);
            }
            let mut candidates = Chunk::prefix(limit - first_row).without(&above).settled();
            while let Some(row) = candidates.pop().map(|bit| first_row + bit) {
                if (self.is_exact || vector::is_below(&self.rows[row][..point.len()], point))
                    && accept(row)
                {
                    return Some(row);
                }
            }
        }
        None
    }
}

#[inline(always)]
fn slice_at(level: u32, start: u32, levels: u32) -> u32 {
    if level < levels { start.wrapping_add(level) } else { EMPTY_SLICE }
}
