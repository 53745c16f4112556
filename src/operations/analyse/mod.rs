//! A series' growth rate, singularities and recurrences.

mod against_gamma;
mod estimates;
mod searches;
mod stages;
mod subject;
mod summary;

pub use against_gamma::{Convergence, distance_fields};
pub use estimates::Fitted;
pub use searches::{SearchReport, usual_searches};
pub use stages::{FindRecurrences, Fit};
pub use subject::{OwnSeries, Subject};
pub use summary::{EstimatorRow, Overview};

use crate::{
    series::Approximants,
    text_file::{csv, or_empty},
};

/// All of `thompson analyse --format json`.
#[derive(serde::Serialize)]
pub struct Analysis {
    #[serde(flatten)]
    pub summary: Overview,
    #[serde(flatten)]
    pub convergence: Option<Convergence>,
    #[serde(flatten)]
    pub estimates: Fitted,
    pub recurrences: Vec<SearchReport>,
}

pub fn roots_csv(approximants: &Approximants) -> String {
    let rows = approximants.each.iter().flat_map(|approximant| {
        approximant.roots.iter().map(|root| {
            let (order, degree) = (approximant.order.to_string(), approximant.degree.to_string());
            [order, degree, root.re.to_string(), root.im.to_string(), or_empty(root.exponent)]
        })
    });
    csv(["order", "degree", "estimated_re", "estimated_im", "estimated_exponent"], rows)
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
