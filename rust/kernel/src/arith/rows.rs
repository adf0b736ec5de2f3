//! A flat matrix over one integer type.

use super::Int;
use crate::control::{Context, Overflow, Result, Width};
use std::ops::{Index, IndexMut, Range};

/// So many entries are converted in one loop, which the first-level cache holds.
const ENTRIES_PER_TICK: usize = 2048;

#[derive(Clone, Debug)]
pub(crate) struct Rows<T> {
    width: usize,
    len: usize,
    entries: Vec<T>,
}

impl<T: Int> Rows<T> {
    pub fn new(width: usize) -> Self {
        Rows { width, len: 0, entries: Vec::new() }
    }

    /// The rows that `entries` holds one after another. The width must not be 0.
    pub fn from_entries(width: usize, entries: Vec<T>) -> Self {
        Rows { width, len: entries.len() / width, entries }
    }

    #[inline]
    pub fn width(&self) -> usize {
        self.width
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// All entries, row after row.
    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator + Clone {
        (0..self.len).map(|i| &self[i])
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
        self.entries.truncate(self.len * self.width);
    }

    /// Exchanges two different rows.
    #[inline]
    pub fn swap(&mut self, a: usize, b: usize) {
        let (low, high) = self.entries.split_at_mut(a.max(b) * self.width);
        low[a.min(b) * self.width..][..self.width].swap_with_slice(&mut high[..self.width]);
    }

    /// Keeps the rows in these increasing ranges.
    pub fn keep_ranges(&mut self, ranges: impl IntoIterator<Item = Range<usize>>) {
        let mut length = 0;
        for row in ranges.into_iter().flatten() {
            if length < row {
                self.swap(length, row);
            }
            length += 1;
        }
        self.truncate(length);
    }

    /// The rows that `image` writes and returns `true` for. Narrower ones take the place of the old, since
    /// fresh memory costs more than most images do. What `image` does not write stays from its last call.
    #[inline]
    pub fn map(
        mut self,
        ctx: &Context,
        width: usize,
        mut image: impl FnMut(&[T], &mut [T]) -> Result<bool>,
    ) -> Result<Rows<T>> {
        let (mut wider, mut row, mut len) = (Rows::new(width), vec![T::ZERO; width], 0);
        if width > self.width {
            wider.reserve(ctx, self.len)?;
        }
        for i in 0..self.len {
            ctx.tick(4 + width.max(self.width) / 2)?;
            if !image(&self[i], &mut row)? {
                continue;
            } else if width > self.width {
                wider.push(ctx, &row)?;
            } else {
                self.entries[len * width..][..width].clone_from_slice(&row);
            }
            len += 1;
        }
        if width > self.width {
            return Ok(wider);
        }
        self.entries.truncate(len * width);
        // Spare capacity counts as used.
        if self.entries.capacity() > 2 * self.entries.len().max(1 << 20) {
            self.entries.shrink_to_fit();
        }
        Ok(Rows { width, len, entries: self.entries })
    }

    pub fn reserve(&mut self, ctx: &Context, rows: usize) -> Result<()> {
        ctx.reserve(&mut self.entries, rows.saturating_mul(self.width))
    }

    #[inline]
    pub fn push(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        assert_eq!(row.len(), self.width);
        ctx.reserve(&mut self.entries, self.width)?;
        self.entries.extend_from_slice(row);
        self.len += 1;
        Ok(())
    }

    /// Appends a row of another type; on overflow nothing changes.
    #[inline]
    pub fn push_cast<U: Int>(&mut self, ctx: &Context, row: &[U]) -> Result<()> {
        assert_eq!(row.len(), self.width);
        ctx.reserve(&mut self.entries, self.width)?;
        self.extend_entries(row)?;
        self.len += 1;
        Ok(())
    }

    /// Appends rows of another type; on overflow nothing changes.
    pub fn append_cast<U: Int>(&mut self, ctx: &Context, other: &Rows<U>) -> Result<()> {
        assert_eq!(other.width, self.width);
        self.reserve(ctx, other.len)?;
        for piece in other.entries.chunks(ENTRIES_PER_TICK) {
            ctx.tick(piece.len())?;
            if let Err(overflow) = self.extend_entries(piece) {
                self.truncate(self.len);
                return Err(overflow.into());
            }
        }
        self.len += other.len;
        Ok(())
    }

    #[inline]
    fn extend_entries<U: Int>(&mut self, entries: &[U]) -> Result<(), Overflow> {
        let fits = |entry: &U| match U::WIDTH {
            Width::Big => entry.cast::<T>().is_ok(),
            _ => U::truncated(&T::truncated(entry)) == *entry,
        };
        if T::WIDTH < Width::Big && !entries.iter().fold(true, |all, entry| all & fits(entry)) {
            return Err(Overflow);
        }
        self.entries.extend(entries.iter().map(T::truncated));
        Ok(())
    }

    /// The least and the greatest entry of each column; zeros if there is no row.
    pub fn ranges(&self, ctx: &Context) -> Result<Vec<(T, T)>> {
        if self.entries.is_empty() {
            return Ok(vec![(T::ZERO, T::ZERO); self.width]);
        }
        // Many rows are taken as one, which fills the SIMD lanes whatever their width.
        let together = if self.len >= 1024 { 16 } else { 1 };
        let mut least = Vec::from_iter(self[0].iter().cycle().take(together * self.width).cloned());
        let mut most = least.clone();
        for rows in self.entries.chunks(least.len()) {
            ctx.tick(rows.len())?;
            for ((least, most), entry) in least.iter_mut().zip(&mut most).zip(rows) {
                *least = entry.clone().min(least.clone());
                *most = entry.clone().max(most.clone());
            }
        }
        for j in (self.width..least.len()).rev() {
            least[j - self.width] = (&least[j - self.width]).min(&least[j]).clone();
            most[j - self.width] = (&most[j - self.width]).max(&most[j]).clone();
        }
        Ok(least.into_iter().zip(most).take(self.width).collect())
    }

    pub(super) fn converted<U>(&self, convert: impl Fn(&T) -> U) -> Rows<U> {
        Rows {
            width: self.width,
            len: self.len,
            entries: self.entries.iter().map(convert).collect(),
        }
    }

    /// These rows in another type; fails with an overflow if an entry does not fit.
    pub fn cast<U: Int>(&self, ctx: &Context) -> Result<Rows<U>> {
        let mut result = Rows::new(self.width);
        result.append_cast(ctx, self)?;
        Ok(result)
    }
}

impl<T> Index<usize> for Rows<T> {
    type Output = [T];
    #[inline(always)]
    fn index(&self, row: usize) -> &[T] {
        let start = row.wrapping_mul(self.width);
        &self.entries[start..start.wrapping_add(self.width)]
    }
}

impl<T> IndexMut<usize> for Rows<T> {
    #[inline(always)]
    fn index_mut(&mut self, row: usize) -> &mut [T] {
        let start = row.wrapping_mul(self.width);
        &mut self.entries[start..start.wrapping_add(self.width)]
    }
}
