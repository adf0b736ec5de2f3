//! A cone modulo its lines, in coordinates of its lattice.

use super::Constraints;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::linear_program::invertible_generators;
use crate::cone::{self, Forms, Pyramids, Simplex, Span, combinations, products};
use crate::control::{Context, Result};
use crate::hilbert::primal::evaluate;
use crate::lattice::{Echelon, Relations};
use hashbrown::HashMap;
use std::cell::OnceCell;

/// A pointed cone that spans ℚʳ.
pub(super) struct Quotient {
    pub dimension: usize,
    /// The points of the original lattice that stand for the unit vectors.
    pub basis: Vec<Vector>,
    pub lines: Echelon,
    /// The cone is where these are ≥ 0.
    pub forms: Forms,
    /// The given generators, unless the constraints cut their cone.
    pub generators: Option<Vec<Vector>>,
    /// The facets of the cone of the given generators, in the original coordinates; `None` if
    /// they are the `forms`.
    pub given_facets: Option<Matrix>,
    pub rays: OnceCell<Vec<Vector>>,
    /// What finding the facets of the `generators` has left for a Hilbert basis. It is not packed.
    pub pyramids: Option<Pyramids>,
}

impl Quotient {
    pub fn new(ctx: &Context, constraints: &Constraints) -> Result<Quotient> {
        let mut cone = Quotient::spanned(ctx, constraints)?;
        let equations = products(ctx, &constraints.equations, &cone.basis)?;
        let inequalities = products(ctx, &constraints.inequalities, &cone.basis)?;
        if constraints.cuts(ctx, constraints.generators.as_deref().unwrap_or_default())? {
            cone.generators = None;
        }
        if cone.generators.is_none() {
            cone.prepare_change();
            cone.set_forms(ctx, [cone.forms(ctx)?, &inequalities].concat())?;
        }
        if !equations.iter().all(|row| vector::is_zero(row)) || !constraints.moduli.is_empty() {
            let congruences = products(ctx, &constraints.congruences, &cone.basis)?;
            let rows = [congruences, equations].concat();
            cone.restrict(ctx, &solutions(ctx, cone.rank(), &rows, &constraints.moduli)?)?;
        }
        if cone.generators.is_none() {
            // The forms that occur in a relation with coefficients ≥ 0 vanish on the cone.
            let vanishing = invertible_generators(ctx, cone.forms(ctx)?)?;
            let rows: Vec<Vector> =
                vanishing.into_iter().map(|i| cone.forms.matrix.row(i)).collect();
            if !rows.iter().all(|row| vector::is_zero(row)) {
                cone.restrict(ctx, &solutions(ctx, cone.rank(), &rows, &[])?)?;
            }
        }
        cone.divide_out_lines(ctx)?;
        if cone.generators.is_none() {
            cone.set_forms(ctx, cone::distinct_directions(ctx, cone.rank(), cone.forms(ctx)?)?)?;
        }
        Ok(cone)
    }

    /// Sets the given facets aside, and drops the pyramids, before the forms or the lattice change.
    fn prepare_change(&mut self) {
        self.pyramids = None;
        self.given_facets.get_or_insert_with(|| self.forms.matrix.clone());
    }

    pub fn given_facets(&self) -> &Matrix {
        self.given_facets.as_ref().unwrap_or(&self.forms.matrix)
    }

    pub fn forms(&self, ctx: &Context) -> Result<&[Vector]> {
        self.forms.vectors(ctx)
    }

    /// The basis must be that of the new forms already.
    fn set_forms(&mut self, ctx: &Context, forms: Vec<Vector>) -> Result<()> {
        self.forms = Forms::new(ctx, self.rank(), forms)?;
        Ok(())
    }

    /// The cone of the generators alone, or the whole space.
    fn spanned(ctx: &Context, constraints: &Constraints) -> Result<Quotient> {
        let (dimension, lines) = (constraints.dimension, Echelon::default());
        let rays = OnceCell::new();
        let Some(generators) = &constraints.generators else {
            let basis =
                vector::tabulate(ctx, dimension, dimension, |i| vector::unit(dimension, i))?;
            let (forms, given_facets) = (Matrix::new(dimension).into(), None);
            return Ok(Quotient {
                dimension,
                basis,
                lines,
                forms,
                generators: None,
                given_facets,
                rays,
                pyramids: None,
            });
        };
        let span = Span::new(ctx, dimension, generators)?;
        let generators = span.coordinates(ctx, generators)?;
        ctx.phase("facets");
        let (forms, pyramids) = cone::facets_and_pyramids(ctx, span.rank(), &generators)?;
        let extend = || evaluate(ctx, &vector::transposed(&span.forms, dimension), &forms);
        let given_facets = (span.rank() < dimension).then(extend);
        let (given_facets, generators) = (given_facets.transpose()?, Some(generators));
        let (basis, forms, pyramids) = (span.basis, forms.into(), Some(pyramids));
        Ok(Quotient { dimension, basis, lines, forms, generators, given_facets, rays, pyramids })
    }

    pub fn rank(&self) -> usize {
        self.basis.len()
    }

