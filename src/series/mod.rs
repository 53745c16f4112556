//! A list of big integers: its bounds, tables, files and analysis.

mod analysis;
mod bfile;
mod files;
mod numeric;
mod rounding;
mod rows;
mod sequence;
mod term;

pub use analysis::{
    agreement::{ApproximantRoot, Singularity},
    approximants::{Approximant, Approximants},
    estimate::{EstimateMethod, GrowthRate},
    estimators::Distances,
    findings::Findings,
    rational::GeneratingFunction,
    ratios::{Estimators, SignedDecimal},
    recurrence::{Fit, MAX_SEARCH_SIZE, PAPERS_SEARCHES, Recurrence, Suspect, Verdict},
};
pub(crate) use analysis::{estimate::Proved, estimators::GAMMA, recurrence::SPARE_EQUATIONS};
pub use bfile::bfile_note;
pub use files::{MAX_TERMS, Note, ReadError, ReadOptions, SequenceReading};
use num_bigint::BigUint;
pub use numeric::{decimal::Decimal, long_decimal::LongDecimal, scientific::Scientific, stable_digits::StableDigits};
pub use rows::{Row, UpperBound};
pub use sequence::{MissingIndex, Sequence};
pub use term::{DenominatorTooLong, MAX_DIGITS, Term};

/// The exact terms a(0), a(1), ….
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Series {
    terms: Vec<BigUint>,
}

impl Series {
    /// The terms, from index 0.
    pub fn terms(&self) -> &[BigUint] {
        &self.terms
    }

    /// Of the nth term, for a plot.
    pub(crate) fn log10(&self, n: usize) -> f64 {
        numeric::decimal::log2(&self.terms[n]) * std::f64::consts::LOG10_2
    }

    /// The OEIS b-file: a line "n value" for each term, with LF line ends and no header.
    pub fn to_bfile(&self) -> String {
        self.terms.iter().enumerate().map(|(n, term)| format!("{n} {term}\n")).collect()
    }
}

impl<T: Into<BigUint>> FromIterator<T> for Series {
    fn from_iter<I: IntoIterator<Item = T>>(terms: I) -> Self {
        Self { terms: terms.into_iter().map(Into::into).collect() }
    }
}
