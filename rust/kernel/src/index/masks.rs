//! Operations on whole registers, most of them comparisons that give one bit a lane. The compiler
//! finds these instructions for no portable form of the loops.

use super::{Chunk, Simd};
#[cfg(target_arch = "x86_64")]
use pulp::{Arch, cast};

#[cfg(target_arch = "x86_64")]
type Halves = [std::arch::x86_64::__m256i; 2];

impl Simd {
    /// [`run`](Self::run), with an instruction set that is a constant in each copy of `work`. The
    /// methods below then choose their instructions at compile time.
    #[inline(always)]
    pub fn specialize<R>(self, work: impl FnOnce(Simd) -> R) -> R {
        #[cfg(target_arch = "x86_64")]
        match self.0 {
            Arch::V4(simd) => simd.vectorize(
                #[inline(always)]
                || work(Simd(Arch::V4(simd))),
            ),
            Arch::V3(simd) => simd.vectorize(
                #[inline(always)]
                || work(Simd(Arch::V3(simd))),
            ),
            _ => work(Simd(Arch::Scalar)),
        }
        #[cfg(not(target_arch = "x86_64"))]
        self.run(
            #[inline(always)]
            || work(self),
        )
    }

    /// `sum + factor · block`, modulo 2³².
    #[inline(always)]
    pub fn add_product(self, mut sum: [i32; 16], factor: i32, block: [i32; 16]) -> [i32; 16] {
        #[cfg(target_arch = "x86_64")]
        if let Arch::V4(simd) = self.0 {
            let simd = simd.avx512f;
            let product = simd._mm512_mullo_epi32(simd._mm512_set1_epi32(factor), cast(block));
            return cast(simd._mm512_add_epi32(cast(sum), product));
        } else if let Arch::V3(simd) = self.0 {
            let (avx2, factor) = (simd.avx2, simd.avx._mm256_set1_epi32(factor));
            let ([a, b], [x, y]): (Halves, Halves) = (cast(sum), cast(block));
            let (x, y) = (avx2._mm256_mullo_epi32(factor, x), avx2._mm256_mullo_epi32(factor, y));
            return cast([avx2._mm256_add_epi32(a, x), avx2._mm256_add_epi32(b, y)]);
        }
        // Hidden from the optimizer, which would otherwise vectorize the caller's loop instead of this one.
        let factor = std::hint::black_box(factor);
        for k in 0..16 {
            sum[k] = sum[k].wrapping_add(factor.wrapping_mul(block[k]));
        }
        sum
    }

    /// [`add_product`](Self::add_product) for two factors and two blocks, each pair of 16-bit entries in the
    /// halves of one word.
    #[inline(always)]
    pub fn add_two_products(self, sum: [i32; 16], factors: i32, blocks: [i32; 16]) -> [i32; 16] {
        #[cfg(target_arch = "x86_64")]
        match self.0 {
            Arch::V4(simd) => {
                let factors = simd.avx512f._mm512_set1_epi32(factors);
                let products = simd.avx512bw._mm512_madd_epi16(factors, cast(blocks));
                return cast(simd.avx512f._mm512_add_epi32(cast(sum), products));
            }
            Arch::V3(simd) => {
                let (avx2, factors) = (simd.avx2, simd.avx._mm256_set1_epi32(factors));
                let ([a, b], [x, y]): (Halves, Halves) = (cast(sum), cast(blocks));
                let (x, y) =
                    (avx2._mm256_madd_epi16(factors, x), avx2._mm256_madd_epi16(factors, y));
                return cast([avx2._mm256_add_epi32(a, x), avx2._mm256_add_epi32(b, y)]);
            }
            _ => {}
        }
        let sum = self.add_product(sum, (factors as i16).into(), blocks.map(|x| (x as i16).into()));
        self.add_product(sum, factors >> 16, blocks.map(|x| x >> 16))
    }

    /// Bit k says whether `a[k] > b[k]`.
    #[inline(always)]
    pub fn greater(self, a: &[i32; 16], b: &[i32; 16]) -> u16 {
        #[cfg(target_arch = "x86_64")]
        match self.0 {
            Arch::V4(simd) => return simd.avx512f._mm512_cmpgt_epi32_mask(cast(*a), cast(*b)),
            Arch::V3(simd) => {
                let (a, b): ([[i32; 8]; 2], [[i32; 8]; 2]) = (cast(*a), cast(*b));
                let low = simd.avx2._mm256_cmpgt_epi32(cast(a[0]), cast(b[0]));
                let high = simd.avx2._mm256_cmpgt_epi32(cast(a[1]), cast(b[1]));
                let low = simd.avx._mm256_movemask_ps(cast(low));
                return (low | simd.avx._mm256_movemask_ps(cast(high)) << 8) as u16;
            }
            _ => {}
        }
        (0..16).fold(0, |mask, k| mask | u16::from(a[k] > b[k]) << k)
    }

