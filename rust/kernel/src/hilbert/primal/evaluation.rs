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
/// For fewer blocks, pairing the entries of a point costs more than it spares.
const LEAST_PAIRED: usize = 4;
/// In a higher rank, entries are not paired.
const MOST_PAIRS: usize = 32;

/// The images of the unit vectors, each padded with zeros to whole blocks.
#[derive(Clone, Default)]
pub(super) struct WrappingMap {
    rank: usize,
    /// One block of every image, then the next block.
    entries: Vec<Block>,
    /// The same with two images in each block, if they are many and fit 16 bits. That halves the products.
    paired: Vec<Block>,
}

/// Two entries that fit 16 bits, in one word.
#[inline(always)]
fn pair(low: i32, high: i32) -> i32 {
    low & 0xffff | high.wrapping_shl(16)
}

#[inline(always)]
fn fit_halves(entries: impl Iterator<Item = i32>) -> bool {
    entries.fold(0, |all, entry| all | entry.wrapping_add(1 << 15)) >> 16 == 0
}

#[inline(always)]
fn add<const PAIRED: bool>(simd: Simd, sum: Block, factor: i32, block: Block) -> Block {
    match PAIRED {
        true => simd.add_two_products(sum, factor, block),
        false => simd.add_product(sum, factor, block),
    }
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
        let mut map = WrappingMap { rank, entries, paired: Vec::new() };
        if map.blocks() >= LEAST_PAIRED
            && rank <= 2 * MOST_PAIRS
            && fit_halves(map.entries.as_flattened().iter().copied())
        {
            ctx.reserve(&mut map.paired, map.entries.len() / rank * rank.div_ceil(2))?;
            for two in map.entries.chunks(rank).flat_map(|images| images.chunks(2)) {
                ctx.tick(LANES)?;
                let (low, high) = (&two[0], two.get(1).unwrap_or(&[0; LANES]));
                map.paired.push(std::array::from_fn(|k| pair(low[k], high[k])));
            }
        }
        Ok(map)
    }

    /// The length of an image, in blocks.
    #[inline(always)]
    pub fn blocks(&self) -> usize {
        self.entries.len().checked_div(self.rank).unwrap_or(0)
    }

    /// Makes a form of `other` form number `place`. All forms must come from the same `other`.
    pub fn copy_form(&mut self, other: &WrappingMap, form: usize, place: usize) {
        self.rank = other.rank;
        for (own, source) in
            [(&mut self.entries, &other.entries), (&mut self.paired, &other.paired)]
        {
            let length = source.len() / other.blocks();
            own.resize(own.len().max((place / LANES + 1) * length), [0; LANES]);
            let images = own[place / LANES * length..][..length].iter_mut();
            for (image, source) in images.zip(&source[form / LANES * length..]) {
                image[place % LANES] = source[form % LANES];
            }
        }
    }

    /// Fills `image` with the blocks of the image of `point`, from number `first` on.
    #[inline(always)]
    pub fn apply(&self, simd: Simd, point: &[i64], first: usize, image: &mut [Block]) {
        let entries = point.iter().map(|&entry| entry as i32);
        if image.len() < LEAST_PAIRED || self.paired.is_empty() || !fit_halves(entries.clone()) {
            return write_image::<false>(
                simd,
                entries,
                &self.entries[first * point.len()..],
                image,
            );
        }
        let (mut pairs, length) = ([0; MOST_PAIRS], point.len().div_ceil(2));
        for (word, two) in pairs.iter_mut().zip(point.chunks(2)) {
            *word = pair(two[0] as i32, two[two.len() - 1] as i32);
        }
        let pairs = pairs[..length].iter().copied();
        write_image::<true>(simd, pairs, &self.paired[first * length..], image);
    }

    /// Gives `visit` the number of each block, and that block of the images of some points. Their first
    /// entries are `points[0]`. With many forms, reading those once for all points halves the time.
    #[inline(always)]
    pub fn apply_to_each<const N: usize>(
        &self,
        simd: Simd,
        points: &[[i32; N]],
        visit: impl FnMut(usize, [Block; N]),
    ) {
        if self.paired.is_empty() || !fit_halves(points.as_flattened().iter().copied()) {
            return visit_images::<N, false>(simd, points, &self.entries, visit);
        }
        let mut pairs = [[0; N]; MOST_PAIRS];
        for (words, two) in pairs.iter_mut().zip(points.chunks(2)) {
            *words = std::array::from_fn(|k| pair(two[0][k], two[two.len() - 1][k]));
        }
        visit_images::<N, true>(simd, &pairs[..points.len().div_ceil(2)], &self.paired, visit);
    }
}

#[inline(always)]
fn write_image<const PAIRED: bool>(
    simd: Simd,
    point: impl ExactSizeIterator<Item = i32> + Clone,
    mut blocks: &[Block],
    image: &mut [Block],
) {
    let (length, (twos, last)) = (point.len(), image.as_chunks_mut::<2>());
    for two in twos {
        let mut sums = [[0; LANES]; 2];
        for ((entry, &a), &b) in
            point.clone().zip(&blocks[..length]).zip(&blocks[length..2 * length])
        {
            sums = [add::<PAIRED>(simd, sums[0], entry, a), add::<PAIRED>(simd, sums[1], entry, b)];
        }
        (*two, blocks) = (sums, &blocks[2 * length..]);
    }
    if let [sum] = last {
        let mut total = [0; LANES];
        for (entry, &block) in point.zip(blocks) {
            total = add::<PAIRED>(simd, total, entry, block);
        }
        *sum = total;
    }
}

#[inline(always)]
fn visit_images<const N: usize, const PAIRED: bool>(
    simd: Simd,
    points: &[[i32; N]],
    blocks: &[Block],
    mut visit: impl FnMut(usize, [Block; N]),
) {
    for (number, blocks) in blocks.chunks_exact(points.len()).enumerate() {
        let mut sums = [[0; LANES]; N];
        for (entries, &block) in points.iter().zip(blocks) {
            for k in 0..N {
                sums[k] = add::<PAIRED>(simd, sums[k], entries[k], block);
            }
        }
        visit(number, sums);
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
