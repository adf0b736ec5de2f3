//! One search through a tower: its integer type, its threads, and its answer.

use super::script::{Script, expand};
use super::walk::Walk;
use super::{Tower, packed};
use crate::arith::{Int, Integer, Matrix, Vector, overflowed, vector};
use crate::control::{Context, Error, Result};
use std::sync::{Arc, Mutex};

/// A search is split only after this much work, about what a few threads cost to start.
const WORK_ALONE: usize = 1 << 18;
/// The most work between two looks at the size of the answer and at the balance of the walks.
const ROUND: usize = 1 << 23;
/// How much dearer an operation is on integers of any size, for each word of their length.
const WIDE_COST: usize = 12;
const WALKS_PER_THREAD: usize = 16;
/// Below this, packing points costs more than it saves in sorting them.
const FEW_POINTS: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    All,
    /// One point, from the middle of each range outwards.
    Central,
    /// One point, from the top of each range downwards.
    Greedy,
}

/// A tower at each width that it fits.
pub(crate) struct Plan {
    wide: Tower<Integer>,
    narrow: Option<Tower<i64>>,
    /// The work of one way from the root to a point.
    pub work_per_path: usize,
    has_keys: bool,
}

impl Plan {
    pub fn new(ctx: &Context, wide: Tower<Integer>) -> Result<Plan> {
        let narrow = wide.cast(ctx);
        let narrow = if overflowed(&narrow) { None } else { Some(narrow?) };
        let work_per_path = wide.levels.iter().map(|level| level.work).sum();
        let has_keys = wide.levels.iter().any(|level| level.settled.is_some());
        Ok(Plan { wide, narrow, work_per_path, has_keys })
    }
}

pub(crate) struct Search {
    plan: Arc<Plan>,
    origin: Vector,
    goal: Goal,
    crew: AnyCrew,
    /// The work done so far, in units of about one arithmetic operation.
    pub work: usize,
}

enum AnyCrew {
    Narrow(Crew<i64>),
    Wide(Crew<Integer>),
}

macro_rules! with_crew {
    ($any:expr, $crew:ident => $body:expr) => {
        match $any {
            AnyCrew::Narrow($crew) => $body,
            AnyCrew::Wide($crew) => $body,
        }
    };
}

/// The walks that share a search, and what the finished ones have found.
struct Crew<T> {
    walks: Vec<Walk<T>>,
    scripts: Vec<Script>,
    count: usize,
}

impl Search {
    pub fn new(ctx: &Context, plan: Arc<Plan>, mut origin: Vector, goal: Goal) -> Result<Search> {
        // A far origin would overflow a search whose points are all small. Keys rely on theirs.
        if !plan.has_keys && origin.iter().any(|entry| entry.bits() > 24) {
            centre(ctx, &plan.wide, &mut origin)?;
        }
        let may_narrow = ctx.tuning().width <= i64::WIDTH;
        let crew = match (&plan.narrow, vector::cast(&origin)) {
            (Some(tower), Ok(start)) if may_narrow => {
                AnyCrew::Narrow(Crew::new(tower, start, goal))
            }
            _ => AnyCrew::Wide(Crew::new(&plan.wide, origin.clone(), goal)),
        };
        Ok(Search { plan, origin, goal, crew, work: 0 })
    }

    /// Does about `work` more work, and returns whether the search is over.
    pub fn resume(&mut self, ctx: &Context, work: usize) -> Result<bool> {
        let (plan, is_eager) = (&*self.plan, ctx.tuning().eager_threads);
        let limit = self.work.saturating_add(work);
        while self.work < limit && !self.is_over() {
            // Splitting also keeps a search for one point from being lost in a barren part.
            let is_long = self.work >= WORK_ALONE || is_eager;
            let pays = is_long && !plan.has_keys && (self.goal != Goal::All || ctx.threads() > 1);
            let walks = if pays { WALKS_PER_THREAD * ctx.threads() } else { 1 };
            let round = self.work.clamp(if is_eager { 64 } else { WORK_ALONE }, ROUND);
            let round = round.min(limit - self.work);
            let spent = match (&mut self.crew, &plan.narrow) {
                (AnyCrew::Narrow(crew), Some(tower)) => crew.resume(ctx, tower, walks, round),
                (AnyCrew::Wide(crew), _) => {
                    let bits = self.origin.iter().map(Integer::bits).max().unwrap_or(0);
                    let cost = WIDE_COST * (1 + bits / 64);
                    let spent = crew.resume(ctx, &plan.wide, walks, round.div_ceil(cost));
                    spent.map(|spent| spent * cost)
                }
                _ => Err(Error::internal("a search lost its tower")),
            };
            if overflowed(&spent) {
                self.crew = AnyCrew::Wide(Crew::new(&plan.wide, self.origin.clone(), self.goal));
                continue;
            }
            self.work += spent?;
            ctx.found(self.count());
            ctx.afford_answer(self.count(), plan.wide.width)?;
        }
        Ok(self.is_over())
    }

