//! The analysis as the page shows it: first what a file holds, and then what the approximants find.
//! Its plots and tables are packed.

use serde::{Deserialize, Serialize};

use super::{
    Convergence, Fitted, Overview, OwnSeries, Subject,
    estimates::{evidence, roots},
    plots::singularity_plot,
    usual_searches,
};
use crate::{
    operations::packed,
    series::{ReadError, ReadOptions, SequenceReading},
};

/// How to take a file.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SeriesChoice {
    /// Which series the page computed, if it did.
    computed: Option<OwnSeries>,
    column: Option<String>,
    first_index: Option<i32>,
}

impl SeriesChoice {
    pub fn read(
        &self,
        reader: impl Fn(&ReadOptions) -> Result<SequenceReading, ReadError>,
    ) -> Result<SequenceReading, ReadError> {
        let read = |first_index| reader(&ReadOptions { column: self.column.clone(), first_index });
        // The field stays filled from one file to the next, and is labelled as only for one that gives no index.
        match read(self.first_index) {
            Err(ReadError::OwnIndices(_)) => read(None),
            outcome => outcome,
        }
    }

    pub fn subject(&self, reading: SequenceReading) -> Subject {
        match self.computed {
            Some(own) => Subject::computed(reading.sequence, own),
            None => Subject::from_file(reading.sequence, &reading.notes),
        }
    }

    pub fn summarise(
        &self,
        reader: impl Fn(&ReadOptions) -> Result<SequenceReading, ReadError>,
    ) -> Result<SeriesOutcome, ReadError> {
        let reading = match self.read(reader) {
            Err(ReadError::SeveralColumns(columns) | ReadError::NoSuchColumn(columns)) => {
                return Ok(SeriesOutcome { columns, summary: None });
            }
            outcome => outcome?,
        };
        let columns = reading.columns.clone();
        let column = reading.column.clone();
        let subject = self.subject(reading);
        let own = Overview::new(&subject);
        let convergence = Convergence::new(&subject);
        let against = convergence.as_ref();
        let summary = SeriesSummary {
            column,
            estimators: packed(&own.table(against)),
            ratio_plot: packed(&own.ratio_plot()),
            distance_plot: against.and_then(Convergence::distance_plot).as_ref().map(packed),
            correction: against.map(|against| packed(&against.correction())),
            correction_plot: against.map(|against| packed(&against.correction_plot())),
            usual_searches: usual_searches(subject.trusted.terms().len()),
            own,
            convergence,
        };
        Ok(SeriesOutcome { columns, summary: Some(summary) })
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SeriesOutcome {
    /// Every column that could be the series.
    columns: Vec<String>,
    /// There is none until one of the columns has been chosen.
    summary: Option<SeriesSummary>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SeriesSummary {
    column: String,
    own: Overview,
    convergence: Option<Convergence>,
    estimators: String,
    ratio_plot: String,
    distance_plot: Option<String>,
    correction: Option<String>,
    correction_plot: Option<String>,
    usual_searches: Vec<(usize, usize)>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Approximated {
    estimates: Fitted,
    basis: String,
    /// With the terms that it does not give.
    generating_function: Option<String>,
    evidence: String,
    roots: String,
    plot: Option<String>,
}

impl Approximated {
    pub fn new(estimates: Fitted, subject: &Subject) -> Self {
        Self {
            basis: estimates.basis(),
            generating_function: estimates.generating_function.as_ref().map(ToString::to_string),
            evidence: evidence(&estimates.approximants, subject),
            roots: packed(&roots(&estimates.approximants)),
            plot: singularity_plot(&estimates.approximants).as_ref().map(packed),
            estimates,
        }
    }
}
