//! Listing orbits of vectors.

use crate::arith::Rows;
use crate::control::{Context, Overflow, Result};
use crate::index::{RowSet, Shuffle, Simd};
use std::ops::Range;

/// A sum of three entries fits 8 bits, and an index is exact.
const LARGEST_ENTRY: u8 = 31;

/// Distinct vectors, in which each orbit is a range.
pub(crate) struct Orbits {
    set: RowSet<i8>,
    pub ranges: Vec<Range<usize>>,
}

impl Orbits {
    pub(super) fn new(width: usize) -> Orbits {
        Orbits { set: RowSet::new(width), ranges: Vec::new() }
    }

    #[inline(always)]
    pub fn rows(&self) -> &Rows<i8> {
        self.set.rows()
    }

    #[inline(always)]
    pub(super) fn contains(&self, row: &[i8]) -> bool {
        self.set.position(row).is_some()
    }

    /// Adds the orbit of a new vector, which comes first in it. Fails with an overflow if an entry is large.
    ///
    /// Each image goes through `normalize`, so that one vector can stand for both signs. `visit` hears of each
    /// vector, generator and image, by their numbers within the orbit, and of what `normalize` returned.
    pub(super) fn add<S>(
        &mut self,
        ctx: &Context,
        (generators, normalize): (&[Shuffle], impl Fn(&mut [i8]) -> S),
        row: &[i8],
        mut visit: impl FnMut(usize, usize, usize, S),
    ) -> Result<Range<usize>> {
        if row.iter().any(|entry| entry.unsigned_abs() > LARGEST_ENTRY) {
            return Err(Overflow.into());
        }
        let (start, is_new) = self.set.insert(ctx, row)?;
        assert!(is_new, "an orbit came twice");
        // All images are written before any is read, which spares the processor a wait for each.
        let (mut next, mut images) = (start, vec![0; generators.len() * row.len()]);
        Simd::new(ctx).specialize(
            #[inline(always)]
            |simd| -> Result<()> {
                while next < self.set.len() {
                    for (image, generator) in images.chunks_exact_mut(row.len()).zip(generators) {
                        generator.apply(simd, &self.set.rows()[next], image);
                    }
                    for (k, image) in images.chunks_exact_mut(row.len()).enumerate() {
                        let sign = normalize(image);
                        visit(next - start, k, self.set.insert(ctx, image)?.0 - start, sign);
                    }
                    next += 1;
                }
                Ok(())
            },
        )?;
        ctx.reserve(&mut self.ranges, 1)?;
        self.ranges.push(start..next);
        Ok(start..next)
    }
}

/// The position of the first entry that is not zero, in a padded row.
#[inline(always)]
pub(super) fn leading_position(row: &[i8]) -> usize {
    let words =
        row.as_chunks::<8>().0.iter().map(|bytes| u64::from_le_bytes(bytes.map(|x| x as u8)));
    let first = words.enumerate().find(|(_, word)| *word != 0);
    first.map_or(0, |(number, word)| 8 * number + word.trailing_zeros() as usize / 8)
}

/// A partition of the numbers from 0 on, by union and find. A class is named by its least member.
#[derive(Default)]
pub(super) struct Classes(Vec<usize>);

impl Classes {
    pub fn new(count: usize) -> Classes {
        Classes((0..count).collect())
    }

    fn least(&mut self, mut member: usize) -> usize {
        self.0.extend(self.0.len()..=member);
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    /// Returns whether they were apart.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.least(a), self.least(b));
        self.0[a.max(b)] = a.min(b);
        a != b
    }

    /// Joins each number with its image, and returns whether any were apart.
    pub fn join_all(&mut self, images: &[usize]) -> bool {
        images.iter().enumerate().filter(|&(a, &b)| self.join(a, b)).count() > 0
    }

    /// The least member of each class of the numbers below `count`.
    pub fn representatives(&self, count: usize) -> impl Iterator<Item = usize> {
        (0..count).filter(|&member| self.0.get(member).is_none_or(|&parent| parent == member))
    }
}