    fn is_over(&self) -> bool {
        (self.goal != Goal::All && self.count() > 0)
            || with_crew!(&self.crew, crew => crew.walks.is_empty())
    }

    /// The number of points found so far.
    pub fn count(&self) -> usize {
        with_crew!(&self.crew, crew => crew.count)
    }

    /// The points that a search that is over has found, sorted.
    pub fn points(&self, ctx: &Context) -> Result<Matrix> {
        ctx.phase("listing");
        let (scripts, tower) = (with_crew!(&self.crew, crew => &crew.scripts), &self.plan.wide);
        let mut step = vector::zero(tower.width);
        let terms = tower.levels.len().checked_sub(1).map_or(&[][..], |last| tower.step(last));
        terms.iter().filter(|term| term.0 < tower.width).for_each(|(i, x)| step[*i] = x.clone());
        let is_sorted = self.count() == 1 || (self.plan.has_keys && self.goal == Goal::All);
        if !is_sorted
            && self.count() >= FEW_POINTS
            && let Ok(step) = vector::cast(&step)
            && let Some(points) = packed::sorted(ctx, scripts, &step)?
        {
            return Ok(points);
        }
        let points = escalate!(ctx, T in [i8, i16, i32, i64] => expand::<T>(ctx, scripts, &step))?;
        if is_sorted { Ok(points) } else { points.sorted(ctx) }
    }
}

/// Moves `origin` along the lattice towards the middle of the polytope.
fn centre(ctx: &Context, tower: &Tower<Integer>, origin: &mut [Integer]) -> Result<()> {
    for (depth, level) in tower.levels.iter().enumerate() {
        ctx.tick(level.work)?;
        tower.shift(depth, &tower.middle(depth, origin)?, origin)?;
    }
    Ok(())
}

impl<T: Int> Crew<T> {
    fn new(tower: &Tower<T>, origin: Vec<T>, goal: Goal) -> Self {
        Crew { walks: vec![Walk::new(tower, origin, goal)], scripts: Vec::new(), count: 0 }
    }

    /// Shares `work` among up to `wanted` walks, and returns how much they did.
    fn resume(
        &mut self,
        ctx: &Context,
        tower: &Tower<T>,
        wanted: usize,
        work: usize,
    ) -> Result<usize> {
        let mut next = 0;
        while self.walks.len() < wanted && next < 4 * wanted {
            let position = next % self.walks.len();
            let other = self.walks[position].split(tower)?;
            self.walks.extend(other);
            next += 1;
        }
        let total = |walks: &[Walk<T>]| walks.iter().map(|walk| walk.work).sum::<usize>();
        let before = total(&self.walks);
        if let [walk] = &mut self.walks[..] {
            walk.resume(ctx, tower, work)?;
        } else {
            let share = work.div_ceil(self.walks.len());
            let walks: Vec<_> = self.walks.iter_mut().map(Mutex::new).collect();
            ctx.parallel(
                walks.len(),
                || (),
                |ctx, (), i| {
                    let mut walk =
                        walks[i].lock().map_err(|_| Error::internal("a thread failed"))?;
                    walk.resume(ctx, tower, share)
                },
            )?;
        }
        let spent = total(&self.walks) - before;
        let done = self.walks.extract_if(.., |walk| walk.is_done);
        self.scripts.extend(done.map(|walk| walk.script).filter(|script| script.count > 0));
        let scripts = self.scripts.iter().chain(self.walks.iter().map(|walk| &walk.script));
        self.count = scripts.fold(0, |sum, script| sum.saturating_add(script.count));
        Ok(spent)
    }
}
