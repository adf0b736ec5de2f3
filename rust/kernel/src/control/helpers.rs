//! A parallel section: rounds of items, which helpers from the call's crew join once they would pay.

use super::crew::Crew;
use super::{Cause, Context, Result};
use rayon_core::{Scope, Yield};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed, Ordering::SeqCst};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};

// These times decide only how many threads share the work, and never which route runs. They were
// set by trial; no recorded timing backs them.

/// The work that repays bringing one more thread into a section, and one that is there into a round.
const WORK_PER_START: Duration = Duration::from_micros(100);
const WORK_PER_CALL: Duration = Duration::from_micros(15);
/// Waking a thread takes as long as a short round, so one that waits stays awake this long.
const AWAKE: Duration = Duration::from_micros(500);
/// On a busy machine, yielding the processor loses it for milliseconds, so short waits do not.
const SPINNING: Duration = Duration::from_micros(50);
/// The longest that the caller works alone after it has had to wait for a helper.
const LONGEST_ALONE: Duration = Duration::from_millis(50);

const CLOSED: usize = 0;
const FINISHED: usize = usize::MAX;

/// A thread's part in a round. It gets its index, which is 0 for the caller, and a source of items.
pub(super) type Job<'a> =
    dyn Fn(&Context, usize, &mut dyn FnMut() -> Option<usize>) -> Result<()> + Sync + 'a;

/// What the threads share.
#[derive(Default)]
struct RoundState {
    /// The number of the round that helpers may join, or `CLOSED` or `FINISHED`.
    round: AtomicUsize,
    /// The number of items in this round, and the first that no thread has taken.
    count: AtomicUsize,
    next: AtomicUsize,
    /// The helpers that have not left the section, and those that may be inside the job.
    present: AtomicUsize,
    busy: AtomicUsize,
    failures: Mutex<Vec<thread::Result<Result<()>>>>,
}

/// The calling thread's part in a section.
struct Caller<'env> {
    ctx: &'env Context,
    job: &'env Job<'env>,
    state: &'env RoundState,
    /// The number of helpers, and whether it may still grow.
    helpers: usize,
    may_grow: bool,
    rounds: usize,
    /// The caller's time in the rounds so far.
    worked: Duration,
    open: Option<OpenRound>,
}

#[derive(Clone, Copy)]
struct OpenRound {
    start: Instant,
    is_shared: bool,
    /// The items that the caller has finished.
    done: usize,
}

/// Gives the number of items in the next round, or ends the section.
type Prepare<'a> = dyn FnMut() -> Result<Option<usize>> + 'a;

/// Has each item of each round done once. The first failure stops all threads.
pub(super) fn run_rounds(ctx: &Context, job: &Job<'_>, prepare: &mut Prepare<'_>) -> Result<()> {
    let (state, may_grow) = (&RoundState::default(), ctx.may_share());
    let (helpers, rounds, worked, open) = Default::default();
    let mut caller = Caller { ctx, job, state, helpers, may_grow, rounds, worked, open };
    // Most sections end before they need a crew.
    if !caller.run(prepare, None)? {
        match ctx.crew() {
            Some(crew) => crew.scope(|scope| caller.run_with(prepare, &crew, scope))?,
            None => {
                caller.may_grow = false;
                caller.run(prepare, None)?;
            }
        }
    }
    if may_grow {
        ctx.last_section.set(caller.worked);
    }
    Ok(())
}

impl<'env> Caller<'env> {
    fn run_with(&mut self, prepare: &mut Prepare, crew: &Crew, scope: &Scope<'env>) -> Result<()> {
        self.ctx.shared.sections.fetch_add(1, SeqCst);
        // Also after a panic, the helpers must leave before the scope can end.
        let result = catch_unwind(AssertUnwindSafe(|| self.run(prepare, Some((crew, scope)))));
        let start = Instant::now();
        self.state.round.store(FINISHED, SeqCst);
        crew.unpark();
        wait_until(|| self.state.present.load(SeqCst) == 0, || ());
        self.ctx.shared.sections.fetch_sub(1, SeqCst);
        self.ctx.note_wait(start.elapsed(), self.worked);
        result.unwrap_or_else(|panic| resume_unwind(panic)).map(drop)
    }

