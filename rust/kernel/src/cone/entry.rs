//! Row operations for simplices and facets. In a machine type they run unchecked on SIMD lanes,
//! once the lengths of the operands in bits show that nothing overflows.

use super::ExactDivisor;
use crate::arith::block::{BLOCK, padded};
use crate::arith::{Int, Integer, Matrix, Rows, vector};
use crate::control::{Context, Overflow, Result};
use num_integer::Integer as _;

/// In a machine type, rows are padded with zeros to [`stride`](Self::stride).
pub(crate) trait Entry: Int {
    /// The bits of the type, less one for the sign and one to spare.
    const ROOM: u32;

    fn stride(width: usize) -> usize;

    /// The length of the absolute value.
    fn length(&self) -> u32;

    /// The greatest common divisor of two numbers that fit [`ROOM`](Self::ROOM).
    fn common_divisor(&self, other: &Self) -> Self;

    /// The scalar product, which must fit.
    fn dot(a: &[Self], b: &[Self]) -> Self;

    /// `target = (pivot·row − factor·other) / volume`, which must be exact and fit. Returns the
    /// greatest length in `target`.
    fn eliminate(
        target: &mut [Self],
        row: (&Self, &[Self]),
        other: (&Self, &[Self]),
        volume: (&Self, ExactDivisor),
    ) -> u32;

    /// Divides a row by the greatest common divisor of its entries, which divides `multiple`.
    fn make_primitive(row: &mut [Self], multiple: &Self);
}

macro_rules! machine_entry {
    ($($type:ident),*) => {$(
        impl Entry for $type {
            const ROOM: u32 = $type::BITS - 2;

            fn stride(width: usize) -> usize {
                padded(width.max(1))
            }

            #[inline(always)]
            fn length(&self) -> u32 {
                $type::BITS - self.unsigned_abs().leading_zeros()
            }

            #[inline(always)]
            fn common_divisor(&self, other: &Self) -> Self {
                self.gcd(other)
            }

            #[inline(always)]
            fn dot(a: &[Self], b: &[Self]) -> Self {
                let mut sum: Self = 0;
                for (a, b) in a.as_chunks::<BLOCK>().0.iter().zip(b.as_chunks::<BLOCK>().0) {
                    let add = |sum: Self, i: usize| sum.wrapping_add(a[i].wrapping_mul(b[i]));
                    // Hidden from the optimizer, which would otherwise vectorize the outer loop.
                    sum = std::hint::black_box((0..BLOCK).fold(sum, add));
                }
                sum
            }

            #[inline(always)]
            fn eliminate(
                target: &mut [Self],
                (&pivot, row): (&Self, &[Self]),
                (&factor, other): (&Self, &[Self]),
                (_, divisor): (&Self, ExactDivisor),
            ) -> u32 {
                // Dividing by the odd part first leaves the products free to wrap.
                let inverse = divisor.inverse as Self;
                let (pivot, factor) = (pivot.wrapping_mul(inverse), factor.wrapping_mul(inverse));
                let mut sizes = [0; BLOCK];
                let sources = row.as_chunks::<BLOCK>().0.iter().zip(other.as_chunks::<BLOCK>().0);
                for (target, (&row, &other)) in target.as_chunks_mut().0.iter_mut().zip(sources) {
                    let mut block = [0; BLOCK];
                    for i in 0..BLOCK {
                        let minor = row[i].wrapping_mul(pivot).wrapping_sub(other[i].wrapping_mul(factor));
                        block[i] = minor.wrapping_shr(divisor.shift);
                        sizes[i] |= block[i].wrapping_abs();
                    }
                    *target = block;
                    // Hidden from the optimizer, which would otherwise split the SIMD register.
                    sizes = std::hint::black_box(sizes);
                }
                $type::BITS - sizes.iter().fold(0, |all, size| all | size).leading_zeros()
            }

            #[inline(always)]
            fn make_primitive(row: &mut [Self], multiple: &Self) {
                let mut content = *multiple;
                for entry in row.iter().rev().filter(|entry| **entry != 0) {
                    let rest = if content == 0 { *entry } else { entry % content };
                    if rest != 0 {
                        content = if content == 0 { rest.abs() } else { rest.gcd(&(content % rest)) };
                    }
                    if content == 1 {
                        return;
                    }
                }
                let divisor = ExactDivisor::new(i64::from(content.max(1)));
                let divide = |x: Self| x.wrapping_shr(divisor.shift).wrapping_mul(divisor.inverse as Self);
                row.iter_mut().for_each(|entry| *entry = divide(*entry));
            }
        }
    )*};
}
machine_entry!(i32, i64);

