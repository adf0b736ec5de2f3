//! A bit-sliced index of vectors in ℕⁿ.
//!
//! For each column and each threshold, a slice holds one bit a row: is the entry above the
//! threshold? One AND for each column then tests 512 rows. Large entries share thresholds, so
//! there the slices only filter, and the rows themselves decide.

use super::bytes::for_each_column;
use super::chunk::{Chunk, Simd};
use super::support::for_each_positive;
use crate::arith::{Int, Rows, block, vector};
use crate::control::{Context, Result, spend};
use smallvec::SmallVec;

/// Entries are rounded to *levels*, and each doubling of an entry spans `2^FINENESS` of them. Finer
/// levels filter better and take more slices. An estimate: no recorded timing backs it.
const FINENESS: u32 = 4;
/// Entries below this have a level of their own.
const EXACT: u32 = 2 << FINENESS;
/// The slice, in every chunk, that no row is in.
pub(super) const EMPTY_SLICE: u32 = 0;
/// From so many staged rows on, it pays to transpose them. An estimate.
const LEAST_TRANSPOSED: usize = 8;

/// A function of a non-negative entry that never decreases, and grows like its logarithm.
#[inline(always)]
pub(crate) fn level<T: Int>(entry: &T) -> u32 {
    match entry.to_i64() {
        Some(value) if size_of::<T>() <= 4 => {
            // The leading bits of a float are such a function, and SIMD lanes can convert.
            // Rounding never decreases either, and the exact rows decide where levels are equal.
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
    /// Slice `numbers[starts[j] + k]`, for `k < levels[j]`, holds the rows whose column `j` is above
    /// level `k`. Slices are numbered as the need for them arises, so none ever moves.
    numbers: Vec<u32>,
    starts: Vec<u32>,
    /// The highest levels among all rows.
    levels: Vec<u32>,
    /// The columns from here on are zero in every row.
    used_columns: usize,
    /// The rows from here on are staged. They lie in one word of the slices.
    settled: usize,
    /// Of the rows that were staged last: the greatest entries, the levels of those, and all levels as bytes.
    largest: Vec<T>,
    staged: Vec<u32>,
    bytes: Vec<u8>,
    /// For each chunk, the slices that existed when its last row came.
    tables: Vec<Vec<Chunk>>,
    /// For each full chunk, the least entry in each column, as far as [`summarize`](Self::summarize) has come.
    minima: Rows<T>,
    is_exact: bool,
    pub(super) simd: Simd,
}

impl<T: Int> DominanceIndex<T> {
    pub fn new(ctx: &Context, width: usize) -> Self {
        DominanceIndex {
            rows: Rows::new(width),
            numbers: vec![EMPTY_SLICE],
            starts: vec![1; width],
            levels: vec![0; width],
            used_columns: 0,
            settled: 0,
            largest: vec![T::ZERO; width],
            staged: vec![0; width],
            bytes: Vec::new(),
            tables: Vec::new(),
            minima: Rows::new(width),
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

    /// Adds a row, whose entries must not be negative. After a failure the index is of no further use.
    pub fn push(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        debug_assert_eq!(self.settled, self.len());
        let (position, mut is_placed) = (self.len(), !self.len().is_multiple_of(Chunk::ROWS));
        // Rows are mostly sparse and seldom need a new slice, and then only their entries cost time.
        for_each_positive(row, |j| {
            let level = level(&row[j]);
            is_placed &= level <= self.levels[j];
            if is_placed {
                let table = &mut self.tables[position / Chunk::ROWS];
                for &number in &self.numbers[self.starts[j] as usize..][..level as usize] {
                    table[number as usize].insert_if(position, true);
                }
            }
        });
        if is_placed {
            debug_assert!(row.iter().all(|entry| *entry >= T::ZERO));
            ctx.tick(16 + row.len())?;
            self.settled += 1;
            return self.rows.push(ctx, row);
        }
        self.stage(ctx, row)?;
        self.settle(ctx)
    }

    /// A cheaper [`push`](Self::push) for many rows. [`settle`](Self::settle) must follow the last.
    #[inline]
    pub fn stage(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        debug_assert!(row.iter().all(|entry| *entry >= T::ZERO));
        self.rows.push(ctx, row)?;
        if self.len().is_multiple_of(Chunk::WORD) { self.settle(ctx) } else { Ok(()) }
    }

    /// Makes the staged rows visible to searches.
    pub fn settle(&mut self, ctx: &Context) -> Result<()> {
        let (first, width) = (self.settled, self.rows.width());
        let (count, stride) = (self.len() - first, block::padded(width.max(1)));
        if count == 0 {
            return Ok(());
        }
        self.largest.clone_from_slice(&self.rows[first]);
        for row in (first + 1..first + count).map(|i| &self.rows[i]) {
            block::update(&mut self.largest, row, row, |most, x, _| x.clone().max(most.clone()));
        }
        block::combine(&mut self.staged, &self.largest, &self.largest, |x, _| level(x));
        if first.is_multiple_of(Chunk::ROWS)
            || !block::all(&self.staged, &self.levels, |needed, present| needed <= present)
        {
            self.add_slices(ctx)?;
        }
        let highest = self.staged.iter().fold(0, |highest, &top| top.max(highest));
        self.is_exact &= highest < EXACT;
        self.settled += count;
        let table = &mut self.tables[first / Chunk::ROWS][..];
        let slices = |j: usize| &self.numbers[self.starts[j] as usize..][..self.staged[j] as usize];
        if count >= LEAST_TRANSPOSED && highest <= u8::MAX.into() {
            self.bytes.resize(count * stride, 0);
            for (i, bytes) in self.bytes.chunks_exact_mut(stride).enumerate() {
                let (row, bytes) = (&self.rows[first + i], &mut bytes[..width]);
                if highest < EXACT {
                    block::combine(bytes, row, row, |x, _| x.to_i64().unwrap_or_default() as u8);
                } else {
                    block::combine(bytes, row, row, |x, _| level(x) as u8);
                }
            }
            fill_by_columns(self.simd, (table, first), (&self.bytes, stride), width, &slices);
            return ctx.tick(count * (8 + width / 2) + self.numbers.len());
        }
        // Each row goes into the highest of its slices for a column, and one pass copies all to the lower.
        for (position, row) in (first..first + count).map(|i| (i, &self.rows[i])) {
            for_each_positive(row, |j| {
                table[slices(j)[level(&row[j]) as usize - 1] as usize].insert_if(position, true);
            });
        }
        for column in 0..self.used_columns {
            let mut above = 0;
            for &number in slices(column).iter().rev() {
                let word = table[number as usize].word_of(first);
                above |= *word;
                *word = above;
            }
        }
        ctx.tick(count * 4 * width + self.numbers.len())
    }

    /// Lets searches pass over whole chunks, which pays if similar rows have come together.
    pub fn summarize(&mut self, ctx: &Context) -> Result<()> {
        for chunk in self.minima.len()..self.len() / Chunk::ROWS {
            ctx.tick(Chunk::ROWS * (1 + self.rows.width() / 16))?;
            let mut least = self.rows[chunk * Chunk::ROWS].to_vec();
            for row in (chunk * Chunk::ROWS..).take(Chunk::ROWS).map(|i| &self.rows[i]) {
                block::update(&mut least, row, row, |least, entry, _| least.min(entry).clone());
            }
            self.minima.push(ctx, &least)?;
        }
        Ok(())
    }

    /// Gives the staged rows a table with all the slices that they need.
    #[cold]
    fn add_slices(&mut self, ctx: &Context) -> Result<()> {
        let mut shift = 0;
        for (column, &needed) in self.staged.iter().enumerate() {
            self.starts[column] += shift;
            let added = needed.saturating_sub(self.levels[column]);
            if added > 0 {
                let (end, next) = (self.starts[column] + self.levels[column], self.numbers.len());
                ctx.tick(next / 8)?;
                ctx.reserve(&mut self.numbers, added as usize)?;
                self.numbers.extend((next as u32..).take(added as usize));
                self.numbers[end as usize..].rotate_right(added as usize);
                (self.levels[column], shift) = (needed, shift + added);
                self.used_columns = self.used_columns.max(column + 1);
            }
        }
        let (chunk, count) = (self.settled / Chunk::ROWS, self.numbers.len());
        self.tables.resize_with(chunk + 1, Vec::new);
        let table = &mut self.tables[chunk];
        if table.capacity() < count {
            // After the first chunk, few slices are new.
            let mut larger = Vec::new();
            ctx.reserve(&mut larger, count + if chunk == 0 { count } else { count / 16 + 4 })?;
            larger.extend_from_slice(table);
            *table = larger;
        }
        table.resize(count, Chunk::EMPTY);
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
        self.numbers[place_of(level(entry), self.starts[column], self.levels[column]) as usize]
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
            place_of(level, start, levels)
        });
        let slices = &mut slices[..self.used_columns];
        slices.iter_mut().for_each(|slice| *slice = self.numbers[*slice as usize]);
        slices
    }

    #[inline(always)]
    pub(super) fn table(&self, chunk: usize) -> Table<'_> {
        Table(&self.tables[chunk])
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
        debug_assert_eq!(self.settled, self.len());
        let slices = &*self.slices_above(point, &T::ZERO, scratch);
        let limit = limit.min(self.len());
        let (mut found, mut compared) = (None, 0usize);
        'chunks: for chunk in 0..limit.div_ceil(Chunk::ROWS) {
            let first_row = chunk * Chunk::ROWS;
            if chunk > 0 && !go_on(first_row) {
                break;
            }
            if chunk < self.minima.len()
                && !vector::is_below(&self.minima[chunk][..point.len()], point)
            {
                continue;
            }
            let table = self.table(chunk);
            let mut above = Chunk::EMPTY;
            // Two at a time, which one instruction can join.
            let (pairs, last) = slices.as_chunks::<2>();
            for &[a, b] in pairs {
                above = above.or(&table.slice(a).or(table.slice(b)));
            }
            if let &[slice] = last {
                above = above.or(table.slice(slice));
            }
            let candidates = Chunk::prefix(limit - first_row).without(&above);
            if self.simd.is_empty(candidates) {
                continue;
            }
            let mut candidates = candidates.opaque();
            while let Some(row) = candidates.pop().map(|bit| first_row + bit) {
                compared = compared.wrapping_add(1);
                if (self.is_exact || vector::is_below(&self.rows[row][..point.len()], point))
                    && accept(row)
                {
                    found = Some(row);
                    break 'chunks;
                }
            }
        }
        // Large entries that lie close together pass the slices in bulk. No caller can foresee that.
        if compared > Chunk::WORD {
            spend(compared.saturating_mul(2 + size_of_val(point) / 16));
        }
        found
    }

    /// Visits those of the first `limit` rows that exceed `point` by 1 in one column, and nowhere else.
    /// The index must be exact. `scratch` is as long as two rows.
    #[inline(always)]
    pub fn for_each_one_above(
        &self,
        point: &[T],
        scratch: &mut [u32],
        limit: usize,
        mut visit: impl FnMut(usize),
    ) {
        debug_assert!(self.is_exact);
        let (first, second) = scratch.split_at_mut(point.len());
        let mut columns = 0;
        for (j, entry) in point[..self.used_columns].iter().enumerate() {
            let (level, start, levels) = (level(entry), self.starts[j], self.levels[j]);
            first[columns] = self.numbers[place_of(level, start, levels) as usize];
            second[columns] = self.numbers[place_of(level + 1, start, levels) as usize];
            columns += usize::from(level < levels);
        }
        for chunk in 0..limit.div_ceil(Chunk::ROWS) {
            let (table, first_row) = (self.table(chunk), chunk * Chunk::ROWS);
            let (mut once, mut twice) = (Chunk::EMPTY, Chunk::EMPTY);
            for (&above, &far_above) in first[..columns].iter().zip(&*second) {
                let above = table.slice(above);
                twice = twice.or(&once.and(above)).or(table.slice(far_above));
                once = once.or(above);
            }
            let rows = once.without(&twice).and(&Chunk::prefix(limit - first_row)).opaque();
            rows.for_each(
                #[inline(always)]
                |bit| visit(first_row + bit),
            );
        }
    }
}

