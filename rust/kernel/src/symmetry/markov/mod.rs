//! A Markov basis as a union of orbits, with no monomial order. `doc/algorithms/symmetry.md` has the proof.
//!
//! Moves that generate the lattice are a Markov basis exactly if every variable x *cancels*: they join
//! a and b whenever they join xa and xb. To test that, list the minimal monomials that the moves can turn
//! into a multiple of x, each with the vector that does so, its *conversion*. Then x cancels if, at each
//! least common multiple of such a monomial with another or with a side of a move, the two ways to a
//! multiple of x end in monomials that are still joined without it. Where they do not, their difference is a
//! new move.
//!
//! All of this is kept by the symmetries, so one variable of each orbit is tested, and one pair of each
//! orbit of its stabilizer.

mod conversions;
mod pairs;

use super::orbit::{Classes, leading_position};
use super::{Orbits, Permutations};
use crate::arith::{Integer, Rows, block, vector};
use crate::control::{Context, Result};
use crate::index::{Simd, for_each_positive};
use crate::moves::negate;
use conversions::{Conversions, Tester, Verdict};
use pairs::{Pairing, PairingBuffers};
use std::collections::BTreeMap;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// The pairs in an item of a round.
const PAIRS_PER_ITEM: usize = 32;
/// The most pairs in a round. Each may find the same new conversion, which only the next round knows.
const PAIRS_PER_ROUND: usize = 1024;

/// A conversion with the monomial of a pairing, each by its number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pair {
    pairing: usize,
    conversion: usize,
}

/// What the threads read.
struct Shared<'a> {
    group: &'a Permutations,
    weights: Vec<i64>,
    /// One sign of each.
    moves: Orbits,
    /// Those of each variable that has a stabilizer in `group`.
    conversions: Vec<Conversions>,
    /// One for each orbit, under a stabilizer, of the moves and of the conversions.
    pairings: Vec<Pairing>,
    /// The items of the present round: pairings that have conversions to meet, or else pairs to test.
    due: Vec<usize>,
    pairs: Vec<Pair>,
}

/// The work that is left in one degree.
#[derive(Default)]
struct Tasks {
    pairs: Vec<Pair>,
    /// Vectors whose sides the moves must join.
    relations: Vec<Vec<i8>>,
}

/// What only the calling thread sees.
struct Progress {
    agenda: BTreeMap<i64, Tasks>,
    /// The degree of the present round, and whether a pairing may have conversions to meet.
    degree: i64,
    is_stale: bool,
    tester: Tester,
}

/// One thread's buffers and findings.
struct Worker {
    tester: Tester,
    buffers: PairingBuffers,
    new_pairs: Vec<(i64, Pair)>,
    failed: Vec<Pair>,
}

/// The search for a Markov basis, which can pause.
pub(crate) struct MarkovOrbits<'a> {
    shared: Shared<'a>,
    progress: Progress,
}

impl<'a> MarkovOrbits<'a> {
    /// The padded `seeds` must generate the lattice, and `grading` be positive.
    pub fn new(
        ctx: &Context,
        group: &'a Permutations,
        grading: &[Integer],
        seeds: &Rows<i8>,
    ) -> Result<Self> {
        let width = seeds.width();
        let weights: Vec<i32> = vector::cast(&group.symmetrized(grading))?;
        let conversions = group.stabilizers.iter().map(|it| Conversions::new(ctx, width, it.0));
        let shared = Shared {
            group,
            weights: weights.into_iter().map(i64::from).collect(),
            moves: Orbits::new(width),
            conversions: conversions.collect::<Result<_>>()?,
            pairings: Vec::new(),
            due: Vec::new(),
            pairs: Vec::new(),
        };
        let mut progress = Progress {
            agenda: BTreeMap::new(),
            degree: 0,
            is_stale: false,
            tester: Tester::new(width),
        };
        seeds.iter().try_for_each(|seed| progress.require(ctx, &shared, seed))?;
        Ok(MarkovOrbits { shared, progress })
    }

    /// The mean size of the orbits of the moves and conversions so far, under the stabilizers.
    pub fn mean_orbit(&self) -> usize {
        let Shared { moves, conversions, pairings, .. } = &self.shared;
        let size = |own: &Conversions| moves.rows().len() + own.leads.len();
        conversions.iter().map(size).sum::<usize>() / pairings.len().max(1)
    }

