//! The paper's comparison of a series with γ = (3 + √5)/2. It is shown only for f, and is in JSON for any series.

use serde::Serialize;

use crate::{
    series::{Distances, Scientific, Sequence},
    text_file::{csv, or_empty},
};

/// All but `terms` is empty unless the series is of counts from index 0.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm-worker", derive(tsify::Tsify))]
pub struct Convergence {
    pub terms: usize,
    pub distances: Vec<Distances>,
    pub amplitude: Option<String>,
    pub correction_growth: Vec<(usize, Scientific)>,
}

impl Convergence {
    pub fn new(sequence: &Sequence) -> Self {
        let series = sequence.to_series().unwrap_or_default();
        Self {
            terms: sequence.terms().len(),
            distances: series.distances_from_guba(),
            amplitude: series.amplitude(),
            correction_growth: series.correction_growth(),
        }
    }

    pub fn correction_csv(&self) -> String {
        csv(
            ["n", "correction_growth"],
            self.correction_growth.iter().map(|(n, rate)| [n.to_string(), rate.to_string()]),
        )
    }
}

pub fn distance_fields(row: &Distances) -> [String; 4] {
    [row.n.to_string(), or_empty(row.root), or_empty(row.ratio), or_empty(row.doubling)]
}
