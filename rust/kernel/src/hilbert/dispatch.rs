//! Choosing the route for a presolved system.

use super::completion::{self, Coordinate};
use super::primal;
use super::system::System;
use super::walk::{self, Group, Line};
use crate::arith::{Matrix, Vector, vector};
use crate::control::{Context, Result, Route, race};
use hashbrown::HashMap;
use std::time::Duration;

/// The Hilbert basis of a connected system with distinct columns, in any order.
pub(super) fn solve(ctx: &Context, system: &System) -> Result<Matrix> {
    let limit = if ctx.tuning().route == Some("walk") { 1 << 16 } else { 64 };
    if !system.is_homogenized && matches!(ctx.tuning().route, None | Some("walk")) {
        if let Some(line) = Line::new(system, limit) {
            return walk::minimal_solutions(ctx, &line);
        }
        if let Some(group) = Group::new(ctx, system, limit)? {
            return walk::minimal_solutions(ctx, &group);
        }
    }
    if ctx.tuning().route == Some("primal") {
        let unknowns: Vec<usize> = (0..system.columns.len()).collect();
        let basis = system.lattice(ctx, &unknowns)?;
        if !basis.is_empty() {
            let points = primal::orthant_basis(ctx, &basis, system.at_most_one())?;
            return points.leading_columns(ctx, unknowns.len());
        }
    }
    let run = || complete(ctx, system);
    race(ctx, &[Route { name: "completion", budget: Duration::from_millis(1), run: &run }])
}

/// The minimal non-zero points of a lattice in ℕⁿ, in any order, leaving out those whose
/// coordinate `at_most_one` exceeds 1.
pub(crate) fn orthant_basis(
    ctx: &Context,
    basis: &[Vector],
    at_most_one: Option<usize>,
) -> Result<Matrix> {
    let width = basis.first().map_or(0, Vec::len);
    let coordinates: Vec<_> =
        (0..width).map(|j| Coordinate { plus: Some(j), minus: None }).collect();
    completion::minimal_points(ctx, basis, &coordinates, at_most_one, width)
}

/// Completion, with a column and its negative as one signed coordinate.
fn complete(ctx: &Context, system: &System) -> Result<Matrix> {
    let width = system.columns.len();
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
    let mut points = completion::minimal_points(ctx, &basis, &coordinates, at_most_one, width)?;
    for coordinate in coordinates.iter().filter(|coordinate| coordinate.minus.is_some()) {
        let is_part = |j| Some(j) == coordinate.plus || Some(j) == coordinate.minus;
        points.push(ctx, &(0..width).map(|j| i8::from(is_part(j))).collect::<Vec<_>>())?;
    }
    Ok(points)
}
