//! Evaluating many linear forms at once: modulo 2³² on SIMD lanes where the values are known to fit
//! 32 bits, and otherwise in checked arithmetic.

use crate::arith::{Int, Integer, Matrix, Rows, Vector};
use crate::control::{Context, Result};
use crate::index::Simd;

/// The 32-bit lanes of an AVX-512 register.
pub(super) const LANES: usize = 16;
pub(super) type Block = [i32; LANES];

/// The points whose values are stored together, and the points or forms in an item of parallel work.
const BATCH: usize = 64;
const PART: usize = 2048;

/// The images of the unit vectors, each padded with zeros to whole blocks.
#[derive(Clone, Default)]
pub(super) struct WrappingMap {
    rank: usize,
    /// One block of every image, then the next block.
    entries: Vec<Block>,
}

fn wrapped(value: &impl Int) -> i32 {
    let small =
        value.to_i64().or_else(|| (value.to_integer() % Integer::from(1i64 << 32)).to_i64());
    small.unwrap_or_default() as i32
}

impl WrappingMap {
    /// The map from ℤʳ to the values of `forms`.
    pub fn new<T: Int>(
        ctx: &Context,
        rank: usize,
        forms: &[impl AsRef<[T]> + Sync],
    ) -> Result<WrappingMap> {
        let mut entries = ctx.filled([0; LANES], forms.len().div_ceil(LANES) * rank)?;
        let parts = entries.chunks_mut(PART / LANES * rank.max(1)).zip(forms.chunks(PART));
        ctx.map_parts(parts, |ctx, (entries, forms)| {
            for (j, form) in forms.iter().enumerate() {
                let images = entries[j / LANES * rank..][..rank].iter_mut();
                images.zip(form.as_ref()).for_each(|(image, x)| image[j % LANES] = wrapped(x));
            }
            ctx.tick(forms.len() * rank)
        })?;
        Ok(WrappingMap { rank, entries })
    }

    /// The length of an image, in blocks.
    #[inline(always)]
    pub fn blocks(&self) -> usize {
        self.entries.len().checked_div(self.rank).unwrap_or(0)
    }

    /// Makes a form of `other` form number `place`.
    pub fn copy_form(&mut self, other: &WrappingMap, form: usize, place: usize) {
        self.rank = other.rank;
        self.entries.resize(self.entries.len().max((place / LANES + 1) * self.rank), [0; LANES]);
        let images = self.entries[place / LANES * self.rank..][..self.rank].iter_mut();
        for (image, source) in images.zip(&other.entries[form / LANES * self.rank..]) {
            image[place % LANES] = source[form % LANES];
        }
    }

    /// Fills `image` with the blocks of the image of `point`, from number `first` on.
    #[inline(always)]
    pub fn apply(&self, simd: Simd, point: &[i64], first: usize, image: &mut [Block]) {
        let (rank, (pairs, last)) = (point.len(), image.as_chunks_mut::<2>());
        let mut rest = &self.entries[first * rank..];
        for pair in pairs {
            let mut sums = [[0; LANES]; 2];
            for ((&entry, &a), &b) in point.iter().zip(&rest[..rank]).zip(&rest[rank..2 * rank]) {
                sums[0] = simd.add_product(sums[0], entry as i32, a);
                sums[1] = simd.add_product(sums[1], entry as i32, b);
            }
            (*pair, rest) = (sums, &rest[2 * rank..]);
        }
        if let [block] = last {
            *block = combination(simd, point.iter().map(|&entry| entry as i32), &rest[..rank]);
        }
    }

    /// Gives `visit` the number of each block, and that block of the images of some points. Their first
    /// entries are `points[0]`. With many forms, reading those once for all points halves the time.
    #[inline(always)]
    pub fn apply_to_each<const N: usize>(
        &self,
        simd: Simd,
        points: &[[i32; N]],
        mut visit: impl FnMut(usize, [Block; N]),
    ) {
        for (number, blocks) in self.entries.chunks_exact(self.rank).enumerate() {
            let mut sums = [[0; LANES]; N];
            for (entries, &block) in points.iter().zip(blocks) {
                for k in 0..N {
                    sums[k] = simd.add_product(sums[k], entries[k], block);
                }
            }
            visit(number, sums);
        }
    }
}

#[inline(always)]
pub(super) fn combination(
    simd: Simd,
    factors: impl Iterator<Item = i32>,
    blocks: &[Block],
) -> Block {
    let mut sum = [0; LANES];
    for (factor, &block) in factors.zip(blocks) {
        sum = simd.add_product(sum, factor, block);
    }
    sum
}

/// The values of `forms` on each of `points`, in the same order.
pub(crate) fn evaluate(ctx: &Context, forms: &[Vector], points: &Matrix) -> Result<Matrix> {
    let rank = points.width();
    let largest = with_rows!(&points.0, rows => largest_sizes(ctx, rows))?;
    let is_small = |form: &Vector| {
        form.iter().zip(&largest).map(|(x, most)| x.abs() * most).sum::<Integer>().bits() < 32
    };
    ctx.tick(4 * rank * forms.len())?;
    if ctx.tuning().width > i32::WIDTH
        || rank == 0
        || largest.iter().any(|most| most.bits() > 63)
        || !forms.iter().all(is_small)
    {
        return escalate!(ctx, T in [i64] => evaluate_as::<T>(ctx, forms, points));
    }
    let (map, simd) = (WrappingMap::new(ctx, rank, forms)?, Simd::new(ctx));
    let parts = ctx.map_parts((0..points.len()).step_by(PART), |ctx, start| {
        let (mut values, mut row) = (Matrix::new(forms.len()), vec![[0; LANES]; map.blocks()]);
        let (mut batch, mut images) = (Vec::new(), Rows::<i32>::new(forms.len()));
        for first in (start..points.len().min(start + PART)).step_by(BATCH) {
            batch.resize(rank * BATCH.min(points.len() - first), 0i64);
            points.read(first, &mut batch)?;
            images.truncate(0);
            simd.specialize(
                #[inline(always)]
                |simd| -> Result<()> {
                    for point in batch.chunks_exact(rank) {
                        ctx.tick(map.entries.len() + 4)?;
                        map.apply(simd, point, 0, &mut row);
                        images.push(ctx, &row.as_flattened()[..forms.len()])?;
                    }
                    Ok(())
                },
            )?;
            values.append(ctx, &images)?;
        }
        Ok(values)
    })?;
    Matrix::concat(ctx, forms.len(), parts)
}

/// The greatest absolute value in each column.
pub(super) fn largest_sizes<T: Int>(ctx: &Context, rows: &Rows<T>) -> Result<Vector> {
    let size = |(least, most): (T, T)| most.to_integer().max(-least.to_integer());
    Ok(rows.ranges(ctx)?.into_iter().map(size).collect())
}

fn evaluate_as<T: Int>(ctx: &Context, forms: &[Vector], points: &Matrix) -> Result<Matrix> {
    let mut rows = Rows::<T>::new(points.width());
    forms.iter().try_for_each(|form| rows.push_cast::<Integer>(ctx, form))?;
    let (mut values, mut row) = (Matrix::new(forms.len()), vec![T::ZERO; forms.len()]);
    points.for_each(ctx, |point: &[T]| {
        ctx.tick(rows.entries().len())?;
        for (value, form) in row.iter_mut().zip(rows.iter()) {
            let mut products = form.iter().zip(point);
            *value = products.try_fold(T::ZERO, |sum, (x, y)| sum.plus(&x.times(y)?))?;
        }
        values.push(ctx, &row)
    })?;
    Ok(values)
}
