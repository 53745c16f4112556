//! An estimate cut to the digits that its margin of error cannot change.

use std::fmt;

use dashu_float::{FBig, round::mode::HalfEven};
use serde::{Serialize, Serializer};

/// A binary float with as many bits as it is given.
pub(crate) type Real = FBig<HalfEven>;

/// More would be of no use to anyone, even where the estimate is exact.
const MAX_DIGITS: i32 = 20;
/// A number with more zeros than this after its point is written with a power of ten.
const MAX_LEADING_ZEROS: i32 = 6;

/// An estimate, rounded to the last place on which all its trials agree.
///
/// It prints as `4.00`, `-1.50` or `1.23e7`, and is that string in JSON.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StableDigits {
    units: i128,
    /// The value is `units` over ten to this power.
    places: i32,
}

#[cfg(feature = "wasm-core")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const IN_TYPESCRIPT: &str = "export type StableDigits = string;";

impl StableDigits {
    /// For a positive quantity of any size. `None` if not even its first digit is the same at both ends.
    pub(crate) fn significant(low: &Real, high: &Real, log10: f64) -> Option<Self> {
        let first_place = -(log10.floor() as i32);
        Self::shared(low, high, first_place..first_place + MAX_DIGITS).filter(|digits| digits.units > 0)
    }

    /// For a quantity that may be 0. `None` if not even the nearest integer is the same at both ends.
    pub(crate) fn decimal(low: &Real, high: &Real) -> Option<Self> {
        Self::shared(low, high, 0..MAX_DIGITS)
    }

    fn shared(low: &Real, high: &Real, places: std::ops::Range<i32>) -> Option<Self> {
        places.rev().find_map(|places| {
            let scale = Real::from(10u8).with_precision(low.precision()).value().powi(places.into());
            let [low, high] = [low, high].map(|end| i128::try_from((end * &scale).to_int().value()).ok());
            (low? == high?).then_some(Self { units: low?, places })
        })
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        self.units as f64 / 10f64.powi(self.places)
    }
}

/// `units` over ten to the power `places`, with all its digits.
pub(crate) fn decimal_text(units: i128, places: i32) -> String {
    let sign = if units < 0 { "-" } else { "" };
    let digits = units.unsigned_abs().to_string();
    let power = digits.len() as i32 - 1 - places;
    if places < 0 || (power < -MAX_LEADING_ZEROS && places >= MAX_DIGITS) {
        let (first, rest) = digits.split_at(1);
        return format!("{sign}{first}{}{rest}e{power}", if rest.is_empty() { "" } else { "." });
    }
    let padded = format!("{digits:0>width$}", width = places as usize + 1);
    let (whole, fraction) = padded.split_at(padded.len() - places as usize);
    format!("{sign}{whole}{}{fraction}", if fraction.is_empty() { "" } else { "." })
}

impl fmt::Display for StableDigits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&decimal_text(self.units, self.places))
    }
}

impl Serialize for StableDigits {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
