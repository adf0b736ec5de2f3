//! Gröbner bases of toric ideals, on vectors.
//!
//! A *move* `u` is a relation among the generators, and stands for the binomial with leading
//! exponent `u⁺` and trailing exponent `u⁻`. A *fibre* is the set of factorizations of one
//! element. No generator here has a negative entry.

mod basis;
mod buchberger;
mod flag;
mod lift;
mod monomials;
mod order;
mod partners;

pub(crate) use basis::{Basis, negate, negative_part, positive_part, subtract};
pub(crate) use buchberger::enqueue;
pub(crate) use lift::Toric;
pub(crate) use monomials::initial_ideal;
pub(crate) use order::{Order, weight};
pub(crate) use partners::are_coprime;

#[cfg(test)]
mod tests;
