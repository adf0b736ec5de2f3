//! Sorting rows lexicographically, in steps short enough to be interrupted.

use super::{Int, Rows};
use crate::control::{Context, Result};
use std::cmp::Ordering;
use std::mem::replace;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// The longest run that is handed to the library's sort in one piece.
const PIECE: usize = 1 << 16;
/// Up to here, the library's sort is faster than a pass over a digit of the keys.
const FEW_KEYS: usize = 96;
/// The most bits of a digit, so that the ends of its buckets stay in the first-level cache.
const DIGIT_BITS: u32 = 9;
/// From so many rows on, threads share the work, in parts of so many.
const SHARED_ROWS: usize = 1 << 13;
const PART: usize = 1 << 10;
/// Up to here, comparing whole rows is cheaper than packing keys.
const FEW_ROWS: usize = 48;
/// Rows as wide as this, which the cache holds, are moved in place sooner than fresh memory is touched.
const WIDE_ROW_BYTES: usize = 96;
const CACHED_BYTES: usize = 8 << 20;

/// Consecutive columns of a row, packed so that keys compare as they do; and the row's position.
type Keyed = (u64, usize);

/// The least entry of a column, and the bits of its range.
pub(crate) type Field = (i64, u32);

/// These entries in their fields of one word, the first highest.
#[inline(always)]
pub(crate) fn packed<T: Int>(entries: &[T], fields: &[Field]) -> u64 {
    entries.iter().zip(fields).fold(0, |word, (entry, (least, bits))| {
        word.wrapping_shl(*bits) | entry.to_i64().unwrap_or(0).wrapping_sub(*least) as u64
    })
}

/// In place of a position: the row is the same as the one before.
const REPEATED: usize = usize::MAX;

impl<T: Int> Rows<T> {
    /// The distinct rows, in lexicographic order.
    pub fn sorted(self, ctx: &Context) -> Result<Rows<T>> {
        if self.is_strictly_increasing(ctx)? {
            return Ok(self);
        }
        ctx.subtask("sorting", || {
            let (order, row_bytes) = (self.distinct_order(ctx)?, self.width() * size_of::<T>());
            let is_cheaper = row_bytes >= WIDE_ROW_BYTES && self.len() * row_bytes <= CACHED_BYTES;
            match is_cheaper && order.len() == self.len() {
                true => self.permuted(ctx, order),
                false => self.gather(ctx, order),
            }
        })
    }

    pub fn to_sorted(&self, ctx: &Context) -> Result<Rows<T>> {
        ctx.subtask("sorting", || self.gather(ctx, self.distinct_order(ctx)?))
    }

    fn distinct_order(&self, ctx: &Context) -> Result<Vec<Keyed>> {
        let mut order = self.order(ctx)?;
        order.retain(|keyed| keyed.1 != REPEATED);
        Ok(order)
    }

    /// Puts the rows in an order of them all, in place, one cycle after another.
    fn permuted(mut self, ctx: &Context, mut order: Vec<Keyed>) -> Result<Rows<T>> {
        for first in 0..order.len() {
            ctx.tick(self.width() + 16)?;
            let mut place = first;
            while order[place].1 != first {
                let next = replace(&mut order[place].1, place);
                self.swap(place, next);
                place = next;
            }
            order[place].1 = place;
        }
        Ok(self)
    }

    fn gather(&self, ctx: &Context, order: Vec<Keyed>) -> Result<Rows<T>> {
        if order.len() >= SHARED_ROWS {
            // Zeros come from the system untouched, so the threads share the page faults too.
            ctx.afford(order.len().saturating_mul(self.width() * size_of::<T>()))?;
            let mut entries = vec![T::ZERO; order.len() * self.width()];
            let parts = entries.chunks_mut(PART * self.width()).zip(order.chunks(PART));
            ctx.map_parts(parts, |ctx, (entries, order)| {
                let rows = entries.chunks_exact_mut(self.width()).zip(order);
                rows.for_each(|(row, keyed)| row.clone_from_slice(&self[keyed.1]));
                ctx.tick(order.len() * (self.width() + 16))
            })?;
            return Ok(Rows::from_entries(self.width(), entries));
        }
        let mut result = Rows::new(self.width());
        result.reserve(ctx, order.len())?;
        for (_, i) in order {
            ctx.tick(self.width() + 16)?;
            result.push(ctx, &self[i])?;
        }
        Ok(result)
    }

