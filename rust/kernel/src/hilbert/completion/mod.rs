//! The completion route, by project-and-lift (Hemmecke): start from coordinates on which the
//! lattice is all of ℤᵏ, and take in the others one at a time.
//!
//! Vectors are held in *lanes*, none of them negative: one for a coordinate that must be at least
//! 0, and two, its positive and its negative part, for a signed one. So the conformal order is the
//! componentwise order.

mod corners;
mod exchanges;
mod form;
mod lift;
mod order;
mod pairs;
mod pool;
mod projection;
mod queue;
mod ranking;

use crate::arith::{Int, Matrix, Rows, Vector};
use crate::control::{Context, Result};
use lift::Lift;
use projection::Projection;

/// Where the parts of a coordinate stand in the answer.
#[derive(Clone, Copy)]
pub(super) struct Coordinate {
    /// `None` for a slack that the answer leaves out.
    pub plus: Option<usize>,
    /// `None` for a coordinate that must not be negative.
    pub minus: Option<usize>,
}

/// The lanes of the coordinates taken in so far.
#[derive(Default)]
struct Lanes {
    /// Each lane's coordinate, and whether it is the negative part.
    parts: Vec<(usize, bool)>,
    /// The first lane of each signed coordinate; the second follows it.
    signed: Vec<usize>,
    at_most_one: Option<usize>,
}

impl Lanes {
    fn add(&mut self, coordinate: usize, is_signed: bool) {
        self.parts.push((coordinate, false));
        if is_signed {
            self.signed.push(self.parts.len() - 1);
            self.parts.push((coordinate, true));
        }
    }

    fn len(&self) -> usize {
        self.parts.len()
    }
}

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
    let free = (0..pivots.len()).take_while(|&k| projection.period(k).is_one()).count();

    if at_most_one.is_some() && (free == 0 || at_most_one != Some(pivots[0])) {
        // That coordinate is never 1, which leaves the points where it is 0.
        let rest = &projection.rows()[usize::from(pivots.first() == at_most_one.as_ref())..];
        return minimal_points(ctx, rest, coordinates, None, width);
    }
    if basis.is_empty() {
        return Ok(Matrix::new(width));
    }

    let mut lanes = Lanes::default();
    pivots[..free].iter().for_each(|&j| lanes.add(j, is_signed(j)));
    lanes.at_most_one = at_most_one.map(|_| 0);
    let mut points = Matrix::new(lanes.len());
    for lane in 0..lanes.len() {
        let unit: Vec<i8> = (0..lanes.len()).map(|j| i8::from(j == lane)).collect();
        points.push(ctx, &unit)?;
    }

    let mut remaining: Vec<usize> =
        (0..coordinates.len()).filter(|j| !pivots.contains(j)).collect();
    for step in free..coordinates.len() {
        let (coordinate, period) = match pivots.get(step) {
            Some(&pivot) => (pivot, Some(projection.period(step))),
            None => (order::take_next(ctx, &projection, &lanes, &points, &mut remaining)?, None),
        };
        let form = projection.form(ctx, coordinate, &lanes)?;
        let lift = Lift { lanes: &lanes, form: &form, period, is_signed: is_signed(coordinate) };
        ctx.phase("lifting a coordinate");
        points = lift.run(ctx, &points)?;
        lanes.add(coordinate, is_signed(coordinate));
    }

    let place = |&(j, is_minus): &(usize, bool)| {
        if is_minus { coordinates[j].minus } else { coordinates[j].plus }
    };
    let places: Vec<_> = lanes.parts.iter().map(place).collect();
    with_rows!(&points.0, rows => arrange(ctx, rows, &places, width).map(Matrix::from))
}

fn arrange<T: Int>(
    ctx: &Context,
    points: &Rows<T>,
    places: &[Option<usize>],
    width: usize,
) -> Result<Rows<T>> {
    let (mut result, mut row) = (Rows::new(width), vec![T::ZERO; width]);
    result.reserve(ctx, points.len())?;
    for point in points.iter() {
        ctx.tick(point.len())?;
        for (entry, place) in point.iter().zip(places) {
            if let Some(place) = place {
                row[*place] = entry.clone();
            }
        }
        result.push(ctx, &row)?;
    }
    Ok(result)
}
