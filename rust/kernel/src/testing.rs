//! Seeded random input for the unit tests.

use crate::arith::{Integer, Vector};
use fastrand::Rng;
use std::ops::RangeInclusive;

pub(crate) fn vector(entries: &[i64]) -> Vector {
    entries.iter().map(|&entry| Integer::from(entry)).collect()
}

pub(crate) fn random_vectors(
    rng: &mut Rng,
    count: usize,
    width: usize,
    range: RangeInclusive<i64>,
) -> Vec<Vector> {
    (0..count).map(|_| (0..width).map(|_| rng.i64(range.clone()).into()).collect()).collect()
}