    fn is_strictly_increasing(&self, ctx: &Context) -> Result<bool> {
        for i in 1..self.len() {
            ctx.tick(self.width())?;
            if self[i - 1].iter().ge(&self[i]) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn order(&self, ctx: &Context) -> Result<Vec<Keyed>> {
        let mut order = ctx.filled((0, 0), self.len())?;
        order.iter_mut().enumerate().for_each(|(i, keyed)| keyed.1 = i);
        let fields = if self.len() > FEW_ROWS { self.fields(ctx)? } else { None };
        let Some(fields) = fields else {
            self.sort_by_comparing(ctx, &mut order, 0)?;
            return Ok(order);
        };
        if self.len() < SHARED_ROWS && !ctx.tuning().eager_threads {
            let next_column = self.set_keys(ctx, &mut order, &fields, 0)?;
            self.sort_keyed(ctx, &mut order, &fields, next_column)?;
            return Ok(order);
        }
        // Threads share the making of the keys, and then the buckets of their first digit.
        ctx.map_parts(order.chunks_mut(PART), |ctx, part| {
            self.set_keys(ctx, part, &fields, 0).map(drop)
        })?;
        let next_column = self.set_keys(ctx, &mut [], &fields, 0)?;
        let ends = distribute(ctx, &mut order, &mut Vec::new())?;
        let (mut rest, mut start) = (&mut order[..], 0);
        let buckets =
            ends.iter().filter_map(|&end| rest.split_off_mut(..end - replace(&mut start, end)));
        ctx.map_parts(buckets, |ctx, bucket| self.sort_keyed(ctx, bucket, &fields, next_column))?;
        Ok(order)
    }

    /// Packs as many columns from this one on as fit a key, and returns the next.
    fn set_keys(
        &self,
        ctx: &Context,
        items: &mut [Keyed],
        fields: &[Field],
        column: usize,
    ) -> Result<usize> {
        let mut bits = 0;
        let fitting = fields[column..].iter().take_while(|field| {
            bits += field.1;
            bits < u64::BITS
        });
        let next_column = column + fitting.count();
        for (key, i) in items {
            ctx.tick(next_column - column + 4)?;
            *key = packed(&self[*i][column..next_column], &fields[column..]);
        }
        Ok(next_column)
    }

    /// Sorts rows whose keys hold their columns before `next_column`, and marks those that are repeated.
    fn sort_keyed(
        &self,
        ctx: &Context,
        items: &mut [Keyed],
        fields: &[Field],
        mut next_column: usize,
    ) -> Result<()> {
        // Runs of rows that agree before some column.
        let (mut run, mut runs, mut spare) = (0..items.len(), Vec::new(), Vec::new());
        loop {
            sort_by_digits(ctx, &mut items[run.clone()], &mut spare)?;
            let mut start = run.start;
            for tie in items[run].chunk_by_mut(|a, b| a.0 == b.0) {
                if next_column == self.width() {
                    tie[1..].iter_mut().for_each(|keyed| keyed.1 = REPEATED);
                } else if tie.len() > 4 {
                    runs.push((start..start + tie.len(), next_column));
                } else if tie.len() > 1 {
                    self.sort_by_comparing(ctx, tie, next_column)?;
                }
                start += tie.len();
            }
            let Some((next, column)) = runs.pop() else { return Ok(()) };
            next_column = self.set_keys(ctx, &mut items[next.clone()], fields, column)?;
            run = next;
        }
    }

    /// Sorts rows that agree before `column`, and marks those that are repeated.
    fn sort_by_comparing(&self, ctx: &Context, items: &mut [Keyed], column: usize) -> Result<()> {
        let by_row = |a: &Keyed, b: &Keyed| self[a.1][column..].iter().cmp(&self[b.1][column..]);
        sort_in_pieces(ctx, items, self.width() - column, by_row)?;
        for i in (1..items.len()).rev() {
            ctx.tick(self.width() - column)?;
            if by_row(&items[i - 1], &items[i]).is_eq() {
                items[i].1 = REPEATED;
            }
        }
        Ok(())
    }

    /// Those of all columns, if every range fits a key.
    pub fn fields(&self, ctx: &Context) -> Result<Option<Vec<Field>>> {
        let field = |(least, most): (T, T)| {
            let range = most.to_i64()?.checked_sub(least.to_i64()?)?;
            Some((least.to_i64()?, i64::BITS - range.leading_zeros()))
        };
        // A copy of a large integer is costly, and its column could have no field.
        if self.entries().iter().any(|entry| entry.to_i64().is_none()) {
            return Ok(None);
        }
        Ok(self.ranges(ctx)?.into_iter().map(field).collect())
    }
}

/// Sorts numbers by a word that each has.
pub(crate) fn sort_by_words(
    ctx: &Context,
    numbers: &mut [usize],
    word: impl Fn(usize) -> u64,
) -> Result<()> {
    let mut keyed = Vec::new();
    ctx.reserve(&mut keyed, numbers.len())?;
    keyed.extend(numbers.iter().map(|&number| (word(number), number)));
    sort_by_digits(ctx, &mut keyed, &mut Vec::new())?;
    numbers.iter_mut().zip(keyed).for_each(|(number, keyed)| *number = keyed.1);
    Ok(())
}

/// Radix sort by the keys, from their most significant digit on.
fn sort_by_digits(ctx: &Context, items: &mut [Keyed], spare: &mut Vec<Keyed>) -> Result<()> {
    if items.len() <= FEW_KEYS {
        items.sort_unstable_by_key(|item| item.0);
        return ctx.tick(16 * items.len());
    }
    let (ends, mut start) = (distribute(ctx, items, spare)?, 0);
    for &end in ends.iter().filter(|_| ends.len() > 1) {
        if end > start + 1 {
            sort_by_digits(ctx, &mut items[start..end], spare)?;
        }
        start = end;
    }
    Ok(())
}

/// Sorts by the first digit in which keys differ, and returns where the items with each of its values end.
fn distribute(ctx: &Context, items: &mut [Keyed], spare: &mut Vec<Keyed>) -> Result<Vec<usize>> {
    let varying = items.iter().fold(0, |bits, item| bits | item.0 ^ items[0].0);
    let Some(highest) = varying.checked_ilog2() else { return Ok(vec![items.len()]) };
    let bits = DIGIT_BITS.min(items.len().ilog2() - 2);
    let (shift, mask) = ((highest + 1).saturating_sub(bits), (1 << bits) - 1);
    let digit = |item: &Keyed| item.0.wrapping_shr(shift) as usize & mask;
    spare.clear();
    ctx.reserve(spare, items.len())?;
    let mut places = vec![0usize; mask + 2];
    for piece in items.chunks(PIECE) {
        ctx.tick(2 * piece.len())?;
        spare.extend_from_slice(piece);
        piece.iter().for_each(|item| places[digit(item) + 1] += 1);
    }
    (1..places.len()).for_each(|i| places[i] += places[i - 1]);
    for piece in spare.chunks(PIECE) {
        ctx.tick(2 * piece.len())?;
        for item in piece {
            let place = &mut places[digit(item)];
            items[*place] = *item;
            *place += 1;
        }
    }
    places.pop();
    Ok(places)
}

fn sort_in_pieces(
    ctx: &Context,
    items: &mut [Keyed],
    comparison_cost: usize,
    compare: impl Fn(&Keyed, &Keyed) -> Ordering + Copy,
) -> Result<()> {
    ctx.tick(items.len() * (comparison_cost + 16))?;
    if items.len() * comparison_cost.min(64) <= PIECE {
        items.sort_unstable_by(compare);
        return Ok(());
    }
    let (low, _, high) = items.select_nth_unstable_by(items.len() / 2, compare);
    sort_in_pieces(ctx, low, comparison_cost, compare)?;
    sort_in_pieces(ctx, high, comparison_cost, compare)
}
