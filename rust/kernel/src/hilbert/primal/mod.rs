//! Hilbert bases from a triangulation: the basis lies among the generators of the simplices and
//! the lattice points of their parallelepipeds. This suits a small rank with large entries.

mod candidates;
mod low_point;
mod parallelepiped;
mod plane;
mod pool;
#[cfg(test)]
mod tests;

use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::{self, Cover, Simplex, Span, Triangulation};
use crate::control::{Context, Result};
use crate::lattice::lll;
use candidates::Harvest;
use pool::Pool;
pub(crate) use pool::evaluate;

/// Up to this rank, a whole triangulation is always affordable.
const LOW_RANK: usize = 5;

/// The minimal non-zero points of lattice ∩ ℕⁿ, in any order, but only those whose column
/// `at_most_one` is 0 or 1.
pub(crate) fn orthant_basis(
    ctx: &Context,
    basis: &[Vector],
    at_most_one: Option<usize>,
) -> Result<Matrix> {
    let (rank, width) = (basis.len(), basis.first().map_or(0, Vec::len));
    let mut basis = basis.to_vec();
    if rank > 2 {
        lll(ctx, &mut basis, None)?;
    }
    let forms = vector::transposed(&basis, width);
    ctx.phase("extreme rays");
    let rays = cone::facets(ctx, rank, &forms)?;
    if rays.is_empty() {
        return Ok(Matrix::new(width));
    }
    let inside = vector::combination(&vec![Integer::ONE; rays.len()], &rays, rank);
    let is_strict = |form: &Vector| vector::is_zero(form) || !vector::dot(form, &inside).is_zero();
    if !forms.iter().all(is_strict) {
        let span = Span::new(ctx, rank, &rays)?;
        let basis = cone::combinations(ctx, &span.basis, &basis, width)?;
        return orthant_basis(ctx, &basis, at_most_one);
    }
    PointedCone { rank, generators: &rays, forms: &forms, at_most_one }.basis_values(ctx)
}

/// The sorted Hilbert basis of cone(generators) ∩ ℤᵈ. The cone must be pointed.
pub(crate) fn cone_basis(ctx: &Context, dimension: usize, generators: &[Vector]) -> Result<Matrix> {
    let span = Span::new(ctx, dimension, generators)?;
    let (rank, generators) = (span.rank(), span.coordinates(ctx, generators)?);
    let forms = cone::facets(ctx, rank, &generators)?;
    let cone = PointedCone { rank, generators: &generators, forms: &forms, at_most_one: None };
    let points = points_with_values(ctx, rank, &forms, &cone.basis_values(ctx)?)?;
    evaluate(ctx, &vector::transposed(&span.basis, dimension), &points)?.sorted(ctx)
}

/// The points of ℤʳ on which `forms`, which must span the dual space, take these values.
pub(crate) fn points_with_values(
    ctx: &Context,
    rank: usize,
    forms: &[Vector],
    values: &Matrix,
) -> Result<Matrix> {
    let (dual, chosen) = Simplex::first_among(ctx, rank, forms)?;
    let (mut points, mut point) = (Matrix::new(rank), vector::zero(rank));
    values.for_each(ctx, |row: &[Integer]| {
        ctx.tick(rank * rank)?;
        point.fill(Integer::ZERO);
        for (i, &form) in chosen.iter().enumerate() {
            vector::add_multiple(&mut point, &row[form], dual.form(i));
        }
        point.iter_mut().for_each(|entry| *entry /= &dual.volume);
        points.push(ctx, &point)
    })?;
    Ok(points)
}

/// A pointed cone that spans ℚʳ, in both descriptions; either may be redundant.
pub(crate) struct PointedCone<'a> {
    pub rank: usize,
    pub generators: &'a [Vector],
    /// The cone is where all of these are ≥ 0.
    pub forms: &'a [Vector],
    /// Only points where this form is at most 1 are wanted.
    pub at_most_one: Option<usize>,
}

