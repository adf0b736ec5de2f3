//! Short lattice vectors, learnt on the way, that rule pairs out without a search.
//!
//! Let `d = d⁺ - d⁻` have two non-zero parts, with `d⁺` below one vector of a pair and `d⁻` below
//! its partner `n`. Then `n + d` lies below their sum, and shows that the pair is not the closest
//! if its value lies between theirs. The shorter `d`, the more partners it strikes.

use super::corners::Corners;
use crate::arith::{Int, block, vector};
use crate::control::Overflow;

const CAPACITY: usize = 128;

/// The shortest exchanges seen in the turns of the vectors of one sign.
pub(super) struct Exchanges<T: Int> {
    /// The number of old lanes.
    old: usize,
    own_lane: usize,
    partner_lane: usize,
    /// `d⁺` and then `d⁻`, for each in the order of its length.
    parts: Vec<T>,
    /// Its length, and how far apart the values of a pair must be for it to apply.
    keys: Vec<(T::Wide, T)>,
    arriving: Vec<T>,
}

impl<T: Int> Exchanges<T> {
    /// `partner_lane` holds the size of a partner's value, and is `old` or the next.
    pub fn new(old: usize, partner_lane: usize) -> Self {
        let own_lane = 2 * old + 1 - partner_lane;
        let (parts, keys, arriving) = Default::default();
        Exchanges { old, own_lane, partner_lane, parts, keys, arriving }
    }

    /// Takes in the steps from the partner to a witness, and from that to the own vector.
    ///
    /// `n + d` may also reach the value of either end if its degree is lower than that of `n`, for
    /// then the pair does not have the oldest member. `is_lower` says so of the witness.
    #[inline(always)]
    pub fn learn(
        &mut self,
        own: &[T],
        partner: &[T],
        witness: &[T],
        is_lower: bool,
    ) -> Result<(), Overflow> {
        let gap = |end: &[T], near: usize, far: usize| {
            end[near].excess_over(&witness[near]).plus(&witness[far]).ok()
        };
        let strictly = |gap: T| gap.plus(&T::ONE).ok().filter(|_| gap != T::ZERO);
        let rise = gap(partner, self.partner_lane, self.own_lane);
        let fall = gap(own, self.own_lane, self.partner_lane);
        let rise = if is_lower { rise } else { rise.and_then(strictly) };
        for (from, to, spread) in
            [(partner, witness, rise), (witness, own, fall.and_then(strictly))]
        {
            if let Some(spread) = spread {
                self.insert(&from[..own.len()], &to[..own.len()], spread)?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn insert(&mut self, from: &[T], to: &[T], spread: T) -> Result<(), Overflow> {
        self.arriving.resize(2 * from.len(), T::ZERO);
        let (plus, minus) = self.arriving.split_at_mut(from.len());
        block::combine(plus, to, from, T::excess_over);
        block::combine(minus, from, to, T::excess_over);
        plus[self.old..][..2].fill(T::ZERO);
        minus[self.old..][..2].fill(T::ZERO);
        let (plus, minus) = (vector::total(plus)?, vector::total(minus)?);
        let length = plus.plus(&minus)?;
        let is_too_long = self.keys.get(CAPACITY - 1).is_some_and(|last| last.0 <= length);
        if !is_too_long && plus != T::Wide::ZERO && minus != T::Wide::ZERO {
            self.keep_arriving(length, spread);
        }
        Ok(())
    }

    #[inline(never)]
    fn keep_arriving(&mut self, length: T::Wide, spread: T) {
        let (rank, size) = (self.keys.partition_point(|key| key.0 <= length), self.arriving.len());
        self.keys.truncate(CAPACITY - 1);
        self.keys.insert(rank, (length, spread));
        self.parts.truncate((CAPACITY - 1) * size);
        self.parts.splice(rank * size..rank * size, self.arriving.iter().cloned());
    }

    /// Adds the least partner that each exchange rules out for `own`.
    #[inline(always)]
    pub fn offer(&self, own: &[T], corners: &mut Corners<T>) {
        let width = own.len();
        for (parts, (_, spread)) in self.parts.chunks_exact(2 * width).zip(&self.keys) {
            let (plus, minus) = parts.split_at(width);
            let corner = corners.draft(width);
            block::combine(corner, minus, minus, |entry, _| entry.clone());
            corner[self.partner_lane] = spread.excess_over(&own[self.own_lane]);
            corners.keep_draft_if(vector::is_below(plus, own));
        }
    }
}
