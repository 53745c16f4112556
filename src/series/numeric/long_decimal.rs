//! A number with as many decimal places as were asked for.

use std::fmt;

use num_bigint::{BigInt, Sign};

/// A decimal. Whatever gives one says how it was rounded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LongDecimal {
    pub(crate) units: BigInt,
    pub(crate) places: usize,
}

impl LongDecimal {
    /// Its digits, as an integer.
    pub fn numerator(&self) -> &BigInt {
        &self.units
    }

    /// Ten to the power of its number of places.
    pub fn denominator(&self) -> BigInt {
        BigInt::from(10).pow(self.places as u32)
    }
}

impl fmt::Display for LongDecimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.units.sign() == Sign::Minus { "-" } else { "" };
        let digits = format!("{:01$}", self.units.magnitude(), self.places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - self.places);
        f.pad(&format!("{sign}{whole}.{fraction}"))
    }
}
