//! The rows of a sheet as entries: one for each row under the headings, in order, with all its cells.

use std::io;

use super::{
    entry::{Entry, Outcome, WordFile},
    layout::Layout,
};
use crate::{
    notation::{Reader, Settings, Wanted},
    operations::refusal::Refusal,
    table::{Cell, Row},
    text_file::quoted,
};

pub(super) fn open(
    layout: Layout,
    place: String,
    rows: impl Iterator<Item = io::Result<Row>> + Send + 'static,
    settings: Settings,
) -> WordFile {
    let Layout { column, headings, width, .. } = layout;
    let header_line = headings.as_ref().map_or(0, |row| row.line);
    let note = match &headings {
        Some(row) => {
            format!("The words are from the column {}, under the headings in line {}.", quoted(&place), row.line)
        }
        None => format!("The words are from the column {}, and no line has headings.", quoted(&place)),
    };
    let heading = |place: usize| match headings.as_ref().map(|row| row.cell(place)) {
        Some(cell) if !cell.is_blank() => Cell::text(cell),
        _ => Cell::Text(format!("column {}", place + 1)),
    };
    let headings = Some((0..width).map(heading).collect());

    // An empty row keeps its place, unless there is nothing after it.
    let mut next_line = None;
    let with_empty_rows = move |row: io::Result<Row>| {
        let empty_lines = row.as_ref().ok().and_then(|row| Some(next_line.replace(row.end)?..row.line));
        empty_lines.into_iter().flatten().map(|line| Ok(Row::new(line, Vec::new()))).chain([row])
    };
    let is_wanted =
        move |row: &io::Result<Row>| row.as_ref().map_or(true, |row| row.line >= header_line && row.filled() > 0);
    let rows = rows.filter(is_wanted).flat_map(with_empty_rows).skip(usize::from(header_line > 0));
    let entries = (1..)
        .zip(rows)
        .map(move |(place, row)| Ok(Entry::of_row(place, row.map_err(Refusal::request)?, column, width, settings)));
    WordFile { headings, column: Some(place), notes: vec![note], entries: Box::new(entries) }
}

impl WordFile {
    /// A sheet whose one column is these cells.
    pub fn of_cells(cells: Vec<Cell>, settings: Settings) -> Self {
        let entry = move |(place, cell)| Ok(Entry::of_row(place, Row::new(place, vec![cell]), 0, 1, settings));
        let entries = Box::new((1..).zip(cells).map(entry));
        Self { headings: Some(vec![Cell::text("word")]), column: None, notes: Vec::new(), entries }
    }
}

impl Entry {
    /// Each cell is read by itself, since the rows of a sheet may be sorted into any order.
    fn of_row(place: usize, row: Row, column: usize, width: usize, settings: Settings) -> Self {
        let text = row.cell(column).to_string();
        let Row { line, mut cells, .. } = row;
        let has_too_many = cells.iter().skip(width).any(|cell| !cell.is_blank());
        let outcome = if has_too_many {
            let count = cells.len();
            let rest = Vec::from_iter(cells.drain(width - 1..).map(|cell| cell.to_string()));
            cells.push(Cell::Text(rest.join(",")));
            Outcome::Misshapen(format!(
                "it has {count} cells, not {width}; put quotation marks round a cell with a comma"
            ))
        } else if text.trim().is_empty() {
            Outcome::Blank
        } else {
            Reader::new(Wanted::OneElement, settings).read(&text).map_or_else(Outcome::Refused, Outcome::Read)
        };
        cells.resize(width, Cell::Empty);
        Self { line, place, cells, text, runs_to_end: false, outcome }
    }
}
