//! The coordinates that a completion starts from, and every other as a function of them.

use super::{Coordinate, Lanes};
use crate::arith::{Int, Integer, Vector, vector};
use crate::control::{Context, Result};
use crate::lattice::{clear_column, reduce_above};

/// A basis in Hermite form on chosen columns, the pivots, onto which the lattice projects one to
/// one. The smaller the projection's index, the fewer vectors the first steps have.
pub(super) struct Projection {
    rows: Vec<Vector>,
    pivots: Vec<usize>,
}

/// A rational linear form on lanes that is integral on the lattice.
pub(super) struct Form {
    numerators: Vector,
    denominator: Integer,
}

impl Form {
    pub fn at<T: Int>(&self, point: &[T]) -> Integer {
        let mut sum = Integer::ZERO;
        for (numerator, entry) in self.numerators.iter().zip(point) {
            sum.add_product(numerator, &entry.to_integer());
        }
        if self.denominator.is_one() { sum } else { sum / &self.denominator }
    }
}

impl Projection {
    pub fn new(
        ctx: &Context,
        basis: &[Vector],
        coordinates: &[Coordinate],
        first: Option<usize>,
    ) -> Result<Projection> {
        let preferred = super::order::starting_coordinates(ctx, basis, coordinates, first)?;
        let mut rows = vector::tabulate(ctx, basis.len(), coordinates.len(), |i| basis[i].clone())?;
        let (mut candidates, mut pivots) = (preferred, Vec::new());
        while !candidates.is_empty() {
            let (done, rest) = rows.split_at_mut(pivots.len());
            // Periods of 1 go first, since they need no lift.
            let mut best: Option<(Integer, usize)> = None;
            for (position, &j) in candidates.iter().enumerate() {
                ctx.tick(4 * rest.len())?;
                let period = vector::content(rest.iter().map(|row| &row[j]));
                let is_best = period.is_one() || Some(j) == first;
                if is_best || best.as_ref().is_none_or(|best| period < best.0) {
                    best = Some((period, position));
                }
                if is_best {
                    break;
                }
            }
            let pivot = candidates.remove(best.map_or(0, |best| best.1));
            clear_column(ctx, rest, pivot)?;
            reduce_above(ctx, done, &rest[0], pivot)?;
            pivots.push(pivot);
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
        Ok(Form { numerators, denominator: denominator / divisor })
    }
}
