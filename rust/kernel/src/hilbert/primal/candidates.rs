//! From simplices to candidates for the Hilbert basis, in rounds that threads share.
//!
//! The rounds start small and take the simplices in a scattered order, so that the screen of each has
//! low candidates from all over the cone.

use super::lister::{Corners, Lister};
use super::parallelepiped::Parallelepiped;
use super::pool::Pool;
use super::screen::Screen;
use crate::arith::{Integer, Vector, vector};
use crate::cone::Pyramids;
use crate::control::{Context, Result, States};
use std::sync::Arc;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// The least and the most points of a round. Between those, it has three times as many as all before.
const POINTS_PER_ROUND: [usize; 2] = [1 << 13, 1 << 21];
/// The most points of one parallelepiped that one thread lists, with the same sieve.
const POINTS_PER_ITEM: usize = 1 << 15;
/// A listed point seldom costs less than this and the rank together.
const WORK_PER_POINT: usize = 2;
/// The least and the most items of pyramids in a round, and the most pyramids in an item.
const ITEMS_PER_ROUND: [usize; 2] = [4, 128];
const PYRAMIDS_PER_ITEM: usize = 16;

/// The form, if any, that is at most 1 on the wanted points.
pub(super) struct Truncation(pub Option<Vector>);

impl Truncation {
    pub fn admits(&self, point: &[Integer]) -> bool {
        self.0.as_ref().is_none_or(|form| vector::dot(form, point) <= Integer::ONE)
    }
}

/// A parallelepiped, the positions of its corners, and those of them on which a wanted point has a
/// positive weight.
pub(super) struct Piece {
    pub group: Parallelepiped,
    pub corners: Vec<usize>,
    pub apexes: u64,
}

/// A simplex that is left for later: its volume, its corners, and which of those are apexes.
pub(super) type Large = (Integer, Vec<usize>, u64);

/// The numbers below `count`, in an order that is the same on every run.
fn scattered(ctx: &Context, count: usize) -> Result<Vec<usize>> {
    let mut numbers = ctx.filled(0, count)?;
    numbers.iter_mut().enumerate().for_each(|(i, number)| *number = i);
    fastrand::Rng::with_seed(0).shuffle(&mut numbers);
    Ok(numbers)
}

/// Gives the pool what the threads have found, and returns the screen for their next round.
fn end_round(
    ctx: &Context,
    pool: &mut Pool<'_>,
    listers: States<'_, '_, Lister<'_>>,
) -> Result<Option<Arc<Screen>>> {
    let (parts, listed): (_, Vec<usize>) = listers.map(Lister::take_points).unzip();
    pool.listed += listed.iter().sum::<usize>();
    pool.add_graded(ctx, parts)?;
    pool.screen(ctx)
}

/// Gives the pool the points that it may need from the parallelepipeds of these volumes. Threads make
/// the `piece` of each.
pub(super) fn collect(
    ctx: &Context,
    pool: &mut Pool<'_>,
    corners: &Corners,
    volumes: &[&Integer],
    piece: impl Fn(&Context, usize) -> Result<Piece> + Sync,
) -> Result<()> {
    ctx.phase("listing");
    let points = volumes.iter().map(|it| it.saturating_usize()).fold(0, usize::saturating_add);
    ctx.foresee(points.saturating_mul(WORK_PER_POINT + pool.degree.len()))?;
    // Each item is a piece, the number of one of its parts, and the number of its parts.
    let mut items = scattered(ctx, volumes.len())?.into_iter().flat_map(|i| {
        let parts = volumes[i].saturating_usize().div_ceil(POINTS_PER_ITEM);
        (0..parts).map(move |part| (i, part, parts))
    });
    ctx.in_rounds(
        &mut (Vec::new(), None),
        || Lister::new(corners),
        |(round, screen), listers| {
            *screen = end_round(ctx, pool, listers)?;
            round.clear();
            let [least, most] = POINTS_PER_ROUND;
            let mut room = if ctx.tuning().eager_threads { 16 } else { least };
            room = room.max(3 * pool.listed).min(most);
            while room > 0
                && let Some(item @ (i, _, parts)) = items.next()
            {
                round.push(item);
                room = room.saturating_sub(volumes[i].saturating_usize() / parts);
            }
            Ok((!round.is_empty()).then_some(round.len()))
        },
        |ctx, (round, screen), lister, item| {
            let (i, part, parts) = round[item];
            let Piece { group, corners, apexes } = piece(ctx, i)?;
            let bound =
                |part: usize| (group.blocks() as u128 * part as u128 / parts as u128) as usize;
            lister.screen.clone_from(screen);
            lister.list(ctx, &group, &corners, apexes, bound(part)..bound(part + 1))
        },
    )?;
    Ok(())
}

/// Gives the pool the points of the small simplices in the pyramids. Returns the number of those,
/// and the others.
pub(super) fn collect_small(
    ctx: &Context,
    pool: &mut Pool<'_>,
    corners: &Corners,
    pyramids: &Pyramids,
) -> Result<(usize, Vec<Large>)> {
    ctx.phase("triangulating");
    let splitter = pyramids.splitter(ctx)?;
    // Pyramids differ widely in size, so even a few make many items.
    let per_item = (pyramids.count() / 128).clamp(1, PYRAMIDS_PER_ITEM);
    let items = scattered(ctx, pyramids.count().div_ceil(per_item))?;
    let listers = ctx.in_rounds(
        &mut (0..0, None),
        || Lister::new(corners),
        |(round, screen), listers| {
            *screen = end_round(ctx, pool, listers)?;
            let size = round.end.clamp(ITEMS_PER_ROUND[0], ITEMS_PER_ROUND[1]);
            *round = round.end..items.len().min(round.end + size);
            Ok(Some(round.len()).filter(|&items| items > 0))
        },
        |ctx, (round, screen), lister, i| {
            let first = items[round.start + i] * per_item;
            lister.screen.clone_from(screen);
            splitter.split(ctx, first..pyramids.count().min(first + per_item), lister)
        },
    )?;
    let count = listers.iter().map(|lister| lister.small).sum();
    let mut large: Vec<Large> = listers.into_iter().flat_map(|lister| lister.large).collect();
    large.sort_unstable();
    large.dedup();
    Ok((count, large))
}
