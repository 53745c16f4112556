//! Splits a text into rows of cells, as spreadsheets, LaTeX, Markdown and programs write tables.

use super::{TableFault, is_lost_value};

/// What may part the cells, the least likely to be part of a cell first. A space stands for any run of spaces.
const SEPARATORS: [char; 5] = ['\t', ';', '&', '|', ','];
/// How many rows are looked at in choosing the separator.
const ROWS_SAMPLED: usize = 200;
/// They are sought among so many, which is more than any reader skips as titles.
const ROWS_SEARCHED: usize = 1500;
/// These keep a table's memory near that of its text.
const MAX_CELLS_IN_A_ROW: usize = 200_000;
pub(crate) const MAX_CELLS: usize = 1_000_000;

/// A row that has some content.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    /// Where it starts, from 1.
    pub line: usize,
    /// Trimmed, and without the empty ones at the end, which spreadsheets add.
    pub cells: Vec<String>,
}

pub(crate) struct Table {
    pub separator: char,
    pub rows: Vec<Row>,
}

impl Row {
    /// The empty text past the row's end.
    pub fn cell(&self, place: usize) -> &str {
        self.cells.get(place).map_or("", String::as_str)
    }
}

impl Table {
    /// Reads the first rows of a text that has come from [`plain_lines`](super::plain_lines).
    pub fn read(text: &str, max_rows: usize) -> Result<Self, TableFault> {
        let is_separator = |byte: &u8| b"\t;&|, ".contains(byte);
        let is_too_long = |line: &str| {
            line.len() >= MAX_CELLS_IN_A_ROW && line.bytes().filter(is_separator).count() >= MAX_CELLS_IN_A_ROW
        };
        if let Some(place) = text.lines().position(is_too_long) {
            return Err(TableFault(place + 1, format!("it is past the limit of {MAX_CELLS_IN_A_ROW} cells in a row")));
        }
        let separator = separator_of(text);
        let mut cell_count = 0;
        let mut rows = Vec::new();
        for row in rows_of(text, separator).take(max_rows) {
            let row = row?;
            cell_count += row.cells.len();
            if cell_count > MAX_CELLS {
                return Err(TableFault(row.line, format!("the table is past the limit of {MAX_CELLS} cells")));
            }
            rows.push(row);
        }
        Ok(Self { separator, rows })
    }
}

/// The first that sets off a number in at least half of the rows with a digit. Titles and text cells may hold any of them.
fn separator_of(text: &str) -> char {
    let is_number = |cell: &String| {
        cell.contains(|c: char| c.is_ascii_digit())
            && cell.chars().all(|c| c.is_ascii_digit() || "+-.,/ Ee".contains(c))
    };
    let parts_max_rows = |&separator: &char| {
        let has_digit = |row: &Row| row.cells.iter().any(|cell| cell.contains(|c: char| c.is_ascii_digit()));
        let is_parted = |row: Result<Row, TableFault>| match row {
            Ok(row) => {
                (has_digit(&row) && !is_prose(&row)).then(|| row.cells.len() > 1 && row.cells.iter().any(is_number))
            }
            // A quote opens only where a cell starts.
            Err(_) => Some(true),
        };
        let are_parted =
            Vec::from_iter(rows_of(text, separator).take(ROWS_SEARCHED).filter_map(is_parted).take(ROWS_SAMPLED));
        2 * are_parted.iter().filter(|&&is_parted| is_parted).count() >= are_parted.len().max(1)
    };
    // In a b-file, commas can only group digits.
    let is_bfile =
        text.lines().filter(|line| !line.is_empty()).take(1).any(|line| line.split_whitespace().eq(["0", "1"]));
    let found = SEPARATORS.into_iter().filter(|&mark| mark != ',' || !is_bfile).find(parts_max_rows);
    found.unwrap_or_else(|| if is_wrapped_list(text) { ',' } else { ' ' })
}

/// Such as `Table 2, from the run of 3 May`, if it is one cell.
fn is_prose(row: &Row) -> bool {
    let count = |is_counted: fn(char) -> bool| row.cell(0).matches(is_counted).count();
    row.cells.len() == 1 && count(char::is_alphabetic) > count(char::is_numeric)
}

/// Long terms have a line each, and then the only commas are those at the ends of lines.
fn is_wrapped_list(text: &str) -> bool {
    let lines = Vec::from_iter(text.lines().filter(|line| line.contains(char::is_numeric)).take(ROWS_SAMPLED));
    2 * lines.iter().filter(|line| line.trim_end().ends_with(',')).count() >= lines.len()
}

fn rows_of(text: &str, separator: char) -> impl Iterator<Item = Result<Row, TableFault>> + '_ {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator as u8);
    let mut reader = builder.from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let next_record = move || {
        let start = reader.position().clone();
        reader.read_record(&mut record).ok().filter(|&is_read| is_read)?;
        let raw = &text[start.byte() as usize..reader.position().byte() as usize];
        let blank_lines = raw.bytes().take_while(|&byte| byte == b'\n').count();
        let line = start.line() as usize + blank_lines;
        // The csv crate lets an open quote take in all that follows, which would hide rows.
        if raw.trim().contains('\n') && raw.matches('"').count() % 2 == 1 {
            return Some(Err(TableFault(line, "a quotation mark opens here and is never closed".into())));
        }
        Some(Ok(Row { line, cells: cells_of(&record, separator) }))
    };
    std::iter::from_fn(next_record).filter(|row| !row.as_ref().is_ok_and(|row| row.cells.is_empty()))
}

fn cells_of(record: &csv::StringRecord, separator: char) -> Vec<String> {
    let mut cells = Vec::new();
    for field in record.iter().filter(|field| separator != ' ' || !field.is_empty()) {
        let (content, comment) = without_comment(field);
        cells.push(unquoted(content).to_owned());
        if comment.is_some() {
            break;
        }
    }
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

/// A `#` starts a comment only where a cell starts or after a number, since text may hold one.
fn without_comment(field: &str) -> (&str, Option<&str>) {
    match field.find('#').map(|at| field.split_at(at)) {
        Some((before, comment)) if !is_lost_value(comment) && !before.contains(char::is_alphabetic) => {
            (before, Some(comment))
        }
        _ => (field, None),
    }
}

/// A leading apostrophe or equals sign is how a spreadsheet is told to keep a number as text.
pub(crate) fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    let marked = cell.strip_prefix(['\'', '=']).filter(|rest| !rest.is_empty());
    marked.unwrap_or(cell).trim_matches(['"', '\'']).trim()
}
