//! The matrix that callers see: rows of any size, kept at a width that fits them.

use super::{Int, Integer, Rows, Vector, overflowed, vector};
use crate::control::{Context, Error, Overflow, Result};
use std::fmt;
use std::ops::Range;

/// A list of integer vectors of one length.
#[derive(Clone)]
pub struct Matrix(pub(crate) Storage);

#[derive(Clone)]
pub(crate) enum Storage {
    I8(Rows<i8>),
    I16(Rows<i16>),
    I32(Rows<i32>),
    I64(Rows<i64>),
    Big(Rows<Integer>),
}

/// `with_rows!(&matrix.0, rows => expression)` evaluates the expression on the `Rows` inside.
macro_rules! with_rows {
    ($storage:expr, $rows:ident => $body:expr) => {
        match $storage {
            $crate::arith::Storage::I8($rows) => $body,
            $crate::arith::Storage::I16($rows) => $body,
            $crate::arith::Storage::I32($rows) => $body,
            $crate::arith::Storage::I64($rows) => $body,
            $crate::arith::Storage::Big($rows) => $body,
        }
    };
}

impl Matrix {
    /// A matrix with this many columns and no rows yet.
    pub fn new(width: usize) -> Self {
        Rows::<i8>::new(width).into()
    }

    /// A small matrix in one allocation, outside any budget. `width` must divide the length of
    /// `entries`, and must not be 0.
    #[doc(hidden)]
    pub fn small_from_i64(width: usize, entries: &[i64]) -> Self {
        Self::narrowest(width, entries)
    }

    /// [`small_from_i64`](Self::small_from_i64) for integers of any size.
    #[doc(hidden)]
    pub fn small_from_integers(width: usize, entries: &[Integer]) -> Self {
        Self::narrowest(width, entries)
    }

    fn narrowest<U: Int>(width: usize, entries: &[U]) -> Self {
        fn at<T: Int, U: Int>(width: usize, entries: &[U]) -> Option<Matrix> {
            let fits = entries.iter().all(|entry| entry.cast::<T>().is_ok());
            let cast = entries.iter().map(|entry| entry.cast().unwrap_or_default());
            fits.then(|| Rows::<T>::from_entries(width, cast.collect()).into())
        }
        (at::<i8, U>(width, entries).or_else(|| at::<i16, U>(width, entries)))
            .or_else(|| at::<i32, U>(width, entries).or_else(|| at::<i64, U>(width, entries)))
            .or_else(|| at::<Integer, U>(width, entries))
            .expect("every entry fits an Integer")
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        with_rows!(&self.0, rows => rows.width())
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        with_rows!(&self.0, rows => rows.len())
    }

    /// Whether there are no rows.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Appends a row, which must have the matrix's width.
    pub fn push_row(&mut self, ctx: &Context, row: &[Integer]) -> Result<()> {
        self.check_width(row.len())?;
        self.push(ctx, row)
    }

    /// [`push_row`](Self::push_row) for entries that fit 64 bits.
    pub fn push_row_i64(&mut self, ctx: &Context, row: &[i64]) -> Result<()> {
        self.check_width(row.len())?;
        self.push(ctx, row)
    }

    /// A copy of one row. Panics unless `row < self.len()`.
    pub fn row(&self, row: usize) -> Vec<Integer> {
        with_rows!(&self.0, rows => rows[row].iter().map(Int::to_integer).collect())
    }

    /// A copy of one entry. Panics outside the matrix.
    pub fn entry(&self, row: usize, column: usize) -> Integer {
        with_rows!(&self.0, rows => rows[row][column].to_integer())
    }

    /// Fills `entries` with consecutive entries, row after row, from the start of `first_row`.
    /// Returns `false` if one of them does not fit, or the matrix ends too soon.
    #[must_use]
    pub fn read_i64(&self, first_row: usize, entries: &mut [i64]) -> bool {
        self.read(first_row, entries).is_ok()
    }

    fn check_width(&self, length: usize) -> Result<()> {
        let (row, width) = (self.len() + 1, self.width());
        if length == width {
            Ok(())
        } else {
            Err(Error::invalid(format!("row {row} has length {length}, not {width}")))
        }
    }

    /// [`read_i64`](Self::read_i64) for any integer type.
    #[inline]
    pub(crate) fn read<T: Int>(&self, first_row: usize, entries: &mut [T]) -> Result<(), Overflow> {
        with_rows!(&self.0, rows => {
            let rest = rows.entries().get(first_row.saturating_mul(rows.width())..);
            let source = rest.and_then(|rest| rest.get(..entries.len())).ok_or(Overflow)?;
            for (target, entry) in entries.iter_mut().zip(source) {
                *target = entry.cast()?;
            }
        });
        Ok(())
    }

    /// Appends a row, moving to wider integers if it needs them.
    pub(crate) fn push<T: Int>(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        ctx.tick(row.len() + 4)?;
        loop {
            let result = with_rows!(&mut self.0, rows => rows.push_cast(ctx, row));
            if !overflowed(&result) {
                return result;
            }
            self.widen(ctx)?;
        }
    }

