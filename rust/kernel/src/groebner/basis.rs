//! A list of moves, and reduction by it.

use crate::arith::{Int, Matrix, Rows, vector};
use crate::control::{Context, Overflow, Result};
use crate::index::{DominanceIndex, Simd};

/// After this many single steps, a reduction starts to divide and to look for cycles.
const PLAIN_STEPS: usize = 32;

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

pub(crate) struct Basis<T> {
    roles: Vec<Role>,
    moves: Rows<T>,
    leads: DominanceIndex<T>,
    point: Vec<T>,
    slices: Vec<u32>,
    simd: Simd,
}

impl<T: Int> Basis<T> {
    pub(super) fn empty(ctx: &Context, roles: &[Role]) -> Self {
        let width = roles.len();
        Basis {
            roles: roles.to_vec(),
            moves: Rows::new(width),
            leads: DominanceIndex::new(ctx, width),
            point: vec![T::ZERO; width],
            slices: vec![0; width],
            simd: Simd::new(ctx),
        }
    }

    /// The basis of these moves, whose positive sides lead.
    pub fn new(ctx: &Context, moves: &Matrix) -> Result<Self> {
        let mut basis = Self::empty(ctx, &vec![Role::Unbounded; moves.width()]);
        moves.for_each(ctx, |u| basis.push(ctx, u))?;
        Ok(basis)
    }

    pub fn moves(&self) -> &Rows<T> {
        &self.moves
    }

    pub fn leads(&self) -> &DominanceIndex<T> {
        &self.leads
    }

    pub(super) fn push(&mut self, ctx: &Context, u: &[T]) -> Result<()> {
        for ((lead, entry), role) in self.point.iter_mut().zip(u).zip(&self.roles) {
            *lead = if *role == Role::Inverted { T::ZERO } else { entry.max(&T::ZERO).clone() };
        }
        self.leads.push(ctx, &self.point)?;
        self.moves.push(ctx, u)
    }

    /// Whether the negative sides of `u` and `v` share a bounded variable.
    #[inline(always)]
    pub(super) fn tails_meet(&self, u: &[T], v: &[T]) -> bool {
        u.iter().zip(v).zip(&self.roles).fold(false, |meet, ((x, y), role)| {
            meet | ((*x < T::ZERO) & (*y < T::ZERO) & (*role == Role::Bounded))
        })
    }

    /// A move whose leading term divides `u⁺`.
    #[inline(always)]
    fn divisor(&mut self, ctx: &Context, u: &[T]) -> Result<Option<usize>> {
        ctx.tick(u.len() * (4 + self.moves.len() / 256))?;
        self.point.iter_mut().zip(u).for_each(|(x, entry)| *x = entry.max(&T::ZERO).clone());
        Ok(self.leads.scan_below(&self.point, &mut self.slices, |_| true, usize::MAX, |_| true))
    }

    /// Reduces both sides of `u`, up to sign. Returns whether it is still needed.
    pub(super) fn reduce(&mut self, ctx: &Context, u: &mut [T]) -> Result<bool> {
        self.simd.run(
            #[inline(always)]
            || {
                let (mut steps, mut finished_sides) = (0, 0);
                // Each side is reduced in turn; cancelling never makes the other reducible.
                while finished_sides < 2 {
                    let Some(divisor) = self.divisor(ctx, u)? else {
                        negate(u)?;
                        finished_sides += 1;
                        continue;
                    };
                    if self.tails_meet(u, &self.moves[divisor]) {
                        return Ok(false);
                    }
                    steps += 1;
                    if steps < PLAIN_STEPS {
                        subtract(u, &self.moves[divisor])?;
                    } else {
                        self.normalize_positive_side(ctx, u)?;
                    }
                }
                Ok(!vector::is_zero(u))
            },
        )
    }

    #[cold]
    pub(super) fn normalize_positive_side(&mut self, ctx: &Context, u: &mut [T]) -> Result<()> {
        let tail = negative_part(u)?;
        u.iter_mut().for_each(|entry| *entry = T::ZERO.max(entry.clone()));
        self.normalize(ctx, u)?;
        Ok(subtract(u, &tail)?)
    }

    /// Replaces a monomial by its normal form.
    ///
    /// Large exponents can make a few moves take turns for exponentially long. So the path since
    /// a checkpoint is repeated at once, as often as its lowest exponents allow.
    pub fn normalize(&mut self, ctx: &Context, monomial: &mut [T]) -> Result<()> {
        for _ in 0..PLAIN_STEPS {
            let Some(divisor) = self.divisor(ctx, monomial)? else { return Ok(()) };
            subtract(monomial, &self.moves[divisor])?;
        }
        for window in 1usize.. {
            let (checkpoint, mut lowest) = (monomial.to_vec(), monomial.to_vec());
            for _ in 0..window {
                let Some(divisor) = self.divisor(ctx, monomial)? else { return Ok(()) };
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
        let entries = step.iter().zip(room).zip(&self.roles);
        let spent =
            entries.filter(|((step, _), role)| **step > T::ZERO && **role != Role::Inverted);
        spent.map(|((step, room), _)| room.floor_quotient(step)).min().unwrap_or_default()
    }
}

pub(crate) fn positive_part<T: Int>(u: &[T]) -> Vec<T> {
    u.iter().map(|entry| entry.max(&T::ZERO).clone()).collect()
}

pub(crate) fn negative_part<T: Int>(u: &[T]) -> Result<Vec<T>, Overflow> {
    u.iter().map(|entry| entry.min(&T::ZERO).negated()).collect()
}

#[inline(always)]
pub(crate) fn negate<T: Int>(u: &mut [T]) -> Result<(), Overflow> {
    u.iter_mut().try_for_each(|entry| entry.negated().map(|negated| *entry = negated))
}

#[inline(always)]
pub(crate) fn subtract<T: Int>(u: &mut [T], v: &[T]) -> Result<(), Overflow> {
    u.iter_mut().zip(v).try_for_each(|(x, y)| x.minus(y).map(|difference| *x = difference))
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
