//! f(n) in the page: what a count will cost, one part for each worker, and the series as the parts arrive.

use num_bigint::BigUint;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Clock, Listener, throttled};
use crate::{
    control::{Cancelled, Control},
    growth::{self, Assembly, GrowthError, Part, PartError, Plan},
    report::bfile_note,
    series::{Decimal, Series},
    text_file::{csv, or_empty},
};

/// So few terms take only milliseconds, and give the plot a start while the rest are computed.
const QUICK_LAST: usize = 200;
/// Long enough to time, and short enough not to be noticed.
const TRIAL_LAST: usize = 500;

#[derive(Serialize, Tsify)]
pub struct Cost {
    parts: usize,
    bytes_per_part: f64,
    /// An estimate, from a short trial on this machine.
    seconds_per_part: f64,
}

#[wasm_bindgen(js_name = growthCost)]
pub fn growth_cost(last: usize) -> Result<Ts<Cost>, JsError> {
    thread_local!(static SECONDS_PER_CELL: f64 = time_a_cell());
    let plan = Plan::new(last)?;
    let seconds_per_part = SECONDS_PER_CELL.with(|seconds| seconds * plan.cells_per_part() as f64);
    Ok(Cost { parts: plan.moduli().len(), bytes_per_part: growth::least_memory(last) as f64, seconds_per_part }
        .into_ts()?)
}

fn time_a_cell() -> f64 {
    let (plan, clock) = (Plan::new(TRIAL_LAST).expect("the trial is within the limit"), Clock::new());
    let times = Vec::from_iter(plan.compute(0..4, |_| ()).map(|_| clock.milliseconds()));
    // The first passes run before the browser has optimised the code.
    times.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::INFINITY, f64::min) / 1000.0 / plan.cells_per_part() as f64
}

/// The text of one part, as `growth --work` saves it.
#[wasm_bindgen(js_name = computePart)]
pub fn compute_part(last: usize, place: usize, on_progress: &Listener) -> Result<String, JsError> {
    let mut text = String::new();
    Plan::new(last)?.0.compute(&[place], Control::watched_by(throttled(on_progress)), |part| {
        text = part.to_string();
        Ok::<(), Cancelled>(())
    })?;
    Ok(text)
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum PartVerdict {
    Used,
    /// Damaged, or for a smaller N.
    Unusable,
    LaterFormat,
    FailedCheck,
}

#[derive(Serialize, Tsify)]
pub struct GrowthRow {
    n: usize,
    value: String,
    root: String,
    ratio: String,
    /// Found from the integers, since the rounded ratio soon differs from γ only by its rounding.
    ratio_less_gamma: String,
}

#[derive(Serialize, Tsify)]
pub struct NewTerms {
    rows: Vec<GrowthRow>,
    /// The least root so far, and its n.
    bound: Option<(String, usize)>,
    bfile_note: Option<String>,
}

/// A series that grows as its parts arrive.
#[wasm_bindgen]
pub struct GrowingSeries {
    assembly: Assembly,
    series: Series,
    rows_given: usize,
    bound: Option<(Decimal, usize)>,
}

#[wasm_bindgen]
impl GrowingSeries {
    /// `known` holds the first terms, as far as an earlier count has checked them.
    #[wasm_bindgen(constructor)]
    pub fn new(last: usize, known: Vec<String>) -> Result<Self, JsError> {
        let series = if known.len() > last.min(QUICK_LAST) {
            known.iter().take(last + 1).map(|term| term.parse::<BigUint>()).collect::<Result<_, _>>()?
        } else {
            growth::count_elements(last.min(QUICK_LAST))?
        };
        Ok(Self { assembly: Assembly::new(&Plan::new(last)?), series, rows_given: 0, bound: None })
    }

    pub fn add(&mut self, part: &str) -> Result<Ts<PartVerdict>, JsError> {
        let verdict = match part.parse::<Part>().map(|part| self.assembly.add(&part)) {
            Ok(Ok(())) => PartVerdict::Used,
            Ok(Err(GrowthError::FailedCheck(_))) => PartVerdict::FailedCheck,
            Err(PartError::LaterFormat(_)) => PartVerdict::LaterFormat,
            _ => PartVerdict::Unusable,
        };
        Ok(verdict.into_ts()?)
    }

    /// The checked terms that no earlier call has given.
    #[wasm_bindgen(js_name = newTerms)]
    pub fn new_terms(&mut self) -> Result<Ts<NewTerms>, JsError> {
        let checked = self.assembly.checked_terms();
        if checked.terms().len() > self.series.terms().len() {
            self.series = checked;
        }
        let mut rows = Vec::new();
        for row in self.series.rows_from(self.rows_given) {
            let (root, ratio) = (or_empty(row.nth_root.as_ref()), or_empty(row.ratio));
            let ratio_less_gamma = or_empty(self.series.ratio_less_gamma(row.n));
            rows.push(GrowthRow { n: row.n, value: row.value.to_string(), root, ratio, ratio_less_gamma });
            self.bound = self.bound.take().into_iter().chain(row.nth_root.map(|root| (root, row.n))).min();
        }
        self.rows_given += rows.len();
        let bound = self.bound.as_ref().map(|(root, n)| (root.to_string(), *n));
        Ok(NewTerms { rows, bound, bfile_note: bfile_note(&self.series) }.into_ts()?)
    }

    pub fn csv(&self) -> String {
        growth::to_csv(&self.series)
    }

    #[wasm_bindgen(js_name = distancesCsv)]
    pub fn distances_csv(&self) -> String {
        let row = |n: usize| [n.to_string(), or_empty(self.series.ratio_less_gamma(n))];
        csv(["n", "ratio_less_gamma"], (1..self.series.terms().len()).map(row))
    }

    pub fn bfile(&self) -> String {
        self.series.to_bfile()
    }
}
