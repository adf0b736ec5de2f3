//! The minimal elements of a finite subset of ℕⁿ.

use super::DominanceIndex;
use crate::arith::{Int, Matrix, Rows};
use crate::control::{Context, Result};

/// The componentwise minimal rows, distinct and sorted. No entry may be negative.
pub(crate) fn minimal_rows(ctx: &Context, matrix: Matrix) -> Result<Matrix> {
    with_rows!(&matrix.sorted(ctx)?.0, rows => minimal_of_sorted(ctx, rows).map(Matrix::from))
}

/// In lexicographic order, whatever lies below a row comes before it.
fn minimal_of_sorted<T: Int>(ctx: &Context, rows: &Rows<T>) -> Result<Rows<T>> {
    let mut minimal = DominanceIndex::new(ctx, rows.width());
    for row in rows.iter() {
        ctx.tick(rows.width() * (2 + minimal.len() / 256))?;
        if minimal.find_below(row, usize::MAX, |_| true).is_none() {
            minimal.push(ctx, row)?;
        }
    }
    Ok(minimal.into_rows())
}
