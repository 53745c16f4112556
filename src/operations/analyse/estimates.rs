//! The estimates for a series, under their names in JSON.

use serde::Serialize;

use super::subject::Subject;
use crate::{
    series::{Approximants, Findings, GeneratingFunction, GrowthRate, Singularity, StableDigits},
    table::{Cell, Table},
};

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
    pub fn singularity_table(&self) -> Table {
        let row = |point: &Singularity| {
            [Cell::formula(&point.position), Cell::float(Some(&point.growth)), Cell::float(point.exponent.as_ref())]
        };
        Table::new(["estimated_r", "estimated_growth", "estimated_exponent"], self.singularities.iter().map(row))
    }

    /// Where the estimate comes from, or why there is none.
    pub fn basis(&self) -> String {
        self.estimate.as_ref().map_or("since the terms do not settle it to within 5%".to_owned(), GrowthRate::basis)
    }
}

pub fn roots(approximants: &Approximants) -> Table {
    let rows = approximants.each.iter().flat_map(|approximant| {
        approximant.roots.iter().map(|root| {
            let [re, im, exponent] = [Some(root.re), Some(root.im), root.exponent].map(Cell::float);
            [approximant.order.into(), approximant.degree.into(), re, im, exponent]
        })
    });
    Table::new(["order", "degree", "estimated_re", "estimated_im", "estimated_exponent"], rows)
}

/// How much evidence the approximants had, and what more would help.
pub fn evidence(approximants: &Approximants, subject: &Subject) -> String {
    let available = subject.trusted.terms().len();
    let count = approximants.each.len();
    match approximants.each.iter().map(|approximant| approximant.terms).max() {
        Some(used) if count >= Approximants::FEWEST_AGREEING => {
            format!("The {count} approximants use up to {used} of the {available} terms.")
        }
        _ => format!(
            "There are too few terms for a claim: it takes {} approximants that agree, and the terms used allow {count}.",
            Approximants::FEWEST_AGREEING
        ),
    }
}
