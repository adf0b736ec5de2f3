//! An index of monomials, for the question "which of them divide this one?".
//!
//! The bit slices of a [`DominanceIndex`] cost a step for each variable and each 512 monomials, however
//! few variables the question has. So the monomials are also filed by their first and last variable,
//! and a question in few variables looks only at the lists for pairs of those.

use super::support::{for_each_non_zero, for_each_positive, ones, signature_bit, write_support};
use super::{DominanceIndex, Simd};
use crate::arith::block::{self, BLOCK};
use crate::arith::{Int, Rows};
use crate::control::{Context, Overflow, Result, spend};

/// Lists are kept from this many monomials on, and for at most this many variables, since their
/// table is quadratic. Not tuned.
const LEAST_FILED: usize = 96;
const MOST_VARIABLES: usize = 1024;
/// The cost of opening a list, in entries of a list. An estimate.
const LIST_COST: usize = 6;

pub(crate) struct DivisorIndex<T> {
    dense: DominanceIndex<T>,
    /// The variables of each monomial, with their exponents.
    terms: Vec<(u32, T)>,
    ends: Vec<usize>,
    /// The variables of each monomial modulo 64, as bits.
    signatures: Vec<u64>,
    /// For each first variable, as bits: the last variables that have a list with it.
    lasts: Vec<u64>,
    /// For each pair of variables, one more than the number of its list. Empty while none is kept.
    numbers: Vec<u32>,
    lists: Vec<Vec<Entry>>,
    /// The monomial 1 is among them, which has no list.
    holds_one: bool,
}

#[derive(Clone, Copy)]
struct Entry {
    signature: u64,
    position: u32,
    /// The monomial divides all that have the variables of its signature, and the two of its list.
    is_plain: bool,
}

/// The buffers of one thread that asks a [`DivisorIndex`].
#[derive(Default)]
pub(crate) struct Scratch<T> {
    point: Vec<T>,
    slices: Vec<u32>,
    support: Vec<u64>,
}

impl<T: Int> Scratch<T> {
    pub fn new(width: usize) -> Self {
        let support = vec![0; width.div_ceil(64)];
        Scratch { point: vec![T::ZERO; width], slices: vec![0; width], support }
    }
}

impl<T: Int> DivisorIndex<T> {
    pub fn new(ctx: &Context, width: usize) -> Self {
        let (terms, signatures, lasts, numbers, lists) = Default::default();
        let dense = DominanceIndex::new(ctx, width);
        DivisorIndex {
            dense,
            terms,
            ends: vec![0],
            signatures,
            lasts,
            numbers,
            lists,
            holds_one: false,
        }
    }

    #[inline(always)]
    pub fn dense(&self) -> &DominanceIndex<T> {
        &self.dense
    }

    #[inline(always)]
    pub fn rows(&self) -> &Rows<T> {
        self.dense.rows()
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.dense.len()
    }

    /// The variables of a monomial in increasing order, each with its exponent.
    #[inline(always)]
    pub fn terms(&self, position: usize) -> &[(u32, T)] {
        &self.terms[self.ends[position]..self.ends[position + 1]]
    }

    /// The variables of a monomial modulo 64, as bits.
    #[inline(always)]
    pub fn signature(&self, position: usize) -> u64 {
        self.signatures[position]
    }

    pub fn settle(&mut self, ctx: &Context) -> Result<()> {
        self.dense.settle(ctx)
    }

    /// As [`DominanceIndex::stage`]. Only [`find`](Self::find) and the dense index need a `settle`.
    pub fn stage(&mut self, ctx: &Context, monomial: &[T]) -> Result<()> {
        self.dense.stage(ctx, monomial)?;
        let width = monomial.len();
        ctx.reserve(&mut self.terms, width)?;
        ctx.reserve(&mut self.ends, 1)?;
        for_each_positive(monomial, |j| self.terms.push((j as u32, monomial[j].clone())));
        self.holds_one |= self.ends.last() == Some(&self.terms.len());
        self.ends.push(self.terms.len());
        ctx.reserve(&mut self.signatures, 1)?;
        let variables = self.terms(self.len() - 1).iter().map(|term| term.0 as usize);
        self.signatures.push(variables.fold(0, |bits, j| bits | signature_bit(j)));
        if !self.numbers.is_empty() {
            self.file(ctx, self.len() - 1)?;
        } else if self.len() == LEAST_FILED && (BLOCK + 1..=MOST_VARIABLES).contains(&width) {
            self.numbers = ctx.filled(0, width * width)?;
            self.lasts = vec![0; width * width.div_ceil(64)];
            (0..LEAST_FILED).try_for_each(|position| self.file(ctx, position))?;
        }
        Ok(())
    }

