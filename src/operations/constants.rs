//! The constants of F's growth, to the places that are asked for.

use super::{Cell, Context, Job, Need, Operation, Record, Refusal, Value};
use crate::{
    geodesics::recurrence::{MAX_RATE_PLACES, RateBounds, rate_bounds},
    group::Fraction,
    growth::formula::{self, MAX_PLACES, Point},
    series::LongDecimal,
};

/// The places that are given unless others are asked for.
pub const USUAL_PLACES: usize = 12;

/// Said with every figure from the formula.
pub const FORMULA_STANDING: &str = "These digits are cut off, not rounded. Two precisions agree on them, but they have no \
    error bounds. The formula is not peer-reviewed.";

pub struct FindConstants {
    pub digits: usize,
    /// Where to sum the growth series.
    pub at: Option<Fraction>,
}

pub struct Constants {
    pub growth_rate: LongDecimal,
    pub amplitude: LongDecimal,
    pub correction_rate: LongDecimal,
    pub geodesic_rate: RateBounds,
    /// The point, and the series there.
    pub value: Option<(Fraction, LongDecimal)>,
}

impl Operation for FindConstants {
    type Answer = Constants;

    fn plan(self, context: &Context) -> Result<Job<Constants>, Refusal> {
        let Self { digits, at } = self;
        Refusal::unless_from_1_to(MAX_PLACES, "digits", digits)?;
        let point = at.as_ref().map(Point::new).transpose()?;
        Ok(Job::new(context, format!("{digits} digits"), Need::LITTLE, move |mut control| {
            Ok(Constants {
                growth_rate: formula::growth_rate(digits, control.stage(0.0, 0.0))?,
                amplitude: formula::amplitude(digits, control.stage(0.0, 0.05))?,
                correction_rate: formula::correction_rate(digits, control.stage(0.05, 0.25))?,
                value: at.zip(point.map(|point| point.series(digits, control.stage(0.25, 0.3))).transpose()?),
                geodesic_rate: rate_bounds(digits.min(MAX_RATE_PLACES), control.stage(0.3, 1.0))?,
            })
        }))
    }
}

fn decimal(number: &LongDecimal) -> Value {
    Value::Cell(Cell::decimal(Some(number)))
}

impl Record for RateBounds {
    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        vec![("lower", decimal(&self.lower)), ("upper", decimal(&self.upper))]
    }

    fn summary(&self) -> Option<String> {
        Some(format!("The geodesic growth rate is at least {}\n{:>36} {}.", self.lower, "and at most", self.upper))
    }
}

impl Record for Constants {
    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        let mut fields = vec![
            ("growth_rate", decimal(&self.growth_rate)),
            ("amplitude", decimal(&self.amplitude)),
            ("correction_rate", decimal(&self.correction_rate)),
            ("geodesic_rate", Value::Record(self.geodesic_rate.fields())),
        ];
        fields.extend(self.value.as_ref().map(|(_, value)| ("value", decimal(value))));
        fields
    }

    fn summary(&self) -> Option<String> {
        let Self { growth_rate, amplitude, correction_rate, geodesic_rate, value } = self;
        let value = value.as_ref().map_or(String::new(), |(t, value)| format!("  Σ f(n)tⁿ = {value}, at t = {t}\n"));
        Some(format!(
            "f(n) is Aγⁿ, with a correction that grows at the rate ρ.\n\n  \
             γ = {growth_rate}\n  A = {amplitude}\n  ρ = {correction_rate}\n{value}\n{}\n\n{}\n\
             That is proved in exact arithmetic, by an argument that is not peer-reviewed.",
            FORMULA_STANDING.replace("bounds. ", "bounds.\n"),
            geodesic_rate.summary()?,
        ))
    }
}
