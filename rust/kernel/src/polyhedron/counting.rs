//! What depends on a grading: the points of degree 1, volumes and Hilbert series.

use super::lattice_points::{count_at_level_one, points_at_level_one};
use super::order::{self, form_with_value_one};
use super::quotient::solutions;
use super::{Cone, Quotient};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::products;
use crate::control::{Context, Error, Result};
use crate::series::{self, Fraction, Series};

/// A numerator and a positive denominator.
fn pair(fraction: Fraction) -> Vector {
    vec![fraction.numerator, fraction.denominator]
}

/// A series as its shift, its numerator, and the k of each factor 1 − t^k below.
pub type SeriesParts = (Integer, (Vector, Vector));

impl Cone {
    /// The degree in the coordinates of the quotient, if one is given or implied.
    fn degree(&self, ctx: &Context) -> Result<Option<Vector>> {
        let cone = self.quotient(ctx)?;
        let Some(grading) = &self.constraints.grading else {
            if self.constraints.is_inhomogeneous && cone.rank() > 0 {
                return Ok(None);
            }
            return form_with_value_one(ctx, cone.rank(), cone.rays(ctx)?);
        };
        let degree = cone.restricted(ctx, grading)?;
        if self.constraints.is_inhomogeneous || !cone.is_positive(ctx, &degree)? {
            let (level, mut rays) = (self.level(ctx)?, cone.rays(ctx)?.to_vec());
            rays.retain(|ray| vector::dot(level.as_deref().unwrap_or_default(), ray).is_zero());
            let rays = cone.points(ctx, &Matrix::from_vectors(ctx, cone.rank(), &rays)?)?;
            order::checked(ctx, grading, &rays, &[], false)?;
        }
        order::checked(ctx, grading, &Matrix::new(0), &cone.lines.rows, false)?;
        Ok(Some(degree))
    }

    /// The degree as it is given, or with `is_divided`, as Normaliz divides that of a cone: so that
    /// its values on the lattice are coprime.
    fn required_degree(&self, ctx: &Context, is_divided: bool) -> Result<Vector> {
        let absent = || Error::invalid("<cone> has no grading, and its extreme rays imply none");
        let mut degree = self.degree(ctx)?.ok_or_else(absent)?;
        if is_divided && !self.constraints.is_inhomogeneous && !self.constraints.is_polytope {
            vector::make_primitive(&mut degree);
        }
        Ok(degree)
    }

    /// The last coordinate of a polyhedron, in the coordinates of the quotient.
    pub(super) fn level(&self, ctx: &Context) -> Result<Option<Vector>> {
        let (cone, last) = (self.quotient(ctx)?, self.constraints.dimension.saturating_sub(1));
        let level = cone.basis.iter().map(|point| point[last].clone());
        Ok(self.constraints.is_inhomogeneous.then(|| level.collect()))
    }

    /// Whether this is a polyhedron without real points.
    fn is_empty(&self, ctx: &Context) -> Result<bool> {
        Ok(self.level(ctx)?.is_some_and(|level| vector::is_zero(&level)))
    }

    /// The form that is 1 on the polytope, with the cone over that.
    fn polytope(&self, ctx: &Context) -> Result<(&Quotient, Vector)> {
        let cone = self.quotient(ctx)?;
        let level = self.level(ctx)?.map_or_else(|| self.required_degree(ctx, false), Ok)?;
        if cone.lines.rank() > 0 || !cone.is_positive(ctx, &level)? {
            return Err(Error::invalid("the polyhedron of <cone> is not bounded"));
        }
        Ok((cone, level))
    }

    /// The grading by which a cone's Hilbert series counts, and then its denominator.
    pub fn grading(&self, ctx: &Context) -> Result<Vector> {
        let (cone, degree) = (self.quotient(ctx)?, self.required_degree(ctx, true)?);
        if let Some(grading) = &self.constraints.grading {
            let divisor = vector::content(&cone.restricted(ctx, grading)?).max(Integer::ONE)
                / vector::content(&degree).max(Integer::ONE);
            return Ok([&grading[..], &[divisor]].concat());
        }
        let values = degree.iter().chain(std::iter::repeat(&Integer::ZERO));
        let points = cone.basis.iter().chain(&cone.lines.rows);
        let conditions: Vec<Vector> =
            values.zip(points).map(|(value, point)| [&[-value], &point[..]].concat()).collect();
        let mut grading = solutions(ctx, cone.dimension + 1, &conditions, &[])?.swap_remove(0);
        grading.rotate_left(1);
        Ok(grading)
    }

    fn points_of_degree_one(&self, ctx: &Context, is_divided: bool) -> Result<Matrix> {
        let degree = self.required_degree(ctx, is_divided)?;
        points_at_level_one(ctx, self.quotient(ctx)?, &degree)?.sorted(ctx)
    }

