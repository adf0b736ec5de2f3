//! The positions of the positive entries of a row, as bits.

use crate::arith::Int;
use crate::arith::block::BLOCK;

/// The positions of the bits of one word of a set.
#[inline(always)]
pub(crate) fn ones(word: usize, mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (bits != 0).then(|| word << 6 | bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        bit
    })
}

/// A variable in a *signature*, the set of the variables of a monomial modulo 64. A divisor has a subset.
#[inline(always)]
pub(crate) fn signature_bit(variable: usize) -> u64 {
    1 << (variable % 64)
}

#[inline(always)]
pub(super) fn write_support<T: Int>(support: &mut [u64], u: &[T]) {
    write_bits(support, u, |entry| *entry > T::ZERO);
}

#[inline(always)]
fn write_bits<T>(support: &mut [u64], u: &[T], holds: impl Fn(&T) -> bool) {
    for (word, entries) in support.iter_mut().zip(u.chunks(64)) {
        let (blocks, rest) = entries.as_chunks::<BLOCK>();
        let mut bits = 0;
        for (i, entry) in rest.iter().enumerate() {
            bits |= u64::from(holds(entry)) << i;
        }
        for block in blocks.iter().rev() {
            let mut part = 0u16;
            for (i, entry) in block.iter().enumerate() {
                part |= u16::from(holds(entry)) << i;
            }
            bits = bits << BLOCK | u64::from(part);
        }
        *word = bits;
    }
}

#[inline(always)]
fn for_each_where<T>(row: &[T], holds: impl Fn(&T) -> bool, mut visit: impl FnMut(usize)) {
    for (word, entries) in row.chunks(64).enumerate() {
        let mut bits = [0];
        write_bits(&mut bits, entries, &holds);
        ones(word, bits[0]).for_each(&mut visit);
    }
}

#[inline(always)]
pub(crate) fn for_each_positive<T: Int>(row: &[T], visit: impl FnMut(usize)) {
    for_each_where(row, |entry| *entry > T::ZERO, visit);
}

#[inline(always)]
pub(crate) fn for_each_non_zero<T: Int>(row: &[T], visit: impl FnMut(usize)) {
    for_each_where(row, |entry| *entry != T::ZERO, visit);
}
