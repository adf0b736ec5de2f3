//! The searches for the factorizations of one element, which take turns until one is over.
//!
//! Each is hopeless somewhere. `descent` needs no preparation and follows sparse systems;
//! `ordered` thrives on small entries; `reduced` on large entries and few generators; `rounded`
//! on the same near the boundary of the cone. Membership can also be read off a `table`.

use super::investment::Investment;
use super::pointed::Pointed;
use super::{descent, ordered};
use crate::arith::{Integer, Vector, vector};
use crate::control::{Context, Error, Result};
use crate::lattice::Relations;
use crate::points::{Goal, Plan, Polytope, Search, reduced_tower};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

const FIRST_TURN: usize = 1 << 13;
const LONGEST_TURN: usize = 1 << 24;
/// The size of a projection beyond which a tower that serves many queries does without.
const FORM_LIMIT: usize = 600;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Question {
    Whether,
    One,
    All,
}

pub(super) enum Found {
    Verdict(bool),
    /// A search that is over, and which generator each coordinate of its points counts, unless
    /// they are all in their own order.
    Points(Box<Search>, Option<Vec<usize>>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Route {
    Ordered,
    Reduced,
    Rounded,
    Descent,
}

impl Route {
    const ALL: [Route; 4] = [Route::Reduced, Route::Rounded, Route::Ordered, Route::Descent];

    fn name(self) -> &'static str {
        ["ordered", "reduced", "rounded", "descent"][self as usize]
    }

    /// The work that a point earns its search on top of its turns: while points come this fast,
    /// no other search could save much.
    fn reward(self) -> usize {
        match self {
            Route::Ordered => 100,
            Route::Reduced | Route::Rounded => 300,
            Route::Descent => 0,
        }
    }
}

enum Start {
    Ready(Box<Search>),
    NotYet,
    /// The element has no factorization.
    Refuted,
}

struct Query<'a> {
    monoid: &'a Pointed,
    element: &'a [Integer],
    question: Question,
    is_crowded: bool,
    /// The only route to take, in a test.
    forced: Option<Route>,
    /// The work that has been offered to each route.
    offered: usize,
    /// The running searches, each with the work that it has been offered before it began.
    searches: [Option<(Box<Search>, usize)>; 4],
    rounded: Investment<Option<Arc<Plan>>>,
    descent_order: descent::Order,
}

impl Pointed {
    pub fn answer(&self, ctx: &Context, element: &[Integer], question: Question) -> Result<Found> {
        ctx.tick(element.len() + 16)?;
        if self.is_natural && element.iter().any(Integer::is_negative) {
            return Ok(Found::Verdict(false));
        }
        if self.generators.is_empty() || !self.degree(element).is_positive() {
            return Ok(Found::Verdict(vector::is_zero(element)));
        }
        let is_possible = |route: &Route| *route != Route::Descent || self.is_natural;
        let mut routes = Route::ALL.into_iter().filter(is_possible);
        let forced = routes.find(|route| Some(route.name()) == ctx.tuning().route);
        // Rounding starts the search afresh and seldom helps, so it is priced high.
        let rounding = Self::reduction_work(self.generators.len()).saturating_mul(32);
        let query = Query {
            monoid: self,
            element,
            question,
            is_crowded: self.is_crowded(element),
            forced,
            offered: 0,
            searches: Default::default(),
            rounded: Investment::new(rounding.saturating_add(1 << 20), self.words),
            descent_order: descent::Order::default(),
        };
        query.run(ctx)
    }
}

