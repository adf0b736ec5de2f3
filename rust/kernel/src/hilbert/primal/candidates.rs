//! From simplices to candidates for the Hilbert basis.

use super::low_point::Search;
use super::parallelepiped::{Parallelepiped, Reducers};
use super::pool::Pool;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::{Cell, Simplex, Triangulation};
use crate::control::{Context, Result};
use crate::index::Simd;

/// The points that are listed and reduced together.
const BLOCK: i64 = 2048;
/// The blocks between two deliveries to the pool.
const ROUND: usize = 1024;

/// Up to this volume, listing a simplex costs less than subdividing it.
pub(super) fn listed_volume(rank: usize) -> Integer {
    Integer::from(1i64 << (2 * rank).clamp(6, 20))
}

/// Adds lattice points to the triangulation until its large cells have none below them. In rank
/// 3 the small ones have none either.
pub(super) fn lower(ctx: &Context, rank: usize, bottom: &mut Triangulation) -> Result<()> {
    let (mut search, listed) = (Search::new(rank), listed_volume(rank));
    let mut points = Vec::new();
    bottom.lower(ctx, |cell, corners| {
        let is_small = cell.simplex.volume <= listed;
        if (is_small && rank > 3) || cell.has_height_one() {
            return Ok(None);
        }
        if !is_small {
            return search.find(ctx, &cell.simplex);
        }
        let group = Parallelepiped::new(ctx, &cell.simplex)?;
        group.list(1, group.volume, &mut points);
        let lowest = points.chunks(rank + 1).min_by_key(|point| point[rank]);
        Ok(lowest.filter(|weights| weights[rank] < group.volume).map(|weights| {
            let mut point = vector::zero(rank);
            group.locate(weights, &corners_of(cell, corners), &mut point);
            point
        }))
    })
}

fn corners_of<'a>(cell: &Cell, points: &'a [Vector]) -> Vec<&'a Vector> {
    cell.corners.iter().map(|&i| &points[i]).collect()
}

/// The points that a thread has found, and its buffers.
pub(super) struct Harvest<'a> {
    /// Only points where this form is at most 1 are wanted.
    level: Option<&'a Vector>,
    pub found: Matrix,
    listed: Vec<i64>,
    reducers: Reducers,
    point: Vector,
}

impl<'a> Harvest<'a> {
    pub fn new(rank: usize, level: Option<&'a Vector>) -> Self {
        let (found, point) = (Matrix::new(rank), vector::zero(rank));
        Harvest { level, found, listed: Vec::new(), reducers: Reducers::default(), point }
    }

    fn wants(&self, point: &[Integer]) -> bool {
        self.level.is_none_or(|level| vector::dot(level, point) <= Integer::ONE)
    }

    pub fn offer(&mut self, ctx: &Context, point: &[Integer]) -> Result<()> {
        if self.wants(point) { self.found.push(ctx, point) } else { Ok(()) }
    }

    fn offer_corners(&mut self, ctx: &Context, bottom: &Triangulation) -> Result<()> {
        let mut is_taken = ctx.filled(false, bottom.points.len())?;
        for &corner in bottom.cells().flat_map(|cell| &cell.corners) {
            if !std::mem::replace(&mut is_taken[corner], true) {
                self.offer(ctx, &bottom.points[corner])?;
            }
        }
        Ok(())
    }

    /// Whether the parallelepiped may hold a wanted point.
    fn needs(&self, cell: &Cell, points: &[Vector]) -> bool {
        let is_beyond = || !cell.corners.iter().any(|&i| self.wants(&points[i]));
        !(cell.simplex.volume.is_one() || (is_beyond() && cell.has_height_one()))
    }

    /// Lists a block of the parallelepiped, and offers the points that `accept` takes.
    #[inline(always)]
    fn gather(
        &mut self,
        ctx: &Context,
        (group, corners): (&Parallelepiped, &[&Vector]),
        first: i64,
        prepare: impl FnOnce(&mut Reducers, &[i64]),
        mut accept: impl FnMut(&Reducers, &[i64]) -> bool,
    ) -> Result<()> {
        group.list(first, (first + BLOCK).min(group.volume), &mut self.listed);
        ctx.tick(4 * self.listed.len())?;
        prepare(&mut self.reducers, &self.listed);
        for weights in self.listed.chunks_exact(group.rank + 1) {
            if accept(&self.reducers, weights) {
                ctx.tick(group.rank * group.rank)?;
                group.locate(weights, corners, &mut self.point);
                if self.wants(&self.point) {
                    self.found.push(ctx, &self.point)?;
                }
            }
        }
        Ok(())
    }

