//! The double description method [FP96]. It turns generators into facets and, read in the dual
//! space, inequalities into extreme rays.
//!
//! Start from a simplex, and add one generator at a time. The facets that are negative on it go, and
//! each ridge between one of those and a positive facet gives a new facet through the generator.
//! Finding those ridges (`adjacency`) is most of the cost, at worst cubic in the number of facets.

use super::adjacency::Supports;
use super::entry::{Entry, PaddedRows, dot};
use super::{ExactDivisor, Incidence, Pyramids, Simplex};
use crate::arith::{Int, Matrix, Vector, overflowed, vector};
use crate::control::{Context, Overflow, Result, Width};
use crate::index::Simd;

/// The new facets in an item of parallel work. Not tuned.
const RIDGES_PER_ITEM: usize = 512;
/// The facets in a first look for extreme rays, for each dimension. Not tuned.
const SAMPLED_PER_RANK: usize = 32;

/// A cone of full dimension that grows by one generator at a time.
pub(super) struct Hull<T> {
    rank: usize,
    /// The primitive inner normals.
    facets: PaddedRows<T>,
    /// For each facet, the members of `placed` that are not on it.
    pub supports: Supports,
    /// The positions of the generators that were outside the cone when they came.
    pub placed: Vec<usize>,
    /// The values of the facets on the generator that is being added.
    pub values: Vec<T>,
    /// The facets on which those are negative, and those on which they are positive.
    pub visible: Vec<usize>,
    hidden: Vec<usize>,
}

impl<T: Entry> Hull<T> {
    pub fn new(rank: usize) -> Self {
        let (facets, placed, values, visible, hidden) = Default::default();
        Hull { rank, facets, supports: Supports::new(rank), placed, values, visible, hidden }
    }

    /// Becomes the simplex of the generators at `corners`. Row i of `forms` vanishes on all of them
    /// but corner i, where it is `volume` or a divisor of that.
    #[inline(always)]
    pub fn reset(&mut self, forms: &PaddedRows<T>, corners: &[usize], volume: &T) {
        (self.facets.stride, self.facets.bits) = (forms.stride, forms.bits);
        self.facets.entries.clone_from(&forms.entries);
        for facet in self.facets.entries.chunks_exact_mut(forms.stride) {
            T::make_primitive(&mut facet[..self.rank], volume);
        }
        self.supports.words = self.rank.div_ceil(64).max(1);
        self.supports.bits.clear();
        (0..self.rank).for_each(|i| self.supports.push([i]));
        corners.clone_into(&mut self.placed);
    }

    /// Finds the values of the facets on a generator, and which facets it sees.
    #[inline(always)]
    pub fn look_from(
        &mut self,
        ctx: &Context,
        generators: &PaddedRows<T>,
        position: usize,
    ) -> Result<()> {
        let (point, bits) = (generators.row(position), generators.bits + self.facets.bits);
        self.values.clear();
        self.visible.clear();
        self.hidden.clear();
        ctx.reserve(&mut self.values, self.facets.len())?;
        for (i, facet) in self.facets.entries.chunks_exact(point.len()).enumerate() {
            ctx.tick(4 + size_of_val(point) / 16)?;
            let value = dot(facet, point, bits)?;
            if value != T::ZERO {
                if value < T::ZERO { &mut self.visible } else { &mut self.hidden }.push(i);
            }
            self.values.push(value);
        }
        Ok(())
    }

    /// Adds the generator at `position`, which [`look_from`](Self::look_from) was last given.
    #[inline(always)]
    pub fn place(&mut self, ctx: &Context, position: usize) -> Result<()> {
        if self.visible.is_empty() {
            return Ok(());
        }
        let (number, stride) = (self.placed.len(), self.facets.stride);
        let largest = number + 2 - self.rank;
        let ridges = self.supports.edges(ctx, &self.hidden, &self.visible, largest, usize::MAX)?;
        let ridges = ridges.unwrap_or_default();
        if number == 64 * self.supports.words {
            let mut longer = Supports::new(number + 1);
            ctx.reserve(&mut longer.bits, self.supports.len() * longer.words)?;
            (0..self.supports.len()).for_each(|i| longer.push_union(&self.supports, i, i));
            self.supports = longer;
        }
        let (words, old) = (self.supports.words, self.facets.entries.len());
        ctx.reserve(&mut self.supports.bits, ridges.len() * words)?;
        ctx.reserve(&mut self.facets.entries, ridges.len() * stride)?;
        self.facets.entries.resize(old + ridges.len() * stride, T::ZERO);
        let (facets, new) = self.facets.entries.split_at_mut(old);
        for &(hidden, visible) in &ridges {
            for k in 0..words {
                self.supports.bits.push(self.supports.of(hidden)[k] | self.supports.of(visible)[k]);
            }
        }
        let old = OldFacets {
            rank: self.rank,
            stride,
            bits: self.facets.bits,
            facets,
            values: &self.values,
        };
        self.facets.bits = match ridges.len() > RIDGES_PER_ITEM {
            true => old.turn_on_threads(ctx, &ridges, new)?,
            false => old.turn(ctx, &ridges, new)?,
        };
        self.hidden.iter().for_each(|&facet| self.supports.insert(facet, number));
        for &facet in self.visible.iter().rev() {
            swap_remove(&mut self.facets.entries, facet, stride);
            swap_remove(&mut self.supports.bits, facet, words);
        }
        self.placed.push(position);
        Ok(())
    }
}

