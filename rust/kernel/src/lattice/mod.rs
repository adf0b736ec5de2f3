//! Lattices in ℤⁿ, each given by a list of row vectors.

mod congruence;
mod hermite;
mod lll;
mod relations;

pub(crate) use congruence::{inverse, turning_pairs};
pub(crate) use hermite::{Echelon, clear_column, reduce_above};
pub(crate) use lll::{lll, shortest_square_bound};
pub(crate) use relations::Relations;

#[cfg(test)]
mod tests;
