//! The lattice points of polytopes.

mod projection;
mod search;
mod tower;

use crate::arith::{Int, Integer, Matrix, Vector, vector};
use crate::cone::linear_program::{Feasibility, feasibility};
use crate::control::{Context, Error, Result};
use crate::lattice::{Relations, lll};
use tower::Tower;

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
    pub fn points(mut self, ctx: &Context) -> Result<Matrix> {
        if !self.round(ctx)? {
            return Ok(Matrix::new(self.origin.len()));
        }
        let tower = Tower::new(ctx, &self.basis, self.constrained)?;
        escalate!(ctx, T in [i64] => self.list::<T>(ctx, &tower))?.sorted(ctx)
    }

    fn list<T: Int>(&self, ctx: &Context, tower: &Tower<Integer>) -> Result<Matrix> {
        search::all(ctx, &tower.cast::<T>()?, &vector::cast(&self.origin)?)
    }

    /// Some point, if there is one.
    pub fn any_point(mut self, ctx: &Context) -> Result<Option<Vector>> {
        if !self.round(ctx)? {
            return Ok(None);
        }
        search::first(ctx, &Tower::new(ctx, &self.basis, self.constrained)?, &self.origin)
    }

    fn round(&mut self, ctx: &Context) -> Result<bool> {
        if self.basis.is_empty() {
            return Ok(true);
        }
        let columns = vector::transposed(&self.basis, self.constrained);
        let equations = Relations::new(ctx, &columns)?.kernel.rows;
        let target: Vector = equations.iter().map(|row| vector::dot(row, &self.origin)).collect();
        let generators = vector::transposed(&equations, self.constrained);
        let Feasibility::Feasible(mut tableau) = feasibility(ctx, &generators, &target)? else {
            return Ok(false);
        };
        let mut extents = Vector::new();
        for i in 0..self.constrained {
            let most = tableau.maximize(ctx, &vector::unit(self.constrained, i))?;
            let (most, scale) = most.ok_or_else(|| Error::internal("a polytope is unbounded"))?;
            extents.push(most / scale + Integer::ONE);
        }
        let scale = extents.iter().max().unwrap_or(&Integer::ONE) * Integer::from(4);
        let mut weights: Vector = extents.iter().map(|extent| &scale / extent).collect();
        weights.resize(self.origin.len(), Integer::ZERO);
        lll(ctx, &mut self.basis, Some(&weights))?;
        self.basis.reverse();
        Ok(true)
    }
}
