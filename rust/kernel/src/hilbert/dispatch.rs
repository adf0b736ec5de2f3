//! Choosing the route for a presolved system. The thresholds on the rank, the determinant and the
//! walk's coefficients are the crossings in the timings of `cargo bench routes`.

use super::completion::{self, Coordinate};
use super::facets;
use super::integer_programs::IntegerPrograms;
use super::primal;
use super::signed::SignedSystem;
use super::system::System;
use super::walk::{self, Group, Line};
use crate::arith::{Matrix, Vector, floats};
use crate::control::{Contender, Context, Result, Route, race};
use crate::lattice::lll;
use std::borrow::Cow;
use std::cell::RefCell;

/// Up to this rank the primal route always wins.
const PRIMAL_RANK: usize = 4;
/// Above this rank completion wins, unless it has many constraints to lift or long vectors.
const CONTESTED_RANK: usize = 8;

// The constants from here on are estimates: no recorded timing backs them.
/// The walk keeps sets of up to this many bits for each step.
const LARGEST_WALK: usize = 1 << 14;
/// The first turns of the likely winner and of its rival. Most calls end within the first.
const BUDGETS: [usize; 2] = [250_000_000, 40_000_000];
/// The same for a lattice with long vectors, where the likely winner is more often hopeless.
const BUDGETS_IF_LONG: [usize; 2] = [30_000_000, 10_000_000];
const BRIEF_BUDGET: usize = 10_000_000;
const INTEGER_PROGRAMS_BUDGET: usize = 15_000_000;
/// A vector is long if an entry has more bits than this.
const LONG_BITS: usize = 8;

/// The Hilbert basis of a connected system with distinct columns, in any order. Of a homogenized
/// system, only the elements whose last unknown is 1 are sure to be there.
pub(super) fn solve(ctx: &Context, system: &System) -> Result<Matrix> {
    if let Some(answer) = try_walk(ctx, system)? {
        return Ok(answer);
    }
    let (signed, width) = (SignedSystem::new(ctx, system)?, system.columns.len());
    // Completion takes a column and its negative as one, and the other routes cannot.
    let plan = match signed.pairs() {
        0 => Plan::new(ctx, &signed.basis)?,
        pairs if 2 * pairs == width => Plan::Graver,
        pairs if signed.basis.len() + pairs <= CONTESTED_RANK => Plan::CompletionFirst,
        _ => Plan::Completion,
    };
    let lattice = || match signed.pairs() {
        0 => Ok(Cow::from(&signed.basis)),
        _ => system.lattice(ctx, &Vec::from_iter(0..width)).map(Cow::from),
    };
    let routes = Routes {
        completion: &|| signed.complete(ctx),
        lattice: &lattice,
        at_most_one: system.at_most_one(),
        width,
    };
    let whole = || routes.run(ctx, plan, &signed.basis);
    match signed.pairs() == 0 && !system.is_homogenized {
        true => facets::basis(ctx, &signed.basis, width, &whole),
        false => whole(),
    }
}

/// The minimal non-zero points of a lattice in ℕⁿ, in any order. With `at_most_one`, it gives those
/// on which that coordinate is 1, and perhaps those on which it is 0.
pub(crate) fn orthant_basis(
    ctx: &Context,
    basis: &[Vector],
    at_most_one: Option<usize>,
) -> Result<Matrix> {
    let width = basis.first().map_or(0, Vec::len);
    let coordinates: Vec<_> =
        (0..width).map(|j| Coordinate { plus: Some(j), minus: None }).collect();
    let routes = Routes {
        completion: &|| completion::minimal_points(ctx, basis, &coordinates, at_most_one, width),
        lattice: &|| Ok(basis.into()),
        at_most_one,
        width,
    };
    let whole = || routes.run(ctx, Plan::new(ctx, basis)?, basis);
    if at_most_one.is_none() { facets::basis(ctx, basis, width, &whole) } else { whole() }
}

/// Whether even a reduced basis of the lattice has a long vector. A route may then pass through as
/// many points as that vector's entries count, however small the answer is.
pub(crate) fn has_long_vectors(ctx: &Context, basis: &[Vector]) -> Result<bool> {
    let has_long = |rows: &[Vector]| rows.iter().flatten().any(|entry| entry.bits() > LONG_BITS);
    if !has_long(basis) {
        return Ok(false);
    }
    let mut reduced = basis.to_vec();
    lll(ctx, &mut reduced, None)?;
    Ok(has_long(&reduced))
}

