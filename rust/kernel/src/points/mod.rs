//! The lattice points of polytopes.
//!
//! A lattice basis is taken one step at a time. A [`Tower`] bounds the multiple of each step once
//! the earlier ones are chosen, and a [`Search`] walks the tree of these choices.

mod packed;
mod projection;
mod rounding;
mod script;
mod search;
mod tower;
mod walk;

pub(crate) use rounding::reduced_tower;
pub(crate) use search::{Goal, Plan, Search};
pub(crate) use tower::{Side, Tower};

use crate::arith::{Integer, Matrix, Vector};
use crate::control::{Context, Result};
use std::sync::Arc;

/// The points of `origin + ℤ·basis` whose first `constrained` coordinates are not negative. The
/// basis must be independent on those coordinates, and the real solutions bounded.
#[derive(Clone, Debug)]
pub(crate) struct Polytope {
    pub origin: Vector,
    pub basis: Vec<Vector>,
    pub constrained: usize,
}

impl Polytope {
    /// All the points, sorted.
    pub fn points(self, ctx: &Context) -> Result<Matrix> {
        let origin = self.origin.clone();
        let Some(plan) = self.plan(ctx)? else { return Ok(Matrix::new(origin.len())) };
        all_points(ctx, plan, origin)
    }

    /// The same, where the constrained coordinates are known to reach about these positive values.
    pub fn points_within(self, ctx: &Context, extents: &[Integer]) -> Result<Matrix> {
        let origin = self.origin.clone();
        all_points(ctx, self.weighted_plan(ctx, &rounding::inverses(extents))?, origin)
    }

    /// A plan in a basis that suits the polytope's shape; `None` if it has no real point.
    pub fn plan(self, ctx: &Context) -> Result<Option<Plan>> {
        self.inverse_extents(ctx)?.map(|weights| self.weighted_plan(ctx, &weights)).transpose()
    }

    fn weighted_plan(self, ctx: &Context, weights: &[Integer]) -> Result<Plan> {
        const FORM_LIMIT: usize = 4000;
        Plan::new(ctx, reduced_tower(ctx, self.basis, self.origin.len(), weights, FORM_LIMIT)?)
    }
}

fn all_points(ctx: &Context, plan: Plan, origin: Vector) -> Result<Matrix> {
    ctx.phase("searching");
    let mut search = Search::new(ctx, Arc::new(plan), origin, Goal::All)?;
    search.resume(ctx, usize::MAX)?;
    search.points(ctx)
}

#[cfg(test)]
mod tests;
