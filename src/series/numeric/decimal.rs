//! Roots and quotients of huge integers to 12 places, with every digit proved by integer comparison.

use std::{cmp::Ordering, fmt};

use num_bigint::BigUint;
use num_traits::{FromPrimitive, Pow, ToPrimitive};

const PLACES: usize = 12;
const UNIT: u64 = 10u64.pow(PLACES as u32);
/// Enough that bounds on a power nearly always settle a comparison.
const WORKING_BITS: u64 = 128;

/// A number rounded to 12 decimal places by integer arithmetic, so that each printed digit can be trusted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Decimal {
    units: BigUint,
}

impl Decimal {
    /// The nearest to a quotient. The divisor is not zero.
    pub(crate) fn quotient(dividend: &BigUint, divisor: &BigUint) -> Self {
        Self { units: (dividend * UNIT * 2u8 + divisor) / (divisor * 2u8) }
    }

    /// The least whose nth power is at least `value`, for n ≥ 1.
    pub(crate) fn root_rounded_up(value: &BigUint, n: usize) -> Self {
        let reaches = |units: &BigUint| power_reaches(units, n, value);
        // A float is only a first guess, and comparisons of integers confirm it.
        let guess = BigUint::from_f64(((log2(value) / n as f64).exp2() * UNIT as f64).ceil());
        if let Some(units) = guess.filter(|units| units.bits() > 0 && reaches(units) && !reaches(&(units - 1u8))) {
            return Self { units };
        }
        let floor = (value * BigUint::from(UNIT).pow(n)).nth_root(n as u32);
        Self { units: if reaches(&floor) { floor } else { floor + 1u8 } }
    }

    /// The greatest below `limit` that passes a test, which gets it as a numerator and a denominator. Every number below
    /// one that passes must pass too, and 0 is taken to.
    pub(crate) fn greatest_below(limit: u64, passes: impl Fn(u64, u64) -> bool) -> Self {
        let (mut passing, mut failing) = (0, limit * UNIT);
        while failing - passing > 1 {
            let middle = passing.midpoint(failing);
            if passes(middle, UNIT) { passing = middle } else { failing = middle }
        }
        Self { units: passing.into() }
    }

    /// The nearest float, for plotting.
    pub fn to_f64(&self) -> f64 {
        self.units.to_f64().unwrap_or(f64::INFINITY) / UNIT as f64
    }
}

/// An estimate that does not overflow. It is −∞ for zero.
pub(crate) fn log2(value: &BigUint) -> f64 {
    let dropped = value.bits().saturating_sub(64);
    (value >> dropped).to_f64().unwrap_or_default().log2() + dropped as f64
}

/// Whether (units / 10¹²)ⁿ ≥ value.
fn power_reaches(units: &BigUint, n: usize, value: &BigUint) -> bool {
    let unit = BigUint::from(UNIT);
    let compare = |round_left_up: bool| {
        let ((left, left_shift), (right, right_shift)) =
            (power(units, n, round_left_up), power(&unit, n, !round_left_up));
        let shared = left_shift.min(right_shift);
        (left << (left_shift - shared)).cmp(&((right * value) << (right_shift - shared)))
    };
    compare(false) != Ordering::Less || (compare(true) != Ordering::Less && units.pow(n as u32) >= value * unit.pow(n))
}

/// A lower or an upper bound on baseⁿ, as a number and a shift to the left.
fn power(base: &BigUint, n: usize, round_up: bool) -> (BigUint, u64) {
    (0..usize::BITS - n.leading_zeros()).rev().fold((BigUint::from(1u8), 0), |(mantissa, shift), bit| {
        let square = &mantissa * &mantissa;
        let exact = if n >> bit & 1 == 1 { square * base } else { square };
        let dropped = exact.bits().saturating_sub(WORKING_BITS);
        ((exact >> dropped) + u8::from(round_up && dropped > 0), 2 * shift + dropped)
    })
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}.{:0PLACES$}", &self.units / UNIT, &self.units % UNIT))
    }
}
