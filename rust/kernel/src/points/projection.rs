//! Fourier–Motzkin elimination without redundant combinations, by the double description method.

use crate::arith::{Integer, Vector, vector};
use crate::cone::adjacency::Supports;
use crate::control::{Context, Result};

/// The extreme rays of the cone of forms with coefficients ≥ 0 that vanish on the directions
/// eliminated so far. Whatever the origin, they cut out the polytope's shadow along those.
pub(super) struct Projection {
    pub forms: Vec<Vector>,
    supports: Supports,
    coordinates: usize,
    eliminated: usize,
}

impl Projection {
    pub fn new(ctx: &Context, coordinates: usize) -> Result<Projection> {
        let unit = |i| vector::unit(coordinates, i);
        let forms = vector::tabulate(ctx, coordinates, coordinates, unit)?;
        let mut supports = Supports::new(coordinates);
        (0..coordinates).for_each(|i| supports.push([i]));
        Ok(Projection { forms, supports, coordinates, eliminated: 0 })
    }

    /// Eliminates a direction on which the forms have these slopes. Returns `false`, and keeps
    /// only the forms of slope 0, if more than `limit` new ones would be needed.
    pub fn eliminate(&mut self, ctx: &Context, slopes: &[Integer], limit: usize) -> Result<bool> {
        let with_sign = |sign| (0..slopes.len()).filter(move |&i| slopes[i].signum() == sign);
        let (rising, falling): (Vec<_>, Vec<_>) = (with_sign(1).collect(), with_sign(-1).collect());
        let edges = self.supports.edges(ctx, &rising, &falling, self.eliminated + 2, limit)?;
        let is_complete = edges.is_some();
        let edges = edges.unwrap_or_default();
        let mut supports = Supports::new(self.coordinates);
        let mut forms = vector::tabulate(ctx, edges.len(), self.coordinates, |i| {
            let (up, down) = edges[i];
            supports.push_union(&self.supports, up, down);
            let mut form: Vector = self.forms[down].iter().map(|x| x * &slopes[up]).collect();
            vector::add_multiple(&mut form, &-&slopes[down], &self.forms[up]);
            vector::make_primitive(&mut form);
            form
        })?;
        for i in with_sign(0) {
            supports.push_union(&self.supports, i, i);
            forms.push(std::mem::take(&mut self.forms[i]));
        }
        (self.forms, self.supports) = (forms, supports);
        self.eliminated += 1;
        Ok(is_complete)
    }
}
