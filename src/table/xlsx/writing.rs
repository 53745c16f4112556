//! A table as a workbook that keeps every digit, and has no formula.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError};

use crate::table::{Cell, Table};

/// A spreadsheet keeps this many digits of a number.
const DIGITS_KEPT: usize = 15;
/// In characters. A longer cell is cut off on the screen only.
const WIDEST_COLUMN: usize = 40;

/// The error says what no workbook can hold.
pub fn write(table: &Table) -> Result<Vec<u8>, String> {
    workbook(table).map_err(|error| match error {
        XlsxError::MaxStringLengthExceeded => "a cell is past xlsx's limit of 32,767 characters; use CSV".to_owned(),
        XlsxError::RowColumnLimitError => "the table is past xlsx's limit of 16,384 columns; use CSV".to_owned(),
        other => other.to_string(),
    })
}

fn workbook(table: &Table) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    // With a fixed date, the same table is always the same file.
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    let sheet = workbook.add_worksheet();
    sheet.set_freeze_panes(1, 0)?;
    for (place, heading) in table.headings.iter().enumerate() {
        let column = u16::try_from(place).map_err(|_| XlsxError::RowColumnLimitError)?;
        sheet.write_string_with_format(0, column, heading.to_string(), &as_text().set_bold())?;
        for (row, cells) in (1..).zip(&table.rows) {
            write_cell(sheet, row, column, &cells[place])?;
        }
        let width = table.lines().map(|cells| cells[place].to_string().chars().count()).max().unwrap_or(0);
        sheet.set_column_width(column, width.min(WIDEST_COLUMN) as f64 + 2.0)?;
    }
    workbook.save_to_buffer()
}

/// Such a cell stays text even after it is edited.
fn as_text() -> Format {
    Format::new().set_num_format("@")
}

fn write_cell(sheet: &mut Worksheet, row: u32, column: u16, cell: &Cell) -> Result<(), XlsxError> {
    let text = cell.to_string();
    match (cell, number_for(cell, &text)) {
        (Cell::Empty, _) => return Ok(()),
        (_, Some(number)) => sheet.write_number_with_format(row, column, number, &showing_every_digit(&text)),
        (Cell::Truth(truth), _) => sheet.write_boolean(row, column, *truth),
        (Cell::Text(_) | Cell::Formula(_), _) => sheet.write_string_with_format(row, column, text, &as_text()),
        _ => sheet.write_string_with_format(row, column, text, &as_text().set_align(FormatAlign::Right)),
    }
    .map(drop)
}

/// `None` unless a spreadsheet would keep it whole.
fn number_for(cell: &Cell, text: &str) -> Option<f64> {
    let is_number = matches!(cell, Cell::Small(_) | Cell::Integer(_) | Cell::Decimal(_) | Cell::Float(_));
    let number: f64 = Some(text).filter(|_| is_number)?.parse().ok()?;
    let mantissa = text.split('e').next()?;
    let digits = mantissa.trim_start_matches(['-', '0', '.']).matches(char::is_numeric).count();
    // One that came from a float goes back into it, whatever its digits.
    let was_a_float = matches!(cell, Cell::Float(_)) && number.to_string() == text;
    let is_in_range = number.is_normal() || digits == 0;
    (is_in_range && (digits <= DIGITS_KEPT || was_a_float)).then_some(number)
}

/// The usual format would show 123456789012 as 1.23457E+11, and save it so in a CSV file.
fn showing_every_digit(text: &str) -> Format {
    let (mantissa, exponent) = text.split_once('e').map_or((text, ""), |(mantissa, _)| (mantissa, "E+00"));
    let places = mantissa.split_once('.').map_or(String::new(), |(_, places)| format!(".{}", "0".repeat(places.len())));
    Format::new().set_num_format(format!("0{places}{exponent}"))
}
