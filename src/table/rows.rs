//! The rows of a user's table, with every cell as it was saved.

use std::io;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};
use serde::{Deserialize, Serialize};

use super::{Cell, Separator};

/// A quoted cell that runs over more lines than this is taken to lack its closing mark.
const MAX_LINES_IN_A_ROW: usize = 1000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    /// Where it starts, from 1.
    pub line: usize,
    /// The line after it. In a text file, a quoted cell may run over several.
    pub end: usize,
    pub cells: Vec<Cell>,
}

impl Row {
    /// On one line.
    pub fn new(line: usize, cells: Vec<Cell>) -> Self {
        Self { line, end: line + 1, cells }
    }

    /// An empty one past the row's end.
    pub fn cell(&self, place: usize) -> &Cell {
        self.cells.get(place).unwrap_or(&Cell::Empty)
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_blank()).count()
    }
}

/// One sheet of a workbook. Its empty rows are left out.
#[derive(Clone, Serialize, Deserialize)]
pub struct Worksheet {
    pub name: String,
    pub rows: Vec<Row>,
}

/// The rows of a CSV or TSV file, as its lines arrive. An empty line is left out.
pub struct Rows<Lines> {
    lines: Lines,
    lines_taken: usize,
    reader: Reader,
}

impl<Lines: Iterator<Item = io::Result<String>>> Rows<Lines> {
    pub fn new(lines: Lines, separator: Separator) -> Self {
        Self { lines, lines_taken: 0, reader: ReaderBuilder::new().delimiter(separator as u8).build() }
    }

    fn next_row(&mut self) -> io::Result<Option<Row>> {
        let mut first_line = None;
        // The cells end to end, and where each one ends.
        let (mut contents, mut ends) = (Vec::new(), Vec::new());
        while let Some(text) = self.lines.next().transpose()? {
            self.lines_taken += 1;
            if text.is_empty() && first_line.is_none() {
                continue;
            }
            let line = *first_line.get_or_insert(self.lines_taken);
            let text = text + "\n";
            let (start, count) = (contents.len(), ends.len());
            contents.resize(start + text.len(), 0);
            ends.resize(count + text.matches([',', ';', '\t', '\n']).count() + 1, 0);
            let (outcome, _, written, ended) =
                self.reader.read_record(text.as_bytes(), &mut contents[start..], &mut ends[count..]);
            contents.truncate(start + written);
            ends.truncate(count + ended);
            if outcome == ReadRecordResult::Record {
                let starts = std::iter::once(&0).chain(&ends);
                let cell = |(&start, &end)| Cell::typed(&String::from_utf8_lossy(&contents[start..end]));
                return Ok(Some(Row { line, end: self.lines_taken + 1, cells: starts.zip(&ends).map(cell).collect() }));
            }
            if self.lines_taken - line == MAX_LINES_IN_A_ROW {
                break;
            }
        }
        let unclosed = |line| io::Error::other(format!("line {line}: a quotation mark opens here and is never closed"));
        first_line.map_or(Ok(None), |line| Err(unclosed(line)))
    }
}

impl<Lines: Iterator<Item = io::Result<String>>> Iterator for Rows<Lines> {
    type Item = io::Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_row().transpose()
    }
}
