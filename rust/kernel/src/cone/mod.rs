//! Rational cones and polyhedra.

pub(crate) mod linear_program;
