//! The critical pairs that a new leading term needs (Gebauer and Möller).

use super::Basis;
use crate::arith::{Int, Rows, vector};
use crate::control::{Context, Result};
use crate::index::{Sieve, Simd};

pub(super) struct Partners<T> {
    sieve: Sieve,
    /// The moves that the sieve let through, and their least common multiples with the new term.
    survivors: Vec<usize>,
    multiples: Rows<T>,
    multiple: Vec<T>,
    simd: Simd,
}

impl<T: Int> Partners<T> {
    pub fn new(ctx: &Context, width: usize) -> Self {
        Partners {
            sieve: Sieve::default(),
            survivors: Vec::new(),
            multiples: Rows::new(width),
            multiple: vec![T::ZERO; width],
            simd: Simd::new(ctx),
        }
    }

    /// Visits one of the first `limit` moves for each minimal common multiple of `lead` and their
    /// leading terms, with that multiple. Coprime terms are left out, as is what `wanted` refuses.
    pub fn for_each(
        &mut self,
        ctx: &Context,
        basis: &Basis<T>,
        limit: usize,
        lead: &[T],
        wanted: impl Fn(usize) -> bool,
        mut visit: impl FnMut(usize, &[T]) -> Result<()>,
    ) -> Result<()> {
        self.simd.run(
            #[inline(always)]
            || {
                self.sift(ctx, basis, limit, lead)?;
                for (k, &partner) in self.survivors.iter().enumerate() {
                    if !wanted(partner) || are_coprime(lead, &basis.leads().rows()[partner]) {
                        continue;
                    }
                    ctx.tick(self.survivors.len() * lead.len())?;
                    let multiple = &self.multiples[k];
                    let replaces = |(j, other): (usize, &[T])| {
                        vector::is_below(other, multiple) && (j < k || other != multiple)
                    };
                    if !self.multiples.iter().enumerate().any(replaces) {
                        visit(partner, multiple)?;
                    }
                }
                Ok(())
            },
        )
    }

    /// Each common multiple strikes all later moves whose multiple it divides.
    #[inline(always)]
    fn sift(&mut self, ctx: &Context, basis: &Basis<T>, limit: usize, lead: &[T]) -> Result<()> {
        self.survivors.clear();
        self.multiples.truncate(0);
        self.sieve.start(limit);
        while let Some(partner) = self.sieve.next(basis.leads()) {
            ctx.tick(4 * lead.len() + limit / 128)?;
            let other = &basis.leads().rows()[partner];
            for ((entry, x), y) in self.multiple.iter_mut().zip(lead).zip(other) {
                *entry = x.max(y).clone();
            }
            let excess = other.iter().zip(lead).enumerate().filter(|(_, (y, x))| y > x);
            let bounds = excess.map(|(j, (y, _))| (j, y.minus(&T::ONE).unwrap_or_default()));
            self.sieve.strike_above(basis.leads(), bounds);
            self.survivors.push(partner);
            self.multiples.push(ctx, &self.multiple)?;
        }
        Ok(())
    }
}

#[inline(always)]
pub(crate) fn are_coprime<T: Int>(a: &[T], b: &[T]) -> bool {
    a.iter().zip(b).fold(true, |coprime, (x, y)| coprime & ((*x <= T::ZERO) | (*y <= T::ZERO)))
}
