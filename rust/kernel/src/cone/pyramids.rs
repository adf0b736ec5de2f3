//! The simplices that matter to a Hilbert basis, found without a whole triangulation.
//!
//! A new generator adds to the cone one pyramid for each facet that it sees. Where its height
//! over the facet is 1, each lattice point of the pyramid is a multiple of the generator plus a
//! point of the facet, so the pyramid holds nothing new. Each other pyramid is split in the
//! same way. This is Normaliz's pyramid decomposition with partial triangulation [BIS16].
//!
//! Pyramids that follow each other share most generators, so the first simplex of each is reached
//! from that of the last by a few exchanges.

use super::entry::{Entry, PaddedRows, dot, has_room};
use super::hull::{Hull, generators_on, hull};
use super::{ExactDivisor, Simplex};
use crate::arith::{Integer, Matrix, Vector, overflowed};
use crate::control::{Context, Overflow, Result};
use crate::index::Simd;
use std::ops::Range;

/// A simplex with a volume of at most so many bits has too few points to repay [`Start::open_sides`].
const SMALL_VOLUME_BITS: u32 = 2;

/// The pyramids over the facets of the growing cone, in which a generator has height 2 or more.
#[derive(Default)]
pub(crate) struct Pyramids {
    /// They are primitive, and span ℚʳ.
    pub generators: Vec<Vector>,
    rank: usize,
    /// The corners of the first simplex, and then the apexes in turn.
    placed: Vec<usize>,
    /// For each pyramid, the number of its apex in `placed`, and where the support of its base begins.
    list: Vec<(usize, usize)>,
    supports: Vec<u64>,
}

/// What is done with the simplices. One may come twice.
pub(crate) trait SimplexSink {
    /// Only those points of the parallelepiped matter whose weight is positive on each corner i with
    /// bit i in `apexes`. The others lie in another pyramid too, mostly the earlier one at its base.
    fn take<T: Entry>(&mut self, ctx: &Context, simplex: &Adjugate<T>, apexes: u64) -> Result<()>;
}

impl Pyramids {
    /// The facets and the pyramids of distinct primitive generators that span ℚʳ, in this order.
    pub fn with_facets(
        ctx: &Context,
        rank: usize,
        generators: Vec<Vector>,
    ) -> Result<(Matrix, Pyramids)> {
        let mut pyramids = Pyramids { rank, ..Pyramids::default() };
        let facets = hull(ctx, rank, &generators, Some(&mut pyramids))?;
        Ok((facets, Pyramids { generators, ..pyramids }))
    }

    pub(super) fn restart(&mut self, corners: &[usize]) {
        corners.clone_into(&mut self.placed);
        self.list.clear();
        self.supports.clear();
    }

    /// Notes the pyramids of the generator that `hull` is about to place.
    pub(super) fn record<T: Entry>(
        &mut self,
        ctx: &Context,
        hull: &Hull<T>,
        apex: usize,
    ) -> Result<()> {
        let below = T::from_i64(-1)?;
        for &facet in hull.visible.iter().filter(|&&facet| hull.values[facet] < below) {
            ctx.reserve(&mut self.list, 1)?;
            self.list.push((self.placed.len(), self.supports.len()));
            ctx.reserve(&mut self.supports, hull.supports.words)?;
            self.supports.extend_from_slice(hull.supports.of(facet));
        }
        self.placed.extend((!hull.visible.is_empty()).then_some(apex));
        Ok(())
    }

    /// The number of pyramids, with the first simplex as number 0.
    pub fn count(&self) -> usize {
        self.list.len() + 1
    }

    /// Prepares for calls of [`Splitter::split`].
    pub fn splitter(&self, ctx: &Context) -> Result<Splitter<'_>> {
        let corners = self.placed[..self.rank].iter().map(|&i| &self.generators[i]);
        let (first, order) = Simplex::first_among(ctx, self.rank, corners)?;
        let corners: Vec<usize> = order.into_iter().map(|k| self.placed[k]).collect();
        fn fitting<R>(result: Result<R>) -> Result<Option<R>> {
            if overflowed(&result) { Ok(None) } else { result.map(Some) }
        }
        Ok(Splitter {
            narrow: fitting(Start::new(ctx, self, &first, &corners))?,
            wide: fitting(Start::new(ctx, self, &first, &corners))?,
            big: Start::new(ctx, self, &first, &corners)?,
        })
    }
}

/// A simplex of generators. Row i of `forms` is `volume` on corner i, and zero on the others.
#[derive(Clone)]
pub(crate) struct Adjugate<T> {
    pub corners: Vec<usize>,
    pub volume: T,
    forms: PaddedRows<T>,
}

