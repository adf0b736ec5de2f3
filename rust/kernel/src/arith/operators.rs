//! The arithmetic operators of [`Integer`], on values and references alike. As for `i64`, `/`
//! and `%` round towards zero.

use super::integer::{Integer, Repr::Small};
use std::borrow::Borrow;
use std::iter::Sum;
use std::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

macro_rules! operator {
    ($Op:ident $op:ident, $OpAssign:ident $op_assign:ident, $checked:ident) => {
        impl<R: Borrow<Integer>> $Op<R> for &Integer {
            type Output = Integer;
            #[inline]
            fn $op(self, other: R) -> Integer {
                let other = other.borrow();
                if let (Small(a), Small(b)) = (&self.0, &other.0)
                    && let Some(result) = a.$checked(*b)
                {
                    return Integer(Small(result));
                }
                self.on_big(other, |a, b| a.$op(b))
            }
        }

        impl<R: Borrow<Integer>> $Op<R> for Integer {
            type Output = Integer;
            #[inline]
            fn $op(self, other: R) -> Integer {
                (&self).$op(other)
            }
        }

        impl<R: Borrow<Integer>> $OpAssign<R> for Integer {
            #[inline]
            fn $op_assign(&mut self, other: R) {
                *self = (&*self).$op(other);
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, checked_add);
operator!(Sub sub, SubAssign sub_assign, checked_sub);
operator!(Mul mul, MulAssign mul_assign, checked_mul);
operator!(Div div, DivAssign div_assign, checked_div);
operator!(Rem rem, RemAssign rem_assign, checked_rem);

impl Neg for &Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        Integer::ZERO - self
    }
}

impl Neg for Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        -&self
    }
}

impl<R: Borrow<Integer>> Sum<R> for Integer {
    fn sum<I: Iterator<Item = R>>(terms: I) -> Integer {
        terms.fold(Integer::ZERO, |sum, term| sum + term)
    }
}
