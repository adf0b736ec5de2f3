//! Project-and-lift [HM09] along a flag of faces. `doc/algorithms/groebner.md` has the proofs.
//!
//! With the variables of a basis inverted, the Hermite form of the relations joins every fibre.
//! A Gröbner basis for an order that makes one inverted variable the cheapest never lowers it, so
//! it joins the fibres in which that variable is non-negative too. Along a flag, each variable is
//! bounded when its turn comes, and so is every variable off the present face. A variable that the
//! basis at hand never lowers needs no lift.

use super::basis::Role;
use super::buchberger::{Completion, Goal, reduce_tails};
use super::flag::{Step, flag};
use super::lawrence::Classes;
use super::quotient::first_basis;
use super::start::projected_moves;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::control::{Contender, Context, Result, Route, race};
use crate::moves::Order;
use std::borrow::Cow;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// The first lift may list the quotient group (`quotient`) only up to this order.
const LISTED_INDEX: usize = 1 << 20;
/// With fewer moves to start from, the lifts are over before a test for Lawrence type would pay.
const LEAST_LAWRENCE_RANK: usize = 4;
/// By how much the grading of a lift outweighs its order in scheduling.
const GRADING_PRIORITY: i64 = 1 << 12;

/// The toric ideal of a list of generators.
pub(crate) struct Toric {
    /// The reduced Gröbner basis for `order`.
    pub moves: Matrix,
    /// The order that the lifts led to.
    pub order: Order,
    /// The values on the generators of a form that is positive on all but the zero ones.
    pub grading: Vector,
    /// Up to sign, the moves are the only minimal Markov basis.
    pub is_minimal: bool,
}

/// What is known of a toric ideal before the first lift.
pub(crate) struct Projected {
    /// Fibres whose factorizations have more than one variable from this one on are ignored.
    base: usize,
    steps: Vec<Step>,
    roles: Vec<Role>,
    /// They generate the lattice of the relations. See [`projected_moves`] for these three.
    pub moves: Matrix,
    index: usize,
    is_groebner: bool,
    is_related: Vec<bool>,
    lawrence: Option<Classes>,
    /// As in [`Toric`].
    pub grading: Vector,
}

impl Projected {
    pub fn new(ctx: &Context, generators: &[Vector]) -> Result<Projected> {
        Projected::truncated(ctx, generators, generators.len())
    }

    fn truncated(ctx: &Context, generators: &[Vector], base: usize) -> Result<Projected> {
        ctx.phase("projecting the relations");
        let steps = flag(ctx, generators, base)?;
        let mut roles = vec![Role::Unbounded; generators.len()];
        steps.iter().for_each(|step| roles[step.generator] = Role::Inverted);
        let (moves, index, is_groebner) = projected_moves(ctx, generators, &roles)?;
        let is_related = related_generators(ctx, &moves)?;
        let grading: Vector = generators.iter().map(|generator| generator.iter().sum()).collect();
        let may_be_lawrence = base == generators.len()
            && ctx.allows(Route::LawrenceType)
            && (moves.len() >= LEAST_LAWRENCE_RANK || ctx.forces(Route::LawrenceType));
        let lawrence = if may_be_lawrence { Classes::new(ctx, &moves)? } else { None };
        Ok(Projected {
            base,
            steps,
            roles,
            moves,
            index,
            is_groebner,
            is_related,
            lawrence,
            grading,
        })
    }

    pub fn is_lawrence_type(&self) -> bool {
        self.lawrence.is_some()
    }

    /// Independent linear equations, whose integer solutions are the relations.
    pub fn equations(&self) -> Vec<Vector> {
        self.steps.iter().map(|step| step.coordinate.clone()).collect()
    }

    /// The variables of the flag, and then the others of positive degree.
    fn cheap(&self) -> Vec<usize> {
        let is_other = |&j: &usize| self.roles[j] != Role::Inverted && !self.grading[j].is_zero();
        let others = (0..self.roles.len()).filter(is_other);
        self.steps.iter().map(|step| step.generator).chain(others).collect()
    }

    fn order_of_lift(&self, lifted: usize) -> Order {
        let mut cheap = self.cheap();
        cheap.rotate_left(lifted);
        // The order in which the generators are given mostly has a smaller basis than the flag's.
        cheap[self.steps.len() - lifted..].sort_unstable();
        Order { weights: Vec::new(), cheap }
    }

