//! One run of Buchberger's algorithm, in rounds that threads share.
//!
//! A round reduces some tasks of the lowest window by the basis as it stands. What is left of them is
//! reduced again and added, one after another in the order of the tasks. Another round finds the pairs of
//! those new moves. So the basis does not depend on how the threads divide a round.

use super::Basis;
use super::agenda::{Agenda, INPUT, Task};
use super::basis::Role;
use super::buchberger::Completion;
use super::partners::Partners;
use super::progression::Ancestry;
use crate::arith::{Int, Rows, vector};
use crate::control::{Context, Overflow, Result};
use crate::index::{Scratch, Simd};
use crate::moves::join;
use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};
use smallvec::SmallVec;
use std::hash::BuildHasher;
use std::ops::Range;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// The tasks in an item of a round, and the new moves in one. Up to two items need no round.
const TASKS_PER_ITEM: usize = 16;
const MOVES_PER_ITEM: usize = 2;
/// A smaller basis is complete before threads would pay.
const LEAST_SHARED_BASIS: usize = 64;
/// The most tasks in a round. Each of them may find the same new move, which only the next round knows.
const TASKS_PER_ROUND: usize = 2048;
/// Without a grading, so many windows lie within the least degree of a variable.
const UNGRADED_WINDOWS: i64 = 4;

/// What the threads read.
struct Shared<'a, T: Int> {
    completion: &'a Completion<'a>,
    inputs: &'a Rows<T>,
    weights: Vec<T::Wide>,
    /// Pairs of a higher degree are not wanted.
    horizon: Option<T::Wide>,
    basis: Basis<T>,
    window: Vec<(T::Wide, Task)>,
    round: Round,
    hasher: DefaultHashBuilder,
}

#[derive(Clone)]
enum Round {
    /// These tasks of the window.
    Reduce(Range<usize>),
    /// These moves of the basis.
    Pair(Range<usize>),
}

/// One thread's buffers and findings.
struct Worker<T: Int> {
    u: Vec<T>,
    scratch: Scratch<T>,
    partners: Partners<T>,
    /// What did not reduce to zero, its hashes, and the places of its tasks in the window.
    remainders: Rows<T>,
    hashes: Vec<u64>,
    places: Vec<usize>,
    pairs: Vec<(T::Wide, Task)>,
}

/// What only the calling thread sees.
struct Progress<T: Int> {
    agenda: Agenda<T::Wide>,
    /// So many tasks of the window have been handed out, and so many moves been paired.
    taken: usize,
    paired: usize,
    ancestry: Ancestry,
    from_inputs: Vec<usize>,
    /// The remainders of a round, by their workers and rows there: all after their places, and the distinct.
    order: Vec<(usize, usize, usize)>,
    seen: HashTable<(usize, usize)>,
    u: Vec<T>,
    scratch: Scratch<T>,
}

/// A Gröbner basis, and the positions in it of the inputs that did not follow from lower degrees. If
/// `is_truncated`, it is one only up to the highest degree of an input.
pub(super) fn complete<T: Int>(
    ctx: &Context,
    completion: &Completion,
    inputs: &Rows<T>,
    is_truncated: bool,
) -> Result<(Basis<T>, Vec<usize>)> {
    let (width, weights) = (inputs.width(), vector::cast::<_, T::Wide>(completion.degrees)?);
    // The pairs of a move lie at least one variable above it. Without a grading, reduction can lower
    // the degree by far, and narrower windows turn to such a move sooner.
    let least = weights.iter().filter(|weight| **weight > T::Wide::ZERO).min();
    let parts = if completion.roles.contains(&Role::Bounded) { 1 } else { UNGRADED_WINDOWS };
    let parts = T::Wide::from_i64(parts)?;
    let span = least.map(|least| least.floor_quotient(&parts)).max(Some(T::Wide::ONE));
    let mut progress = Progress {
        agenda: Agenda::new(span.unwrap_or(T::Wide::ONE)),
        taken: 0,
        paired: 0,
        ancestry: Ancestry::default(),
        from_inputs: Vec::new(),
        order: Vec::new(),
        seen: HashTable::new(),
        u: vec![T::ZERO; width],
        scratch: Scratch::new(width),
    };
    let mut highest = T::Wide::ZERO;
    for (i, input) in inputs.iter().enumerate() {
        ctx.tick(2 * width)?;
        progress.u.clone_from_slice(input);
        completion.orient(&mut progress.u)?;
        let mut terms = progress.u.iter().zip(&weights).filter(|(x, _)| **x > T::ZERO);
        let degree =
            terms.try_fold(T::Wide::ZERO, |sum, (x, w)| sum.plus(&w.times(&x.cast()?)?))?;
        highest = highest.max(degree.clone());
        progress.agenda.extend(ctx, &[(degree, Task(INPUT, narrow(i)?))])?;
    }
    let mut shared = Shared {
        completion,
        inputs,
        weights,
        horizon: is_truncated.then_some(highest),
        basis: Basis::empty(ctx, completion.roles),
        window: Vec::new(),
        round: Round::Pair(0..0),
        hasher: DefaultHashBuilder::default(),
    };
    let simd = Simd::new(ctx);
    let mut own = Worker::new(width, simd);
    // Most completions are small, and end before they have a round to share.
    if progress.work_alone(ctx, &mut shared, &mut own)?.is_some() {
        let mut is_first = true;
        ctx.in_rounds(
            &mut shared,
            || Worker::new(width, simd),
            |shared, workers| {
                if std::mem::take(&mut is_first) {
                    return Ok(Some(shared.round.items()));
                }
                progress.collect(ctx, shared, &mut workers.collect::<Vec<_>>())?;
                progress.work_alone(ctx, shared, &mut own)
            },
            |ctx, shared, worker, item| worker.work(ctx, shared, item),
        )?;
    }
    Ok((shared.basis, progress.from_inputs))
}

