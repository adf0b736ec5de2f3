//! The sparse route: the complement in lexicographic order, by merging its own translates. See
//! `doc/complements.md`.

mod cursors;
mod membership;

use super::difference::Difference;
use super::dispatch::{Found, Goal};
use crate::arith::{Int, Integer, Matrix, Rows, Vector, overflowed, vector};
use crate::control::{Context, Result, Width};
use crate::index::RowSet;
use cursors::Cursors;
use membership::Membership;
use std::time::{Duration, Instant};

/// Offers between two looks at the clock.
const BATCH: usize = 16;

/// A merge that can be left and taken up again. X must lie in B, and the complement be finite.
pub(super) enum Merge<'a> {
    Narrow(State<'a, i64>),
    Big(State<'a, Integer>),
}

pub(super) struct State<'a, T> {
    problem: &'a Difference,
    goal: Goal,
    /// Those of the steps come first.
    cursors: Cursors<T>,
    seeds: RowSet<T>,
    whole: Membership<'a, T>,
    count: usize,
    elements: Matrix,
}

impl<'a> Merge<'a> {
    pub fn new(ctx: &Context, problem: &'a Difference, goal: Goal) -> Result<Self> {
        if ctx.tuning().width < Width::Big {
            let narrow = State::new(ctx, problem, goal);
            if !overflowed(&narrow) {
                return narrow.map(Merge::Narrow);
            }
        }
        State::new(ctx, problem, goal).map(Merge::Big)
    }

    /// Works for about this long, and returns the complement if that was enough.
    pub fn run(&mut self, ctx: &Context, time: Duration) -> Result<Option<Found>> {
        ctx.route("merge");
        match self {
            Merge::Big(state) => state.run(ctx, time),
            Merge::Narrow(state) => {
                let result = state.run(ctx, time);
                if !overflowed(&result) {
                    return result;
                }
                *self = Merge::Big(State::new(ctx, state.problem, state.goal)?);
                Ok(None)
            }
        }
    }
}

impl<'a, T: Int> State<'a, T> {
    fn new(ctx: &Context, problem: &'a Difference, goal: Goal) -> Result<Self> {
        let Difference { generators, steps, width, .. } = problem;
        let others = generators.iter().filter(|g| steps.binary_search(g).is_err());
        let mut cursors = Cursors::new(rows(ctx, *width, steps.iter().chain(others))?);
        let mut seeds = RowSet::new(*width);
        for seed in &problem.seeds {
            seeds.insert(ctx, &vector::cast(seed)?)?;
        }
        let (whole, elements) = (Membership::new(ctx, problem)?, Matrix::new(*width));
        let zero = vec![T::ZERO; *width];
        cursors.append(ctx, &zero)?;
        let mut state = State { problem, goal, cursors, seeds, whole, count: 0, elements };
        if !problem.omits_zero() {
            state.record(ctx, &zero)?;
        }
        Ok(state)
    }

    fn record(&mut self, ctx: &Context, element: &[T]) -> Result<()> {
        self.count += 1;
        ctx.found(self.count);
        if self.goal == Goal::List { self.elements.push_answer(ctx, element) } else { Ok(()) }
    }

    fn run(&mut self, ctx: &Context, time: Duration) -> Result<Option<Found>> {
        let mut offer = vec![T::ZERO; self.problem.width];
        let mut rest = offer.clone();
        let mut offered = vec![false; self.cursors.generators.len()];
        let start = Instant::now();
        while start.elapsed() < time {
            for _ in 0..BATCH {
                if !self.cursors.next(ctx, &mut offer, &mut offered)? {
                    let elements = std::mem::replace(&mut self.elements, Matrix::new(0));
                    return Ok(Some(Found { size: self.count.into(), elements }));
                }
                if self.is_missing(ctx, &offer, &offered, &mut rest)? {
                    self.record(ctx, &offer)?;
                    self.cursors.append(ctx, &offer)?;
                }
            }
        }
        Ok(None)
    }

    /// Lemma 5: a step that did not make the offer must lead back out of B.
    fn is_missing(
        &mut self,
        ctx: &Context,
        offer: &[T],
        offered: &[bool],
        rest: &mut [T],
    ) -> Result<bool> {
        for i in (0..self.problem.steps.len()).filter(|&i| !offered[i]) {
            let step = &self.cursors.generators[i];
            if vector::is_below(step, offer) {
                for ((entry, x), y) in rest.iter_mut().zip(offer).zip(step) {
                    *entry = x.minus(y)?;
                }
                if self.whole.contains(ctx, rest)? {
                    return Ok(false);
                }
            }
        }
        Ok(self.seeds.position(offer).is_none())
    }
}

fn rows<'a, T: Int>(
    ctx: &Context,
    width: usize,
    vectors: impl IntoIterator<Item = &'a Vector>,
) -> Result<Rows<T>> {
    let mut rows = Rows::new(width);
    vectors.into_iter().try_for_each(|vector| rows.push_cast(ctx, vector))?;
    Ok(rows)
}
