//! The conversions that a move, or another conversion, must be paired with.
//!
//! The *corner* of a conversion is what its lead has beyond the monomial in question. One conversion for each
//! minimal corner is enough, and none whose lead is coprime to the monomial.

use crate::control::{Context, Result};
use crate::index::{DivisorIndex, Patterns, Positive, Sieve, for_each_positive, signature_bit};
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// A vector, whose positive part meets the conversions of one variable as they are found.
pub(super) struct Pairing {
    /// The number of that variable's orbit.
    pub orbit: usize,
    pub vector: Vec<i8>,
    /// For a conversion, the numbers of its own orbit. Later ones are left to their own pairings.
    own: Option<Range<usize>>,
    /// Only one thread at a time has this pairing.
    met: Mutex<Met>,
}

/// So many conversions have been met, and these are the minimal corners among them.
#[derive(Default)]
struct Met {
    count: usize,
    corners: Patterns,
}

#[derive(Clone, Copy)]
struct Corner {
    degree: i64,
    /// Its variables modulo 64, as bits.
    signature: u64,
    conversion: usize,
}

#[derive(Default)]
pub(super) struct PairingBuffers {
    sieve: Sieve,
    variables: Vec<usize>,
    meeting: Positive,
    fresh: Vec<Corner>,
    found: Vec<(i64, usize)>,
}

impl Pairing {
    pub fn of_move(orbit: usize, u: &[i8]) -> Pairing {
        Pairing { orbit, vector: u.to_vec(), own: None, met: Mutex::default() }
    }

    pub fn of_conversion(orbit: usize, u: &[i8], own: Range<usize>) -> Pairing {
        Pairing { own: Some(own), ..Pairing::of_move(orbit, u) }
    }

    #[inline(always)]
    pub fn is_move(&self) -> bool {
        self.own.is_none()
    }

    fn met(&self) -> MutexGuard<'_, Met> {
        self.met.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether some of these conversions are still to be met.
    pub fn is_behind(&self, leads: &DivisorIndex<i8>) -> bool {
        self.met().count < self.own.as_ref().map_or(leads.len(), |own| own.end)
    }

    /// The terms of a lead that exceed the monomial.
    #[inline(always)]
    fn beyond<'a>(&'a self, terms: &'a [(u32, i8)]) -> impl Iterator<Item = (usize, i8)> {
        terms.iter().map(|&(j, x)| (j as usize, x)).filter(|&(j, x)| x > self.vector[j])
    }

    #[inline(always)]
    fn divides(&self, leads: &DivisorIndex<i8>, a: &Corner, b: &Corner) -> bool {
        a.signature & !b.signature == 0 && {
            let other = &leads.rows()[b.conversion];
            self.beyond(leads.terms(a.conversion)).all(|(j, x)| x <= other[j])
        }
    }

    /// The new conversions to pair with, each after the degree of the least common multiple.
    #[inline(always)]
    pub fn meet<'a>(
        &self,
        ctx: &Context,
        leads: &DivisorIndex<i8>,
        weights: &[i64],
        PairingBuffers { sieve, variables, meeting, fresh, found }: &'a mut PairingBuffers,
    ) -> Result<&'a [(i64, usize)]> {
        let Met { count, corners } = &mut *self.met();
        let (index, own) = (leads.dense(), self.own.clone().unwrap_or(leads.len()..leads.len()));
        let mut degree = 0;
        variables.clear();
        for_each_positive(&self.vector, |j| {
            variables.push(j);
            degree += weights[j] * i64::from(self.vector[j]);
        });
        let bounds = |i: usize| self.beyond(leads.terms(i)).map(|(j, x)| (j, x - 1));
        sieve.resume(*count..own.end, corners);
        meeting.set(index, variables);
        fresh.clear();
        found.clear();
        while let Some(conversion) =
            sieve.next_meeting((index, meeting), (index, &Positive::default()))
        {
            // A conversion needs no pair with itself.
            if conversion < *count || conversion == own.start {
                continue;
            }
            ctx.tick(48)?;
            let mut corner = Corner { degree: 0, signature: 0, conversion };
            for (j, x) in self.beyond(leads.terms(conversion)) {
                corner.degree += weights[j] * i64::from(x - self.vector[j].max(0));
                corner.signature |= signature_bit(j);
            }
            if conversion < own.start {
                sieve.strike_above(index, bounds(conversion));
                fresh.push(corner);
            } else {
                // Two members of the own orbit could each spare the pair of the other.
                found.push((degree + corner.degree, conversion));
            }
        }
        let chunks = 1 + (own.end - *count) / 512;
        ctx.tick(64 + (corners.len() + fresh.len()) * 2 * chunks + fresh.len().pow(2) / 8)?;
        fresh.sort_unstable_by_key(|corner| (corner.degree, corner.conversion));
        let mut kept = 0;
        for i in 0..fresh.len() {
            let corner = fresh[i];
            if !fresh[..kept].iter().any(|other| self.divides(leads, other, &corner)) {
                fresh[kept] = corner;
                kept += 1;
                found.push((degree + corner.degree, corner.conversion));
                if self.is_move() {
                    corners.add_above(index, bounds(corner.conversion));
                }
            }
        }
        *count = own.end;
        Ok(found)
    }
}
