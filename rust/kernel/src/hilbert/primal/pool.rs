//! The candidates for a Hilbert basis, and their reduction.

use crate::arith::{Int, Integer, Matrix, Rows, Vector};
use crate::control::{Context, Result};
use crate::index::DominanceIndex;

/// Rows in one item of parallel work.
const BATCH: usize = 64;

/// Points of a cone. One reduces another when it is below it in every form.
pub(super) struct Pool<'a> {
    forms: &'a [Vector],
    /// The points that no other reduces: the sum of their values, and then the values.
    reduced: Matrix,
    /// The coordinates of the points that came since.
    fresh: Vec<Matrix>,
    fresh_count: usize,
}

impl<'a> Pool<'a> {
    pub fn new(forms: &'a [Vector]) -> Self {
        Pool { forms, reduced: Matrix::new(forms.len() + 1), fresh: Vec::new(), fresh_count: 0 }
    }

    /// Reduces now and then, so that memory follows the size of the answer.
    pub fn extend(&mut self, ctx: &Context, points: Matrix) -> Result<()> {
        self.fresh_count += points.len();
        self.fresh.push(points);
        if self.fresh_count > 3 * self.reduced.len() + (1 << 21) / (self.forms.len() + 1) {
            self.reduce(ctx)?;
        }
        Ok(())
    }

    /// The values of the forms on the points that no other reduces.
    pub fn finish(mut self, ctx: &Context) -> Result<Matrix> {
        self.reduce(ctx)?;
        let mut values = Matrix::new(self.forms.len());
        with_rows!(&self.reduced.0, rows => {
            rows.iter().try_for_each(|row| values.push_answer(ctx, &row[1..]))
        })?;
        Ok(values)
    }

    fn reduce(&mut self, ctx: &Context) -> Result<()> {
        let Some(rank) = self.fresh.first().map(Matrix::width) else { return Ok(()) };
        let mut fresh = Matrix::concat(ctx, rank, self.fresh.drain(..))?;
        if self.forms.len() > 4 * rank {
            fresh = fresh.sorted(ctx)?;
        }
        let degree = (0..rank).map(|j| self.forms.iter().map(|form| &form[j]).sum()).collect();
        let values = evaluate(ctx, &[&[degree], self.forms].concat(), &fresh)?;
        let earlier = std::mem::replace(&mut self.reduced, Matrix::new(0));
        let all = Matrix::concat(ctx, values.width(), [values, earlier])?.sorted(ctx)?;
        self.reduced = with_rows!(&all.0, rows => irreducible(ctx, rows)?.into());
        self.fresh_count = 0;
        ctx.found(self.reduced.len());
        ctx.afford_answer(self.reduced.len(), self.forms.len())
    }
}

/// The values of `forms` on each of `points`, in the same order.
pub(crate) fn evaluate(ctx: &Context, forms: &[Vector], points: &Matrix) -> Result<Matrix> {
    escalate!(ctx, T in [i64] => evaluate_as::<T>(ctx, forms, points))
}

fn evaluate_as<T: Int>(ctx: &Context, forms: &[Vector], points: &Matrix) -> Result<Matrix> {
    let mut rows = Rows::<T>::new(points.width());
    forms.iter().try_for_each(|form| rows.push_cast::<Integer>(ctx, form))?;
    let (mut values, mut row) = (Matrix::new(forms.len()), vec![T::ZERO; forms.len()]);
    points.for_each(ctx, |point: &[T]| {
        ctx.tick(rows.entries().len())?;
        for (value, form) in row.iter_mut().zip(rows.iter()) {
            let mut products = form.iter().zip(point);
            *value = products.try_fold(T::ZERO, |sum, (x, y)| sum.plus(&x.times(y)?))?;
        }
        values.push(ctx, &row)
    })?;
    Ok(values)
}

/// The rows, which are sorted and begin with their degree, that are above no row of at most half
/// their degree. The rows hold the Hilbert basis, so that leaves just the basis.
fn irreducible<T: Int>(ctx: &Context, rows: &Rows<T>) -> Result<Rows<T>> {
    let mut kept = Rows::<T>::new(rows.width());
    let mut reducers = DominanceIndex::<T>::new(ctx, rows.width() - 1);
    let mut degrees: Vec<T> = Vec::new();
    let two = T::from_i64(2)?;
    let half = |row: usize| rows[row][0].floor_quotient(&two);
    let mut start = 0;
    while start < rows.len() {
        // No row of `start..end` can reduce another.
        let end = (start..rows.len()).find(|&i| half(i) >= rows[start][0]).unwrap_or(rows.len());
        let bound = half(end - 1);
        for row in (degrees.len()..kept.len()).map(|i| &kept[i]).take_while(|row| row[0] <= bound) {
            reducers.push(ctx, &row[1..])?;
            degrees.push(row[0].clone());
        }
        let batches = (end - start).div_ceil(BATCH);
        let parts = ctx.parallel(batches, Vec::new, |ctx, survivors, batch| {
            for i in (start + batch * BATCH..end).take(BATCH) {
                let bound = half(i);
                let limit = degrees.partition_point(|degree| *degree <= bound);
                ctx.tick(rows.width() * (2 + limit / 256))?;
                if reducers.find_below(&rows[i][1..], limit, |_| true).is_none() {
                    survivors.push(i);
                }
            }
            Ok(())
        })?;
        let mut survivors = parts.concat();
        survivors.sort();
        survivors.into_iter().try_for_each(|i| kept.push(ctx, &rows[i]))?;
        start = end;
    }
    Ok(kept)
}
