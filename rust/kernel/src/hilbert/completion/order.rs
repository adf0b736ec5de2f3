//! The order of the coordinates. It never changes the answer, but can change the time a
//! hundredfold.

use super::projection::Projection;
use super::{Coordinate, Lanes};
use crate::arith::{Matrix, Vector, vector};
use crate::control::{Context, Result};
use crate::lattice::{clear_column, reduce_above};

const SAMPLED_POINTS: usize = 256;
const COMPARED_COORDINATES: usize = 64;

pub(crate) fn knob(name: &str) -> usize {
    std::env::var(name).ok().and_then(|s| s.parse().ok()).unwrap_or(0)
}

/// As many independent coordinates as the lattice has rank, beginning with `first`.
pub(super) fn starting_coordinates(
    ctx: &Context,
    basis: &[Vector],
    coordinates: &[Coordinate],
    first: Option<usize>,
) -> Result<Vec<usize>> {
    let mut rows = basis.to_vec();
    let mut candidates: Vec<usize> = (0..coordinates.len()).collect();
    let mut seed = knob("SEED") as u64;
    if seed > 0 {
        for i in 1..candidates.len() {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            candidates.swap(i, (seed >> 33) as usize % (i + 1));
        }
    }
    let mut pivots = Vec::new();
    while pivots.len() < rows.len() {
        let (done, rest) = rows.split_at_mut(pivots.len());
        let periods = candidates.iter().map(|&j| (vector::content(rest.iter().map(|r| &r[j])), j));
        let pivot = periods
            .filter(|p| !p.0.is_zero())
            .min_by_key(|p| {
                (Some(p.1) != first, if knob("ANY") > 0 { 0.into() } else { p.0.clone() })
            })
            .unwrap()
            .1;
        clear_column(ctx, rest, pivot)?;
        reduce_above(ctx, done, &rest[0], pivot)?;
        pivots.push(pivot);
    }
    Ok(pivots)
}

/// Removes and returns the coordinate that looks cheapest to lift.
pub(super) fn take_next(
    ctx: &Context,
    projection: &Projection,
    lanes: &Lanes,
    points: &Matrix,
    remaining: &mut Vec<usize>,
) -> Result<usize> {
    let mut best = (f64::INFINITY, 0);
    let compared = if remaining.len() > 1 { COMPARED_COORDINATES } else { 0 };
    let stride = points.len().div_ceil(SAMPLED_POINTS).max(1) | 1;
    for (position, &coordinate) in remaining.iter().enumerate().take(compared) {
        let form = projection.form(ctx, coordinate, lanes)?;
        let (mut above, mut below) = ([0.0; 2], [0.0; 2]);
        for i in (0..points.len()).step_by(stride) {
            ctx.tick(lanes.len())?;
            let value = with_rows!(&points.0, rows => form.at(&rows[i])).to_f64();
            if value != 0.0 {
                let side = if value > 0.0 { &mut above } else { &mut below };
                side[0] += 1.0;
                side[1] += value.abs();
            }
        }
        let cost = match knob("ORDER") {
            0 => above[0] * below[0],
            1 => above[1] * below[1],
            2 => above[0] + below[0],
            3 => above[1] + below[1],
            4 => above[1] / (below[1] + 1e-9),
            5 => above[1],
            6 => below[1],
            7 => above[0] * below[1] + above[1] * below[0],
            _ => above[1] * above[1] * below[1],
        };
        if cost < best.0 {
            best = (cost, position);
        }
    }
    Ok(remaining.swap_remove(best.1))
}
