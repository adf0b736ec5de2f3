//! The dense route: B and X + S as bits, one slab for each degree. See `doc/complements.md`.

mod frame;
mod slab;

use super::difference::Difference;
use super::tally::Tally;
use crate::arith::{Int, Vector};
use crate::control::{Context, Overflow, Result};
use crate::index::Simd;
use frame::{Frame, Point};
use slab::{PART, Slab, WHOLE};
use std::collections::VecDeque;

/// Work is counted in words read. These are the costs of a slab, and of a move into it, beyond
/// their words.
const SLAB_WORK: usize = 256;
const MOVE_WORK: usize = 16;
/// A larger slab would take too long between two polls.
const MOST_BITS: usize = 1 << 31;

/// Adding a generator to the points of one plane.
struct Move {
    plane: usize,
    point: Point,
    /// The position of the point, under the present strides.
    position: i64,
}

pub(super) struct Sweep {
    frame: Frame,
    /// By increasing degree.
    moves: Vec<Move>,
    /// The elements of X not met yet, by decreasing degree, with their numbers.
    seeds: Vec<(Point, usize)>,
    /// The last slabs, newest first.
    ring: VecDeque<Slab>,
    /// A point's position is `Σ place[i] · strides[i]`, distinct within a slab up to `horizon`.
    strides: Vec<usize>,
    horizon: usize,
    /// The degree of the next slab.
    degree: usize,
    last_missing: usize,
    /// The largest degree of a move.
    reach: usize,
    work: usize,
}

impl Sweep {
    /// Fails with an overflow, here or later, where the numbers are too large to sweep.
    pub fn new(ctx: &Context, difference: &Difference) -> Result<Sweep> {
        let Difference { generators, steps, seeds, .. } = difference;
        let vectors: Vec<&Vector> = generators.iter().chain(steps).chain(seeds).collect();
        let mut frame = Frame::new(ctx, &vectors)?;
        let mut points = std::mem::take(&mut frame.points);
        let mut seeds: Vec<_> =
            points.split_off(generators.len() + steps.len()).into_iter().zip(0..).collect();
        seeds.sort_by_key(|seed| std::cmp::Reverse(seed.0.degree));
        let plane = |i| if i < generators.len() { WHOLE } else { PART };
        let to_move = |(i, point)| Move { plane: plane(i), point, position: 0 };
        let mut moves: Vec<Move> = points.into_iter().enumerate().map(to_move).collect();
        moves.sort_by_key(|step| step.point.degree);
        let reach = moves.last().map_or(0, |step| step.point.degree);
        let (ring, strides) = (VecDeque::new(), Vec::new());
        let mut sweep = Sweep {
            frame,
            moves,
            seeds,
            ring,
            strides,
            horizon: 0,
            degree: 0,
            last_missing: 0,
            reach,
            work: 0,
        };
        sweep.widen(ctx, reach.saturating_mul(4).min(64))?;
        Ok(sweep)
    }

    /// The numbers of the elements of X that the sweep has not seen to lie in B.
    pub fn unchecked_seeds(&self) -> impl Iterator<Item = usize> {
        self.seeds.iter().map(|seed| seed.1)
    }

    /// Goes on while its work is within `allowance(elements found)`, and returns whether it has
    /// found them all. An element of X outside B ends it like an overflow.
    pub fn run(
        &mut self,
        ctx: &Context,
        tally: &mut Tally,
        allowance: impl Fn(usize) -> usize,
    ) -> Result<bool> {
        ctx.route("sweep");
        while self.degree <= self.last_missing + self.reach {
            let degrees_left = self.last_missing + self.reach - self.degree;
            let least_work = SLAB_WORK * degrees_left + self.bits(self.degree)? / 64;
            if self.work + least_work > allowance(tally.count()) {
                return Ok(false);
            }
            if self.degree > self.horizon {
                self.widen(ctx, self.degree + self.degree / 2)?;
            }
            let mut slab = Simd::new(ctx).run(
                #[inline(always)]
                || self.next_slab(ctx),
            )?;
            while let Some((seed, _)) = self.seeds.last().filter(|s| s.0.degree == self.degree) {
                let bit = (self.position(&seed.place)? - slab.origin) as usize;
                if !slab.get(WHOLE, bit) {
                    return Err(Overflow.into());
                }
                slab.insert(PART, bit, 1);
                self.seeds.pop();
            }
            let before = tally.count();
            self.report(ctx, &slab, tally)?;
            if tally.count() > before {
                self.last_missing = self.degree;
            }
            self.ring.push_front(slab);
            self.degree += 1;
        }
        Ok(true)
    }

    /// The slab of the next degree, but for the elements of X.
    #[inline(always)]
    fn next_slab(&mut self, ctx: &Context) -> Result<Slab> {
        let spare = if self.ring.len() > self.reach { self.ring.pop_back() } else { None };
        let mut slab = spare.unwrap_or_default();
        slab.reset(ctx, self.bits(self.degree)?, self.origin(self.degree)?)?;
        if self.degree == 0 {
            slab.insert(WHOLE, 0, 1);
        }
        for step in self.moves.iter().take_while(|step| step.point.degree <= self.degree) {
            let source = &self.ring[step.point.degree - 1];
            let shift = (source.origin + step.position - slab.origin) as usize;
            self.work += MOVE_WORK + slab.insert_shifted(ctx, step.plane, source, shift)?;
        }
        let work = SLAB_WORK + slab.seal();
        self.work += work;
        ctx.tick(work)?;
        Ok(slab)
    }

