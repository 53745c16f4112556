//! What a reader of series files skipped or noticed.

use std::fmt;

use crate::text_file::{listed, quoted};

/// Something that a user should know of how a file was read. It prints as a sentence. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// These lines hold text and no terms.
    Titles(Vec<usize>),
    /// These lines start with a program's prompt.
    Commands(Vec<usize>),
    /// This came before the first term, on its line.
    Label(String),
    /// The terms are from one column.
    Column {
        /// Its heading, or its number from 1.
        taken: String,
        /// The others that hold numbers.
        others: Vec<String>,
    },
    /// The terms seem to have lost their last digits.
    LooksRounded {
        /// The index of the first that has.
        from: i64,
    },
}

fn skipped(f: &mut fmt::Formatter<'_>, lines: &[usize], what: &str) -> fmt::Result {
    match lines {
        [] => Ok(()),
        [only] => write!(f, "Line {only} was skipped as a {what}."),
        [first, .., last] if last - first + 1 == lines.len() => {
            write!(f, "Lines {first} to {last} were skipped as {what}s.")
        }
        [first, .., last] => {
            write!(f, "{} lines, from line {first} to line {last}, were skipped as {what}s.", lines.len())
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Titles(lines) => skipped(f, lines, "title"),
            Self::Commands(lines) => skipped(f, lines, "command"),
            Self::Label(label) => write!(f, "{} was skipped as a label.", quoted(label)),
            Self::Column { taken, others } if others.is_empty() => {
                write!(f, "The terms are from the column {}.", quoted(taken))
            }
            Self::Column { taken, others } => {
                write!(f, "The terms are from the column {}, and not from {}.", quoted(taken), listed(others))
            }
            Self::LooksRounded { from } => write!(
                f,
                "The terms from n = {from} on look rounded, since each ends in zeros where a float's digits do: a spreadsheet may have rounded them."
            ),
        }
    }
}