impl Entry for Integer {
    const ROOM: u32 = u32::MAX;

    fn stride(width: usize) -> usize {
        width.max(1)
    }

    fn length(&self) -> u32 {
        self.bits() as u32
    }

    fn common_divisor(&self, other: &Self) -> Self {
        Integer::gcd(self, other)
    }

    fn dot(a: &[Self], b: &[Self]) -> Self {
        vector::dot(a, b)
    }

    fn eliminate(
        target: &mut [Self],
        (pivot, row): (&Self, &[Self]),
        (factor, other): (&Self, &[Self]),
        (volume, _): (&Self, ExactDivisor),
    ) -> u32 {
        for (entry, (x, y)) in target.iter_mut().zip(row.iter().zip(other)) {
            *entry = super::simplex::minor_quotient([pivot, x, factor, y], volume);
        }
        target.iter().map(|entry| entry.bits() as u32).max().unwrap_or(0)
    }

    fn make_primitive(row: &mut [Self], _: &Self) {
        vector::make_primitive(row);
    }
}

/// Whether [`Entry::eliminate`] is safe on operands of this length.
#[inline(always)]
pub(super) fn has_room<T: Entry>(bits: u32, volume: &T) -> bool {
    let odd_bits = |volume: i64| (volume >> volume.trailing_zeros()).ilog2();
    let spare = volume.to_i64().map_or(0, odd_bits);
    bits <= T::ROOM && (2 * bits + 1).saturating_sub(spare) <= T::ROOM
}

/// The scalar product of two rows, whose greatest lengths add up to at most `bits`.
#[inline(always)]
pub(super) fn dot<T: Entry>(a: &[T], b: &[T], bits: u32) -> Result<T, Overflow> {
    if bits + a.len().ilog2() < T::ROOM {
        return Ok(T::dot(a, b));
    }
    let sum = a.iter().zip(b).try_fold(T::ZERO, |sum, (x, y)| sum.plus(&x.times(y)?))?;
    if sum.length() > T::ROOM { Err(Overflow) } else { Ok(sum) }
}

/// Padded rows, with a bound on the lengths of their entries.
#[derive(Clone, Default)]
pub(super) struct PaddedRows<T> {
    pub stride: usize,
    pub entries: Vec<T>,
    pub bits: u32,
}

impl<T: Entry> PaddedRows<T> {
    pub fn new<'a>(
        ctx: &Context,
        width: usize,
        rows: impl IntoIterator<Item = &'a [Integer]>,
    ) -> Result<Self> {
        let (stride, mut entries) = (T::stride(width), Vec::new());
        for row in rows {
            ctx.tick(stride)?;
            ctx.reserve(&mut entries, stride)?;
            let end = entries.len() + stride;
            row.iter().try_for_each(|entry| entry.cast().map(|entry| entries.push(entry)))?;
            entries.resize(end, T::ZERO);
        }
        let bits = entries.iter().map(T::length).max().unwrap_or(0);
        if bits > T::ROOM { Err(Overflow.into()) } else { Ok(PaddedRows { stride, entries, bits }) }
    }

    pub fn len(&self) -> usize {
        self.entries.len() / self.stride
    }

    #[inline(always)]
    pub fn row(&self, i: usize) -> &[T] {
        &self.entries[i * self.stride..][..self.stride]
    }

    /// The rows without their padding, in the same memory.
    pub fn into_matrix(mut self, ctx: &Context, width: usize) -> Result<Matrix> {
        let count = self.len();
        for i in 1..count {
            ctx.tick(width)?;
            (0..width).for_each(|j| self.entries.swap(i * width + j, i * self.stride + j));
        }
        self.entries.truncate(count * width);
        Ok(if width == 0 { Matrix::new(0) } else { Rows::from_entries(width, self.entries).into() })
    }
}
