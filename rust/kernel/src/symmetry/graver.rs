//! A Graver basis as a union of orbits. One vector of each orbit is added to all known vectors, and a
//! sum with no known vector below it brings its whole orbit.
//!
//! A vector is stored as its parts, so that the conformal order is the componentwise one.

use super::orbit::leading_position;
use super::{Group, Orbits};
use crate::arith::{Matrix, Rows, block, vector};
use crate::control::{Context, Result};
use crate::index::{DominanceIndex, Regions, RowSet, Shuffle, Simd};
use crate::moves::padded_rows;
use std::collections::BTreeMap;
use std::ops::Range;

// The tuning constants of this file are estimates: no recorded timing backs them.
/// The partners in an item of parallel work. A multiple of 512.
const PARTNERS_PER_ITEM: usize = 1 << 15;
/// Only a witness among so many first vectors rules out enough partners to be kept.
const EARLY_WITNESSES: usize = 4096;
/// The route gives up once the square of the number of orbits is this many times that of the vectors.
/// Its work is their product, and that of the lifts about the number of vectors to the power 3/2.
const ORBIT_RATIO: usize = 2;
/// The random symmetries that the orbits are listed with.
const SAMPLED: usize = 4;

struct Known {
    generators: Vec<Shuffle>,
    /// Vector i of the orbits is number 2i of the index, and its negative the next.
    vectors: DominanceIndex<i8>,
    orbits: Orbits,
    /// For each norm, the end of the last orbit with at most that norm.
    ends: Vec<usize>,
    /// The items of the present round: a vector and its partners.
    items: Vec<(usize, Range<usize>)>,
}

/// One thread's buffers and findings.
struct Adder {
    /// The partners that are ruled out for the vector in this position.
    regions: Regions,
    position: usize,
    sum: Vec<i8>,
    slices: Vec<u32>,
    found: Rows<i8>,
}

/// The Graver basis in parts, or `None` if the orbits are too many. Fails with an overflow where the
/// entries are large.
///
/// The `seeds`, in parts, must lie in it. On some coordinates that determine the others, they must be the
/// whole Graver basis of the projected lattice.
pub(crate) fn graver_basis_by_orbits(
    ctx: &Context,
    group: &Group,
    seeds: &Matrix,
    may_give_up: bool,
) -> Result<Option<Rows<i8>>> {
    let seeds = padded_rows::<i8>(ctx, seeds)?;
    let width = seeds.width();
    let mut waiting = BTreeMap::<usize, RowSet<i8>>::new();
    let mut generators = Vec::new();
    group.sample(ctx, SAMPLED, &mut generators)?;
    let mut known = Known {
        generators: generators.iter().map(|images| Shuffle::new(images, width)).collect(),
        vectors: DominanceIndex::new(ctx, width),
        orbits: Orbits::new(width),
        ends: Vec::new(),
        items: Vec::new(),
    };
    let wait = |waiting: &mut BTreeMap<_, _>, rows: &Rows<i8>| {
        rows.iter().try_for_each(|row| {
            waiting
                .entry(norm(row))
                .or_insert_with(|| RowSet::new(width))
                .insert(ctx, row)
                .map(drop)
        })
    };
    wait(&mut waiting, &seeds)?;
    // The seeds go in before any sum is formed, since each spares many sums.
    while let Some((_, rows)) = waiting.pop_first() {
        rows.rows().iter().try_for_each(|row| known.add_orbit(ctx, row))?;
    }
    let (mut paired, mut is_too_fine) = (0, false);
    ctx.in_rounds(
        &mut known,
        || Adder::new(width),
        |known, adders| {
            for adder in adders {
                wait(&mut waiting, &adder.found)?;
                adder.found.truncate(0);
            }
            // The shortest sums go first: a longer one may lie above them.
            while paired == known.orbits.ranges.len() {
                let Some((_, rows)) = waiting.pop_first() else { return Ok(None) };
                rows.into_rows()
                    .sorted(ctx)?
                    .iter()
                    .try_for_each(|row| known.add_orbit(ctx, row))?;
            }
            ctx.found(known.vectors.len());
            is_too_fine =
                may_give_up && known.orbits.ranges.len().pow(2) > ORBIT_RATIO * known.vectors.len();
            if is_too_fine {
                return Ok(None);
            }
            known.items.clear();
            for orbit in known.orbits.ranges[paired..].iter().map(with_negatives) {
                let part =
                    |start: usize| (orbit.start, start..orbit.end.min(start + PARTNERS_PER_ITEM));
                known.items.extend((0..orbit.end).step_by(PARTNERS_PER_ITEM).map(part));
            }
            paired = known.orbits.ranges.len();
            Ok(Some(known.items.len()))
        },
        |ctx, known, adder, item| adder.add(ctx, known, known.items[item].clone()),
    )?;
    if is_too_fine { Ok(None) } else { known.into_minimal(ctx).map(Some) }
}

