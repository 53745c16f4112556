//! All that is said about a series at once: its ratios and roots.

use num_traits::Signed;
use serde::Serialize;

use super::{
    against_gamma::{Convergence, distance_cells},
    subject::{OwnSeries, Subject},
};
use crate::{
    series::Estimators,
    table::{Cell, Table},
};

/// Outside these sizes a root is written with a power of ten.
const PLAIN_ROOTS: std::ops::Range<f64> = 1e-3..1e6;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Overview {
    pub terms: usize,
    pub first_index: i64,
    pub last_index: i64,
    /// How far apart the indices of the terms that matter are.
    pub step: i64,
    pub is_f: bool,
    /// What the terms are called.
    #[serde(skip)]
    pub(super) letter: char,
    pub signs_alternate: bool,
    pub notes: Vec<String>,
    pub last_ratio: Option<String>,
    pub estimators: Vec<EstimatorRow>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct EstimatorRow {
    pub n: i64,
    pub ratio: Option<String>,
    pub root: Option<String>,
}

impl From<Estimators> for EstimatorRow {
    fn from(Estimators { n, ratio, root }: Estimators) -> Self {
        let root = root.map(|root| match root.to_f64() {
            plain if PLAIN_ROOTS.contains(&plain) => format!("{plain:.6}"),
            _ => root.to_string(),
        });
        Self { n, ratio: ratio.map(|ratio| ratio.to_string()), root }
    }
}

impl Overview {
    pub fn new(subject: &Subject) -> Self {
        let terms = subject.spaced.terms();
        let estimators = Vec::from_iter(subject.spaced.estimators().map(EstimatorRow::from));
        let later_half = &terms[terms.len() / 2..];
        Self {
            terms: subject.whole.terms().len(),
            first_index: subject.whole.first_index(),
            last_index: subject.whole.index(subject.whole.terms().len().saturating_sub(1)),
            step: subject.spaced.step(),
            is_f: subject.is_f(),
            letter: subject.own.map_or('a', |own| if own == OwnSeries::F { 'f' } else { 'g' }),
            signs_alternate: later_half.len() > 2
                && later_half.windows(2).all(|pair| (pair[0].signum() * pair[1].signum()).is_negative()),
            notes: subject.notes.clone(),
            last_ratio: estimators.last().and_then(|row| row.ratio.clone()),
            estimators,
        }
    }

    /// Each index's root and ratio. For f their distances from γ come first.
    pub fn table(&self, convergence: Option<&Convergence>) -> Table {
        let own_cells = |row: &EstimatorRow| {
            [Cell::Small(row.n), Cell::float(row.root.as_ref()), Cell::decimal(row.ratio.as_ref())]
        };
        let Some(Convergence { distances, .. }) = convergence else {
            return Table::new(["n", "root", "ratio"], self.estimators.iter().map(own_cells));
        };
        let with_distances = |(place, row): (usize, &EstimatorRow)| {
            let [n, root, ratio] = own_cells(row);
            let [_, from_root, from_ratio, from_doubling] =
                distances.get(place).map(distance_cells).unwrap_or_default();
            [n, from_root, from_ratio, from_doubling, root, ratio]
        };
        let headings = ["n", "root_minus_gamma", "ratio_minus_gamma", "doubling_minus_gamma", "root", "ratio"];
        Table::new(headings, self.estimators.iter().enumerate().map(with_distances))
    }
}
