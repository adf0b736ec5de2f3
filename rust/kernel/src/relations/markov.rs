//! The choice of a route to a minimal Markov basis.

use super::classes::{minimal_markov_basis, minimal_part_of_orbits};
use super::three_generators;
use crate::arith::{Integer, Matrix, Vector};
use crate::control::{Context, Outcome, Result, Route, Schedule, take_turns, unless_too_large};
use crate::groebner::{Lifts, Projected};
use crate::moves::{Order, padded_rows};
use crate::symmetry::{MarkovOrbits, Permutations};
use hashbrown::HashSet;
use std::cell::Cell;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// With a lattice of lower rank, the lifts are over before a search for symmetries would pay. That
/// search is cubic in the number of generators, so the rank must not be far below it either.
const LEAST_RANK: usize = 12;
const GENERATORS_PER_RANK: usize = 4;
/// The orbits visit about this share of their pairs, at most. See [`Permutations::new`].
const LARGEST_SHARE: f64 = 1.0 / 16.0;
/// The work of the search for symmetries, for each pair of generators.
const SEARCH_BUDGET: usize = 2000;
/// The work of the orbits in each turn.
const BUDGETS: Schedule = Schedule { first: 32_000_000, next: |budget| budget.saturating_mul(2) };
/// Where the orbits have this mean size, both routes take about as long on graph models. The lifts get
/// more work where they are smaller, and less where they are larger, within these sizes.
const BALANCED_ORBIT: usize = 12;
const MEAN_ORBITS: [usize; 2] = [6, 192];
/// One orbit can be enormous. If a turn takes this many times its budget, the search starts afresh.
const OVERRUN: usize = 8;

/// For each fibre with several R-classes, the moves from the least factorization of each class to the
/// least of all. Without an `order`, that of the lifts is taken. No generator has a negative entry.
pub(super) fn minimal_moves(
    ctx: &Context,
    generators: &[Vector],
    order: Option<&Order>,
) -> Result<Matrix> {
    let route = Route::ThreeGenerators;
    if let Some(numbers) = three_generators::triple(generators).filter(|_| ctx.allows(route)) {
        return ctx.follow(route, || three_generators::minimal_moves(ctx, &numbers, order));
    }
    let projected = Projected::new(ctx, generators)?;
    let order = &order.cloned().unwrap_or_else(|| projected.order());
    let Some(group) = unless_too_large(symmetries(ctx, generators, &projected))?.flatten() else {
        // The lifts report themselves. This only fails where a test forces their rival.
        ctx.follow(Route::MarkovByLifts, || Ok(()))?;
        return minimal_markov_basis(ctx, &projected.lift(ctx)?, order);
    };
    let (mut paused, mut lifts, mean_orbit) = (None, None, Cell::new(usize::MAX));
    let mut by_lifts = || {
        let lifts = lifts.get_or_insert_with(|| Lifts::new(&projected));
        lifts.resume(ctx)?;
        minimal_markov_basis(ctx, &lifts.clone().finish(ctx)?, order)
    };
    let mut by_orbits = |budget: usize| {
        ctx.phase("adding orbits");
        let start = || {
            MarkovOrbits::new(ctx, &group, &projected.grading, &padded_rows(ctx, &projected.moves)?)
        };
        let mut search = paused.take().map_or_else(start, Ok)?;
        if let Some(moves) = search.resume(ctx, budget)? {
            return minimal_part_of_orbits(ctx, moves, generators.len(), order).map(Some);
        }
        mean_orbit.set(search.mean_orbit());
        paused = Some(search);
        Ok(None)
    };
    take_turns(ctx, &[Route::MarkovByOrbits, Route::MarkovByLifts], BUDGETS, |turn| {
        let attempt = match turn.route {
            Route::MarkovByOrbits => {
                let most = turn.limit().saturating_mul(OVERRUN);
                ctx.within(most, || by_orbits(turn.limit())).map(Option::flatten)
            }
            _ if turn.is_alone => return by_lifts().map(Outcome::Answer),
            _ => {
                let size = mean_orbit.get().clamp(MEAN_ORBITS[0], MEAN_ORBITS[1]);
                ctx.within((turn.budget / size).saturating_mul(BALANCED_ORBIT), &mut by_lifts)
            }
        };
        match attempt {
            Err(error) if turn.is_alone && !ctx.forces(turn.route) => Err(error),
            attempt => Ok(unless_too_large(attempt)?.map_or(Outcome::Withdrawn, Outcome::from)),
        }
    })
}

/// The symmetries of the generators, if there are enough of them.
fn symmetries(
    ctx: &Context,
    generators: &[Vector],
    projected: &Projected,
) -> Result<Option<Permutations>> {
    let (is_forced, count) = (ctx.forces(Route::MarkovByOrbits), projected.grading.len());
    let rank = projected.moves.len();
    // Equal generators have many symmetries, but multiply the conversions, and cost the lifts nothing.
    let is_promising = rank >= LEAST_RANK.max(count / GENERATORS_PER_RANK)
        && !projected.is_lawrence_type()
        && HashSet::<&Vector>::from_iter(generators).len() == count;
    if !ctx.allows(Route::MarkovByOrbits)
        || !(is_promising || is_forced)
        || projected.moves.is_empty()
        || !projected.grading.iter().all(Integer::is_positive)
    {
        return Ok(None);
    }
    let share = if is_forced { f64::INFINITY } else { LARGEST_SHARE };
    let moves = projected.moves.to_rows(ctx)?;
    let search = || Permutations::new(ctx, &projected.equations(), &moves, share);
    Ok(ctx.within(SEARCH_BUDGET.saturating_mul(count * count), search)?.flatten())
}
