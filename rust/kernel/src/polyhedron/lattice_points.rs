//! Hilbert bases and module generators, each by the solver that suits the description.

use super::{Cone, Constraints, Quotient};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::{Forms, Simplex, combinations, products};
use crate::control::{Contender, Context, Result, Route, race};
use crate::hilbert::primal::{self, PointedCone, points_with_values};
use crate::hilbert::{self, hilbert_basis_of_equations, hilbert_basis_of_inequalities};
use crate::lattice::Relations;
use crate::points::{Plan, Polytope, all_points, plan_from_vertices};
use crate::semigroup::Semigroup;

/// With more forms, even asking whether integer programs would pay costs more than the primal
/// algorithm mostly does. An estimate: no recorded timing backs it.
const MOST_FORMS_FOR_PROGRAMS: usize = 64;

/// A Hilbert basis, with the data of its cone that finding it gave.
pub(super) struct Basis {
    pub points: Matrix,
    pub lines: Vec<Vector>,
    /// The extreme rays, if generators of the cone are known.
    pub rays: Option<Matrix>,
    /// Otherwise, the facets that it may have besides its inequalities.
    pub facets: Vec<Vector>,
}

pub(super) fn hilbert_basis(ctx: &Context, cone: &Cone) -> Result<Basis> {
    if let Some(points) = basis_in_orthant(ctx, &cone.constraints)? {
        return Ok(Basis { points, lines: Vec::new(), rays: None, facets: Vec::new() });
    }
    let cone = cone.quotient(ctx)?;
    let points = cone.points(ctx, &irreducibles(ctx, cone, &cone.forms, None)?)?;
    let rays = cone.known_generators().map(|_| cone.ray_points(ctx)).transpose()?;
    let facets = if rays.is_some() { Vec::new() } else { cone.given_facets().to_vectors(ctx)? };
    Ok(Basis { points, lines: cone.lines.rows.clone(), rays, facets })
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

pub(super) fn module_generators(ctx: &Context, cone: &Cone) -> Result<Matrix> {
    if let Some((generators, element)) = cone.constraints.as_fibre(ctx)? {
        return factorizations(ctx, &generators, &element);
    }
    let (level, cone) = (cone.level(ctx)?.unwrap_or_default(), cone.quotient(ctx)?);
    match cone.is_positive(ctx, &level)? {
        true => points_at_level_one(ctx, cone, &level),
        false => irreducibles_at_level_one(ctx, cone, &level),
    }
}

fn irreducibles_at_level_one(ctx: &Context, cone: &Quotient, level: &[Integer]) -> Result<Matrix> {
    let mut at_level_one = Matrix::new(level.len());
    if vector::content(level).is_one() {
        let others = cone.forms(ctx)?.iter().filter(|form| *form != level);
        let forms =
            Forms::new(ctx, level.len(), others.cloned().chain([level.to_vec()]).collect())?;
        irreducibles(ctx, cone, &forms, Some(forms.len() - 1))?.for_each(ctx, |point| {
            if vector::dot(level, point).is_one() { at_level_one.push(ctx, point) } else { Ok(()) }
        })?;
    }
    cone.points(ctx, &at_level_one)
}

/// The lattice points on which `level`, which is positive on the cone, is 1.
pub(super) fn points_at_level_one(
    ctx: &Context,
    cone: &Quotient,
    level: &[Integer],
) -> Result<Matrix> {
    let list = |plan: Plan, origin| all_points(ctx, plan, origin);
    let points = search(ctx, cone, level, &list, &|points| points)?;
    cone.reduced(ctx, points.unwrap_or_else(|| Matrix::new(cone.dimension)))
}

/// Their number.
pub(super) fn count_at_level_one(
    ctx: &Context,
    cone: &Quotient,
    level: &[Integer],
) -> Result<Integer> {
    let count = |plan: Plan, origin| plan.count(ctx, origin);
    Ok(search(ctx, cone, level, &count, &|points| points.len().into())?.unwrap_or_default())
}

/// What `from_plan` or `from_points` makes of the points of level 1, or `None` if it is plain that
/// there are none.
fn search<R>(
    ctx: &Context,
    cone: &Quotient,
    level: &[Integer],
    from_plan: &dyn Fn(Plan, Vector) -> Result<R>,
    from_points: &dyn Fn(Matrix) -> R,
) -> Result<Option<R>> {
    let (rank, level_row) = (cone.rank(), [level.to_vec()]);
    let heights = Relations::new(ctx, &vector::transposed(&level_row, rank))?;
    let Some(origin) = heights.solve(&[Integer::ONE]) else { return Ok(None) };
    // In this basis the level is the first coordinate.
    let frame = [&[origin], &heights.kernel.rows[..]].concat();
    let images = combinations(ctx, &frame, &cone.basis, cone.dimension)?;
    let by_programs = || {
        let mut basis = products(ctx, &frame, cone.forms(ctx)?)?;
        basis.iter_mut().zip(&images).for_each(|(step, image)| step.extend_from_slice(image));
        let polytope = Polytope { origin: basis.remove(0), basis, constrained: cone.forms.len() };
        let mut origin = polytope.origin.clone();
        origin.rotate_left(cone.forms.len());
        let plan = polytope.plan(ctx)?.map(|plan| plan.without_constrained(cone.forms.len()));
        plan.map(|plan| from_plan(plan, origin)).transpose()
    };
    let by_vertices = || {
        let (simplex, positions) = Simplex::first_among(ctx, rank, &frame)?;
        let mut duals = vec![Vec::new(); rank];
        positions.iter().enumerate().for_each(|(i, &k)| duals[k] = simplex.form(i).to_vec());
        let (rays, forms) =
            (products(ctx, cone.rays(ctx)?, &duals)?, products(ctx, cone.forms(ctx)?, &frame)?);
        let (plan, origin) = plan_from_vertices(ctx, &rays, &forms, &images)?;
        from_plan(plan, origin).map(Some)
    };
    let by_simplices = || irreducibles_at_level_one(ctx, cone, level).map(from_points).map(Some);
    // The linear programs that measure a polytope have a row for each inequality, and in high rank
    // its projections can have far more facets than it has itself. The limits and budgets are
    // estimates, with no recorded timing.
    let (forms, has_generators) = (cone.forms.len(), cone.generators.is_some());
    let has_few_facets = forms <= 4 * rank + 16;
    let [programs, simplices, vertices] = match (has_generators, has_few_facets) {
        (false, true) => [usize::MAX, 0, 0],
        (false, false) => [if rank > 8 { 10_000_000 } else { 0 }, 0, 50_000_000],
        (true, true) => [4_000_000, if rank > 7 { 1_000_000 } else { 0 }, 8_000_000],
        (true, false) => [0, if rank > 7 { 8_000_000 } else { 0 }, 8_000_000],
    };
    let mut routes = [
        Contender { route: Route::Parallelepipeds, budget: simplices, run: &by_simplices },
        Contender { route: Route::Vertices, budget: vertices, run: &by_vertices },
        Contender { route: Route::LinearPrograms, budget: programs, run: &by_programs },
    ];
    if !has_generators {
        routes.reverse();
    }
    race(ctx, &routes)
}

/// The minimal solutions in ℕᵈ of equations alone.
fn factorizations(ctx: &Context, generators: &Matrix, element: &[Integer]) -> Result<Matrix> {
    let semigroup = Semigroup::new(ctx, generators)?;
    let (mut points, mut row) = (Matrix::new(generators.len() + 1), Vec::new());
    semigroup.factorizations(ctx, element)?.for_each(ctx, |solution| {
        row.clear();
        row.extend(solution.iter().cloned().chain([Integer::ONE]));
        points.push_answer(ctx, &row)
    })?;
    Ok(points)
}

/// The Hilbert basis in coordinates. With `at_most_one`, the elements on which that form is 1, and
/// perhaps those on which it is 0.
fn irreducibles(
    ctx: &Context,
    cone: &Quotient,
    forms: &Forms,
    at_most_one: Option<usize>,
) -> Result<Matrix> {
    let rank = cone.rank();
    if rank == 0 {
        return Ok(Matrix::new(0));
    }
    let values = || forms.vectors(ctx).map(|forms| vector::transposed(forms, rank));
    let located = |values: Matrix| points_with_values(ctx, rank, forms.vectors(ctx)?, &values);
    let by_facets = || located(hilbert::orthant_basis(ctx, &values()?, at_most_one)?);
    if at_most_one.is_some()
        && forms.len() <= MOST_FORMS_FOR_PROGRAMS.max(4 * rank)
        && (ctx.forces(Route::IntegerPrograms) || hilbert::has_long_vectors(ctx, &values()?)?)
    {
        return by_facets();
    }
    let by_rays = || match cone.known_generators() {
        Some(generators) => {
            PointedCone { rank, generators, forms, at_most_one }.basis(ctx, cone.pyramids.as_ref())
        }
        None => located(primal::orthant_basis(ctx, &values()?, at_most_one)?),
    };
    let routes = [
        Contender { route: Route::Primal, budget: 100_000_000, run: &by_rays },
        Contender { route: Route::Completion, budget: 25_000_000, run: &by_facets },
    ];
    // A cone with hardly more facets than its rank has few rays.
    let nearly_simplicial =
        [Contender { budget: 1_000_000, ..routes[1] }, Contender { ..routes[0] }];
    // Completion takes one lift for each facet. The limits and budgets are estimates, with no
    // recorded timing.
    let contenders = if routes.iter().any(|c| ctx.forces(c.route)) {
        &routes[..]
    } else if rank <= 4 || forms.len() > (rank * rank / 2).max(3 * rank) {
        &routes[..1]
    } else if cone.generators.is_some() {
        &routes[..]
    } else if forms.len() <= rank + 1 {
        &nearly_simplicial[..]
    } else {
        &routes[1..]
    };
    race(ctx, contenders)
}
