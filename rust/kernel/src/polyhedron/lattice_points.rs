//! Hilbert bases and module generators, each by the solver that suits the description.

use super::quotient::solutions;
use super::{Constraints, Quotient};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::linear_program::invertible_generators;
use crate::cone::products;
use crate::control::{Context, Result, Route, race};
use crate::hilbert::primal::{self, PointedCone, points_with_values};
use crate::hilbert::{self, hilbert_basis_of_equations, hilbert_basis_of_inequalities};
use crate::lattice::Relations;
use crate::points::Polytope;
use crate::semigroup::Semigroup;
use std::time::Duration;

/// A Hilbert basis, with what was learnt on the way to it.
pub(super) struct Basis {
    pub points: Matrix,
    pub lines: Vec<Vector>,
    /// The extreme rays, if the cone is that of its generators.
    pub rays: Option<Matrix>,
    /// Otherwise, the facets that it may have besides its inequalities.
    pub facets: Vec<Vector>,
}

pub(super) fn hilbert_basis(ctx: &Context, constraints: &Constraints) -> Result<Basis> {
    if let Some(points) = basis_in_orthant(ctx, constraints)? {
        return Ok(Basis { points, lines: Vec::new(), rays: None, facets: Vec::new() });
    }
    let cone = Quotient::new(ctx, constraints)?;
    let points = cone.points(ctx, &irreducibles(ctx, &cone, None)?)?;
    let rays = cone.generators.as_ref().map(|_| cone.ray_points(ctx)).transpose()?;
    Ok(Basis { points, lines: cone.lines.rows, rays, facets: cone.given_facets })
}

/// A system in ℕᵈ keeps its coordinates, in which presolve and the special routes can read it.
fn basis_in_orthant(ctx: &Context, cone: &Constraints) -> Result<Option<Matrix>> {
    let Some(inequalities) = cone.beyond_orthant() else { return Ok(None) };
    let rows = [&cone.congruences[..], &cone.equations].concat();
    let matrix = |rows| Matrix::from_vectors(ctx, cone.dimension, rows);
    if inequalities.is_empty() {
        hilbert_basis_of_equations(ctx, &matrix(&rows)?, &cone.moduli).map(Some)
    } else if rows.is_empty() {
        hilbert_basis_of_inequalities(ctx, &matrix(&inequalities)?).map(Some)
    } else {
        Ok(None)
    }
}

pub(super) fn module_generators(ctx: &Context, constraints: &Constraints) -> Result<Matrix> {
    let dimension = constraints.dimension;
    if constraints.moduli.is_empty() && constraints.beyond_orthant().is_some_and(|v| v.is_empty()) {
        return factorizations(ctx, constraints);
    }
    let mut cone = Quotient::new(ctx, constraints)?;
    let level: Vector = cone.basis.iter().map(|point| point[dimension - 1].clone()).collect();
    let heights = Relations::new(ctx, &vector::transposed(&[level.clone()], cone.rank()))?;
    let Some(origin) = heights.solve(&[Integer::ONE]) else { return Ok(Matrix::new(dimension)) };
    cone.forms.retain(|form| *form != level);
    cone.forms.push(level.clone());

    let by_cone = || {
        let mut at_level_one = Matrix::new(level.len());
        irreducibles(ctx, &cone, Some(cone.forms.len() - 1))?.for_each(ctx, |point| {
            if vector::dot(&level, point).is_one() { at_level_one.push(ctx, point) } else { Ok(()) }
        })?;
        Ok(at_level_one)
    };
    let directions = solutions(ctx, level.len(), std::slice::from_ref(&level), &[])?;
    let slopes = products(ctx, &cone.forms, &directions)?;
    if invertible_generators(ctx, &slopes)?.len() < slopes.len() {
        return cone.points(ctx, &by_cone()?);
    }
    let by_search = || {
        let origin = cone.forms.iter().map(|form| vector::dot(form, &origin)).collect();
        let basis = vector::transposed(&slopes, directions.len());
        let values = Polytope { origin, basis, constrained: slopes.len() }.points(ctx)?;
        points_with_values(ctx, cone.rank(), &cone.forms, &values)
    };
    if cone.forms.len() <= 4 * cone.rank() + 16 {
        return cone.points(ctx, &by_search()?);
    }
    let routes = [
        Route { name: "polytope", budget: Duration::from_millis(20), run: &by_search },
        Route { name: "cone", budget: Duration::from_millis(5), run: &by_cone },
    ];
    cone.points(ctx, &race(ctx, &routes)?)
}

/// The minimal solutions in ℕᵈ of equations alone.
fn factorizations(ctx: &Context, constraints: &Constraints) -> Result<Matrix> {
    let mut columns = vector::transposed(&constraints.equations, constraints.dimension);
    let target = vector::negated(&columns.pop().unwrap_or_default());
    let semigroup = Semigroup::new(ctx, &Matrix::from_vectors(ctx, target.len(), &columns)?)?;
    let (mut points, mut row) = (Matrix::new(columns.len() + 1), Vec::new());
    semigroup.factorizations(ctx, &target)?.for_each(ctx, |solution| {
        row.clear();
        row.extend(solution.iter().cloned().chain([Integer::ONE]));
        points.push_answer(ctx, &row)
    })?;
    Ok(points)
}

/// The Hilbert basis in coordinates, less the points where the form `at_most_one` exceeds 1.
fn irreducibles(ctx: &Context, cone: &Quotient, at_most_one: Option<usize>) -> Result<Matrix> {
    let (rank, forms) = (cone.rank(), &cone.forms[..]);
    if rank == 0 {
        return Ok(Matrix::new(0));
    }
    let values = || vector::transposed(forms, rank);
    let by_completion = || hilbert::orthant_basis(ctx, &values(), at_most_one);
    let by_triangulation = || match &cone.generators {
        Some(generators) => PointedCone { rank, generators, forms, at_most_one }.basis_values(ctx),
        None => primal::orthant_basis(ctx, &values(), at_most_one),
    };
    // Completion takes one step for each facet, and a triangulation grows with the rank.
    let favours_completion = cone.generators.is_none() && forms.len() <= 2 * rank;
    let budget = |is_favoured| Duration::from_millis(if is_favoured { 10 } else { 4 });
    let mut routes = [
        Route { name: "primal", budget: budget(!favours_completion), run: &by_triangulation },
        Route { name: "completion", budget: budget(favours_completion), run: &by_completion },
    ];
    let contenders = if rank > 4 && forms.len() <= rank * rank / 2 { 2 } else { 1 };
    routes[..contenders].sort_by_key(|route| std::cmp::Reverse(route.budget));
    points_with_values(ctx, rank, forms, &race(ctx, &routes[..contenders])?)
}
