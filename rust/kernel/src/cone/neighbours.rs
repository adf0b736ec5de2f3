//! The rays that span an edge with a given one: those whose supports add a minimal set to its own.
//!
//! A ray that adds one element rules out all others that add it, and that is nearly all of them. Both
//! tests run on 512 rays at once, with one bit slice for each inequality.

use super::adjacency::Supports;
use crate::control::{Context, Result};
use crate::index::{Chunk, Simd};
use std::ops::Range;

/// So many slices are combined between two looks at whether any ray is left.
const STRETCH: usize = 12;
/// So many minimal sets are compared with a candidate at once.
const GROUP: usize = 16;

/// For each chunk of rays and each inequality, the rays that meet it strictly.
pub(super) struct Slices {
    chunks: Vec<Chunk>,
    /// For each chunk, the inequalities that all its rays meet strictly. If the rays are sorted, that
    /// rules out most chunks at once.
    common: Vec<u64>,
    /// The inequalities in some support, those in the most supports first.
    by_frequency: Vec<usize>,
}

impl Slices {
    pub fn new(ctx: &Context, supports: &Supports) -> Result<Slices> {
        let (words, width) = (supports.words, 64 * supports.words);
        let mut chunks = ctx.filled(Chunk::EMPTY, supports.len().div_ceil(Chunk::ROWS) * width)?;
        let mut counts = vec![0usize; width];
        for (number, sets) in supports.bits.chunks(64 * words).enumerate() {
            ctx.tick(400 * words)?;
            let (first, mut square) = (64 * number, [0u64; 64]);
            for k in 0..words {
                square.fill(0);
                square
                    .iter_mut()
                    .zip(sets[k..].iter().step_by(words))
                    .for_each(|(row, x)| *row = *x);
                transpose(&mut square);
                for (i, word) in (64 * k..).zip(square) {
                    *chunks[first / Chunk::ROWS * width + i].word_of(first) = word;
                    counts[i] += word.count_ones() as usize;
                }
            }
        }
        let mut by_frequency: Vec<usize> = (0..width).filter(|&i| counts[i] > 0).collect();
        by_frequency.sort_by_key(|&i| usize::MAX - counts[i]);
        let common = supports.bits.chunks(Chunk::ROWS * words).flat_map(|sets| {
            (0..words)
                .map(move |k| sets[k..].iter().step_by(words).fold(u64::MAX, |all, set| all & set))
        });
        Ok(Slices { chunks, common: common.collect(), by_frequency })
    }

    /// Lists the rays, among the first `count`, whose supports hold none of the inequalities `banned`
    /// and at most `MOST` of those `counted`. It passes over the chunks whose common inequalities are
    /// `is_hopeless`.
    #[inline(always)]
    fn sparse_in<const MOST: usize>(
        &self,
        (ctx, simd): (&Context, Simd),
        (count, width): (usize, usize),
        (banned, counted): (&[usize], &[usize]),
        is_hopeless: impl Fn(&[u64]) -> bool,
        rays: &mut Vec<usize>,
    ) -> Result<()> {
        rays.clear();
        ctx.tick(self.common.len())?;
        for (number, common) in self.common.chunks_exact(width / 64).enumerate() {
            if is_hopeless(common) {
                continue;
            }
            let slices = &self.chunks[number * width..][..width];
            ctx.tick(4 + (banned.len() + MOST * counted.len()) / 2)?;
            let first = number * Chunk::ROWS;
            let mut left = Chunk::prefix(count - first);
            for &i in banned {
                left = left.without(&slices[i]);
            }
            // `above[k]` has the rays that hold more than k of them so far.
            let mut above = [Chunk::EMPTY; MOST];
            for stretch in counted.chunks(STRETCH) {
                if simd.is_empty(left) {
                    break;
                }
                for &i in stretch {
                    left = left.without(&above[MOST - 1].and(&slices[i]));
                    for k in (1..MOST).rev() {
                        above[k] = above[k].or(&above[k - 1].and(&slices[i]));
                    }
                    above[0] = above[0].or(&slices[i]);
                }
            }
            if !simd.is_empty(left) {
                left = left.opaque();
                for offset in (0..Chunk::ROWS).step_by(Chunk::WORD) {
                    let mut word = *left.word_of(offset);
                    while word != 0 {
                        rays.push(first + offset + word.trailing_zeros() as usize);
                        word &= word - 1;
                    }
                }
            }
        }
        Ok(())
    }
}

