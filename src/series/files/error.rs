//! Why a file is not a series.

use crate::text_file::{TableFault, listed};

/// Why a text is not a series.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// No line holds a term.
    #[error("there are no terms in it; give a CSV file, a b-file or a list of numbers")]
    Empty,
    /// This line, counted from 1, has this fault.
    #[error("line {0}: {1}")]
    Line(usize, String),
    /// Each of these columns or lists could be the series, so one must be chosen.
    #[error("it has several columns or lists that could be the series: {}", listed(.0))]
    SeveralColumns(Vec<String>),
    /// The column that was asked for is not among these.
    #[error("it has no column or list of numbers with that name, only {}", listed(.0))]
    NoSuchColumn(Vec<String>),
    /// A first index was given, but the file has its own, which is this.
    #[error("it has indices of its own, which start at {0}")]
    OwnIndices(i64),
}

pub(super) fn fault(line: usize, cause: impl Into<String>) -> ReadError {
    ReadError::Line(line, cause.into())
}

pub(super) fn from_table(TableFault(line, cause): TableFault) -> ReadError {
    ReadError::Line(line, cause)
}