    fn file(&mut self, ctx: &Context, position: usize) -> Result<()> {
        let (width, terms) = (self.rows().width(), self.terms(position));
        let (Some(first), Some(last)) = (terms.first(), terms.last()) else { return Ok(()) };
        let (first, last) = (first.0 as usize, last.0 as usize);
        let is_plain =
            (width <= 64 || terms.len() <= 2) && terms.iter().all(|term| term.1 == T::ONE);
        let signature = self.signatures[position];
        let entry =
            Entry { signature, position: u32::try_from(position).map_err(|_| Overflow)?, is_plain };
        let number = &mut self.numbers[first * width + last];
        if *number == 0 {
            self.lists.push(Vec::with_capacity(2));
            *number = self.lists.len() as u32;
            self.lasts[first * width.div_ceil(64) + last / 64] |= 1 << (last % 64);
        }
        ctx.tick(16)?;
        self.lists[*number as usize - 1].push(entry);
        Ok(())
    }

    /// Whether a monomial from position `first` on divides `u⁺` or `u⁻`, by a look at each.
    pub fn divides_a_side(&self, simd: Simd, first: usize, u: &[T]) -> bool {
        let (mut plus, mut minus) = (0u64, 0u64);
        for_each_non_zero(u, |j| {
            *(if u[j] > T::ZERO { &mut plus } else { &mut minus }) |= signature_bit(j)
        });
        let may_divide = |signature: &u64| (signature & !plus == 0) | (signature & !minus == 0);
        let divides = |position: usize| {
            let terms = self.terms(position);
            terms.iter().all(|(j, x)| *x <= u[*j as usize])
                || terms.iter().all(|(j, x)| x.saturating_plus(&u[*j as usize]) <= T::ZERO)
        };
        simd.run(
            #[inline(always)]
            || {
                for (number, group) in self.signatures[first..].chunks(64).enumerate() {
                    if group.iter().fold(false, |any, signature| any | may_divide(signature)) {
                        let start = first + 64 * number;
                        if (0..group.len()).any(|k| may_divide(&group[k]) && divides(start + k)) {
                            return true;
                        }
                    }
                }
                false
            },
        )
    }

    /// One of the first `limit` monomials that divides `u⁺` and that `accept` takes. They are offered
    /// in no particular order. This counts its own work, and is fastest inside `Simd::run`.
    #[inline(always)]
    pub fn find(
        &self,
        scratch: &mut Scratch<T>,
        u: &[T],
        limit: usize,
        mut accept: impl FnMut(usize) -> bool,
    ) -> Option<usize> {
        let sliced_cost = u.len() * (2 + limit.min(self.len()) / 768);
        if !self.numbers.is_empty() && !self.holds_one {
            write_support(&mut scratch.support, u);
            let size: usize = scratch.support.iter().map(|word| word.count_ones() as usize).sum();
            // Both sides are times the number of lists.
            let filed_cost = size * (size + 1) / 2 * (LIST_COST * self.lists.len() + self.len());
            if filed_cost < 2 * sliced_cost * self.lists.len() {
                spend(u.len() / 4 + size * size);
                return self.find_filed(&scratch.support, u, limit, &mut accept);
            }
        }
        spend(sliced_cost);
        block::combine(&mut scratch.point, u, u, |x, _| x.clone().max(T::ZERO));
        self.dense.scan_below(&scratch.point, &mut scratch.slices, |_| true, limit, accept)
    }

    #[inline(always)]
    fn find_filed(
        &self,
        support: &[u64],
        u: &[T],
        limit: usize,
        accept: &mut impl FnMut(usize) -> bool,
    ) -> Option<usize> {
        let absent = !support.iter().fold(0, |bits, word| bits | word);
        for (word, &bits) in support.iter().enumerate() {
            for first in ones(word, bits) {
                let lasts = &self.lasts[first.wrapping_mul(support.len())..][..support.len()];
                let numbers = &self.numbers[first.wrapping_mul(u.len())..][..u.len()];
                for word in word..support.len() {
                    for last in ones(word, lasts[word] & support[word]) {
                        for entry in &self.lists[numbers[last] as usize - 1] {
                            let position = entry.position as usize;
                            if entry.signature & absent == 0
                                && position < limit
                                && (entry.is_plain
                                    || self
                                        .terms(position)
                                        .iter()
                                        .all(|(j, x)| *x <= u[*j as usize]))
                                && accept(position)
                            {
                                return Some(position);
                            }
                        }
                    }
                }
            }
        }
        None
    }
}
