//! An index of points by their values under many forms, to find those that may lie below a given point.
//!
//! Each value is cut to a byte, its *grade*, on a logarithmic scale around the mean of its form. For
//! each form and each of a few bounds, a bit slice holds the points whose grade is within that bound.
//! Unlike `DominanceIndex`, a search reads only the slices of the forms that are lowest on its point,
//! since with hundreds of forms the others rule out little.

use super::evaluation::{Block, LANES};
use crate::control::{Context, Result};
use crate::index::{Chunk, Simd, for_each_column};
use std::ops::Range;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// Doubling a value adds 2⁴ to its grade, and the mean has this one.
const MEAN_GRADE: i32 = 128;
/// Slice k of a form holds the grades below `FIRST_BOUND + k * BOUND_STEP`.
const FIRST_BOUND: u8 = 64;
const BOUND_STEP: u8 = 8;
const SLICES: usize = 14;
/// A search begins with the slices of at least, and at most, so many forms.
const FIRST_FORMS: [usize; 2] = [8, 24];
/// So many points that were lately found are tried before the slices.
const RECENT: usize = 4;

/// The grades that one instruction compares.
pub(super) const LINE: usize = 64;
pub(super) type Line = [u8; LINE];

pub(super) struct Reducers {
    forms: usize,
    /// For each form, what is taken from the logarithm of a value to give its grade.
    offsets: Vec<Block>,
    pub chunks: Vec<GradedChunk>,
}

/// Up to 512 points. All chunks but the last are full.
pub(super) struct GradedChunk {
    /// Those of one point, and then those of the next.
    grades: Vec<Line>,
    /// By form, and then by bound.
    slices: Vec<Chunk>,
}

/// The buffers of a search, and what it remembers for the next.
#[derive(Default)]
pub(super) struct ReducerSearch {
    recent: [usize; RECENT],
    /// The places of the slices in use, within a table.
    slices: Vec<usize>,
}

/// The exponent of a float and four more bits: a function that never decreases for values ≥ 0.
#[inline(always)]
fn logarithm(value: f32) -> i32 {
    (value.to_bits() >> 19) as i32
}

/// The first slice of a form that holds this grade; from `SLICES` on there is none.
#[inline(always)]
fn first_slice(grade: u8) -> usize {
    usize::from(grade.saturating_sub(FIRST_BOUND - BOUND_STEP) / BOUND_STEP)
}

/// A form whose grade is greater in `lower` than in `upper`, if there is one.
#[inline(always)]
fn obstacle(simd: Simd, lower: &[Line], upper: &[Line]) -> Option<usize> {
    for (number, (lower, upper)) in lower.iter().zip(upper).enumerate() {
        let greater = simd.greater_bytes(lower, upper);
        if greater != 0 {
            return Some(number * LINE + greater.trailing_zeros() as usize);
        }
    }
    None
}

impl Reducers {
    /// For forms that have about these values on the points.
    pub fn new(means: &[f64]) -> Reducers {
        let mut offsets = vec![[0; LANES]; means.len().div_ceil(LANES)];
        for (offset, &mean) in offsets.as_flattened_mut().iter_mut().zip(means) {
            *offset = logarithm(mean.max(0.25) as f32) - MEAN_GRADE;
        }
        Reducers { forms: means.len(), offsets, chunks: Vec::new() }
    }

    #[inline(always)]
    pub fn lines(&self) -> usize {
        self.forms.div_ceil(LINE)
    }

    /// Sets one block of `grades`, from values that are not negative.
    #[inline(always)]
    pub fn write_grades(&self, block: usize, values: Block, grades: &mut [Line]) {
        let (offsets, mut own) = (self.offsets[block], [0; LANES]);
        for k in 0..LANES {
            own[k] = logarithm(values[k] as f32).wrapping_sub(offsets[k]).clamp(0, 255) as u8;
        }
        // Hidden from the optimizer, which would otherwise vectorize the caller's loop.
        grades.as_flattened_mut().as_chunks_mut().0[block] = std::hint::black_box(own);
    }

    #[inline(always)]
    pub fn grades(&self, point: usize) -> &[Line] {
        &self.chunks[point / Chunk::ROWS].grades[(point % Chunk::ROWS).wrapping_mul(self.lines())..]
            [..self.lines()]
    }

