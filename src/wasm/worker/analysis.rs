//! The analysis of a series, which arrives as the bytes of a file.

use std::sync::Arc;

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Listener, perform};
use crate::{
    operations::analyse::{Approximated, FindRecurrences, Fit, SearchReport, SeriesChoice, SeriesOutcome, Subject},
    text_file,
};

fn subject(file: &[u8], choice: &Ts<SeriesChoice>) -> Result<Arc<Subject>, JsError> {
    let choice = choice.to_rust()?;
    Ok(Arc::new(choice.subject(choice.read(&text_file::from_utf8(file)?)?)))
}

#[wasm_bindgen(js_name = summariseSeries)]
pub fn summarise_series(file: &[u8], choice: Ts<SeriesChoice>) -> Result<Ts<SeriesOutcome>, JsError> {
    Ok(choice.to_rust()?.summarise(&text_file::from_utf8(file)?)?.into_ts()?)
}

#[wasm_bindgen(js_name = fitApproximants)]
pub fn fit_approximants(
    file: &[u8],
    choice: Ts<SeriesChoice>,
    most_terms: usize,
    on_progress: &Listener,
) -> Result<Ts<Approximated>, JsError> {
    let subject = subject(file, &choice)?;
    let estimates = perform(Fit { subject: subject.clone(), approximant_terms: most_terms }, on_progress)?;
    Ok(Approximated::new(estimates, &subject).into_ts()?)
}

#[wasm_bindgen(js_name = findRecurrence)]
pub fn find_recurrence(
    file: &[u8],
    choice: Ts<SeriesChoice>,
    order: usize,
    degree: usize,
    on_progress: &Listener,
) -> Result<Ts<SearchReport>, JsError> {
    let request = FindRecurrences { subject: subject(file, &choice)?, searches: Some(vec![(order, degree)]) };
    Ok(perform(request, on_progress)?.remove(0).into_ts()?)
}
