//! A system in which a column and its negative are one signed coordinate.

use super::completion::{self, Coordinate};
use super::system::System;
use crate::arith::{Matrix, Vector, vector};
use crate::control::{Context, Result};
use hashbrown::HashMap;

pub(super) struct SignedSystem {
    /// The lattice of solutions, in the coordinates.
    pub basis: Vec<Vector>,
    coordinates: Vec<Coordinate>,
    at_most_one: Option<usize>,
    /// The number of unknowns of the system.
    width: usize,
}

impl SignedSystem {
    pub fn new(ctx: &Context, system: &System) -> Result<SignedSystem> {
        let mut unpaired: HashMap<Vector, usize> = HashMap::new();
        let (mut unknowns, mut coordinates) = (Vec::new(), Vec::<Coordinate>::new());
        for (j, column) in system.columns.iter().enumerate() {
            ctx.tick(8 * column.len())?;
            let may_pair = Some(j) != system.at_most_one();
            if may_pair && let Some(earlier) = unpaired.remove(column) {
                coordinates[earlier].minus = Some(j);
                continue;
            }
            let mut opposite = vector::negated(column);
            System::reduce(&system.conditions, &mut opposite);
            unpaired.insert(opposite, coordinates.len());
            unknowns.push(j);
            coordinates.push(Coordinate { plus: Some(j), minus: None });
        }
        let basis = system.lattice(ctx, &unknowns)?;
        let at_most_one = system.at_most_one().map(|_| unknowns.len() - 1);
        let with_slacks = basis.first().map_or(unknowns.len(), Vec::len);
        coordinates.resize(with_slacks, Coordinate { plus: None, minus: None });
        Ok(SignedSystem { basis, coordinates, at_most_one, width: system.columns.len() })
    }

    /// The number of signed coordinates.
    pub fn pairs(&self) -> usize {
        self.signed().count()
    }

    fn signed(&self) -> impl Iterator<Item = &Coordinate> {
        self.coordinates.iter().filter(|coordinate| coordinate.minus.is_some())
    }

    /// The system's Hilbert basis: the minimal points, and each column with its negative.
    pub fn complete(&self, ctx: &Context) -> Result<Matrix> {
        let SignedSystem { basis, coordinates, at_most_one, width } = self;
        let mut points = completion::minimal_points(ctx, basis, coordinates, *at_most_one, *width)?;
        for coordinate in self.signed() {
            let is_part = |j| Some(j) == coordinate.plus || Some(j) == coordinate.minus;
            points.push(ctx, &(0..*width).map(|j| i8::from(is_part(j))).collect::<Vec<_>>())?;
        }
        Ok(points)
    }
}
