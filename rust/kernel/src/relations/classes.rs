//! R-classes: the components of a fibre in which factorizations that share a generator are joined.

use crate::arith::{Int, Matrix, Rows, vector};
use crate::control::{Context, Result, Route, race};
use crate::groebner::{Basis, Order, Toric, negate, negative_part, subtract};
use crate::index::RowSet;
use std::time::Duration;

/// For each fibre with several R-classes, the moves from the least factorization of each class to
/// the least of all: a minimal Markov basis.
///
/// Fibres are mostly tiny, and then walking them is quickest. A Gröbner basis for `order` does
/// not mind their size, but can be much larger than the answer.
pub(super) fn bridges(ctx: &Context, toric: &Toric, order: &Order) -> Result<Matrix> {
    let budget = Duration::from_micros(500 + 10 * toric.moves.len() as u64);
    let walk = || escalate!(ctx, T in [i16, i64] => walk_fibres::<T>(ctx, &toric.moves, order));
    let complete = || toric.minimal_generators(ctx, order);
    race(
        ctx,
        &[
            Route { name: "fibres", budget, run: &walk },
            Route { name: "buchberger", budget, run: &complete },
        ],
    )
}

/// A fibre with several classes holds a move of every Gröbner basis. In the reduced one, the
/// trailing term is its normal form, from which reversed reductions reach every factorization.
fn walk_fibres<T: Int>(ctx: &Context, moves: &Matrix, order: &Order) -> Result<Matrix> {
    ctx.phase("walking fibres");
    let width = moves.width();
    let (mut bridges, mut reversed) = (Matrix::new(width), Matrix::new(width));
    let mut normal_forms = RowSet::new(width);
    moves.for_each(ctx, |u: &[T]| {
        let tail = negative_part(u)?;
        if vector::is_zero(&tail) {
            // The relation of a zero generator, which would make every fibre infinite.
            return bridges.push(ctx, u);
        }
        normal_forms.insert(ctx, &tail)?;
        let mut u = u.to_vec();
        negate(&mut u)?;
        reversed.push(ctx, &u)
    })?;
    let reversed = Basis::<T>::new(ctx, &reversed)?;
    let walk = |ctx: &Context, found: &mut Matrix, i: usize| {
        let fibre = fibre(ctx, &reversed, &normal_forms.rows()[i])?;
        join_classes(ctx, &fibre, order, found)
    };
    let parts = ctx.parallel(normal_forms.len(), || Matrix::new(width), walk)?;
    Matrix::concat(ctx, width, [bridges].into_iter().chain(parts))
}

fn fibre<T: Int>(ctx: &Context, reversed: &Basis<T>, normal_form: &[T]) -> Result<Rows<T>> {
    let mut fibre = RowSet::new(normal_form.len());
    fibre.insert(ctx, normal_form)?;
    let (mut steps, mut neighbour) = (Vec::new(), normal_form.to_vec());
    let mut next = 0;
    while next < fibre.len() {
        ctx.tick(neighbour.len() * (2 + reversed.moves().len() / 256))?;
        reversed.leads().find_below(&fibre.rows()[next], usize::MAX, |step| {
            steps.push(step);
            false
        });
        for step in steps.drain(..) {
            neighbour.clone_from_slice(&fibre.rows()[next]);
            subtract(&mut neighbour, &reversed.moves()[step])?;
            fibre.insert(ctx, &neighbour)?;
        }
        next += 1;
    }
    Ok(fibre.into_rows())
}

fn join_classes<T: Int>(
    ctx: &Context,
    fibre: &Rows<T>,
    order: &Order,
    bridges: &mut Matrix,
) -> Result<()> {
    // Each generator occurs in one class at most, so the classes are told by labels on generators.
    let mut labels: Vec<usize> = (0..fibre.width()).collect();
    let first_used = |x: &[T]| x.iter().position(|entry| *entry != T::ZERO).unwrap_or_default();
    for x in fibre.iter() {
        ctx.tick(4 * x.len())?;
        let label = labels[first_used(x)];
        for j in (0..x.len()).filter(|&j| x[j] != T::ZERO) {
            let merged = labels[j];
            if merged != label {
                labels
                    .iter_mut()
                    .filter(|other| **other == merged)
                    .for_each(|other| *other = label);
            }
        }
    }
    let difference = |x: &[T], y: &[T]| -> Result<Vec<T>> {
        ctx.tick(8 * x.len())?;
        let mut u = x.to_vec();
        subtract(&mut u, y)?;
        Ok(u)
    };
    let class = |x: &[T]| labels[first_used(x)];
    if fibre.iter().all(|x| class(x) == class(&fibre[0])) {
        return Ok(());
    }
    let mut least: Vec<Option<&[T]>> = vec![None; fibre.width()];
    let mut least_of_all = &fibre[0];
    for x in fibre.iter() {
        let least = least[class(x)].get_or_insert(x);
        if *least != x && order.leads(&difference(least, x)?) {
            *least = x;
        }
        if *least == x && order.leads(&difference(least_of_all, x)?) {
            least_of_all = x;
        }
    }
    let mut others = least.into_iter().flatten().filter(|x| *x != least_of_all);
    others.try_for_each(|x| bridges.push(ctx, &difference(x, least_of_all)?))
}
