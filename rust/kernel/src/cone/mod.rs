//! Rational cones and polyhedra.

pub(crate) mod adjacency;
pub(crate) mod linear_program;
