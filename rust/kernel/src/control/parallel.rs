//! Parallel loops on scoped threads, which, unlike a pool, survive a `fork` between calls.

use super::{Cause, Context, Error, Result};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, RecvTimeoutError, TryRecvError, channel};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::{Duration, Instant};

/// The work that repays starting one more thread.
const WORK_PER_THREAD: Duration = Duration::from_micros(100);
const LONGEST_ALONE: Duration = Duration::from_millis(50);

impl Context {
    /// Runs `work` on each item of `0..count`, in increasing order on each thread, and returns
    /// the state of every thread that took part (at least one).
    ///
    /// The caller works alone until the items done so far show that threads would pay, so make
    /// the items many and small. A section inside another runs on one thread.
    pub(crate) fn parallel<S: Send>(
        &self,
        count: usize,
        new_state: impl Fn() -> S + Sync,
        work: impl Fn(&Context, &mut S, usize) -> Result<()> + Sync,
    ) -> Result<Vec<S>> {
        let mut own = new_state();
        let may_share = count > 1 && !self.in_parallel.get() && self.settings.threads != Some(1);
        let start = may_share.then(Instant::now);
        for item in 0..count {
            let helpers = start.map_or(0, |start| self.helpers_worth_starting(start, item, count));
            if helpers == 0 {
                work(self, &mut own, item)?;
                continue;
            }
            let next = AtomicUsize::new(item);
            let drain = |ctx: &Context, mut state: S| loop {
                match next.fetch_add(1, Relaxed) {
                    item if item < count => work(ctx, &mut state, item)?,
                    _ => return Ok(state),
                }
            };
            let states = Mutex::new(Vec::new());
            let own = Mutex::new(Some(own));
            self.on_threads(helpers, &|ctx| {
                let unclaimed = own.lock().ok().and_then(|mut own| own.take());
                let state: Result<S> = drain(ctx, unclaimed.unwrap_or_else(&new_state));
                states.lock().map_err(poisoned)?.push(state?);
                Ok(())
            })?;
            return states.into_inner().map_err(poisoned);
        }
        Ok(vec![own])
    }

    fn helpers_worth_starting(&self, start: Instant, done: usize, count: usize) -> usize {
        let worth = if self.tuning().eager_threads {
            usize::MAX
        } else if done == 0 || (done > 8 && !done.is_multiple_of(4)) || self.must_work_alone() {
            0
        } else {
            let spent = start.elapsed().as_nanos();
            let expected = spent * (count - done) as u128 / done as u128;
            let is_measurable = spent > WORK_PER_THREAD.as_nanos() / 5;
            if is_measurable { (expected / WORK_PER_THREAD.as_nanos()) as usize } else { 0 }
        };
        if worth < 2 { 0 } else { worth.min(count - done).min(self.threads()) - 1 }
    }

    fn must_work_alone(&self) -> bool {
        self.alone_until.get().is_some_and(|until| Instant::now() < until)
    }

    /// Runs `job` here and on up to `helpers` more threads. The first failure stops them all.
    fn on_threads(
        &self,
        helpers: usize,
        job: &(dyn Fn(&Context) -> Result<()> + Sync),
    ) -> Result<()> {
        let (shared, settings, deadline) = (&self.shared, self.settings, self.deadline.get());
        let guarded = |ctx: &Context| {
            ctx.in_parallel.set(true);
            let outcome = catch_unwind(AssertUnwindSafe(|| job(ctx)));
            ctx.in_parallel.set(false);
            if !matches!(outcome, Ok(Ok(()))) {
                shared.halted.store(true, Relaxed);
            }
            shared.meter.used();
            outcome
        };
        let mut outcomes = Vec::new();
        thread::scope(|scope| {
            let (sender, receiver) = channel();
            for _ in 0..self.affordable_threads(helpers) {
                let (sender, guarded) = (sender.clone(), &guarded);
                let helper = move || {
                    let ctx = Context::sharing(Arc::clone(shared), settings);
                    ctx.deadline.set(deadline);
                    sender.send(guarded(&ctx)).is_ok()
                };
                // Where the system refuses a thread, the others do its share.
                if thread::Builder::new().spawn_scoped(scope, helper).is_err() {
                    break;
                }
            }
            drop(sender);
            let start = Instant::now();
            outcomes.push(guarded(self));
            let (worked, end) = (start.elapsed(), Instant::now());
            while let Some(outcome) = self.wait_for(&receiver) {
                outcomes.push(outcome);
            }
            // On a busy machine, a helper that waits for a processor costs more than it gives.
            let waited = end.elapsed();
            if waited > worked.max(WORK_PER_THREAD * 5) {
                self.alone_until.set(Some(end + (waited * 8).min(LONGEST_ALONE)));
            }
        });
        shared.halted.store(false, Relaxed);
        let mut errors: Vec<Error> = outcomes
            .into_iter()
            .filter_map(|outcome| outcome.unwrap_or_else(|panic| resume_unwind(panic)).err())
            .collect();
        errors.sort_by_key(|error| *error.cause() != Cause::SiblingFailed);
        errors.pop().map_or(Ok(()), Err)
    }

    /// The next message, or `None` after the last. Only this thread may call the monitor, so it
    /// keeps polling; the helpers see a cancellation themselves.
    fn wait_for<M>(&self, receiver: &Receiver<M>) -> Option<M> {
        let start = Instant::now();
        while start.elapsed() < WORK_PER_THREAD {
            match receiver.try_recv() {
                Err(TryRecvError::Empty) => std::hint::spin_loop(),
                received => return received.ok(),
            }
        }
        loop {
            match receiver.recv_timeout(Duration::from_millis(5)) {
                Err(RecvTimeoutError::Timeout) => drop(self.poll()),
                received => return received.ok(),
            }
        }
    }
}

fn poisoned<T>(_: std::sync::PoisonError<T>) -> Error {
    Error::internal("a thread failed")
}
