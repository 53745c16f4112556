//! The paper's comparison of f with γ = (3 + √5)/2. No other series has one.

use serde::Serialize;

use super::subject::Subject;
use crate::{
    series::{Distances, Scientific},
    table::{Cell, Table},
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

    pub fn correction(&self) -> Table {
        let rows = self.correction_growth.iter().map(|&(n, rate)| [n.into(), Cell::float(Some(rate))]);
        Table::new(["n", "correction_growth"], rows)
    }
}

pub(super) fn distance_cells(row: &Distances) -> [Cell; 4] {
    [row.n.into(), Cell::float(row.root), Cell::float(row.ratio), Cell::float(row.doubling)]
}
