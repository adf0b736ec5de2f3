//! The minimal generators of a submonoid of ℕᵈ.

use super::pointed::Pointed;
use super::table::{Shape, Table};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::control::{Context, Result};
use std::sync::atomic::Ordering::Relaxed;

/// Sifts distinct, sorted generators: whatever divides one of them comes before it. Each is
/// searched for on its own, until that has cost as much as one table of them all.
pub(super) fn minimal_generators(ctx: &Context, candidates: Matrix) -> Result<Matrix> {
    let (width, candidates) = (candidates.width(), candidates.to_vectors(ctx)?);
    let most = |j: usize| candidates.iter().map(|row| row[j].saturating_usize()).max();
    let sides = (0..width).map(|j| most(j).unwrap_or(0).saturating_add(1)).collect();
    let mut shape =
        Shape::new(ctx, sides).filter(|_| ctx.tuning().route.is_none_or(|it| it == "table"));
    // A generator changes only the part of the table above it.
    let price = shape.as_ref().map_or(0, |shape| shape.work(candidates.len()) / 4);
    let mut work = candidates.len().saturating_mul(candidates.len() * 4 + 256);
    let mut table = None;
    let mut minimal: Vec<Vector> = Vec::new();
    for candidate in candidates.into_iter().filter(|row| !vector::is_zero(row)) {
        if let Some(shape) = shape.take_if(|_| work >= price) {
            table = Some(Table::new(ctx, shape, &minimal)?);
        }
        let is_sum = match &table {
            Some(table) => table.contains(&candidate) == Some(true),
            None => is_sum(ctx, &minimal, &candidate, &mut work)?,
        };
        ctx.tick(width)?;
        if !is_sum {
            table.as_mut().map_or(Ok(()), |table| table.adjoin(ctx, &candidate))?;
            minimal.push(candidate);
            ctx.found(minimal.len());
        }
    }
    Matrix::from_vectors(ctx, width, &minimal)
}

fn is_sum(
    ctx: &Context,
    generators: &[Vector],
    element: &[Integer],
    work: &mut usize,
) -> Result<bool> {
    ctx.tick(generators.len() * element.len())?;
    let is_below = |generator: &&Vector| generator.iter().zip(element).all(|(x, y)| x <= y);
    let below: Vec<&Vector> = generators.iter().filter(is_below).collect();
    // Every term of a sum leaves room for another.
    let degrees: Vector = below.iter().map(|generator| generator.iter().sum()).collect();
    let Some(least) = degrees.iter().min() else { return Ok(false) };
    let room = element.iter().sum::<Integer>() - least;
    let terms = below.iter().zip(&degrees).filter(|(_, degree)| **degree <= room);
    let terms: Vec<Vector> = terms.map(|(&generator, _)| generator.clone()).collect();
    *work = work.saturating_add(8 * below.len() + 64 * terms.len());
    if terms.is_empty() {
        return Ok(false);
    }
    let monoid = Pointed::new(ctx, terms, vec![Integer::ONE; element.len()])?;
    let verdict = monoid.contains(ctx, element)?;
    *work = work.saturating_add(monoid.work.load(Relaxed));
    Ok(verdict)
}
