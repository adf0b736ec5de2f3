//! Numerical semigroups and their ideals; `doc/algorithms/numerical.md` explains the methods.
//!
//! A semigroup is given by positive generators without a common divisor, in any order and perhaps
//! redundant. A list of integers comes back in one column, increasing unless its function says
//! otherwise. Nothing is kept between calls.

/// `on_table!(ctx, generators, (apery, narrow) => expression)` evaluates the expression, a
/// `Result`, with the Apéry list of the checked `generators` and with these over the same type `T`.
macro_rules! on_table {
    ($ctx:expr, $generators:expr, $T:ident, ($apery:ident, $narrow:pat) => $body:expr) => {
        escalate!($ctx, $T in [i64] => $crate::apery::narrowed::<$T>($generators).and_then(|narrow| {
            let $apery = $crate::apery::Apery::of_semigroup($ctx, &narrow)?;
            let $narrow = &narrow[..];
            $body
        }))
    };
}

mod denumerant;
mod elements;
mod factorizations;
pub(crate) mod families;
mod frobenius;
mod generators;
mod ideals;
mod lengths;
mod moebius;
mod powers;
mod presentation;
mod series;
mod staircase;
mod sums;

pub use denumerant::denumerant;
pub use elements::{
    apery_list, apery_set_of_integer, elements_up_to, fundamental_gaps, gaps, intersection,
    quotient, small_elements, type_sequence,
};
pub use factorizations::factorizations;
pub use families::{
    almost_symmetric, irreducible, irreducible_with_multiplicity, oversemigroups, with_genus,
    with_multiplicity,
};
pub use frobenius::{frobenius_number, genus, pseudo_frobenius_numbers};
pub use generators::{
    generators_from_apery_list, generators_from_gaps, generators_from_small_elements,
    minimal_generators,
};
pub use ideals::{
    ideal_apery_list, ideal_conductor, ideal_difference, ideal_intersection,
    ideal_minimal_generators, ideal_quotient, ideal_small_elements,
};
pub use lengths::{greatest_length, least_length, lengths};
pub use moebius::moebius;
pub use powers::{
    apery_table, has_cohen_macaulay_tangent_cone, hilbert_function, reduction_number,
};
pub use presentation::{betti_elements, minimal_presentation};
pub use sums::{contains_quickly, multiple_sumset, sumset};

use crate::arith::{Int, Integer, Matrix, Rows, Vector, vector};
use crate::control::{Context, Error, Result};
use crate::lattice::inverse;

fn check_positive(name: &str, value: &Integer) -> Result<()> {
    if value.is_positive() {
        return Ok(());
    }
    Err(Error::invalid(format!("<{name}> must be positive, not {value}")))
}

fn check_not_empty(name: &str, list: &[Integer]) -> Result<()> {
    if list.is_empty() {
        Err(Error::invalid(format!("<{name}> must not be empty")))
    } else {
        Ok(())
    }
}

fn check_all_positive(generators: &[Integer]) -> Result<()> {
    check_not_empty("generators", generators)?;
    match generators.iter().position(|generator| !generator.is_positive()) {
        Some(i) => Err(Error::invalid(format!("<generators>[{}] must be positive", i + 1))),
        None => Ok(()),
    }
}

fn sorted_set<T: Int>(mut list: Vec<T>) -> Vec<T> {
    list.sort_unstable();
    list.dedup();
    list
}

/// The generators of a numerical semigroup, increasing.
pub(crate) fn checked(generators: &[Integer]) -> Result<Vector> {
    check_all_positive(generators)?;
    if !vector::content(generators).is_one() {
        return Err(Error::invalid("the greatest common divisor of <generators> must be 1"));
    }
    Ok(sorted_set(generators.to_vec()))
}

fn column<T: Int>(entries: Vec<T>) -> Matrix {
    Rows::from_entries(1, entries).into()
}

/// The generators as vectors of length 1, for the affine routes.
fn as_affine(generators: &[Integer]) -> Matrix {
    column(generators.to_vec())
}

fn entries(ctx: &Context, column: &Matrix) -> Result<Vector> {
    Ok(column.to_rows::<Integer>(ctx)?.entries().to_vec())
}

/// The steps that the Apéry list of the increasing `generators` takes at most.
pub(crate) fn table_steps(generators: &[Integer]) -> usize {
    generators[0].saturating_usize().saturating_mul(generators.len())
}

#[cfg(test)]
mod tests;
