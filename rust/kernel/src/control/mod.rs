//! What governs one call: cancellation, progress, the memory budget, threads, and errors.

mod context;
mod crew;
mod error;
mod machine;
mod memory;
mod parallel;
mod race;
mod tuning;

pub(crate) use context::spend;
pub use context::{Canceller, Context, Progress};
pub(crate) use error::{Cause, Overflow};
pub use error::{Error, ErrorKind, Result};
pub use memory::record_allocation;
pub(crate) use race::{Route, race};
pub use tuning::{Tuning, Width};

#[cfg(test)]
mod tests;
