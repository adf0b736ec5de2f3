//! The helper threads of a call. They last until its context ends, since a new thread often waits
//! milliseconds behind its parent for a processor, while a sleeping one wakes on a free one.

use super::Context;
use rayon_core::{Scope, ThreadBuilder, ThreadPool, ThreadPoolBuilder};
use std::cell::RefCell;
use std::rc::Rc;
use std::thread::{self, JoinHandle};

pub(super) struct Crew {
    /// Dropping the pool tells the threads to end, so it must come before them.
    pool: ThreadPool,
    threads: RefCell<Threads>,
    /// A child of `fork` inherits none of the threads.
    process: u32,
}

/// Each thread of the pool starts when it is first needed.
struct Threads {
    started: Vec<JoinHandle<()>>,
    unstarted: Vec<ThreadBuilder>,
}

impl Drop for Threads {
    fn drop(&mut self) {
        self.started.drain(..).for_each(|handle| drop(handle.join()));
    }
}

impl Crew {
    fn new(helpers: usize) -> Option<Crew> {
        let mut unstarted = Vec::new();
        let builder = ThreadPoolBuilder::new().num_threads(helpers).spawn_handler(|thread| {
            unstarted.push(thread);
            Ok(())
        });
        let pool = builder.build().ok()?;
        let threads = RefCell::new(Threads { started: Vec::new(), unstarted });
        Some(Crew { pool, threads, process: std::process::id() })
    }

    /// Runs `run` on this thread, and waits for the jobs that it gives to the others.
    pub fn scope<'scope, R>(&self, run: impl FnOnce(&Scope<'scope>) -> R) -> R {
        self.pool.in_place_scope(run)
    }

    /// Starts threads until there are so many, if the system allows, and returns their number.
    pub fn start(&self, wanted: usize) -> usize {
        let Threads { started, unstarted } = &mut *self.threads.borrow_mut();
        while started.len() < wanted
            && let Some(thread) = unstarted.pop()
            && let Ok(handle) = thread::Builder::new().spawn(|| thread.run())
        {
            started.push(handle);
        }
        started.len().min(wanted)
    }

    pub fn unpark(&self) {
        self.threads.borrow().started.iter().for_each(|handle| handle.thread().unpark());
    }
}

/// A context's crew, from the first time that it needs one.
#[derive(Default)]
pub(super) struct LazyCrew(RefCell<Option<Rc<Crew>>>);

impl LazyCrew {
    /// A crew from before a `fork` can neither work nor be joined.
    fn forget_inherited(&self) {
        std::mem::forget(self.0.borrow_mut().take_if(|crew| crew.process != std::process::id()));
    }
}

impl Drop for LazyCrew {
    fn drop(&mut self) {
        self.forget_inherited();
    }
}

impl Context {
    /// `None` if the call has no threads to spare.
    pub(super) fn crew(&self) -> Option<Rc<Crew>> {
        self.crew.forget_inherited();
        let mut crew = self.crew.0.borrow_mut();
        if crew.is_none() && self.threads() > 1 {
            *crew = Crew::new(self.threads() - 1).map(Rc::new);
        }
        crew.clone()
    }
}
