//! Drops the points of a parallelepiped that lie above another of its points.
//!
//! Weights are cut to a byte, rounded down for a point and up for a reducer, so that one instruction
//! compares 64 points. Rounding keeps a few reducible points, and drops no other.

use super::parallelepiped::{COLUMN_LENGTH, Columns, Weight};
use crate::index::Simd;

/// The points that one instruction handles.
const LANES: usize = 64;
/// A reducer is forgotten when it has used up its credit. It pays this much for each block, and earns
/// for each point that it drops: much, or little if a screen would drop that point cheaply.
const FULL_CREDIT: usize = 128;
const BLOCK_PRICE: usize = 16;
const POINT_VALUES: [usize; 2] = [FULL_CREDIT, 8];
/// The search for more reducers ends after so many in a row have not earned their first block.
const FRUITLESS_REDUCERS: [usize; 2] = [4, 1];

const GROUPS: usize = COLUMN_LENGTH / LANES;

#[derive(Default)]
pub(super) struct Sieve {
    pub is_screened: bool,
    /// The weights on each corner, and then the height.
    columns: Vec<[[u8; LANES]; GROUPS]>,
    /// A bit for each point that is not dropped.
    alive: [u64; GROUPS],
    /// For each reducer of this parallelepiped, its weights, its height and its credit.
    reducers: Vec<u8>,
    /// The points that may be reducers, each as its height and then its place.
    lowest: Vec<u32>,
}

impl Sieve {
    /// Begins another parallelepiped.
    pub fn restart(&mut self) {
        self.reducers.clear();
    }

    /// Lists the places of the points that may be irreducible. The first is skipped if it
    /// `is_origin`.
    #[inline(always)]
    pub fn sift<W: Weight>(
        &mut self,
        simd: Simd,
        (rank, volume): (usize, i64),
        points: &Columns<W>,
        is_origin: bool,
        kept: &mut Vec<usize>,
    ) {
        kept.clear();
        // So few points do not repay the preparation.
        if volume <= 3 {
            kept.extend(usize::from(is_origin)..points.count);
            return;
        }
        let shift = self.round(simd, rank, volume, points);
        let groups = points.count.div_ceil(LANES);
        self.alive = [0; GROUPS];
        self.alive[..groups].fill(u64::MAX);
        self.alive[groups - 1] >>= groups * LANES - points.count;
        self.alive[0] &= !u64::from(is_origin);
        let (mut end, value) = (0, POINT_VALUES[usize::from(self.is_screened)]);
        for start in (0..self.reducers.len()).step_by(rank + 2) {
            let is_over = self.alive == [0; GROUPS];
            let earned =
                if is_over { BLOCK_PRICE } else { value * self.apply(simd, start, groups) };
            let credit = &mut self.reducers[start + rank + 1];
            *credit =
                (usize::from(*credit) + earned).saturating_sub(BLOCK_PRICE).min(FULL_CREDIT) as u8;
            if *credit > 0 {
                if end < start {
                    self.reducers.copy_within(start..start + rank + 2, end);
                }
                end += rank + 2;
            }
        }
        self.reducers.truncate(end);

        // A reducible point has a reducer of at most half its height.
        let heights = &self.columns[rank].as_flattened()[..points.count];
        let bound = heights.iter().fold(0, |most, &height| height.max(most)) / 2;
        self.lowest.clear();
        for group in 0..groups {
            let low = !simd.at_least(&self.columns[rank][group], bound + 1);
            for_each_bit(self.alive[group] & low, |bit| {
                let place = group * LANES + bit;
                self.lowest.push(u32::from(heights[place]) << 16 | place as u32);
            });
        }
        self.lowest.sort_unstable();
        let mut fruitless = 0;
        for number in 0..self.lowest.len() {
            let (height, place) =
                ((self.lowest[number] >> 16) as u8, self.lowest[number] as u16 as usize);
            if self.alive[place / LANES] >> (place % LANES) & 1 == 0 {
                continue;
            }
            let start = self.reducers.len();
            for i in 0..rank {
                self.reducers
                    .push(((points.column(i)[place].into() + (1 << shift) - 1) >> shift) as u8);
            }
            self.reducers.extend([height + 1, 0]);
            let earned = value * self.apply(simd, start, groups);
            let least = if self.is_screened { 0 } else { FULL_CREDIT };
            self.reducers[start + rank + 1] = earned.clamp(least, FULL_CREDIT) as u8;
            fruitless = if earned >= BLOCK_PRICE { 0 } else { fruitless + 1 };
            if fruitless == FRUITLESS_REDUCERS[usize::from(self.is_screened)] {
                break;
            }
        }
        for group in 0..groups {
            for_each_bit(self.alive[group], |bit| kept.push(group * LANES + bit));
        }
    }

