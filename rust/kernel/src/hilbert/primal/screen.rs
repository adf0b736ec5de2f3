//! Drops the listed points that lie above one of the lowest candidates so far, in a cone with few facets.
//!
//! Values of forms are cut to levels, rounded up for a candidate and down for a point, so a point that
//! is dropped needs no exact test. It is either that candidate itself, or reducible. One AND for each
//! form compares a point with 256 candidates, and the point's coordinates are never computed.

use super::evaluation::{Block, LANES, combination};
use super::parallelepiped::{Columns, Weight};
use crate::arith::Rows;
use crate::cone::ExactDivisor;
use crate::control::{Context, Result};
use crate::index::{Simd, level};

/// With more forms the slices leave the cache, and a test costs as much as in the final reduction.
pub(super) const MOST_FORMS: usize = 96;
/// The most candidates in a screen.
pub(super) const CAPACITY: usize = 4 * Slice::ROWS;

/// A set of candidates, as bits. Most points fall to the first few candidates, and with half of a
/// [`Chunk`](crate::index::Chunk) the slices of those mostly stay in the first-level cache.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Slice([u64; 4]);

impl Slice {
    const ROWS: usize = 256;
    const EMPTY: Slice = Slice([0; 4]);
    const FULL: Slice = Slice([!0; 4]);

    #[inline(always)]
    fn and(&self, other: &Slice) -> Slice {
        Slice(std::array::from_fn(|k| self.0[k] & other.0[k]))
    }
}

pub(super) struct Screen {
    forms: usize,
    /// For each form, the place of its first slice, and the level from which all candidates pass.
    starts: Vec<Block>,
    tops: Vec<Block>,
    /// For each 256 candidates, form and level, the candidates that no value of that level is less than.
    tables: Vec<Vec<Slice>>,
}

/// The buffers of a thread.
#[derive(Default)]
pub(super) struct Screening {
    /// The first block of the values on each corner, then the second, and so on.
    pub corners: Vec<Block>,
    /// For each point, the places of its slices.
    slices: Vec<Block>,
    open: Vec<usize>,
}

/// The least level all of whose values are at least this one.
fn threshold(value: i32) -> i32 {
    if value == 0 { 0 } else { level(&(value - 1)) as i32 + 1 }
}

impl Screen {
    /// `values` are those of the forms on the candidates, of which the first should be the lowest.
    pub fn new(ctx: &Context, values: &Rows<i32>) -> Result<Screen> {
        let forms = values.width();
        let mut tops = vec![[0; LANES]; forms.div_ceil(LANES)];
        for row in values.iter() {
            tops.as_flattened_mut().iter_mut().zip(row).for_each(|(top, x)| *top = *x.max(top));
        }
        let (mut starts, mut length) = (tops.clone(), 0);
        for (start, top) in starts.as_flattened_mut().iter_mut().zip(tops.as_flattened_mut()) {
            (*start, *top) = (length, threshold(*top));
            length += *top + 1;
        }
        let mut tables = Vec::new();
        for first in (0..values.len()).step_by(Slice::ROWS) {
            ctx.tick(4 * (Slice::ROWS * forms + length as usize))?;
            let mut table = ctx.filled(Slice::EMPTY, length as usize)?;
            if let Some(&padding) = starts.as_flattened().get(forms) {
                table[padding as usize] = Slice::FULL;
            }
            for i in first..values.len().min(first + Slice::ROWS) {
                for (&value, start) in values[i].iter().zip(starts.as_flattened()) {
                    table[(start + threshold(value)) as usize].0[i / 64 % 4] |= 1 << (i % 64);
                }
            }
            for (start, top) in starts.as_flattened().iter().zip(tops.as_flattened()) {
                for place in *start as usize..(start + top) as usize {
                    table[place + 1].0 =
                        std::array::from_fn(|k| table[place + 1].0[k] | table[place].0[k]);
                }
            }
            tables.push(table);
        }
        Ok(Screen { forms, starts, tops, tables })
    }

    /// Leaves in `kept` the places of the points that lie above no candidate, and returns the work.
    /// Their values must fit 31 bits even before they are divided by the even part of the volume.
    #[inline(always)]
    pub fn sift<W: Weight>(
        &self,
        simd: Simd,
        (points, divisor): (&Columns<W>, ExactDivisor),
        buffers: &mut Screening,
        kept: &mut Vec<usize>,
    ) -> usize {
        let Screening { corners, slices, open } = buffers;
        let (blocks, mut work) = (self.starts.len(), kept.len() * corners.len() / 2);
        if slices.len() < kept.len() * blocks {
            slices.resize(kept.len() * blocks, [0; LANES]);
        }
        for (block, corners) in corners.chunks_exact(corners.len() / blocks).enumerate() {
            let (starts, tops) = (self.starts[block], self.tops[block]);
            for (&place, slices) in kept.iter().zip(slices.chunks_exact_mut(blocks)) {
                let weights = points.point(place).map(|weight| weight.shifted(0) as i32);
                let mut sum = combination(simd, weights, corners);
                for k in 0..LANES {
                    let value =
                        sum[k].wrapping_mul(divisor.inverse as i32).wrapping_shr(divisor.shift);
                    sum[k] = (level(&value) as i32).min(tops[k]).wrapping_add(starts[k]);
                }
                slices[block] = sum;
            }
        }
        open.clear();
        open.extend(0..kept.len());
        for table in &self.tables {
            work += open.len() * (2 + self.forms / 4);
            let mut left = 0usize;
            for i in 0..open.len() {
                let own = &slices.as_flattened()[open[i].wrapping_mul(blocks * LANES)..];
                let mut below = Slice::FULL;
                // The padding has a full slice.
                for slices in own[..self.forms.next_multiple_of(2)].as_chunks::<2>().0 {
                    below = below.and(
                        &table[slices[0] as u32 as usize].and(&table[slices[1] as u32 as usize]),
                    );
                }
                open[left] = open[i];
                left = left.wrapping_add(usize::from(simd.are_zero(below.0)));
            }
            open.truncate(left);
        }
        open.iter_mut().for_each(|i| *i = kept[*i]);
        std::mem::swap(open, kept);
        work
    }
}
