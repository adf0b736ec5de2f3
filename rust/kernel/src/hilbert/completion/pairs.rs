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
use crate::arith::{Int, Integer, Rows};
use crate::control::{Context, Overflow, Result};
use crate::index::{DominanceIndex, Sieve, Simd};

/// The minimal vectors that have had their turn, in order of degree.
pub(super) struct Pool<'a, T> {
    lanes: &'a Lanes,
    all: DominanceIndex<T>,
    degrees: Vec<Integer>,
    /// The positive and the negative vectors, each with their positions in `all`.
    sides: [(DominanceIndex<T>, Vec<usize>); 2],
    simd: Simd,
}

/// A vector that is to be paired with the older vectors of the other sign.
pub(super) struct Turn {
    position: usize,
    pub is_positive: bool,
    partners: usize,
}

impl<'a, T: Int> Pool<'a, T> {
    pub fn new(ctx: &Context, lanes: &'a Lanes) -> Self {
        let index = || DominanceIndex::new(ctx, lanes.len() + 2);
        let sides = [(index(), Vec::new()), (index(), Vec::new())];
        Pool { lanes, all: index(), degrees: Vec::new(), sides, simd: Simd::new(ctx) }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn into_rows(self) -> Rows<T> {
        self.all.into_rows()
    }

    pub fn admit(&mut self, ctx: &Context, row: &[T], degree: Integer) -> Result<Option<Turn>> {
        let position = self.len();
        self.all.push(ctx, row)?;
        ctx.reserve(&mut self.degrees, 1)?;
        self.degrees.push(degree);
        let value = &row[self.lanes.len()..];
        let Some(side) = value.iter().position(|part| *part != T::ZERO) else { return Ok(None) };
        let (index, positions) = &mut self.sides[side];
        index.push(ctx, row)?;
        ctx.reserve(positions, 1)?;
        positions.push(position);
        Ok(Some(Turn { position, is_positive: side == 0, partners: self.sides[1 - side].0.len() }))
    }
}

/// One thread's workspace and findings.
pub(super) struct Search<T> {
    pub found: Rows<T>,
    sieve: Sieve,
    sum: Vec<T>,
    slices: Vec<u32>,
    /// The vectors that have struck in this turn.
    strikers: Vec<usize>,
}

impl<T: Int> Search<T> {
    pub fn new(width: usize) -> Self {
        let (sum, slices) = (vec![T::ZERO; width], vec![0; width]);
        Search {
            found: Rows::new(width),
            sieve: Sieve::default(),
            sum,
            slices,
            strikers: Vec::new(),
        }
    }

    pub fn pair_up(&mut self, ctx: &Context, pool: &Pool<'_, T>, turn: &Turn) -> Result<()> {
        ctx.tick(turn.partners / 8 + self.sum.len())?;
        pool.simd.run(
            #[inline(always)]
            || self.sift(ctx, pool, turn),
        )
    }

    #[inline(always)]
    fn sift(&mut self, ctx: &Context, pool: &Pool<'_, T>, turn: &Turn) -> Result<()> {
        let (rows, old) = (pool.all.rows(), pool.lanes.len());
        let own = &rows[turn.position];
        let (partners, positions) = &pool.sides[usize::from(turn.is_positive)];
        let partner_lane = old + usize::from(turn.is_positive);
        self.sieve.start(turn.partners);
        self.strikers.clear();
        self.strike_incompatible(pool.lanes, partners, own);

        while let Some(partner) = self.sieve.next(partners) {
            ctx.tick(own.len() * (4 + rows.len() / 4096))?;
            let position = positions[partner];
            add(&mut self.sum, own, &partners.rows()[partner])?;
            let sum = &self.sum;
            let witness = pool.all.scan_below(
                sum,
                &mut self.slices,
                |first| {
                    let degree = &pool.degrees[first];
                    degree + degree <= &pool.degrees[turn.position] + &pool.degrees[position]
                },
                usize::MAX,
                |u| u < position || (rows[u][old] < sum[old] && rows[u][old + 1] < sum[old + 1]),
            );
            let Some(u) = witness else {
                let common = (&self.sum[old]).min(&self.sum[old + 1]).clone();
                for part in &mut self.sum[old..] {
                    *part = part.minus(&common)?;
                }
                self.found.push(ctx, &self.sum)?;
                continue;
            };
            if !partners.is_exact() {
                if self.strikers.iter().rev().take(64).any(|&striker| striker == u) {
                    continue;
                }
                self.strikers.push(u);
            }
            let mut corner = &rows[u];
            if u > position && corner[partner_lane] != T::ZERO {
                // A younger vector needs a value strictly between.
                self.sum.clone_from_slice(corner);
                self.sum[partner_lane] = corner[partner_lane].plus(&T::ONE)?;
                corner = &self.sum;
            }
            self.sieve.strike_reaching(partners, own, corner);
        }
        Ok(())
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

#[inline(always)]
fn add<T: Int>(sum: &mut [T], a: &[T], b: &[T]) -> Result<(), Overflow> {
    for ((sum, a), b) in sum.iter_mut().zip(a).zip(b) {
        *sum = a.plus(b)?;
    }
    Ok(())
}
