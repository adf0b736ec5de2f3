//! Choosing among algorithms by giving each growing budgets of time in turn.

use super::{Cause, Context, ErrorKind, Progress, Result};
use std::time::{Duration, Instant};

/// Each round is this many times longer than the one before. A route starts afresh in every
/// round, so slow growth wastes its earlier rounds and fast growth overfeeds its rivals.
const GROWTH: u32 = 6;

/// One way to an answer.
pub(crate) struct Route<'a, R> {
    pub name: &'static str,
    /// Its time in the first round.
    pub budget: Duration,
    pub run: &'a dyn Fn() -> Result<R>,
}

/// The answer of the first route to finish. A route that runs out of memory drops out, and the
/// last one left runs without a limit.
pub(crate) fn race<R>(ctx: &Context, routes: &[Route<'_, R>]) -> Result<R> {
    let forced = routes.iter().find(|route| Some(route.name) == ctx.tuning().route);
    let mut running: Vec<_> = forced.map_or_else(|| routes.iter().collect(), |route| vec![route]);
    let (mut turn, mut scale) = (0, 1u32);
    while running.len() > 1 {
        let route = running[turn];
        ctx.route(route.name);
        match ctx.within(route.budget.saturating_mul(scale), route.run) {
            Ok(Some(answer)) => return Ok(answer),
            Ok(None) => turn += 1,
            Err(error) if error.kind() == ErrorKind::Memory => drop(running.remove(turn)),
            Err(error) => return Err(error),
        }
        if turn == running.len() {
            (turn, scale) = (0, scale.saturating_mul(GROWTH));
        }
    }
    ctx.route(running[0].name);
    (running[0].run)()
}

impl Context {
    /// Names the algorithm that begins, for progress reports.
    pub(crate) fn route(&self, route: &'static str) {
        self.progress.set(Progress { route, ..Progress::default() });
    }

    /// The result of `run`, or `None` if it takes longer than `budget`.
    pub(crate) fn within<R>(
        &self,
        budget: Duration,
        run: impl FnOnce() -> Result<R>,
    ) -> Result<Option<R>> {
        let outer = self.deadline.get();
        let own = Instant::now().checked_add(budget);
        if own.is_none_or(|own| outer.is_some_and(|outer| outer <= own)) {
            return run().map(Some);
        }
        self.deadline.set(own);
        let result = run();
        self.deadline.set(outer);
        match result {
            Err(error) if *error.cause() == Cause::OutOfTime => Ok(None),
            result => result.map(Some),
        }
    }
}