/// Enters rows of `levels` from position `first` on. `slices` gives those that they reach in a column.
fn fill_by_columns<'a>(
    simd: Simd,
    (table, first): (&mut [Chunk], usize),
    levels: (&[u8], usize),
    width: usize,
    slices: &dyn Fn(usize) -> &'a [u32],
) {
    simd.specialize(
        #[inline(always)]
        |simd| {
            for_each_column(
                levels,
                width,
                #[inline(always)]
                |j, column| {
                    for (&number, level) in slices(j).iter().zip(1..=u8::MAX) {
                        let rows = simd.at_least(column, level) << (first % Chunk::WORD);
                        *table[number as usize].word_of(first) |= rows;
                    }
                },
            );
        },
    );
}

/// Where the number of a slice stands; that of the empty one stands first.
#[inline(always)]
fn place_of(level: u32, start: u32, levels: u32) -> u32 {
    if level < levels { start.wrapping_add(level) } else { 0 }
}

/// The slices of one chunk.
#[derive(Clone, Copy)]
pub(super) struct Table<'a>(&'a [Chunk]);

impl<'a> Table<'a> {
    /// A slice that is younger than the chunk holds none of its rows.
    #[inline(always)]
    pub fn slice(self, number: u32) -> &'a Chunk {
        let number = number as usize;
        &self.0[std::hint::select_unpredictable(number < self.0.len(), number, 0)]
    }
}
