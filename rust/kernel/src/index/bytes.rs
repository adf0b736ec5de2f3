//! Rearranging rows of bytes on SIMD lanes.

use super::{Chunk, Simd};
use crate::arith::block::BLOCK;
#[cfg(target_arch = "x86_64")]
use pulp::{Arch, cast};

/// Visits the first `columns` columns of up to 64 rows, whose length `stride` is a multiple of 8. A row
/// that is missing counts as zero.
#[inline(always)]
pub(crate) fn for_each_column(
    (rows, stride): (&[u8], usize),
    columns: usize,
    mut visit: impl FnMut(usize, &[u8; Chunk::WORD]),
) {
    for first in (0..columns).step_by(8) {
        // Lane g holds the rows from 8g on, as a square of 8 by 8 bytes with one word for each row.
        let mut squares = [[0u64; 8]; 8];
        for (i, row) in rows.chunks_exact(stride).take(Chunk::WORD).enumerate() {
            squares[i % 8][i / 8] = u64::from_le_bytes(row.as_chunks().0[first / 8]);
        }
        exchange::<4>(&mut squares, 0x0000_0000_ffff_ffff);
        exchange::<2>(&mut squares, 0x0000_ffff_0000_ffff);
        exchange::<1>(&mut squares, 0x00ff_00ff_00ff_00ff);
        for (k, words) in squares.iter().enumerate().take(columns - first) {
            let mut column = [0; Chunk::WORD];
            for (bytes, word) in column.as_chunks_mut().0.iter_mut().zip(words) {
                *bytes = word.to_le_bytes();
            }
            visit(first + k, &column);
        }
    }
}

/// One step of transposing squares: exchanges their blocks of `SIDE` by `SIDE` bytes off the diagonal.
#[inline(always)]
fn exchange<const SIDE: usize>(squares: &mut [[u64; 8]; 8], left: u64) {
    for row in (0..8).filter(|row| row & SIDE == 0) {
        let (upper, lower) = (squares[row], squares[row + SIDE]);
        let moved: [u64; 8] = std::array::from_fn(|g| (upper[g] >> (8 * SIDE) ^ lower[g]) & left);
        squares[row] = std::array::from_fn(|g| upper[g] ^ moved[g] << (8 * SIDE));
        squares[row + SIDE] = std::array::from_fn(|g| lower[g] ^ moved[g]);
    }
}

/// In a byte shuffle, this index gives 0.
const NOTHING: u8 = 0x80;

/// A permutation of the entries of padded rows.
pub(crate) struct Shuffle {
    /// For each block of an image, the blocks that it draws on, and what it takes from each.
    steps: Vec<Vec<(usize, [u8; BLOCK])>>,
    /// For each entry of an image, where it comes from.
    sources: Vec<usize>,
}

impl Shuffle {
    /// Entry j goes to `images[j]`. Those after that, up to `width`, stay.
    pub fn new(images: &[usize], width: usize) -> Shuffle {
        let mut sources = Vec::from_iter(0..width);
        images.iter().enumerate().for_each(|(j, &image)| sources[image] = j);
        let steps_of = |sources: &[usize; BLOCK]| {
            let mut blocks = Vec::from_iter(sources.iter().map(|source| source / BLOCK));
            blocks.sort_unstable();
            blocks.dedup();
            let index =
                |block, j: usize| if j / BLOCK == block { (j % BLOCK) as u8 } else { NOTHING };
            Vec::from_iter(
                blocks.into_iter().map(|block| (block, sources.map(|j| index(block, j)))),
            )
        };
        Shuffle { steps: sources.as_chunks().0.iter().map(steps_of).collect(), sources }
    }

    /// Fastest inside [`Simd::specialize`].
    #[inline(always)]
    pub fn apply(&self, simd: Simd, row: &[i8], image: &mut [i8]) {
        #[cfg(target_arch = "x86_64")]
        if let Some(simd) = match simd.arch() {
            Arch::V4(simd) => Some(*simd),
            Arch::V3(simd) => Some(simd),
            _ => None,
        } {
            let blocks = row.as_chunks::<BLOCK>().0;
            for (target, steps) in image.as_chunks_mut::<BLOCK>().0.iter_mut().zip(&self.steps) {
                let mut union = simd.sse2._mm_setzero_si128();
                for &(block, indices) in steps {
                    let part = simd.ssse3._mm_shuffle_epi8(cast(blocks[block]), cast(indices));
                    union = simd.sse2._mm_or_si128(union, part);
                }
                *target = cast(union);
            }
            return;
        }
        let _ = (simd, &self.steps);
        image.iter_mut().zip(&self.sources).for_each(|(entry, &j)| *entry = row[j]);
    }
}
