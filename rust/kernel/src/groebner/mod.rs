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
mod moves;
mod order;
mod partners;
mod quotient;

pub(crate) use basis::Basis;
pub(crate) use buchberger::enqueue;
pub(crate) use lift::Toric;
pub(crate) use monomials::initial_ideal;
pub(crate) use moves::{
    are_coprime, join, negate, negative_part, on_lanes, padded_rows, padded_width, positive_part,
    subtract,
};
pub(crate) use order::{Order, weight};

#[cfg(test)]
mod tests;
