//! A cone modulo its lines, in coordinates of its lattice.

use super::Constraints;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::{self, Simplex, Span, combinations, products};
use crate::control::{Context, Result};
use crate::hilbert::primal::evaluate;
use crate::lattice::{Echelon, Relations};
use hashbrown::HashMap;

/// A pointed cone in ℤʳ, of full rank if it has `generators`.
pub(super) struct Quotient {
    dimension: usize,
    /// The points of the original lattice that stand for the unit vectors.
    pub basis: Vec<Vector>,
    pub lines: Echelon,
    /// The cone is where these are ≥ 0.
    pub forms: Vec<Vector>,
    /// The given generators, unless the constraints cut their cone.
    pub generators: Option<Vec<Vector>>,
    /// The facets of the cone of the given generators, in the original coordinates.
    pub given_facets: Vec<Vector>,
}

impl Quotient {
    pub fn new(ctx: &Context, constraints: &Constraints) -> Result<Quotient> {
        let mut cone = Quotient::spanned(ctx, constraints)?;
        let equations = products(ctx, &constraints.equations, &cone.basis)?;
        let inequalities = products(ctx, &constraints.inequalities, &cone.basis)?;
        if let Some(generators) = &cone.generators {
            let is_cut = products(ctx, &equations, generators)?.iter().any(|v| !vector::is_zero(v))
                || products(ctx, &inequalities, generators)?
                    .concat()
                    .iter()
                    .any(Integer::is_negative);
            cone.generators.take_if(|_| is_cut);
        }
        if cone.generators.is_none() {
            cone.forms.extend(inequalities);
        }
        if !equations.is_empty() || !constraints.moduli.is_empty() {
            let congruences = products(ctx, &constraints.congruences, &cone.basis)?;
            let rows = [congruences, equations].concat();
            cone.restrict(ctx, &solutions(ctx, cone.rank(), &rows, &constraints.moduli)?)?;
        }
        cone.divide_out_lines(ctx)?;
        if cone.generators.is_none() {
            cone.forms = cone::distinct_directions(ctx, cone.rank(), &cone.forms)?;
        }
        Ok(cone)
    }

    /// The cone of the generators alone, or the whole space.
    fn spanned(ctx: &Context, constraints: &Constraints) -> Result<Quotient> {
        let (dimension, lines) = (constraints.dimension, Echelon::default());
        let Some(generators) = &constraints.generators else {
            let basis =
                vector::tabulate(ctx, dimension, dimension, |i| vector::unit(dimension, i))?;
            let (forms, given_facets) = (Vec::new(), Vec::new());
            return Ok(Quotient { dimension, basis, lines, forms, generators: None, given_facets });
        };
        let span = Span::new(ctx, dimension, generators)?;
        let generators = span.coordinates(ctx, generators)?;
        ctx.phase("facets");
        let forms = cone::facets(ctx, span.rank(), &generators)?;
        let (given_facets, generators) = (span.extensions(ctx, &forms)?, Some(generators));
        Ok(Quotient { dimension, basis: span.basis, lines, forms, generators, given_facets })
    }

    pub fn rank(&self) -> usize {
        self.basis.len()
    }

    /// Passes to a sublattice, which has full rank if there are generators.
    fn restrict(&mut self, ctx: &Context, sublattice: &[Vector]) -> Result<()> {
        if let Some(generators) = &mut self.generators {
            let (simplex, corners) = Simplex::first_among(ctx, sublattice.len(), sublattice)?;
            let mut duals = vec![Vec::new(); corners.len()];
            corners.iter().enumerate().for_each(|(i, &k)| duals[k] = simplex.form(i).to_vec());
            *generators = products(ctx, generators, &duals)?;
        }
        self.basis = combinations(ctx, sublattice, &self.basis, self.dimension)?;
        self.forms = products(ctx, &self.forms, sublattice)?;
        Ok(())
    }

    /// The lines are where all forms vanish, so the quotient is dual to the span of the forms.
    fn divide_out_lines(&mut self, ctx: &Context) -> Result<()> {
        let dual = Span::new(ctx, self.rank(), &self.forms)?;
        if dual.rank() < self.rank() {
            let lines = combinations(ctx, &dual.equations, &self.basis, self.dimension)?;
            self.lines = Echelon::new(ctx, lines)?;
            self.basis = combinations(ctx, &dual.forms, &self.basis, self.dimension)?;
            self.forms = dual.coordinates(ctx, &self.forms)?;
            if let Some(generators) = &mut self.generators {
                *generators = products(ctx, generators, &dual.basis)?;
            }
        }
        Ok(())
    }

    /// The primitive extreme rays, in coordinates.
    pub fn rays(&self, ctx: &Context) -> Result<Vec<Vector>> {
        ctx.phase("extreme rays");
        match &self.generators {
            Some(generators) => cone::extreme_rays(ctx, self.rank(), generators, &self.forms),
            None => cone::facets(ctx, self.rank(), &self.forms),
        }
    }

    pub fn ray_points(&self, ctx: &Context) -> Result<Matrix> {
        self.points(ctx, &Matrix::from_vectors(ctx, self.rank(), &self.rays(ctx)?)?)
    }

    /// The points with these coordinates, each reduced by the Hermite form of the lines.
    pub fn points(&self, ctx: &Context, coordinates: &Matrix) -> Result<Matrix> {
        let points = evaluate(ctx, &vector::transposed(&self.basis, self.dimension), coordinates)?;
        if self.lines.rank() == 0 {
            return Ok(points);
        }
        let mut reduced = Matrix::new(self.dimension);
        for mut point in (0..points.len()).map(|i| points.row(i)) {
            ctx.tick(self.dimension * self.lines.rank())?;
            self.lines.reduce(&mut point);
            reduced.push(ctx, &point)?;
        }
        Ok(reduced)
    }

    /// For each facet, the last of the original inequalities that defines it.
    pub fn support_hyperplanes(self, ctx: &Context, given: &Constraints) -> Result<Vec<Vector>> {
        if given.inequalities.is_empty() && given.equations.is_empty() {
            return Ok(self.given_facets);
        }
        let rays = self.rays(ctx)?;
        let span = Span::new(ctx, self.rank(), &rays)?;
        let basis = combinations(ctx, &span.basis, &self.basis, self.dimension)?;
        let candidates = [&self.given_facets[..], &given.inequalities].concat();
        let mut restricted = products(ctx, &candidates, &basis)?;
        restricted.iter_mut().for_each(|form| vector::make_primitive(form));
        let facets =
            cone::extreme_rays(ctx, span.rank(), &restricted, &span.coordinates(ctx, &rays)?)?;
        let mut originals: HashMap<Vector, Vector> =
            restricted.into_iter().zip(candidates).collect();
        let mut facets: Vec<_> =
            facets.iter().filter_map(|facet| originals.remove(facet)).collect();
        facets.iter_mut().for_each(|facet| vector::make_primitive(facet));
        Ok(facets)
    }
}

/// A basis of the points of ℤʳ on which the rows vanish, the first ones modulo `moduli`.
pub(super) fn solutions(
    ctx: &Context,
    rank: usize,
    rows: &[Vector],
    moduli: &[Integer],
) -> Result<Vec<Vector>> {
    let mut columns = vector::transposed(rows, rank);
    for (i, modulus) in moduli.iter().enumerate() {
        columns.push(vector::zero(rows.len()));
        columns[rank + i][i] = modulus.clone();
    }
    let mut basis = Relations::new(ctx, &columns)?.kernel.rows;
    basis.iter_mut().for_each(|row| row.truncate(rank));
    Ok(basis)
}
