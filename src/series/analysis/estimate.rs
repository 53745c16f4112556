//! An estimate of the growth rate with its margin: how it is held to what is proved, and how it is rounded.

use std::fmt;

use serde::Serialize;

use super::agreement::WIDEST_RELATIVE_MARGIN;
use crate::series::numeric::stable_digits::decimal_text;

/// The last steps are in floats, so no margin is a smaller share of the rate than this.
const LEAST_RELATIVE_MARGIN: f64 = 1e-12;

/// The growth rate μ, the limit superior of |a(n)|^(1/n), as the terms suggest it. It prints as `2.7063 ± 0.0012`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GrowthRate {
    /// μ, for each step of 1 in n, to the places of the margin.
    pub growth_rate: String,
    /// How far off it may be, to two digits. That is not proved.
    pub margin: String,
    /// What gave it.
    pub method: EstimateMethod,
    /// How many terms that used.
    pub terms: usize,
}

/// The ways to estimate a growth rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EstimateMethod {
    /// The nearest pole of a rational function that fits the terms exactly.
    GeneratingFunction,
    /// The nearest singularity on which differential approximants agree.
    Approximants,
    /// A fit of A·μⁿ·n^θ, with corrections, to the last terms.
    Extrapolation,
}

impl GrowthRate {
    /// What it comes from, as in “from differential approximants on 199 terms”.
    pub fn basis(&self) -> String {
        let terms = self.terms;
        match self.method {
            EstimateMethod::GeneratingFunction => format!("from the generating function that fits the {terms} terms"),
            EstimateMethod::Approximants => format!("from differential approximants on {terms} terms"),
            EstimateMethod::Extrapolation => format!("by extrapolation from {terms} terms"),
        }
    }
}

impl fmt::Display for GrowthRate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ± {}", self.growth_rate, self.margin)
    }
}

/// What is proved about a growth rate, from outside its terms.
#[derive(Clone, Copy)]
pub(crate) struct Proved {
    pub at_least: f64,
    pub at_most: f64,
    /// The rate itself. An estimate must reach it, but is not moved to it, since that would estimate nothing.
    pub exactly: Option<f64>,
}

impl Proved {
    pub const NOTHING: Self = Self { at_least: 0.0, at_most: f64::INFINITY, exactly: None };
}

/// One method's answer, before it is rounded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Candidate {
    rate: f64,
    pub margin: f64,
    method: EstimateMethod,
    terms: usize,
}

impl Candidate {
    /// `None` if the margin is too wide to be of use, or the rate is out of a float's range.
    pub fn new(rate: f64, relative_margin: f64, method: EstimateMethod, terms: usize) -> Option<Self> {
        let margin = rate * relative_margin.max(LEAST_RELATIVE_MARGIN);
        (relative_margin < WIDEST_RELATIVE_MARGIN && margin.is_normal()).then_some(Self { rate, margin, method, terms })
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        (self.rate - other.rate).abs() <= self.margin + other.margin
    }

    pub fn is_allowed_by(&self, proved: &Proved) -> bool {
        let reaches = |rate: f64| (self.rate - rate).abs() <= self.margin;
        reaches(self.rate.clamp(proved.at_least, proved.at_most)) && proved.exactly.is_none_or(reaches)
    }

    /// The figure is within the proved bounds, and its margin covers all of the candidate's that they leave.
    pub fn rounded(&self, proved: &Proved) -> GrowthRate {
        let places = 1 - self.margin.log10().floor() as i32;
        let in_units = |value: f64| value * 10f64.powi(places);
        let rate =
            in_units(self.rate).round().max(in_units(proved.at_least).ceil()).min(in_units(proved.at_most).floor());
        let low = in_units((self.rate - self.margin).max(proved.at_least));
        let high = in_units((self.rate + self.margin).min(proved.at_most));
        let margin = (rate - low).max(high - rate).ceil();
        GrowthRate {
            growth_rate: decimal_text(rate as i128, places),
            margin: decimal_text(margin as i128, places),
            method: self.method,
            terms: self.terms,
        }
    }
}
