//! R-classes: the components of a fibre in which factorizations that share a generator are joined.

use crate::arith::{Int, Matrix, Rows, block, vector};
use crate::control::{Contender, Context, Result, Route, race};
use crate::groebner::Toric;
use crate::index::{DivisorIndex, RowSet, Scratch, Simd};
use crate::moves::{
    Order, are_coprime, negate, padded_rows, positive_part, subtract, with_simd,
    write_positive_part,
};
use crate::symmetry::Orbits;
use smallvec::SmallVec;

/// For each fibre with several R-classes, the moves from the least factorization of each class to
/// the least of all: a minimal Markov basis.
///
/// Fibres are mostly tiny, and then walking them is quickest. A Gröbner basis for `order` does
/// not mind their size, but can be much larger than the answer.
pub(super) fn minimal_markov_basis(ctx: &Context, toric: &Toric, order: &Order) -> Result<Matrix> {
    if toric.is_minimal {
        return escalate!(ctx, T in [i16] => oriented::<T>(ctx, &toric.moves, order));
    }
    let budget = 500_000 + 10_000 * toric.moves.len();
    let walk = || escalate!(ctx, T in [i16, i64] => walk_fibres::<T>(ctx, &toric.moves, order));
    let complete = || toric.minimal_generators(ctx, order);
    race(
        ctx,
        &[
            Contender { route: Route::Fibres, budget, run: &walk },
            Contender { route: Route::MinimalBuchberger, budget: budget / 4, run: &complete },
        ],
    )
}

fn oriented<T: Int>(ctx: &Context, moves: &Matrix, order: &Order) -> Result<Matrix> {
    let mut rows = moves.to_rows::<T>(ctx)?;
    for i in 0..rows.len() {
        ctx.tick(rows.width())?;
        if !order.leads(&rows[i]) {
            negate(&mut rows[i])?;
        }
    }
    Ok(rows.into())
}

/// The least factorization of a class is the normal form of its fibre, or the leading term of a
/// move of the reduced Gröbner basis. From those, reversed reductions reach all others.
fn walk_fibres<T: Int>(ctx: &Context, basis: &Matrix, order: &Order) -> Result<Matrix> {
    ctx.phase("walking fibres");
    let (count, moves) = (basis.width(), padded_rows::<T>(ctx, basis)?);
    let width = moves.width();
    let (mut bridges, mut reversed) = (Matrix::new(count), Rows::new(width));
    let (mut tails, mut normal_forms) = (DivisorIndex::new(ctx, width), RowSet::new(width));
    let mut by_fibre = Vec::new();
    ctx.reserve(&mut by_fibre, moves.len())?;
    for u in moves.iter() {
        let mut opposite = vec![T::ZERO; width];
        subtract(&mut opposite, u)?;
        let tail = positive_part(&opposite);
        if vector::is_zero(&tail) {
            // The relation of a zero generator, which would make every fibre infinite.
            bridges.push(ctx, &u[..count])?;
            continue;
        }
        by_fibre.push((normal_forms.insert(ctx, &tail)?.0, reversed.len()));
        tails.stage(ctx, &tail)?;
        reversed.push(ctx, &opposite)?;
    }
    tails.settle(ctx)?;
    by_fibre.sort_unstable();
    let fibres: Vec<_> = by_fibre.chunk_by(|a, b| a.0 == b.0).collect();
    let start = || (Fibre::new(width), Matrix::new(count));
    let parts = ctx.parallel(fibres.len(), start, |ctx, (fibre, found), i| {
        with_simd::<T, _>(
            Simd::new(ctx),
            #[inline(always)]
            || {
                fibre.restart(ctx, &normal_forms.rows()[i])?;
                fibres[i].iter().try_for_each(|&(_, k)| fibre.step(ctx, 0, &reversed[k]))?;
                fibre.explore(ctx, &tails, &reversed)?;
                fibre.join_classes(ctx, order, found)
            },
        )
    })?;
    Matrix::concat(ctx, count, parts.into_iter().map(|(_, found)| found).chain([bridges]))
}

