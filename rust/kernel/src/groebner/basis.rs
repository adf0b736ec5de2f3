//! A list of moves, and reduction by it.

use crate::arith::{Int, Matrix, Rows, block, vector};
use crate::control::{Context, Overflow, Result};
use crate::index::{DivisorIndex, DominanceIndex, Scratch, Simd, for_each_positive, signature_bit};
use crate::moves::{
    Order, check_unsaturated, negate, negative_part, padded_rows, padded_width, subtract, with_simd,
};

// The tuning constants of this file are estimates: no recorded timing backs them.
/// After this many single steps, a reduction starts to divide and to look for cycles.
const PLAIN_STEPS: usize = 32;
/// So many of the latest moves are compared with a vector one by one.
const FEW_MOVES: usize = 1024;

/// What is known of a variable while only some of them must be non-negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// Its exponent may have any sign, and is carried along.
    Inverted,
    /// Its exponent is non-negative.
    Unbounded,
    /// Moreover a grading that is nowhere negative is positive on it. Two monomials that share it
    /// come from a fibre of lower degree, where induction joins them.
    Bounded,
}

/// Its rows, and those that it is given, are padded.
pub(crate) struct Basis<T> {
    /// 1 on the variables that are not inverted, and on those that are bounded.
    is_counted: Vec<T>,
    is_bounded: Vec<T>,
    moves: Rows<T>,
    leads: DivisorIndex<T>,
    /// 1 on the bounded variables of each trailing term.
    tails: DominanceIndex<T>,
    /// The same variables modulo 64, as bits.
    tail_signatures: Vec<u64>,
    row: Vec<T>,
    scratch: Scratch<T>,
    simd: Simd,
}

impl<T: Int> Basis<T> {
    pub(super) fn empty(ctx: &Context, roles: &[Role]) -> Self {
        let width = padded_width::<T>(roles.len());
        let indicator = |holds: fn(&Role) -> bool| {
            (0..width)
                .map(|j| if roles.get(j).is_some_and(holds) { T::ONE } else { T::ZERO })
                .collect()
        };
        Basis {
            is_counted: indicator(|role| *role != Role::Inverted),
            is_bounded: indicator(|role| *role == Role::Bounded),
            moves: Rows::new(width),
            leads: DivisorIndex::new(ctx, width),
            tails: DominanceIndex::new(ctx, width),
            tail_signatures: Vec::new(),
            row: vec![T::ZERO; width],
            scratch: Scratch::new(width),
            simd: Simd::new(ctx),
        }
    }

    /// The basis of these moves, whose positive sides lead.
    pub fn new(ctx: &Context, moves: &Matrix) -> Result<Self> {
        let mut basis = Self::empty(ctx, &vec![Role::Unbounded; moves.width()]);
        padded_rows(ctx, moves)?.iter().try_for_each(|u| basis.stage(ctx, u))?;
        basis.settle(ctx)?;
        Ok(basis)
    }

    pub fn moves(&self) -> &Rows<T> {
        &self.moves
    }

    pub fn leads(&self) -> &DivisorIndex<T> {
        &self.leads
    }

    pub(super) fn tails(&self) -> &DominanceIndex<T> {
        &self.tails
    }

    /// Lets reductions and the search for pairs see the staged moves.
    pub(super) fn settle(&mut self, ctx: &Context) -> Result<()> {
        self.leads.settle(ctx)?;
        self.tails.settle(ctx)
    }

    pub(super) fn stage(&mut self, ctx: &Context, u: &[T]) -> Result<()> {
        let mut row = std::mem::take(&mut self.row);
        self.write_lead(&mut row, u);
        self.leads.stage(ctx, &row)?;
        self.write_tail(&mut row, u);
        self.tails.stage(ctx, &row)?;
        let mut signature = 0;
        for_each_positive(&row, |j| signature |= signature_bit(j));
        ctx.reserve(&mut self.tail_signatures, 1)?;
        self.tail_signatures.push(signature);
        self.row = row;
        self.moves.push(ctx, u)
    }

