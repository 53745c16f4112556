//! Complex floats that mix with references and small integers, so that a formula can be written as it is printed.

use std::{
    f64::consts::{LOG2_10, LOG10_2},
    iter::Sum,
    ops::{Add, Div, Mul, Neg, Sub},
};

use dashu_cmplx::CBig;
use dashu_float::{FBig, ops::EstimatedLog2, round::mode::HalfEven};
use num_bigint::BigInt;

type Real = FBig<HalfEven>;

/// A result has the precision of its more precise operand.
#[derive(Clone, Debug)]
pub(super) struct Number(CBig<HalfEven>);

fn bits_for(digits: usize) -> usize {
    (digits as f64 * LOG2_10).ceil() as usize
}

impl Number {
    /// To be worked on with so many decimal digits.
    pub fn new(integer: impl Into<BigInt>, digits: usize) -> Self {
        let exact = Real::from_parts(format!("{}", integer.into()).parse().expect("it is an integer"), 0);
        Self(exact.with_precision(bits_for(digits)).value().into())
    }

    /// exp(iπ·angle).
    pub fn on_circle(angle: &Self) -> Self {
        let (sine, cosine) = angle.re().sin_cos_pi();
        Self(CBig::from_parts(cosine, sine))
    }

    fn re(&self) -> Real {
        self.0.clone().into_parts().0
    }

    pub fn real_part(&self) -> Self {
        Self(self.re().into())
    }

    pub fn conjugate(&self) -> Self {
        Self(self.0.conj())
    }

    pub fn pow(&self, exponent: i32) -> Self {
        Self(self.0.powi(exponent.into()))
    }

    /// Of a positive number.
    pub fn sqrt(&self) -> Self {
        Self(self.re().sqrt().into())
    }

    /// Of a real number.
    pub fn exp(&self) -> Self {
        Self(self.re().exp().into())
    }

    pub fn pi(digits: usize) -> Self {
        Self(Real::pi(bits_for(digits)).into())
    }

    pub fn is_negative(&self) -> bool {
        self.re() < Real::ZERO
    }

    /// The logarithm to base 10 of its size, roughly. It is −∞ for zero.
    pub fn magnitude(&self) -> f64 {
        f64::from(self.0.re().log2_est().max(self.0.im().log2_est())) * LOG10_2
    }

    /// Of its real part.
    pub fn to_f64(&self) -> f64 {
        self.re().to_f64().value()
    }

    /// Its real part times 10 to this power, rounded towards zero.
    pub fn in_units(&self, places: usize) -> BigInt {
        let power = Self::new(BigInt::from(10).pow(places as u32), places + 1);
        (self * power).re().trunc().to_int().value().to_string().parse().expect("it is an integer")
    }
}

impl From<i32> for Number {
    fn from(integer: i32) -> Self {
        Self(Real::from(integer).into())
    }
}

impl From<&Self> for Number {
    fn from(number: &Self) -> Self {
        number.clone()
    }
}

macro_rules! operators {
    ($($Operator:ident $method:ident),*) => {$(
        impl<Other: Into<Number>> $Operator<Other> for &Number {
            type Output = Number;
            fn $method(self, other: Other) -> Number {
                Number((&self.0).$method(other.into().0))
            }
        }

        impl<Other: Into<Self>> $Operator<Other> for Number {
            type Output = Self;
            fn $method(self, other: Other) -> Self {
                (&self).$method(other)
            }
        }

        impl $Operator<&Number> for i32 {
            type Output = Number;
            fn $method(self, other: &Number) -> Number {
                Number::from(self).$method(other)
            }
        }

        impl $Operator<Number> for i32 {
            type Output = Number;
            fn $method(self, other: Number) -> Number {
                Number::from(self).$method(other)
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        Number(-&self.0)
    }
}

impl Sum for Number {
    fn sum<Terms: Iterator<Item = Self>>(terms: Terms) -> Self {
        terms.reduce(Add::add).unwrap_or(0.into())
    }
}
