//! f(n) ≈ Aγⁿ + (B + (−1)ⁿB′)·t₂⁻ⁿ + (1 + √2)ⁿ(C + C′/√(πn)), and how near that is.

use std::f64::consts::LOG2_10;

use num_bigint::BigUint;

use super::{FormulaError, agreement::agreed, amplitude, constants, number::Number};
use crate::{
    control::{Control, Progress},
    series::{LongDecimal, Scientific, Series},
};

/// The greatest n at which the expansion is compared with f(n). It needs A to 195 places.
pub const MAX_EXPANDED: usize = 5000;

/// Enough for six digits of an error, once the earlier terms have been taken away.
const LEAST_PLACES: usize = 15;

/// The terms of the expansion. It assumes that F(t) has no other singularity with |t| ≤ √2 − 1, which is only tested.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Expansion {
    /// A.
    pub amplitude: LongDecimal,
    /// t₂, B and B′.
    pub second_poles: [LongDecimal; 3],
    /// C and C′.
    pub branch_point: [LongDecimal; 2],
    /// The real singularities: 1/γ, t₂, √2 − 1, and three that are further out.
    pub singularities: [LongDecimal; 6],
}

impl Expansion {
    /// With enough places for the errors up to n = `last`.
    pub fn new(last: usize, mut control: Control) -> Result<Self, FormulaError> {
        if last > MAX_EXPANDED {
            return Err(FormulaError::TooLong(last));
        }
        // Against the last term, the first gains 0.036 digits for each n, and the second 0.004.
        let [for_first, for_second] = [36, 4].map(|thousandths| LEAST_PLACES + last * thousandths / 1000);
        let singularities = |digits: usize, progress: Progress| {
            let [pole, branch, end] = constants::further_singularities(digits, progress)?;
            let t2 = constants::t2(digits, progress)?;
            Ok([1 / constants::gamma(digits), t2, constants::t3(digits), pole, branch, end])
        };
        Ok(Self {
            amplitude: amplitude(for_first, control.stage(0.0, 0.2))?,
            second_poles: agreed(for_second, control.stage(0.2, 0.5), constants::second_poles)?,
            branch_point: agreed(LEAST_PLACES, control.stage(0.5, 0.8), |d, _| Ok(constants::branch_point(d)))?,
            singularities: agreed(8, control.stage(0.8, 1.0), singularities)?,
        })
    }

    /// estimate/f(n) − 1 for each n from 1: with A alone, with B and B′ too, and with all the terms.
    pub fn errors(&self, counts: &Series) -> Vec<[Scientific; 3]> {
        let digits = self.amplitude.places + LEAST_PLACES;
        let number = |x: &LongDecimal| Number::new(x.units.clone(), digits) / Number::new(x.denominator(), digits);
        let a = &number(&self.amplitude);
        let [t2, b, b_prime] = &self.second_poles.each_ref().map(number);
        let [c, c_prime] = &self.branch_point.each_ref().map(number);
        let (gamma, t3, pi) = (constants::gamma(digits), constants::t3(digits), Number::pi(digits));
        let errors = |(n, count): (i32, &BigUint)| {
            let first = a * gamma.pow(n);
            let second = &first + (b + (-1i32).pow(n as u32) * b_prime) / t2.pow(n);
            let third = &second + (c + c_prime / (&pi * n).sqrt()) / t3.pow(n);
            [first, second, third].map(|estimate| {
                let error = estimate / Number::new(count.clone(), digits) - 1;
                Scientific::from_log2(error.to_f64().abs().log10() * LOG2_10).negated_if(error.is_negative())
            })
        };
        (0..).zip(counts.terms()).skip(1).map(errors).collect()
    }
}