    /// Hands the points of B outside X + S to the tally.
    fn report(&self, ctx: &Context, slab: &Slab, tally: &mut Tally) -> Result<()> {
        let missing = slab.words().map(|(bit, [whole, part])| (bit, whole & !part));
        if !tally.is_listing() {
            tally.add_count(ctx, missing.map(|(_, word)| word.count_ones() as usize).sum());
            return Ok(());
        }
        let axes = &self.frame.axes;
        let add = |point: &mut [i64], factor: i64, direction: &[i64]| -> Result<(), Overflow> {
            for (entry, step) in point.iter_mut().zip(direction) {
                *entry = entry.plus(&factor.times(step)?)?;
            }
            Ok(())
        };
        let mut corner = vec![0; self.frame.unit.len()];
        add(&mut corner, self.degree as i64, &self.frame.unit)?;
        for axis in axes {
            add(&mut corner, axis.first(self.degree), &axis.direction)?;
        }
        let mut point = corner.clone();
        // The bit that `point` stands for, and the end of its row.
        let (mut at, mut row_end) = (0, 0);
        missing.into_iter().try_for_each(|(first, mut word)| {
            while word != 0 {
                let bit = first + word.trailing_zeros() as usize;
                word &= word - 1;
                if bit < row_end {
                    add(&mut point, (bit - at) as i64, &axes[0].direction)?;
                } else {
                    point.copy_from_slice(&corner);
                    let mut rest = bit;
                    for (axis, stride) in axes.iter().zip(&self.strides).rev() {
                        add(&mut point, (rest / stride) as i64, &axis.direction)?;
                        rest %= stride;
                    }
                    row_end = self.strides.get(1).map_or(usize::MAX, |row| (bit / row + 1) * row);
                }
                at = bit;
                tally.add(ctx, &point)?;
            }
            Ok(())
        })
    }

    fn position(&self, place: &[i64]) -> Result<i64, Overflow> {
        let mut terms = place.iter().zip(&self.strides);
        terms.try_fold(0, |sum: i64, (entry, &stride)| sum.plus(&entry.times(&(stride as i64))?))
    }

    /// The position of the lowest corner of the slab.
    fn origin(&self, degree: usize) -> Result<i64, Overflow> {
        let mut terms = self.frame.axes.iter().zip(&self.strides);
        terms.try_fold(0, |sum: i64, (axis, &stride)| {
            sum.plus(&axis.first(degree).times(&(stride as i64))?)
        })
    }

    fn bits(&self, degree: usize) -> Result<usize, Overflow> {
        let top = self.frame.axes.last().zip(self.strides.last());
        let bits = top.map_or(1, |(axis, stride)| axis.extent(degree).saturating_mul(*stride));
        if bits < MOST_BITS && degree < Frame::LIMIT { Ok(bits) } else { Err(Overflow) }
    }

    /// Lays the slabs out with room for every degree up to `horizon`.
    fn widen(&mut self, ctx: &Context, horizon: usize) -> Result<()> {
        let mut strides = Vec::new();
        let mut stride = 1usize;
        for axis in &self.frame.axes {
            if stride >= MOST_BITS {
                return Err(Overflow.into());
            }
            strides.push(stride);
            stride = stride.saturating_mul(axis.extent(horizon));
        }
        self.horizon = horizon;
        let old = std::mem::replace(&mut self.strides, strides);
        for i in 0..self.moves.len() {
            self.moves[i].position = self.position(&self.moves[i].point.place)?;
        }
        if old == self.strides {
            return Ok(());
        }
        self.ring.truncate(self.reach);
        for age in 0..self.ring.len() {
            let degree = self.degree - 1 - age;
            let mut slab = Slab::default();
            slab.reset(ctx, self.bits(degree)?, self.origin(degree)?)?;
            for (mut bit, mut words) in self.ring[age].words() {
                ctx.tick(8)?;
                // A word may hold the ends of several rows.
                while words[WHOLE] != 0 {
                    let skipped = words[WHOLE].trailing_zeros();
                    (bit, words) = (bit + skipped as usize, words.map(|word| word >> skipped));
                    let (mut moved, mut rest) = (0, bit);
                    for (old, new) in old.iter().zip(&self.strides).skip(1).rev() {
                        (moved, rest) = (moved + rest / old * new, rest % old);
                    }
                    let in_row = u64::MAX >> (64 - (old[1] - rest).min(64));
                    slab.insert(WHOLE, moved + rest, words[WHOLE] & in_row);
                    slab.insert(PART, moved + rest, words[PART] & in_row);
                    words = words.map(|word| word & !in_row);
                }
            }
            self.work += slab.seal();
            self.ring[age] = slab;
        }
        Ok(())
    }
}
