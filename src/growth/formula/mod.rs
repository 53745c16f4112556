//! The growth series F(t) = Σ f(n)tⁿ in closed form, and the constants that follow from it.
//!
//! `docs/mathematics/growth-formula.md` has the formula, in the same letters. It is not peer-reviewed. The evaluation has no
//! error bounds, so a number is given only as far as two precisions agree on it, cut off and not rounded. Nothing here is
//! shared with the recurrence, so each checks the other.
//!
//! ```
//! use thompson_f::{control::Control, growth::formula};
//!
//! // The estimate of Elder, Fusy and Rechnitzer.
//! assert_eq!(formula::amplitude(5, Control::new())?.to_string(), "8.02374");
//! # Ok::<(), formula::FormulaError>(())
//! ```

mod agreement;
mod constants;
mod curve;
mod expansion;
mod form;
mod functions;
mod number;
mod theta;

use agreement::agreed;
use curve::Precision;
pub use expansion::{Expansion, MAX_EXPANDED};
use form::Form;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use number::Number;

use crate::{
    control::{Cancelled, Control},
    group::Fraction,
    series::LongDecimal,
};

/// The most decimal places. The time grows about as their cube.
pub const MAX_PLACES: usize = 200;
/// The most digits in the denominator of a point.
pub const MAX_POINT_DIGITS: u32 = 50;

/// Near 0 the formula cancels about this many digits, for each zero that t has after its point.
const DIGITS_LOST_NEAR_0: f64 = 8.0;

/// Why the formula gives no value.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FormulaError {
    /// The places are 0, or past [`MAX_PLACES`].
    #[error("the number of digits must be from 1 to {MAX_PLACES}")]
    Places,
    /// The series does not converge there, or the point is negative.
    #[error("the point must be at least 0, and less than 1/γ = (3 − √5)/2, where the series stops converging")]
    Outside,
    /// It is past [`MAX_POINT_DIGITS`].
    #[error("the point's denominator is past the limit of 10^{MAX_POINT_DIGITS}")]
    LongPoint,
    /// The length is past [`MAX_EXPANDED`].
    #[error("N = {0} is past the limit of {MAX_EXPANDED}")]
    TooLong(usize),
    /// Raising the precision did not help.
    #[error("two precisions do not agree on these digits, so none is given")]
    Unsettled,
    /// The listener of a [`Control`] asked to stop.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// γ = (3 + √5)/2, the growth rate.
pub fn growth_rate(places: usize, control: Control) -> Result<LongDecimal, FormulaError> {
    agreed(places, control, |digits, _| Ok([constants::gamma(digits)])).map(|[gamma]| gamma)
}

/// A, the limit of f(n)/γⁿ.
pub fn amplitude(places: usize, control: Control) -> Result<LongDecimal, FormulaError> {
    agreed(places, control, |digits, _| Ok([constants::amplitude(digits)])).map(|[amplitude]| amplitude)
}

/// 1/t₂, the rate at which f(n) − Aγⁿ grows.
pub fn correction_rate(places: usize, control: Control) -> Result<LongDecimal, FormulaError> {
    agreed(places, control, |digits, progress| Ok([1 / constants::t2(digits, progress)?])).map(|[rate]| rate)
}

/// A rational t at which the series converges, with 0 ≤ t < 1/γ.
#[derive(Clone, Debug)]
pub struct Point {
    numerator: BigInt,
    denominator: BigInt,
}

impl Point {
    /// Checks that it is one, exactly.
    pub fn new(t: &Fraction) -> Result<Self, FormulaError> {
        let point = Self { numerator: t.numerator().clone(), denominator: t.denominator() };
        if point.numerator.is_negative() || point.numerator >= point.denominator {
            return Err(FormulaError::Outside);
        }
        if point.denominator > BigInt::from(10).pow(MAX_POINT_DIGITS) {
            return Err(FormulaError::LongPoint);
        }
        if point.gap().is_negative() { Err(FormulaError::Outside) } else { Ok(point) }
    }

    /// t² − 3t + 1, whose lesser zero is 1/γ, times the square of the denominator.
    fn gap(&self) -> BigInt {
        (&self.denominator - &self.numerator).pow(2) - &self.numerator * &self.denominator
    }

    /// F(t).
    pub fn series(&self, places: usize, control: Control) -> Result<LongDecimal, FormulaError> {
        let Self { numerator, denominator } = self;
        let zeros = |above: &BigInt, below: &BigInt| (below.bits() - above.bits()) as f64 * std::f64::consts::LOG10_2;
        // Near the pole F is large, and is the quotient of a difference that is as small.
        let lost_near_pole = (2.0 * zeros(&self.gap(), &denominator.pow(2))) as usize;
        let lost_near_0 = (DIGITS_LOST_NEAR_0 * zeros(numerator, denominator)) as usize;
        let series = |digits: usize| {
            if numerator.is_zero() {
                return Number::new(1, digits);
            }
            let precision = Precision::for_digits(digits + lost_near_pole).with_more_digits(lost_near_0);
            let [above, below] = [numerator, denominator].map(|part| Number::new(part.clone(), precision.digits));
            Form::new(&(above / below), precision).series()
        };
        agreed(places, control, |digits, _| Ok([series(digits)])).map(|[value]| value)
    }
}