    #[inline(always)]
    pub(super) fn write_lead(&self, lead: &mut [T], u: &[T]) {
        block::combine(lead, u, &self.is_counted, |x, is_counted| {
            if (*x > T::ZERO) & (*is_counted > T::ZERO) { x.clone() } else { T::ZERO }
        });
    }

    /// Sets `tail` to 1 on the bounded variables of `u⁻`, and to 0 elsewhere.
    #[inline(always)]
    pub(super) fn write_tail(&self, tail: &mut [T], u: &[T]) {
        block::combine(tail, u, &self.is_bounded, |x, is_bounded| {
            if *x < T::ZERO { is_bounded.clone() } else { T::ZERO }
        });
    }

    /// Whether `u⁻` shares a bounded variable with the trailing term of a move.
    #[inline(always)]
    pub(super) fn tails_meet(&self, u: &[T], position: usize) -> bool {
        let mut bits = self.tail_signatures[position];
        while bits != 0 {
            let mut j = bits.trailing_zeros() as usize;
            while j < u.len() {
                if u[j] < T::ZERO && (u.len() <= 64 || self.tails.rows()[position][j] != T::ZERO) {
                    return true;
                }
                j += 64;
            }
            bits &= bits - 1;
        }
        false
    }

    /// Whether the trailing term of a move has one of these bounded variables, given also modulo 64 as bits.
    #[inline(always)]
    pub(super) fn tail_meets_any(
        &self,
        position: usize,
        (variables, bits): (&[usize], u64),
    ) -> bool {
        let may_meet = self.tail_signatures[position] & bits != 0;
        if self.moves.width() <= 64 {
            return may_meet;
        }
        may_meet && variables.iter().any(|&j| self.moves[position][j] < T::ZERO)
    }

    /// A move whose leading term divides `u⁺`.
    #[inline(always)]
    fn divisor(&self, ctx: &Context, scratch: &mut Scratch<T>, u: &[T]) -> Result<Option<usize>> {
        ctx.tick(16 + u.len() / 2)?;
        Ok(self.leads.find(scratch, u, usize::MAX, |_| true))
    }

    /// Whether a move from position `first` on may reduce a side of `u`. If those are many, it just says so.
    pub(super) fn may_reduce_from(&self, ctx: &Context, first: usize, u: &[T]) -> Result<bool> {
        let count = self.leads.len() - first;
        ctx.tick(8 + u.len() / 4 + count.min(FEW_MOVES))?;
        Ok(count > FEW_MOVES || (count > 0 && self.leads.divides_a_side(self.simd, first, u)))
    }

    /// Reduces both sides of `u`, up to sign. Returns whether it is still needed.
    pub(super) fn reduce(
        &self,
        ctx: &Context,
        scratch: &mut Scratch<T>,
        u: &mut [T],
    ) -> Result<bool> {
        self.reduce_pair(ctx, scratch, u, None, &Order::default())
    }

    /// The same, after setting `u` to the difference of a pair of moves, if one is given. If the basis is
    /// to join the sides, it must reduce the greater, so that one is tried first.
    pub(super) fn reduce_pair(
        &self,
        ctx: &Context,
        scratch: &mut Scratch<T>,
        u: &mut [T],
        pair: Option<(usize, usize)>,
        order: &Order,
    ) -> Result<bool> {
        with_simd::<T, _>(
            self.simd,
            #[inline(always)]
            || {
                if let Some((new, old)) = pair {
                    block::combine(u, &self.moves[new], &self.moves[old], T::saturating_minus);
                    check_unsaturated(u)?;
                }
                let (mut steps, mut finished_sides) = (0, 0);
                // Variables that `u⁺` and `u⁻` have had on the way, as bits. They count as if still there.
                let mut lost = [0u64; 2];
                // Each side is reduced in turn; cancelling never makes the other reducible.
                while finished_sides < 2 {
                    if finished_sides == 0 && order.trails_plainly(u) {
                        negate(u)?;
                        lost.swap(0, 1);
                    }
                    let Some(divisor) = self.divisor(ctx, scratch, u)? else {
                        negate(u)?;
                        lost.swap(0, 1);
                        finished_sides += 1;
                        continue;
                    };
                    if self.tail_signatures[divisor] & lost[1] != 0 || self.tails_meet(u, divisor) {
                        return Ok(false);
                    }
                    if u.len() <= 64 {
                        lost[0] |= self.leads.signature(divisor);
                    }
                    steps += 1;
                    if steps < PLAIN_STEPS {
                        subtract(u, &self.moves[divisor])?;
                        if block::all(u, u, |x, _| *x == T::ZERO) {
                            return Ok(false);
                        }
                    } else {
                        self.normalize_positive_side(ctx, scratch, u)?;
                    }
                }
                Ok(!vector::is_zero(u))
            },
        )
    }

