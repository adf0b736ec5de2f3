//! Drops the candidates that are another plus a point of the cone.
//!
//! They are taken in order of degree, and compared with the irreducible ones of at most half their
//! degree. With few forms, or large values, a dominance index holds all values. Otherwise see `many_forms`.

use super::evaluation::{evaluate, largest_sizes};
use super::known::Known;
use super::many_forms::{IndexedForms, ManyForms};
use crate::arith::{Int, Integer, Matrix, Rows, Vector, vector};
use crate::cone::Forms;
use crate::control::{Context, Result};
use crate::index::DominanceIndex;
use crate::moves::{padded_rows, padded_width};
use std::cell::OnceCell;
use std::ops::Range;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// The most candidates in one item of parallel work, and reducers in the first index.
const BATCH: usize = 512;
/// Up to this many forms, a search reads a slice of each.
const FEW_FORMS: usize = 24;
/// With more forms than these, each candidate is first tested for being a sum. One term is tried for so many
/// forms, up to a limit.
const FORMS_FOR_SUMS: usize = 128;
const FORMS_PER_TERM: usize = 6;
const MOST_TERMS: usize = 256;

/// The forms that cut out a cone.
pub(super) struct Order<'a> {
    pub forms: &'a Forms,
    /// The sum of the forms, which bounds each of them on the cone.
    total: Vector,
    /// Points that span the cone, and the forms as `many_forms` takes them.
    generators: Vec<Vector>,
    prepared: OnceCell<IndexedForms>,
}

impl<'a> Order<'a> {
    pub fn new(
        ctx: &Context,
        rank: usize,
        forms: &'a Forms,
        generators: &[Vector],
    ) -> Result<Self> {
        let total = escalate!(ctx, T in [i64] => {
            let mut total = vec![T::ZERO; rank];
            let add = |form: &[T]| {
                for (sum, entry) in total.iter_mut().zip(form) {
                    *sum = sum.plus(entry)?;
                }
                Ok(())
            };
            forms.matrix.for_each(ctx, add).map(|()| total.iter().map(T::to_integer).collect())
        })?;
        Ok(Order { forms, total, generators: generators.to_vec(), prepared: OnceCell::new() })
    }

    /// A form that is positive on the cone, and within a sixteenth of a multiple of the total. Its values
    /// are far smaller, and a candidate is stored at the width of its degree.
    pub fn degree(&self, ctx: &Context) -> Result<Vector> {
        let totals: Vector =
            self.generators.iter().map(|point| vector::dot(&self.total, point)).collect();
        let most = self.total.iter().map(Integer::bits).max().unwrap_or(0);
        for shift in (most.saturating_sub(12).max(1)..most).rev() {
            ctx.tick(4 * self.generators.len() * self.total.len())?;
            let unit = Integer::power_of_two(shift);
            let degree: Vector = self.total.iter().map(|entry| entry.div_round(&unit)).collect();
            let is_close = |(point, total): (&Vector, &Integer)| {
                (vector::dot(&degree, point) * &unit - total).abs() * Integer::from(16) <= *total
            };
            if self.generators.iter().zip(&totals).all(is_close) {
                return Ok(degree);
            }
        }
        Ok(self.total.clone())
    }

    /// The candidates, which are sorted and begin with their degree, that no other reduces. If they
    /// hold the Hilbert basis, that leaves just the basis.
    pub fn irreducible(&self, ctx: &Context, candidates: &Matrix) -> Result<Matrix> {
        let few = if ctx.tuning().eager_threads { self.total.len() } else { FEW_FORMS };
        let places = if self.forms.len() > few && self.is_narrow(ctx, candidates)? {
            if self.prepared.get().is_none() {
                let forms =
                    IndexedForms::new(ctx, &self.forms.matrix, &self.generators, candidates.len())?;
                self.prepared.get_or_init(|| forms);
            }
            let forms = self.prepared.get().expect("they have just been set");
            let tries_sums = self.forms.len() > FORMS_FOR_SUMS || ctx.tuning().eager_threads;
            let known = Known::new(ctx, candidates, tries_sums)?;
            let places =
                known.without_sums(ctx, MOST_TERMS.min(self.forms.len() / FORMS_PER_TERM + 2))?;
            sweep(ctx, candidates, &places, &mut ManyForms::new(ctx, forms, candidates, &known)?)?
        } else {
            ctx.afford(candidates.len() * size_of::<usize>())?;
            let (places, forms) = (Vec::from_iter(0..candidates.len()), self.forms.vectors(ctx)?);
            escalate!(ctx, T in [i32, i64] => {
                let index = DominanceIndex::<T>::new(ctx, padded_width::<T>(self.forms.len()));
                sweep(ctx, candidates, &places, &mut AllValues { forms, candidates, index })
            })?
        };
        Ok(with_rows!(&candidates.0, rows => {
            let mut kept = Rows::new(rows.width());
            places.into_iter().try_for_each(|i| kept.push(ctx, &rows[i]))?;
            kept.into()
        }))
    }