impl Query<'_> {
    fn run(mut self, ctx: &Context) -> Result<Found> {
        let (monoid, mut turns) = (self.monoid, Route::ALL);
        if self.is_crowded {
            turns.rotate_right(2);
        }
        loop {
            if self.question == Question::Whether && monoid.is_natural && self.forced.is_none() {
                let work = monoid.work.load(Relaxed);
                let verdict = monoid.tables.decide(ctx, &monoid.generators, self.element, work)?;
                if let Some(verdict) = verdict {
                    return Ok(Found::Verdict(verdict));
                }
            }
            let earlier = self.offered;
            self.offered += self.offered.clamp(2 * FIRST_TURN, 2 * LONGEST_TURN) / 2;
            for route in turns {
                if !self.is_wanted(route) {
                    self.searches[route as usize] = None;
                    continue;
                }
                if self.searches[route as usize].is_none() {
                    match self.start(ctx, route)? {
                        Start::Ready(new) => self.searches[route as usize] = Some((new, earlier)),
                        Start::NotYet => continue,
                        Start::Refuted => return Ok(Found::Verdict(false)),
                    }
                }
                if let Some(search) = self.take_turn(ctx, route)? {
                    let columns = (route == Route::Descent).then_some(self.descent_order.positions);
                    return Ok(Found::Points(search, columns));
                }
            }
        }
    }

    fn is_wanted(&self, route: Route) -> bool {
        let runs = |route: Route| self.searches[route as usize].is_some();
        match (self.forced, route) {
            (Some(forced), _) => route == forced,
            (_, Route::Ordered) => true,
            (_, Route::Reduced) => !runs(Route::Rounded),
            (_, Route::Rounded) => runs(Route::Reduced) || runs(Route::Rounded),
            // In a dense system it would only repeat `ordered`, with weaker bounds.
            (_, Route::Descent) => {
                let lists = self.question == Question::All && runs(Route::Ordered);
                self.monoid.is_natural && !(lists && self.descent_order.is_dense)
            }
        }
    }

    /// A route gets one part in so many of the work on offer. The likely winners get all of it.
    fn handicap(&self, route: Route) -> usize {
        let is_sparse =
            self.searches[Route::Descent as usize].is_some() && !self.descent_order.is_dense;
        match route {
            Route::Ordered if self.is_crowded => 1,
            Route::Descent if self.is_crowded || is_sparse => 1,
            Route::Ordered | Route::Descent => 6,
            Route::Reduced | Route::Rounded if self.is_crowded || is_sparse => 2,
            Route::Reduced | Route::Rounded => 1,
        }
    }

    /// Gives the search what it is due, and returns it if it is then over.
    fn take_turn(&mut self, ctx: &Context, route: Route) -> Result<Option<Box<Search>>> {
        let handicap = self.handicap(route);
        let slot = &mut self.searches[route as usize];
        let (search, missed) = slot.as_mut().ok_or_else(|| Error::internal("no search"))?;
        ctx.route(route.name());
        loop {
            let earned = search.count().saturating_mul(route.reward());
            let (due, before) =
                (earned.saturating_add((self.offered - *missed) / handicap), search.work);
            if due <= before {
                return Ok(None);
            }
            let is_over = search.resume(ctx, due - before)?;
            self.monoid.work.fetch_add(search.work - before + 256, Relaxed);
            if is_over {
                return Ok(slot.take().map(|(search, _)| search));
            }
        }
    }

    fn start(&mut self, ctx: &Context, route: Route) -> Result<Start> {
        let monoid = self.monoid;
        let (generators, count) = (&monoid.generators, monoid.generators.len());
        let goal = |one| if self.question == Question::All { Goal::All } else { one };
        let ready =
            |plan, origin, goal| Ok(Start::Ready(Box::new(Search::new(ctx, plan, origin, goal)?)));
        if route == Route::Descent {
            let Some(order) = descent::Order::new(ctx, monoid, self.element)? else {
                return Ok(Start::Refuted);
            };
            let (tower, origin) = order.tower(ctx, generators, self.element)?;
            let plan = Arc::new(Plan::new(ctx, tower)?);
            monoid.work.fetch_add(8 * plan.work_per_path + count * self.element.len(), Relaxed);
            self.descent_order = order;
            return ready(plan, origin, goal(Goal::Greedy));
        }
        let is_needed = self.forced.is_some() || (route == Route::Ordered && !monoid.is_natural);
        let work = if is_needed { usize::MAX } else { monoid.work.load(Relaxed) };
        let relations = monoid.relations.get(ctx, work, || Relations::new(ctx, generators))?;
        let Some(relations) = relations else { return Ok(Start::NotYet) };
        let Some(mut origin) = relations.solve(self.element) else { return Ok(Start::Refuted) };
        ordered::align(&relations.kernel, &mut origin);
        let basis = &relations.kernel.rows;
        let plan = match route {
            Route::Ordered => monoid.ordered.get(ctx, work, || {
                let tower = ordered::tower(ctx, monoid, &relations.kernel, FORM_LIMIT)?;
                Plan::new(ctx, tower).map(Arc::new)
            })?,
            Route::Reduced => monoid.reduced.get(ctx, work, || {
                let tower = reduced_tower(ctx, basis.clone(), count, &monoid.degrees, FORM_LIMIT)?;
                Plan::new(ctx, tower).map(Arc::new)
            })?,
            _ => {
                let work = if is_needed { work } else { self.offered };
                let Some(plan) = self.rounded.get(ctx, work, || {
                    let (origin, basis): (Vector, _) = (origin.clone(), basis.clone());
                    Ok(Polytope { origin, basis, constrained: count }.plan(ctx)?.map(Arc::new))
                })?
                else {
                    return Ok(Start::NotYet);
                };
                let Some(plan) = plan else { return Ok(Start::Refuted) };
                Some(plan)
            }
        };
        match plan {
            Some(plan) if is_needed || plan.work_per_path <= 4 * self.offered => {
                ready(Arc::clone(plan), origin, goal(Goal::Central))
            }
            _ => Ok(Start::NotYet),
        }
    }
}