    fn last_lift(&self) -> Option<usize> {
        self.steps.iter().rposition(|step| self.is_related[step.generator])
    }

    /// The order that the lifts lead to.
    pub fn order(&self) -> Order {
        let last = self.last_lift().filter(|_| !self.is_lawrence_type());
        last.map_or_else(Order::lexicographic, |last| self.order_of_lift(last))
    }

    pub fn lift(&self, ctx: &Context) -> Result<Toric> {
        if let Some(classes) = &self.lawrence {
            let moves = ctx.follow(Route::LawrenceType, || classes.graver_basis(ctx))?;
            let (order, grading) = (self.order(), self.grading.clone());
            return Ok(Toric { moves, order, grading, is_minimal: true });
        }
        let mut lifts = Lifts::new(self);
        lifts.resume(ctx)?;
        lifts.finish(ctx)
    }
}

/// The lifts so far. After a failure they can go on from the last that was complete.
#[derive(Clone)]
pub(crate) struct Lifts<'a> {
    projected: &'a Projected,
    /// The number of the steps of the flag that are done.
    done: usize,
    roles: Vec<Role>,
    moves: Cow<'a, Matrix>,
    is_groebner: bool,
    is_reduced: bool,
}

impl<'a> Lifts<'a> {
    pub fn new(projected: &'a Projected) -> Self {
        let (roles, moves) = (projected.roles.clone(), Cow::Borrowed(&projected.moves));
        let is_groebner = projected.is_groebner;
        Lifts { projected, done: 0, roles, moves, is_groebner, is_reduced: false }
    }

    /// Does the lifts that are left.
    pub fn resume(&mut self, ctx: &Context) -> Result<()> {
        // The lifts report themselves as phases. This only fails where a test forces their rival.
        ctx.follow(Route::Lifts, || Ok(()))?;
        let Projected { base, steps, is_related, .. } = self.projected;
        let last = self.projected.last_lift();
        while let Some(step) = steps.get(self.done) {
            // The last lift always runs, so that the basis is one for the order of the result.
            let is_last = Some(self.done) == last;
            let is_free = self.is_groebner
                && *base == self.roles.len()
                && !is_last
                && never_lowers(ctx, &self.moves, step.generator)?;
            if is_related[step.generator] && !is_free {
                self.lift(ctx, is_last)?;
            }
            let roles = self.roles.iter_mut().zip(&step.grading);
            roles.filter(|it| it.1.is_positive()).for_each(|(role, _)| *role = Role::Bounded);
            self.done += 1;
        }
        Ok(())
    }

    fn lift(&mut self, ctx: &Context, is_last: bool) -> Result<()> {
        ctx.phase("lifting a Gröbner basis");
        let &Projected { base, ref steps, index, ref is_related, .. } = self.projected;
        let (lifted, roles, zero) = (self.done, &self.roles, vector::zero(self.roles.len()));
        let previous = steps[..lifted].last().map_or(&zero, |step| &step.grading);
        let order = self.projected.order_of_lift(lifted);
        let degrees = schedule(previous, &steps[lifted], roles);
        // While a shift is inverted, the others can occur any number of times.
        let base = if lifted == 0 { roles.len() } else { base };
        let completion = Completion { roles, order: &order, degrees: &degrees, base };
        let is_first = !steps[..lifted].iter().any(|step| is_related[step.generator]);
        let is_listed = is_first && index <= LISTED_INDEX;
        let is_reduced = is_last && !is_listed;
        let goal = if is_reduced { Goal::ReducedBasis } else { Goal::MinimalBasis };
        let complete = || completion.reach(ctx, &self.moves, goal);
        let moves = if is_listed {
            first_lift(ctx, steps, &self.projected.cheap()[steps.len()..], index, &complete)?
        } else {
            complete()?
        };
        (self.moves, self.is_groebner, self.is_reduced) = (Cow::Owned(moves), true, is_reduced);
        Ok(())
    }

    /// The result, once no lift is left.
    pub fn finish(self, ctx: &Context) -> Result<Toric> {
        let Lifts { projected, moves, is_reduced, .. } = self;
        let moves = if is_reduced { moves.into_owned() } else { reduce_tails(ctx, &moves)? };
        let (order, grading) = (projected.order(), projected.grading.clone());
        Ok(Toric { moves, order, grading, is_minimal: false })
    }
}

