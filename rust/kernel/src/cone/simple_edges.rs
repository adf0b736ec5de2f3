//! The edges between simple rays, by hashing.
//!
//! Two simple rays span an edge exactly if each support has one element that the other lacks. So each
//! ray has one *key* for each inequality that it meets with equality: a hash of its support with that
//! element added. The ends of an edge share a key. Most keys have no match on the other side, and Bloom
//! filters keep those out of the table.

use super::adjacency::Supports;
use crate::control::{Context, Result};
use crate::index::{Bloom, ones};
use hashbrown::HashTable;

/// The rays in an item of parallel work. Not tuned.
const RAYS_PER_ITEM: usize = 512;

struct Keys<'a> {
    supports: &'a Supports,
    /// The inequalities that matter, as bits, and a random word for each.
    strict: &'a [u64],
    words: Vec<u64>,
}

impl Keys<'_> {
    /// Gives `visit` each inequality outside the support of a ray, and its key.
    #[inline(always)]
    fn for_each(&self, ray: usize, mut visit: impl FnMut(usize, u64)) {
        let zeros = |k: usize| ones(k, self.strict[k] & !self.supports.of(ray)[k]);
        let mut own = 0;
        for k in 0..self.strict.len() {
            zeros(k).for_each(|i| own ^= self.words[i]);
        }
        for k in 0..self.strict.len() {
            zeros(k).for_each(|i| visit(i, own ^ self.words[i]));
        }
    }

    /// Whether the inequality `i` is all that the support of `other` adds to that of `ray`.
    fn adds_only(&self, ray: usize, other: usize, i: usize) -> bool {
        let mut words = self.supports.of(other).iter().zip(self.supports.of(ray)).enumerate();
        words.all(|(k, (a, b))| a & !b == u64::from(k == i / 64) << (i % 64))
    }
}

/// Adds the edges from one of the `few` to one of the `many`. All these rays are simple, and their supports
/// lack `zeros` elements of the set `strict`.
pub(super) fn add_simple_edges(
    ctx: &Context,
    supports: &Supports,
    (strict, zeros): (&[u64], usize),
    [few, many]: [&[usize]; 2],
    edges: &mut Vec<(usize, usize)>,
) -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(0);
    let keys =
        Keys { supports, strict, words: (0..64 * strict.len()).map(|_| rng.u64(..)).collect() };
    let mut filter = Bloom::new(ctx, few.len() * zeros)?;
    for &ray in few {
        ctx.tick(8 + 2 * zeros)?;
        keys.for_each(ray, |_, key| filter.insert(key));
    }
    let hits = ctx.map_parts(many.chunks(RAYS_PER_ITEM), |ctx, many| {
        let (mut hits, mut own) = (Vec::new(), vec![(0, 0); zeros]);
        for &ray in many {
            ctx.tick(8 + 2 * zeros)?;
            let mut count = 0;
            keys.for_each(ray, |_, key| {
                own[count] = (key, ray);
                count += usize::from(filter.may_hold(key));
            });
            ctx.reserve(&mut hits, count)?;
            hits.extend_from_slice(&own[..count]);
        }
        Ok(hits)
    })?;
    let count = hits.iter().map(Vec::len).sum();
    ctx.afford(12 * count)?;
    let (mut filter, mut table) = (Bloom::new(ctx, count)?, HashTable::<u32>::with_capacity(count));
    for part in hits {
        ctx.tick(8 * part.len())?;
        for (key, ray) in part {
            filter.insert(key);
            table.insert_unique(key, ray as u32, |_| unreachable!("there is room"));
        }
    }
    let parts = ctx.map_parts(few.chunks(RAYS_PER_ITEM), |ctx, few| {
        let mut edges = Vec::new();
        for &ray in few {
            ctx.tick(8 + 4 * zeros)?;
            ctx.reserve(&mut edges, zeros)?;
            keys.for_each(ray, |i, key| {
                if filter.may_hold(key) {
                    let other = table.find(key, |&other| keys.adds_only(ray, other as usize, i));
                    edges.extend(other.map(|&other| (ray, other as usize)));
                }
            });
        }
        Ok(edges)
    })?;
    ctx.reserve(edges, parts.iter().map(Vec::len).sum())?;
    parts.iter().for_each(|part| edges.extend_from_slice(part));
    Ok(())
}
