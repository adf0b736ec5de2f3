//! The candidates as a hash set. A point that is one candidate plus another is reducible, and looking up
//! a difference costs a few nanoseconds, whatever the number of facets.
//!
//! The hash is linear, so that of a difference is a difference of hashes. A Bloom filter answers nearly all
//! look-ups, and each hit is compared in full.

use super::pool::lowest_places;
use crate::arith::{Int, Integer, Matrix, Rows};
use crate::control::{Context, Result};
use crate::index::Bloom;
use hashbrown::HashTable;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// Only so many of the lowest candidates are stored, so that the filter stays in the second-level cache.
const MOST_STORED: usize = 1 << 18;
/// Candidates in one item of parallel work.
const BATCH: usize = 512;
/// So many terms that lately gave a sum are tried first.
const RECENT: usize = 8;

/// All entries must fit 56 bits.
pub(super) struct Known<'a> {
    candidates: &'a Matrix,
    keys: Vec<i64>,
    /// Those of the stored candidates.
    places: HashTable<u32>,
    filter: Bloom,
}

#[inline(always)]
fn small<T: Int>(entry: &T) -> i64 {
    entry.to_i64().unwrap_or_default()
}

/// The low bits of a linear hash are poor, and the table needs them.
#[inline(always)]
fn spread(hash: u64) -> u64 {
    hash ^ hash >> 32
}

impl<'a> Known<'a> {
    /// The candidates are sorted, and begin with their degree. Unless it `is_used`, the set stays empty.
    pub fn new(ctx: &Context, candidates: &'a Matrix, is_used: bool) -> Result<Self> {
        let (count, mut rng) = (
            if is_used { candidates.len().min(MOST_STORED) } else { 0 },
            fastrand::Rng::with_seed(0),
        );
        ctx.afford(16 * count)?;
        let mut known = Known {
            candidates,
            keys: (0..candidates.width()).map(|_| rng.i64(..)).collect(),
            places: HashTable::with_capacity(count),
            filter: Bloom::new(ctx, count)?,
        };
        for place in 0..count {
            ctx.tick(8 + candidates.width() / 2)?;
            let hash = with_rows!(&candidates.0, rows => known.hash(&rows[place]));
            known.filter.insert(hash);
            known
                .places
                .insert_unique(spread(hash), place as u32, |_| unreachable!("there is room"));
        }
        Ok(known)
    }

    #[inline(always)]
    fn hash<T: Int>(&self, point: &[T]) -> u64 {
        let add = |sum: i64, (key, x): (&i64, &T)| sum.wrapping_add(key.wrapping_mul(small(x)));
        self.keys.iter().zip(point).fold(0, add) as u64
    }

    /// Whether a stored candidate has this hash and these entries.
    #[inline(never)]
    fn holds(&self, hash: u64, point: impl Iterator<Item = i64> + Clone) -> bool {
        let is_same = |&place: &u32| {
            with_rows!(&self.candidates.0, rows => {
                rows[place as usize].iter().map(small).eq(point.clone())
            })
        };
        self.places.find(spread(hash), is_same).is_some()
    }

    #[inline(always)]
    pub fn contains(&self, point: &[i64]) -> bool {
        let hash = self.hash(point);
        self.filter.may_hold(hash) && self.holds(hash, point.iter().copied())
    }

    /// The places of the candidates that are no stored one plus one of the `count` lowest, in order.
    pub fn without_sums(&self, ctx: &Context, count: usize) -> Result<Vec<usize>> {
        ctx.afford(2 * self.candidates.len() * size_of::<usize>())?;
        if self.places.is_empty() {
            return Ok((0..self.candidates.len()).collect());
        }
        let terms = lowest_places(ctx, self.candidates, count)?;
        let hashes: Vec<u64> = with_rows!(&self.candidates.0, rows => terms.iter().map(|&i| self.hash(&rows[i])).collect());
        let (length, degree) = (self.candidates.len(), |i| self.candidates.entry(i, 0));
        let parts = ctx.parallel(length.div_ceil(BATCH), Vec::new, |ctx, kept, number| {
            let places = number * BATCH..length.min((number + 1) * BATCH);
            // Of two terms, one has at most half the degree.
            let highest = degree(places.end - 1);
            let useful = terms.partition_point(|&term| degree(term) * Integer::from(2) <= highest);
            ctx.reserve(kept, BATCH)?;
            with_rows!(&self.candidates.0, rows => {
                self.sift(ctx, rows, places, (&terms[..useful], &hashes[..useful]), kept)
            })
        })?;
        let mut kept = parts.concat();
        kept.sort();
        Ok(kept)
    }

    fn sift<T: Int>(
        &self,
        ctx: &Context,
        rows: &Rows<T>,
        places: std::ops::Range<usize>,
        (terms, hashes): (&[usize], &[u64]),
        kept: &mut Vec<usize>,
    ) -> Result<()> {
        let (mut recent, mut hits) = ([0; RECENT], 0usize);
        for place in places {
            let (point, hash) = (&rows[place], self.hash(&rows[place]));
            let is_term = |k: usize, own: u64| {
                let hash = hash.wrapping_sub(own);
                self.filter.may_hold(hash)
                    && self.holds(
                        hash,
                        point.iter().zip(&rows[terms[k]]).map(|(x, y)| small(x) - small(y)),
                    )
            };
            ctx.tick(16 + point.len())?;
            if recent.iter().take(hits).any(|&k| is_term(k, hashes[k])) {
                continue;
            }
            // The filter is asked for many terms at once, so that its cache misses overlap.
            let term = hashes.chunks(32).enumerate().find_map(|(number, group)| {
                let ask = |bits: u32, own: &u64| {
                    bits << 1 | u32::from(self.filter.may_hold(hash.wrapping_sub(*own)))
                };
                let mut bits = group.iter().rfold(0, ask);
                while bits != 0 {
                    let k = 32 * number + bits.trailing_zeros() as usize;
                    if is_term(k, hashes[k]) {
                        return Some(k);
                    }
                    bits &= bits - 1;
                }
                None
            });
            ctx.tick(term.unwrap_or(hashes.len()))?;
            match term {
                Some(term) => (recent[hits % RECENT], hits) = (term, hits + 1),
                None => kept.push(place),
            }
        }
        Ok(())
    }
}