    /// Offers the points of a block that its own lowest points do not reduce.
    fn gather_reduced(
        &mut self,
        ctx: &Context,
        simplex: (&Parallelepiped, &[&Vector]),
        first: i64,
    ) -> Result<()> {
        Simd::new(ctx).run(
            #[inline(always)]
            || {
                self.gather(
                    ctx,
                    simplex,
                    first,
                    #[inline(always)]
                    |reducers, points| reducers.choose(simplex.0.rank, points),
                    #[inline(always)]
                    |reducers, point| !reducers.reduce(point),
                )
            },
        )
    }

    /// Offers the points of a whole parallelepiped that [`Self::gather_reduced`] leaves.
    pub fn gather_all(
        &mut self,
        ctx: &Context,
        simplex: &Simplex,
        corners: &[&Vector],
    ) -> Result<()> {
        let group = Parallelepiped::new(ctx, simplex)?;
        blocks(&group).try_for_each(|first| self.gather_reduced(ctx, (&group, corners), first))
    }
}

fn blocks(group: &Parallelepiped) -> impl Iterator<Item = i64> + use<> {
    (1..group.volume).step_by(BLOCK as usize)
}

/// Gives the pool the corners of the cells and the points of their parallelepipeds.
pub(super) fn collect(
    ctx: &Context,
    rank: usize,
    bottom: &Triangulation,
    level: Option<&Vector>,
    pool: &mut Pool<'_>,
) -> Result<()> {
    let new_harvest = || Harvest::new(rank, level);
    let mut corners = new_harvest();
    corners.offer_corners(ctx, bottom)?;
    let (small, large): (Vec<&Cell>, Vec<&Cell>) = bottom
        .cells()
        .filter(|cell| corners.needs(cell, &bottom.points))
        .partition(|cell| cell.simplex.volume <= Integer::from(32 * BLOCK));
    let mut deliver = |parts: Vec<Harvest<'_>>| {
        parts.into_iter().try_for_each(|harvest| pool.extend(ctx, harvest.found))
    };
    deliver(vec![corners])?;
    for cells in small.chunks(ROUND) {
        deliver(ctx.parallel(cells.len(), new_harvest, |ctx, harvest, i| {
            harvest.gather_all(ctx, &cells[i].simplex, &corners_of(cells[i], &bottom.points))
        })?)?;
    }
    for cell in large {
        let group = Parallelepiped::new(ctx, &cell.simplex)?;
        let corners = corners_of(cell, &bottom.points);
        let mut blocks = blocks(&group).peekable();
        while blocks.peek().is_some() {
            let firsts: Vec<i64> = blocks.by_ref().take(ROUND).collect();
            deliver(ctx.parallel(firsts.len(), new_harvest, |ctx, harvest, i| {
                harvest.gather_reduced(ctx, (&group, &corners), firsts[i])
            })?)?;
        }
    }
    Ok(())
}

/// The Hilbert basis in rank 3, unless some lattice point turns out to lie below a cell.
///
/// If none does, every non-zero point has at least the height of any cell, so the points of less
/// than twice that height are irreducible. A higher point of a parallelepiped is opposite to a
/// point of the cell, and so lies in the double of a lattice polygon, where it is a sum.
pub(super) fn basis_in_space(
    ctx: &Context,
    bottom: &Triangulation,
    level: Option<&Vector>,
) -> Result<Option<Matrix>> {
    let mut harvest = Harvest::new(3, level);
    harvest.offer_corners(ctx, bottom)?;
    for cell in bottom.cells() {
        if !harvest.needs(cell, &bottom.points) {
            continue;
        }
        if level.is_none() {
            // Of two opposite points, one is in the basis.
            ctx.afford_answer(cell.simplex.volume.saturating_usize() / 2, 3)?;
        }
        let group = Parallelepiped::new(ctx, &cell.simplex)?;
        let corners = corners_of(cell, &bottom.points);
        for first in blocks(&group) {
            let mut is_bottom = true;
            let is_low = |_: &Reducers, point: &[i64]| {
                is_bottom &= point[3] >= group.volume;
                point[3] < 2 * group.volume
            };
            harvest.gather(ctx, (&group, &corners), first, |_, _| (), is_low)?;
            if !is_bottom {
                return Ok(None);
            }
        }
        ctx.found(harvest.found.len());
    }
    harvest.found.sorted(ctx).map(Some)
}
