//! The geodesic growth rate μ, between two proved bounds. The argument is not peer-reviewed.
//!
//! `search.rs` finds a witness for each bound, and `check.rs` checks it in integers. Both take the recurrence's own rules,
//! through `vector.rs`.

mod check;
mod search;
mod vector;

use check::Lambda;
use num_bigint::BigUint;
use search::Side;
use vector::{BLOCKS, Vector};

use crate::{
    control::{Cancelled, Control},
    group::Fraction,
    series::LongDecimal,
};

/// The most decimal places of a bound. The search has 32 digits.
pub const MAX_RATE_PLACES: usize = 30;
/// Every entry is multiplied by a bound's numerator and denominator.
const MAX_LAMBDA_BITS: u64 = 1000;

/// Why a bound is not proved.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RateError {
    /// The places are 0, or past [`MAX_RATE_PLACES`].
    #[error("the number of places must be from 1 to {MAX_RATE_PLACES}")]
    Places,
    /// A bound has far more digits than any witness can bear out.
    #[error("a bound's numerator and denominator are limited to {MAX_LAMBDA_BITS} bits")]
    LongBound,
    /// The checker refused the witness.
    #[error("the witness does not prove this {side} bound: {fault}")]
    NotProved {
        /// "lower" or "upper".
        side: &'static str,
        /// The first thing that is wrong.
        fault: String,
    },
    /// The listener of a [`Control`] asked to stop.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// Two numbers that μ is proved to lie between.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RateBounds {
    /// μ is at least this.
    pub lower: LongDecimal,
    /// μ is at most this.
    pub upper: LongDecimal,
}

/// A subsolution and a supersolution of the recurrence, which have not yet been checked.
pub struct Witnesses {
    below: Vector<BigUint>,
    above: [Vector<BigUint>; 6],
    /// What the search expects them to prove.
    claim: RateBounds,
}

impl Witnesses {
    /// Good for so many decimal places.
    pub fn find(places: usize, mut control: Control) -> Result<Self, RateError> {
        if !(1..=MAX_RATE_PLACES).contains(&places) {
            return Err(RateError::Places);
        }
        control.expect_work(2 * search::steps_for(places));
        let found =
            control.map([Side::Below, Side::Above], |side, progress| search::critical(side, places, progress))?;
        let [(below, lower), (above, upper)] = found.try_into().ok().expect("there are two sides");
        let [no_right, first_right, right_right] = [0, 1, 5].map(|place| search::lenient(BLOCKS[place]));
        let (right_first, right_left) =
            (search::mirrored(&first_right, BLOCKS[2]), search::mirrored(&above, BLOCKS[4]));
        let [lower, upper] = [lower, upper + 1u8].map(|units| LongDecimal { units: units.into(), places });
        let above = [no_right, first_right, right_first, above, right_left, right_right];
        Ok(Self { below, above, claim: RateBounds { lower, upper } })
    }

    /// Proves that μ ≥ λ, and gives the number of inequalities that were checked.
    pub fn check_lower(&self, lambda: &Fraction) -> Result<usize, RateError> {
        check::subsolution(&self.below, &exactly(lambda)?).map_err(not_proved("lower"))
    }

    /// The same for μ ≤ λ.
    pub fn check_upper(&self, lambda: &Fraction) -> Result<usize, RateError> {
        check::supersolution(&self.above, &exactly(lambda)?).map_err(not_proved("upper"))
    }

    /// The bounds that the search aimed for, once they are checked. If μ is too near one for the witness to tell, that one
    /// gives way by a unit.
    pub fn bounds(&self) -> Result<RateBounds, RateError> {
        let proved = |claim: &LongDecimal, outwards: i32, check: fn(&Self, &Fraction) -> Result<usize, RateError>| {
            let attempt = |shift: i32| {
                let bound = LongDecimal { units: &claim.units + shift, ..*claim };
                let lambda = Fraction::new(bound.units.clone(), bound.denominator()).expect("its places are few");
                check(self, &lambda).map(|_| bound)
            };
            attempt(0).or_else(|_| attempt(outwards))
        };
        let RateBounds { lower, upper } = &self.claim;
        Ok(RateBounds { lower: proved(lower, -1, Self::check_lower)?, upper: proved(upper, 1, Self::check_upper)? })
    }
}