/// The walk's answer, if the system suits it. Its cost for each solution grows with the
/// coefficients, and that of the other routes with the number of unknowns.
fn try_walk(ctx: &Context, system: &System) -> Result<Option<Matrix>> {
    let unknowns = system.columns.len().min(LARGEST_WALK);
    let (coefficient, order) = match ctx.tuning().route {
        _ if system.is_homogenized => return Ok(None),
        Some(Route::Walk) => (LARGEST_WALK, LARGEST_WALK),
        Some(Route::Completion | Route::Primal | Route::Facets) => return Ok(None),
        _ => (10 * unknowns, unknowns.saturating_pow(3) / 2 + 8),
    };
    if let Some(line) = Line::new(system, coefficient.min(LARGEST_WALK)) {
        return ctx.follow(Route::Walk, || walk::minimal_solutions(ctx, &line)).map(Some);
    }
    let group = Group::new(ctx, system, order.min(LARGEST_WALK))?;
    group.map(|group| ctx.follow(Route::Walk, || walk::minimal_solutions(ctx, &group))).transpose()
}

#[derive(Clone, Copy, PartialEq)]
enum Plan {
    /// The lattice is zero.
    Trivial,
    Primal,
    PrimalFirst,
    /// Completion is the likely winner, but the primal route is first tried for a short time.
    PrimalBriefly,
    CompletionFirst,
    Completion,
    /// Every coordinate is signed, so no lift has more points than the answer: completion alone.
    Graver,
}

impl Plan {
    /// The primal route's cost for each solution grows fast with the rank, and completion's grows
    /// slowly with the lattice's determinant.
    fn new(ctx: &Context, basis: &[Vector]) -> Result<Plan> {
        let (rank, width) = (basis.len(), basis.first().map_or(0, Vec::len));
        Ok(match rank {
            0 => Plan::Trivial,
            1..=PRIMAL_RANK => Plan::Primal,
            _ if rank <= CONTESTED_RANK => {
                let bits = floats::orthonormalize(ctx, &mut floats::approximate(basis))?;
                // For each rank, the bits of the determinant from which the primal route wins.
                let crossing = [6.0, 13.0, 24.0, 36.0][rank - PRIMAL_RANK - 1];
                match bits < crossing {
                    // Completion takes one lift for each constraint.
                    true if width > 3 * rank => Plan::PrimalBriefly,
                    true => Plan::CompletionFirst,
                    false => Plan::PrimalFirst,
                }
            }
            _ if width > 3 * rank => Plan::CompletionFirst,
            _ => Plan::Completion,
        })
    }
}

/// One problem, as each route takes it.
struct Routes<'a> {
    completion: &'a dyn Fn() -> Result<Matrix>,
    /// A basis of the lattice in ℕⁿ, whose first `width` coordinates are the answer's.
    lattice: &'a dyn Fn() -> Result<Cow<'a, [Vector]>>,
    at_most_one: Option<usize>,
    width: usize,
}

impl Routes<'_> {
    /// Follows the plan, with more rivals if `basis` spans a lattice with long vectors.
    fn run(&self, ctx: &Context, plan: Plan, basis: &[Vector]) -> Result<Matrix> {
        let may_stall = match plan {
            Plan::Trivial => return (self.completion)(),
            Plan::Graver => false,
            Plan::Primal | Plan::PrimalFirst => self.at_most_one.is_some(),
            Plan::Completion | Plan::CompletionFirst | Plan::PrimalBriefly => true,
        };
        let is_long = may_stall && has_long_vectors(ctx, basis)?;

        let primal = || {
            let points = primal::orthant_basis(ctx, &(self.lattice)()?, self.at_most_one)?;
            points.leading_columns(ctx, self.width)
        };
        let mut routes = [(Route::Completion, self.completion), (Route::Primal, &primal)];
        if matches!(plan, Plan::Primal | Plan::PrimalFirst | Plan::PrimalBriefly) {
            routes.reverse();
        }
        let mut budgets = if is_long { BUDGETS_IF_LONG } else { BUDGETS };
        if plan == Plan::PrimalBriefly {
            budgets = [BRIEF_BUDGET, budgets[0]];
        }
        if matches!(plan, Plan::Primal | Plan::Graver) || (plan == Plan::Completion && !is_long) {
            budgets[1] = 0;
        }
        let [favourite, rival] =
            [0, 1].map(|i| Contender { route: routes[i].0, budget: budgets[i], run: routes[i].1 });
        let Some(level) = self.at_most_one else { return race(ctx, &[favourite, rival]) };

        let programs = RefCell::new(None);
        let run = &|| {
            let mut programs = programs.borrow_mut();
            let programs = match &mut *programs {
                Some(programs) => programs,
                none => none.insert(IntegerPrograms::new(ctx, &(self.lattice)()?, level)?),
            };
            programs.resume(ctx)?.leading_columns(ctx, self.width)
        };
        let budget = if is_long { INTEGER_PROGRAMS_BUDGET } else { 0 };
        race(ctx, &[favourite, Contender { route: Route::IntegerPrograms, budget, run }, rival])
    }
}
