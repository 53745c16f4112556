//! The analysis of a series, which arrives as the bytes of a file.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Listener, perform};
use crate::{
    operations::analyse::{
        Convergence, FindRecurrences, Fit, Fitted, Overview, OwnSeries, SearchReport, Subject, evidence, roots_csv,
        usual_searches,
    },
    series::{ReadError, ReadOptions, Sequence, SequenceReading},
    text_file,
};

/// How to take a file.
#[derive(Deserialize, Tsify)]
pub struct SeriesChoice {
    /// Which series the page computed, if it did.
    computed: Option<OwnSeries>,
    column: Option<String>,
    first_index: Option<i32>,
}

impl SeriesChoice {
    fn read(&self, file: &[u8]) -> Result<Result<SequenceReading, ReadError>, JsError> {
        let text = text_file::from_utf8(file)?;
        let read = |first_index| Sequence::read(&text, &ReadOptions { column: self.column.clone(), first_index });
        // The field stays filled from one file to the next, and is labelled as only for one that gives no index.
        Ok(match read(self.first_index) {
            Err(ReadError::OwnIndices(_)) => read(None),
            outcome => outcome,
        })
    }

    fn subject(&self, reading: SequenceReading) -> Subject {
        match self.computed {
            Some(own) => Subject::computed(reading.sequence, own),
            None => Subject::from_file(reading.sequence, &reading.notes),
        }
    }
}

fn subject(file: &[u8], choice: &Ts<SeriesChoice>) -> Result<Arc<Subject>, JsError> {
    let choice = choice.to_rust()?;
    Ok(Arc::new(choice.subject(choice.read(file)??)))
}

#[derive(Serialize, Tsify)]
pub struct SeriesOutcome {
    /// Every column that could be the series.
    columns: Vec<String>,
    /// There is none until one of the columns has been chosen.
    summary: Option<SeriesSummary>,
}

#[derive(Serialize, Tsify)]
pub struct SeriesSummary {
    column: String,
    own: Overview,
    convergence: Option<Convergence>,
    estimators_csv: String,
    correction_csv: Option<String>,
    usual_searches: Vec<(usize, usize)>,
}

#[wasm_bindgen(js_name = summariseSeries)]
pub fn summarise_series(file: &[u8], choice: Ts<SeriesChoice>) -> Result<Ts<SeriesOutcome>, JsError> {
    let choice = choice.to_rust()?;
    let reading = match choice.read(file)? {
        Err(ReadError::SeveralColumns(columns) | ReadError::NoSuchColumn(columns)) => {
            return Ok(SeriesOutcome { columns, summary: None }.into_ts()?);
        }
        outcome => outcome?,
    };
    let (columns, column) = (reading.columns.clone(), reading.column.clone());
    let subject = choice.subject(reading);
    let own = Overview::new(&subject);
    let convergence = Convergence::new(&subject);
    let summary = SeriesSummary {
        column,
        estimators_csv: own.to_csv(convergence.as_ref()),
        correction_csv: convergence.as_ref().map(Convergence::correction_csv),
        usual_searches: usual_searches(subject.trusted.terms().len()),
        own,
        convergence,
    };
    Ok(SeriesOutcome { columns, summary: Some(summary) }.into_ts()?)
}

#[derive(Serialize, Tsify)]
pub struct Approximated {
    estimates: Fitted,
    basis: String,
    /// With the terms that it does not give.
    generating_function: Option<String>,
    evidence: String,
    csv: String,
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
    let approximated = Approximated {
        basis: estimates.basis(),
        generating_function: estimates.generating_function.as_ref().map(ToString::to_string),
        evidence: evidence(&estimates.approximants, &subject),
        csv: roots_csv(&estimates.approximants),
        estimates,
    };
    Ok(approximated.into_ts()?)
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
