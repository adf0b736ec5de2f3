//! The candidates for a Hilbert basis.

use super::evaluation::evaluate;
use super::reduction::{Order, points_at};
use super::screen::{self, Screen};
use crate::arith::{Matrix, Vector, overflowed, vector};
use crate::control::{Context, Result, Width};
use std::sync::Arc;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// So many entries of candidates may wait, beyond three times those that are reduced.
const WAITING_ENTRIES: usize = 1 << 23;
/// The first screen is made once so many points are listed, and another whenever that number has grown
/// by this factor.
const FIRST_SCREEN: usize = 1 << 13;
const SCREEN_GROWTH: usize = 4;

/// Points of a cone, each after its degree.
pub(super) struct Pool<'a> {
    /// It is positive on the cone.
    pub degree: Vector,
    order: Order<'a>,
    /// The points that no other reduces.
    reduced: Matrix,
    /// The points added since the last reduction.
    fresh: Vec<Matrix>,
    fresh_count: usize,
    /// The points of parallelepipeds that have been looked at.
    pub listed: usize,
    /// The latest screen, and the number of listed points at which the next is due.
    screen: Option<Arc<Screen>>,
    due: usize,
}

impl<'a> Pool<'a> {
    pub fn new(degree: Vector, order: Order<'a>) -> Self {
        let reduced = Matrix::new(degree.len() + 1);
        let (fresh, fresh_count, listed, screen) = Default::default();
        Pool { degree, order, reduced, fresh, fresh_count, listed, screen, due: 0 }
    }

    /// The forms of the cone, if they are few enough for a screen.
    pub fn screened_forms(&self, ctx: &Context) -> Result<&'a [Vector]> {
        let forms = self.order.forms;
        if forms.len() <= screen::MOST_FORMS { forms.vectors(ctx) } else { Ok(&[]) }
    }

    /// A screen of the lowest candidates, if one is worth making by now.
    pub fn screen(&mut self, ctx: &Context) -> Result<Option<Arc<Screen>>> {
        let first = if ctx.tuning().eager_threads { 1 } else { FIRST_SCREEN };
        let forms = self.screened_forms(ctx)?;
        let applies = !forms.is_empty() && ctx.tuning().width <= Width::I32;
        if applies && self.listed >= self.due.max(first) {
            self.due = SCREEN_GROWTH * self.listed;
            let all = self.take_distinct(ctx)?;
            let source = if self.reduced.is_empty() { &all } else { &self.reduced };
            let lowest = points_at(ctx, source, &lowest_places(ctx, source, screen::CAPACITY)?)?;
            let values = evaluate(ctx, forms, &lowest)?.to_rows(ctx);
            if !overflowed(&values) {
                self.screen = Some(Arc::new(Screen::new(ctx, &values?)?));
            }
            self.fresh_count = all.len();
            self.fresh.push(all);
        }
        Ok(self.screen.clone())
    }

    pub fn add_points(&mut self, ctx: &Context, points: &Matrix) -> Result<()> {
        let rank = self.degree.len();
        let forms: Vec<Vector> = [self.degree.clone()]
            .into_iter()
            .chain((0..rank).map(|j| vector::unit(rank, j)))
            .collect();
        self.add_graded(ctx, vec![evaluate(ctx, &forms, points)?])
    }

    /// Adds points that come after their degrees. Reducing now and then makes memory follow the size
    /// of the answer.
    pub fn add_graded(&mut self, ctx: &Context, parts: Vec<Matrix>) -> Result<()> {
        self.fresh_count += parts.iter().map(Matrix::len).sum::<usize>();
        self.fresh.extend(parts.into_iter().filter(|part| !part.is_empty()));
        let allowance = 3 * self.reduced.len() + WAITING_ENTRIES / self.reduced.width();
        if self.fresh_count <= allowance {
            return Ok(());
        }
        // Many of them may be repeated.
        let distinct = self.take_distinct(ctx)?;
        self.fresh_count = distinct.len();
        self.fresh.push(distinct);
        if self.fresh_count > allowance / 2 { self.reduce(ctx) } else { Ok(()) }
    }

    fn take_distinct(&mut self, ctx: &Context) -> Result<Matrix> {
        Matrix::concat(ctx, self.reduced.width(), self.fresh.drain(..))?.sorted(ctx)
    }

    /// The points that no other reduces, without their degrees.
    pub fn finish(mut self, ctx: &Context) -> Result<Matrix> {
        if self.fresh_count > 0 {
            self.reduce(ctx)?;
        }
        self.reduced.columns(ctx, 1..self.degree.len() + 1)
    }

    fn reduce(&mut self, ctx: &Context) -> Result<()> {
        let width = self.reduced.width();
        self.fresh.push(std::mem::replace(&mut self.reduced, Matrix::new(width)));
        let all = self.take_distinct(ctx)?;
        ctx.phase("reducing");
        (self.reduced, self.fresh_count) = (self.order.irreducible(ctx, &all)?, 0);
        ctx.found(self.reduced.len());
        ctx.afford_answer(self.reduced.len(), width - 1)
    }
}

/// The places of so many of the lowest of the sorted candidates. Those of one degree come in a random
/// order, so that any few of them are from all over the cone.
pub(super) fn lowest_places(
    ctx: &Context,
    candidates: &Matrix,
    count: usize,
) -> Result<Vec<usize>> {
    let (mut places, mut rng) = (Vec::new(), fastrand::Rng::with_seed(0));
    with_rows!(&candidates.0, rows => while places.len() < count.min(rows.len()) {
        let start = places.len();
        places.extend((start..rows.len()).take_while(|&i| rows[i][0] == rows[start][0]));
        ctx.tick(4 * (places.len() - start))?;
        rng.shuffle(&mut places[start..]);
    });
    places.truncate(count);
    Ok(places)
}