    /// A Markov basis with one sign of each move, in which a few orbits may be redundant; or `None` after
    /// the first round that passes the `budget`. Fails with an overflow where entries are large. After
    /// any failure the search is of no further use.
    pub fn resume(&mut self, ctx: &Context, budget: usize) -> Result<Option<&Orbits>> {
        let MarkovOrbits { shared, progress } = self;
        let (width, end) = (shared.moves.rows().width(), ctx.work_done().saturating_add(budget));
        ctx.in_rounds(
            shared,
            || Worker {
                tester: Tester::new(width),
                buffers: PairingBuffers::default(),
                new_pairs: Vec::new(),
                failed: Vec::new(),
            },
            |shared, workers| {
                let (mut failed, mut new_pairs) = (Vec::new(), Vec::new());
                for worker in workers {
                    failed.append(&mut worker.failed);
                    ctx.reserve(&mut new_pairs, worker.new_pairs.len())?;
                    new_pairs.append(&mut worker.new_pairs);
                }
                // The order of the pairs must not depend on the threads.
                failed.sort_unstable();
                new_pairs.sort_by_key(|(_, pair)| pair.pairing);
                new_pairs
                    .into_iter()
                    .try_for_each(|(degree, pair)| progress.schedule(ctx, degree, pair))?;
                failed.into_iter().try_for_each(|pair| progress.repair(ctx, shared, pair))?;
                if ctx.work_done() > end { Ok(None) } else { progress.next_round(ctx, shared) }
            },
            |ctx, shared, worker, item| {
                Simd::new(ctx).run(
                    #[inline(always)]
                    || worker.work(ctx, shared, item),
                )
            },
        )?;
        Ok((progress.agenda.is_empty() && !progress.is_stale).then_some(&shared.moves))
    }
}

impl Worker {
    #[inline(always)]
    fn work(&mut self, ctx: &Context, shared: &Shared, item: usize) -> Result<()> {
        if let Some(&pairing) = shared.due.get(item) {
            let own = &shared.pairings[pairing];
            let leads = &shared.conversions[own.orbit].leads;
            let found = own.meet(ctx, leads, &shared.weights, &mut self.buffers)?;
            ctx.reserve(&mut self.new_pairs, found.len())?;
            let pair =
                |&(degree, conversion): &(i64, usize)| (degree, Pair { pairing, conversion });
            self.new_pairs.extend(found.iter().map(pair));
            return Ok(());
        }
        for &pair in shared.pairs.iter().skip(item * PAIRS_PER_ITEM).take(PAIRS_PER_ITEM) {
            if self.tester.test(ctx, shared, pair)? != Verdict::Joined {
                self.failed.push(pair);
            }
        }
        Ok(())
    }
}

impl Progress {
    fn schedule(&mut self, ctx: &Context, degree: i64, pair: Pair) -> Result<()> {
        ctx.tick(16)?;
        let pairs = &mut self.agenda.entry(degree).or_default().pairs;
        ctx.reserve(pairs, 1)?;
        pairs.push(pair);
        Ok(())
    }

    /// Notes that the moves must join the sides of `u`.
    fn require(&mut self, ctx: &Context, shared: &Shared, u: &[i8]) -> Result<()> {
        ctx.tick(64 + u.len())?;
        let mut degree = 0;
        for_each_positive(u, |j| degree += shared.weights[j] * i64::from(u[j]));
        let relations = &mut self.agenda.entry(degree).or_default().relations;
        ctx.reserve(relations, 1)?;
        relations.push(u.to_vec());
        Ok(())
    }

    /// Sets up a round, and returns the number of its items. A relation waits for all pairs up to its
    /// degree: only then does a missing conversion prove that the moves do not join its sides.
    fn next_round(&mut self, ctx: &Context, shared: &mut Shared) -> Result<Option<usize>> {
        shared.due.clear();
        shared.pairs.clear();
        loop {
            let has_pairs = |tasks: &Tasks| !tasks.pairs.is_empty();
            let lowest = self.agenda.first_key_value().filter(|it| has_pairs(it.1));
            // New conversions meet the pairings together, once their degree has no more pairs.
            if self.is_stale && lowest.is_none_or(|it| *it.0 > self.degree) {
                self.is_stale = false;
                ctx.tick(4 * shared.pairings.len())?;
                let Shared { pairings, conversions, due, .. } = shared;
                let is_due = |own: &Pairing| own.is_behind(&conversions[own.orbit].leads);
                due.extend((0..pairings.len()).filter(|&i| is_due(&pairings[i])));
                return Ok(Some(shared.due.len()));
            }
            let Some(mut entry) = self.agenda.first_entry() else { return Ok(None) };
            self.degree = *entry.key();
            let Tasks { pairs, relations } = entry.get_mut();
            if !pairs.is_empty() {
                shared.pairs.extend(pairs.drain(pairs.len().saturating_sub(PAIRS_PER_ROUND)..));
                return Ok(Some(shared.pairs.len().div_ceil(PAIRS_PER_ITEM)));
            }
            match relations.pop() {
                Some(relation) => self.join(ctx, shared, &relation)?,
                None => drop(entry.remove()),
            }
        }
    }

