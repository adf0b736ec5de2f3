//! Monomial orders, as tests of which side of a move leads.

use crate::arith::{Int, Integer, Vector};

/// Monomials compare by each row of `weights` in turn; then the one with less of the first of the
/// `cheap` variables in which they differ is the greater; then lexicographically.
#[derive(Clone, Debug, Default)]
pub(crate) struct Order {
    pub weights: Vec<Vector>,
    pub cheap: Vec<usize>,
}

impl Order {
    pub fn lexicographic() -> Order {
        Order::default()
    }

    /// An order in which shorter factorizations come first.
    pub fn by_length(count: usize) -> Order {
        Order { weights: vec![vec![Integer::ONE; count]], cheap: (0..count).collect() }
    }

    /// Whether the cheap variables alone show that `u⁺` is less than `u⁻`, which takes no arithmetic.
    #[inline(always)]
    pub fn trails_plainly<T: Int>(&self, u: &[T]) -> bool {
        let first = || self.cheap.iter().map(|&j| &u[j]).find(|entry| **entry != T::ZERO);
        self.weights.is_empty() && first().is_some_and(|entry| *entry > T::ZERO)
    }

    /// Whether `u⁺` is greater than `u⁻`.
    pub fn leads<T: Int>(&self, u: &[T]) -> bool {
        let by_weight = self.weights.iter().map(|row| weight(row, u).cmp(&Integer::ZERO));
        let by_cheap = self.cheap.iter().map(|&j| T::ZERO.cmp(&u[j]));
        let by_entry = u.iter().map(|entry| entry.cmp(&T::ZERO));
        let mut signs = by_weight.chain(by_cheap).chain(by_entry);
        signs.find(|sign| sign.is_ne()).is_some_and(|sign| sign.is_gt())
    }
}

pub(crate) fn weight<T: Int>(weights: &[Integer], exponents: &[T]) -> Integer {
    let mut sum = Integer::ZERO;
    weights.iter().zip(exponents).for_each(|(w, x)| sum.add_product(w, &x.to_integer()));
    sum
}
