//! A text split into rows of cells, and which of those rows are titles, headings and terms.

use std::ops::Range;

use super::{
    entries::is_dots,
    error::{ReadError, fault},
    preamble::{LINES_SEARCHED, Line, MAX_TITLES, holds_terms, split_label, too_many_titles},
    rational::is_term,
    table::{names_an_index, rises_evenly},
    term::{Cell, looks_numeric},
};
use crate::text_file::{Row, unquoted};

/// A line of so many words after a table is a remark, and not a damaged row.
const FEWEST_WORDS_IN_A_REMARK: usize = 5;

/// Each row beside the line on which it starts. A separator of ' ' stands for any spaces.
#[derive(Clone, Copy)]
pub(super) struct Sheet<'a> {
    pub separator: char,
    pub rows: &'a [Row],
    pub lines: &'a [Line<'a>],
}

pub(super) struct Parts<'a> {
    /// Those above the terms, and any remarks below.
    pub titles: Vec<Line<'a>>,
    pub headings: Option<&'a Row>,
    /// It has at least one row.
    pub terms: Sheet<'a>,
}

pub(super) fn filled(row: &Row) -> impl Iterator<Item = &str> {
    row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
}

impl<'a> Sheet<'a> {
    pub fn parts(self) -> Result<Parts<'a>, ReadError> {
        let (headings, first) = self.headings_and_first_terms().ok_or_else(|| self.why_no_terms())?;
        let remarks = (first + 1..self.rows.len()).rev().take_while(|&place| self.is_remark(place)).count();
        let end = self.rows.len() - remarks;
        let titles = (0..first).chain(end..self.rows.len()).filter(|&place| Some(place) != headings);
        Ok(Parts {
            titles: titles.map(|place| self.lines[place]).collect(),
            headings: headings.map(|place| &self.rows[place]),
            terms: self.slice(first..end),
        })
    }

    fn slice(self, places: Range<usize>) -> Self {
        Self { rows: &self.rows[places.clone()], lines: &self.lines[places], ..self }
    }

    /// The places of those two rows.
    fn headings_and_first_terms(self) -> Option<(Option<usize>, usize)> {
        // The latest row with a heading n, and that heading's column.
        let mut index_heading = None;
        for (place, row) in self.rows.iter().enumerate().take(LINES_SEARCHED) {
            if let Some((headings, column)) = index_heading
                && (looks_numeric(row.cell(column)) || self.has_a_term(row))
            {
                return Some((Some(headings), place));
            }
            if filled(row).take(2).all(looks_numeric) {
                return Some((place.checked_sub(1).filter(|&above| self.heads_the_next_row(above)), place));
            }
            if self.labelled(self.lines[place]).is_some() {
                return Some((None, place));
            }
            index_heading = self.column_headed_n(row).map(|column| (place, column)).or(index_heading);
        }
        None
    }

    fn column_headed_n(self, row: &Row) -> Option<usize> {
        let column = row.cells.iter().position(|cell| names_an_index(cell))?;
        let is_in_a_sentence = self.separator == ' ' && column > 0;
        (filled(row).count() > 1 && !is_in_a_sentence && !filled(row).any(is_term)).then_some(column)
    }

    fn heads_the_next_row(self, place: usize) -> bool {
        let above = &self.rows[place];
        let rest = self.slice(place + 1..self.rows.len());
        let below = &rest.rows[0];
        let covers_each_cell = match self.separator {
            ' ' => above.cells.len() == below.cells.len(),
            _ => above.cells.len() >= below.cells.len(),
        };
        let may_be_a_list = self.separator == ' ' || rest.rows.len() == 1 || self.runs_on(rest.lines[0]);
        let have_several_cells = filled(above).count() > 1 && filled(below).count() > 1;
        covers_each_cell && have_several_cells && (rest.is_table() || !may_be_a_list)
    }

    fn is_remark(self, place: usize) -> bool {
        let text = self.lines[place].text;
        let is_sentence = text.starts_with(char::is_alphabetic) && text.split(' ').count() >= FEWEST_WORDS_IN_A_REMARK;
        let row = &self.rows[place];
        (is_sentence && !self.has_a_term(row) && !holds_terms(text, 2)) || filled(row).all(is_dots)
    }

    /// Between spaces, a number may be only a word of a sentence.
    fn has_a_term(self, row: &Row) -> bool {
        self.separator != ' ' && filled(row).any(is_term)
    }

    /// A file with numbers in it should not be told that it has none.
    fn why_no_terms(self) -> ReadError {
        let cells =
            self.rows.iter().take(LINES_SEARCHED).flat_map(|row| filled(row).map(|text| Cell::new(row.line, text)));
        if let Some(error) = cells.filter(|cell| holds_terms(&cell.text, 3)).find_map(|list| list.term().err()) {
            return error;
        }
        if self.rows.len() > LINES_SEARCHED {
            return too_many_titles(self.rows[MAX_TITLES].line);
        }
        let stray = self.rows.iter().find(|row| filled(row).any(is_term));
        let cause = "its numbers are not laid out as a list, or as a table with a column n";
        stray.map_or(ReadError::Empty, |row| fault(row.line, cause))
    }

    /// The label and the list of a line like `Catalan: 1, 1, 2` or `a(n),1,1,2`.
    pub fn labelled(self, line: Line<'a>) -> Option<(&'a str, Line<'a>)> {
        let (label, list) = match split_label(line.text) {
            ("", _) => self.label_in_first_cell(line)?,
            parts => parts,
        };
        let pieces = list.split(self.separator).map(unquoted);
        let starts_with_terms = match Vec::from_iter(pieces.filter(|piece| !piece.is_empty()).take(2))[..] {
            [first, second] => is_term(first) && looks_numeric(second),
            [only] => is_term(only) && list.trim_end().ends_with(','),
            _ => false,
        };
        starts_with_terms.then(|| (label.trim().trim_matches('"'), Line { text: list, ..line }))
    }

    fn label_in_first_cell(self, line: Line<'a>) -> Option<(&'a str, &'a str)> {
        let (cell, rest) = line.text.trim_start_matches([self.separator, ' ']).split_once(self.separator)?;
        // In `Catalan 1, 1, 2` the first 1 may be a term.
        let may_hold_a_term = looks_numeric(cell.trim_matches('"')) || cell.rsplit(' ').next().is_some_and(is_term);
        (!may_hold_a_term).then_some((cell, rest))
    }

    /// Whether the line ends with one separator, as that of a list does when more follows.
    pub fn runs_on(self, line: Line) -> bool {
        let start = line.text.trim_end().strip_suffix(self.separator);
        start.is_some_and(|start| !start.ends_with(self.separator))
    }

    pub fn first_cells_count_the_rows(self) -> bool {
        rises_evenly(self.rows.iter().filter_map(|row| filled(row).next()))
    }

    /// Whether rows with no headings are those of a table, and not the lines of one list.
    pub fn is_table(self) -> bool {
        let width = filled(&self.rows[0]).count();
        let is_rectangle = self.rows.iter().all(|row| filled(row).count() == width);
        let starts_with_separator = |line: &Line| line.text.trim_start().starts_with(self.separator);
        match self.lines {
            _ if width == 1 => false,
            [] | [_] => width == 2 && filled(&self.rows[0]).next() == Some("0"),
            _ if self.separator == ' ' => is_rectangle || width == 2,
            // A spreadsheet pads every row alike and adds no spaces, and a list leaves no comma after its last term.
            [earlier @ .., last] if earlier.iter().all(|&line| self.runs_on(line)) => {
                let is_padded = self.runs_on(*last) && !earlier[0].text.contains(", ");
                is_padded && is_rectangle && self.first_cells_count_the_rows()
            }
            // A list may be broken before its commas.
            [first, second, ..] => starts_with_separator(first) || !starts_with_separator(second),
        }
    }
}
