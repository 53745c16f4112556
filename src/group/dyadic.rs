//! Exact fractions over powers of two, which are the breakpoints of F's maps.

use std::{fmt, str::FromStr};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Pow, Zero};

/// The most characters, and the largest power of two, that [`Dyadic::from_str`] takes.
pub(super) const MAX_TEXT: usize = 4_000_000;
pub(super) const MAX_EXPONENT: u64 = 10_000_000;
const DIGITS_READ_AT_ONCE: usize = 5000;
/// Past this, a denominator is easier to read as a power.
const MAX_PLAIN_EXPONENT: u64 = 16;

/// An exact fraction whose denominator is a power of two, in lowest terms.
///
/// It prints as `3`, `3/8` or `3/2^40`, and reads those forms and decimals such as `0.375`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dyadic {
    numerator: BigInt,
    exponent: u64,
}

/// Why a text is not a dyadic fraction.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DyadicError {
    /// It is not a number.
    #[error("this is not a fraction; write it like 3/8, 3/2^40 or 0.375")]
    Malformed,
    /// It is a number of another kind.
    #[error("this is not dyadic: in lowest terms, the denominator must be a power of 2")]
    NotDyadic,
    /// It is past the size limit.
    #[error("this fraction is past the limit of {MAX_TEXT} characters and a denominator of 2^{MAX_EXPONENT}")]
    TooLarge,
}

impl Dyadic {
    /// numerator / 2^exponent.
    pub fn new(numerator: BigInt, exponent: u64) -> Self {
        let shared = numerator.trailing_zeros().map_or(exponent, |zeros| zeros.min(exponent));
        Self { numerator: numerator >> shared, exponent: exponent - shared }
    }

    /// The numerator in lowest terms.
    pub fn numerator(&self) -> &BigInt {
        &self.numerator
    }

    /// The denominator in lowest terms is 2 to this power.
    pub fn exponent(&self) -> u64 {
        self.exponent
    }

    /// The number as a multiple of 2^-exponent, for an exponent that is at least its own.
    pub(crate) fn in_units(&self, exponent: u64) -> BigInt {
        &self.numerator << (exponent - self.exponent)
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::new(self.in_units(exponent) - other.in_units(exponent), exponent)
    }
}

impl From<i64> for Dyadic {
    fn from(integer: i64) -> Self {
        Self::new(integer.into(), 0)
    }
}

/// num-bigint reads digits in quadratic time, so a long number is read in halves.
fn read_digits(digits: &str) -> Option<BigInt> {
    if digits.len() <= DIGITS_READ_AT_ONCE {
        return digits.parse().ok();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    Some(read_digits(high)? * BigInt::from(10).pow(low.len()) + read_digits(low)?)
}

/// Reads any fraction, as a dyadic one and the odd number that it is divided by. They may share a factor.
pub(super) fn read_ratio(text: &str) -> Result<(Dyadic, BigInt), DyadicError> {
    fn natural(digits: &str) -> Result<BigInt, DyadicError> {
        let digits = digits.trim();
        let plain = digits.bytes().all(|byte| byte.is_ascii_digit());
        plain.then(|| read_digits(digits)).flatten().ok_or(DyadicError::Malformed)
    }
    fn split(numerator: BigInt, denominator: BigInt) -> Result<(Dyadic, BigInt), DyadicError> {
        let exponent = denominator.trailing_zeros().ok_or(DyadicError::Malformed)?;
        Ok((Dyadic::new(numerator, exponent), denominator >> exponent))
    }
    if text.len() > MAX_TEXT {
        return Err(DyadicError::TooLarge);
    }
    let text = text.trim();
    let (sign, text) = text.strip_prefix(['-', '−']).map_or((1, text), |rest| (-1, rest));
    if let Some((numerator, denominator)) = text.split_once('/') {
        let numerator = natural(numerator)? * sign;
        let Some(power) = denominator.trim().strip_prefix("2^") else {
            return split(numerator, natural(denominator)?);
        };
        let exponent = u64::try_from(natural(power)?).ok().filter(|&exponent| exponent <= MAX_EXPONENT);
        return Ok((Dyadic::new(numerator, exponent.ok_or(DyadicError::TooLarge)?), BigInt::one()));
    }
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    split(natural(&[whole, decimals].concat())? * sign, BigInt::from(10).pow(decimals.len()))
}

impl FromStr for Dyadic {
    type Err = DyadicError;

    fn from_str(text: &str) -> Result<Self, DyadicError> {
        let (dyadic, odd) = read_ratio(text)?;
        let (quotient, remainder) = dyadic.numerator.div_rem(&odd);
        remainder.is_zero().then(|| Self::new(quotient, dyadic.exponent)).ok_or(DyadicError::NotDyadic)
    }
}

impl fmt::Display for Dyadic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.exponent {
            0 => write!(f, "{}", self.numerator),
            small @ ..=MAX_PLAIN_EXPONENT => write!(f, "{}/{}", self.numerator, BigInt::one() << small),
            large => write!(f, "{}/2^{large}", self.numerator),
        }
    }
}
