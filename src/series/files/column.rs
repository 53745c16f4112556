//! The columns or lists of a file that could be its series: choosing one, and reading its indices and terms.

use std::rc::Rc;

use super::{
    error::{ReadError, fault},
    note::Note,
    rational,
    term::{Cell, MAX_TERMS, too_many_terms},
};
use crate::series::Sequence;

/// With fewer indices than this, a gap between them is more likely a lost line than a step.
const FEWEST_SPACED_INDICES: usize = 3;

pub(super) enum Indices {
    Unknown,
    From(i64),
    /// One for each term. A table's columns share them.
    Listed(Rc<[Cell]>),
}

pub(super) struct Column {
    pub name: String,
    pub indices: Indices,
    pub terms: Vec<Cell>,
}

pub(super) struct Offer {
    pub columns: Vec<Column>,
    /// The place of the one that the file itself marks as the series.
    pub marked: Option<usize>,
    /// Whether the names are the file's own, and so worth repeating even if there is only one.
    pub has_headings: bool,
}

impl Offer {
    pub fn of(columns: Vec<Column>) -> Self {
        Self { columns, marked: None, has_headings: false }
    }

    pub fn of_one(indices: Indices, terms: Vec<Cell>) -> Self {
        Self::of(vec![Column { name: "1".into(), indices, terms }])
    }

    /// A name that comes again gets its place, so that each can be asked for.
    pub fn names(&self) -> Vec<String> {
        let mut seen = std::collections::HashSet::new();
        let name = |(place, column): (usize, &Column)| {
            if seen.insert(column.name.clone()) {
                column.name.clone()
            } else {
                format!("{} ({})", column.name, place + 1)
            }
        };
        self.columns.iter().enumerate().map(name).collect()
    }

    pub fn choose(mut self, wanted: Option<&str>, notes: &mut Vec<Note>) -> Result<Column, ReadError> {
        let mut names = self.names();
        let place = match (wanted, self.marked) {
            _ if names.is_empty() => return Err(ReadError::Empty),
            (Some(wanted), _) => {
                let exact = names.iter().position(|name| name == wanted);
                let in_any_case = || names.iter().position(|name| name.eq_ignore_ascii_case(wanted));
                exact.or_else(in_any_case).ok_or_else(|| ReadError::NoSuchColumn(names.clone()))?
            }
            (None, Some(marked)) => marked,
            (None, None) if names.len() == 1 => 0,
            (None, None) => return Err(ReadError::SeveralColumns(names)),
        };
        let name = names.remove(place);
        if self.has_headings || !names.is_empty() {
            notes.push(Note::Column { taken: name.clone(), others: names });
        }
        Ok(Column { name, ..self.columns.swap_remove(place) })
    }
}

impl Column {
    /// `offset` is asked only if the terms have no indices.
    pub fn read(&self, offset: impl FnOnce() -> Result<i64, ReadError>) -> Result<Sequence, ReadError> {
        if self.terms.is_empty() {
            return Err(ReadError::Empty);
        }
        if let Some(one_too_many) = self.terms.get(MAX_TERMS) {
            return Err(too_many_terms(one_too_many.line));
        }
        let (first, step) = match &self.indices {
            Indices::Unknown => (offset()?, 1),
            Indices::From(first) => (*first, 1),
            Indices::Listed(cells) => {
                if let Some(cell) = self.terms.iter().find(|cell| cell.text.is_empty()) {
                    return Err(fault(cell.line, "it needs an index and a term, and one of them is missing"));
                }
                if let Some(cell) = self.terms.get(cells.len()) {
                    return Err(fault(cell.line, "there are more terms than indices"));
                }
                first_and_step(&cells[..self.terms.len()])?
            }
        };
        let sequence = Sequence::spaced(first, step, Vec::new()).with_terms(rational::terms(&self.terms)?);
        sequence.map_err(|too_long| fault(self.terms[0].line, too_long.to_string()))
    }
}

/// The indices must rise evenly. The step is the least rise, so that a lost line is named as such.
fn first_and_step(cells: &[Cell]) -> Result<(i64, i64), ReadError> {
    let indices: Vec<i64> = cells.iter().map(Cell::index).collect::<Result<_, _>>()?;
    let least_rise = indices.windows(2).map(|pair| pair[1] - pair[0]).filter(|&rise| rise > 0).min();
    let step = least_rise.filter(|_| indices.len() >= FEWEST_SPACED_INDICES).unwrap_or(1);
    for (pair, cell) in indices.windows(2).zip(&cells[1..]) {
        let (expected, index) = (pair[0] + step, pair[1]);
        let cause = match index {
            _ if index == expected => continue,
            _ if index > expected => format!("index {expected} is missing: this is index {index}"),
            _ if index >= indices[0] => format!("index {index} has come before, and {expected} was expected"),
            _ => format!("index {index} comes after {}, and the indices must rise", pair[0]),
        };
        return Err(fault(cell.line, cause));
    }
    Ok((indices[0], step))
}
