//! A list of big integers: its bounds, tables, files and analysis.

mod approximants;
mod decimal;
mod estimators;
mod kernel_vector;
mod modular;
mod polynomial;
mod reading;
mod recurrence;
mod scientific;
mod table;

pub use approximants::{Approximant, Approximants, Root, Singularity};
pub use decimal::Decimal;
pub use estimators::Distances;
use num_bigint::BigUint;
pub use reading::{MAX_DIGITS, MAX_TERMS, ReadError, Reading};
pub use recurrence::{MAX_SEARCH_SIZE, PAPERS_SEARCHES, Recurrence, Search};
pub use scientific::Scientific;
pub use table::{Row, UpperBound};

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
