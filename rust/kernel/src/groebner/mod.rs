//! Gröbner bases of toric ideals, on vectors.
//!
//! A *move* `u` is a relation among the generators, and stands for the binomial with leading
//! exponent `u⁺` and trailing exponent `u⁻`. A *fibre* is the set of factorizations of one
//! element. No generator here has a negative entry.

mod agenda;
mod basis;
mod buchberger;
mod flag;
mod lawrence;
mod lift;
mod monomials;
mod partners;
mod progression;
mod quotient;
mod rounds;
mod start;

pub(crate) use basis::Basis;
pub(crate) use lift::{Lifts, Projected, Toric};
pub(crate) use monomials::{MonomialCompletion, initial_ideal};
pub(crate) use partners::Partners;

#[cfg(test)]
mod tests;