    /// Returns whether the section is over. Without a crew, it breaks off as soon as one would pay.
    fn run(&mut self, prepare: &mut Prepare, crew: Option<(&Crew, &Scope<'env>)>) -> Result<bool> {
        let (ctx, job, state) = (self.ctx, self.job, self.state);
        loop {
            let mut round = match self.open.take() {
                Some(round) => round,
                None => match prepare()? {
                    Some(count) => self.open_round(count),
                    None => return Ok(true),
                },
            };
            if round.is_shared
                && let Some((crew, _)) = crew
            {
                state.round.store(self.rounds, SeqCst);
                crew.unpark();
            }
            state.attempt(ctx, job, 0, &mut || {
                let may_grow = round.is_shared && self.may_grow;
                let threads = if may_grow { self.threads_worth_having(round) } else { 0 };
                if threads > self.helpers + 1 {
                    let Some((crew, scope)) = crew else {
                        self.open = Some(round);
                        return None;
                    };
                    self.grow(threads, crew, scope);
                }
                round.done += 1;
                state.claim()
            });
            if self.open.is_some() {
                return Ok(false);
            }
            self.close_round(round)?;
        }
    }

    fn open_round(&mut self, count: usize) -> OpenRound {
        let (ctx, start) = (self.ctx, Instant::now());
        self.state.count.store(count, Relaxed);
        self.state.next.store(0, Relaxed);
        self.rounds += 1;
        if !ctx.in_parallel.get() {
            ctx.counter.open_round(&ctx.shared.round_counter);
        }
        OpenRound { start, is_shared: count > 1 && !ctx.must_work_alone(start), done: 0 }
    }

    fn close_round(&mut self, OpenRound { start, .. }: OpenRound) -> Result<()> {
        let (ctx, state, worked) = (self.ctx, self.state, start.elapsed());
        state.round.store(CLOSED, SeqCst);
        self.worked += worked;
        if state.busy.load(SeqCst) > 0 {
            // Only this thread may call the monitor. The helpers see a cancellation themselves.
            wait_until(|| state.busy.load(SeqCst) == 0, || drop(ctx.poll()));
            ctx.note_wait(start.elapsed() - worked, worked);
        }
        if !ctx.in_parallel.get() {
            ctx.counter.close_round(&ctx.shared.round_counter);
        }
        state.outcome(ctx)
    }

    fn threads_worth_having(&self, OpenRound { start, done, .. }: OpenRound) -> usize {
        let left = self.state.count.load(Relaxed).saturating_sub(self.state.next.load(Relaxed));
        if self.ctx.tuning().eager_threads {
            return left;
        } else if done == 0 {
            // A long section is likely to follow a long one, and a wrong guess costs little beside that.
            let before = self.ctx.last_section.get().as_nanos() / WORK_PER_START.as_nanos();
            return before.min(left as u128) as usize;
        } else if done > 8 && !done.is_multiple_of(4) {
            return 0;
        }
        let spent = start.elapsed();
        if spent < WORK_PER_START / 5 {
            return 0;
        }
        let expected = spent.as_nanos() * left as u128 / done as u128;
        // As much work as the earlier rounds had is likely still to come.
        let for_later = self.worked.as_nanos() / (2 * WORK_PER_START.as_nanos());
        let worth = (expected / WORK_PER_CALL.as_nanos()).min(for_later);
        (worth.max(expected / WORK_PER_START.as_nanos()).min(left as u128)) as usize
    }

    fn grow(&mut self, threads: usize, crew: &Crew, scope: &Scope<'env>) {
        let (ctx, job, state) = (self.ctx, self.job, self.state);
        let wanted = threads.min(ctx.threads()) - 1;
        // Where the system refuses a thread, the others do its share.
        for thread_index in self.helpers + 1..=crew.start(ctx.affordable_threads(wanted)) {
            let (shared, settings) = (Arc::clone(&ctx.shared), ctx.settings);
            let (caller, depth) = (thread::current(), shared.sections.load(SeqCst));
            state.present.fetch_add(1, SeqCst);
            scope.spawn(move |_| {
                state.help(
                    &Context::sharing(shared, settings),
                    job,
                    (thread_index, depth),
                    &caller,
                );
                state.present.fetch_sub(1, SeqCst);
                caller.unpark();
            });
            self.helpers = thread_index;
        }
        crew.unpark();
        self.may_grow = self.helpers >= wanted && wanted + 1 < ctx.threads();
    }
}

impl RoundState {
    fn claim(&self) -> Option<usize> {
        Some(self.next.fetch_add(1, Relaxed)).filter(|&item| item < self.count.load(Relaxed))
    }