impl Toric {
    pub fn new(ctx: &Context, generators: &[Vector]) -> Result<Toric> {
        Projected::new(ctx, generators)?.lift(ctx)
    }

    /// The relations of the module that `shifts` generate over the semigroup: moves on the
    /// generators followed by the shifts, with at most one shift on each side. The shifts may have
    /// any signs, and must differ by elements of the group of the generators.
    pub fn module_relations(
        ctx: &Context,
        generators: &[Vector],
        shifts: &[Vector],
    ) -> Result<Matrix> {
        let least = shifts.iter().flatten().min().cloned().unwrap_or_default().min(Integer::ZERO);
        let (base, width) = (generators.len(), shifts.first().map_or(0, Vec::len) + 1);
        let homogenized = vector::tabulate(ctx, base + shifts.len(), width, |j| match generators
            .get(j)
        {
            Some(generator) => [&generator[..], &[Integer::ZERO]].concat(),
            None => {
                shifts[j - base].iter().map(|entry| entry - &least).chain([Integer::ONE]).collect()
            }
        })?;
        Ok(Projected::truncated(ctx, &homogenized, base)?.lift(ctx)?.moves)
    }

    /// The reduced Gröbner basis for another order.
    pub fn groebner_basis(&self, ctx: &Context, order: &Order) -> Result<Matrix> {
        ctx.phase("changing the monomial order");
        self.complete(ctx, order, Goal::ReducedBasis)
    }

    /// For each fibre with several R-classes, the moves from the least factorization of each
    /// class to the least of all.
    pub fn minimal_generators(&self, ctx: &Context, order: &Order) -> Result<Matrix> {
        ctx.phase("minimizing the relations");
        self.complete(ctx, order, Goal::MinimalGenerators)
    }

    fn complete(&self, ctx: &Context, order: &Order, goal: Goal) -> Result<Matrix> {
        let role =
            |degree: &Integer| if degree.is_zero() { Role::Unbounded } else { Role::Bounded };
        let roles: Vec<Role> = self.grading.iter().map(role).collect();
        let completion =
            Completion { roles: &roles, order, degrees: &self.grading, base: roles.len() };
        completion.reach(ctx, &self.moves, goal)
    }
}

/// Listing the group takes a time that is known beforehand, and its rival gets a share of that.
fn first_lift(
    ctx: &Context,
    steps: &[Step],
    others: &[usize],
    index: usize,
    complete: &dyn Fn() -> Result<Matrix>,
) -> Result<Matrix> {
    let list = || escalate!(ctx, T in [i32] => first_basis::<T>(ctx, steps, others));
    let budget = 20 * index * (others.len() + 8);
    race(
        ctx,
        &[
            Contender { route: Route::Buchberger, budget, run: complete },
            Contender { route: Route::GroupListing, budget: usize::MAX, run: &list },
        ],
    )
}

/// Whether no move has this variable in its leading term.
fn never_lowers(ctx: &Context, moves: &Matrix, variable: usize) -> Result<bool> {
    ctx.tick(4 * moves.len())?;
    Ok((0..moves.len()).all(|i| !moves.entry(i, variable).is_positive()))
}

fn related_generators(ctx: &Context, moves: &Matrix) -> Result<Vec<bool>> {
    let mut is_related = vec![false; moves.width()];
    moves.for_each(ctx, |u: &[Integer]| {
        is_related.iter_mut().zip(u).for_each(|(related, entry)| *related |= !entry.is_zero());
        Ok(())
    })?;
    Ok(is_related)
}

/// Degree by degree in the `previous` grading, a lift finds no move that it later drops.
fn schedule(previous: &[Integer], step: &Step, roles: &[Role]) -> Vector {
    let least = previous.iter().filter(|weight| weight.is_positive()).min();
    let ratio = step.grading.iter().max().zip(least).map(|(most, least)| most.div_ceil(least));
    let priority = ratio.unwrap_or_default() * Integer::from(GRADING_PRIORITY);
    let degree = |j: usize| match roles[j] {
        Role::Inverted => Integer::ZERO,
        _ => &priority * &previous[j] + &step.grading[j] + Integer::ONE,
    };
    (0..roles.len()).map(degree).collect()
}
