//! Preparation that is made only once the work done without it would have paid for it. So a single
//! small query prepares nothing, and a long series loses no more than a constant factor.

use crate::control::{Context, ErrorKind, Result};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

/// Shorter limits would be missed for no better reason than a busy machine.
const LEAST_ALLOWANCE: usize = 30_000_000;

/// Work is counted in units of about a nanosecond.
pub(super) struct Investment<T> {
    value: OnceLock<T>,
    /// The time that an attempt gets at least.
    allowance: usize,
    /// The work that has to be done before the next attempt.
    price: AtomicUsize,
}

impl<T> Investment<T> {
    /// `estimate` is the work that the preparation is thought to take on small integers, and
    /// `words` the length of those that it will meet.
    pub fn new(estimate: usize, words: usize) -> Self {
        let allowance = estimate.saturating_mul(16).max(LEAST_ALLOWANCE);
        let allowance = allowance.saturating_mul(words.saturating_pow(2));
        Investment { value: OnceLock::new(), allowance, price: estimate.into() }
    }

    /// The value, if it is there or `work_done` pays for `prepare`. An attempt that overruns its
    /// time or the memory budget is given up, and the price rises. With `usize::MAX` as the work,
    /// the caller has no other way, and gets the value or an error.
    pub fn get(
        &self,
        ctx: &Context,
        work_done: usize,
        prepare: impl FnOnce() -> Result<T>,
    ) -> Result<Option<&T>> {
        if self.value.get().is_none() && work_done >= self.price.load(Relaxed) {
            let allowance = self.allowance.max(work_done / 2);
            match ctx.within(Duration::from_nanos(allowance as u64), prepare) {
                Ok(Some(value)) => drop(self.value.set(value)),
                Err(error) if error.kind() != ErrorKind::Memory || work_done == usize::MAX => {
                    return Err(error);
                }
                _ => {
                    self.price.store(allowance.saturating_add(work_done).saturating_mul(2), Relaxed)
                }
            }
        }
        Ok(self.value.get())
    }
}
