//! The analysis of a series.

use std::sync::Arc;

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{
    Listener, perform,
    user_file::{Contents, UserFile},
};
use crate::{
    operations::analyse::{Approximated, FindRecurrences, Fit, SearchReport, SeriesChoice, SeriesOutcome, Subject},
    series::{ReadError, ReadOptions, Sequence, SequenceReading},
};

impl Contents {
    fn series(&self, options: &ReadOptions) -> Result<SequenceReading, ReadError> {
        match self {
            Self::Text(text) => Sequence::read(text, options),
            Self::Worksheets(worksheets) => Sequence::read_workbook(worksheets, options),
        }
    }
}

fn subject(file: Ts<UserFile>, choice: &Ts<SeriesChoice>) -> Result<Arc<Subject>, JsError> {
    let contents = file.to_rust()?.contents()?;
    let choice = choice.to_rust()?;
    Ok(Arc::new(choice.subject(choice.read(|options| contents.series(options))?)))
}

#[wasm_bindgen(js_name = summariseSeries)]
pub fn summarise_series(file: Ts<UserFile>, choice: Ts<SeriesChoice>) -> Result<Ts<SeriesOutcome>, JsError> {
    let contents = file.to_rust()?.contents()?;
    Ok(choice.to_rust()?.summarise(|options| contents.series(options))?.into_ts()?)
}

#[wasm_bindgen(js_name = fitApproximants)]
pub fn fit_approximants(
    file: Ts<UserFile>,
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
    file: Ts<UserFile>,
    choice: Ts<SeriesChoice>,
    order: usize,
    degree: usize,
    on_progress: &Listener,
) -> Result<Ts<SearchReport>, JsError> {
    let request = FindRecurrences { subject: subject(file, &choice)?, searches: Some(vec![(order, degree)]) };
    Ok(perform(request, on_progress)?.remove(0).into_ts()?)
}
