//! The direct routes, the criteria and the paper's algorithms, against each other and brute force.

mod cones;
mod direct;
mod limits;
mod naive;
mod paper;
