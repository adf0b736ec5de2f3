//! The choice among the direct routes, which take turns until one has the answer.

use super::criteria::witness;
use super::difference::{Difference, Kind};
use super::merge::{Merge, relation_degrees};
use super::residues::Residues;
use super::staircase::Staircase;
use super::sweep::Sweep;
use crate::arith::{Integer, Matrix, Vector, overflowed};
use crate::control::{Context, ErrorKind, Result};
use std::time::{Duration, Instant};

/// Work is counted in the words that the sweep reads, about this many in a nanosecond.
const WORDS_PER_NANOSECOND: usize = 3;
/// The length of the first turn, before and after the complement is known to be finite.
const FIRST_TRIAL: usize = 1 << 18;
const FIRST_TURN: usize = 1 << 20;
/// Each turn is this many times longer than the one before.
const GROWTH: usize = 3;
/// The least that the merge costs for one element, and on top of that for each generator. The
/// sweep keeps its turn while it is cheaper.
const ELEMENT_WORK: usize = 600;
const GENERATOR_WORK: usize = 40;
/// A sweep that looks faster than the merge may take this many turns for each of the merge's.
const MOST_LEAD: usize = 4;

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
    let mut turn = FIRST_TRIAL;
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
    seeks_relations: bool,
    relation_degrees: Option<Vec<Vector>>,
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
        let is_ideal = problem.kind == Kind::Ideal;
        // A list costs the merge no more than it does the staircase.
        let suits_staircase = goal == Goal::Count || ctx.tuning().route.is_some();
        Ok(Search {
            ctx,
            problem,
            goal,
            sweep,
            residues,
            has_staircase: is_ideal && suits_staircase && allows("staircase"),
            seeks_relations: is_ideal && problem.forms.is_none() && allows("relations"),
            relation_degrees: None,
            seen: 0,
        })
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
        let generators = problem.steps.len() + problem.generators.len();
        // A staircase is counted by whole boxes, so no rate keeps it waiting.
        let least_cost =
            if self.has_staircase { 0 } else { ELEMENT_WORK + GENERATOR_WORK * generators };
        let (mut merge, mut merge_time, mut merge_cost) = (None, Duration::ZERO, 0);
        let mut turn = FIRST_TURN;
        loop {
            // A route that the tuning asks for has no rival.
            let share = if ctx.tuning().route.is_some() { usize::MAX } else { turn };
            let allowance = |found: usize| {
                let lead = found.saturating_mul(merge_cost).min(turn.saturating_mul(MOST_LEAD));
                found.saturating_mul(least_cost).max(lead).max(share / 4).saturating_add(FIRST_TURN)
            };
            if let Some(found) = self.sweep_on(allowance)? {
                return Ok(found);
            }
            self.check_inclusion()?;
            if goal == Goal::List {
                ctx.afford_answer(problem.least_size(ctx)?.max(self.seen), problem.width)?;
            }
            if let Some(found) = self.prepare(share)? {
                return Ok(found);
            }
            let running = match &mut merge {
                None => merge.insert(Merge::new(ctx, problem, goal)?),
                Some(running) => running,
            };
            let time = duration(if self.seeks_relations { turn / 4 } else { turn });
            let start = Instant::now();
            match running.run(ctx, time, self.relation_degrees.as_deref()) {
                Ok(Some(found)) => return Ok(found),
                Ok(None) => {
                    merge_time += start.elapsed();
                    let work = merge_time.as_nanos() as usize * WORDS_PER_NANOSECOND;
                    (merge_cost, turn) =
                        (work / (running.count() + 1), turn.saturating_mul(GROWTH));
                }
                // The slabs may hold what the merge needs.
                Err(error) if error.kind() == ErrorKind::Memory && self.sweep.is_some() => {
                    (self.sweep, merge) = (None, None);
                }
                Err(error) => return Err(error),
            }
        }
    }

    /// A turn for each preparation, from which the answer is read off or the merge gains.
    fn prepare(&mut self, turn: usize) -> Result<Option<Found>> {
        let Search { ctx, problem, goal, .. } = *self;
        if let Some(residues) = self.residues.take_if(|residues| residues.work() <= turn)
            && let Some(table) = unless_too_large(residues.table(ctx))?
        {
            return table.into_found(ctx, problem, goal).map(Some);
        }
        if self.seeks_relations {
            let degrees = ctx.within(duration(turn), || relation_degrees(ctx, problem));
            let degrees = unless_too_large(degrees)?;
            self.seeks_relations = matches!(degrees, Some(None));
            self.relation_degrees = degrees.flatten();
        }
        // The staircase starts from the same relations.
        if self.has_staircase && !self.seeks_relations {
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