/// The same from a Markov basis in orbits, which has one sign of each move in `count` variables. The
/// first move of an orbit shows what the fibres of all the others are like.
pub(super) fn minimal_part_of_orbits(
    ctx: &Context,
    orbits: &Orbits,
    count: usize,
    order: &Order,
) -> Result<Matrix> {
    ctx.phase("walking fibres");
    let (moves, width) = (orbits.rows(), orbits.rows().width());
    let (mut bridges, mut larger) = (Matrix::new(count), Vec::new());
    let (mut u, mut sides) = (vec![0; width], [vec![0; width], vec![0; width]]);
    for orbit in &orbits.ranges {
        // If only the move itself applies to its sides, they are all of its fibre. For one move of each
        // orbit, a look at all others costs less than an index.
        ctx.tick(moves.len() * (4 + width / 16))?;
        let [plus, minus] = &mut sides;
        write_positive_part(plus, &moves[orbit.start]);
        block::combine(minus, plus, &moves[orbit.start], |x, y| x - y);
        let applies = |v: &&[i8]| {
            let is_reversed = |side: &[i8]| block::all(v, side, |x, y| x.wrapping_neg() <= *y);
            sides.iter().any(|side| vector::is_below(v, side) || is_reversed(side))
        };
        if moves.iter().filter(applies).nth(1).is_some() {
            larger.push(orbit.clone());
            continue;
        }
        for i in orbit.clone() {
            ctx.tick(width)?;
            u.copy_from_slice(&moves[i]);
            if !order.leads(&u) {
                negate(&mut u)?;
            }
            bridges.push(ctx, &u[..count])?;
        }
    }
    if larger.is_empty() {
        return Ok(bridges);
    }
    let mut steps = moves.cast::<i8>(ctx)?;
    for v in moves.iter() {
        u.copy_from_slice(v);
        negate(&mut u)?;
        steps.push(ctx, &u)?;
    }
    let mut fibre = Fibre::new(width);
    let (mut leads, mut walked) = (DivisorIndex::new(ctx, width), RowSet::new(width));
    for u in steps.iter() {
        leads.stage(ctx, &positive_part(u))?;
    }
    leads.settle(ctx)?;
    for orbit in larger {
        for i in orbit {
            if walked.position(&leads.rows()[i]).is_some() {
                continue;
            }
            fibre.restart(ctx, &leads.rows()[i])?;
            fibre.step(ctx, 0, &moves[i])?;
            Simd::new(ctx).run(
                #[inline(always)]
                || fibre.explore(ctx, &leads, &steps),
            )?;
            if fibre.classes.len() == 1 {
                break;
            }
            fibre.points.rows().iter().try_for_each(|x| walked.insert(ctx, x).map(drop))?;
            fibre.join_classes(ctx, order, &mut bridges)?;
        }
    }
    Ok(bridges)
}

/// The factorizations of one element that have been reached.
struct Fibre<T> {
    points: RowSet<T>,
    /// For each class among them, a monomial in the generators that it uses. No two share one.
    classes: Rows<T>,
    point: Vec<T>,
    merged: Vec<T>,
    scratch: Scratch<T>,
    steps: Vec<usize>,
}

impl<T: Int> Fibre<T> {
    fn new(width: usize) -> Self {
        Fibre {
            points: RowSet::new(width),
            classes: Rows::new(width),
            point: vec![T::ZERO; width],
            merged: vec![T::ZERO; width],
            scratch: Scratch::new(width),
            steps: Vec::new(),
        }
    }

    fn restart(&mut self, ctx: &Context, normal_form: &[T]) -> Result<()> {
        self.points.clear();
        self.points.insert(ctx, normal_form)?;
        self.classes.truncate(0);
        self.classes.push(ctx, normal_form)
    }

    /// Adds what the move `u` makes of a factorization.
    #[inline(always)]
    fn step(&mut self, ctx: &Context, from: usize, u: &[T]) -> Result<()> {
        self.point.clone_from_slice(&self.points.rows()[from]);
        subtract(&mut self.point, u)?;
        if !self.points.insert(ctx, &self.point)?.1 {
            return Ok(());
        }
        ctx.tick(self.classes.len() * u.len())?;
        let mut kept = 0;
        for class in 0..self.classes.len() {
            self.merged.clone_from_slice(&self.classes[class]);
            if are_coprime(&self.point, &self.merged) {
                self.classes[kept].clone_from_slice(&self.merged);
                kept += 1;
            } else {
                block::update(&mut self.point, &self.merged, &self.merged, |x, y, _| {
                    x.max(y).clone()
                });
            }
        }
        self.classes.truncate(kept);
        self.classes.push(ctx, &self.point)
    }

    /// Goes on until one class is left, or the fibre is complete. `leads` has the positive parts of `moves`.
    #[inline(always)]
    fn explore(&mut self, ctx: &Context, leads: &DivisorIndex<T>, moves: &Rows<T>) -> Result<()> {
        let mut next = 0;
        while next < self.points.len() && self.classes.len() > 1 {
            ctx.tick(16)?;
            let note = |step| {
                self.steps.push(step);
                false
            };
            leads.find(&mut self.scratch, &self.points.rows()[next], usize::MAX, note);
            while let Some(step) = self.steps.pop() {
                self.step(ctx, next, &moves[step])?;
            }
            next += 1;
        }
        Ok(())
    }

    #[inline(always)]
    fn join_classes(&mut self, ctx: &Context, order: &Order, bridges: &mut Matrix) -> Result<()> {
        if self.classes.len() == 1 {
            return Ok(());
        }
        let u = &mut self.point;
        let mut lesser = |x: &[T], y: &[T]| -> Result<bool> {
            ctx.tick(8 * x.len())?;
            u.clone_from_slice(y);
            subtract(u, x)?;
            Ok(order.leads(u))
        };
        let mut least: SmallVec<[&[T]; 4]> = SmallVec::new();
        for class in self.classes.iter() {
            ctx.tick(self.points.len() * class.len())?;
            let first = least.len();
            for x in self.points.rows().iter().filter(|x| !are_coprime(x, class)) {
                if least.len() == first {
                    least.push(x);
                } else if lesser(x, least[first])? {
                    least[first] = x;
                }
            }
            if first > 0 && lesser(least[first], least[0])? {
                least.swap(0, first);
            }
        }
        for x in &least[1..] {
            u.clone_from_slice(x);
            subtract(u, least[0])?;
            bridges.push(ctx, &u[..bridges.width()])?;
        }
        Ok(())
    }
}
