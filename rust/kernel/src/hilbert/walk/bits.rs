//! Sets of small integers as words of bits.

#[inline(always)]
pub(super) fn contains(set: &[u64], element: usize) -> bool {
    set.get(element / 64).is_some_and(|word| word >> (element % 64) & 1 == 1)
}

/// Adds `element + shift` to `target` for each element of `source`; each must fit.
#[inline(always)]
pub(super) fn insert_raised(target: &mut [u64], source: impl Iterator<Item = u64>, shift: usize) {
    let (mut target, bits) = (target[shift / 64..].iter_mut(), shift % 64);
    let mut carry = 0;
    for (word, target) in source.zip(&mut target) {
        *target |= word << bits | carry;
        carry = word >> 1 >> (63 - bits);
    }
    if let Some(last) = target.next() {
        *last |= carry;
    }
}

/// Adds `element - shift` to `target` for each element of `source` that is at least `shift`.
#[inline(always)]
pub(super) fn insert_lowered(target: &mut [u64], source: impl Iterator<Item = u64>, shift: usize) {
    let (mut source, bits) = (source.skip(shift / 64), shift % 64);
    let mut word = source.next().unwrap_or(0);
    for target in target {
        let next = source.next().unwrap_or(0);
        *target |= word >> bits | next << 1 << (63 - bits);
        word = next;
    }
}
