//! The coordinates of points of a parallelepiped, from their weights, in wrapping arithmetic on SIMD lanes.

use super::parallelepiped::{Columns, Parallelepiped, Weight};
use crate::arith::{Int, Rows, Vector};
use crate::cone::ExactDivisor;
use crate::control::{Context, Result};

/// The 32-bit lanes of an AVX2 register, and the 64-bit lanes of an AVX-512 register.
const LANES: usize = 8;

pub(super) trait Lane: Int + Copy {
    fn add_product(self, a: Self, b: Self) -> Self;
    /// The quotient, which must be exact, and fit even when multiplied by the even part of the divisor.
    fn quotient(self, divisor: ExactDivisor) -> Self;
}

macro_rules! lane {
    ($($type:ident),*) => {$(
        impl Lane for $type {
            #[inline(always)]
            fn add_product(self, a: Self, b: Self) -> Self {
                self.wrapping_add(a.wrapping_mul(b))
            }
            #[inline(always)]
            fn quotient(self, divisor: ExactDivisor) -> Self {
                self.wrapping_mul(divisor.inverse as Self).wrapping_shr(divisor.shift)
            }
        }
    )*};
}
lane!(i32, i64);

/// Points of rank r in whole blocks, each after its degree and before the value of the truncation. An
/// entry that does not fit means nothing.
pub(super) struct Wrapped<T>(Vec<[T; LANES]>);

impl<T: Lane> Wrapped<T> {
    pub fn new(ctx: &Context, rank: usize, points: &[Vector]) -> Result<Self> {
        let length = (rank + 2).div_ceil(LANES);
        let mut blocks = ctx.filled([T::ZERO; LANES], length * points.len())?;
        for (row, point) in blocks.chunks_exact_mut(length).zip(points) {
            let entries = row.as_flattened_mut().iter_mut().zip(point);
            entries.for_each(|(entry, x)| *entry = T::truncated(x));
        }
        Ok(Wrapped(blocks))
    }
}

/// The buffers of a thread.
pub(super) struct Located<T> {
    points: Rows<T>,
    /// The first block of each corner of the simplex, then the second, and so on.
    parts: Vec<[T; LANES]>,
    sum: Vec<[T; LANES]>,
}

impl<T: Lane> Located<T> {
    pub fn new(rank: usize) -> Self {
        let length = (rank + 2).div_ceil(LANES);
        let zeros = |count| vec![[T::ZERO; LANES]; count];
        Located { points: Rows::new(rank + 1), parts: zeros(rank * length), sum: zeros(length) }
    }

    /// The points at these places that the truncation keeps, each after its degree.
    #[inline(always)]
    pub fn of<W: Weight>(
        &mut self,
        ctx: &Context,
        (columns, places): (&Columns<W>, &[usize]),
        (group, corners): (&Parallelepiped, &[usize]),
        all: &Wrapped<T>,
    ) -> Result<&Rows<T>> {
        let (rank, length) = (corners.len(), self.sum.len());
        for (k, parts) in self.parts.chunks_exact_mut(rank).enumerate() {
            parts.iter_mut().zip(corners).for_each(|(part, &i)| *part = all.0[i * length + k]);
        }
        self.points.truncate(0);
        for &place in places {
            for (sum, parts) in self.sum.iter_mut().zip(self.parts.chunks_exact(rank)) {
                let mut total = [T::ZERO; LANES];
                for (weight, part) in columns.point(place).zip(parts) {
                    // Hidden from the optimizer, which would otherwise vectorize the outer loop.
                    let weight = std::hint::black_box(T::truncated(&(weight.into() as i64)));
                    total = std::array::from_fn(|j| total[j].add_product(weight, part[j]));
                }
                *sum = total.map(|x| x.quotient(group.divisor));
            }
            let point = self.sum.as_flattened();
            if point[rank + 1] <= T::ONE {
                self.points.push(ctx, &point[..=rank])?;
            }
        }
        Ok(&self.points)
    }
}
