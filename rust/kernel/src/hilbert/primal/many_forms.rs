//! Comparing candidates in a cone with many facets, on which all values fit 32 bits.
//!
//! Only some forms are indexed, and their values only roughly. A point that passes the index is a reducer
//! if the difference lies in the cone. With thousands of forms, writing that difference as a sum of
//! candidates is a far cheaper proof than their values, which are used only if it fails.

use super::evaluation::{Block, LANES, WrappingMap};
use super::known::Known;
use super::reducers::{LINE, Line, ReducerSearch, Reducers};
use super::reduction::Test;
use crate::arith::{Int, Matrix, Vector, sort_by_words};
use crate::cone::Incidence;
use crate::control::{Context, Result};
use crate::index::{Chunk, Simd};
use smallvec::SmallVec;
use std::ops::Range;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// Up to so many forms, all are indexed and no sum is tried. The greater limit holds for so many candidates
/// that the index repays its making, and so few that it stays small.
const ALL_INDEXED: [usize; 2] = [2048, 6144];
const CANDIDATES_FOR_MORE: Range<usize> = 1 << 14..1 << 17;
/// Of more forms, only so many are indexed.
const INDEXED_FORMS: usize = 512;
/// The candidates, among the lowest eighth, that show the sizes of the forms' values.
const SAMPLED: usize = 64;
/// The most terms of a sum, and the most first terms that are tried.
const TERMS: usize = 16;
const ATTEMPTS: usize = 8;
/// So many forms that were lately negative on a difference are tried first on the next.
const RECENT_FORMS: usize = 64;
/// The points that are evaluated together.
const TOGETHER: usize = 4;
/// The blocks of forms that are evaluated between two looks for a negative value.
const STRETCH: usize = 8;

/// The forms of a cone, those that vanish on the most generators first.
pub(super) struct IndexedForms {
    all: WrappingMap,
    /// The first ones, and their number.
    indexed: WrappingMap,
    count: usize,
    tries_sums: bool,
}

impl IndexedForms {
    /// For about so many `candidates`.
    pub fn new(
        ctx: &Context,
        forms: &Matrix,
        generators: &[Vector],
        candidates: usize,
    ) -> Result<IndexedForms> {
        let (rank, is_test) = (generators[0].len(), ctx.tuning().eager_threads);
        let most = ALL_INDEXED[usize::from(CANDIDATES_FOR_MORE.contains(&candidates))];
        let tries_sums = forms.len() > if is_test { rank + 2 } else { most };
        let (mut places, mut count) = (Vec::from_iter(0..forms.len()), forms.len());
        if tries_sums {
            let incidence = Incidence::new(ctx, forms, generators)?;
            let others =
                |i| incidence.zeros(i).iter().map(|word| u64::from(word.count_zeros())).sum();
            sort_by_words(ctx, &mut places, others)?;
            count = if is_test { rank } else { INDEXED_FORMS };
        }
        let map = |places: &[usize]| {
            with_rows!(&forms.0, rows => {
                WrappingMap::new(ctx, rank, &Vec::from_iter(places.iter().map(|&i| &rows[i])))
            })
        };
        let all = map(&places)?;
        let indexed = if tries_sums { map(&places[..count])? } else { all.clone() };
        Ok(IndexedForms { all, indexed, count, tries_sums })
    }

    /// About the mean value of each indexed form on the reducers.
    fn means(&self, ctx: &Context, candidates: &Matrix) -> Result<Vec<f64>> {
        let (mut point, mut means) = (vec![0; candidates.width()], vec![0.0; self.count]);
        let mut values = vec![[0; LANES]; self.indexed.blocks()];
        let places = (0..candidates.len().div_ceil(8)).step_by(1 + candidates.len() / 8 / SAMPLED);
        for place in places.clone() {
            ctx.tick(self.count * (1 + point.len() / 4))?;
            candidates.read(place, &mut point)?;
            self.indexed.apply(Simd::new(ctx), &point[1..], 0, &mut values);
            for (mean, &value) in means.iter_mut().zip(values.as_flattened()) {
                *mean += f64::from(value) / places.len() as f64;
            }
        }
        Ok(means)
    }
}

/// Candidates and reducers come after their degrees.
pub(super) struct ManyForms<'a> {
    forms: &'a IndexedForms,
    candidates: &'a Matrix,
    index: Reducers,
    /// The places of the reducers among the candidates, and their degrees.
    reducers: Vec<usize>,
    degrees: Vec<i64>,
    known: &'a Known<'a>,
}

/// The buffers of a thread.
#[derive(Default)]
struct Scratch {
    difference: Vec<i64>,
    /// What a sum still lacks, its values and grades, and what it would lack with one more term.
    rest: Vec<i64>,
    values: Vec<Block>,
    grades: Vec<Line>,
    next: Vec<i64>,
    search: ReducerSearch,
    /// Forms that have been negative on a difference, and how many were ever stored.
    recent: WrappingMap,
    stored: usize,
}

