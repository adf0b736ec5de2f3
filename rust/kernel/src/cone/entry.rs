//! Row operations for simplices and facets. In a machine type they run unchecked on SIMD lanes,
//! once the lengths of the operands in bits show that nothing overflows.

use super::ExactDivisor;
use crate::arith::block::{BLOCK, padded};
use crate::arith::{Int, Integer, Matrix, Rows, vector};
use crate::control::{Context, Overflow, Result};
use num_integer::Integer as _;

/// In 32 and 64 bits, rows are padded with zeros to [`stride`](Self::stride).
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

    fn matrix(_: &Context, rows: Rows<Self>) -> Result<Matrix> {
        Ok(rows.into())
    }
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

/// Modulo 2¹²⁸, by one more of Newton's steps.
#[inline(always)]
fn inverse_of_odd_part(positive: i128) -> u128 {
    let odd = (positive >> positive.trailing_zeros()) as u128;
    let low = u128::from(ExactDivisor::new(odd as i64).inverse as u64);
    low.wrapping_mul(2u128.wrapping_sub(odd.wrapping_mul(low)))
}

impl Entry for i128 {
    const ROOM: u32 = i128::BITS - 2;

    fn stride(width: usize) -> usize {
        width.max(1)
    }

    #[inline(always)]
    fn length(&self) -> u32 {
        i128::BITS - self.unsigned_abs().leading_zeros()
    }

    fn common_divisor(&self, other: &Self) -> Self {
        // Euclid's steps until both fit a word, where the binary algorithm is far faster.
        let (mut a, mut b) = (self.unsigned_abs(), other.unsigned_abs());
        while b != 0 && (a | b) >> u64::BITS != 0 {
            (a, b) = (b, a % b);
        }
        if b == 0 { a as i128 } else { (a as u64).gcd(&(b as u64)).into() }
    }

    #[inline(always)]
    fn dot(a: &[Self], b: &[Self]) -> Self {
        a.iter().zip(b).fold(0, |sum, (x, y)| sum.wrapping_add(x.wrapping_mul(*y)))
    }

    #[inline(always)]
    fn eliminate(
        target: &mut [Self],
        (pivot, row): (&Self, &[Self]),
        (factor, other): (&Self, &[Self]),
        (&volume, _): (&Self, ExactDivisor),
    ) -> u32 {
        let (shift, inverse) = (volume.trailing_zeros(), inverse_of_odd_part(volume) as Self);
        let (pivot, factor) = (pivot.wrapping_mul(inverse), factor.wrapping_mul(inverse));
        for (entry, (x, y)) in target.iter_mut().zip(row.iter().zip(other)) {
            *entry = x.wrapping_mul(pivot).wrapping_sub(y.wrapping_mul(factor)) >> shift;
        }
        target.iter().fold(0, |all, entry| all | entry.wrapping_abs()).length()
    }

    fn make_primitive(row: &mut [Self], multiple: &Self) {
        let mut entries = row.iter().rev().filter(|entry| **entry != 0);
        let mut content = entries.by_ref().take(2).fold(*multiple, |g, x| x.common_divisor(&g));
        while content > 1 {
            // Multiplying by the inverse of an odd d maps just its multiples to at most MAX / d.
            let (shift, inverse) = (content.trailing_zeros(), inverse_of_odd_part(content));
            let most = u128::MAX / (content >> shift) as u128;
            let is_multiple = |x: &i128| {
                x.trailing_zeros() >= shift && x.unsigned_abs().wrapping_mul(inverse) <= most
            };
            let Some(other) = entries.find(|x| !is_multiple(x)) else {
                return row
                    .iter_mut()
                    .for_each(|x| *x = (*x >> shift).wrapping_mul(inverse as i128));
            };
            content = other.common_divisor(&content);
        }
    }

    fn matrix(ctx: &Context, rows: Rows<Self>) -> Result<Matrix> {
        let mut matrix = Matrix::new(rows.width());
        matrix.append(ctx, &rows).map(|()| matrix)
    }
}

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
        for i in (1..count).take_while(|_| width < self.stride) {
            ctx.tick(width)?;
            (0..width).for_each(|j| self.entries.swap(i * width + j, i * self.stride + j));
        }
        self.entries.truncate(count * width);
        match width {
            0 => Ok(Matrix::new(0)),
            _ => T::matrix(ctx, Rows::from_entries(width, self.entries)),
        }
    }
}
