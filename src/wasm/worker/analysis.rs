//! The analysis of a series, which arrives as the bytes of a file.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Listener, throttled};
use crate::{
    report::analysis::{Convergence, SearchReport, roots_csv, usual_searches},
    series::{Approximants, Reading, Series},
    text_file,
};

fn read(file: &[u8]) -> Result<Reading, JsError> {
    Ok(Series::read(&text_file::decode(file)?)?)
}

#[derive(Serialize, Tsify)]
pub struct SeriesSummary {
    notes: Vec<String>,
    convergence: Convergence,
    distances_csv: String,
    correction_csv: String,
    usual_searches: Vec<(usize, usize)>,
}

#[wasm_bindgen(js_name = summariseSeries)]
pub fn summarise_series(file: &[u8]) -> Result<Ts<SeriesSummary>, JsError> {
    let Reading { series, notes } = read(file)?;
    let convergence = Convergence::new(&series);
    let summary = SeriesSummary {
        notes,
        distances_csv: convergence.distances_csv(),
        correction_csv: convergence.correction_csv(),
        usual_searches: usual_searches(convergence.terms),
        convergence,
    };
    Ok(summary.into_ts()?)
}

#[derive(Serialize, Tsify)]
pub struct Approximated {
    approximants: Approximants,
    csv: String,
}

#[wasm_bindgen(js_name = fitApproximants)]
pub fn fit_approximants(file: &[u8], on_progress: &Listener) -> Result<Ts<Approximated>, JsError> {
    let approximants = read(file)?.series.approximants(throttled(on_progress));
    Ok(Approximated { csv: roots_csv(&approximants), approximants }.into_ts()?)
}

#[wasm_bindgen(js_name = findRecurrence)]
pub fn find_recurrence(
    file: &[u8],
    order: usize,
    degree: usize,
    on_progress: &Listener,
) -> Result<Ts<SearchReport>, JsError> {
    let search = read(file)?.series.find_recurrence(order, degree, throttled(on_progress));
    Ok(SearchReport::new((order, degree), &search).into_ts()?)
}
