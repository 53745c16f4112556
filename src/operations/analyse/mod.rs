//! A series' growth rate, singularities and recurrences.

mod against_gamma;
mod by_stages;
mod estimates;
mod jobs;
mod searches;
mod subject;
mod summary;
pub mod text;

pub use against_gamma::Convergence;
pub use by_stages::{Approximated, SeriesChoice, SeriesOutcome};
pub use estimates::{Fitted, evidence};
pub use jobs::{FindRecurrences, Fit};
pub use searches::{SearchReport, usual_searches};
pub use subject::{OwnSeries, Subject};
pub use summary::{EstimatorRow, Overview};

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
