//! The combinatorial step of the double description method: which extreme rays span an edge.

use super::neighbours::{Buffers, Slices};
use super::simple_edges::add_simple_edges;
use crate::arith::sort_by_words;
use crate::control::{Context, Result};
use crate::index::Simd;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The rays in one item of parallel work.
const BATCH: usize = 16;
/// With fewer searches for neighbours, neither bit slices nor a hash table repay their making.
const FEW_SEARCHES: usize = 12;
/// Among so few rays, every pair is tested.
const FEW_RAYS: usize = 192;
/// With so many searches, among the square of that many rays, sorting them by their supports pays.
const SORTED_FROM: usize = 96;

/// For each extreme ray of a cone, the set of inequalities that it satisfies strictly.
#[derive(Clone, Debug)]
pub(crate) struct Supports {
    pub(super) words: usize,
    pub(super) bits: Vec<u64>,
}

impl Supports {
    /// No rays yet; inequalities are numbered below `inequalities`.
    pub(crate) fn new(inequalities: usize) -> Self {
        Self { words: inequalities.div_ceil(64).max(1), bits: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.bits.len() / self.words
    }

    #[inline(always)]
    pub(super) fn of(&self, ray: usize) -> &[u64] {
        &self.bits[ray * self.words..][..self.words]
    }

    /// Adds a ray that is strict on the given inequalities only.
    pub(crate) fn push(&mut self, strict: impl IntoIterator<Item = usize>) {
        let ray = self.len();
        self.bits.resize(self.bits.len() + self.words, 0);
        for inequality in strict {
            self.insert(ray, inequality);
        }
    }

    /// Adds a positive combination of two rays of `from`; a ray paired with itself is copied.
    /// `from` may have room for fewer inequalities.
    pub(crate) fn push_union(&mut self, from: &Self, first: usize, second: usize) {
        let union = from.of(first).iter().zip(from.of(second));
        self.bits.extend(union.map(|(a, b)| a | b));
        self.bits.resize(self.bits.len() + self.words - from.words, 0);
    }

    pub(crate) fn insert(&mut self, ray: usize, inequality: usize) {
        self.bits[ray * self.words + inequality / 64] |= 1 << (inequality % 64);
    }

    /// The pairs (p, n) from `positive` × `negative` that span an edge, in any order, or `None` once
    /// there are more than `limit`.
    ///
    /// Two rays span an edge exactly when no third ray's support lies in the union of theirs
    /// [FP96]. That union has at most `largest` elements: the number of inequalities
    /// so far, less the cone's dimension modulo its lines, plus 2.
    pub(crate) fn edges(
        &self,
        ctx: &Context,
        positive: &[usize],
        negative: &[usize],
        largest: usize,
        limit: usize,
    ) -> Result<Option<Vec<(usize, usize)>>> {
        let swapped = negative.len() < positive.len();
        let (few, many) = if swapped { (negative, positive) } else { (positive, negative) };
        if few.is_empty() {
            return Ok(Some(Vec::new()));
        }
        if self.bits.len() <= FEW_RAYS
            && self.words == 1
            && !(ctx.tuning().eager_threads && few.len() % 4 != 0)
        {
            let edges = self.edges_among_few(ctx, positive, negative, largest)?;
            return Ok((edges.len() <= limit).then_some(edges));
        }
        let near = Simd::new(ctx).run(
            #[inline(always)]
            || Near::new(ctx, self, few, many, largest),
        )?;
        let mut edges = near.edges(ctx, limit)?;
        for (ray, other) in &mut edges {
            let pair = (near.rays[*ray], near.rays[*other]);
            (*ray, *other) = if swapped { (pair.1, pair.0) } else { pair };
        }
        Ok((edges.len() <= limit).then_some(edges))
    }

    /// By the definition, for supports of one word.
    fn edges_among_few(
        &self,
        ctx: &Context,
        positive: &[usize],
        negative: &[usize],
        largest: usize,
    ) -> Result<Vec<(usize, usize)>> {
        let mut edges = Vec::with_capacity(4 * self.bits.len());
        Simd::new(ctx).run(
            #[inline(always)]
            || {
                let mut tested = 0;
                for &p in positive {
                    for &n in negative {
                        let union = self.bits[p] | self.bits[n];
                        if union.count_ones() as usize <= largest {
                            let count = |sum: u64, set: &u64| {
                                sum.wrapping_add(u64::from(set & !union == 0))
                            };
                            edges.extend((self.bits.iter().fold(0, count) == 2).then_some((p, n)));
                            tested += 1;
                        }
                    }
                }
                ctx.tick(32 + positive.len() * negative.len() + tested * (4 + self.bits.len() / 8))
            },
        )?;
        Ok(edges)
    }
}

#[inline(always)]
fn size(words: impl Iterator<Item = u64>) -> usize {
    words.fold(0, |sum, word| sum.wrapping_add(word.count_ones() as usize))
}

/// The rays of the smaller side, and after them those that may span an edge with one of these: first
/// the rays of the other side, and then the rest.
struct Near {
    rays: Vec<usize>,
    supports: Supports,
    /// Where the two sides end.
    ends: [usize; 2],
    largest: usize,
}

impl Near {
    #[inline(always)]
    fn new(
        ctx: &Context,
        all: &Supports,
        few: &[usize],
        many: &[usize],
        largest: usize,
    ) -> Result<Near> {
        ctx.tick(64 + all.len() * (2 + all.words))?;
        let mut common = all.of(few[0]).to_vec();
        for &ray in few {
            common.iter_mut().zip(all.of(ray)).for_each(|(word, own)| *word &= own);
        }
        let (mut is_listed, mut rays) = (ctx.filled(false, all.len())?, Vec::new());
        few.iter().chain(many).for_each(|&ray| is_listed[ray] = true);
        let is_near =
            |ray: &usize| size(all.of(*ray).iter().zip(&common).map(|(a, b)| a | b)) <= largest;
        ctx.reserve(&mut rays, all.len())?;
        rays.extend_from_slice(few);
        rays.extend(many.iter().copied().filter(is_near));
        let ends = [few.len(), rays.len()];
        rays.extend((0..all.len()).filter(|&ray| !is_listed[ray]).filter(is_near));
        let is_searched = |ray: &&usize| size(all.of(**ray).iter().copied()) + 1 < largest;
        let least = if ctx.tuning().eager_threads { 1 } else { SORTED_FROM };
        if rays.len() >= least * least && few.iter().filter(is_searched).count() >= least {
            for part in [0..ends[0], ends[0]..ends[1], ends[1]..rays.len()] {
                sort_by_words(ctx, &mut rays[part], |ray| all.of(ray)[0])?;
            }
        }
        let mut supports = Supports { words: all.words, bits: Vec::new() };
        ctx.reserve(&mut supports.bits, rays.len() * all.words)?;
        rays.iter().for_each(|&ray| all.of(ray).iter().for_each(|&word| supports.bits.push(word)));
        Ok(Near { rays, supports, ends, largest })
    }

