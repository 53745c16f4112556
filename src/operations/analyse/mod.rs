//! A series' growth rate, singularities and recurrences.

mod against_gamma;
mod by_stages;
mod estimates;
mod jobs;
mod plots;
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

use super::exhibit::{Exhibit, Maker};
use crate::{draw::plot::Plot, table::Table};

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

impl Exhibit for Analysis {
    const PLOTS: &[Maker<Self, Plot>] = &[
        ("ratios", |all| Some(all.summary.ratio_plot())),
        ("singularities", |all| plots::singularity_plot(&all.estimates.approximants)),
        ("distances", |all| all.convergence.as_ref()?.distance_plot()),
        ("correction", |all| all.convergence.as_ref().map(Convergence::correction_plot)),
    ];
    const TABLES: &[Maker<Self, Table>] = &[
        ("estimators", |all| Some(all.summary.table(all.convergence.as_ref()))),
        ("singularities", |all| Some(all.estimates.singularity_table())),
        ("roots", |all| Some(estimates::roots(&all.estimates.approximants))),
        ("recurrences", |all| Some(SearchReport::table(&all.recurrences))),
        ("correction", |all| all.convergence.as_ref().map(Convergence::correction)),
    ];
}
