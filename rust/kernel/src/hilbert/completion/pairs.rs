//! Which sums of a positive and a negative vector are new minimal vectors.
//!
//! Let `z` be minimal, and not an old point. Among the lattice points below `z` in the old lanes,
//! take `p` with the least positive value. Then `n = z - p` has the negative value nearest to 0,
//! and both are minimal. So only such *closest pairs* are needed: those with no third point `u`
//! below `p + n` whose value lies strictly between theirs. Conversely their sum is minimal, since
//! whatever reduced it would be such a `u`. If there is a `u`, then `z - u` is another, so a
//! minimal one of at most half the degree of `z` exists and is known already. Where several pairs
//! share the two values, the one with the oldest member counts. So each new vector arises exactly
//! once, and no sum is ever stored on trial.
//!
//! A `u` that rules out one partner of `p` rules out all later ones that reach it too, and the
//! sieve strikes those together.

use super::Lanes;
use super::corners::Corners;
use super::exchanges::Exchanges;
use super::pool::{Pool, Turn};
use crate::arith::block::{self, BLOCK};
use crate::arith::{Int, Rows};
use crate::control::{Context, Overflow, Result};
use crate::index::{DominanceIndex, Sieve};

/// How many strikes of a turn are kept to check the partners that an inexact sieve lets through.
const KEPT_STRIKES: usize = 48;
/// A witness from here on takes long to find and strikes little, so exchanges are worth their cost.
const LATE: usize = 256;

/// One thread's workspace and findings.
pub(super) struct Search<T: Int> {
    pub found: Rows<T>,
    /// The number of old lanes; the two parts of the new value follow.
    old: usize,
    sieve: Sieve,
    sum: Vec<T>,
    slices: Vec<u32>,
    struck: Corners<T>,
    offered: Corners<T>,
    /// For the turns of negative vectors, and of positive ones.
    exchanges: [Exchanges<T>; 2],
}

impl<T: Int> Search<T> {
    pub fn new(old: usize) -> Self {
        let width = block::padded(old + 2);
        Search {
            found: Rows::new(width),
            old,
            sieve: Sieve::default(),
            sum: vec![T::ZERO; width],
            slices: vec![0; width],
            struck: Corners::default(),
            offered: Corners::default(),
            exchanges: [Exchanges::new(old, old), Exchanges::new(old, old + 1)],
        }
    }

    pub fn pair_up(&mut self, ctx: &Context, pool: &Pool<'_, T>, turn: &Turn) -> Result<()> {
        let width = self.sum.len();
        ctx.tick(turn.partners / 8 + width)?;
        if size_of::<T>() > size_of::<i32>() {
            self.sift(ctx, pool, turn, width)
        } else if width == BLOCK {
            // A copy for the commonest width has no loops over blocks.
            pool.simd.run(
                #[inline(always)]
                || self.sift(ctx, pool, turn, BLOCK),
            )
        } else {
            pool.simd.run(
                #[inline(always)]
                || self.sift(ctx, pool, turn, width / BLOCK * BLOCK),
            )
        }
    }

    #[inline(always)]
    fn sift(&mut self, ctx: &Context, pool: &Pool<'_, T>, turn: &Turn, width: usize) -> Result<()> {
        let (rows, old, side) = (pool.all.rows(), self.old, usize::from(turn.is_positive));
        let own = &rows[turn.position][..width];
        let (partners, positions) = &pool.sides[side];
        self.sieve.start(turn.partners);
        self.struck.clear();
        self.offered.clear();
        self.strike_incompatible(pool.lanes, partners, own);
        let (cost, mut has_offers) = (width * (4 + rows.len() / 4096), false);

        while let Some(partner) = self.sieve.next(partners) {
            ctx.tick(cost)?;
            let (position, partner) = (positions[partner], &partners.rows()[partner][..width]);
            if self.struck.first_below(partner).is_some() {
                continue;
            }
            if let Some(corner) = self.offered.first_below(partner) {
                self.sieve.strike_from(partners, corner);
                continue;
            }
            let Some(u) = self.witness(pool, (own, turn.position), (partner, position))? else {
                self.record_sum(ctx, own, partner)?;
                continue;
            };
            let witness = &rows[u][..width];
            let keep = !partners.is_exact() && self.struck.len() < KEPT_STRIKES;
            let corner = self.struck.draft(width);
            block::combine(corner, witness, own, T::excess_over);
            if u > position && corner[old + side] != T::ZERO {
                // A younger vector needs a value strictly between.
                corner[old + side] = corner[old + side].plus(&T::ONE)?;
            }
            self.sieve.strike_from(partners, corner);
            self.struck.keep_draft_if(keep);
            if u < LATE {
                continue;
            }
            if !std::mem::replace(&mut has_offers, true) {
                self.exchanges[side].offer(own, &mut self.offered);
                if self.offered.first_below(partner).is_some() {
                    continue;
                }
            }
            let is_lower = pool.degrees[u] < pool.degrees[position];
            self.exchanges[side].learn(own, partner, witness, is_lower)?;
        }
        Ok(())
    }

    /// The oldest vector that shows that two, given with their positions, are no closest pair.
    #[inline(always)]
    fn witness(
        &mut self,
        pool: &Pool<'_, T>,
        own: (&[T], usize),
        partner: (&[T], usize),
    ) -> Result<Option<usize>, Overflow> {
        let (rows, old, sum) = (pool.all.rows(), self.old, &mut self.sum[..own.0.len()]);
        // No stored entry exceeds a saturated one, so the comparisons stay exact.
        block::combine(sum, own.0, partner.0, T::saturating_plus);
        let degree = pool.degrees[own.1].plus(&pool.degrees[partner.1])?;
        Ok(pool.all.scan_below(
            sum,
            &mut self.slices,
            #[inline(always)]
            |first| pool.degrees[first] <= degree.excess_over(&pool.degrees[first]),
            usize::MAX,
            #[inline(always)]
            |u| u < partner.1 || (rows[u][old] < sum[old] && rows[u][old + 1] < sum[old + 1]),
        ))
    }

    fn record_sum(&mut self, ctx: &Context, a: &[T], b: &[T]) -> Result<()> {
        for ((sum, a), b) in self.sum[..self.old].iter_mut().zip(a).zip(b) {
            *sum = a.plus(b)?;
        }
        let value = &mut self.sum[self.old..][..2];
        let common = (&value[0]).min(&value[1]).clone();
        value.iter_mut().for_each(|part| *part = part.excess_over(&common));
        self.found.push(ctx, &self.sum)
    }

    /// Strikes the partners with an opposite sign somewhere, or that would pass the bound of 1.
    #[inline(always)]
    fn strike_incompatible(&mut self, lanes: &Lanes, partners: &DominanceIndex<T>, own: &[T]) {
        let opposed = lanes.signed.iter().flat_map(|&lane| [(lane, lane + 1), (lane + 1, lane)]);
        for (mine, theirs) in opposed.chain(lanes.at_most_one.map(|lane| (lane, lane))) {
            if own[mine] != T::ZERO {
                self.sieve.strike_above(partners, [(theirs, T::ZERO)]);
            }
        }
    }
}
