//! Whether the generators of a cone generate all its lattice points, and whether the monoid of
//! those is Gorenstein.

use super::Cone;
use super::order::form_with_value_one;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::placing::{Entry, Placing, Tableau, Visitor};
use crate::cone::{self, products};
use crate::control::{Context, Error, Result};
use crate::hilbert::primal::parallelepiped::Parallelepiped;
use crate::lattice::Echelon;
use hashbrown::HashSet;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// The work spent on looking for a point that no generator reduces: a few milliseconds.
const SEARCH_BUDGET: usize = 4_000_000;
/// So many points of each parallelepiped are tried.
const POINTS_PER_SIMPLEX: usize = 16;

impl Cone {
    /// The generators, which must all be lattice points of the cone.
    fn monoid_generators(&self, ctx: &Context) -> Result<&[Vector]> {
        self.require_cone()?;
        let undefined = |cause| Error::invalid(format!("<cone> has no original monoid: {cause}"));
        let given = &self.constraints;
        let generators =
            given.generators.as_ref().ok_or_else(|| undefined("it has no generators"))?;
        ctx.tick(generators.len() * given.dimension * (given.inequalities.len() + 1))?;
        match generators.iter().all(|generator| given.admits(generator)) {
            true => Ok(generators),
            false => Err(undefined("a generator does not meet its constraints")),
        }
    }

    /// Whether a short search shows that the generators do not generate all lattice points.
    pub fn is_plainly_not_normal(&self, ctx: &Context) -> Result<bool> {
        let generators = self.monoid_generators(ctx)?;
        if Echelon::new(ctx, generators.iter().cloned())?.rows != self.lattice(ctx)?.1 {
            return Ok(true);
        }
        let cone = self.quotient(ctx)?;
        let Some(directions) = cone.generators.as_ref().filter(|_| cone.rank() > 0) else {
            return Ok(false);
        };
        // With the primitive vectors for the generators, the monoid can only be larger.
        let directions = cone::distinct_directions(ctx, cone.rank(), directions)?;
        let found = AtomicBool::new(false);
        let search = || {
            let placing = Placing::new(ctx, cone.rank(), &directions)?;
            let (generators, forms) = (&placing.generators[..], cone.forms(ctx)?);
            let values = &products(ctx, generators, forms)?;
            placing
                .visit(ctx, || WitnessSearch { generators, forms, values, found: &found })
                .map(drop)
        };
        let budget = SEARCH_BUDGET + 4 * cone.forms.len() * directions.len() * cone.rank();
        ctx.within(budget, search)?;
        Ok(found.load(Relaxed))
    }

    /// The first element of the Hilbert `basis` that is no generator, modulo the lines. If there is
    /// none, a point on a line that the generators miss; otherwise the monoid is normal.
    pub fn witness(&self, ctx: &Context, basis: &Matrix) -> Result<Option<Vector>> {
        let (generators, lines) = (self.monoid_generators(ctx)?, &self.quotient(ctx)?.lines);
        let (mut classes, mut units) = (HashSet::new(), Echelon::default());
        for generator in generators {
            ctx.tick(generator.len() * (8 + lines.rank()))?;
            let mut class = generator.clone();
            lines.reduce(&mut class);
            if vector::is_zero(&class) {
                units.insert(ctx, generator.clone())?;
            }
            classes.insert(class);
        }
        let missing = (0..basis.len()).map(|i| basis.row(i)).find(|row| !classes.contains(row));
        let missing_unit = || lines.rows.iter().find(|line| units.coordinates(line).is_none());
        Ok(missing.or_else(|| missing_unit().cloned()))
    }

    /// Whether some lattice point has distance 1 from every facet.
    pub fn is_gorenstein(&self, ctx: &Context) -> Result<bool> {
        self.require_cone()?;
        let cone = self.quotient(ctx)?;
        let facets = match cone.generators {
            Some(_) => cone::distinct_directions(ctx, cone.rank(), cone.forms(ctx)?)?,
            None => cone::extreme_rays(ctx, cone.rank(), cone.forms(ctx)?, &cone.ray_matrix(ctx)?)?,
        };
        Ok(form_with_value_one(ctx, cone.rank(), &facets)?.is_some())
    }
}

/// Looks in parallelepipeds for a point from which no generator can be taken within the cone.
struct WitnessSearch<'a> {
    generators: &'a [Vector],
    forms: &'a [Vector],
    /// The values of the forms on each generator.
    values: &'a [Vector],
    found: &'a AtomicBool,
}

impl Visitor for WitnessSearch<'_> {
    fn visit<T: Entry>(&mut self, ctx: &Context, simplex: &Tableau<T>) -> Result<()> {
        let is_listed =
            simplex.volume.to_i64().is_some_and(|volume| (2..1 << 40).contains(&volume));
        if !is_listed || self.found.load(Relaxed) {
            return Ok(());
        }
        let rank = simplex.corners.len();
        let group = Parallelepiped::generated(ctx, rank, &simplex.volume, simplex.columns())?;
        let corners: Vec<&Vector> = simplex.corners.iter().map(|&i| &self.generators[i]).collect();
        let (mut listed, mut point) = (Vec::new(), vector::zero(rank));
        group.list(0, &mut Default::default(), &mut listed);
        for weights in listed.chunks_exact(rank + 1).take(POINTS_PER_SIMPLEX) {
            ctx.tick(self.forms.len() * (rank + 4))?;
            group.locate(weights, &corners, &mut point);
            let own: Vec<Integer> =
                self.forms.iter().map(|form| vector::dot(form, &point)).collect();
            if !self.values.iter().any(|lower| vector::is_below(lower, &own)) {
                self.found.store(true, Relaxed);
                // That is the answer, so the rest of the budget is given up.
                return ctx.tick(usize::MAX);
            }
        }
        Ok(())
    }
}
