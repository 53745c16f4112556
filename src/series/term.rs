//! A term that need not be whole, and the common denominator of many.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Pow, Zero};

/// The most digits in one term, and in the common denominator of them all.
pub const MAX_DIGITS: usize = 20_000;

/// An integer, a fraction or a decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    pub(super) numerator: BigInt,
    pub(super) denominator: BigUint,
    /// A decimal is taken to have been rounded, since nothing shows that it was not.
    pub(super) is_rounded: bool,
}

/// The terms' common denominator has more than [`MAX_DIGITS`] digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the common denominator of the terms is past the limit of {MAX_DIGITS} digits")]
pub struct DenominatorTooLong;

impl From<BigInt> for Term {
    fn from(numerator: BigInt) -> Self {
        Self { numerator, denominator: BigUint::one(), is_rounded: false }
    }
}

impl Term {
    /// An exact quotient. `None` if the denominator is 0.
    pub fn fraction(numerator: BigInt, denominator: BigUint) -> Option<Self> {
        (!denominator.is_zero()).then_some(Self { numerator, denominator, is_rounded: false })
    }

    /// Reads a text such as `0.25`, `-.5` or `1.5e-7`. `None` if it is no such number, or is past [`MAX_DIGITS`].
    pub fn decimal(text: &str) -> Option<Self> {
        let (digits, places) = digits_and_places(text)?;
        let power = BigUint::from(10u8).pow(places.unsigned_abs());
        let digits: BigInt = digits.parse().ok()?;
        let (numerator, denominator) =
            if places < 0 { (digits * BigInt::from(power), BigUint::one()) } else { (digits, power) };
        Some(Self { numerator, denominator, is_rounded: true })
    }
}

/// A decimal's sign and digits, and how many of those follow the point. That is negative for `6.01e21`.
pub(super) fn digits_and_places(text: &str) -> Option<(String, i32)> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    let unsigned = whole.strip_prefix(['-', '+']).unwrap_or(whole);
    let is_number = unsigned.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit())
        && (1..=MAX_DIGITS).contains(&(unsigned.len() + fraction.len()));
    let places = (fraction.len() as i32).checked_sub(exponent.parse().ok()?)?;
    (is_number && places.unsigned_abs() as usize <= MAX_DIGITS).then_some((digits, places))
}

/// The least common multiple of the denominators.
pub(super) fn common_denominator(terms: &[Term]) -> Result<BigUint, DenominatorTooLong> {
    let mut common = BigUint::one();
    // The last denominator is often a multiple of all the others, and then no long greatest common divisor is needed.
    for Term { denominator, .. } in terms.iter().rev() {
        let remainder = &common % denominator;
        if !remainder.is_zero() {
            common *= denominator / (denominator % &remainder).gcd(&remainder);
        }
        if common.bits() as f64 * std::f64::consts::LOG10_2 > MAX_DIGITS as f64 + 1.0 {
            return Err(DenominatorTooLong);
        }
    }
    Ok(common)
}