    /// Bit k says whether `a[k] > b[k]`.
    #[inline(always)]
    pub fn greater_bytes(self, a: &[u8; 64], b: &[u8; 64]) -> u64 {
        let mut excess = *a;
        for k in 0..64 {
            excess[k] = excess[k].saturating_sub(b[k]);
        }
        self.at_least(&excess, 1)
    }

    #[inline(always)]
    pub fn has_zero(self, words: &[u64; 16]) -> bool {
        #[cfg(target_arch = "x86_64")]
        if let Arch::V4(simd) = self.0 {
            let [low, high]: [[u64; 8]; 2] = cast(*words);
            let least = simd.avx512f._mm512_min_epu64(cast(low), cast(high));
            return simd.avx512f._mm512_testn_epi64_mask(least, least) != 0;
        } else if let Arch::V3(simd) = self.0 {
            let (avx2, zero) = (simd.avx2, simd.avx._mm256_setzero_si256());
            let quarters: [[u64; 4]; 4] = cast(*words);
            let mut any = zero;
            for quarter in quarters {
                any = avx2._mm256_or_si256(any, avx2._mm256_cmpeq_epi64(cast(quarter), zero));
            }
            return avx2._mm256_movemask_epi8(any) != 0;
        }
        words.iter().fold(false, |any, &word| any | (word == 0))
    }

    /// [`Chunk::is_empty`] for a set that is in a register.
    #[inline(always)]
    pub fn is_empty(self, rows: Chunk) -> bool {
        #[cfg(target_arch = "x86_64")]
        if let Arch::V4(simd) = self.0 {
            return simd.avx512f._mm512_test_epi64_mask(cast(rows.0), cast(rows.0)) == 0;
        } else if let Arch::V3(simd) = self.0 {
            let [low, high]: [[u64; 4]; 2] = cast(rows.0);
            return self.are_zero(cast(simd.avx2._mm256_or_si256(cast(low), cast(high))));
        }
        rows.opaque().is_empty()
    }

    #[inline(always)]
    pub fn are_zero(self, words: [u64; 4]) -> bool {
        #[cfg(target_arch = "x86_64")]
        match self.0 {
            Arch::V4(simd) => return simd.avx._mm256_testz_si256(cast(words), cast(words)) != 0,
            Arch::V3(simd) => return simd.avx._mm256_testz_si256(cast(words), cast(words)) != 0,
            _ => {}
        }
        std::hint::black_box(words) == [0; 4]
    }

    /// These words as bytes. One that does not fit gives any byte.
    #[inline(always)]
    pub fn low_bytes(self, words: [u32; 64]) -> [u8; 64] {
        #[cfg(target_arch = "x86_64")]
        if let Arch::V3(simd) = self.0 {
            let (avx2, halves): (_, [[[u32; 8]; 4]; 2]) = (simd.avx2, cast(words));
            let mut bytes = [[0u8; 32]; 2];
            for (bytes, [a, b, c, d]) in bytes.iter_mut().zip(halves) {
                let low = avx2._mm256_packus_epi32(cast(a), cast(b));
                let high = avx2._mm256_packus_epi32(cast(c), cast(d));
                // Packing works within each half of a register.
                let order = cast([0u32, 4, 1, 5, 2, 6, 3, 7]);
                *bytes = cast(
                    avx2._mm256_permutevar8x32_epi32(avx2._mm256_packus_epi16(low, high), order),
                );
            }
            return cast(bytes);
        }
        std::array::from_fn(|k| words[k] as u8)
    }

    /// Bit k says whether `bytes[k] ≥ bound`.
    #[inline(always)]
    pub fn at_least(self, bytes: &[u8; 64], bound: u8) -> u64 {
        #[cfg(target_arch = "x86_64")]
        match self.0 {
            Arch::V4(simd) => {
                return simd.avx512bw._mm512_cmpge_epu8_mask(cast(*bytes), cast([bound; 64]));
            }
            Arch::V3(simd) => {
                let mut mask = 0;
                for (k, &half) in bytes.as_chunks::<32>().0.iter().enumerate() {
                    let larger = simd.avx2._mm256_max_epu8(cast(half), cast([bound; 32]));
                    let same = simd.avx2._mm256_cmpeq_epi8(larger, cast(half));
                    mask |= u64::from(simd.avx2._mm256_movemask_epi8(same) as u32) << (32 * k);
                }
                return mask;
            }
            _ => {}
        }
        // One product gathers the lowest bits of eight bytes.
        let flags = bytes.map(|byte| u8::from(byte >= bound));
        let gather =
            |word: &[u8; 8]| u64::from_le_bytes(*word).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        flags.as_chunks::<8>().0.iter().rfold(0, |mask, word| mask << 8 | gather(word))
    }
}
