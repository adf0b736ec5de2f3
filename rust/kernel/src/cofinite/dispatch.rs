//! The choice among the direct routes, which take turns until one has the answer.

use super::criteria::witness;
use super::difference::{Difference, Kind};
use super::merge::Merge;
use super::residues::Residues;
use super::staircase::Staircase;
use super::sweep::Sweep;
use crate::arith::{Integer, Matrix, overflowed};
use crate::control::{Context, ErrorKind, Result};
use std::time::Duration;

/// Work is counted in the words that the sweep reads, about this many in a nanosecond.
const WORDS_PER_NANOSECOND: usize = 3;
/// The length of the first turn, and how many times longer each one is than the one before.
const FIRST_TURN: usize = 1 << 20;
const GROWTH: usize = 3;
/// What one offer of the merge costs, by inequalities and by the membership solver, and what one
/// element costs on a staircase. The sweep keeps its turn while it is cheaper.
const OFFER_BY_INEQUALITIES: usize = 160;
const OFFER_BY_SOLVER: usize = 1000;
const ELEMENT_OF_STAIRCASE: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Goal {
    List,
    Count,
}

/// A finite complement.
pub(super) struct Found {
    pub size: Integer,
    /// Sorted; empty if they were only counted.
    pub elements: Matrix,
}

/// The complement, if it is finite.
pub(super) fn find(ctx: &Context, problem: &Difference, goal: Goal) -> Result<Option<Found>> {
    let mut search = Search::new(ctx, problem, goal)?;
    // A sweep that ends proves that the complement is finite, often for less than the criterion
    // costs where that needs the membership solver.
    let mut turn = FIRST_TURN;
    let line = loop {
        if problem.kind == Kind::Ideal || problem.is_in_orthant {
            break witness(ctx, problem)?;
        }
        if let Some(found) = search.sweep_on(|_| turn)? {
            return Ok(Some(found));
        }
        let limit = if search.sweep.is_some() { duration(turn / 4) } else { Duration::MAX };
        let decide = || search.check_inclusion().and_then(|()| witness(ctx, problem));
        if let Some(line) = ctx.within(limit, decide)? {
            break line;
        }
        turn = turn.saturating_mul(GROWTH);
    };
    match line {
        Some(_) => search.check_inclusion().map(|()| None),
        None => search.finish().map(Some),
    }
}

/// A complement that is known to be finite.
pub(super) fn find_finite(ctx: &Context, problem: &Difference, goal: Goal) -> Result<Found> {
    Search::new(ctx, problem, goal)?.finish()
}

struct Search<'a> {
    ctx: &'a Context,
    problem: &'a Difference,
    goal: Goal,
    /// Each route is here until it proves too large.
    sweep: Option<Sweep>,
    residues: Option<Residues>,
    has_staircase: bool,
    /// So many elements were seen by a sweep that has ended.
    seen: usize,
}

impl<'a> Search<'a> {
    fn new(ctx: &'a Context, problem: &'a Difference, goal: Goal) -> Result<Self> {
        let is_trivial = problem.is_everything || problem.generators.is_empty();
        let allows = |name| !is_trivial && ctx.tuning().route.is_none_or(|route| route == name);
        let residues = if allows("residues") { Residues::new(ctx, problem)? } else { None };
        let mut sweep = None;
        if allows("sweep") && residues.is_none() {
            sweep = unless_too_large(Sweep::new(ctx, problem, goal))?;
        }
        let has_staircase = allows("staircase") && problem.kind == Kind::Ideal;
        Ok(Search { ctx, problem, goal, sweep, residues, has_staircase, seen: 0 })
    }

    fn check_inclusion(&self) -> Result<()> {
        match &self.sweep {
            Some(sweep) => self.problem.check_seeds(self.ctx, sweep.unchecked_seeds()),
            None => self.problem.check_inclusion(self.ctx),
        }
    }