impl<T: Entry> Adjugate<T> {
    /// The weights of each unit vector.
    pub fn columns(&self) -> impl Iterator<Item = impl Iterator<Item = &T>> {
        let rows = self.forms.entries.chunks_exact(self.forms.stride);
        (0..self.corners.len()).map(move |j| rows.clone().map(move |row| &row[j]))
    }

    /// Replaces corner `slot` by the generator at `position`, which has these weights.
    #[inline(always)]
    fn exchange(
        &mut self,
        slot: usize,
        position: usize,
        weights: &[T],
        spare: &mut Vec<T>,
    ) -> Result<(), Overflow> {
        let PaddedRows { stride, entries, bits } = &mut self.forms;
        if !has_room(weights.iter().fold(*bits, |bits, x| bits.max(x.length())), &self.volume) {
            return Err(Overflow);
        }
        let signed = |x: &T| if weights[slot] < T::ZERO { x.negated() } else { Ok(x.clone()) };
        let (volume, divisor) =
            (signed(&weights[slot])?, ExactDivisor::new(self.volume.to_i64().unwrap_or(1)));
        spare.resize(entries.len(), T::ZERO);
        *bits = self.volume.length().max(volume.length());
        for (k, target) in spare.chunks_exact_mut(*stride).enumerate() {
            let (own, factor) = match k == slot {
                true => (T::ZERO, signed(&self.volume)?.negated()?),
                false => (volume.clone(), signed(&weights[k])?),
            };
            let row = |i: usize| &entries[i * *stride..][..*stride];
            let length =
                T::eliminate(target, (&own, row(k)), (&factor, row(slot)), (&self.volume, divisor));
            *bits = length.max(*bits);
        }
        std::mem::swap(entries, spare);
        (self.volume, self.corners[slot]) = (volume, position);
        Ok(())
    }
}

/// The generators and the first simplex, in each integer type that they fit.
pub(crate) struct Splitter<'a> {
    narrow: Option<Start<'a, i32>>,
    wide: Option<Start<'a, i64>>,
    big: Start<'a, Integer>,
}

impl Splitter<'_> {
    /// Gives `sink` simplices of volume above 1 in the pyramids with these numbers. Over all numbers,
    /// their parallelepipeds and the generators generate the lattice points of the cone.
    pub fn split(
        &self,
        ctx: &Context,
        numbers: Range<usize>,
        sink: &mut impl SimplexSink,
    ) -> Result<()> {
        macro_rules! attempt {
            ($start:expr, $type:ty) => {
                if let Some(start) =
                    $start.filter(|_| ctx.tuning().width <= <$type as crate::arith::Int>::WIDTH)
                {
                    let result = Simd::new(ctx).run(
                        #[inline(always)]
                        || start.split(ctx, numbers.clone(), sink),
                    );
                    if !overflowed(&result) {
                        return result;
                    }
                }
            };
        }
        attempt!(self.narrow.as_ref(), i32);
        attempt!(self.wide.as_ref(), i64);
        self.big.split(ctx, numbers, sink)
    }
}

struct Start<'a, T> {
    pyramids: &'a Pyramids,
    generators: PaddedRows<T>,
    first: Adjugate<T>,
    /// The sum of its corners.
    centre: PaddedRows<T>,
}

/// What a generator is to the present pyramid.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Outside,
    Member,
    /// The apex of this pyramid, or of one that it is a part of.
    Apex,
}

impl<'a, T: Entry> Start<'a, T> {
    fn new(
        ctx: &Context,
        pyramids: &'a Pyramids,
        first: &Simplex,
        corners: &[usize],
    ) -> Result<Self> {
        let rank = pyramids.rank;
        let generators =
            PaddedRows::new(ctx, rank, pyramids.generators.iter().map(|row| &row[..]))?;
        let mut forms = PaddedRows::new(ctx, rank, (0..rank).map(|i| first.form(i)))?;
        forms.bits = forms.bits.max(first.volume.length());
        let volume = T::from_integer(&first.volume)?;
        let entry = |j: usize| corners.iter().map(|&i| &pyramids.generators[i][j]).sum();
        let centre = PaddedRows::new(ctx, rank, [&Vector::from_iter((0..rank).map(entry))[..]])?;
        Ok(Start {
            pyramids,
            generators,
            centre,
            first: Adjugate { corners: corners.to_vec(), volume, forms },
        })
    }

