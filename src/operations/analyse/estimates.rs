//! The estimates for a series, under their names in JSON.

use serde::Serialize;

use crate::series::{Approximants, Findings, GeneratingFunction, GrowthRate, Singularity, StableDigits};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Fitted {
    pub estimate: Option<GrowthRate>,
    pub extrapolated: AsymptoticForm,
    pub generating_function: Option<GeneratingFunction>,
    pub singularities: Vec<Singularity>,
    pub approximants: Approximants,
}

/// The μ, θ and A in |a(n)| ≈ A·μⁿ·n^θ. The μ is the estimate's.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AsymptoticForm {
    pub growth_rate: Option<String>,
    pub exponent: Option<StableDigits>,
    pub amplitude: Option<StableDigits>,
}

impl From<Findings> for Fitted {
    fn from(
        Findings { estimate, exponent, amplitude, generating_function, singularities, approximants }: Findings,
    ) -> Self {
        let growth_rate = estimate.as_ref().map(|estimate| estimate.growth_rate.clone());
        let extrapolated = AsymptoticForm { growth_rate, exponent, amplitude };
        Self { estimate, extrapolated, generating_function, singularities, approximants }
    }
}

impl Fitted {
    /// Where the estimate comes from, or why there is none.
    pub fn basis(&self) -> String {
        self.estimate.as_ref().map_or("since the terms do not settle it to within 5%".to_owned(), GrowthRate::basis)
    }
}
