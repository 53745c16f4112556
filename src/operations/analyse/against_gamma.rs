//! The paper's comparison of f with γ = (3 + √5)/2. No other series has one.

use serde::Serialize;

use super::subject::Subject;
use crate::{
    series::{Distances, Scientific},
    text_file::{csv, or_empty},
};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Convergence {
    pub distances: Vec<Distances>,
    pub amplitude: Option<String>,
    pub correction_growth: Vec<(usize, Scientific)>,
}

impl Convergence {
    pub fn new(subject: &Subject) -> Option<Self> {
        let f = subject.is_f().then(|| subject.trusted.to_series())??;
        Some(Self {
            distances: f.distances_from_guba(),
            amplitude: f.amplitude(),
            correction_growth: f.correction_growth(),
        })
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