    /// [`push`](Self::push) for many rows.
    pub(crate) fn append<T: Int>(&mut self, ctx: &Context, more: &Rows<T>) -> Result<()> {
        loop {
            let result = with_rows!(&mut self.0, rows => rows.append_cast(ctx, more));
            if !overflowed(&result) {
                return result;
            }
            self.widen(ctx)?;
        }
    }

    /// [`push`](Self::push) for a row of the answer, of which the caller will want a copy.
    #[inline]
    pub(crate) fn push_answer<T: Int>(&mut self, ctx: &Context, row: &[T]) -> Result<()> {
        self.push(ctx, row)?;
        if self.len().is_multiple_of(1024) {
            ctx.found(self.len());
            ctx.afford_answer(self.len(), row.len())?;
        }
        Ok(())
    }

    fn widen(&mut self, ctx: &Context) -> Result<()> {
        self.0 = match &self.0 {
            Storage::I8(rows) => Storage::I16(rows.cast(ctx)?),
            Storage::I16(rows) => Storage::I32(rows.cast(ctx)?),
            Storage::I32(rows) => Storage::I64(rows.cast(ctx)?),
            Storage::I64(rows) => Storage::Big(rows.cast(ctx)?),
            Storage::Big(_) => return Err(Error::internal("big integers overflowed")),
        };
        Ok(())
    }

    /// The rows of all the parts, one part after another.
    pub(crate) fn concat(
        ctx: &Context,
        width: usize,
        parts: impl IntoIterator<Item = Matrix>,
    ) -> Result<Matrix> {
        let mut parts = parts.into_iter();
        let mut whole = parts.next().unwrap_or_else(|| Matrix::new(width));
        for part in parts {
            with_rows!(&part.0, rows => whole.append(ctx, rows))?;
        }
        Ok(whole)
    }

    pub(crate) fn from_vectors(ctx: &Context, width: usize, vectors: &[Vector]) -> Result<Matrix> {
        let mut matrix = Matrix::new(width);
        vectors.iter().try_for_each(|vector| matrix.push(ctx, vector))?;
        Ok(matrix)
    }

    pub(crate) fn to_vectors(&self, ctx: &Context) -> Result<Vec<Vector>> {
        vector::tabulate(ctx, self.len(), self.width(), |i| self.row(i))
    }

    /// A copy over `T`; fails with an overflow if an entry does not fit.
    pub(crate) fn to_rows<T: Int>(&self, ctx: &Context) -> Result<Rows<T>> {
        with_rows!(&self.0, rows => rows.cast(ctx))
    }

    /// Visits each row as integers of type `T`; fails with an overflow if an entry does not fit.
    pub(crate) fn for_each<T: Int>(
        &self,
        ctx: &Context,
        mut visit: impl FnMut(&[T]) -> Result<()>,
    ) -> Result<()> {
        let mut row = vec![T::ZERO; self.width()];
        (0..self.len()).try_for_each(|i| {
            ctx.tick(row.len() + 4)?;
            self.read(i, &mut row)?;
            visit(&row)
        })
    }

    /// The first `width` columns.
    pub(crate) fn leading_columns(self, ctx: &Context, width: usize) -> Result<Matrix> {
        self.columns(ctx, 0..width)
    }

    pub(crate) fn columns(self, ctx: &Context, columns: Range<usize>) -> Result<Matrix> {
        if columns.len() == self.width() {
            return Ok(self);
        }
        with_rows!(self.0, rows => rows.map(ctx, columns.len(), |row, part| {
            part.clone_from_slice(&row[columns.clone()]);
            Ok(true)
        }).map(Matrix::from))
    }

    /// The distinct rows, in lexicographic order.
    pub(crate) fn sorted(self, ctx: &Context) -> Result<Matrix> {
        with_rows!(self.0, rows => rows.sorted(ctx).map(Matrix::from))
    }
}

impl<T: Int> From<Rows<T>> for Matrix {
    fn from(rows: Rows<T>) -> Self {
        Matrix(T::store(rows))
    }
}

impl PartialEq for Matrix {
    fn eq(&self, other: &Self) -> bool {
        (self.len(), self.width()) == (other.len(), other.width())
            && match (&self.0, &other.0) {
                (Storage::I8(a), Storage::I8(b)) => a.entries() == b.entries(),
                (Storage::I16(a), Storage::I16(b)) => a.entries() == b.entries(),
                (Storage::I32(a), Storage::I32(b)) => a.entries() == b.entries(),
                (Storage::I64(a), Storage::I64(b)) => a.entries() == b.entries(),
                _ => (0..self.len()).all(|i| self.row(i) == other.row(i)),
            }
    }
}

impl Eq for Matrix {}

impl fmt::Debug for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..self.len()).map(|i| self.row(i))).finish()
    }
}
