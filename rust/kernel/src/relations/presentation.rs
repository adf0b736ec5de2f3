//! Generating sets of the congruence of relations, and what is read off them.

use super::homogenization::{homogenization, with_lengths};
use super::markov::minimal_moves;
use crate::arith::{Int, Integer, Matrix, Rows, Vector, block, vector};
use crate::control::{Context, Error, Result};
use crate::generators::{in_positive_orthant, nonzero_generators};
use crate::groebner::Toric;
use crate::hilbert::graver_basis;
use crate::moves::{Order, check_unsaturated, negative_part, positive_part, write_positive_part};

/// Relations that generate all others minimally, sorted, the lesser side of each first.
pub fn markov_basis(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let moves = minimal_moves(ctx, &in_positive_orthant(ctx, generators)?, None)?;
    relations_of(ctx, &moves)
}

/// The reduced Gröbner basis of the toric ideal, as sorted relations whose first side leads.
///
/// Monomials compare by each row of `weights` in turn, and then lexicographically. No column of
/// `weights` may have a negative number as its first non-zero entry.
pub fn groebner_basis(ctx: &Context, generators: &Matrix, weights: &Matrix) -> Result<Matrix> {
    let generators = in_positive_orthant(ctx, generators)?;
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
    sorted_rows(ctx, &moves, 2 * count, leading_first)
}

/// For each Betti element in increasing order, its lexicographically least factorization paired
/// with the least of each other R-class.
pub fn minimal_presentation(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let dimension = generators.width();
    let order = Order::lexicographic();
    let moves = minimal_moves(ctx, &in_positive_orthant(ctx, generators)?, Some(&order))?;
    let generators = generators.to_vectors(ctx)?;
    let mut relations = Matrix::new(2 * generators.len());
    let keyed = sorted_rows(ctx, &moves, dimension + relations.width(), |u| {
        Ok([degree(u, &generators, dimension), lesser_first(u)?].concat())
    })?;
    keyed.for_each(ctx, |row: &[Integer]| relations.push_answer(ctx, &row[dimension..]))?;
    Ok(relations)
}

/// The elements whose factorizations fall into more than one R-class.
pub fn betti_elements(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let dimension = generators.width();
    let generators = nonzero_generators(ctx, generators)?;
    let moves = minimal_moves(ctx, &generators, None)?;
    sorted_rows(ctx, &moves, dimension, |u| Ok(degree(u, &generators, dimension)))
}

/// The relations that are no sum of two others, sorted, the lesser side of each first.
pub fn primitive_relations(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let moves = primitive_moves(ctx, &in_positive_orthant(ctx, generators)?)?;
    relations_of(ctx, &moves)
}

/// The generators, and the elements that the primitive relations factorize.
pub fn primitive_elements(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let nonzero = nonzero_generators(ctx, generators)?;
    primitive_degrees(ctx, &nonzero, generators.width())
}

/// The same for the relations whose sides have equal length.
pub fn equal_primitive_elements(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let graded = with_lengths(&nonzero_generators(ctx, generators)?);
    primitive_degrees(ctx, &graded, generators.width())
}

/// The same for the relations whose first side is no longer than the second.
pub fn monotone_primitive_elements(ctx: &Context, generators: &Matrix) -> Result<Matrix> {
    let dimension = generators.width();
    let all = homogenization(&nonzero_generators(ctx, generators)?, dimension);
    primitive_degrees(ctx, &all, dimension)
}

/// The first `dimension` entries of the primitive elements, without the zero vector.
fn primitive_degrees(ctx: &Context, generators: &[Vector], dimension: usize) -> Result<Matrix> {
    let (count, mut moves) = (generators.len(), primitive_moves(ctx, generators)?);
    for i in (0..count).filter(|&i| !vector::is_zero(&generators[i][..dimension])) {
        moves.push(ctx, &vector::unit(count, i))?;
    }
    sorted_rows(ctx, &moves, dimension, |u| Ok(degree(u, generators, dimension)))
}

/// The Graver basis, with one sign of each element.
fn primitive_moves(ctx: &Context, generators: &[Vector]) -> Result<Matrix> {
    if generators.is_empty() {
        return Ok(Matrix::new(0));
    }
    let rows = vector::transposed(generators, generators[0].len());
    let basis = graver_basis(ctx, &Matrix::from_vectors(ctx, generators.len(), &rows)?)?;
    let mut half = Matrix::new(basis.width());
    (basis.len() / 2..basis.len()).try_for_each(|i| half.push(ctx, &basis.row(i)))?;
    Ok(half)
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

/// The moves as relations, sorted, the lesser side of each first.
fn relations_of(ctx: &Context, moves: &Matrix) -> Result<Matrix> {
    fn split<T: Int>(ctx: &Context, moves: Rows<T>) -> Result<Matrix> {
        let (count, width) = (moves.len(), 2 * moves.width());
        ctx.afford_answer(count, width)?;
        let relations = moves.map(ctx, width, |u, row| {
            let (mut plus, mut minus) = row.split_at_mut(u.len());
            if u.iter().find(|x| **x != T::ZERO).is_some_and(|x| *x > T::ZERO) {
                std::mem::swap(&mut plus, &mut minus);
            }
            check_unsaturated(u)?;
            write_positive_part(plus, u);
            block::combine(minus, plus, u, T::saturating_minus);
            Ok(true)
        })?;
        Ok(relations.sorted(ctx)?.into())
    }
    escalate!(ctx, T in [i8, i32] => moves.to_rows::<T>(ctx).and_then(|rows| split(ctx, rows)))
}

/// The rows of `width` entries that `row_of` makes of the moves, sorted and distinct.
fn sorted_rows(
    ctx: &Context,
    moves: &Matrix,
    width: usize,
    row_of: impl Fn(&[Integer]) -> Result<Vector>,
) -> Result<Matrix> {
    let mut rows = Matrix::new(width);
    moves.for_each(ctx, |u| {
        ctx.tick(u.len() * width)?;
        rows.push_answer(ctx, &row_of(u)?)
    })?;
    rows.sorted(ctx)
}
