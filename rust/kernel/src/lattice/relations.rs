//! Integer solutions of `x · generators = target`.

use super::Echelon;
use crate::arith::{Integer, Vector, vector};
use crate::control::{Context, Result};

/// The integer relations among a list of vectors, and the group that these generate.
#[derive(Clone, Debug)]
pub(crate) struct Relations {
    /// The Hermite form of the lattice of all `x` with `x · generators = 0`.
    pub kernel: Echelon,
    /// The Hermite form of the group.
    pub group: Echelon,
    /// For each row of `group`, a combination of the generators that gives it.
    preimages: Vec<Vector>,
    count: usize,
}

impl Relations {
    pub fn new(ctx: &Context, generators: &[Vector]) -> Result<Relations> {
        let (count, dimension) = (generators.len(), generators.first().map_or(0, Vec::len));
        ctx.afford(count.saturating_mul(count + dimension).saturating_mul(size_of::<Integer>()))?;
        // From the last generator on, so that each new relation goes on top of the echelon.
        let tagged = |i: usize| [&generators[i][..], &vector::unit(count, i)].concat();
        let whole = Echelon::new(ctx, (0..count).rev().map(tagged))?;
        let (mut kernel, mut group) = (Echelon::default(), Echelon::default());
        let mut preimages = Vec::new();
        for (mut row, pivot) in whole.rows.into_iter().zip(whole.pivots) {
            ctx.tick(count)?;
            let combination = row.split_off(dimension);
            if pivot < dimension {
                row.shrink_to_fit();
                group.rows.push(row);
                group.pivots.push(pivot);
                preimages.push(combination);
            } else {
                kernel.rows.push(combination);
                kernel.pivots.push(pivot - dimension);
            }
        }
        Ok(Relations { kernel, group, preimages, count })
    }

    /// Some integer `x`, of any signs, with `x · generators = target`.
    pub fn solve(&self, target: &[Integer]) -> Option<Vector> {
        let coordinates = self.group.coordinates(target)?;
        Some(vector::combination(&coordinates, &self.preimages, self.count))
    }
}
