//! Where the words of a sheet are: which column holds them, and which row has the headings.
//!
//! It is decided from the first rows. A column *holds words* if a quarter of its filled cells plainly are words.

use crate::{
    notation::{Reader, Settings, Wanted},
    table::{Cell, Row},
    text_file::is_lost_value,
};

/// A column with such a heading is the words, if no column plainly holds any.
const USUAL_HEADINGS: [&str; 4] = ["word", "words", "element", "elements"];
/// A cell of more words than this is more likely a title than a heading.
const MAX_WORDS_IN_A_HEADING: usize = 2;

pub(super) struct Layout {
    pub column: usize,
    pub headings: Option<Row>,
    /// How many of the first rows plainly have a word in that column.
    pub words: usize,
    /// The most cells in a row that has, or in the headings.
    pub width: usize,
}

fn is_called(cell: &Cell, name: &str) -> bool {
    cell.to_string().trim().to_lowercase() == name.trim().to_lowercase()
}

fn is_usual_heading(cell: &Cell) -> bool {
    USUAL_HEADINGS.iter().any(|name| is_called(cell, name))
}

/// How many letters it has, if it is a word.
fn letters_in(cell: &Cell, settings: Settings) -> Option<usize> {
    let passage = Reader::new(Wanted::OneElement, settings).read(&cell.to_string()).ok()?;
    Some(passage.content.words()[0].letter_count())
}

/// A number, a lone letter and `id` can be read as words, but are as likely to be labels.
fn is_plainly_a_word(cell: &Cell, settings: Settings) -> bool {
    matches!(cell, Cell::Text(text) if text.trim().chars().count() > 1) && letters_in(cell, settings) > Some(0)
}

/// A word with a slip in it is no heading, and must keep its row.
fn could_be_heading(cell: &Cell) -> bool {
    let Cell::Text(text) = cell else { return false };
    let has_generator =
        text.split(['x', 'X']).skip(1).any(|after| after.trim_start_matches('_').starts_with(char::is_numeric));
    !cell.is_blank() && !has_generator && !text.contains('^') && !is_lost_value(text.trim())
}

/// The fullest of these rows. Of several the first is taken, since then no row of the table is lost.
fn headings_among<'a>(rows: impl Iterator<Item = &'a Row>, column: usize) -> Option<Row> {
    let rank = |row: &&Row| {
        let is_short = row.cell(column).to_string().split_whitespace().count() <= MAX_WORDS_IN_A_HEADING;
        std::cmp::Reverse((row.filled() > 1 && is_usual_heading(row.cell(column)), row.filled(), is_short))
    };
    rows.min_by_key(rank).cloned()
}

impl Layout {
    fn of_column(rows: &[Row], column: usize, wanted: Option<&str>, settings: Settings) -> Self {
        let with_words = Vec::from_iter(rows.iter().filter(|row| is_plainly_a_word(row.cell(column), settings)));
        let is_named = |row: &&Row| wanted.is_some_and(|name| is_called(row.cell(column), name));
        let above = rows.iter().take_while(|row| with_words.first().is_none_or(|first| row.line < first.line));
        let is_no_word =
            |row: &&Row| could_be_heading(row.cell(column)) && letters_in(row.cell(column), settings).is_none();
        let headings = headings_among(rows.iter().filter(is_named), column)
            .or_else(|| headings_among(above.filter(is_no_word), column));
        let width = with_words.iter().copied().chain(&headings).map(|row| row.cells.len()).max().unwrap_or(1);
        Self { column, headings, words: with_words.len(), width }
    }

    /// Every column that could be meant. `wanted` is a heading, or else a column's number.
    pub fn all(rows: &[Row], wanted: Option<&str>, settings: Settings) -> Vec<Self> {
        let columns = 0..rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        if let Some(name) = wanted {
            // A number in a cell is no heading.
            let has_name = |cell: &Cell| matches!(cell, Cell::Text(_)) && is_called(cell, name);
            let fullest =
                rows.iter().filter(|row| row.cells.iter().any(has_name)).min_by_key(|row| usize::MAX - row.filled());
            let is_meant = |&column: &usize| match fullest {
                Some(row) => has_name(row.cell(column)),
                None => name.trim().parse() == Ok(column + 1),
            };
            let name = fullest.and(wanted);
            return columns.filter(is_meant).map(|column| Self::of_column(rows, column, name, settings)).collect();
        }
        let all = Vec::from_iter(columns.map(|column| Self::of_column(rows, column, None, settings)));
        let filled = |layout: &Self| rows.iter().filter(|row| !row.cell(layout.column).is_blank()).count();
        let tests: [&dyn Fn(&Self) -> bool; 3] =
            [&|layout| layout.words > 0 && 4 * layout.words >= filled(layout), &Self::has_usual_heading, &|layout| {
                layout.words > 0
            }];
        let Some(test) = tests.into_iter().find(|test| all.iter().any(test)) else { return Vec::new() };
        all.into_iter().filter(test).collect()
    }

    pub fn has_usual_heading(&self) -> bool {
        self.headings.as_ref().is_some_and(|row| is_usual_heading(row.cell(self.column)))
    }

    /// Its heading, unless that is missing or comes twice. Then it is its number.
    pub fn name(&self) -> String {
        let heading = self.headings.as_ref().map(|row| (row, row.cell(self.column).to_string()));
        let is_unique =
            |(row, name): &(&Row, String)| row.cells.iter().filter(|cell| is_called(cell, name)).count() == 1;
        heading.filter(is_unique).map_or_else(|| (self.column + 1).to_string(), |(_, name)| name.trim().to_owned())
    }
}