impl PointedCone<'_> {
    /// The values of the forms on the Hilbert basis of cone ∩ ℤʳ, in any order.
    pub fn basis_values(&self, ctx: &Context) -> Result<Matrix> {
        let mut pool = Pool::new(self.forms);
        if self.rank > LOW_RANK {
            self.collect_in_high_rank(ctx, &mut pool)?;
            return pool.finish(ctx);
        }
        let rays = self.rays(ctx)?;
        if self.rank < 2 {
            self.offer(ctx, &rays, &mut pool)?;
        } else if self.rank == 2 {
            return plane::basis(ctx, [&rays[0], &rays[1]], self.forms, self.at_most_one);
        } else if let Some(bottom) = self.bottom(ctx, rays, usize::MAX)? {
            if self.rank == 3
                && let Some(basis) = candidates::basis_in_space(ctx, &bottom, self.level())?
            {
                return evaluate(ctx, self.forms, &basis);
            }
            candidates::collect(ctx, self.rank, &bottom, self.level(), &mut pool)?;
        }
        pool.finish(ctx)
    }

    fn level(&self) -> Option<&Vector> {
        self.at_most_one.map(|form| &self.forms[form])
    }

    fn rays(&self, ctx: &Context) -> Result<Vec<Vector>> {
        cone::extreme_rays(ctx, self.rank, self.generators, self.forms)
    }

    fn offer(&self, ctx: &Context, points: &[Vector], pool: &mut Pool<'_>) -> Result<()> {
        let mut harvest = Harvest::new(self.rank, self.level());
        points.iter().try_for_each(|point| harvest.offer(ctx, point))?;
        pool.extend(ctx, harvest.found)
    }

    /// A triangulation of the cone of `rays` that lies close to the bottom of its lattice points;
    /// `None` if the rays alone take more than `limit` cells.
    fn bottom(
        &self,
        ctx: &Context,
        rays: Vec<Vector>,
        limit: usize,
    ) -> Result<Option<Triangulation>> {
        ctx.phase("subdividing");
        let mut bottom = Triangulation::new(ctx, self.rank, rays, limit)?;
        if let Some(bottom) = &mut bottom {
            candidates::lower(ctx, self.rank, bottom)?;
        }
        ctx.phase("listing");
        Ok(bottom)
    }

    /// In high rank a whole triangulation can be far too large, and is made only where the
    /// volume of a partial one calls for it.
    fn collect_in_high_rank(&self, ctx: &Context, pool: &mut Pool<'_>) -> Result<()> {
        ctx.phase("triangulating");
        let generators = self.generators_by_degree(ctx)?;
        let Cover { simplices, volume } = cone::partial_triangulation(ctx, self.rank, &generators)?;
        let listed = candidates::listed_volume(self.rank);
        if volume > Integer::from(simplices.len()) * Integer::from(512) + &listed
            && let Some(bottom) = self.bottom(ctx, self.rays(ctx)?, 16 * simplices.len() + 4096)?
        {
            return candidates::collect(ctx, self.rank, &bottom, self.level(), pool);
        }
        ctx.phase("listing");
        self.offer(ctx, &generators, pool)?;
        for round in simplices.chunks(1024) {
            let new_state = || (Harvest::new(self.rank, self.level()), Vec::new());
            let parts = ctx.parallel(round.len(), new_state, |ctx, (harvest, large), i| {
                let vectors = || round[i].iter().map(|&corner| &generators[corner]);
                let (simplex, order) = Simplex::first_among(ctx, self.rank, vectors())?;
                if simplex.volume > listed {
                    large.push(vectors().cloned().collect());
                    return Ok(());
                }
                let corners: Vec<_> = order.iter().map(|&k| &generators[round[i][k]]).collect();
                harvest.gather_all(ctx, &simplex, &corners)
            })?;
            for (harvest, large) in parts {
                pool.extend(ctx, harvest.found)?;
                for rays in large {
                    if let Some(bottom) = self.bottom(ctx, rays, usize::MAX)? {
                        candidates::collect(ctx, self.rank, &bottom, self.level(), pool)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn generators_by_degree(&self, ctx: &Context) -> Result<Vec<Vector>> {
        let degree: Vector =
            (0..self.rank).map(|j| self.forms.iter().map(|form| &form[j]).sum()).collect();
        let mut generators = cone::distinct_directions(ctx, self.rank, self.generators)?;
        generators.sort_by_cached_key(|generator| vector::dot(&degree, generator));
        Ok(generators)
    }
}
