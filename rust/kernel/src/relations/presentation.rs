//! Generating sets of the congruence of relations, and what is read off them.

use super::classes::bridges;
use super::{checked_generators, nonzero_generators};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::control::{Context, Error, Result};
use crate::groebner::{Order, Toric, negative_part, positive_part};
use crate::hilbert::graver_basis;

/// Relations that generate all others minimally, sorted, the lesser side of each first.
pub fn markov_basis(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let toric = Toric::new(ctx, &checked_generators(ctx, generators)?)?;
    let moves = bridges(ctx, &toric, &toric.order)?;
    spelled(ctx, &moves, 2 * generators.len(), lesser_first)
}

/// The reduced Gröbner basis of the toric ideal, as sorted relations whose first side leads.
///
/// Monomials compare by each row of `weights` in turn, and then lexicographically. No column of
/// `weights` may have a negative number as its first non-zero entry.
pub fn groebner_basis(ctx: &Context, generators: &Matrix, weights: &Matrix) -> Result<Matrix> {
    let generators = checked_generators(ctx, generators)?;
    let count = generators.len();
    if weights.width() != count {
        return Err(Error::invalid(format!("<weights> must have {count} columns")));
    }
    let order = Order { weights: weights.to_vectors(ctx)?, cheap: Vec::new() };
    for j in 0..count {
        ctx.tick(order.weights.len())?;
        let first = order.weights.iter().map(|row| &row[j]).find(|weight| !weight.is_zero());
        if first.is_some_and(Integer::is_negative) {
            return Err(Error::invalid(format!("column {} of <weights> starts negative", j + 1)));
        }
    }
    let moves = Toric::new(ctx, &generators)?.groebner_basis(ctx, &order)?;
    spelled(ctx, &moves, 2 * count, leading_first)
}

/// For each Betti element in increasing order, its lexicographically least factorization paired
/// with the least of each other R-class.
pub fn minimal_presentation(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let dimension = generators.width();
    let generators = checked_generators(ctx, generators)?;
    let moves = bridges(ctx, &Toric::new(ctx, &generators)?, &Order::lexicographic())?;
    let mut relations = Matrix::new(2 * generators.len());
    let keyed = spelled(ctx, &moves, dimension + relations.width(), |u| {
        Ok([degree(u, &generators, dimension), lesser_first(u)?].concat())
    })?;
    keyed.for_each(ctx, |row: &[Integer]| relations.push_answer(ctx, &row[dimension..]))?;
    Ok(relations)
}

/// The elements whose factorizations fall into more than one R-class.
pub fn betti_elements(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let dimension = generators.width();
    let generators = nonzero_generators(ctx, generators)?;
    let toric = Toric::new(ctx, &generators)?;
    let moves = bridges(ctx, &toric, &toric.order)?;
    spelled(ctx, &moves, dimension, |u| Ok(degree(u, &generators, dimension)))
}

/// The relations that are no sum of two others, sorted, the lesser side of each first.
pub fn primitive_relations(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let moves = primitive_moves(ctx, &checked_generators(ctx, generators)?, generators.width())?;
    spelled(ctx, &moves, 2 * generators.len(), lesser_first)
}

/// The generators, and the elements that the primitive relations factorize.
pub fn primitive_elements(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let dimension = generators.width();
    let generators = nonzero_generators(ctx, generators)?;
    let (count, mut moves) = (generators.len(), primitive_moves(ctx, &generators, dimension)?);
    (0..count).try_for_each(|i| moves.push(ctx, &vector::unit(count, i)))?;
    spelled(ctx, &moves, dimension, |u| Ok(degree(u, &generators, dimension)))
}

/// The Graver basis, with one sign of each element.
fn primitive_moves(ctx: &Context, generators: &[Vector], dimension: usize) -> Result<Matrix> {
    if generators.is_empty() {
        return Ok(Matrix::new(0));
    }
    let rows = vector::transposed(generators, dimension);
    let basis = graver_basis(ctx, &Matrix::from_vectors(ctx, generators.len(), &rows)?)?;
    let mut half = Matrix::new(basis.width());
    (basis.len() / 2..basis.len()).try_for_each(|i| half.push(ctx, &basis.row(i)))?;
    Ok(half)
}

/// The least `c` such that any two factorizations of an element are joined by steps of distance
/// at most `c`.
pub fn catenary_degree(ctx: &Context, generators: &Matrix) -> Result<Integer> {
    // It is the greatest, over the R-classes of the Betti elements, of the least length in one.
    let generators = nonzero_generators(ctx, generators)?;
    let order = Order::by_length(generators.len());
    let mut greatest = Integer::ZERO;
    bridges(ctx, &Toric::new(ctx, &generators)?, &order)?.for_each(ctx, |u: &[Integer]| {
        greatest = positive_part(u).iter().sum::<Integer>().max(greatest.clone());
        Ok(())
    })?;
    Ok(greatest)
}

/// The element that both sides of a move factorize.
fn degree(u: &[Integer], generators: &[Vector], dimension: usize) -> Vector {
    vector::combination(&positive_part(u), generators, dimension)
}

/// The two sides of a move in one vector, in lexicographic order.
fn lesser_first(u: &[Integer]) -> Result<Vector> {
    let mut sides = [positive_part(u), negative_part(u)?];
    sides.sort();
    Ok(sides.concat())
}

pub(super) fn leading_first(u: &[Integer]) -> Result<Vector> {
    Ok([positive_part(u), negative_part(u)?].concat())
}

/// The rows of `width` entries that `spell` makes of the moves, sorted and distinct.
fn spelled(
    ctx: &Context,
    moves: &Matrix,
    width: usize,
    spell: impl Fn(&[Integer]) -> Result<Vector>,
) -> Result<Matrix> {
    let mut rows = Matrix::new(width);
    moves.for_each(ctx, |u| {
        ctx.tick(u.len() * width)?;
        rows.push_answer(ctx, &spell(u)?)
    })?;
    rows.sorted(ctx)
}
