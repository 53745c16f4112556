//! Series files as people have them. `docs/mathematics/series-analysis.md` gives the rules.
//!
//! `preamble.rs` sets aside commands and titles. One reader for each shape of file then finds the columns that could be
//! the series, and `column.rs` chooses among them and reads the numbers. Whatever has two readings is refused.

mod bracketed;
mod column;
mod delimited;
mod entries;
mod error;
mod json;
mod named;
mod note;
mod oeis;
mod offset;
mod power_series;
mod preamble;
mod rational;
mod sheet;
mod table;
mod term;
mod typeset;
mod workbook;

use column::Offer;
pub use error::ReadError;
use error::fault;
pub use note::Note;
use preamble::{Text, holds_terms, is_formula};
pub use term::MAX_TERMS;

use super::Sequence;
use crate::text_file::quoted;

/// What a file may leave open.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The column or list that holds the terms, as [`ReadError::SeveralColumns`] names it.
    pub column: Option<String>,
    /// The index of the first term, for a file that gives no indices. Without it that is 0.
    pub first_index: Option<i32>,
}

/// A sequence from a file, and what a user should know of how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SequenceReading {
    /// The terms.
    pub sequence: Sequence,
    /// What was skipped, which column was taken, and any sign of damage.
    pub notes: Vec<Note>,
    /// Every column that could have been taken.
    pub columns: Vec<String>,
    /// The one that was.
    pub column: String,
}

impl Sequence {
    /// Reads a table, a b-file, a list, a power series, JSON or an OEIS entry, in time linear in the text.
    ///
    /// ```
    /// use thompson_f::series::{ReadOptions, Sequence};
    ///
    /// let reading = Sequence::read("%1 = x - 2*x^2 + 5*x^3 + O(x^4)", &ReadOptions::default())?;
    /// assert_eq!(reading.sequence, Sequence::new(0, [0, 1, -2, 5]));
    /// # Ok::<(), thompson_f::series::ReadError>(())
    /// ```
    pub fn read(file: &str, options: &ReadOptions) -> Result<SequenceReading, ReadError> {
        let mut notes = Vec::new();
        let mut text = Text::new(file, &mut notes)?;
        let stated_offset = offset::take_stated(&mut text)?;
        let offer = columns_in(&text, &mut notes).map_err(|error| or_formula(error, &text))?;
        let columns = offer.names();
        let column = offer.choose(options.column.as_deref(), &mut notes)?;
        let lines = Vec::from_iter(column.terms.iter().map(|cell| cell.line));
        text.refuse_commands_among(&lines)?;
        let known_offset = stated_offset.or(options.first_index.map(i64::from));
        let offset = || known_offset.map_or_else(|| offset::unstated(file), Ok);
        let sequence = column.read(offset).map_err(|error| or_formula(error, &text))?;
        if options.first_index.is_some_and(|given| i64::from(given) != sequence.first_index()) {
            return Err(ReadError::OwnIndices(sequence.first_index()));
        }
        if let Some(stated) = stated_offset.filter(|&stated| stated != sequence.first_index()) {
            return Err(fault(
                lines[0],
                format!("the indices start at {}, but the offset is {stated}", sequence.first_index()),
            ));
        }
        notes.extend(sequence.first_rounded().map(|place| Note::LooksRounded { from: sequence.index(place) }));
        Ok(SequenceReading { sequence, notes, columns, column: column.name })
    }
}

/// If a text has only formulas, that is the cause to give, and not the first piece at which a reader stopped.
fn or_formula(error: ReadError, text: &Text) -> ReadError {
    let may_hold_terms = |line: &str| holds_terms(line, 3) || (line.contains(char::is_numeric) && !is_formula(line));
    if text.lines().any(|line| may_hold_terms(line.text)) {
        return error;
    }
    text.lines().find(|line| is_formula(line.text)).map_or(error, |line| {
        let remedy = "expand it, as PARI's Vec(f + O(x^100)) does, and give the terms";
        fault(line.number, format!("{} is a formula; {remedy}", quoted(line.text.trim())))
    })
}

/// A reader of one shape gives `None` if the text is not of that shape.
fn columns_in(text: &Text, notes: &mut Vec<Note>) -> Result<Offer, ReadError> {
    if let Some(offer) = json::read(text)? {
        return Ok(offer);
    }
    for reader in [oeis::read, bracketed::read, power_series::read, named::read] {
        if let Some(offer) = reader(text, notes)? {
            return Ok(offer);
        }
    }
    delimited::read(text, notes)
}
