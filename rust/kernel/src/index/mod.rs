//! Sets of vectors, and the question "does a stored vector lie below this one?".

mod bloom;
mod bytes;
mod chunk;
mod divisors;
mod dominance;
mod masks;
mod minimal;
mod regions;
mod row_set;
mod sieve;
mod support;

pub(crate) use bloom::Bloom;
pub(crate) use bytes::{Shuffle, for_each_column};
pub(crate) use chunk::{Chunk, Simd};
pub(crate) use divisors::{DivisorIndex, Scratch};
pub(crate) use dominance::{DominanceIndex, level};
pub(crate) use minimal::minimal_rows;
pub(crate) use regions::Regions;
pub(crate) use row_set::RowSet;
pub(crate) use sieve::{Patterns, Positive, Sieve};
pub(crate) use support::{for_each_non_zero, for_each_positive, ones, signature_bit};

#[cfg(test)]
mod tests;