    /// Fills the columns with numbers below 255, and returns by how much the weights were shifted.
    #[inline(always)]
    fn round<W: Weight>(
        &mut self,
        simd: Simd,
        rank: usize,
        volume: i64,
        points: &Columns<W>,
    ) -> u32 {
        let shift_for = |most: u64| (most / 255).checked_ilog2().map_or(0, |bits| bits + 1);
        let shift = shift_for(volume as u64);
        self.columns.resize(rank + 1, [[0; LANES]; GROUPS]);
        let coarser = shift_for((volume as u64 >> shift) * rank as u64);
        let (columns, heights) = self.columns.split_at_mut(rank);
        for group in 0..points.count.div_ceil(LANES).min(GROUPS) {
            // Any function of the rounded weights serves as a height, so a sum may wrap.
            let mut sums = [0u16; LANES];
            for (bytes, weights) in columns.iter_mut().zip(points.columns()) {
                let weights = &weights.as_chunks::<LANES>().0[group];
                bytes[group] = simd.low_bytes(std::array::from_fn(|k| weights[k].shifted(shift)));
                // Hidden from the optimizer, which would otherwise vectorize the outer loop.
                let rounded = std::hint::black_box(&bytes[group]);
                sums = std::array::from_fn(|k| sums[k].wrapping_add(rounded[k].into()));
            }
            heights[0][group] =
                std::array::from_fn(|k| sums[k].wrapping_shr(coarser).min(254) as u8);
        }
        shift
    }

    /// Drops the points above the reducer at `start`, and returns their number.
    #[inline(always)]
    fn apply(&mut self, simd: Simd, start: usize, groups: usize) -> usize {
        let reducer = &self.reducers[start..][..self.columns.len()];
        let mut dropped = 0;
        for (pair, alive) in
            self.alive.as_chunks_mut::<2>().0[..groups.div_ceil(2)].iter_mut().enumerate()
        {
            let mut excess = [[0u8; LANES]; 2];
            for (&weight, column) in reducer.iter().zip(&self.columns) {
                // Hidden from the optimizer, which would otherwise vectorize the outer loop.
                let weight = std::hint::black_box(weight);
                let [a, b] = &column.as_chunks::<2>().0[pair % (GROUPS / 2)];
                excess[0] = std::array::from_fn(|k| excess[0][k] | weight.saturating_sub(a[k]));
                excess[1] = std::array::from_fn(|k| excess[1][k] | weight.saturating_sub(b[k]));
            }
            let kept = [simd.at_least(&excess[0], 1), simd.at_least(&excess[1], 1)];
            dropped += (alive[0] & !kept[0]).count_ones() + (alive[1] & !kept[1]).count_ones();
            *alive = [alive[0] & kept[0], alive[1] & kept[1]];
        }
        dropped as usize
    }
}

#[inline(always)]
fn for_each_bit(mut mask: u64, mut visit: impl FnMut(usize)) {
    while mask != 0 {
        visit(mask.trailing_zeros() as usize);
        mask &= mask - 1;
    }
}