/// A negative number counts as 0, which is below μ too.
fn exactly(lambda: &Fraction) -> Result<Lambda, RateError> {
    let [numerator, denominator] =
        [lambda.numerator(), &lambda.denominator()].map(|n| n.to_biguint().unwrap_or_default());
    let is_short = numerator.bits().max(denominator.bits()) <= MAX_LAMBDA_BITS;
    is_short.then_some(Lambda { numerator, denominator }).ok_or(RateError::LongBound)
}

fn not_proved(side: &'static str) -> impl Fn(check::Fault) -> RateError {
    move |fault| RateError::NotProved { side, fault: fault.to_string() }
}

/// Bounds on μ with so many decimal places. They differ by one unit in the last, or rarely by two.
pub fn rate_bounds(places: usize, control: Control) -> Result<RateBounds, RateError> {
    Witnesses::find(places, control)?.bounds()
}

#[cfg(test)]
mod tests {
    use super::{vector::Entry, *};

    fn halved(x: &mut Vector<BigUint>, entry: Entry) -> BigUint {
        let half = &x[entry] >> 1;
        std::mem::replace(&mut x[entry], half)
    }

    /// No entry can be skipped, M and the last heights included.
    #[test]
    fn a_zero_anywhere_in_the_supersolution_fails() {
        let mut witnesses = Witnesses::find(1, Control::new()).unwrap();
        for block in 0..BLOCKS.len() {
            let entries = Vec::from_iter(witnesses.above[block].entries());
            for &entry in entries.iter().rev().step_by(37).chain(&entries[entries.len() - 3..]) {
                let kept = std::mem::take(&mut witnesses.above[block][entry]);
                assert!(witnesses.bounds().is_err(), "{entry:?}");
                witnesses.above[block][entry] = kept;
            }
        }
        assert!(witnesses.bounds().is_ok());
    }

    #[test]
    fn a_damaged_witness_fails() {
        let mut witnesses = Witnesses::find(6, Control::new()).unwrap();
        let entry = witnesses.below.entries().nth(100).unwrap();
        witnesses.below[entry] <<= 1;
        assert!(matches!(witnesses.bounds(), Err(RateError::NotProved { side: "lower", .. })));
        halved(&mut witnesses.below, entry);
        assert!(witnesses.bounds().is_ok());
        halved(&mut witnesses.above[3], entry);
        assert!(matches!(witnesses.bounds(), Err(RateError::NotProved { side: "upper", .. })));
        witnesses.below = Vector::new(witnesses.below.block, 5, |_| BigUint::ZERO);
        assert!(witnesses.check_lower(&"2".parse().unwrap()).is_err());
        witnesses.above.swap(1, 2);
        assert!(witnesses.check_upper(&"3".parse().unwrap()).is_err());
    }

    /// The endless tail is followed for 60 steps, so what is left of it is below 10⁻²⁵.
    #[test]
    fn the_short_tail_gives_what_the_endless_one_does() {
        for block in BLOCKS {
            let x = Vector::new(block, 3, |entry| (7 * entry.top + entry.bottom + entry.sum as usize + 1) as f64);
            let endless = Vec::from_iter((0..60).map(|steps| 12.0 / 3f64.powi(steps)));
            let [short, long] = [&check::SHORT_TAIL.map(f64::from), &endless[..]]
                .map(|tail| x.with_tail(tail).after_a_column(&0.4, None));
            for entry in vector::entries(block, 4) {
                assert!((short[entry] - long[entry]).abs() <= 1e-13 * long[entry], "{entry:?}");
            }
        }
    }
}