    /// Runs the sweep, if there still is one, while its work is within `allowance(elements found)`.
    fn sweep_on(&mut self, allowance: impl Fn(usize) -> usize) -> Result<Option<Found>> {
        let Some(mut sweep) = self.sweep.take() else { return Ok(None) };
        match unless_too_large(sweep.run(self.ctx, allowance))? {
            Some(true) => {
                self.problem.check_seeds(self.ctx, sweep.unchecked_seeds())?;
                return sweep.into_found(self.ctx, self.problem).map(Some);
            }
            Some(false) => self.sweep = Some(sweep),
            None => self.seen = sweep.count(),
        }
        Ok(None)
    }

    /// Finds a finite complement.
    fn finish(mut self) -> Result<Found> {
        let Search { ctx, problem, goal, .. } = self;
        if problem.is_everything {
            self.check_inclusion()?;
            return Ok(Found { size: Integer::ZERO, elements: Matrix::new(problem.width) });
        }
        let mut merge = None;
        let mut turn = FIRST_TURN;
        loop {
            // A route that the tuning asks for has no rival.
            let share = if ctx.tuning().route.is_some() { usize::MAX } else { turn };
            if let Some(found) = self.dense_turn(share)? {
                return Ok(found);
            }
            self.check_inclusion()?;
            if goal == Goal::List {
                ctx.afford_answer(problem.least_size(ctx)?.max(self.seen), problem.width)?;
            }
            if let Some(found) = self.prepared_turn(share)? {
                return Ok(found);
            }
            let running = match &mut merge {
                None => merge.insert(Merge::new(ctx, problem, goal)?),
                Some(running) => running,
            };
            match running.run(ctx, duration(if self.has_staircase { turn / 4 } else { turn })) {
                Ok(Some(found)) => return Ok(found),
                Ok(None) => turn = turn.saturating_mul(GROWTH),
                // The slabs may hold what the merge needs.
                Err(error) if error.kind() == ErrorKind::Memory && self.sweep.is_some() => {
                    (self.sweep, merge) = (None, None);
                }
                Err(error) => return Err(error),
            }
        }
    }

    fn dense_turn(&mut self, turn: usize) -> Result<Option<Found>> {
        let Difference { steps, generators, forms, .. } = self.problem;
        let offer = if forms.is_some() { OFFER_BY_INEQUALITIES } else { OFFER_BY_SOLVER };
        let (credit, per_element) = match self.goal {
            _ if !self.has_staircase => {
                ((turn / 4).max(FIRST_TURN), offer * (steps.len() + generators.len()))
            }
            Goal::List => (turn, ELEMENT_OF_STAIRCASE),
            // A staircase is counted by whole boxes.
            Goal::Count => (turn, 0),
        };
        self.sweep_on(|found| found.saturating_mul(per_element).saturating_add(credit))
    }

    /// The routes whose work is a preparation, from which the answer is read off.
    fn prepared_turn(&mut self, turn: usize) -> Result<Option<Found>> {
        let Search { ctx, problem, goal, .. } = *self;
        if let Some(residues) = self.residues.take_if(|residues| residues.work() <= turn)
            && let Some(table) = unless_too_large(residues.table(ctx))?
        {
            return table.into_found(ctx, problem, goal).map(Some);
        }
        if self.has_staircase {
            let prepare = || Staircase::of_standard_monomials(ctx, problem);
            match unless_too_large(ctx.within(duration(turn), prepare))? {
                Some(Some(Some(staircase))) => {
                    return staircase
                        .image(ctx, &problem.generators, problem.width, goal)
                        .map(Some);
                }
                Some(None) => {}
                _ => self.has_staircase = false,
            }
        }
        Ok(None)
    }
}

fn duration(work: usize) -> Duration {
    Duration::from_nanos((work / WORDS_PER_NANOSECOND) as u64)
}

/// `None` where a route's numbers or tables have grown too large.
pub(super) fn unless_too_large<R>(result: Result<R>) -> Result<Option<R>> {
    let lacks_memory = result.as_ref().is_err_and(|error| error.kind() == ErrorKind::Memory);
    if lacks_memory || overflowed(&result) { Ok(None) } else { result.map(Some) }
}
