//! Level bounds for a polytope whose vertices are known.
//!
//! The projection along the later steps is the convex hull of the projected vertices. Its facets
//! are the bounds, so no level is slowed by the facets of the whole polytope, however many.

use super::{LevelBounds, Plan, Side};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::{self, Simplex, combinations, products};
use crate::control::{Context, Result};
use crate::lattice::lll;

/// A plan and its origin, for the lattice points where the first coordinate is 1 in a cone that
/// spans ℚʳ. That coordinate is positive on the `rays`, and `forms` cut out the cone. A point comes
/// as its combination of `images`.
pub(crate) fn plan_from_vertices(
    ctx: &Context,
    rays: &[Vector],
    forms: &[Vector],
    images: &[Vector],
) -> Result<(Plan, Vector)> {
    let (rank, width) = (images.len(), images[0].len());
    let coordinates = narrow_coordinates(ctx, rank, rays)?;
    let (dual, positions) = Simplex::first_among(ctx, rank, &coordinates)?;
    let mut steps = vec![Vec::new(); rank];
    positions.iter().enumerate().for_each(|(i, &k)| steps[k] = dual.form(i).to_vec());
    let (mut rays, mut forms) = (products(ctx, rays, &coordinates)?, products(ctx, forms, &steps)?);
    // After the image come the multiples of the steps, which are all that the bounds read.
    let mut steps = combinations(ctx, &steps, images, width)?;
    steps.iter_mut().enumerate().for_each(|(k, step)| step.extend(vector::unit(rank, k)));

    ctx.phase("projecting");
    let mut bounds = LevelBounds::new(width);
    for k in (1..rank).rev() {
        if k + 1 < rank {
            rays.iter_mut().for_each(|ray| ray.truncate(k + 1));
            forms = cone::facets(ctx, k + 1, &rays)?;
            if rays.len() > 4 * rank {
                rays = cone::extreme_rays(
                    ctx,
                    k + 1,
                    &rays,
                    &Matrix::from_vectors(ctx, k + 1, &forms)?,
                )?;
            }
        }
        bounds.push_level(steps[k].iter().cloned().enumerate());
        // A form that ignores this step holds by the earlier levels.
        for form in forms.iter().filter(|form| !form[k].is_zero()) {
            ctx.tick(4 * rank)?;
            let side = if form[k].is_positive() { Side::Below } else { Side::Above };
            bounds.push_bound(side, form[k].abs(), (width..).zip(form.iter().cloned()));
        }
    }
    bounds.reverse_levels();
    Ok((Plan::new(ctx, bounds)?, steps.swap_remove(0)))
}

/// A basis of the integer forms: the first coordinate, and then forms that vary little on the
/// vertices, the least first.
fn narrow_coordinates(ctx: &Context, rank: usize, rays: &[Vector]) -> Result<Vec<Vector>> {
    ctx.phase("reducing the basis");
    // Column j holds the difference of vertex j from the first, times its denominator.
    let mut rows = vector::tabulate(ctx, rank - 1, rank + rays.len(), |i| {
        let difference = |ray: &Vector| &ray[i + 1] * &rays[0][0] - &rays[0][i + 1] * &ray[0];
        vector::unit(rank, i + 1).into_iter().chain(rays.iter().map(difference)).collect()
    })?;
    let most = rays.iter().map(|ray| &ray[0]).max().unwrap_or(&Integer::ONE);
    let weights = rays.iter().map(|ray| most.div_round(&ray[0]));
    let weights: Vector = vector::zero(rank).into_iter().chain(weights).collect();
    lll(ctx, &mut rows, Some(&weights))?;
    rows.iter_mut().for_each(|row| row.truncate(rank));
    rows.insert(0, vector::unit(rank, 0));
    Ok(rows)
}