/// The outcome of the search for one more term of a sum.
#[derive(Clone, Copy, PartialEq)]
enum Term {
    /// What the sum then lacks is a candidate.
    Last,
    Further(usize),
    Missing,
}

/// The number of a form that is negative on `point`, if there is one.
#[inline(always)]
fn negative_form(
    (ctx, simd): (&Context, Simd),
    forms: &WrappingMap,
    point: &[i64],
) -> Result<Option<usize>> {
    let (mut values, blocks) = ([[0; LANES]; STRETCH], forms.blocks());
    for first in (0..blocks).step_by(STRETCH) {
        let values = &mut values[..STRETCH.min(blocks - first)];
        ctx.tick(4 + values.len() * point.len() / 2)?;
        forms.apply(simd, point, first, values);
        for (block, values) in (first..).zip(&*values) {
            let negative = simd.greater(&[0; LANES], values);
            if negative != 0 {
                return Ok(Some(block * LANES + negative.trailing_zeros() as usize));
            }
        }
    }
    Ok(None)
}

impl<'a> ManyForms<'a> {
    pub fn new(
        ctx: &Context,
        forms: &'a IndexedForms,
        candidates: &'a Matrix,
        known: &'a Known,
    ) -> Result<Self> {
        let index = Reducers::new(&forms.means(ctx, candidates)?);
        Ok(ManyForms { forms, candidates, index, reducers: Vec::new(), degrees: Vec::new(), known })
    }

    #[inline(always)]
    fn subtract(&self, point: &[i64], reducer: usize, difference: &mut Vec<i64>) -> Result<()> {
        difference.resize(point.len(), 0);
        self.candidates.read(self.reducers[reducer], difference)?;
        difference.iter_mut().zip(point).for_each(|(entry, x)| *entry = x.wrapping_sub(*entry));
        Ok(())
    }

    /// Whether `point`, with these grades, less a reducer lies in the cone, given that no grade forbids it.
    #[inline(always)]
    fn reduces(
        &self,
        on @ (ctx, simd): (&Context, Simd),
        reducer: usize,
        (point, grades): (&[i64], &[Line]),
        scratch: &mut Scratch,
    ) -> Result<bool> {
        self.subtract(point, reducer, &mut scratch.difference)?;
        if !self.forms.tries_sums {
            // A form with a lower grade on the reducer has a lower value, which leaves few to evaluate.
            for (number, (upper, lower)) in
                grades.iter().zip(self.index.grades(reducer)).enumerate()
            {
                let mut ties = !simd.greater_bytes(upper, lower);
                while ties != 0 {
                    let part = ties.trailing_zeros() as usize / LANES;
                    let (block, mut values) = (number * (LINE / LANES) + part, [[0; LANES]]);
                    if block >= self.forms.all.blocks() {
                        break;
                    }
                    ctx.tick(4 + point.len() / 2)?;
                    self.forms.all.apply(simd, &scratch.difference[1..], block, &mut values);
                    if simd.greater(&[0; LANES], &values[0]) != 0 {
                        return Ok(false);
                    }
                    ties &= !(u64::from(u16::MAX) << (part * LANES));
                }
            }
            return Ok(true);
        }
        if negative_form(on, &scratch.recent, &scratch.difference[1..])?.is_some() {
            return Ok(false);
        }
        if self.is_sum(on, scratch)? {
            return Ok(true);
        }
        let Some(form) = negative_form(on, &self.forms.all, &scratch.difference[1..])? else {
            return Ok(true);
        };
        scratch.recent.copy_form(&self.forms.all, form, scratch.stored % RECENT_FORMS);
        scratch.stored += 1;
        Ok(false)
    }

    /// Gives `visit` each of these candidates: its place, its entries and its grades.
    #[inline(always)]
    fn for_each_graded(
        &self,
        (ctx, simd): (&Context, Simd),
        places: &[usize],
        mut visit: impl FnMut(usize, &[i64], &[Line]) -> Result<()>,
    ) -> Result<()> {
        let (width, lines) = (self.candidates.width(), self.index.lines());
        let (mut points, mut entries) = (vec![0; TOGETHER * width], vec![[0; TOGETHER]; width]);
        let mut grades = vec![[0; LINE]; TOGETHER * lines];
        for places in places.chunks(TOGETHER) {
            ctx.tick(places.len() * (24 + lines * (4 + width)))?;
            for (k, (&place, point)) in
                places.iter().zip(points.chunks_exact_mut(width)).enumerate()
            {
                self.candidates.read(place, point)?;
                entries
                    .iter_mut()
                    .zip(&*point)
                    .for_each(|(entries, &x)| entries[k % TOGETHER] = x as i32);
            }
            self.forms.indexed.apply_to_each(
                simd,
                &entries[1..],
                #[inline(always)]
                |block, values| {
                    for (k, &values) in values.iter().enumerate() {
                        self.index.write_grades(
                            block,
                            values,
                            &mut grades[k.wrapping_mul(lines)..],
                        );
                    }
                },
            );
            for (k, &place) in places.iter().enumerate() {
                visit(place, &points[k * width..][..width], &grades[k * lines..][..lines])?;
            }
        }
        Ok(())
    }

