//! The search that chooses the multiple of each generator in turn, through the Hermite basis of
//! the relations. It finds the factorizations in lexicographic order, and what is left of the
//! element after some generators is completed only once.

use super::pointed::Pointed;
use crate::arith::{Integer, Vector, vector};
use crate::control::{Context, Result};
use crate::lattice::Echelon;
use crate::points::{Side, Tower};

/// Makes `origin` fit the tower: zero wherever `relations` has a pivot 1.
pub(super) fn align(relations: &Echelon, origin: &mut [Integer]) {
    if relations
        .rows
        .iter()
        .zip(&relations.pivots)
        .any(|(row, &j)| row[j].is_one() && !origin[j].is_zero())
    {
        relations.reduce(origin);
    }
}

pub(super) fn tower(
    ctx: &Context,
    monoid: &Pointed,
    relations: &Echelon,
    form_limit: usize,
) -> Result<Tower<Integer>> {
    let count = monoid.generators.len();
    // Only its own step changes the column of a pivot 1, so until then that is zero.
    let mut is_late = vec![false; count];
    relations.rows.iter().zip(&relations.pivots).for_each(|(row, &j)| is_late[j] = row[j].is_one());
    let early: Vec<usize> = (0..count).filter(|&j| !is_late[j]).collect();
    let width = monoid.generators.first().map_or(0, Vec::len);
    let coordinates = vector::transposed(&monoid.generators, width);
    let gauges = coordinates.iter().filter(|row| !row.iter().any(Integer::is_negative));
    let gauges: Vec<&Vector> = gauges.chain([&monoid.degrees]).collect();

    let mut tower = Tower::new(count);
    tower.project(ctx, &relations.rows, count, form_limit, |tower, depth, is_exact| {
        ctx.tick(count + early.len() * width)?;
        let pivot = relations.pivots[depth];
        // What the generators from `start` on contribute to a linear form.
        let rest = |form: &Vector, start: usize| -> Vec<(usize, Integer)> {
            early.iter().filter(|&&j| j >= start).map(|&j| (j, form[j].clone())).collect()
        };
        tower.set_key(pivot, coordinates.iter().map(|coordinate| rest(coordinate, pivot)));
        // The multiple of this generator is bounded below by its own sign.
        for gauge in gauges.iter().filter(|gauge| !is_exact && gauge[pivot].is_positive()) {
            let slope = &gauge[pivot] * &relations.rows[depth][pivot];
            tower.push_bound(Side::Above, slope, rest(gauge, pivot + 1));
        }
        Ok(())
    })?;
    Ok(tower)
}