    #[inline(always)]
    fn split(
        &self,
        ctx: &Context,
        numbers: Range<usize>,
        sink: &mut impl SimplexSink,
    ) -> Result<()> {
        let Pyramids { rank, placed, list, supports, .. } = self.pyramids;
        // The members of the pyramids that are still to be split, and where each pyramid begins.
        let (mut pending, mut starts) = (Vec::new(), Vec::new());
        for number in numbers {
            starts.push(pending.len());
            if let Some((apex, start)) = number.checked_sub(1).map(|i| list[i]) {
                let base = generators_on(&supports[start..][..apex.div_ceil(64)], &placed[..apex]);
                pending.extend(base.map(|i| (i, Role::Member)).chain([(placed[apex], Role::Apex)]));
            } else {
                pending.extend(placed[..*rank].iter().map(|&i| (i, Role::Member)));
            }
        }
        let (mut simplex, mut hull) = (self.first.clone(), Hull::new(*rank));
        let (mut roles, below) = (vec![Role::Outside; self.generators.len()], T::from_i64(-1)?);
        let (mut members, mut later, mut buffers) = (Vec::new(), Vec::new(), Default::default());
        let mut outermost = starts.len();
        while let Some(start) = starts.pop() {
            let is_outermost = starts.len() < outermost;
            outermost = outermost.min(starts.len());
            members.drain(..).for_each(|(i, _)| roles[i] = Role::Outside);
            members.extend(pending.drain(start..));
            members.iter().for_each(|&(i, role)| roles[i] = role);
            later.clear();
            later.extend(members.iter().map(|it| it.0).filter(|i| !simplex.corners.contains(i)));
            later.sort_unstable();
            self.move_into(ctx, &mut simplex, &roles, &mut later, &mut buffers)?;
            if simplex.volume != T::ONE {
                let corners = simplex.corners.iter().take(64).enumerate();
                let mut apexes =
                    corners.fold(0, |all, (k, &i)| all | u64::from(roles[i] == Role::Apex) << k);
                if is_outermost && simplex.volume.length() > SMALL_VOLUME_BITS {
                    apexes |= self.open_sides(ctx, &simplex, &later)?;
                }
                sink.take(ctx, &simplex, apexes)?;
            }
            let Some(&last) = later.last() else { continue };
            ctx.tick(16 * rank)?;
            hull.reset(&simplex.forms, &simplex.corners, &simplex.volume);
            for &apex in &later {
                hull.look_from(ctx, &self.generators, apex)?;
                for &facet in hull.visible.iter().filter(|&&facet| hull.values[facet] < below) {
                    ctx.reserve(&mut pending, members.len())?;
                    starts.push(pending.len());
                    let base = generators_on(hull.supports.of(facet), &hull.placed);
                    pending.extend(base.map(|i| (i, roles[i])).chain([(apex, Role::Apex)]));
                }
                if apex != last {
                    hull.place(ctx, apex)?;
                }
            }
        }
        Ok(())
    }

    /// The corners of a pyramid's first simplex that lie opposite a facet of the whole pyramid with the
    /// centre beyond it. A point of such a facet also lies in the pyramid that a step from it towards the
    /// centre leads into, and is left to that one.
    #[inline(always)]
    fn open_sides(&self, ctx: &Context, simplex: &Adjugate<T>, others: &[usize]) -> Result<u64> {
        let (forms, rank, mut sides) = (&simplex.forms, simplex.corners.len(), 0);
        ctx.tick(rank * (4 + forms.stride / 4))?;
        'sides: for k in 0..rank.min(64) {
            let is_beyond = |points: &PaddedRows<T>, i: usize| {
                dot(forms.row(k), points.row(i), forms.bits + points.bits).map(|x| x < T::ZERO)
            };
            if is_beyond(&self.centre, 0)? {
                for &other in others {
                    if is_beyond(&self.generators, other)? {
                        continue 'sides;
                    }
                }
                sides |= 1 << k;
            }
        }
        Ok(sides)
    }

    /// Exchanges the corners outside the pyramid for members among `later`, and leaves the others.
    #[inline(always)]
    fn move_into(
        &self,
        ctx: &Context,
        simplex: &mut Adjugate<T>,
        roles: &[Role],
        later: &mut Vec<usize>,
        (weights, spare): &mut (Vec<T>, Vec<T>),
    ) -> Result<()> {
        let (rank, mut kept) = (simplex.corners.len(), 0);
        for k in 0..later.len() {
            let (point, bits) =
                (self.generators.row(later[k]), self.generators.bits + simplex.forms.bits);
            let mut best = None;
            for slot in (0..rank).filter(|&slot| roles[simplex.corners[slot]] == Role::Outside) {
                let length = dot(simplex.forms.row(slot), point, bits)?.length();
                if length > 0 && best.is_none_or(|(least, _)| length < least) {
                    best = Some((length, slot));
                }
            }
            ctx.tick(rank * (4 + size_of_val(point) / 16))?;
            if let Some((_, slot)) = best {
                weights.clear();
                for i in 0..rank {
                    weights.push(dot(simplex.forms.row(i), point, bits)?);
                }
                simplex.exchange(slot, later[k], weights, spare)?;
            } else {
                later[kept] = later[k];
                kept += 1;
            }
        }
        later.truncate(kept);
        debug_assert!(simplex.corners.iter().all(|&i| roles[i] != Role::Outside));
        Ok(())
    }
}