impl Known {
    /// Adds the orbit of a vector, unless a known one lies below that.
    fn add_orbit(&mut self, ctx: &Context, row: &[i8]) -> Result<()> {
        let (start, row) = (self.vectors.len(), &mut row.to_vec());
        normalize(row);
        ctx.tick(2 * row.len())?;
        if self.orbits.contains(row) || self.vectors.find_below(row, usize::MAX, |_| true).is_some()
        {
            return Ok(());
        }
        ctx.tick(row.len() * start / 512)?;
        let orbit = self.orbits.add(ctx, (&self.generators, normalize), row, |_, _, _, ()| {})?;
        for i in orbit {
            row.copy_from_slice(&self.orbits.rows()[i]);
            self.vectors.stage(ctx, row)?;
            negate(row);
            self.vectors.stage(ctx, row)?;
        }
        self.vectors.settle(ctx)?;
        let norm = norm(row);
        self.ends.resize(self.ends.len().max(norm + 1), start);
        self.ends[norm..].fill(self.vectors.len());
        Ok(())
    }

    /// Drops the orbits that came before a vector below them.
    fn into_minimal(mut self, ctx: &Context) -> Result<Rows<i8>> {
        let orbits = std::mem::take(&mut self.orbits.ranges);
        drop(self.orbits);
        let (mut kept, rows) = (Vec::new(), self.vectors.rows());
        for orbit in orbits.iter().map(with_negatives) {
            ctx.tick(rows.width() * (2 + rows.len() / 512))?;
            let is_other = |other| other != orbit.start;
            if self.vectors.find_below(&rows[orbit.start], usize::MAX, is_other).is_none() {
                kept.push(orbit);
            }
        }
        let mut rows = self.vectors.into_rows();
        ctx.tick(rows.len())?;
        rows.keep_ranges(kept);
        Ok(rows)
    }
}

impl Adder {
    fn new(width: usize) -> Self {
        let (sum, slices, found) = (vec![0; width], vec![0; width], Rows::new(width));
        Adder { regions: Regions::default(), position: usize::MAX, sum, slices, found }
    }

    /// Finds the sums of a vector with these partners that may be new and minimal.
    fn add(
        &mut self,
        ctx: &Context,
        known: &Known,
        (position, partners): (usize, Range<usize>),
    ) -> Result<()> {
        // A vector is in one round only, so the index has not changed since these were found.
        if std::mem::replace(&mut self.position, position) != position {
            self.regions.clear();
        }
        let (vectors, rows) = (&known.vectors, known.vectors.rows());
        Simd::new(ctx).run(
            #[inline(always)]
            || {
                self.regions.start(partners);
                while let Some(partner) = self.regions.next(vectors) {
                    ctx.tick(2 * rows.width())?;
                    let (a, b) = (&rows[position], &rows[partner]);
                    block::combine(&mut self.sum, a, b, |x, y| x.wrapping_add(*y));
                    for parts in self.sum.as_chunks_mut::<2>().0 {
                        let common = parts[0].min(parts[1]);
                        *parts = parts.map(|part| part.wrapping_sub(common));
                    }
                    // A sum that is not minimal lies above a vector of at most half its norm. If that is
                    // not known yet, the sum waits and is tested again.
                    let limit = known.ends.get(norm(&self.sum) / 2).map_or(rows.len(), |&end| end);
                    match vectors.scan_below(&self.sum, &mut self.slices, |_| true, limit, |_| true)
                    {
                        Some(witness) if witness < EARLY_WITNESSES => {
                            self.regions.strike(vectors, conditions(&rows[witness], a));
                        }
                        Some(_) => {}
                        None if vector::is_zero(&self.sum) => {}
                        None => {
                            ctx.tick(rows.width() * (1 + limit / 512))?;
                            normalize(&mut self.sum);
                            if !known.orbits.contains(&self.sum) {
                                self.found.push(ctx, &self.sum)?;
                            }
                        }
                    }
                }
                Ok(())
            },
        )
    }
}

fn with_negatives(orbit: &Range<usize>) -> Range<usize> {
    2 * orbit.start..2 * orbit.end
}

#[inline(always)]
fn negate(parts: &mut [i8]) {
    for pair in parts.as_chunks_mut::<2>().0 {
        *pair =
            u16::from_ne_bytes(pair.map(|x| x as u8)).swap_bytes().to_ne_bytes().map(|x| x as i8);
    }
}

/// Makes the first coordinate that is not zero positive.
#[inline(always)]
fn normalize(parts: &mut [i8]) {
    if leading_position(parts) % 2 == 1 {
        negate(parts);
    }
}

#[inline(always)]
fn norm(parts: &[i8]) -> usize {
    parts.iter().fold(0u32, |sum, &part| sum.wrapping_add(part as u32)) as usize
}

/// The partners whose sum with `vector` lies above `witness`, as a condition on one part for each part of
/// the witness: whether that column must exceed a bound, or must not.
#[inline(always)]
fn conditions<'a>(
    witness: &'a [i8],
    vector: &'a [i8],
) -> impl Iterator<Item = (usize, i8, bool)> + 'a {
    (0..witness.len()).filter(|&part| witness[part] > 0).map(|part| {
        let lack = witness[part] - vector[part] + vector[part ^ 1];
        if lack > 0 { (part, lack - 1, true) } else { (part ^ 1, -lack, false) }
    })
}