    /// Whether the difference in `scratch` turns out to be a sum of candidates.
    #[inline(always)]
    fn is_sum(&self, on: (&Context, Simd), scratch: &mut Scratch) -> Result<bool> {
        if self.known.contains(&scratch.difference) {
            return Ok(true);
        }
        scratch.values.resize(self.forms.indexed.blocks(), [0; LANES]);
        scratch.grades.resize(self.index.lines(), [0; LINE]);
        let mut first_terms = SmallVec::<[usize; ATTEMPTS]>::new();
        for _ in 0..ATTEMPTS {
            scratch.rest.clone_from(&scratch.difference);
            for term in 0..TERMS {
                let excluded = if term == 0 { &first_terms[..] } else { &[] };
                match self.next_term(on, excluded, scratch)? {
                    Term::Last => return Ok(true),
                    Term::Missing if term == 0 => return Ok(false),
                    Term::Missing => break,
                    Term::Further(reducer) => first_terms.extend((term == 0).then_some(reducer)),
                }
                std::mem::swap(&mut scratch.rest, &mut scratch.next);
            }
        }
        Ok(false)
    }

    /// Looks for a reducer that seems to lie below the rest of a sum.
    #[inline(always)]
    fn next_term(
        &self,
        on @ (ctx, simd): (&Context, Simd),
        excluded: &[usize],
        Scratch { rest, values, grades, next, search, recent, .. }: &mut Scratch,
    ) -> Result<Term> {
        ctx.tick(32 + values.len() * rest.len() / 2)?;
        self.forms.indexed.apply(simd, &rest[1..], 0, values);
        let (mut is_outside, mut term) = (false, Term::Missing);
        for (block, &values) in values.iter().enumerate() {
            is_outside |= simd.greater(&[0; LANES], &values) != 0;
            self.index.write_grades(block, values, grades);
        }
        if is_outside {
            return Ok(term);
        }
        self.index.any_below(
            on,
            grades,
            0..self.up_to_half(rest[0]),
            search,
            #[inline(always)]
            |reducer| {
                if excluded.contains(&reducer) {
                    return Ok(false);
                }
                self.subtract(rest, reducer, next)?;
                if self.known.contains(next) {
                    term = Term::Last;
                } else if negative_form(on, recent, &next[1..])?.is_none() {
                    term = Term::Further(reducer);
                }
                Ok(term != Term::Missing)
            },
        )?;
        Ok(term)
    }

    /// The number of reducers of at most half this degree.
    fn up_to_half(&self, degree: i64) -> usize {
        self.degrees.partition_point(|&own| own <= degree / 2)
    }
}

impl Test for ManyForms<'_> {
    fn add_reducers(&mut self, ctx: &Context, places: &[usize]) -> Result<()> {
        let full = self.reducers.len() / Chunk::ROWS;
        ctx.reserve(&mut self.reducers, places.len())?;
        self.reducers.extend_from_slice(places);
        ctx.reserve(&mut self.degrees, places.len())?;
        for &place in places {
            self.degrees.push(self.candidates.entry(place, 0).cast()?);
        }
        self.index.chunks.truncate(full);
        let chunks =
            ctx.map_parts(self.reducers.chunks(Chunk::ROWS).skip(full), |ctx, places| {
                Simd::new(ctx).specialize(
                    #[inline(always)]
                    |simd| {
                        let mut all = Vec::new();
                        ctx.reserve(&mut all, places.len() * self.index.lines())?;
                        self.for_each_graded((ctx, simd), places, |_, _, grades| {
                            all.extend_from_slice(grades);
                            Ok(())
                        })?;
                        self.index.chunk((ctx, simd), all)
                    },
                )
            })?;
        self.index.chunks.extend(chunks);
        Ok(())
    }

    fn sift(
        &self,
        ctx: &Context,
        places: &[usize],
        reducers: Range<usize>,
        kept: &mut Vec<usize>,
    ) -> Result<()> {
        let (mut search, mut scratch) = (ReducerSearch::default(), Scratch::default());
        Simd::new(ctx).specialize(
            #[inline(always)]
            |simd| {
                self.for_each_graded(
                    (ctx, simd),
                    places,
                    #[inline(always)]
                    |place, point, grades| {
                        let is_reducible = self.index.any_below(
                            (ctx, simd),
                            grades,
                            reducers.clone(),
                            &mut search,
                            #[inline(always)]
                            |reducer| {
                                self.reduces((ctx, simd), reducer, (point, grades), &mut scratch)
                            },
                        )?;
                        kept.extend((!is_reducible).then_some(place));
                        Ok(())
                    },
                )
            },
        )
    }
}
