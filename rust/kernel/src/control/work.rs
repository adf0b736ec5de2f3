//! Counted work. Every budget is a number of ticks, each worth a nanosecond or two, so that a choice
//! among routes does not depend on the speed of the machine or on its load.
//!
//! The ticks of all threads add up. Threads notice at varying moments that a budget is used up, but
//! an attempt succeeds exactly if its total is within the budget, and a failure is charged exactly
//! the budget. So those moments affect nothing that follows.

use super::{Cause, Context, Result};
use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The ticks between two polls. Not tuned: a poll reads the clock, which this makes negligible.
const POLL_INTERVAL: usize = 1 << 14;
/// The most that one poll adds to a count, so that an absurd estimate cannot overflow it.
const LARGEST_CHARGE: usize = usize::MAX >> 16;

// These are per thread, not per context, so that big-integer operators can charge their true cost.
thread_local! {
    static UNTIL_POLL: Cell<isize> = const { Cell::new(POLL_INTERVAL as isize) };
    /// The ticks that no context has counted yet are this less `UNTIL_POLL`.
    static COUNTDOWN_START: Cell<isize> = const { Cell::new(POLL_INTERVAL as isize) };
}

/// Counts work, and says whether a poll is due.
#[inline(always)]
pub(crate) fn spend(work: usize) -> bool {
    let left = UNTIL_POLL.get().saturating_sub_unsigned(work);
    UNTIL_POLL.set(left);
    left < 0
}

/// Brings the next poll forward by so many ticks, without counting them as work.
#[inline]
pub(super) fn hasten_poll(ticks: usize) {
    spend(ticks);
    COUNTDOWN_START.set(COUNTDOWN_START.get().saturating_sub_unsigned(ticks));
}

/// The work of one thread of a call.
pub(super) struct Counter {
    /// On the calling thread, this includes the helpers' work in the rounds that are over.
    done: Cell<usize>,
    /// Where the innermost budget of this thread ends.
    limit: Cell<usize>,
    /// The part of `done` that is in the [`RoundCounter`].
    published: Cell<usize>,
}

/// During a round of a parallel section, the work and the limit of the whole call.
#[derive(Default)]
pub(super) struct RoundCounter {
    done: AtomicUsize,
    limit: AtomicUsize,
}

impl Counter {
    pub fn new() -> Counter {
        let counter =
            Counter { done: Cell::new(0), limit: Cell::new(usize::MAX), published: Cell::new(0) };
        counter.restart_countdown();
        counter
    }

    /// Counts this thread's latest ticks, and returns its work so far.
    #[inline]
    pub fn update(&self) -> usize {
        let left = UNTIL_POLL.get();
        let ticks = COUNTDOWN_START.replace(left).abs_diff(left).min(LARGEST_CHARGE);
        self.done.set(self.done.get().saturating_add(ticks));
        self.done.get()
    }

    /// Drops the ticks since the last update. The tick that passes the limit will poll.
    pub fn restart_countdown(&self) {
        let ticks = self.limit.get().saturating_sub(self.done.get()).min(POLL_INTERVAL) as isize;
        UNTIL_POLL.set(ticks);
        COUNTDOWN_START.set(ticks);
    }

    fn set_limit(&self, limit: usize) {
        self.limit.set(limit);
        // Short attempts in a row must not put off the poll for ever.
        let room = limit.saturating_sub(self.done.get()).min(POLL_INTERVAL) as isize;
        hasten_poll(UNTIL_POLL.get().saturating_sub(room).max(0) as usize);
    }

    pub fn open_round(&self, round: &RoundCounter) {
        self.published.set(self.update());
        round.done.store(self.done.get(), Relaxed);
        round.limit.store(self.limit.get(), Relaxed);
    }

    /// Adds this thread's new work to that of the round, and returns the sum.
    pub fn publish(&self, round: &RoundCounter) -> usize {
        // The difference is negative after `within` has cut an overrun back to its budget.
        let change = self.update().wrapping_sub(self.published.replace(self.done.get()));
        round.done.fetch_add(change, Relaxed).wrapping_add(change)
    }

    /// Every helper must have published its work.
    pub fn close_round(&self, round: &RoundCounter) {
        self.done.set(self.publish(round));
        self.set_limit(self.limit.get());
    }
}

impl Context {
    /// Accounts for `work` ticks, and fails if the call or the present attempt must end.
    #[inline(always)]
    pub(crate) fn tick(&self, work: usize) -> Result<()> {
        if spend(work) { self.poll() } else { Ok(()) }
    }

    /// Ends the present attempt at once if it has no room for about so many more ticks. It would have
    /// to start afresh, and so lose all that it did until then.
    pub(crate) fn foresee(&self, work: usize) -> Result<()> {
        let room = self.counter.limit.get() - self.counter.update().min(self.counter.limit.get());
        let has_limit = self.counter.limit.get() < usize::MAX && !self.in_parallel.get();
        if has_limit && work > room { Err(Cause::OutOfWork.into()) } else { Ok(()) }
    }

    /// The ticks of all calls with this context so far.
    #[doc(hidden)]
    #[inline]
    pub fn work_done(&self) -> usize {
        self.counter.update()
    }

    pub(super) fn is_out_of_work(&self) -> bool {
        let round = &self.shared.round_counter;
        self.counter.update() > self.counter.limit.get()
            || (self.in_parallel.get() && self.counter.publish(round) > round.limit.load(Relaxed))
    }

    /// The result of `run`, or `None` if it takes more than `budget` ticks. Budgets may nest.
    #[doc(hidden)]
    pub fn within<R>(&self, budget: usize, run: impl FnOnce() -> Result<R>) -> Result<Option<R>> {
        let counter = &self.counter;
        let (limit, outer) = (counter.update().saturating_add(budget), counter.limit.get());
        if limit >= outer {
            return run().map(Some);
        }
        counter.set_limit(limit);
        let result = run();
        let is_over = counter.update() > limit;
        let has_failed = match &result {
            Ok(_) => is_over,
            // In a parallel section, the budget that is used up may be that of the whole section.
            Err(error) => {
                *error.cause() == Cause::OutOfWork && (is_over || !self.in_parallel.get())
            }
        };
        if has_failed {
            counter.done.set(limit);
        }
        counter.set_limit(outer);
        if has_failed { Ok(None) } else { result.map(Some) }
    }
}
