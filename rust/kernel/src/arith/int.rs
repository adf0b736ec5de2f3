//! The integer types that hot loops are generic over, and escalation from one to the next.

use super::{Integer, Rows, Storage};
use crate::control::{Cause, Overflow, Result, Width};
use std::fmt::Debug;
use std::hash::Hash;

/// A signed integer type whose operations are exact or report [`Overflow`].
pub(crate) trait Int: Clone + Debug + Default + Ord + Hash + Send + Sync + 'static {
    /// A type with room for sums of many of these.
    type Wide: Int;
    const WIDTH: Width;
    const ZERO: Self;
    const ONE: Self;

    fn from_i64(value: i64) -> Result<Self, Overflow>;
    fn from_integer(value: &Integer) -> Result<Self, Overflow>;
    /// The value if it fits, and otherwise any. Loops over this run on SIMD lanes.
    fn truncated(value: &impl Int) -> Self;
    fn to_i64(&self) -> Option<i64>;
    fn to_integer(&self) -> Integer;
    fn plus(&self, other: &Self) -> Result<Self, Overflow>;
    fn minus(&self, other: &Self) -> Result<Self, Overflow>;
    fn times(&self, other: &Self) -> Result<Self, Overflow>;
    /// The sum, or the nearest value that fits.
    fn saturating_plus(&self, other: &Self) -> Self;
    /// The difference, or the nearest value that fits.
    fn saturating_minus(&self, other: &Self) -> Self;
    /// How far one non-negative number exceeds another; 0 if it does not.
    fn excess_over(&self, other: &Self) -> Self;
    /// The quotient by a positive divisor, rounded down.
    fn floor_quotient(&self, positive: &Self) -> Self;
    fn store(rows: Rows<Self>) -> Storage;

    #[inline]
    fn negated(&self) -> Result<Self, Overflow> {
        Self::ZERO.minus(self)
    }

    #[inline]
    fn cast<U: Int>(&self) -> Result<U, Overflow> {
        match self.to_i64() {
            Some(value) => U::from_i64(value),
            None => U::from_integer(&self.to_integer()),
        }
    }
}

macro_rules! machine_int {
    ($($type:ident $width:ident $wide:ident $narrowed:ident $store:expr),*) => {$(
        impl Int for $type {
            type Wide = $wide;
            const WIDTH: Width = Width::$width;
            const ZERO: Self = 0;
            const ONE: Self = 1;

            #[inline]
            fn from_i64(value: i64) -> Result<Self, Overflow> {
                Self::try_from(value).map_err(|_| Overflow)
            }
            #[inline]
            fn from_integer(value: &Integer) -> Result<Self, Overflow> {
                value.$narrowed().and_then(|value| value.try_into().ok()).ok_or(Overflow)
            }
            #[inline(always)]
            fn truncated(value: &impl Int) -> Self {
                value.to_i64().map_or_else(|| value.cast().unwrap_or_default(), |x| x as Self)
            }
            #[inline]
            fn to_i64(&self) -> Option<i64> {
                (*self).try_into().ok()
            }
            #[inline]
            fn to_integer(&self) -> Integer {
                Integer::from(*self)
            }
            #[inline]
            fn plus(&self, other: &Self) -> Result<Self, Overflow> {
                self.checked_add(*other).ok_or(Overflow)
            }
            #[inline]
            fn minus(&self, other: &Self) -> Result<Self, Overflow> {
                self.checked_sub(*other).ok_or(Overflow)
            }
            #[inline]
            fn times(&self, other: &Self) -> Result<Self, Overflow> {
                self.checked_mul(*other).ok_or(Overflow)
            }
            #[inline(always)]
            fn saturating_plus(&self, other: &Self) -> Self {
                self.saturating_add(*other)
            }
            #[inline(always)]
            fn saturating_minus(&self, other: &Self) -> Self {
                self.saturating_sub(*other)
            }
            #[inline(always)]
            fn excess_over(&self, other: &Self) -> Self {
                self.wrapping_sub(*other).max(0)
            }
            #[inline]
            fn floor_quotient(&self, positive: &Self) -> Self {
                self.div_euclid(*positive)
            }
            fn store(rows: Rows<Self>) -> Storage {
                $store(rows)
            }
        }
    )*};
}
machine_int!(
    i8 I8 i64 to_i64 Storage::I8,
    i16 I16 i64 to_i64 Storage::I16,
    i32 I32 i64 to_i64 Storage::I32,
    i64 I64 Integer to_i64 Storage::I64,
    i128 I64 Integer to_i128 store_as_big
);

/// No matrix is kept in 128 bits. A large one should be filled by `Matrix::append`, within the budget.
fn store_as_big(rows: Rows<i128>) -> Storage {
    Storage::Big(rows.converted(Int::to_integer))
}

impl Int for Integer {
    type Wide = Integer;
    const WIDTH: Width = Width::Big;
    const ZERO: Self = Integer::ZERO;
    const ONE: Self = Integer::ONE;

    #[inline]
    fn from_i64(value: i64) -> Result<Self, Overflow> {
        Ok(value.into())
    }
    #[inline]
    fn from_integer(value: &Integer) -> Result<Self, Overflow> {
        Ok(value.clone())
    }
    #[inline]
    fn truncated(value: &impl Int) -> Self {
        value.to_integer()
    }
    #[inline]
    fn to_i64(&self) -> Option<i64> {
        Integer::to_i64(self)
    }
    #[inline]
    fn to_integer(&self) -> Integer {
        self.clone()
    }
    #[inline]
    fn plus(&self, other: &Self) -> Result<Self, Overflow> {
        Ok(self + other)
    }
    #[inline]
    fn minus(&self, other: &Self) -> Result<Self, Overflow> {
        Ok(self - other)
    }
    #[inline]
    fn times(&self, other: &Self) -> Result<Self, Overflow> {
        Ok(self * other)
    }
    #[inline]
    fn saturating_plus(&self, other: &Self) -> Self {
        self + other
    }
    #[inline]
    fn saturating_minus(&self, other: &Self) -> Self {
        self - other
    }
    #[inline]
    fn excess_over(&self, other: &Self) -> Self {
        if self > other { self - other } else { Integer::ZERO }
    }
    #[inline]
    fn floor_quotient(&self, positive: &Self) -> Self {
        self.div_floor(positive)
    }
    fn store(rows: Rows<Self>) -> Storage {
        Storage::Big(rows)
    }
}

pub(crate) fn overflowed<R>(result: &Result<R>) -> bool {
    result.as_ref().is_err_and(|error| *error.cause() == Cause::Overflow)
}

/// `escalate!(ctx, T in [i16, i64] => solve::<T>(..))` evaluates the expression, a `Result`, with
/// `T` each listed type in turn and then `Integer`, until one does not overflow. Each type costs
/// a copy of the code, so list narrow ones only where they pay.
macro_rules! escalate {
    ($ctx:expr, $T:ident in [$($type:ty),*] => $attempt:expr) => {
        'escalate: {
            $(if $ctx.tuning().width <= <$type as $crate::arith::Int>::WIDTH {
                type $T = $type;
                let result = $attempt;
                if !$crate::arith::overflowed(&result) {
                    break 'escalate result;
                }
            })*
            type $T = $crate::arith::Integer;
            $attempt
        }
    };
}
