//! A Bloom filter with two bits of one word for each hash, so that a look-up reads memory once.

use crate::control::{Context, Result};

/// With so many hashes in a word, at most one look-up in fifty is a false hit.
const HASHES_PER_WORD: usize = 4;

pub(crate) struct Bloom {
    words: Vec<u64>,
    /// A hash shifted by this is the number of its word.
    shift: u32,
}

/// Only the high bits of a hash are used, since the low bits of a linear one are poor.
#[inline(always)]
fn bits_of(hash: u64) -> u64 {
    1u64.wrapping_shl((hash >> 26) as u32) | 1u64.wrapping_shl((hash >> 32) as u32)
}

impl Bloom {
    /// An empty filter for about so many hashes.
    pub fn new(ctx: &Context, count: usize) -> Result<Bloom> {
        let length = (count / HASHES_PER_WORD).next_power_of_two().max(2);
        Ok(Bloom { words: ctx.filled(0, length)?, shift: u64::BITS - length.ilog2() })
    }

    #[inline(always)]
    pub fn insert(&mut self, hash: u64) {
        self.words[hash.wrapping_shr(self.shift) as usize] |= bits_of(hash);
    }

    #[inline(always)]
    pub fn may_hold(&self, hash: u64) -> bool {
        bits_of(hash) & !self.words[hash.wrapping_shr(self.shift) as usize] == 0
    }
}
