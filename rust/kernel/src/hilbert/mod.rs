//! Hilbert bases, Graver bases, and the minimal solutions of inhomogeneous systems.
//!
//! Each is the set of minimal non-zero points of a lattice in ℕⁿ. `presolve` splits the system into
//! blocks, and `dispatch` gives each to one of these routes, which `doc/algorithms/` explains:
//!
//! | Route | Suits |
//! |---|---|
//! | `walk` | one equation with small coefficients, or congruences in a small group |
//! | `primal` | a small rank, with entries of any size |
//! | `completion` | a large rank with small entries, and Graver bases |
//! | `integer_programs` | an inhomogeneous system with large entries and few minimal solutions |
//! | `facets` | a cone with many facets in few orbits; it hands one of each back to `dispatch` |

mod completion;
mod dispatch;
mod expand;
mod facets;
mod integer_programs;
mod presolve;
pub(crate) mod primal;
mod signed;
mod system;
#[cfg(test)]
mod tests;
mod walk;

pub(crate) use dispatch::{has_long_vectors, orthant_basis};

use crate::arith::{Int, Integer, Matrix, Rows, Vector, block, vector};
use crate::control::{Context, Error, Result};
use system::{Condition, System};

/// The minimal generators of the monoid of all `x ≥ 0` with `matrix · x = 0`, where row `i` need
/// only vanish modulo `moduli[i]` if there is one.
pub fn hilbert_basis_of_equations(
    ctx: &Context,
    matrix: &Matrix,
    moduli: &[Integer],
) -> Result<Matrix> {
    if moduli.len() > matrix.len() {
        let (moduli, rows) = (moduli.len(), matrix.len());
        let cause = format!("<moduli> has more entries ({moduli}) than <matrix> has rows ({rows})");
        return Err(Error::invalid(cause));
    }
    if let Some(i) = moduli.iter().position(|modulus| !modulus.is_positive()) {
        let cause = format!("<moduli>[{}] must be a positive modulus, not {}", i + 1, moduli[i]);
        return Err(Error::invalid(cause));
    }
    let mut conditions: Vec<_> = moduli.iter().cloned().map(Condition::Congruence).collect();
    conditions.resize(matrix.len(), Condition::Equation);
    let system = System { columns: columns_of(ctx, matrix)?, conditions, is_homogenized: false };
    presolve::solve(ctx, system)?.sorted(ctx)
}

/// The minimal generators of the monoid of all `x ≥ 0` with `matrix · x ≥ 0`.
pub fn hilbert_basis_of_inequalities(ctx: &Context, matrix: &Matrix) -> Result<Matrix> {
    let conditions = vec![Condition::Inequality; matrix.len()];
    let system = System { columns: columns_of(ctx, matrix)?, conditions, is_homogenized: false };
    presolve::solve(ctx, system)?.sorted(ctx)
}

/// The non-zero integer solutions of `matrix · x = 0` that are no sum of two others in their own
/// orthant, each with both signs.
pub fn graver_basis(ctx: &Context, matrix: &Matrix) -> Result<Matrix> {
    let mut columns = columns_of(ctx, matrix)?;
    columns.extend(vector::tabulate(ctx, columns.len(), matrix.len(), |j| {
        vector::negated(&columns[j])
    })?);
    let conditions = vec![Condition::Equation; matrix.len()];
    let pairs = presolve::solve(ctx, System { columns, conditions, is_homogenized: false })?;
    with_rows!(pairs.0, rows => differences(ctx, rows))?.sorted(ctx)
}

/// The Graver basis of the lattice with this basis, which is not empty, in any order.
pub(crate) fn graver_basis_of_lattice(ctx: &Context, basis: &[Vector]) -> Result<Matrix> {
    let width = basis[0].len();
    let signed = |j| completion::Coordinate { plus: Some(j), minus: Some(width + j) };
    let coordinates: Vec<_> = (0..width).map(signed).collect();
    let pairs = completion::minimal_points(ctx, basis, &coordinates, None, 2 * width)?;
    with_rows!(pairs.0, rows => differences(ctx, rows))
}

/// The componentwise minimal `x ≥ 0` with `x · generators = target`, for entries of any sign.
pub(crate) fn minimal_solutions(
    ctx: &Context,
    generators: &[Vector],
    target: &[Integer],
) -> Result<Matrix> {
    let mut columns =
        vector::tabulate(ctx, generators.len(), target.len(), |i| generators[i].clone())?;
    columns.push(vector::negated(target));
    let conditions = vec![Condition::Equation; target.len()];
    let solutions = presolve::solve(ctx, System { columns, conditions, is_homogenized: true })?;
    solutions.leading_columns(ctx, generators.len())?.sorted(ctx)
}

fn columns_of(ctx: &Context, matrix: &Matrix) -> Result<Vec<Vector>> {
    with_rows!(&matrix.0, rows => vector::tabulate(ctx, rows.width(), rows.len(), |j| {
        rows.iter().map(|row| row[j].to_integer()).collect()
    }))
}

/// The first half of each row less its second half, unless they are equal. No entry is negative.
fn differences<T: Int>(ctx: &Context, pairs: Rows<T>) -> Result<Matrix> {
    let width = pairs.width() / 2;
    let result = pairs.map(ctx, width, |pair, difference| {
        block::combine(difference, &pair[..width], &pair[width..], T::saturating_minus);
        Ok(!block::all(difference, difference, |x, _| *x == T::ZERO))
    })?;
    ctx.afford_answer(result.len(), width)?;
    Ok(result.into())
}