/// The facets before a generator is added, with their values on it.
struct OldFacets<'a, T> {
    rank: usize,
    stride: usize,
    bits: u32,
    facets: &'a [T],
    values: &'a [T],
}

impl<T: Entry> OldFacets<'_, T> {
    /// Fills `new` with the facets through the generator and these ridges. Returns the greatest length of an
    /// entry, old or new.
    #[inline(always)]
    fn turn(&self, ctx: &Context, ridges: &[(usize, usize)], new: &mut [T]) -> Result<u32> {
        let (side, mut bits) = (
            |i: usize| (&self.values[i], &self.facets[i * self.stride..][..self.stride]),
            self.bits,
        );
        for (&(hidden, visible), facet) in ridges.iter().zip(new.chunks_exact_mut(self.stride)) {
            ctx.tick(24 + size_of_val(facet) / 2)?;
            combine(facet, side(hidden), side(visible), self.bits)?;
            T::make_primitive(&mut facet[..self.rank], &T::ZERO);
            bits = facet[..self.rank].iter().fold(bits, |bits, entry| bits.max(entry.length()));
            debug_assert!(!vector::is_zero(facet), "the facets at a ridge are independent");
        }
        Ok(bits)
    }

    #[inline(never)]
    fn turn_on_threads(
        &self,
        ctx: &Context,
        ridges: &[(usize, usize)],
        new: &mut [T],
    ) -> Result<u32> {
        let parts =
            ridges.chunks(RIDGES_PER_ITEM).zip(new.chunks_mut(RIDGES_PER_ITEM * self.stride));
        let lengths = ctx.map_parts(parts, |ctx, (ridges, new)| {
            // An overflow does not stop the other parts, or the work would depend on the threads.
            let length = Simd::new(ctx).run(
                #[inline(always)]
                || self.turn(ctx, ridges, new),
            );
            if overflowed(&length) { Ok(None) } else { length.map(Some) }
        })?;
        Ok(lengths
            .into_iter()
            .try_fold(0, |most, length| Some(length?.max(most)))
            .ok_or(Overflow)?)
    }
}

/// The positive combination of two forms, whose entries have at most `bits` bits, in which their
/// values of opposite signs cancel.
#[inline(always)]
fn combine<T: Entry>(
    target: &mut [T],
    (rise, up): (&T, &[T]),
    (fall, down): (&T, &[T]),
    bits: u32,
) -> Result<(), Overflow> {
    let fits = |rise: &T, fall: &T| bits + rise.length().max(fall.length()) < T::ROOM;
    let (mut rise, mut fall) = (rise.clone(), fall.clone());
    // A common factor of the values goes with that of the result, unless it takes too much room.
    if T::WIDTH == Width::Big || !fits(&rise, &fall) {
        let common = rise.common_divisor(&fall);
        (rise, fall) = (rise.floor_quotient(&common), fall.floor_quotient(&common));
    }
    if fits(&rise, &fall) {
        T::eliminate(target, (&rise, down), (&fall, up), (&T::ONE, ExactDivisor::ONE));
        return Ok(());
    }
    for (entry, (x, y)) in target.iter_mut().zip(down.iter().zip(up)) {
        *entry = rise.times(x)?.minus(&fall.times(y)?)?;
        if entry.length() > T::ROOM {
            return Err(Overflow);
        }
    }
    Ok(())
}

/// Replaces a row by the last one.
#[inline(always)]
fn swap_remove<T>(entries: &mut Vec<T>, row: usize, width: usize) {
    let end = entries.len() - width;
    let (others, last) = entries.split_at_mut(end);
    if let Some(target) = others.get_mut(row * width..(row + 1) * width) {
        target.swap_with_slice(last);
    }
    entries.truncate(end);
}

/// The positions of the generators on a facet with this support.
#[inline(always)]
pub(super) fn generators_on(support: &[u64], placed: &[usize]) -> impl Iterator<Item = usize> {
    let is_on = move |i: &usize| support[i / 64] >> (i % 64) & 1 == 0;
    (0..placed.len()).filter(is_on).map(move |i| placed[i])
}

