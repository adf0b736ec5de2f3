//! A triangulation near the bottom of a cone's lattice points, and what it gives in rank 3.
//!
//! The *bottom* is the union of the bounded faces of the convex hull of the non-zero lattice points.
//! A cell of large volume is subdivided at a lattice point below it, as in [BSS16], until none has
//! one.

use super::candidates::Truncation;
use super::low_point::LowPointFinder;
use super::parallelepiped::{Columns, Parallelepiped};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::{Cell, Triangulation};
use crate::control::{Context, Result};

/// Up to this volume, listing a simplex costs less than subdividing it. An estimate: no recorded
/// timing backs it.
pub(super) fn listed_volume(rank: usize) -> Integer {
    Integer::from(1i64 << (2 * rank).clamp(6, 20))
}

/// Adds lattice points to the triangulation until its large cells have none below them. In rank
/// 3 the small ones have none either.
pub(super) fn lower(ctx: &Context, rank: usize, bottom: &mut Triangulation) -> Result<()> {
    let (mut search, listed) = (LowPointFinder::new(rank), listed_volume(rank));
    let (mut columns, mut points) = (Columns::default(), Vec::new());
    bottom.lower(ctx, |cell, corners| {
        let is_small = cell.simplex.volume <= listed;
        if (is_small && rank > 3) || cell.has_height_one() {
            return Ok(None);
        }
        if !is_small {
            return search.find(ctx, &cell.simplex);
        }
        let group = Parallelepiped::new(ctx, &cell.simplex)?;
        debug_assert_eq!(group.blocks(), 1);
        group.list(0, &mut columns, &mut points);
        let lowest = points.chunks(rank + 1).min_by_key(|point| point[rank]);
        Ok(lowest.filter(|weights| weights[rank] < group.volume).map(|weights| {
            let mut point = vector::zero(rank);
            group.locate(weights, &corners_of(cell, corners), &mut point);
            point
        }))
    })
}

pub(super) fn corners_of<'a>(cell: &Cell, points: &'a [Vector]) -> Vec<&'a Vector> {
    cell.corners.iter().map(|&i| &points[i]).collect()
}

/// The corners of cells that the truncation keeps.
pub(super) fn corners(
    ctx: &Context,
    rank: usize,
    bottom: &Triangulation,
    truncation: &Truncation,
) -> Result<Matrix> {
    let (mut corners, mut is_taken) = (Matrix::new(rank), ctx.filled(false, bottom.points.len())?);
    for &corner in bottom.cells().flat_map(|cell| &cell.corners) {
        ctx.tick(1)?;
        let point = &bottom.points[corner];
        if !std::mem::replace(&mut is_taken[corner], true) && truncation.admits(point) {
            corners.push(ctx, point)?;
        }
    }
    Ok(corners)
}

/// The cells whose parallelepipeds may hold a wanted point.
pub(super) fn needed_cells<'a>(
    ctx: &Context,
    bottom: &'a Triangulation,
    truncation: &Truncation,
) -> Result<Vec<&'a Cell>> {
    let mut cells = Vec::new();
    for cell in bottom.cells() {
        ctx.tick(4 * cell.corners.len())?;
        let is_beyond = || !cell.corners.iter().any(|&i| truncation.admits(&bottom.points[i]));
        if !(cell.simplex.volume.is_one() || (is_beyond() && cell.has_height_one())) {
            cells.push(cell);
        }
    }
    Ok(cells)
}

/// The Hilbert basis in rank 3, unless some lattice point turns out to lie below a cell.
///
/// If none does, the basis is the corners and the points of the parallelepipeds whose height is less
/// than twice the volume: Lemma 4 of `doc/algorithms/primal.md`. See [Seb90] for this rank.
pub(super) fn basis_in_rank_three(
    ctx: &Context,
    bottom: &Triangulation,
    truncation: &Truncation,
) -> Result<Option<Matrix>> {
    let mut basis = corners(ctx, 3, bottom, truncation)?;
    let (mut columns, mut listed, mut point) = (Columns::default(), Vec::new(), vector::zero(3));
    for cell in needed_cells(ctx, bottom, truncation)? {
        if truncation.0.is_none() {
            // Of a point and the sum of the corners less that point, one is in the basis.
            ctx.afford_answer(cell.simplex.volume.saturating_usize() / 2, 3)?;
        }
        let group = Parallelepiped::new(ctx, &cell.simplex)?;
        let corners = corners_of(cell, &bottom.points);
        for block in 0..group.blocks() {
            group.list(block, &mut columns, &mut listed);
            ctx.tick(8 * listed.len())?;
            for weights in listed.chunks_exact(4).filter(|point| point[3] < 2 * group.volume) {
                if weights[3] < group.volume {
                    return Ok(None);
                }
                group.locate(weights, &corners, &mut point);
                if truncation.admits(&point) {
                    basis.push(ctx, &point)?;
                }
            }
        }
        ctx.found(basis.len());
    }
    basis.sorted(ctx).map(Some)
}