    /// Takes part in each round of a section that lies `depth` deep, and in the sections within it.
    fn help(&self, ctx: &Context, job: &Job<'_>, (index, depth): (usize, usize), caller: &Thread) {
        let mut joined = CLOSED;
        loop {
            let mut round = CLOSED;
            let is_new = || {
                round = self.round.load(SeqCst);
                // Jobs are taken in their order, so this never runs one of an outer section.
                (round != CLOSED && round != joined)
                    || (ctx.shared.sections.load(SeqCst) > depth
                        && rayon_core::yield_now() == Some(Yield::Executed))
            };
            wait_until(is_new, || ());
            if round == FINISHED {
                return;
            } else if round == CLOSED || round == joined {
                continue;
            }
            // Either the caller sees this count after closing the round, or we see it closed.
            self.busy.fetch_add(1, SeqCst);
            if self.round.load(SeqCst) == round {
                self.attempt(ctx, job, index, &mut || self.claim());
            }
            self.busy.fetch_sub(1, SeqCst);
            caller.unpark();
            joined = round;
        }
    }

    fn attempt(
        &self,
        ctx: &Context,
        job: &Job<'_>,
        thread_index: usize,
        next: &mut dyn FnMut() -> Option<usize>,
    ) {
        let was_inside = ctx.in_parallel.replace(true);
        let outcome = catch_unwind(AssertUnwindSafe(|| job(ctx, thread_index, next)));
        ctx.in_parallel.set(was_inside);
        ctx.shared.meter.used();
        ctx.counter.publish(&ctx.shared.round_counter);
        if !matches!(outcome, Ok(Ok(()))) {
            // Inside another section, this one has no helpers, and its failure may be recovered.
            ctx.shared.halted.fetch_or(!was_inside, Relaxed);
            self.next.fetch_max(self.count.load(Relaxed), Relaxed);
            self.failures.lock().unwrap_or_else(PoisonError::into_inner).push(outcome);
        }
    }

    /// The failure that stopped the others, if there was one.
    fn outcome(&self, ctx: &Context) -> Result<()> {
        let mut failures = self.failures.lock().unwrap_or_else(PoisonError::into_inner);
        if !failures.is_empty() && !ctx.in_parallel.get() {
            ctx.shared.halted.store(false, Relaxed);
        }
        let errors = failures
            .drain(..)
            .filter_map(|outcome| outcome.unwrap_or_else(|panic| resume_unwind(panic)).err());
        errors.max_by_key(|error| *error.cause() != Cause::SiblingFailed).map_or(Ok(()), Err)
    }
}

/// Whoever makes `is_over` true must unpark this thread.
fn wait_until(mut is_over: impl FnMut() -> bool, meanwhile: impl Fn()) {
    let start = Instant::now();
    while !is_over() {
        match start.elapsed() {
            waited if waited < SPINNING => std::hint::spin_loop(),
            waited if waited < AWAKE => thread::yield_now(),
            _ => {
                meanwhile();
                thread::park_timeout(Duration::from_millis(5));
            }
        }
    }
}

impl Context {
    /// A section inside another runs on one thread.
    pub(super) fn may_share(&self) -> bool {
        !self.in_parallel.get() && self.settings.threads != Some(1)
    }

    fn must_work_alone(&self, now: Instant) -> bool {
        !self.tuning().eager_threads && self.alone_until.get().is_some_and(|until| now < until)
    }

    /// On a busy machine, a helper that waits for a processor costs more than it gives.
    fn note_wait(&self, waited: Duration, worked: Duration) {
        if waited > worked.max(WORK_PER_START * 5) {
            self.alone_until.set(Some(Instant::now() + (waited * 7).min(LONGEST_ALONE)));
        }
    }
}
