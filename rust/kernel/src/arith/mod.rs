//! Integers of every width, and vectors and matrices of them.

pub(crate) mod block;
pub(crate) mod floats;
#[macro_use]
mod int;
mod integer;
#[macro_use]
mod matrix;
mod operators;
mod rows;
mod sort;
pub(crate) mod vector;

pub(crate) use int::{Int, overflowed};
pub use integer::Integer;
pub use matrix::Matrix;
pub(crate) use matrix::Storage;
pub(crate) use rows::Rows;
pub(crate) use sort::{Field, packed, sort_by_words};
pub(crate) use vector::Vector;

#[cfg(test)]
mod tests;
