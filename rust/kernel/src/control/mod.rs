//! What governs one call: cancellation, progress, the budgets of memory and work, the choice of a
//! route, threads, and errors.

mod choice;
mod context;
mod crew;
mod error;
mod helpers;
mod lazy;
mod machine;
mod memory;
mod parallel;
mod progress;
mod route;
mod tuning;
mod work;

pub(crate) use choice::{Contender, Outcome, Schedule, Turn, race, take_turns};
pub use context::{Canceller, Context};
pub(crate) use error::{Cause, Overflow, unless_too_large};
pub use error::{Error, ErrorKind, Result};
pub(crate) use lazy::LazyPrecomputation;
pub use memory::record_allocation;
pub(crate) use parallel::States;
pub use progress::Progress;
pub use route::Route;
pub use tuning::{Tuning, Width};
pub(crate) use work::spend;

#[cfg(test)]
mod tests;
