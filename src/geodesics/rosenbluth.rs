//! The sampler from which Algorithm A comes (Rechnitzer and Janse van Rensburg).
//!
//! A geodesic grows by a uniform choice from d+ at each step. The mean of Π |d+| is then g(n), and the mean of
//! Π |d+|/|d−| is f(n). A word that meets a dead end weighs 0.

use serde::Serialize;

use super::{Effect, GeodesicError, Group, groups::generators_that, in_turn::draw_in_turn, within_limit};
use crate::{control::Control, random::Random, series::Scientific};

/// The greatest length that [`estimate`] takes.
pub const MAX_ESTIMATED_LENGTH: usize = 100_000;
/// With fewer effective samples than this, the spread of the weights seen says little about those not seen.
const LEAST_EFFECTIVE_SAMPLES: f64 = 100.0;
/// Weights count as even while they are worth this share of their number.
const EVEN_SHARE: f64 = 0.5;

/// An estimate from weighted samples.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Estimate {
    /// The mean weight.
    pub value: Scientific,
    /// The standard error of that mean.
    pub standard_error: Scientific,
    /// (Σw)²/Σw²: how many equal weights would be as informative.
    pub effective_samples: f64,
    /// False when there are under 100 effective samples. The value and its error are then likely to be too small.
    pub is_trustworthy: bool,
    /// Why it is not to be trusted, if it is not.
    pub doubt: Option<Doubt>,
}

/// Why an [`Estimate`] has too few effective samples.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Doubt {
    /// Every word met a dead end before it was long enough. The value and the error are 0, and mean nothing.
    NoSurvivors,
    /// The weights are even enough, but few words were drawn.
    TooFewSamples,
    /// A few words have most of the weight.
    UnevenWeights,
}

/// Estimates for one length.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Estimates {
    /// Of f(n).
    pub elements: Estimate,
    /// Of g(n).
    pub geodesics: Estimate,
}

/// Estimates f(`length`) and g(`length`) from random geodesics, in time `length` × `samples`.
///
/// A seed gives the same estimate on any number of threads.
pub fn estimate<G: Group>(
    group: &G,
    length: usize,
    samples: u64,
    seed: u64,
    control: Control,
) -> Result<Estimates, GeodesicError> {
    within_limit(length, MAX_ESTIMATED_LENGTH)?;
    if samples < 2 {
        return Err(GeodesicError::TooFewSamples);
    }
    let [mut elements, mut geodesics] = [Moments::default(), Moments::default()];
    let logs = Vec::from_iter((0..=group.generators().len()).map(|count| (count as f64).log2()));
    let weigh = |(choices, returns): (f64, f64)| {
        geodesics.add(choices);
        elements.add(choices - returns);
    };
    draw_in_turn(seed, samples, length as u64, control, |random| grow(group, length, &logs, random), weigh)?;
    Ok(Estimates { elements: elements.estimate(), geodesics: geodesics.estimate() })
}

/// log₂ Π |d+| and log₂ Π |d−| along one random geodesic.
fn grow<G: Group>(group: &G, length: usize, logs: &[f64], random: &mut Random) -> (f64, f64) {
    let (mut element, mut onward, mut choices, mut returns) = (group.identity(), Vec::new(), 0.0, 0.0);
    for _ in 0..length {
        onward.clear();
        onward.extend(generators_that(group, &element, Effect::Lengthens));
        if onward.is_empty() {
            return (f64::NEG_INFINITY, 0.0);
        }
        group.multiply(&mut element, onward[random.index(onward.len())]);
        choices += logs[onward.len()];
        returns += logs[generators_that(group, &element, Effect::Shortens).count().max(1)];
    }
    (choices, returns)
}

/// Welford's running mean and squared deviations, in units of the greatest weight, since weights pass any float.
#[derive(Default)]
struct Moments {
    count: f64,
    log_unit: Option<f64>,
    mean: f64,
    deviations: f64,
}

impl Moments {
    fn add(&mut self, log_weight: f64) {
        if log_weight.is_finite() && Some(log_weight) > self.log_unit {
            let shrink = self.log_unit.replace(log_weight).map_or(0.0, |old| (old - log_weight).exp2());
            (self.mean, self.deviations) = (self.mean * shrink, self.deviations * shrink * shrink);
        }
        let weight = (log_weight - self.log_unit.unwrap_or_default()).exp2();
        self.count += 1.0;
        let before = weight - self.mean;
        self.mean += before / self.count;
        self.deviations += before * (weight - self.mean);
    }

    fn estimate(&self) -> Estimate {
        let scaled = |value: f64| Scientific::from_log2(value.log2() + self.log_unit.unwrap_or_default());
        let spread = self.deviations / (self.count * self.mean * self.mean);
        let effective_samples = if self.mean > 0.0 { self.count / (1.0 + spread) } else { 0.0 };
        let doubt = match effective_samples {
            LEAST_EFFECTIVE_SAMPLES.. => None,
            _ if self.log_unit.is_none() => Some(Doubt::NoSurvivors),
            _ if effective_samples >= EVEN_SHARE * self.count => Some(Doubt::TooFewSamples),
            _ => Some(Doubt::UnevenWeights),
        };
        Estimate {
            value: scaled(self.mean),
            standard_error: scaled((self.deviations / (self.count * (self.count - 1.0))).sqrt()),
            effective_samples,
            is_trustworthy: doubt.is_none(),
            doubt,
        }
    }
}
