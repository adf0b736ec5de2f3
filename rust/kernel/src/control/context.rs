//! The per-call context, and the polling that lets a call be stopped.

use super::crew::LazyCrew;
use super::progress::{Progress, Report};
use super::work::{Counter, RoundCounter};
use super::{Cause, Result, Tuning, machine, memory::Meter};
use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

const MONITOR_INTERVAL: Duration = Duration::from_millis(5);

/// Stops the calls of one [`Context`] from any thread.
#[derive(Clone)]
pub struct Canceller(Arc<Shared>);

impl Canceller {
    /// Makes the running call, and any later one with the same context, fail as cancelled.
    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }
}

#[derive(Default)]
pub(super) struct Shared {
    cancelled: AtomicBool,
    /// A thread of the running parallel section has failed.
    pub(super) halted: AtomicBool,
    /// The open sections that have helpers. One may begin between two rounds of another.
    pub(super) sections: AtomicUsize,
    pub(super) meter: Meter,
    pub(super) round_counter: RoundCounter,
    pub(super) forced_turns: AtomicUsize,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Settings {
    pub(super) threads: Option<usize>,
    pub(super) memory: Option<usize>,
    pub(super) bytes_per_row: usize,
    pub(super) bytes_per_entry: usize,
    pub(super) tuning: Tuning,
}

type Monitor = Box<dyn Fn(&Progress) -> bool>;

/// The limits and controls of one call. Make it on the thread that calls, just before the call.
/// The threads that the call starts end when this is dropped.
pub struct Context {
    pub(super) shared: Arc<Shared>,
    pub(super) settings: Settings,
    pub(super) counter: Counter,
    pub(super) in_parallel: Cell<bool>,
    pub(super) crew: LazyCrew,
    pub(super) alone_until: Cell<Option<Instant>>,
    /// The caller's time in the latest parallel section.
    pub(super) last_section: Cell<Duration>,
    pub(super) report: Report,
    monitor: Option<Monitor>,
    last_monitored: Cell<Option<Instant>>,
}

impl Default for Context {
    fn default() -> Self {
        Self::new()
    }
}

impl Context {
    /// A context with all the machine's threads and the default memory budget.
    pub fn new() -> Self {
        Self::sharing(Arc::default(), Settings::default())
    }

    pub(super) fn sharing(shared: Arc<Shared>, settings: Settings) -> Self {
        Meter::restart_thread();
        Context {
            shared,
            settings,
            counter: Counter::new(),
            in_parallel: Cell::new(false),
            crew: LazyCrew::default(),
            alone_until: Cell::new(None),
            last_section: Cell::default(),
            report: Report::default(),
            monitor: None,
            last_monitored: Cell::new(None),
        }
    }

    /// Uses at most this many threads, the caller's included; 0 means the default.
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.settings.threads = (threads > 0).then_some(threads);
        self.crew = LazyCrew::default();
        self
    }

    /// Refuses a job that needs more bytes than this; 0 means the default.
    pub fn with_memory(mut self, bytes: usize) -> Self {
        self.settings.memory = (bytes > 0).then_some(bytes);
        self
    }

    /// Counts the caller's own copy of the answer towards the budget.
    pub fn with_answer_cost(mut self, bytes_per_row: usize, bytes_per_entry: usize) -> Self {
        self.settings.bytes_per_row = bytes_per_row;
        self.settings.bytes_per_entry = bytes_per_entry;
        self
    }

    /// Calls `monitor` on the calling thread every few milliseconds of a long call, and cancels
    /// the call when it returns `false`.
    pub fn with_monitor(mut self, monitor: impl Fn(&Progress) -> bool + 'static) -> Self {
        self.monitor = Some(Box::new(monitor));
        self
    }

    #[doc(hidden)]
    pub fn with_tuning(mut self, tuning: Tuning) -> Self {
        self.settings.tuning = tuning;
        self
    }

    /// A handle that stops this context's calls from another thread.
    pub fn canceller(&self) -> Canceller {
        Canceller(Arc::clone(&self.shared))
    }

    /// The number of threads that a call may use.
    pub fn threads(&self) -> usize {
        self.settings.threads.unwrap_or_else(machine::threads)
    }

    /// The memory budget, in bytes.
    pub fn memory(&self) -> usize {
        self.settings.memory.unwrap_or_else(machine::memory_budget)
    }

    pub(crate) fn tuning(&self) -> &Tuning {
        &self.settings.tuning
    }

    /// Fails if the call or the present attempt must end.
    #[cold]
    pub(crate) fn poll(&self) -> Result<()> {
        let is_out_of_work = self.is_out_of_work();
        self.consult_monitor();
        // This comes last, since the monitor may have called the kernel with another context.
        self.counter.restart_countdown();
        if self.shared.cancelled.load(Relaxed) {
            return Err(Cause::Cancelled.into());
        }
        if self.shared.halted.load(Relaxed) {
            return Err(Cause::SiblingFailed.into());
        }
        if is_out_of_work {
            return Err(Cause::OutOfWork.into());
        }
        self.afford(0)
    }

    fn consult_monitor(&self) {
        let Some(monitor) = &self.monitor else { return };
        let now = Instant::now();
        if self.last_monitored.get().is_none_or(|last| now - last >= MONITOR_INTERVAL) {
            self.last_monitored.set(Some(now));
            if !monitor(&self.report.progress.get()) {
                self.shared.cancelled.store(true, Relaxed);
            }
        }
    }
}
