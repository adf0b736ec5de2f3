//! Rational cones: facets and extreme rays, linear programs, and triangulations. All of it is exact.

pub(crate) mod adjacency;
mod entry;
mod forms;
mod hull;
pub(crate) mod linear_program;
mod neighbours;
pub(crate) mod placing;
mod products;
mod pyramids;
mod simple_edges;
mod simplex;
mod span;
mod triangulation;

pub(crate) use forms::Forms;
pub(crate) use hull::{distinct_directions, extreme_rays, facets, facets_and_pyramids};
pub(crate) use products::{Incidence, combinations, products};
pub(crate) use pyramids::{Adjugate, Pyramids, SimplexSink};
pub(crate) use simplex::{ExactDivisor, Simplex};
pub(crate) use span::{Span, bezout};
pub(crate) use triangulation::{Cell, Triangulation};

#[cfg(test)]
mod tests;
