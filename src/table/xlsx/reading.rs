//! The values in a workbook. A formula gives the value that was saved with it.

use std::io::Cursor;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, Xlsx, XlsxError};

use crate::{
    table::{Cell, Row, Worksheet},
    text_file::{MAX_BYTES, MAX_CELLS},
};

/// Up to here a float holds every integer that a spreadsheet shows.
const LEAST_ROUNDED: f64 = 1e15;

#[derive(Debug, thiserror::Error)]
pub enum WorkbookError {
    #[error("it is not an xlsx workbook that can be read ({0}); save it as xlsx or as CSV")]
    Unreadable(#[from] XlsxError),
    #[error("it is past the limit of {MAX_CELLS} cells, or of {MAX_BYTES} bytes in them; save it as CSV")]
    TooLarge,
}

pub fn read(file: &[u8]) -> Result<Vec<Worksheet>, WorkbookError> {
    let mut workbook = Xlsx::new(Cursor::new(file))?;
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let names = Vec::from_iter(sheets.map(|sheet| sheet.name.clone()));
    let (mut cell_count, mut byte_count) = (0, 0);
    let mut worksheets = Vec::new();
    for name in names {
        let mut rows: Vec<Row> = Vec::new();
        // A cell at a time, since one stray cell in a far corner would make the whole rectangle too large to hold.
        let mut cells = workbook.worksheet_cells_reader(&name)?;
        while let Some(found) = cells.next_cell()? {
            let (cell, (row, column)) = (cell_of(found.get_value()), found.get_position());
            if cell == Cell::Empty {
                continue;
            }
            let (line, column) = (row as usize + 1, column as usize);
            let mut row = rows.pop_if(|row| row.line == line).unwrap_or(Row::new(line, Vec::new()));
            cell_count += (column + 1).saturating_sub(row.cells.len());
            byte_count += cell.to_string().len();
            if cell_count > MAX_CELLS || byte_count > MAX_BYTES || line > 2 * MAX_CELLS {
                return Err(WorkbookError::TooLarge);
            }
            row.cells.resize(row.cells.len().max(column + 1), Cell::Empty);
            row.cells[column] = cell;
            rows.push(row);
        }
        rows.sort_by_key(|row| row.line);
        worksheets.push(Worksheet { name, rows });
    }
    Ok(worksheets)
}

fn cell_of(value: &DataRef) -> Cell {
    match value {
        DataRef::Empty => Cell::Empty,
        DataRef::Int(number) => Cell::Integer(number.to_string()),
        DataRef::Float(number) if number.fract() == 0.0 && number.abs() < LEAST_ROUNDED => {
            Cell::Integer((*number as i64).to_string())
        }
        DataRef::Float(number) => Cell::float(Some(number)),
        DataRef::Bool(truth) => Cell::Truth(*truth),
        DataRef::SharedString(text) => Cell::text(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => Cell::text(text),
        DataRef::DateTime(time) => Cell::Text(in_iso_form(time)),
        DataRef::Error(error) => Cell::text(error),
    }
}

/// A date is held as a number of days, which would mean nothing in another format.
fn in_iso_form(time: &ExcelDateTime) -> String {
    if time.is_duration() || time.as_f64() < 1.0 {
        let seconds = (time.as_f64() * 86_400.0).round() as i64;
        return format!("{:02}:{:02}:{:02}", seconds / 3600, seconds.abs() / 60 % 60, seconds.abs() % 60);
    }
    match time.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, _) => {
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
    }
}