    /// A ray is *simple* if it meets no more inequalities with equality than a ray must.
    fn is_simple(&self, ray: usize) -> bool {
        size(self.supports.of(ray).iter().copied()) + 1 == self.largest
    }

    /// The edges between the two sides, or more than `limit` of them.
    fn edges(&self, ctx: &Context, limit: usize) -> Result<Vec<(usize, usize)>> {
        let [few, both] = self.ends;
        if few >= FEW_SEARCHES || (ctx.tuning().eager_threads && few % 2 == 1) {
            let (simple, others): (Vec<_>, Vec<_>) =
                (0..both).partition(|&ray| self.is_simple(ray));
            let strict = self.strict();
            let zeros = (size(strict.iter().copied()) + 1).saturating_sub(self.largest);
            // A look-up costs about as much as a search among 32 rays.
            let look_ups = simple.len() * zeros;
            if others.len() * self.rays.len() + 32 * look_ups < few * self.rays.len()
                || ctx.tuning().eager_threads
            {
                let mut edges = self.searched_edges(ctx, &others, limit)?;
                let sides = simple.split_at(simple.partition_point(|&ray| ray < few));
                add_simple_edges(ctx, &self.supports, (&strict, zeros), sides.into(), &mut edges)?;
                return Ok(edges);
            }
        }
        self.searched_edges(ctx, &(0..few).collect::<Vec<_>>(), limit)
    }

    /// The set of the inequalities that some ray meets strictly.
    fn strict(&self) -> Vec<u64> {
        let mut union = vec![0; self.supports.words];
        for set in self.supports.bits.chunks_exact(union.len()) {
            union.iter_mut().zip(set).for_each(|(word, own)| *word |= own);
        }
        union
    }

    /// The edges at these rays: all of them for a ray of the smaller side, and for one of the other
    /// side, those to simple rays.
    fn searched_edges(
        &self,
        ctx: &Context,
        rays: &[usize],
        limit: usize,
    ) -> Result<Vec<(usize, usize)>> {
        let ([few, both], simd, count) = (self.ends, Simd::new(ctx), AtomicUsize::new(0));
        let is_sliced =
            (rays.len() >= FEW_SEARCHES && self.rays.len() >= 256) || ctx.tuning().eager_threads;
        let slices = is_sliced.then(|| Slices::new(ctx, &self.supports)).transpose()?;
        let parts =
            ctx.parallel(rays.len().div_ceil(BATCH), Default::default, |ctx, state, batch| {
                let (edges, buffers): &mut (Vec<_>, Buffers) = state;
                let rays = rays[batch * BATCH..].iter().take(BATCH);
                for &ray in rays.take_while(|_| count.load(Relaxed) <= limit) {
                    let neighbours = simd.specialize(
                        #[inline(always)]
                        |simd| {
                            buffers.neighbours(
                                (ctx, simd),
                                &self.supports,
                                slices.as_ref(),
                                (ray, if ray < few { few..both } else { 0..few }),
                                self.largest,
                            )
                        },
                    )?;
                    let before = edges.len();
                    ctx.reserve(edges, neighbours.len())?;
                    for &other in neighbours {
                        if ray < few && (few..both).contains(&other) {
                            edges.push((ray, other));
                        } else if ray >= few && other < few && self.is_simple(other) {
                            edges.push((other, ray));
                        }
                    }
                    if limit < usize::MAX {
                        count.fetch_add(edges.len() - before, Relaxed);
                    }
                }
                Ok(())
            })?;
        let mut parts = parts.into_iter().map(|(edges, _)| edges);
        let mut edges = parts.next().unwrap_or_default();
        for part in parts {
            ctx.reserve(&mut edges, part.len())?;
            edges.extend(part);
            // The order of the rays, and so the work of later steps, must not depend on the threads.
            edges.sort_by_key(
                |&(ray, other)| if rays.binary_search(&ray).is_ok() { ray } else { other },
            );
        }
        Ok(edges)
    }
}
