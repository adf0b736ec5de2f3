//! Sets of 512 rows as bits, and the choice of the instructions that work on them.

use crate::control::Context;
use std::array::from_fn;

/// The best instruction set of this CPU: AVX-512, AVX2, NEON, or the portable baseline.
#[derive(Clone, Copy)]
pub(crate) struct Simd(pub(super) pulp::Arch);

impl Simd {
    pub fn new(ctx: &Context) -> Simd {
        Simd(if ctx.tuning().portable { pulp::Arch::Scalar } else { pulp::Arch::new() })
    }

    /// For code that names its own instructions.
    pub fn arch(self) -> pulp::Arch {
        self.0
    }

    /// Runs a copy of `work` compiled for this instruction set. Only inlined code takes part, so
    /// mark the closure and what it calls `#[inline(always)]`.
    #[inline(always)]
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        self.0.dispatch(work)
    }
}

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(crate) struct Chunk(pub(super) [u64; 8]);

impl Chunk {
    pub const ROWS: usize = 512;
    pub const WORD: usize = 64;
    pub const EMPTY: Chunk = Chunk([0; 8]);
    pub const FULL: Chunk = Chunk([!0; 8]);

    /// The first `count` rows, or all.
    #[inline(always)]
    pub fn prefix(count: usize) -> Chunk {
        static PREFIXES: [Chunk; Chunk::ROWS + 1] = {
            let (mut prefixes, mut row) = ([Chunk::EMPTY; Chunk::ROWS + 1], 0);
            while row < Chunk::ROWS {
                prefixes[row + 1] = prefixes[row];
                prefixes[row + 1].0[row / 64] |= 1 << (row % 64);
                row += 1;
            }
            prefixes
        };
        PREFIXES[count.min(Chunk::ROWS)]
    }

    #[inline(always)]
    pub fn and(&self, other: &Chunk) -> Chunk {
        Chunk(from_fn(|i| self.0[i] & other.0[i]))
    }

    #[inline(always)]
    pub fn or(&self, other: &Chunk) -> Chunk {
        Chunk(from_fn(|i| self.0[i] | other.0[i]))
    }

    #[inline(always)]
    pub fn without(&self, other: &Chunk) -> Chunk {
        Chunk(from_fn(|i| self.0[i] & !other.0[i]))
    }

    /// The same set, passed through memory. Without that the compiler splits the operations before
    /// it into pieces of a word or two, to suit the test after it.
    #[inline(always)]
    pub fn opaque(self) -> Chunk {
        std::hint::black_box(self)
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    #[inline(always)]
    pub fn insert_if(&mut self, row: usize, condition: bool) {
        *self.word_of(row) |= u64::from(condition) << (row % Chunk::WORD);
    }

    #[inline(always)]
    pub fn word_of(&mut self, row: usize) -> &mut u64 {
        &mut self.0[row / Chunk::WORD % 8]
    }

    #[inline(always)]
    pub fn for_each(self, mut visit: impl FnMut(usize)) {
        for (i, mut word) in self.0.into_iter().enumerate() {
            while word != 0 {
                visit(64 * i + word.trailing_zeros() as usize);
                word &= word - 1;
            }
        }
    }

    /// Removes and returns the first row.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<usize> {
        if self.is_empty() {
            return None;
        }
        let occupied = (0..8).fold(0u8, |bits, i| bits | u8::from(self.0[i] != 0) << i);
        let i = occupied.trailing_zeros() as usize;
        let word = self.0.get_mut(i)?;
        let bit = word.trailing_zeros() as usize;
        *word &= word.wrapping_sub(1);
        Some(64 * i + bit)
    }
}
