//! A short list of rows, each of which stands for all the rows above it.

use crate::arith::{Int, vector};

/// All its rows have one length. Clearing it keeps its memory.
#[derive(Default)]
pub(super) struct Corners<T> {
    entries: Vec<T>,
    len: usize,
}

impl<T: Int> Corners<T> {
    #[inline(always)]
    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Room for one more row, which is not in the list until it is kept.
    #[inline(always)]
    pub fn draft(&mut self, width: usize) -> &mut [T] {
        let end = (self.len + 1) * width;
        if self.entries.len() < end {
            self.entries.resize(2 * end, T::ZERO);
        }
        &mut self.entries[end - width..end]
    }

    #[inline(always)]
    pub fn keep_draft_if(&mut self, condition: bool) {
        self.len += usize::from(condition);
    }

    #[inline(always)]
    pub fn first_below(&self, row: &[T]) -> Option<&[T]> {
        let mut rest = &self.entries[..self.len * row.len()];
        while let Some((corner, later)) = rest.split_at_checked(row.len()) {
            if vector::is_below(corner, row) {
                return Some(corner);
            }
            rest = later;
        }
        None
    }
}
