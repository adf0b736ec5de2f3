//! The lattice points of a simplex's half-open parallelepiped [BK01].
//!
//! Their weights form a group modulo the volume, whose order is the volume. A triangular basis of
//! that group numbers the points in a mixed radix, and listing them costs one addition for each
//! weight.

use crate::arith::{Int, Integer, Vector};
use crate::cone::{ExactDivisor, Simplex};
use crate::control::{Context, Result};
use num_integer::Integer as _;
use smallvec::SmallVec;

/// Below this volume, sums of weights cannot overflow; above it, no listing would end.
pub(super) const LARGEST_VOLUME: i64 = 1 << 44;

/// One digit of the mixed radix: it counts the multiples of `generator`, of which there are `size`.
struct Digit {
    size: i64,
    generator: Vec<i64>,
}

pub(crate) struct Parallelepiped {
    pub rank: usize,
    pub volume: i64,
    pub divisor: ExactDivisor,
    /// The least significant comes first.
    digits: Vec<Digit>,
}

/// The most points in a block of columns. Twenty columns then fit the first-level cache.
pub(crate) const COLUMN_LENGTH: usize = 512;
/// With a power of two, all columns would compete for the same cache lines.
const COLUMN_STRIDE: usize = COLUMN_LENGTH + PADDING;
const PADDING: usize = 16;

/// An unsigned type with room for twice the volume.
pub(crate) trait Weight: Copy + Default + Into<u64> {
    fn from_i64(value: i64) -> Self;
    fn add_modulo(self, other: Self, modulus: Self) -> Self;
    /// The low 32 bits after a shift to the right.
    fn shifted(self, shift: u32) -> u32;
}

macro_rules! weight {
    ($($type:ident),*) => {$(
        impl Weight for $type {
            #[inline(always)]
            fn from_i64(value: i64) -> Self {
                value as Self
            }
            #[inline(always)]
            fn shifted(self, shift: u32) -> u32 {
                self.wrapping_shr(shift) as u32
            }
            #[inline(always)]
            fn add_modulo(self, other: Self, modulus: Self) -> Self {
                let sum = self.wrapping_add(other);
                sum.min(sum.wrapping_sub(modulus))
            }
        }
    )*};
}
weight!(u32, u64);

/// Some points of a parallelepiped, with one column of weights for each corner.
#[derive(Default)]
pub(crate) struct Columns<W> {
    pub count: usize,
    /// The points that the last [`Parallelepiped::fill`] listed.
    listed: usize,
    entries: Vec<W>,
}

impl<W: Copy> Columns<W> {
    /// The weights of one point.
    #[inline(always)]
    pub fn point(&self, place: usize) -> impl Iterator<Item = W> {
        self.columns().iter().map(move |column| column[place])
    }

    /// The entries from `count` on mean nothing.
    #[inline(always)]
    pub fn columns(&self) -> &[[W; COLUMN_STRIDE]] {
        self.entries.as_chunks().0
    }

    #[inline(always)]
    pub fn column(&self, corner: usize) -> &[W] {
        &self.entries[corner * COLUMN_STRIDE..][..self.count]
    }
}

impl Parallelepiped {
    pub fn new(ctx: &Context, simplex: &Simplex) -> Result<Parallelepiped> {
        let rank = simplex.rank();
        let units = (0..rank).map(|unit| (0..rank).map(move |i| &simplex.form(i)[unit]));
        Parallelepiped::generated(ctx, rank, &simplex.volume, units)
    }