    /// Returns whether that side was reducible.
    pub(super) fn normalize_positive_side(
        &self,
        ctx: &Context,
        scratch: &mut Scratch<T>,
        u: &mut [T],
    ) -> Result<bool> {
        let divisor = with_simd::<T, _>(
            self.simd,
            #[inline(always)]
            || self.divisor(ctx, scratch, u),
        )?;
        if divisor.is_none() {
            return Ok(false);
        }
        let tail = negative_part(u)?;
        u.iter_mut().for_each(|entry| *entry = T::ZERO.max(entry.clone()));
        self.normalize_with(ctx, scratch, u)?;
        subtract(u, &tail)?;
        Ok(true)
    }

    /// Replaces a monomial by its normal form.
    pub fn normalize(&mut self, ctx: &Context, monomial: &mut [T]) -> Result<()> {
        let mut scratch = std::mem::take(&mut self.scratch);
        let result = self.normalize_with(ctx, &mut scratch, monomial);
        self.scratch = scratch;
        result
    }

    /// [`normalize`](Self::normalize) for a basis that threads share.
    ///
    /// Large exponents can make a few moves take turns for exponentially long. So the path since
    /// a checkpoint is repeated at once, as often as its lowest exponents allow.
    pub fn normalize_with(
        &self,
        ctx: &Context,
        scratch: &mut Scratch<T>,
        monomial: &mut [T],
    ) -> Result<()> {
        let is_normal = with_simd::<T, _>(
            self.simd,
            #[inline(always)]
            || -> Result<bool> {
                for _ in 0..PLAIN_STEPS {
                    let Some(divisor) = self.divisor(ctx, scratch, monomial)? else {
                        return Ok(true);
                    };
                    subtract(monomial, &self.moves[divisor])?;
                }
                Ok(false)
            },
        )?;
        if is_normal {
            return Ok(());
        }
        for window in 1usize.. {
            let (checkpoint, mut lowest) = (monomial.to_vec(), monomial.to_vec());
            for _ in 0..window {
                let Some(divisor) = self.divisor(ctx, scratch, monomial)? else { return Ok(()) };
                let step = &self.moves[divisor];
                subtract_multiple(monomial, &self.repeats(step, monomial), step)?;
                lower(&mut lowest, monomial);
                let mut path = checkpoint.clone();
                subtract(&mut path, monomial)?;
                let repeats = self.repeats(&path, &lowest);
                subtract_multiple(monomial, &repeats, &path)?;
                let mut last_lap = lowest.clone();
                subtract_multiple(&mut last_lap, &repeats, &path)?;
                lower(&mut lowest, &last_lap);
            }
        }
        Ok(())
    }

    /// How often `step` can be taken from `room` before an exponent turns negative.
    fn repeats(&self, step: &[T], room: &[T]) -> T {
        let entries = step.iter().zip(room).zip(&self.is_counted);
        let spent =
            entries.filter(|((step, _), is_counted)| **step > T::ZERO && **is_counted > T::ZERO);
        spent.map(|((step, room), _)| room.floor_quotient(step)).min().unwrap_or_default()
    }
}

fn subtract_multiple<T: Int>(u: &mut [T], factor: &T, v: &[T]) -> Result<(), Overflow> {
    for (x, y) in u.iter_mut().zip(v) {
        *x = x.minus(&factor.times(y)?)?;
    }
    Ok(())
}

fn lower<T: Int>(lowest: &mut [T], point: &[T]) {
    lowest.iter_mut().zip(point).for_each(|(low, x)| *low = x.min(low).clone());
}