    /// The lattice points of a cone that have degree 1, modulo its lines.
    pub fn degree_one_elements(&self, ctx: &Context) -> Result<Matrix> {
        self.require_cone()?;
        self.points_of_degree_one(ctx, true)
    }

    /// The module generators of a polyhedron; for a cone, the points where the grading as it is
    /// given is 1.
    pub fn lattice_points(&self, ctx: &Context) -> Result<Matrix> {
        match self.constraints.is_inhomogeneous {
            true => self.module_generators(ctx),
            false => self.points_of_degree_one(ctx, false),
        }
    }

    /// The number of the [`lattice_points`](Self::lattice_points) of a polytope.
    pub fn count_lattice_points(&self, ctx: &Context) -> Result<Integer> {
        if self.quotient(ctx)?.rank() == 0 || self.is_empty(ctx)? {
            return Ok(Integer::ZERO);
        }
        let (cone, level) = self.polytope(ctx)?;
        match self.constraints.as_fibre(ctx)? {
            Some((generators, element)) => crate::fibre::count(ctx, &element, &generators),
            None => count_at_level_one(ctx, cone, &level),
        }
    }

    /// The volume of a polytope, in units of the least lattice simplex of its affine span. As in
    /// Normaliz, an implied grading is first multiplied by its denominator.
    pub fn volume(&self, ctx: &Context) -> Result<Vector> {
        if self.is_empty(ctx)? {
            return Ok(pair(Fraction::ZERO));
        }
        let (cone, mut level) = self.polytope(ctx)?;
        if self.constraints.grading.is_none() && !self.constraints.is_inhomogeneous {
            let denominator = self.grading(ctx)?.pop().unwrap_or(Integer::ONE);
            level.iter_mut().for_each(|entry| *entry *= &denominator);
        }
        normalized_volume(ctx, cone, &level).map(pair)
    }

    /// The leading coefficient of the Hilbert quasipolynomial, times the factorial of its degree.
    pub fn multiplicity(&self, ctx: &Context) -> Result<Vector> {
        let (cone, degree) = (self.quotient(ctx)?, self.required_degree(ctx, true)?);
        let Some(level) = self.level(ctx)? else {
            return normalized_volume(ctx, cone, &degree).map(pair);
        };
        let mut directions = cone.rays(ctx)?.to_vec();
        directions.retain(|ray| vector::dot(&level, ray).is_zero());
        if directions.is_empty() {
            return Ok(vec![count_at_level_one(ctx, cone, &level)?, Integer::ONE]);
        }
        let lattice = crate::cone::Span::new(ctx, cone.rank(), &directions)?.basis;
        let period = vector::content(&products(ctx, &[degree], &lattice)?[0]);
        let leading = self.series(ctx)?.leading_coefficient(ctx, lattice.len())?;
        Ok(pair(leading.scaled(&period, &Integer::ONE)))
    }

    pub(super) fn series(&self, ctx: &Context) -> Result<Series> {
        let (cone, degree) = (self.quotient(ctx)?, self.required_degree(ctx, true)?);
        let level = self.level(ctx)?;
        if let Some(level) = &level
            && cone.is_positive(ctx, level)?
        {
            let grading = self.constraints.grading.as_deref().unwrap_or_default();
            let mut degrees = Vec::new();
            points_at_level_one(ctx, cone, level)?.for_each(ctx, |point| {
                ctx.reserve(&mut degrees, 1).map(|()| degrees.push(vector::dot(grading, point)))
            })?;
            return Series::polynomial(ctx, &degrees);
        }
        series::hilbert_series(ctx, cone.rays(ctx)?, &degree, level.as_deref())
    }

    /// The sum of t^degree over the lattice points, modulo the lines.
    pub fn hilbert_series(&self, ctx: &Context) -> Result<SeriesParts> {
        let Series { numerator, shift, exponents } = self.series(ctx)?;
        Ok((shift, (numerator, exponents.into_iter().map(Integer::from).collect())))
    }
}

fn normalized_volume(ctx: &Context, cone: &Quotient, level: &[Integer]) -> Result<Fraction> {
    let volume = series::volume(ctx, cone.rays(ctx)?, cone.forms(ctx)?, level)?;
    Ok(volume.scaled(&vector::content(level).max(Integer::ONE), &Integer::ONE))
}

/// The quasipolynomial of a series: a row of coefficients for each residue, and their denominator.
pub fn quasipolynomial(
    ctx: &Context,
    shift: &Integer,
    numerator: &[Integer],
    exponents: &[Integer],
) -> Result<(Matrix, Integer)> {
    if !exponents.iter().all(Integer::is_positive) {
        return Err(Error::invalid("<exponents> must be positive"));
    }
    let exponents = exponents.iter().map(Integer::saturating_usize).collect();
    let series = Series { numerator: numerator.to_vec(), shift: shift.clone(), exponents };
    series::quasipolynomial(ctx, &series)
}
