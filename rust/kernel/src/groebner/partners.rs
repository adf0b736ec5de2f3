//! The critical pairs that a new leading term needs (Gebauer and Möller).
//!
//! The *corner* of an old leading term is what it has beyond the new one. The pairs needed are one for
//! each minimal corner. Most of those are single variables, which one pass over the bit slices finds.

use super::Basis;
use crate::arith::{Int, block};
use crate::control::{Context, Result};
use crate::index::{Positive, Scratch, Sieve, Simd, for_each_positive, ones, signature_bit};
use crate::moves::{are_coprime, join, with_simd};

/// In a smaller basis, the pass for single variables costs more than it spares. Not tuned.
const LEAST_FOR_PASS: usize = 16;

pub(crate) struct Partners<T> {
    /// The result of the last search.
    found: Vec<usize>,
    sieve: Sieve,
    lead_variables: Vec<usize>,
    tail_variables: Vec<usize>,
    meeting: Positive,
    avoiding: Positive,
    /// For each variable, the first leading term whose corner it is. Then, as bits, the variables that have
    /// one, and those for which a criterion rules out one such term, and so all.
    first: Vec<usize>,
    linear: Vec<[u64; 2]>,
    lead: Vec<T>,
    multiple: Vec<T>,
    corner: Vec<T>,
    slices: Vec<u32>,
    scratch: Scratch<T>,
    simd: Simd,
}

impl<T: Int> Partners<T> {
    pub fn new(simd: Simd, width: usize) -> Self {
        Partners {
            found: Vec::new(),
            sieve: Sieve::default(),
            lead_variables: Vec::new(),
            tail_variables: Vec::new(),
            meeting: Positive::default(),
            avoiding: Positive::default(),
            first: vec![usize::MAX; width],
            linear: vec![[0; 2]; width.div_ceil(64)],
            lead: vec![T::ZERO; width],
            multiple: vec![T::ZERO; width],
            corner: vec![T::ZERO; width],
            slices: vec![0; 2 * width],
            scratch: Scratch::new(width),
            simd,
        }
    }

    /// Those of the first `count` moves that a move or monomial `u` must be paired with: one for each
    /// minimal corner, unless a move with that corner has a coprime leading term or a tail that meets
    /// that of `u`. None of them may reduce `u`.
    pub fn of(
        &mut self,
        ctx: &Context,
        basis: &Basis<T>,
        count: usize,
        u: &[T],
    ) -> Result<&[usize]> {
        with_simd::<T, _>(
            self.simd,
            #[inline(always)]
            || {
                basis.write_lead(&mut self.lead, u);
                self.lead_variables.clear();
                for_each_positive(&self.lead, |j| self.lead_variables.push(j));
                self.tail_variables.clear();
                basis.write_tail(&mut self.corner, u);
                for_each_positive(&self.corner, |j| self.tail_variables.push(j));
                self.found.clear();
                self.sieve.start(count);
                ctx.tick(u.len() * (4 + count / 256))?;
                if count >= LEAST_FOR_PASS && basis.leads().dense().is_exact() {
                    self.single_variables(ctx, basis, count)?;
                }
                self.other_corners(ctx, basis, count, u)
            },
        )?;
        Ok(&self.found)
    }

    /// Finds the corners that are one variable, and strikes out their multiples.
    #[inline(always)]
    fn single_variables(&mut self, ctx: &Context, basis: &Basis<T>, count: usize) -> Result<()> {
        let (leads, mut seen) = (basis.leads(), 0usize);
        let signature =
            |variables: &[usize]| variables.iter().fold(0, |bits, &j| bits | signature_bit(j));
        let (own, tail) = (signature(&self.lead_variables), signature(&self.tail_variables));
        let is_narrow = self.lead.len() <= 64;
        leads.dense().for_each_one_above(
            &self.lead,
            &mut self.slices,
            count,
            #[inline(always)]
            |other| {
                let (variables, beyond) = (leads.signature(other), leads.signature(other) & !own);
                let (j, is_coprime) = if is_narrow && beyond != 0 {
                    (beyond.trailing_zeros() as usize, variables == beyond)
                } else {
                    let terms = leads.terms(other);
                    let is_beyond = |(j, exponent): &&(u32, T)| *exponent > self.lead[*j as usize];
                    let j = terms.iter().find(is_beyond).map_or(0, |term| term.0 as usize);
                    (j, terms.len() == 1 && self.lead[j] == T::ZERO)
                };
                let is_spared =
                    is_coprime | basis.tail_meets_any(other, (&self.tail_variables, tail));
                let [present, spared] = &mut self.linear[j / 64];
                *present |= 1 << (j % 64);
                *spared |= u64::from(is_spared) << (j % 64);
                self.first[j] = self.first[j].min(other);
                seen = seen.wrapping_add(1);
            },
        );
        for word in 0..self.linear.len() {
            let [present, spared] = std::mem::take(&mut self.linear[word]);
            for j in ones(word, present) {
                let other = std::mem::replace(&mut self.first[j], usize::MAX);
                self.found.extend((spared >> (j % 64) & 1 == 0).then_some(other));
                self.sieve.strike_above(leads.dense(), [(j, self.lead[j].clone())]);
            }
        }
        ctx.tick(8 * seen)
    }

    /// Moves that a criterion rules out are not looked at. Each other one may be ruled out by a third
    /// move, whose corner divides its own. That rules out each later move whose corner it divides too.
    #[inline(always)]
    fn other_corners(
        &mut self,
        ctx: &Context,
        basis: &Basis<T>,
        count: usize,
        u: &[T],
    ) -> Result<()> {
        let Partners { sieve, lead, multiple, corner, .. } = self;
        let leads = basis.leads();
        self.meeting.set(leads.dense(), &self.lead_variables);
        self.avoiding.set(basis.tails(), &self.tail_variables);
        let (meeting, avoiding) = ((leads.dense(), &self.meeting), (basis.tails(), &self.avoiding));
        while let Some(partner) = sieve.next_meeting(meeting, avoiding) {
            ctx.tick(16 + lead.len())?;
            join(multiple, lead, &leads.rows()[partner]);
            let (mut striker, mut is_needed) = (partner, true);
            leads.find(
                &mut self.scratch,
                multiple,
                count,
                #[inline(always)]
                |other| {
                    let other_lead = &leads.rows()[other];
                    if other == partner {
                        return false;
                    } else if other < partner
                        || basis.tails_meet(u, other)
                        || are_coprime(lead, other_lead)
                    {
                        (striker, is_needed) = (other, false);
                    } else {
                        // A later move counts only if its own corner is smaller.
                        join(corner, lead, other_lead);
                        is_needed = block::all(corner, multiple, |x, y| x == y);
                    }
                    !is_needed
                },
            );
            let beyond = leads.terms(striker).iter().filter(|(j, x)| *x > lead[*j as usize]);
            let bounds = beyond.map(|(j, x)| (*j as usize, x.excess_over(&T::ONE)));
            sieve.strike_above(leads.dense(), bounds);
            if is_needed {
                self.found.push(partner);
            }
        }
        Ok(())
    }
}
