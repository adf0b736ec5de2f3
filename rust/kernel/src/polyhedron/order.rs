//! Gradings, and the order of an answer.

use super::Constraints;
use super::lattice_points::Basis;
use super::quotient::solutions;
use crate::arith::{Integer, Matrix, Rows, Vector, vector};
use crate::cone::Simplex;
use crate::control::{Context, Error, Result};
use crate::hilbert::primal::evaluate;
use crate::index::{RowSet, minimal_rows};
use crate::lattice::Echelon;

/// The grading, if it is zero on the lines and positive on the points, or zero if it may be.
pub(super) fn checked(
    ctx: &Context,
    grading: &[Integer],
    points: &Matrix,
    lines: &[Vector],
    may_vanish: bool,
) -> Result<Vector> {
    let wrong = |demand: &str, point: &[Integer]| {
        let degree = vector::dot(grading, point);
        Error::invalid(format!("<grading> must be {demand}, but is {degree} on {point:?}"))
    };
    if let Some(line) = lines.iter().find(|line| !vector::dot(grading, line).is_zero()) {
        return Err(wrong("zero on the lines of the cone", line));
    }
    points.for_each(ctx, |point| {
        match vector::dot(grading, point).signum() >= i64::from(!may_vanish) {
            true => Ok(()),
            false => Err(wrong("positive on the cone", point)),
        }
    })?;
    Ok(grading.to_vec())
}

/// The integer form that is 1 on all of `points`, which span ℚʳ, if there is one.
pub(super) fn form_with_value_one(
    ctx: &Context,
    rank: usize,
    points: &[Vector],
) -> Result<Option<Vector>> {
    let (simplex, _) = Simplex::first_among(ctx, rank, points)?;
    let form: Vector = simplex.height().iter().map(|entry| entry / &simplex.volume).collect();
    ctx.tick(rank * points.len())?;
    Ok(points.iter().all(|point| vector::dot(&form, point).is_one()).then_some(form))
}

/// A multiple of the form that is integral on the cone and 1 on its extreme rays, if there is one.
pub(super) fn implicit_grading(
    ctx: &Context,
    cone: &Constraints,
    basis: &Basis,
) -> Result<Option<Vector>> {
    let rays = match &basis.rays {
        Some(rays) => rays.clone(),
        None => rays_among(ctx, &basis.points, &[&basis.facets[..], &cone.inequalities].concat())?,
    };
    let tagged = |degree: i64, point: &[Integer]| [&[Integer::from(-degree)], point].concat();
    let mut conditions = Echelon::new(ctx, basis.lines.iter().map(|line| tagged(0, line)))?;
    let mut forms = solutions(ctx, cone.dimension + 1, &conditions.rows, &[])?;
    // Only a ray that the forms so far get wrong adds a condition, so few are ever inserted.
    for ray in (0..rays.len()).map(|i| tagged(1, &rays.row(i))) {
        ctx.tick(ray.len() * forms.len())?;
        if forms.iter().any(|form| !vector::dot(form, &ray).is_zero()) {
            conditions.insert(ctx, ray)?;
            forms = solutions(ctx, cone.dimension + 1, &conditions.rows, &[])?;
            if forms.first().is_none_or(|form| form[0].is_zero()) {
                return Ok(None);
            }
        }
    }
    let Some((unit, grading)) = forms.first().and_then(|form| form.split_first()) else {
        return Ok(None);
    };
    let mut is_integral = true;
    if !unit.abs().is_one() {
        basis.points.for_each(ctx, |point| {
            is_integral &= (vector::dot(grading, point) % unit).is_zero();
            Ok(())
        })?;
    }
    Ok(is_integral.then(|| grading.to_vec()))
}

/// The extreme rays are the elements of a Hilbert basis with minimal sets of positive `forms`.
fn rays_among(ctx: &Context, basis: &Matrix, forms: &[Vector]) -> Result<Matrix> {
    let (mut supports, mut owners) = (RowSet::new(forms.len()), Vec::new());
    let (mut support, mut position) = (vec![0i8; forms.len()], 0);
    evaluate(ctx, forms, basis)?.for_each(ctx, |values: &[Integer]| {
        support.iter_mut().zip(values).for_each(|(bit, value)| *bit = (!value.is_zero()).into());
        if supports.insert(ctx, &support)?.1 {
            owners.push(position);
        }
        position += 1;
        Ok(())
    })?;
    let mut rays = Matrix::new(basis.width());
    minimal_rows(ctx, Rows::clone(supports.rows()).into())?.for_each(ctx, |support: &[i8]| {
        supports.position(support).map_or(Ok(()), |i| rays.push(ctx, &basis.row(owners[i])))
    })?;
    Ok(rays)
}

/// The points by degree and then lexicographically, padded with zeros to `width`.
pub(super) fn arrange(
    ctx: &Context,
    points: Matrix,
    grading: Option<&[Integer]>,
    width: usize,
) -> Result<Matrix> {
    if grading.is_none() && points.width() == width {
        return points.sorted(ctx);
    }
    let mut forms = vec![grading.unwrap_or_default().to_vec()];
    forms.extend((0..width).map(|j| vector::unit(width, j)));
    forms.iter_mut().for_each(|form| form.resize(points.width(), Integer::ZERO));
    let result = evaluate(ctx, &forms, &points)?.sorted(ctx)?.columns(ctx, 1..width + 1)?;
    ctx.afford_answer(result.len(), width)?;
    Ok(result)
}
