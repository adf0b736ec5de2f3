//! Integers of any size, at nearly the speed of `i64` while they fit one.

use crate::control::spend;
use dashu_int::ops::{DivRemEuclid, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;

/// An integer of any size.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(pub(super) Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Repr {
    Small(i64),
    /// Never a value that fits `i64`, so equal integers have equal representations.
    Big(Box<IBig>),
}

use Repr::{Big, Small};

impl Integer {
    pub(crate) const ZERO: Integer = Integer(Small(0));
    pub(crate) const ONE: Integer = Integer(Small(1));

    /// The integer with this sign and these 64-bit digits, least significant first.
    pub fn from_limbs(negative: bool, limbs: &[u64]) -> Self {
        let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        let magnitude = IBig::from(UBig::from_le_bytes(&bytes));
        Self::from_big(if negative { -magnitude } else { magnitude })
    }

    pub(crate) fn power_of_two(exponent: usize) -> Integer {
        if exponent < 63 {
            Self(Small(1 << exponent))
        } else {
            Self::from_big(IBig::ONE << exponent)
        }
    }

    /// The 64-bit digits of the absolute value, least significant first; none for zero.
    pub fn limbs(&self) -> Vec<u64> {
        let bytes = self.big().as_ref().unsigned_abs().to_le_bytes();
        let limb = |bytes: &[u8]| bytes.iter().rev().fold(0, |limb, &b| limb << 8 | u64::from(b));
        bytes.chunks(8).map(limb).collect()
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(value) => Some(value),
            Big(_) => None,
        }
    }

    pub(crate) fn to_i128(&self) -> Option<i128> {
        match &self.0 {
            Small(value) => Some((*value).into()),
            Big(value) => value.as_ref().try_into().ok(),
        }
    }

    /// Whether the integer is below zero.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.signum() < 0
    }

    #[inline]
    pub(crate) fn is_positive(&self) -> bool {
        self.signum() > 0
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    #[inline]
    pub(crate) fn signum(&self) -> i64 {
        match &self.0 {
            Small(value) => value.signum(),
            Big(value) if **value < IBig::ZERO => -1,
            Big(_) => 1,
        }
    }

    pub(crate) fn abs(&self) -> Integer {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The number of binary digits of the absolute value.
    pub(crate) fn bits(&self) -> usize {
        match &self.0 {
            Small(value) => 64 - value.unsigned_abs().leading_zeros() as usize,
            Big(value) => {
                let words = value.as_sign_words().1;
                8 * size_of_val(words) - words.last().map_or(0, |top| top.leading_zeros() as usize)
            }
        }
    }

    /// The nearest `usize`.
    pub(crate) fn saturating_usize(&self) -> usize {
        let exact = self.to_i64().and_then(|value| usize::try_from(value).ok());
        exact.unwrap_or(if self.is_negative() { 0 } else { usize::MAX })
    }

    /// An approximation, infinite if need be, to steer choices by.
    pub(crate) fn to_f64(&self) -> f64 {
        match &self.0 {
            Small(value) => *value as f64,
            Big(value) => value.to_f64().value(),
        }
    }

    #[inline]
    pub(crate) fn div_floor(&self, divisor: &Integer) -> Integer {
        match (&self.0, &divisor.0) {
            (Small(a), Small(b)) if *b != -1 => num_integer::div_floor(*a, *b).into(),
            _ if divisor.is_negative() => (-self).div_floor(&-divisor),
            _ => self.on_big(divisor, |a, b| a.div_rem_euclid(b).0),
        }
    }

    pub(crate) fn div_ceil(&self, divisor: &Integer) -> Integer {
        -(-self).div_floor(divisor)
    }

    /// The integer nearest to the quotient.
    pub(crate) fn div_round(&self, divisor: &Integer) -> Integer {
        (self + self + divisor).div_floor(&(divisor + divisor))
    }

    /// The remainder in `0..|modulus|`.
    pub(crate) fn modulo(&self, modulus: &Integer) -> Integer {
        let remainder = self % modulus;
        if remainder.is_negative() { remainder + modulus.abs() } else { remainder }
    }

    /// The greatest common divisor, never negative.
    pub(crate) fn gcd(&self, other: &Integer) -> Integer {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => num_integer::gcd(a.unsigned_abs(), b.unsigned_abs()).into(),
            _ => self.on_big(other, |a, b| a.gcd(b).into()),
        }
    }

    /// `self += a * b`.
    #[inline]
    pub(crate) fn add_product(&mut self, a: &Integer, b: &Integer) {
        if let (Small(sum), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(result) = a.checked_mul(*b).and_then(|product| product.checked_add(*sum))
        {
            *sum = result;
        } else {
            *self += a * b;
        }
    }

    fn from_big(value: IBig) -> Integer {
        Integer(i64::try_from(&value).map_or_else(|_| Big(Box::new(value)), Small))
    }

    fn big(&self) -> Cow<'_, IBig> {
        match &self.0 {
            Small(value) => Cow::Owned(IBig::from(*value)),
            Big(value) => Cow::Borrowed(value),
        }
    }

    #[inline(never)]
    pub(super) fn on_big(&self, other: &Integer, operation: fn(&IBig, &IBig) -> IBig) -> Integer {
        let (a, b) = (self.big(), other.big());
        spend(32 + a.as_sign_words().1.len().saturating_mul(b.as_sign_words().1.len().max(1)));
        Integer::from_big(operation(&a, &b))
    }
}

impl Default for Integer {
    fn default() -> Self {
        Integer::ZERO
    }
}

macro_rules! from_primitive {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Integer {
            #[inline]
            fn from(value: $primitive) -> Self {
                i64::try_from(value)
                    .map_or_else(|_| Integer::from_big(value.into()), |value| Integer(Small(value)))
            }
        }
    )*};
}
from_primitive!(i8, i16, i32, i64, i128, u64, usize);

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(a), Big(b)) => a.cmp(b),
            (Big(_), Small(_)) => self.signum().cmp(&0),
            (Small(_), Big(_)) => 0.cmp(&other.signum()),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.big(), f)
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