/// The primitive inner normals of the facets of the cone of `generators`, which must span ℚʳ.
pub(crate) fn facets(ctx: &Context, rank: usize, generators: &[Vector]) -> Result<Vec<Vector>> {
    hull(ctx, rank, &in_good_order(ctx, rank, generators)?, None)?.to_vectors(ctx)
}

/// The same, with the pyramids that the generators have added.
pub(crate) fn facets_and_pyramids(
    ctx: &Context,
    rank: usize,
    generators: &[Vector],
) -> Result<(Matrix, Pyramids)> {
    Pyramids::with_facets(ctx, rank, in_good_order(ctx, rank, generators)?)
}

fn in_good_order(ctx: &Context, rank: usize, generators: &[Vector]) -> Result<Vec<Vector>> {
    // In lexicographic order, the cones on the way seldom have many more facets than the last. But
    // every generator then lies outside when it comes, which in a random order few of them do. The
    // limits between the two orders are estimates, with no recorded timing.
    let mut generators = distinct_directions(ctx, rank, generators)?;
    if rank <= 7 && generators.len() > 16 * rank {
        fastrand::Rng::with_seed(0).shuffle(&mut generators);
    }
    Ok(generators)
}

/// The facets, from the generators in the order given.
pub(super) fn hull(
    ctx: &Context,
    rank: usize,
    generators: &[Vector],
    mut pyramids: Option<&mut Pyramids>,
) -> Result<Matrix> {
    let (simplex, corners) = Simplex::first_among(ctx, rank, generators)?;
    let mut forms: Vec<Vector> = (0..rank).map(|i| simplex.form(i).to_vec()).collect();
    forms.iter_mut().for_each(|form| vector::make_primitive(form));
    escalate!(ctx, T in [i32, i64, i128] => (|| {
        let mut hull = Hull::<T>::new(rank);
        hull.reset(&PaddedRows::new(ctx, rank, forms.iter().map(|row| &row[..]))?, &corners, &T::ONE);
        let generators = PaddedRows::new(ctx, rank, generators.iter().map(|row| &row[..]))?;
        if let Some(pyramids) = &mut pyramids {
            pyramids.restart(&corners);
        }
        for position in (0..generators.len()).filter(|position| !corners.contains(position)) {
            Simd::new(ctx).run(
                #[inline(always)]
                || {
                    hull.look_from(ctx, &generators, position)?;
                    pyramids.as_mut().map_or(Ok(()), |all| all.record(ctx, &hull, position))?;
                    hull.place(ctx, position)
                },
            )?;
            ctx.found(hull.facets.len());
        }
        hull.facets.into_matrix(ctx, rank)
    })())
}

/// The primitive vectors on the rays of the non-zero `vectors`, in lexicographic order.
pub(crate) fn distinct_directions(
    ctx: &Context,
    width: usize,
    vectors: &[Vector],
) -> Result<Vec<Vector>> {
    let mut directions = Matrix::new(width);
    for mut direction in vectors.iter().filter(|row| !vector::is_zero(row)).cloned() {
        vector::make_primitive(&mut direction);
        directions.push(ctx, &direction)?;
    }
    directions.sorted(ctx)?.to_vectors(ctx)
}

/// The primitive extreme rays of a pointed cone in ℚʳ, given its generators and its facets.
pub(crate) fn extreme_rays(
    ctx: &Context,
    rank: usize,
    generators: &[Vector],
    facets: &Matrix,
) -> Result<Vec<Vector>> {
    let directions = distinct_directions(ctx, rank, generators)?;
    // Of very many facets, a few mostly suffice to show that every direction is extreme.
    let stride = facets.len() / (SAMPLED_PER_RANK * rank.max(1));
    if stride > 4 {
        let mut sample = Matrix::new(rank);
        (0..facets.len()).step_by(stride).try_for_each(|i| sample.push(ctx, &facets.row(i)))?;
        if !are_alone(ctx, &directions, &sample)?.contains(&false) {
            return Ok(directions);
        }
    }
    let is_extreme = are_alone(ctx, &directions, facets)?;
    Ok(directions.into_iter().zip(is_extreme).filter(|it| it.1).map(|it| it.0).collect())
}

/// For each direction, whether no other lies on all those of the facets that it lies on.
fn are_alone(ctx: &Context, directions: &[Vector], facets: &Matrix) -> Result<Vec<bool>> {
    let incidence = Incidence::new(ctx, facets, directions)?;
    let is_alone = |i: usize| {
        ctx.tick(incidence.words * (1 + facets.len() / 2))?;
        let mut face = vec![!0u64; incidence.words];
        let mut faces = incidence.sets().filter(|on| on[i / 64] >> (i % 64) & 1 == 1);
        Ok(directions.len() == 1
            || faces.any(|members| {
                face.iter_mut().zip(members).for_each(|(word, on)| *word &= on);
                face.iter().map(|word| word.count_ones()).sum::<u32>() == 1
            }))
    };
    (0..directions.len()).map(is_alone).collect()
}
