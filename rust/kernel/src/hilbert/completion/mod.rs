//! Minimal lattice points by completion, in the project-and-lift form of [Hem02] and [Hem03].
//! `doc/algorithms/completion.md` has the proofs.
//!
//! 1. Project the lattice onto coordinates on which it is all of ℤᵏ. There the minimal points are
//!    the unit vectors (`projection`, `ranking`).
//! 2. Lift one more coordinate at a time (`order`, `lift`). Each new minimal point is the sum of two
//!    known ones whose values in that coordinate have opposite signs.
//! 3. Keep the points whose new value has an allowed sign.
//!
//! The published algorithm forms every such sum and then tests it. Here only the *closest pairs*
//! are summed, so each minimal point arises once (`pairs`).
//!
//! A lift that ends with N points looks at up to N²/4 pairs, most of them 512 at a time. With sign
//! constraints, N can far exceed the size of the final answer.

mod differences;
mod form;
mod layout;
mod lift;
mod orbits;
mod order;
mod orthants;
mod pairs;
mod pool;
mod projection;
mod queue;
mod ranking;

use crate::arith::{Int, Matrix, Rows, Vector};
use crate::control::{Context, Error, Result};
pub(super) use layout::Coordinate;
use layout::Layout;
use lift::Lift;
use orbits::Handover;
use projection::Projection;

/// The conformally minimal non-zero points of the lattice within the coordinates' signs, in any
/// order and `width` columns, leaving out those whose coordinate `at_most_one` exceeds 1.
pub(super) fn minimal_points(
    ctx: &Context,
    basis: &[Vector],
    coordinates: &[Coordinate],
    at_most_one: Option<usize>,
    width: usize,
) -> Result<Matrix> {
    ctx.phase("choosing coordinates");
    let is_signed = |j: usize| coordinates[j].minus.is_some();
    let projection = Projection::new(ctx, basis, coordinates, at_most_one)?;
    let pivots = projection.pivots();
    // On the first `free` pivots, the lattice takes every value.
    let free = (0..pivots.len()).take_while(|&k| projection.modulus(k).is_one()).count();

    if at_most_one.is_some() && (free == 0 || at_most_one != Some(pivots[0])) {
        // That coordinate is never 1, which leaves the points where it is 0.
        let rest = &projection.rows()[usize::from(pivots.first() == at_most_one.as_ref())..];
        return minimal_points(ctx, rest, coordinates, None, width);
    }
    if basis.is_empty() {
        return Ok(Matrix::new(width));
    }

    let mut layout = Layout::default();
    pivots[..free].iter().for_each(|&j| layout.add(j, is_signed(j)));
    layout.at_most_one = at_most_one.map(|_| 0);
    let mut points = Matrix::new(layout.len());
    for column in 0..layout.len() {
        let unit: Vec<i8> = (0..layout.len()).map(|j| i8::from(j == column)).collect();
        points.push(ctx, &unit)?;
    }

    let mut remaining: Vec<usize> =
        (0..coordinates.len()).filter(|j| !pivots.contains(j)).collect();
    let mut handover = Handover::new(ctx, (0..coordinates.len()).all(is_signed));
    for step in free..coordinates.len() {
        if step >= pivots.len()
            && let Some(basis) = handover.attempt(ctx, &projection, &layout, &points)?
        {
            let places: Vec<_> = coordinates.iter().flat_map(|c| [c.plus, c.minus]).collect();
            return arrange(ctx, basis, &places, width).map(Matrix::from);
        }
        let (coordinate, modulus) = match pivots.get(step) {
            Some(&pivot) => (pivot, Some(projection.modulus(step))),
            None => (order::take_next(ctx, &projection, &layout, &points, &mut remaining)?, None),
        };
        let form = projection.form(ctx, coordinate, &layout)?;
        let lift = Lift { layout: &layout, form: &form, modulus, is_signed: is_signed(coordinate) };
        ctx.phase("lifting a coordinate");
        points = lift.run(ctx, &points)?;
        layout.add(coordinate, is_signed(coordinate));
    }

    let place = |&(j, is_minus): &(usize, bool)| {
        if is_minus { coordinates[j].minus } else { coordinates[j].plus }
    };
    let places: Vec<_> = layout.parts.iter().map(place).collect();
    with_rows!(points.0, rows => arrange(ctx, rows, &places, width).map(Matrix::from))
}

/// Moves column `j` of each point to `places[j]`, or drops it.
fn arrange<T: Int>(
    ctx: &Context,
    points: Rows<T>,
    places: &[Option<usize>],
    width: usize,
) -> Result<Rows<T>> {
    let mut sources = vec![None; width];
    for (column, place) in places.iter().enumerate() {
        place.iter().for_each(|&place| sources[place] = Some(column));
    }
    let sources: Option<Vec<usize>> = sources.into_iter().collect();
    let sources = sources.ok_or_else(|| Error::internal("a column was never lifted"))?;
    points.map(ctx, width, |point, row| {
        row.iter_mut().zip(&sources).for_each(|(entry, &column)| *entry = point[column].clone());
        Ok(true)
    })
}
