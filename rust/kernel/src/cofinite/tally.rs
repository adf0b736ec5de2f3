//! Where the routes put the elements that they find.

use crate::arith::{Int, Matrix, vector};
use crate::control::{Context, Result};

/// Counts elements, and may list them.
pub(super) struct Tally {
    count: usize,
    rows: Option<Matrix>,
    /// Zero, which both routes find first, is counted but not listed.
    omits_zero: bool,
}

impl Tally {
    pub fn new(width: usize, is_listing: bool, omits_zero: bool) -> Tally {
        Tally { count: 0, rows: is_listing.then(|| Matrix::new(width)), omits_zero }
    }

    pub fn clear(&mut self) {
        self.count = 0;
        self.rows = self.rows.as_ref().map(|rows| Matrix::new(rows.width()));
    }

    pub fn is_listing(&self) -> bool {
        self.rows.is_some()
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn add_count(&mut self, ctx: &Context, count: usize) {
        self.count += count;
        ctx.found(self.count);
    }

    #[inline]
    pub fn add<T: Int>(&mut self, ctx: &Context, element: &[T]) -> Result<()> {
        match &mut self.rows {
            None => self.add_count(ctx, 1),
            Some(rows) => {
                debug_assert_eq!(self.count == 0, vector::is_zero(element));
                if self.count > 0 || !self.omits_zero {
                    rows.push_answer(ctx, element)?;
                }
                self.count += 1;
            }
        }
        Ok(())
    }

    pub fn size(&self) -> u64 {
        self.count as u64 - u64::from(self.omits_zero)
    }

    pub fn into_sorted(self, ctx: &Context) -> Result<Option<Matrix>> {
        self.rows.map(|rows| rows.sorted(ctx)).transpose()
    }
}
