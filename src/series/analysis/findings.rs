//! Runs every method on a sequence, and chooses the one estimate of its growth rate.
//!
//! A rational function that fits the terms exactly settles it. Otherwise the approximants and the extrapolation each
//! offer a rate with a margin. The narrower is taken, unless they disagree, and then there is no estimate.

use super::{
    agreement::Singularity,
    approximants::Approximants,
    asymptotics::Asymptotics,
    estimate::{Candidate, EstimateMethod, GrowthRate, Proved},
    rational::GeneratingFunction,
};
use crate::{
    control::{Cancelled, Control},
    series::{Sequence, StableDigits},
};

/// What the terms of a sequence suggest. None of it is proved: a series may change its ways after any number of terms.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Findings {
    /// The growth rate μ, unless no method gives it to within 5%.
    pub estimate: Option<GrowthRate>,
    /// The θ in |a(n)| ≈ A·μⁿ·n^θ, if any digit of it is stable.
    pub exponent: Option<StableDigits>,
    /// The A, likewise.
    pub amplitude: Option<StableDigits>,
    /// A rational function that fits the terms, with some to spare.
    pub generating_function: Option<GeneratingFunction>,
    /// Its poles, or else where the approximants agree. Nearest to 0 first.
    pub singularities: Vec<Singularity>,
    /// The differential approximants.
    pub approximants: Approximants,
}

impl Sequence {
    /// The growth rate and the singularities. The approximants use the first `most_terms`, on the control's threads.
    ///
    /// ```
    /// use thompson_f::{control::Control, series::{Approximants, Sequence}};
    ///
    /// let fibonacci = Sequence::new(0, [1, 1, 2, 3, 5, 8, 13, 21, 34, 55]);
    /// let findings = fibonacci.analyse(Approximants::USUAL_TERMS, Control::new())?;
    /// assert!(findings.estimate.unwrap().growth_rate.starts_with("1.6180339887"));
    /// assert_eq!(findings.generating_function.unwrap().formula, "1/(1 - z - z^2)");
    /// # Ok::<(), thompson_f::control::Cancelled>(())
    /// ```
    pub fn analyse(&self, most_terms: usize, mut control: Control) -> Result<Findings, Cancelled> {
        let rational = self.generating_function(&mut |_| control.advance(0))?;
        self.findings(rational, &Proved::NOTHING, most_terms, control)
    }

    /// For f and g, which have no small recurrence, though their first terms fit the free group's.
    pub(crate) fn analyse_within(
        &self,
        proved: &Proved,
        most_terms: usize,
        control: Control,
    ) -> Result<Findings, Cancelled> {
        self.findings(None, proved, most_terms, control)
    }

    fn findings(
        &self,
        generating_function: Option<GeneratingFunction>,
        proved: &Proved,
        most_terms: usize,
        control: Control,
    ) -> Result<Findings, Cancelled> {
        let mut approximants = self.approximants(most_terms, control)?;
        let Asymptotics { growth_rate: extrapolated, exponent, amplitude } = self.asymptotics();
        let extrapolated = extrapolated.filter(|candidate| candidate.is_allowed_by(proved));
        let approximated = approximants.growth_rate.filter(|candidate| candidate.is_allowed_by(proved));

        let chosen = match (&generating_function, approximated, extrapolated) {
            (Some(function), ..) => function.poles.first().and_then(|pole| {
                Candidate::new(
                    pole.median.position().norm().recip(),
                    0.0,
                    EstimateMethod::GeneratingFunction,
                    self.terms().len(),
                )
            }),
            (None, Some(one), Some(other)) if !one.agrees_with(&other) => None,
            (None, Some(one), Some(other)) => Some(if one.margin <= other.margin { one } else { other }),
            // The root that was ruled out may be a true one, whose part of the terms is still small.
            (None, Some(_), None) if approximants.has_excluded_root => None,
            (None, one, other) => one.or(other),
        };
        // What a method says besides is believed only if its growth rate is.
        let is_upheld = |candidate: Option<Candidate>| candidate.zip(chosen).is_some_and(|(a, b)| a.agrees_with(&b));
        if !is_upheld(approximated) {
            approximants.agreed.clear();
        }
        Ok(Findings {
            estimate: chosen.map(|candidate| candidate.rounded(proved)),
            exponent: exponent.filter(|_| is_upheld(extrapolated)),
            amplitude: amplitude.filter(|_| is_upheld(extrapolated)),
            singularities: generating_function
                .as_ref()
                .map_or(&approximants.agreed, |function| &function.poles)
                .clone(),
            generating_function,
            approximants,
        })
    }
}
