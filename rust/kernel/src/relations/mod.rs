//! Presentations of affine semigroups, and the invariants of their factorizations.
//!
//! `generators` has one generator a row, and no negative entry. Only the functions that return
//! relations take any signs, as long as the cone of the generators holds no line. Factorizations
//! are in terms of these rows as given, so pass the minimal generators for the invariants of the
//! semigroup itself; a zero row is ignored by every invariant. A *relation* is a row that holds two
//! factorizations of one element, side by side.
//!
//! doc/algorithms/invariants.md explains the algorithms.

mod catenary;
mod circuits;
mod classes;
mod covers;
#[doc(hidden)]
pub mod deltas;
mod distances;
mod homogenization;
mod markov;
mod maximum;
mod multiples;
mod presentation;
#[doc(hidden)]
pub mod sets;
mod shortest;
mod table;
mod tameness;
mod three_generators;

pub use catenary::catenary_degree;
pub use circuits::{circuits, elasticity};
pub(crate) use multiples::MinimalMultiples;
pub use presentation::{
    betti_elements, groebner_basis, markov_basis, minimal_presentation, primitive_elements,
    primitive_relations,
};
pub use tameness::{omega_primality, omega_primality_of_element, tame_degree};
#[doc(hidden)]
pub use {
    catenary::{
        delta_set, equal_catenary_degree, homogeneous_catenary_degree, monotone_catenary_degree,
    },
    presentation::{equal_primitive_elements, monotone_primitive_elements},
    tameness::omega_primalities,
};

// These are defined in lower layers, and are public under this module's path.
pub use crate::intersection::ideal_intersection;
pub use crate::modular::proportionally_modular_generators;
pub use crate::numerical::{apery_list, frobenius_number};

#[cfg(test)]
mod tests;
