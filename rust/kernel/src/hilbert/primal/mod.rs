//! Hilbert bases by the primal algorithm of [BK01] and [BI10], which suits a small rank with large
//! entries. `doc/algorithms/primal.md` has the proofs.
//!
//! 1. Triangulate the cone: along the bottom of its lattice points up to rank 5 (`bottom`,
//!    [BSS16], [BSS17]), and only where it matters above that ([BIS16]).
//! 2. List the lattice points in the parallelepiped of each simplex (`parallelepiped`,
//!    `candidates`). With the generators, they generate the monoid.
//! 3. Drop each that is the sum of two others (`sieve`, `pool`, `reduction`).
//!
//! The cost is the sum of the volumes. Along the bottom, each is small or bounded by a power of the
//! size of the Hilbert basis, however large the entries are.
//! Ranks 2 and 3 need no step 3 (`plane`, `bottom`).

mod bottom;
mod candidates;
mod evaluation;
mod known;
mod lister;
mod locating;
mod low_point;
mod many_forms;
pub(crate) mod parallelepiped;
mod plane;
mod pool;
mod reducers;
mod reduction;
mod screen;
mod sieve;
#[cfg(test)]
mod tests;

use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::{self, Forms, Pyramids, Simplex, Span, Triangulation};
use crate::control::{Context, Error, Result};
use crate::lattice::lll;
use candidates::{Piece, Truncation};
pub(crate) use evaluation::evaluate;
use lister::Corners;
use parallelepiped::Parallelepiped;
use pool::Pool;
use reduction::Order;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// Up to this rank the cone is triangulated whole.
const LOW_RANK: usize = 5;
/// Up to this average volume, the simplices of a partial triangulation are not subdivided.
const AVERAGE_VOLUME: usize = 4096;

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
        // The cone has lower rank than the lattice.
        let span = Span::new(ctx, rank, &rays)?;
        let basis = cone::combinations(ctx, &span.basis, &basis, width)?;
        return orthant_basis(ctx, &basis, at_most_one);
    }
    let forms = &Forms::new(ctx, rank, forms)?;
    PointedCone { rank, generators: &rays, forms, at_most_one }.basis_values(ctx)
}

/// The sorted Hilbert basis of cone(generators) ∩ ℤᵈ. The cone must be pointed.
pub(crate) fn cone_basis(ctx: &Context, dimension: usize, generators: &[Vector]) -> Result<Matrix> {
    let span = Span::new(ctx, dimension, generators)?;
    let (rank, generators) = (span.rank(), span.coordinates(ctx, generators)?);
    let (forms, pyramids) = cone::facets_and_pyramids(ctx, rank, &generators)?;
    let cone =
        PointedCone { rank, generators: &generators, forms: &forms.into(), at_most_one: None };
    let points = cone.basis(ctx, Some(&pyramids))?;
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
    let (mut deciding, mut row) = (Matrix::new(rank), vector::zero(rank));
    for i in 0..values.len() {
        row.iter_mut().zip(&chosen).for_each(|(entry, &form)| *entry = values.entry(i, form));
        deciding.push(ctx, &row)?;
    }
    let adjugate: Vec<Vector> = (0..rank).map(|i| dual.form(i).to_vec()).collect();
    let multiples = evaluate(ctx, &vector::transposed(&adjugate, rank), &deciding)?;
    if dual.volume.is_one() {
        return Ok(multiples);
    }
    let (mut points, mut point) = (Matrix::new(rank), vector::zero(rank));
    multiples.for_each(ctx, |multiple: &[Integer]| {
        point.iter_mut().zip(multiple).for_each(|(entry, x)| *entry = x / &dual.volume);
        points.push(ctx, &point)
    })?;
    Ok(points)
}

/// A triangulation of the cone of independent `corners` that lies close to its bottom.
pub(crate) fn subdivision(ctx: &Context, corners: Vec<Vector>) -> Result<Triangulation> {
    whole_bottom(ctx, corners.len(), corners)
}

/// A triangulation of the cone of `rays` that lies close to the bottom of its lattice points;
/// `None` if the rays alone take more than `limit` cells.
fn bottom(
    ctx: &Context,
    rank: usize,
    rays: Vec<Vector>,
    limit: usize,
) -> Result<Option<Triangulation>> {
    ctx.phase("subdividing");
    let mut bottom = Triangulation::new(ctx, rank, rays, limit)?;
    if let Some(bottom) = &mut bottom {
        bottom::lower(ctx, rank, bottom)?;
    }
    Ok(bottom)
}

fn whole_bottom(ctx: &Context, rank: usize, rays: Vec<Vector>) -> Result<Triangulation> {
    bottom(ctx, rank, rays, usize::MAX)?.ok_or_else(|| Error::internal("too many cells"))
}

/// A pointed cone that spans ℚʳ, in both descriptions; either may be redundant.
pub(crate) struct PointedCone<'a> {
    pub rank: usize,
    pub generators: &'a [Vector],
    /// The cone is where all of these are ≥ 0.
    pub forms: &'a Forms,
    /// Only points where this form is at most 1 are wanted.
    pub at_most_one: Option<usize>,
}