fn narrow(position: usize) -> Result<u32, Overflow> {
    u32::try_from(position).ok().filter(|&position| position != INPUT).ok_or(Overflow)
}

impl Round {
    fn items(&self) -> usize {
        match self {
            Round::Reduce(tasks) => tasks.len().div_ceil(TASKS_PER_ITEM),
            Round::Pair(moves) => moves.len().div_ceil(MOVES_PER_ITEM),
        }
    }
}

impl<T: Int> Progress<T> {
    /// Does the rounds that are too small to share. Returns the number of items in the next other one.
    fn work_alone(
        &mut self,
        ctx: &Context,
        shared: &mut Shared<T>,
        own: &mut Worker<T>,
    ) -> Result<Option<usize>> {
        loop {
            let count = shared.basis.moves().len();
            shared.round = if self.paired < count {
                Round::Pair(std::mem::replace(&mut self.paired, count)..count)
            } else {
                if self.taken == shared.window.len() {
                    if !self.agenda.next_window(ctx, &mut shared.window)? {
                        return Ok(None);
                    }
                    self.taken = 0;
                }
                let end = shared.window.len().min(self.taken + TASKS_PER_ROUND);
                Round::Reduce(std::mem::replace(&mut self.taken, end)..end)
            };
            let items = shared.round.items();
            if items > 2 && count >= LEAST_SHARED_BASIS {
                return Ok(Some(items));
            }
            (0..items).try_for_each(|item| own.work(ctx, shared, item))?;
            self.collect(ctx, shared, &mut [own])?;
        }
    }

    fn collect(
        &mut self,
        ctx: &Context,
        shared: &mut Shared<T>,
        workers: &mut [&mut Worker<T>],
    ) -> Result<()> {
        // The order of the pairs must not depend on the threads.
        let by_move = workers.iter().flat_map(|it| it.pairs.chunk_by(|a, b| a.1.0 == b.1.0));
        let mut by_move: SmallVec<[_; 4]> = by_move.collect();
        by_move.sort_by_key(|pairs| pairs[0].1.0);
        by_move.into_iter().try_for_each(|pairs| self.agenda.extend(ctx, pairs))?;
        let mut order = std::mem::take(&mut self.order);
        for (i, worker) in workers.iter_mut().enumerate() {
            worker.pairs.clear();
            order.extend(worker.places.drain(..).enumerate().map(|(row, place)| (place, i, row)));
        }
        order.sort_unstable();
        let (known, mut seen) = (shared.basis.moves().len(), std::mem::take(&mut self.seen));
        for (place, worker, row) in order.drain(..) {
            // Many tasks of a round leave the same remainder.
            let (remainder, hash) = (&workers[worker].remainders[row], workers[worker].hashes[row]);
            let is_same =
                |&(worker, row): &(usize, usize)| workers[worker].remainders[row] == *remainder;
            let hash_of = |&(worker, row): &(usize, usize)| workers[worker].hashes[row];
            let Entry::Vacant(entry) = seen.entry(hash, is_same, hash_of) else { continue };
            entry.insert((worker, row));
            self.u.clone_from_slice(remainder);
            if !shared.basis.may_reduce_from(ctx, known, &self.u)?
                || self.reduce(ctx, &mut shared.basis)?
            {
                self.add(ctx, shared.completion, &mut shared.basis, shared.window[place].1)?;
            }
        }
        shared.basis.settle(ctx)?;
        seen.clear();
        self.seen = seen;
        workers.iter_mut().for_each(|worker| worker.hashes.clear());
        workers.iter_mut().for_each(|worker| worker.remainders.truncate(0));
        self.order = order;
        Ok(())
    }