    /// Does what a pair that a thread found wanting still needs.
    fn repair(&mut self, ctx: &Context, shared: &mut Shared, pair: Pair) -> Result<()> {
        let verdict = self.tester.test(ctx, shared, pair)?;
        let u = self.tester.vector.clone();
        match verdict {
            Verdict::Joined => Ok(()),
            Verdict::Apart => self.require(ctx, shared, &u),
            Verdict::CommonFactor => {
                self.require(ctx, shared, &u)?;
                self.schedule(ctx, self.degree, pair)
            }
            Verdict::NewConversion => {
                let orbit = shared.pairings[pair.pairing].orbit;
                self.add_conversions(ctx, shared, orbit, &u)
            }
        }
    }

    /// Adds the orbit of a conversion under the stabilizer of its variable.
    fn add_conversions(
        &mut self,
        ctx: &Context,
        shared: &mut Shared,
        orbit: usize,
        u: &[i8],
    ) -> Result<()> {
        let generators = &shared.group.generators[shared.group.stabilizers[orbit].1.clone()];
        let (added, rivals) = shared.conversions[orbit].add_orbit(ctx, generators, u)?;
        let mut difference = vec![0; u.len()];
        for rival in rivals.iter() {
            block::combine(&mut difference, u, rival, |a, b| a - b);
            self.require(ctx, shared, &difference)?;
        }
        self.add_pairing(ctx, shared, Pairing::of_conversion(orbit, u, added))
    }

    fn add_pairing(&mut self, ctx: &Context, shared: &mut Shared, pairing: Pairing) -> Result<()> {
        self.is_stale = true;
        ctx.reserve(&mut shared.pairings, 1)?;
        shared.pairings.push(pairing);
        Ok(())
    }

    /// Adds the orbit of what the conversions leave of a relation.
    fn join(&mut self, ctx: &Context, shared: &mut Shared, relation: &[i8]) -> Result<()> {
        self.tester.vector.copy_from_slice(relation);
        if self.tester.resolve(ctx, shared)? {
            return Ok(());
        }
        let mut u = self.tester.vector.clone();
        normalize(&mut u);
        let Permutations { generators, stabilizers, .. } = shared.group;
        // The orbits of the stabilizers, with 2i and 2i + 1 for the two signs of move i.
        let mut classes: Vec<Classes> = stabilizers.iter().map(|_| Classes::default()).collect();
        let added = shared.moves.add(
            ctx,
            (generators, normalize),
            &u,
            |from, generator, to, is_negated| {
                if let Some(orbit) = stabilizers.iter().position(|it| it.1.contains(&generator)) {
                    let to = 2 * to + usize::from(is_negated);
                    classes[orbit].join(2 * from, to);
                    classes[orbit].join(2 * from + 1, to ^ 1);
                }
            },
        )?;
        ctx.found(added.end);
        for (orbit, classes) in classes.iter().enumerate() {
            for i in classes.representatives(2 * added.len()) {
                u.copy_from_slice(&shared.moves.rows()[added.start + i / 2]);
                if i % 2 == 1 {
                    negate(&mut u)?;
                }
                self.add_pairing(ctx, shared, Pairing::of_move(orbit, &u))?;
            }
        }
        Ok(())
    }
}

/// Makes the first entry that is not zero positive, and returns whether that changed the sign.
#[inline(always)]
fn normalize(u: &mut [i8]) -> bool {
    let is_negative = u[leading_position(u)] < 0;
    if is_negative {
        u.iter_mut().for_each(|entry| *entry = entry.wrapping_neg());
    }
    is_negative
}
