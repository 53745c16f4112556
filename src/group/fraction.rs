//! Any rational point, and its exact image under an element's map.

use std::{fmt, str::FromStr};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{
    Dyadic, DyadicError, PiecewiseLinearMap,
    dyadic::{MAX_EXPONENT, MAX_TEXT, read_ratio},
};

/// Reducing a fraction takes time quadratic in the odd part of its denominator, so that part is at most 2 to this power.
pub(crate) const MAX_ODD_BITS: u64 = 40_000;

/// More binary places than any picture can show.
const FLOAT_PLACES: u32 = 64;

/// An exact rational number, in lowest terms.
///
/// It reads `1/3`, `0.1` and all that [`Dyadic`] reads. A dyadic one prints as a [`Dyadic`] does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    /// The number times `odd`.
    dyadic: Dyadic,
    /// The odd part of the denominator. No element of F changes it.
    odd: BigInt,
}

/// Why a text is not a fraction.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FractionError {
    /// It is not a number, or its denominator is 0.
    #[error("this is not a fraction; write it like 1/3, 3/2^40 or 0.1, with a denominator that is not 0")]
    Malformed,
    /// It is past the size limit.
    #[error(
        "this fraction is past the limit of {MAX_TEXT} characters, and a denominator of 2^{MAX_EXPONENT} times an odd \
         number below 2^{MAX_ODD_BITS}"
    )]
    TooLarge,
}

impl Fraction {
    /// The quotient of two integers. It is refused if the denominator is 0, or past the limit that reading has.
    pub fn new(numerator: BigInt, denominator: BigInt) -> Result<Self, FractionError> {
        let exponent = denominator.trailing_zeros().ok_or(FractionError::Malformed)?;
        let odd = denominator >> exponent;
        Self::reduced(&Dyadic::new(numerator * odd.signum(), exponent), &odd.abs())
    }

    /// `dyadic` / `odd`, for a positive odd number.
    pub(crate) fn reduced(dyadic: &Dyadic, odd: &BigInt) -> Result<Self, FractionError> {
        let (quotient, remainder) = dyadic.numerator().div_rem(odd);
        if remainder.is_zero() {
            return Ok(Dyadic::new(quotient, dyadic.exponent()).into());
        }
        if odd.bits() > MAX_ODD_BITS {
            return Err(FractionError::TooLarge);
        }
        let shared = remainder.gcd(odd);
        Ok(Self { dyadic: Dyadic::new(dyadic.numerator() / &shared, dyadic.exponent()), odd: odd / shared })
    }

    /// The numerator in lowest terms.
    pub fn numerator(&self) -> &BigInt {
        self.dyadic.numerator()
    }

    /// The denominator in lowest terms, which is positive.
    pub fn denominator(&self) -> BigInt {
        &self.odd << self.dyadic.exponent()
    }

    /// For pixels only.
    pub(crate) fn approximately(&self) -> f64 {
        let scaled = ((self.numerator() << FLOAT_PLACES) / &self.odd) >> self.dyadic.exponent();
        scaled.to_f64().unwrap_or(f64::MAX) / (FLOAT_PLACES as f64).exp2()
    }
}

impl From<Dyadic> for Fraction {
    fn from(dyadic: Dyadic) -> Self {
        Self { dyadic, odd: BigInt::one() }
    }
}

impl FromStr for Fraction {
    type Err = FractionError;

    fn from_str(text: &str) -> Result<Self, FractionError> {
        match read_ratio(text) {
            Ok((dyadic, odd)) => Self::reduced(&dyadic, &odd),
            Err(DyadicError::TooLarge) => Err(FractionError::TooLarge),
            Err(_) => Err(FractionError::Malformed),
        }
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.odd.is_one() { self.dyadic.fmt(f) } else { write!(f, "{}/{}", self.numerator(), self.denominator()) }
    }
}

impl PiecewiseLinearMap {
    /// The image of any rational point, or `None` if the model is [0, 1] and the point is outside it.
    pub fn evaluate_fraction(&self, point: &Fraction) -> Option<Fraction> {
        let Fraction { dyadic, odd } = point;
        if odd.is_one() {
            return self.evaluate(dyadic).map(Fraction::from);
        }
        // On a grid finer than every leaf, the map is linear across each cell. The point is rest/odd of the way along.
        let depth = self.bound_on_depth().max(dyadic.exponent());
        let (cell, rest) = (dyadic.numerator() << (depth - dyadic.exponent())).div_mod_floor(odd);
        let end = self.evaluate(&Dyadic::new(&cell + 1, depth))?;
        let start = self.evaluate(&Dyadic::new(cell, depth))?;

        let exponent = start.exponent().max(end.exponent());
        let weighted_mean = start.in_units(exponent) * (odd - &rest) + end.in_units(exponent) * rest;
        Some(Fraction { dyadic: Dyadic::new(weighted_mean, exponent), odd: odd.clone() })
    }
}
