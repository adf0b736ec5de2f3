//! A homogeneous system of linear conditions on unknowns in ℕ.

use crate::arith::{Integer, Vector, vector};
use crate::control::{Context, Result};
use crate::lattice::Relations;

/// What a row asks of its value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Condition {
    Equation,
    Congruence(Integer),
    Inequality,
}

#[derive(Clone, Debug)]
pub(super) struct System {
    /// The coefficients of each unknown.
    pub columns: Vec<Vector>,
    pub conditions: Vec<Condition>,
    /// Only solutions whose last unknown is 1 are wanted.
    pub is_homogenized: bool,
}

impl System {
    /// The unknown that need never exceed 1.
    pub fn at_most_one(&self) -> Option<usize> {
        self.is_homogenized.then(|| self.columns.len() - 1)
    }

    pub fn rows_where(&self, is_wanted: impl Fn(&Condition) -> bool) -> Vec<usize> {
        (0..self.conditions.len()).filter(|&i| is_wanted(&self.conditions[i])).collect()
    }

    /// The given rows and unknowns alone. A homogenizing unknown must stay last.
    pub fn restricted(&self, ctx: &Context, rows: &[usize], unknowns: &[usize]) -> Result<System> {
        let columns = vector::tabulate(ctx, unknowns.len(), rows.len(), |j| {
            rows.iter().map(|&i| self.columns[unknowns[j]][i].clone()).collect()
        })?;
        let conditions = rows.iter().map(|&i| self.conditions[i].clone()).collect();
        Ok(System { columns, conditions, is_homogenized: self.is_homogenized })
    }

    /// `column` with its congruence entries reduced, so that equal effects compare equal.
    pub fn reduce(conditions: &[Condition], column: &mut [Integer]) {
        for (entry, condition) in column.iter_mut().zip(conditions) {
            if let Condition::Congruence(modulus) = condition {
                *entry = entry.modulo(modulus);
            }
        }
    }

    /// A basis of the integer solutions of the equations and congruences in the given unknowns,
    /// each followed by its values on the inequalities.
    pub fn lattice(&self, ctx: &Context, unknowns: &[usize]) -> Result<Vec<Vector>> {
        let binding = self.rows_where(|condition| *condition != Condition::Inequality);
        let System { columns: mut generators, conditions, .. } =
            self.restricted(ctx, &binding, unknowns)?;
        for (i, condition) in conditions.into_iter().enumerate() {
            if let Condition::Congruence(modulus) = condition {
                let mut multiple = vector::zero(binding.len());
                multiple[i] = modulus;
                generators.push(multiple);
            }
        }
        let inequalities = self.rows_where(|condition| *condition == Condition::Inequality);
        let slopes = self.restricted(ctx, &inequalities, unknowns)?.columns;
        let kernel = Relations::new(ctx, &generators)?.kernel.rows;
        vector::tabulate(ctx, kernel.len(), unknowns.len() + inequalities.len(), |i| {
            let solution = &kernel[i][..unknowns.len()];
            [solution, &vector::combination(solution, &slopes, inequalities.len())].concat()
        })
    }
}