    /// `columns` are the weights of points that generate ℤʳ together with the corners.
    pub fn generated<'a, T: Int>(
        ctx: &Context,
        rank: usize,
        volume: &T,
        columns: impl Iterator<Item = impl Iterator<Item = &'a T>>,
    ) -> Result<Parallelepiped> {
        let volume = volume.to_i64().unwrap_or(i64::MAX);
        if volume > LARGEST_VOLUME {
            ctx.afford(usize::MAX)?;
        }
        let mut group =
            Parallelepiped { rank, volume, divisor: ExactDivisor::new(volume), digits: Vec::new() };
        let residue = |entry: &T| {
            let small =
                entry.to_i64().or_else(|| (entry.to_integer() % Integer::from(volume)).to_i64());
            let small = small.unwrap_or_default();
            // Most volumes are powers of two, or larger than most weights, and need no division.
            let lifted = small.wrapping_add(volume & small >> 63);
            match volume & (volume - 1) {
                0 => small & (volume - 1),
                _ if (0..volume).contains(&lifted) => lifted,
                _ => small.rem_euclid(volume),
            }
        };
        // The rows of a triangular basis of the group, each with the place of its pivot. A row has
        // `volume / pivot` multiples.
        let (mut triangle, mut order) = (Vec::<(usize, Vec<i64>)>::new(), 1);
        let mut rest = Vec::new();
        for column in columns {
            if order == volume {
                break;
            }
            rest.clear();
            rest.resize(rank, 0);
            rest.iter_mut().zip(column).for_each(|(target, entry)| *target = residue(entry));
            ctx.tick(2 * rank)?;
            // Most small groups are cyclic, with a generator that has a weight prime to the volume.
            if order == 1
                && volume <= COLUMN_LENGTH as i64
                && let Some(i) =
                    rest.iter().position(|&entry| entry != 0 && entry.gcd(&volume) == 1)
            {
                ctx.tick(rank + i)?;
                group.digits.push(Digit { size: volume, generator: rest });
                return Ok(group);
            }
            while let Some(i) = rest.iter().position(|&entry| entry != 0).filter(|_| order < volume)
            {
                ctx.tick(16 * rank)?;
                let place = triangle.partition_point(|row| row.0 < i);
                if triangle.get(place).is_none_or(|row| row.0 > i) {
                    triangle.insert(place, (i, vec![0; rank]));
                }
                let row = &mut triangle[place].1;
                let (a, b) = (if row[i] == 0 { volume } else { row[i] }, rest[i]);
                let bezout = a.extended_gcd(&b);
                let (down, up) = (-b / bezout.gcd, a / bezout.gcd);
                order *= up;
                for (x, y) in
                    row[i..].iter_mut().zip(&mut rest[i..]).filter(|(x, y)| **x | **y != 0)
                {
                    let cleared = if order < volume { group.combine(down, *x, up, *y) } else { 0 };
                    (*x, *y) = (group.combine(bezout.x, *x, bezout.y, *y), cleared);
                }
            }
        }
        debug_assert_eq!(order, volume);
        group.digits = triangle
            .into_iter()
            .map(|(i, generator)| Digit { size: volume / generator[i], generator })
            .collect();
        Ok(group)
    }

    /// `a·x + b·y` modulo the volume; no argument exceeds the volume in size.
    #[inline]
    fn combine(&self, a: i64, x: i64, b: i64, y: i64) -> i64 {
        if self.volume < 1 << 31 {
            (a * x + b * y).rem_euclid(self.volume)
        } else {
            let sum = i128::from(a) * i128::from(x) + i128::from(b) * i128::from(y);
            sum.rem_euclid(self.volume.into()) as i64
        }
    }

    /// Lists one block of the points, each as its weights and then their sum, its height. The origin
    /// is left out.
    pub fn list(&self, block: usize, columns: &mut Columns<u64>, points: &mut Vec<i64>) {
        self.fill(block, |_| false, columns);
        points.clear();
        for place in usize::from(block == 0)..columns.count {
            let start = points.len();
            points.extend((0..self.rank).map(|i| columns.column(i)[place] as i64));
            points.push(points[start..].iter().sum());
        }
    }

    /// The digits that run through all their values within a block of [`fill`](Self::fill), and
    /// how many values the next one takes there.
    fn inner_digits(&self) -> (usize, i64) {
        let mut room = COLUMN_LENGTH as i64;
        for (number, digit) in self.digits.iter().enumerate() {
            if digit.size > room {
                return (number, room);
            }
            room /= digit.size;
        }
        (self.digits.len(), 1)
    }

    /// The number of blocks of [`fill`](Self::fill).
    pub fn blocks(&self) -> usize {
        let (inner, values) = self.inner_digits();
        let sizes = self.digits[inner..].iter().enumerate();
        sizes
            .map(|(k, digit)| (digit.size as usize).div_ceil([values as usize, 1][k.min(1)]))
            .product()
    }

    /// Lists one block of the points, the origin first, by doubling each column. Where `is_open`,
    /// a weight lies in 1..=volume, and is stored less 1.
    #[inline(always)]
    pub fn fill<W: Weight>(
        &self,
        block: usize,
        is_open: impl Fn(usize) -> bool,
        columns: &mut Columns<W>,
    ) {
        columns.entries.resize(self.rank * COLUMN_STRIDE, W::default());
        let volume = W::from_i64(self.volume);
        // In high rank most groups are this small, and doubling would cost more than it lists.
        if let [Digit { size: size @ ..=4, generator }] = &self.digits[..] {
            columns.count = *size as usize;
            for (i, column) in columns.entries.chunks_exact_mut(COLUMN_STRIDE).enumerate() {
                let mut weight = W::from_i64(if is_open(i) { self.volume - 1 } else { 0 });
                for entry in &mut column[..4] {
                    (*entry, weight) =
                        (weight, weight.add_modulo(W::from_i64(generator[i]), volume));
                }
            }
            return;
        }
        let ranges = self.ranges(block);
        columns.count = ranges.iter().map(|range| range.1 as usize).product();
        columns.listed = columns.count;
        for (i, column) in columns.entries.chunks_exact_mut(COLUMN_STRIDE).enumerate() {
            let offset = if is_open(i) { self.volume - 1 } else { 0 };
            column[0] = W::from_i64(self.first_weight(&ranges, i, offset));
            let mut listed = 1;
            for (digit, &(_, length)) in self.digits.iter().zip(&ranges) {
                let (mut step, end) = (W::from_i64(digit.generator[i]), listed * length as usize);
                while listed < end {
                    // In whole blocks, which may pass the end: what lies there is replaced later.
                    let (mut from, mut to) = (0, listed);
                    while to < end.min(2 * listed) {
                        let mut block = [W::default(); PADDING];
                        block.copy_from_slice(&column[from..][..PADDING]);
                        block.iter_mut().for_each(|x| *x = x.add_modulo(step, volume));
                        column[to..][..PADDING].copy_from_slice(&block);
                        (from, to) = (from + PADDING, to + PADDING);
                    }
                    (listed, step) = (end.min(2 * listed), step.add_modulo(step, volume));
                }
            }
        }
    }

    /// [`fill`](Self::fill) with no open weight, for `columns` that hold another block. Blocks differ by
    /// a shift, and so cost one addition for each weight.
    #[inline(always)]
    pub fn refill<W: Weight>(&self, block: usize, columns: &mut Columns<W>) {
        let (ranges, volume) = (self.ranges(block), W::from_i64(self.volume));
        let count: usize = ranges.iter().map(|range| range.1 as usize).product();
        if count > columns.listed {
            return self.fill(block, |_| false, columns);
        }
        columns.count = count;
        for (i, column) in columns.entries.chunks_exact_mut(COLUMN_STRIDE).enumerate() {
            let shift = W::from_i64(self.first_weight(&ranges, i, -(column[0].into() as i64)));
            let weights = &mut column[..columns.listed.next_multiple_of(PADDING)];
            weights.iter_mut().for_each(|x| *x = x.add_modulo(shift, volume));
        }
    }

    /// The weight on corner `i` of the first point with its digits in these ranges, plus `offset`.
    #[inline(always)]
    fn first_weight(&self, ranges: &[(i64, i64)], i: usize, offset: i64) -> i64 {
        let mut weight = if offset < 0 { offset + self.volume } else { offset };
        for (digit, &(first, _)) in self.digits.iter().zip(ranges).filter(|it| it.1.0 > 0) {
            weight = self.combine(1, weight, first, digit.generator[i]);
        }
        weight
    }

    /// For each digit, its first value in a block and the number of its values.
    #[inline(always)]
    fn ranges(&self, block: usize) -> SmallVec<[(i64, i64); 4]> {
        let (inner, values) = self.inner_digits();
        let (mut ranges, mut rest) = (SmallVec::new(), block as i64);
        for (k, digit) in self.digits.iter().enumerate() {
            let length = if k < inner {
                digit.size
            } else if k == inner {
                values
            } else {
                1
            };
            let parts = if k < inner { 1 } else { (digit.size + length - 1) / length };
            let first = rest % parts * length;
            ranges.push((first, length.min(digit.size - first)));
            rest /= parts;
        }
        ranges
    }

    /// Sets `point` to the point with these weights on `corners`.
    pub fn locate(&self, weights: &[i64], corners: &[&Vector], point: &mut [Integer]) {
        for (j, entry) in point.iter_mut().enumerate() {
            let terms =
                || weights.iter().zip(corners).map(|(&weight, corner)| (weight, &corner[j]));
            let small = terms().try_fold(0i64, |sum, (weight, x)| {
                sum.checked_add(weight.checked_mul(x.to_i64()?)?)
            });
            *entry = match small {
                Some(sum) => self.divisor.divide(sum).into(),
                None => {
                    terms().map(|(weight, x)| x * Integer::from(weight)).sum::<Integer>()
                        / Integer::from(self.volume)
                }
            };
        }
    }
}