    /// The chunk of the points with these grades.
    #[inline(always)]
    pub fn chunk(&self, (ctx, simd): (&Context, Simd), grades: Vec<Line>) -> Result<GradedChunk> {
        let (lines, mut slices) = (self.lines(), ctx.filled(Chunk::EMPTY, self.forms * SLICES)?);
        for (number, rows) in grades.chunks(Chunk::WORD * lines).enumerate() {
            ctx.tick(self.forms * (Chunk::WORD / 8 + SLICES))?;
            let present = u64::MAX >> (Chunk::WORD - rows.len() / lines);
            for_each_column(
                (rows.as_flattened(), lines * LINE),
                self.forms,
                #[inline(always)]
                |form, column| {
                    for (k, slice) in slices[form * SLICES..][..SLICES].iter_mut().enumerate() {
                        let above = simd.at_least(column, FIRST_BOUND + k as u8 * BOUND_STEP);
                        *slice.word_of(number * Chunk::WORD) = present & !above;
                    }
                },
            );
        }
        Ok(GradedChunk { grades, slices })
    }

    /// Whether `accept` takes one of these points. It is offered all that have no greater grade than
    /// `grades`, and perhaps some earlier ones.
    #[inline(always)]
    pub fn any_below(
        &self,
        (ctx, simd): (&Context, Simd),
        grades: &[Line],
        Range { start: first, end: limit }: Range<usize>,
        search: &mut ReducerSearch,
        mut accept: impl FnMut(usize) -> Result<bool>,
    ) -> Result<bool> {
        let recent = search.recent;
        for (i, &point) in recent.iter().enumerate() {
            if point < limit
                && !recent[..i].contains(&point)
                && obstacle(simd, self.grades(point), grades).is_none()
                && accept(point)?
            {
                search.recent.swap(0, i);
                return Ok(true);
            }
        }
        self.choose_slices(simd, grades, &mut search.slices);
        for chunk in first / Chunk::ROWS..limit.div_ceil(Chunk::ROWS) {
            ctx.tick(2 + search.slices.len() / 2)?;
            let (mut open, table) =
                (Chunk::prefix(limit - chunk * Chunk::ROWS), &self.chunks[chunk].slices);
            for &slice in &search.slices {
                open = open.and(&table[slice]);
            }
            if simd.is_empty(open) {
                continue;
            }
            open = open.opaque();
            while let Some(point) = open.pop().map(|bit| chunk * Chunk::ROWS + bit) {
                ctx.tick(8 + grades.len())?;
                let lower = self.grades(point);
                let Some(form) = obstacle(simd, lower, grades) else {
                    if !recent.contains(&point) && accept(point)? {
                        search.recent = [point, recent[0], recent[1], recent[2]];
                        return Ok(true);
                    }
                    continue;
                };
                // A form that has ruled out one point is likely to rule out more.
                let slice = first_slice(grades.as_flattened()[form]);
                if slice < SLICES && first_slice(lower.as_flattened()[form]) > slice {
                    search.slices.push(form * SLICES + slice);
                    open = open.and(&table[form * SLICES + slice]);
                }
            }
        }
        Ok(false)
    }

    #[inline(always)]
    fn choose_slices(&self, simd: Simd, grades: &[Line], slices: &mut Vec<usize>) {
        // The bound under which there are enough forms, and the one before it.
        let is_form = |number: usize| u64::MAX >> LINE.saturating_sub(self.forms - number * LINE);
        let (mut low, mut high) = (0, 0);
        for step in [0, 3, 5, 7, 9, SLICES as u8 - 1] {
            (low, high) = (high, FIRST_BOUND + step * BOUND_STEP);
            let mut count = 0u32;
            for (number, line) in grades.iter().enumerate() {
                count =
                    count.wrapping_add((is_form(number) & !simd.at_least(line, high)).count_ones());
            }
            if count as usize >= FIRST_FORMS[0] {
                break;
            }
        }
        let (mut chosen, mut count) = ([0; FIRST_FORMS[1]], 0);
        'forms: for (low, high) in [(0, low), (low, high)] {
            for (number, line) in grades.iter().enumerate() {
                let mut forms =
                    is_form(number) & simd.at_least(line, low) & !simd.at_least(line, high);
                while forms != 0 {
                    let Some(slot) = chosen.get_mut(count) else { break 'forms };
                    let k = forms.trailing_zeros() as usize % LINE;
                    *slot =
                        (number * LINE + k).wrapping_mul(SLICES).wrapping_add(first_slice(line[k]));
                    (count, forms) = (count + 1, forms & (forms - 1));
                }
            }
        }
        slices.clear();
        slices.extend_from_slice(&chosen[..count]);
    }
}