    /// Whether all values fit 31 bits, and sums of a few candidates 63.
    fn is_narrow(&self, ctx: &Context, candidates: &Matrix) -> Result<bool> {
        let largest = with_rows!(&candidates.0, rows => largest_sizes(ctx, rows))?;
        if ctx.tuning().width > i32::WIDTH || largest.iter().any(|most| most.bits() > 56) {
            return Ok(false);
        }
        let sizes = self.total.iter().zip(&largest[1..]).map(|(x, most)| x.abs() * most);
        let mut is_narrow = true;
        if sizes.sum::<Integer>().bits() > 31 {
            candidates.for_each(ctx, |row: &[Integer]| {
                is_narrow &= vector::dot(&self.total, &row[1..]).bits() <= 31;
                Ok(())
            })?;
        }
        Ok(is_narrow)
    }
}

/// The candidates at these places, without their degrees.
pub(super) fn points_at(ctx: &Context, candidates: &Matrix, places: &[usize]) -> Result<Matrix> {
    Ok(with_rows!(&candidates.0, rows => {
        let mut points = Rows::new(rows.width() - 1);
        ctx.tick(places.len() * rows.width())?;
        places.iter().try_for_each(|&i| points.push(ctx, &rows[i][1..]))?;
        points.into()
    }))
}

/// A way to compare candidates with reducers. Both are given by their places among the candidates.
pub(super) trait Test: Sync {
    fn add_reducers(&mut self, ctx: &Context, places: &[usize]) -> Result<()>;

    /// Lists those of the candidates that are above none of these reducers. It may use earlier ones too.
    fn sift(
        &self,
        ctx: &Context,
        places: &[usize],
        reducers: Range<usize>,
        kept: &mut Vec<usize>,
    ) -> Result<()>;
}

/// Those of the increasing `places` whose candidates are irreducible.
fn sweep(
    ctx: &Context,
    candidates: &Matrix,
    places: &[usize],
    test: &mut impl Test,
) -> Result<Vec<usize>> {
    let (degree, two) = (|i: usize| candidates.entry(i, 0), Integer::from(2));
    let (mut kept, mut start, mut indexed, mut is_mostly_kept) = (Vec::new(), 0, 0, true);
    while let Some(&first) = places.get(start) {
        // No candidate of a group can reduce another. Its size is bounded so that the next learns from it.
        let double = degree(first) * &two;
        let group = &places[start..places.len().min(start + start.max(8 * BATCH))];
        ctx.afford(size_of_val(group))?;
        let mut open = group[..group.partition_point(|&i| degree(i) < double)].to_vec();
        let (size, mut survivors, mut tried) = (open.len(), Vec::new(), 0);
        let limit = |place: usize| {
            let own = degree(place);
            kept.partition_point(|&i| degree(i) * &two <= own)
        };
        // Most candidates of high degree fall to the first reducers, so the others are indexed only when
        // some candidate has outlasted those.
        loop {
            survivors.extend(open.drain(..open.partition_point(|&i| limit(i) <= tried)));
            let Some(&last) = open.last() else { break };
            if indexed < limit(last) && (indexed == tried || is_mostly_kept) {
                let most = if is_mostly_kept { usize::MAX } else { BATCH.max(2 * indexed) };
                let end = limit(last).min(most);
                test.add_reducers(ctx, &kept[indexed..end])?;
                indexed = end;
            }
            let batches = open.chunks(open.len().div_ceil(8).clamp(BATCH / 8, BATCH));
            let parts = ctx.map_parts(batches, |ctx, places| {
                let mut left = Vec::new();
                let end = limit(places[places.len() - 1]).min(indexed);
                test.sift(ctx, places, tried..end, &mut left).map(|()| left)
            })?;
            (open, tried) = (parts.concat(), indexed);
        }
        ctx.reserve(&mut kept, survivors.len())?;
        (start, is_mostly_kept) = (start + size, 4 * survivors.len() > size);
        kept.extend(survivors);
    }
    Ok(kept)
}

/// The test for values of any size.
struct AllValues<'a, T> {
    forms: &'a [Vector],
    candidates: &'a Matrix,
    index: DominanceIndex<T>,
}

impl<T: Int> AllValues<'_, T> {
    fn values(&self, ctx: &Context, places: &[usize]) -> Result<Rows<T>> {
        padded_rows(ctx, &evaluate(ctx, self.forms, &points_at(ctx, self.candidates, places)?)?)
    }
}

impl<T: Int> Test for AllValues<'_, T> {
    fn add_reducers(&mut self, ctx: &Context, places: &[usize]) -> Result<()> {
        let values = self.values(ctx, places)?;
        values.iter().try_for_each(|row| self.index.stage(ctx, row))?;
        self.index.settle(ctx)
    }

    fn sift(
        &self,
        ctx: &Context,
        places: &[usize],
        Range { end: limit, .. }: Range<usize>,
        kept: &mut Vec<usize>,
    ) -> Result<()> {
        for (row, &place) in self.values(ctx, places)?.iter().zip(places) {
            ctx.tick(row.len() + self.forms.len() * (1 + limit / 1024))?;
            kept.extend(self.index.find_below(row, limit, |_| true).is_none().then_some(place));
        }
        Ok(())
    }
}
