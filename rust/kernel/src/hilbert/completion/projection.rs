//! The coordinates that a completion starts from, and every other as a function of them.

use super::form::Form;
use super::{Coordinate, Lanes, ranking};
use crate::arith::{Integer, Vector, vector};
use crate::control::{Context, Result};
use crate::lattice::{clear_column, reduce_above};

/// A basis in Hermite form on chosen columns, the pivots, onto which the lattice projects one to
/// one. The smaller the projection's index, the fewer vectors the first steps have.
pub(super) struct Projection {
    rows: Vec<Vector>,
    pivots: Vec<usize>,
}

impl Projection {
    pub fn new(
        ctx: &Context,
        basis: &[Vector],
        coordinates: &[Coordinate],
        first: Option<usize>,
    ) -> Result<Projection> {
        let deferred = ranking::deferred(ctx, basis, coordinates, first)?;
        let mut rows = vector::tabulate(ctx, basis.len(), coordinates.len(), |i| basis[i].clone())?;
        let others = (0..coordinates.len()).filter(|j| Some(*j) != first && !deferred.contains(j));
        // A later tier is used only when the earlier ones hold no independent column.
        let mut tiers = [first.into_iter().collect(), others.collect(), deferred];
        let mut pivots = Vec::new();
        for candidates in &mut tiers {
            while let Some(pivot) = take_densest(ctx, &rows[pivots.len()..], candidates)? {
                let (done, rest) = rows.split_at_mut(pivots.len());
                clear_column(ctx, rest, pivot)?;
                reduce_above(ctx, done, &rest[0], pivot)?;
                pivots.push(pivot);
            }
        }
        Ok(Projection { rows, pivots })
    }

    pub fn rows(&self) -> &[Vector] {
        &self.rows
    }

    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// The pivots before the `k`th fix it modulo this.
    pub fn period(&self, k: usize) -> &Integer {
        &self.rows[k][self.pivots[k]]
    }

    /// `coordinate` as a form on the lanes; for a pivot, up to a multiple of its period.
    pub fn form(&self, ctx: &Context, coordinate: usize, lanes: &Lanes) -> Result<Form> {
        let known = (lanes.len() - lanes.signed.len()).min(self.pivots.len());
        let denominator = (0..known).fold(Integer::ONE, |product, k| product * self.period(k));
        // Back substitution: the form must take each basis row to its own entry. A column with a
        // period of 1 is zero above its pivot.
        let mut weights = vector::zero(known);
        let mut periodic: Vec<usize> = Vec::new();
        for k in (0..known).rev() {
            ctx.tick(periodic.len() + 4)?;
            let mut rest = &self.rows[k][coordinate] * &denominator;
            for &i in &periodic {
                rest -= &weights[i] * &self.rows[k][self.pivots[i]];
            }
            weights[k] = rest / self.period(k);
            if !self.period(k).is_one() {
                periodic.push(k);
            }
        }
        let divisor = vector::content(weights.iter().chain([&denominator]));
        let mut numerators = Vector::new();
        for weight in weights.iter().map(|weight| weight / &divisor) {
            let is_signed = lanes.parts.get(numerators.len() + 1).is_some_and(|part| part.1);
            let opposite = is_signed.then(|| -&weight);
            numerators.extend([weight].into_iter().chain(opposite));
        }
        Ok(Form::new(numerators, denominator / divisor))
    }
}

/// Removes and returns the column with the least period on `rows`, unless all are zero. Periods
/// of 1 go first, since they need no lift.
fn take_densest(ctx: &Context, rows: &[Vector], columns: &mut Vec<usize>) -> Result<Option<usize>> {
    let mut best: Option<(Integer, usize)> = None;
    for (position, &j) in columns.iter().enumerate() {
        ctx.tick(4 * rows.len())?;
        let period = vector::content(rows.iter().map(|row| &row[j]));
        if period.is_one() {
            return Ok(Some(columns.remove(position)));
        }
        if !period.is_zero() && best.as_ref().is_none_or(|best| period < best.0) {
            best = Some((period, position));
        }
    }
    Ok(best.map(|best| columns.remove(best.1)))
}