    /// Reduces `u`, and returns whether it is still needed.
    fn reduce(&mut self, ctx: &Context, basis: &mut Basis<T>) -> Result<bool> {
        basis.settle(ctx)?;
        basis.reduce(ctx, &mut self.scratch, &mut self.u)
    }

    /// Adds the reduced move `u` that came of a task, and the end of any progression that it shows.
    fn add(
        &mut self,
        ctx: &Context,
        completion: &Completion,
        basis: &mut Basis<T>,
        task: Task,
    ) -> Result<()> {
        let mut parent = match task {
            Task(INPUT, _) => {
                self.from_inputs.push(basis.moves().len());
                None
            }
            Task(new, _) => Some(new as usize),
        };
        loop {
            completion.orient(&mut self.u)?;
            self.ancestry.push(ctx, parent.replace(basis.moves().len()))?;
            basis.stage(ctx, &self.u)?;
            ctx.found(basis.moves().len());
            // With a grading, moves come by increasing degree and none is redundant.
            if !completion.roles.contains(&Role::Inverted) {
                return Ok(());
            }
            match self.ancestry.extrapolate(ctx, basis.moves())? {
                Some(end) if completion.is_wanted(&end) => self.u = end,
                _ => return Ok(()),
            }
            if !self.reduce(ctx, basis)? {
                return Ok(());
            }
        }
    }
}

impl<T: Int> Worker<T> {
    fn new(width: usize, simd: Simd) -> Self {
        Worker {
            u: vec![T::ZERO; width],
            scratch: Scratch::new(width),
            partners: Partners::new(simd, width),
            remainders: Rows::new(width),
            hashes: Vec::new(),
            places: Vec::new(),
            pairs: Vec::new(),
        }
    }

    fn work(&mut self, ctx: &Context, shared: &Shared<T>, item: usize) -> Result<()> {
        let part = |all: &Range<usize>, size| all.clone().skip(item * size).take(size);
        match &shared.round {
            Round::Reduce(tasks) => {
                part(tasks, TASKS_PER_ITEM).try_for_each(|place| self.reduce(ctx, shared, place))
            }
            Round::Pair(moves) => {
                part(moves, MOVES_PER_ITEM).try_for_each(|new| self.pair(ctx, shared, new))
            }
        }
    }

    #[inline]
    fn reduce(&mut self, ctx: &Context, shared: &Shared<T>, place: usize) -> Result<()> {
        let (basis, u) = (&shared.basis, &mut self.u);
        let is_needed = match shared.window[place].1 {
            Task(INPUT, i) => {
                u.clone_from_slice(&shared.inputs[i as usize]);
                basis.reduce(ctx, &mut self.scratch, u)?
            }
            Task(new, old) => {
                let pair = Some((new as usize, old as usize));
                basis.reduce_pair(ctx, &mut self.scratch, u, pair, shared.completion.order)?
            }
        };
        if is_needed {
            shared.completion.orient(u)?;
            self.remainders.push(ctx, u)?;
            self.hashes.push(shared.hasher.hash_one(&*u));
            self.places.push(place);
        }
        Ok(())
    }

    fn pair(&mut self, ctx: &Context, shared: &Shared<T>, new: usize) -> Result<()> {
        let Shared { basis, completion, weights, .. } = shared;
        let (leads, lead) = (basis.leads(), &basis.leads().rows()[new]);
        let add_term = |sum: T::Wide, j: u32, exponent: &T| -> Result<T::Wide, Overflow> {
            sum.plus(&weights[j as usize].times(&exponent.cast()?)?)
        };
        let own =
            leads.terms(new).iter().try_fold(T::Wide::ZERO, |sum, (j, x)| add_term(sum, *j, x))?;
        let partners = self.partners.of(ctx, basis, new, &basis.moves()[new])?;
        ctx.reserve(&mut self.pairs, partners.len())?;
        for &old in partners {
            let degree = leads.terms(old).iter().try_fold(own.clone(), |sum, (j, x)| {
                add_term(sum, *j, &x.excess_over(&lead[*j as usize]))
            })?;
            if completion.base < completion.roles.len() {
                join(&mut self.u, lead, &leads.rows()[old]);
                if !completion.is_wanted(&self.u) {
                    continue;
                }
            }
            if shared.horizon.as_ref().is_none_or(|horizon| degree <= *horizon) {
                self.pairs.push((degree, Task(narrow(new)?, old as u32)));
            }
        }
        Ok(())
    }
}