impl PointedCone<'_> {
    /// The values of the forms on the Hilbert basis of cone ∩ ℤʳ, in any order.
    pub fn basis_values(&self, ctx: &Context) -> Result<Matrix> {
        if self.rank == 2 {
            let rays = self.rays(ctx)?;
            return plane::basis(
                ctx,
                [&rays[0], &rays[1]],
                self.forms.vectors(ctx)?,
                self.at_most_one,
            );
        }
        let basis = self.basis(ctx, None)?;
        ctx.afford_answer(basis.len(), self.forms.len())?;
        evaluate(ctx, self.forms.vectors(ctx)?, &basis)
    }

    /// The Hilbert basis of cone ∩ ℤʳ, in any order. `pyramids` may be those that finding its facets
    /// gave.
    pub fn basis(&self, ctx: &Context, pyramids: Option<&Pyramids>) -> Result<Matrix> {
        if self.rank > LOW_RANK {
            return self.basis_in_high_rank(ctx, pyramids);
        }
        if self.rank == 2 {
            return points_with_values(ctx, 2, self.forms.vectors(ctx)?, &self.basis_values(ctx)?);
        }
        let rays = self.rays(ctx)?;
        if self.rank < 2 {
            return self.admitted(ctx, &rays);
        }
        let bottom = whole_bottom(ctx, self.rank, rays)?;
        if self.rank == 3
            && let Some(basis) = bottom::basis_in_rank_three(ctx, &bottom, &self.truncation())?
        {
            return Ok(basis);
        }
        let order = Order::new(ctx, self.rank, self.forms, self.generators)?;
        let mut pool = Pool::new(order.degree(ctx)?, order);
        self.collect(ctx, bottom, &mut pool)?;
        pool.finish(ctx)
    }

    fn truncation(&self) -> Truncation {
        Truncation(self.at_most_one.map(|form| self.forms.matrix.row(form)))
    }

    fn rays(&self, ctx: &Context) -> Result<Vec<Vector>> {
        cone::extreme_rays(ctx, self.rank, self.generators, &self.forms.matrix)
    }

    /// The points that the truncation keeps.
    fn admitted(&self, ctx: &Context, points: &[Vector]) -> Result<Matrix> {
        let (mut admitted, truncation) = (Matrix::new(self.rank), &self.truncation());
        let mut points = points.iter().filter(|point| truncation.admits(point));
        points.try_for_each(|point| admitted.push(ctx, point))?;
        Ok(admitted)
    }

    /// Gives the pool the corners of the cells and the points of their parallelepipeds.
    fn collect(&self, ctx: &Context, bottom: Triangulation, pool: &mut Pool<'_>) -> Result<()> {
        pool.add_points(ctx, &bottom::corners(ctx, self.rank, &bottom, &self.truncation())?)?;
        let corners = Corners::new(ctx, &bottom.points, pool, &self.truncation())?;
        let cells = bottom::needed_cells(ctx, &bottom, &self.truncation())?;
        let volumes: Vec<_> = cells.iter().map(|cell| &cell.simplex.volume).collect();
        candidates::collect(ctx, pool, &corners, &volumes, |ctx, i| {
            let group = Parallelepiped::new(ctx, &cells[i].simplex)?;
            Ok(Piece { group, corners: cells[i].corners.to_vec(), apexes: 0 })
        })
    }

    /// In high rank a whole triangulation can be far too large, and is made only where the
    /// volume of a partial one calls for it.
    fn basis_in_high_rank(&self, ctx: &Context, known: Option<&Pyramids>) -> Result<Matrix> {
        let mut generators = cone::distinct_directions(ctx, self.rank, self.generators)?;
        let order = Order::new(ctx, self.rank, self.forms, &generators)?;
        let mut level = Simplex::first_among(ctx, self.rank, &generators)?.0.height();
        vector::make_primitive(&mut level);
        let height = vector::dot(&level, &generators[0]);
        let is_flat = generators.iter().all(|generator| vector::dot(&level, generator) == height);
        let mut pool = Pool::new(if is_flat { level } else { order.degree(ctx)? }, order);
        // Placing low generators first keeps the volumes small. In a hyperplane, any order does.
        let own;
        let pyramids = match known.filter(|_| is_flat) {
            Some(known) => known,
            None => {
                generators.sort_by_cached_key(|generator| vector::dot(&pool.degree, generator));
                own = Pyramids::with_facets(ctx, self.rank, generators)?.1;
                &own
            }
        };
        let generators = &pyramids.generators;
        pool.add_points(ctx, &self.admitted(ctx, generators)?)?;
        let corners = Corners::new(ctx, generators, &pool, &self.truncation())?;
        let (small, mut large) = candidates::collect_small(ctx, &mut pool, &corners, pyramids)?;

        let (listed, count) = (bottom::listed_volume(self.rank), small + large.len());
        // No lattice point lies below a hyperplane next to the origin.
        if !(is_flat && height.is_one()) {
            let volume: Integer = large.iter().map(|simplex| &simplex.0).sum();
            if volume > Integer::from(count * AVERAGE_VOLUME) + &listed
                && let Some(bottom) = bottom(ctx, self.rank, self.rays(ctx)?, 16 * count + 4096)?
            {
                self.collect(ctx, bottom, &mut pool)?;
                return pool.finish(ctx);
            }
            for (_, simplex, _) in large.extract_if(.., |simplex| simplex.0 > listed) {
                let points = simplex.iter().map(|&i| generators[i].clone()).collect();
                self.collect(ctx, whole_bottom(ctx, self.rank, points)?, &mut pool)?;
            }
        }
        let volumes: Vec<_> = large.iter().map(|simplex| &simplex.0).collect();
        candidates::collect(ctx, &mut pool, &corners, &volumes, |ctx, i| {
            let (_, positions, apexes) = &large[i];
            let points = positions.iter().map(|&i| &generators[i]);
            let (simplex, order) = Simplex::first_among(ctx, positions.len(), points)?;
            let is_apex = |k: usize| apexes.checked_shr(k as u32).unwrap_or(0) & 1;
            let apexes = order.iter().take(64).enumerate().map(|(i, &k)| is_apex(k) << i).sum();
            let corners = order.iter().map(|&k| positions[k]).collect();
            Ok(Piece { group: Parallelepiped::new(ctx, &simplex)?, corners, apexes })
        })?;
        pool.finish(ctx)
    }
}