    /// Passes to a sublattice, which has full rank if there are generators.
    fn restrict(&mut self, ctx: &Context, sublattice: &[Vector]) -> Result<()> {
        self.prepare_change();
        if let Some(generators) = &mut self.generators {
            let (simplex, corners) = Simplex::first_among(ctx, sublattice.len(), sublattice)?;
            let mut duals = vec![Vec::new(); corners.len()];
            corners.iter().enumerate().for_each(|(i, &k)| duals[k] = simplex.form(i).to_vec());
            *generators = products(ctx, generators, &duals)?;
        }
        self.basis = combinations(ctx, sublattice, &self.basis, self.dimension)?;
        self.set_forms(ctx, products(ctx, self.forms(ctx)?, sublattice)?)
    }

    /// The lines are where all forms vanish, so the quotient is dual to the span of the forms.
    fn divide_out_lines(&mut self, ctx: &Context) -> Result<()> {
        let mut independent = Echelon::default();
        for i in 0..self.forms.matrix.len() {
            independent.insert(ctx, self.forms.matrix.row(i))?;
            if independent.rank() == self.rank() {
                return Ok(());
            }
        }
        let dual = Span::new(ctx, self.rank(), self.forms(ctx)?)?;
        if dual.rank() < self.rank() {
            self.prepare_change();
            let lines = combinations(ctx, &dual.equations, &self.basis, self.dimension)?;
            self.lines = Echelon::new(ctx, lines)?;
            self.basis = combinations(ctx, &dual.forms, &self.basis, self.dimension)?;
            self.set_forms(ctx, dual.coordinates(ctx, self.forms(ctx)?)?)?;
            if let Some(generators) = &mut self.generators {
                *generators = products(ctx, generators, &dual.basis)?;
            }
        }
        Ok(())
    }

    /// The primitive extreme rays, in coordinates.
    pub fn rays(&self, ctx: &Context) -> Result<&[Vector]> {
        if let Some(rays) = self.rays.get() {
            return Ok(rays);
        }
        ctx.phase("extreme rays");
        let rays = match &self.generators {
            Some(generators) => {
                cone::extreme_rays(ctx, self.rank(), generators, &self.forms.matrix)?
            }
            None => cone::facets(ctx, self.rank(), self.forms(ctx)?)?,
        };
        Ok(self.rays.get_or_init(|| rays))
    }

    /// Generators of the cone, if they are known.
    pub fn known_generators(&self) -> Option<&[Vector]> {
        self.generators.as_ref().or(self.rays.get()).map(|rows| &rows[..])
    }

    pub fn ray_matrix(&self, ctx: &Context) -> Result<Matrix> {
        Matrix::from_vectors(ctx, self.rank(), self.rays(ctx)?)
    }

    pub fn ray_points(&self, ctx: &Context) -> Result<Matrix> {
        self.points(ctx, &self.ray_matrix(ctx)?)
    }

    /// A form on the original lattice, in coordinates.
    pub fn restricted(&self, ctx: &Context, form: &[Integer]) -> Result<Vector> {
        ctx.tick(self.rank() * self.dimension)?;
        Ok(self.basis.iter().map(|point| vector::dot(point, form)).collect())
    }

    /// Whether a form in coordinates is positive on all of the cone but 0.
    pub fn is_positive(&self, ctx: &Context, form: &[Integer]) -> Result<bool> {
        if let Some(generators) = self.known_generators() {
            ctx.tick(generators.len() * form.len())?;
            let mut points = generators.iter().filter(|point| !vector::is_zero(point));
            return Ok(points.all(|point| vector::dot(form, point).is_positive()));
        }
        // It is if it is a combination of all the forms with positive coefficients.
        let forms = [self.forms(ctx)?, &[vector::negated(form)]].concat();
        Ok(invertible_generators(ctx, &forms)?.len() == forms.len())
    }

    /// The points with these coordinates, each reduced by the Hermite form of the lines.
    pub fn points(&self, ctx: &Context, coordinates: &Matrix) -> Result<Matrix> {
        let points = evaluate(ctx, &vector::transposed(&self.basis, self.dimension), coordinates)?;
        self.reduced(ctx, points)
    }

    /// Each of these points of the original lattice, reduced by the Hermite form of the lines.
    pub fn reduced(&self, ctx: &Context, points: Matrix) -> Result<Matrix> {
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

    /// For each facet, the last of the original inequalities that defines it, sorted.
    pub fn support_hyperplanes(&self, ctx: &Context, given: &Constraints) -> Result<Matrix> {
        if given.inequalities.is_empty() && given.equations.is_empty() {
            return with_rows!(&self.given_facets().0, rows => rows.to_sorted(ctx).map(Matrix::from));
        }
        let candidates = [&self.given_facets().to_vectors(ctx)?[..], &given.inequalities].concat();
        let mut restricted = products(ctx, &candidates, &self.basis)?;
        restricted.iter_mut().for_each(|form| vector::make_primitive(form));
        let facets = match self.generators {
            Some(_) => cone::distinct_directions(ctx, self.rank(), self.forms(ctx)?)?,
            None => cone::extreme_rays(ctx, self.rank(), &restricted, &self.ray_matrix(ctx)?)?,
        };
        let mut originals: HashMap<Vector, Vector> =
            restricted.into_iter().zip(candidates).collect();
        let mut facets: Vec<_> =
            facets.iter().filter_map(|facet| originals.remove(facet)).collect();
        facets.iter_mut().for_each(|facet| vector::make_primitive(facet));
        Matrix::from_vectors(ctx, self.dimension, &facets)?.sorted(ctx)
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