/// Exchanges ever smaller squares across the diagonal.
fn transpose(square: &mut [u64; 64]) {
    let mut mask = u64::MAX;
    for size in [32, 16, 8, 4, 2, 1] {
        mask ^= mask << size;
        for rows in square.chunks_exact_mut(2 * size) {
            let (upper, lower) = rows.split_at_mut(size);
            for (a, b) in upper.iter_mut().zip(lower) {
                let change = (*a >> size ^ *b) & mask;
                (*a, *b) = (*a ^ change << size, *b ^ change);
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Buffers {
    neighbours: Vec<usize>,
    inequalities: Vec<usize>,
    candidates: Vec<usize>,
    /// The number of elements that each candidate adds, and the candidates by that number.
    sizes: Vec<usize>,
    by_size: Vec<Vec<usize>>,
    /// The union of the single elements.
    singles: Vec<u64>,
    /// The larger minimal sets in groups: the first words of a group, then the second, and so on.
    minimal: Vec<[u64; GROUP]>,
}

impl Buffers {
    /// The neighbours of `ray` that are `wanted`, and some of the others. The union of two neighbours'
    /// supports has at most `largest` elements.
    #[inline(always)]
    pub fn neighbours(
        &mut self,
        on: (&Context, Simd),
        supports: &Supports,
        slices: Option<&Slices>,
        (ray, wanted): (usize, Range<usize>),
        largest: usize,
    ) -> Result<&[usize]> {
        // Each constant length gets its own copy of the loops.
        match *supports.of(ray) {
            [a] => self.search(on, &supports.bits, slices, (&[a], wanted), largest)?,
            [a, b] => self.search(on, &supports.bits, slices, (&[a, b], wanted), largest)?,
            ref own => self.search(on, &supports.bits, slices, (own, wanted), largest)?,
        }
        Ok(&self.neighbours)
    }

    #[inline(always)]
    fn search(
        &mut self,
        on @ (ctx, simd): (&Context, Simd),
        all: &[u64],
        slices: Option<&Slices>,
        (own, wanted): (&[u64], Range<usize>),
        largest: usize,
    ) -> Result<()> {
        let Buffers { neighbours, inequalities, candidates, sizes, by_size, singles, minimal } =
            self;
        let (words, size) = (own.len(), own.iter().map(|word| word.count_ones() as usize).sum());
        let shape = (all.len() / words, 64 * words);
        let added =
            |other: usize| all[other * words..][..words].iter().zip(own).map(|(a, b)| a & !b);
        let count = |other: usize| added_count(&all[other * words..][..words], own);
        neighbours.clear();
        let Some(slack @ 1..) = largest.checked_sub(size) else { return Ok(()) };

        if let Some(slices) = slices {
            inequalities.clear();
            inequalities
                .extend(slices.by_frequency.iter().filter(|&&i| own[i / 64] >> (i % 64) & 1 == 0));
            let adds_more = |common: &[u64]| added_count(common, own) > 1;
            slices.sparse_in::<1>(on, shape, (&[], inequalities), adds_more, candidates)?;
        } else {
            ctx.tick(16 + all.len())?;
            candidates.resize(shape.0, 0);
            let mut kept = 0usize;
            for other in 0..shape.0 {
                candidates[kept] = other;
                kept = kept.wrapping_add(usize::from(count(other) <= slack));
            }
            candidates.truncate(kept);
        }
        singles.clear();
        singles.resize(words, 0);
        for &other in candidates.iter().filter(|&&other| count(other) == 1) {
            singles.iter_mut().zip(added(other)).for_each(|(single, word)| *single |= word);
            neighbours.push(other);
        }
        if slack == 1 {
            return Ok(());
        }

        if let Some(slices) = slices {
            // This keeps the others in their order.
            let mut end = inequalities.len();
            for k in (0..end).rev() {
                let i = inequalities[k];
                inequalities.swap(k, end - 1);
                end -= usize::from(singles[i / 64] >> (i % 64) & 1 == 0);
            }
            let (banned, others) = inequalities.split_at(end);
            let is_hopeless = |common: &[u64]| {
                (0..words).fold(0, |all, k| all | common[k] & singles[k]) != 0
                    || added_count(common, own) > slack
            };
            let sets = (banned, others);
            // A large slack rules out too little to repay the counting.
            match slack {
                2 => slices.sparse_in::<2>(on, shape, sets, is_hopeless, candidates)?,
                3 => slices.sparse_in::<3>(on, shape, sets, is_hopeless, candidates)?,
                4 | 5 => slices.sparse_in::<5>(on, shape, sets, is_hopeless, candidates)?,
                _ => slices.sparse_in::<2>(on, shape, (banned, &[]), is_hopeless, candidates)?,
            }
        }
        ctx.tick(16 + 4 * words * candidates.len())?;
        by_size.resize_with(by_size.len().max(slack + 1), Vec::new);
        let mut kept = 0usize;
        sizes.resize(sizes.len().max(candidates.len()), 0);
        for k in 0..candidates.len() {
            let other = candidates[k];
            let (set, mut clash) = (&all[other.wrapping_mul(words)..][..words], 0);
            (0..words).for_each(|k| clash |= set[k] & singles[k]);
            let count = added_count(set, own);
            // A set of the greatest size rules out no other.
            let most = slack.wrapping_sub(usize::from(!wanted.contains(&other)));
            (candidates[kept], sizes[kept]) = (other, count);
            kept = kept.wrapping_add(usize::from((2 <= count) & (count <= most) & (clash == 0)));
        }
        candidates[..kept]
            .iter()
            .zip(&*sizes)
            .for_each(|(&other, &size)| by_size[size].push(other));
        // A set is minimal unless it holds a smaller minimal one. No set holds the full words of the padding.
        minimal.clear();
        let mut found = 0;
        for (count, others) in by_size[..=slack].iter_mut().enumerate() {
            let (before, mut compared) = (neighbours.len(), 0usize);
            'candidates: for other in others.drain(..) {
                let set = &all[other * words..][..words];
                // If `own` adds just one element to the other support, no third lies in their union.
                let groups = if added_count(own, set) == 1 { &[] } else { &minimal[..] };
                for group in groups.chunks_exact(words) {
                    let mut lacking = [0; GROUP];
                    for k in 0..words {
                        let (sets, outside) = (group[k], !set[k]);
                        for i in 0..GROUP {
                            lacking[i] |= sets[i] & outside;
                        }
                    }
                    compared = compared.wrapping_add(1);
                    if simd.has_zero(&lacking) {
                        continue 'candidates;
                    }
                }
                neighbours.push(other);
            }
            ctx.tick(2 * words * compared)?;
            for &other in neighbours[before..].iter().filter(|_| count < slack) {
                minimal.resize((found / GROUP + 1) * words, [u64::MAX; GROUP]);
                let group = &mut minimal[found / GROUP * words..];
                group
                    .iter_mut()
                    .zip(added(other))
                    .for_each(|(sets, word)| sets[found % GROUP] = word);
                found += 1;
            }
        }
        Ok(())
    }
}

/// The number of elements of `set` outside `own`.
#[inline(always)]
fn added_count(set: &[u64], own: &[u64]) -> usize {
    let mut count = 0usize;
    for k in 0..own.len() {
        count = count.wrapping_add((set[k] & !own[k]).count_ones() as usize);
    }
    count
}
