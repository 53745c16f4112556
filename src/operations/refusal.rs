//! Why an operation gives no answer. Every front end says it in these words.

use std::fmt::Display;

use crate::{
    cayley::CayleyError,
    cogrowth::CogrowthError,
    control::Cancelled,
    dynamics::TooLarge,
    geodesics::{GeodesicError, recurrence::RateError},
    group::DrawingError,
    growth::{GrowthError, formula::FormulaError},
    notation::NotationError,
    residues::ResidueError,
    text_file::listed,
};

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    /// A text cannot be read. The error has the span, the hint and any readings.
    #[error("{}{}", heading(argument), error.render(text))]
    Text { argument: String, text: String, error: Box<NotationError> },
    /// An argument other than a word is wrong. The fault follows its name, as in "step" and " must be from 1 to 5".
    #[error("{argument}{fault}")]
    Argument { argument: String, fault: String },
    /// A sheet's column must be chosen, from among these.
    #[error("{cause}{}", offered(choices))]
    Column { cause: String, choices: Vec<String> },
    /// The request makes no sense, or is past a fixed limit.
    #[error("{0}")]
    Request(String),
    /// It could be done with more memory.
    #[error("{0}")]
    Memory(String),
    #[error("it was cancelled")]
    Cancelled,
}

fn heading(argument: &str) -> String {
    if argument.is_empty() { String::new() } else { format!("{argument}: ") }
}

fn offered(choices: &[String]) -> String {
    if choices.is_empty() { String::new() } else { format!("; there are words in {}", listed(choices)) }
}

impl Refusal {
    pub fn text(argument: &str, text: &str, error: NotationError) -> Self {
        Self::Text { argument: argument.to_owned(), text: text.to_owned(), error: error.into() }
    }

    pub(super) fn request(cause: impl ToString) -> Self {
        Self::Request(cause.to_string())
    }

    pub(super) fn argument(argument: &str, cause: impl Display) -> Self {
        Self::Argument { argument: argument.to_owned(), fault: format!(": {cause}") }
    }

    pub(super) fn unless_from_1_to(last: usize, argument: &str, number: usize) -> Result<(), Self> {
        let refusal = || Self::Argument { argument: argument.to_owned(), fault: format!(" must be from 1 to {last}") };
        (1..=last).contains(&number).then_some(()).ok_or_else(refusal)
    }

    /// On one line, for a place that shows the text and its readings by itself.
    pub fn in_brief(&self) -> String {
        match self {
            Self::Text { argument, error, .. } => format!("{}{error}; {}", heading(argument), error.hint()),
            other => other.to_string(),
        }
    }
}

impl From<Cancelled> for Refusal {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl From<TooLarge> for Refusal {
    fn from(error: TooLarge) -> Self {
        Self::request(error)
    }
}

impl From<DrawingError> for Refusal {
    fn from(error: DrawingError) -> Self {
        Self::request(error)
    }
}

impl From<CayleyError> for Refusal {
    fn from(error: CayleyError) -> Self {
        match error {
            CayleyError::Cancelled => Self::Cancelled,
            CayleyError::OutOfRoom { .. } => Self::Memory(error.to_string()),
            other => Self::request(other),
        }
    }
}

impl From<CogrowthError> for Refusal {
    fn from(error: CogrowthError) -> Self {
        CayleyError::from(error).into()
    }
}

impl From<GrowthError> for Refusal {
    fn from(error: GrowthError) -> Self {
        if error == GrowthError::Cancelled { Self::Cancelled } else { Self::request(error) }
    }
}

impl From<GeodesicError> for Refusal {
    fn from(error: GeodesicError) -> Self {
        if error == GeodesicError::Cancelled { Self::Cancelled } else { Self::request(error) }
    }
}

impl From<ResidueError> for Refusal {
    fn from(error: ResidueError) -> Self {
        if error == Cancelled.into() { Self::Cancelled } else { Self::request(error) }
    }
}

impl From<FormulaError> for Refusal {
    fn from(error: FormulaError) -> Self {
        if error == Cancelled.into() { Self::Cancelled } else { Self::request(error) }
    }
}

impl From<RateError> for Refusal {
    fn from(error: RateError) -> Self {
        if error == Cancelled.into() { Self::Cancelled } else { Self::request(error) }
    }
}
