//! A series in a workbook. Each worksheet is read as the text that it would be saved as.

use super::{ReadError, ReadOptions, SequenceReading};
use crate::{
    series::Sequence,
    table::{Cell, Separator, Worksheet, csv_line},
};

/// A spreadsheet shows this many digits, and the rest of a longer integer cannot be trusted.
const DIGITS_KEPT: usize = 15;

/// A number, in a form that has only one reading.
fn unmistakable(cell: &Cell) -> Cell {
    match cell {
        Cell::Float(text) if text.contains('.') => Cell::Float(format!("{text}0")),
        // The zeros then show that it was rounded.
        Cell::Float(digits) => {
            let kept = digits.len().min(DIGITS_KEPT + usize::from(digits.starts_with('-')));
            Cell::Integer(format!("{:0<1$}", &digits[..kept], digits.len()))
        }
        other => other.clone(),
    }
}

fn as_text(worksheet: &Worksheet) -> String {
    let mut text = String::new();
    let mut next_line = 1;
    for row in &worksheet.rows {
        text += &"\n".repeat(row.line.saturating_sub(next_line));
        text += &csv_line(&Vec::from_iter(row.cells.iter().map(unmistakable)), Separator::Tab);
        next_line = row.end;
    }
    text
}

impl Sequence {
    /// If several worksheets have a series, a column is named with its worksheet, as in `Sheet2!f(n)`.
    #[doc(hidden)]
    pub fn read_workbook(worksheets: &[Worksheet], options: &ReadOptions) -> Result<SequenceReading, ReadError> {
        let sheets = Vec::from_iter(worksheets.iter().map(|sheet| (format!("{}!", sheet.name), as_text(sheet))));
        // A worksheet that has a fault is still a candidate, or another would be taken in silence.
        let names_in = |(prefix, text): &(String, String)| {
            let names = match Self::read(text, &ReadOptions::default()) {
                Ok(reading) => reading.columns,
                Err(ReadError::SeveralColumns(names)) => names,
                Err(ReadError::Empty) => Vec::new(),
                Err(_) => vec![String::new()],
            };
            Vec::from_iter(names.into_iter().map(|name| format!("{prefix}{name}")))
        };
        let offers =
            Vec::from_iter(sheets.iter().map(|sheet| (sheet, names_in(sheet))).filter(|offer| !offer.1.is_empty()));
        let columns = Vec::from_iter(offers.iter().flat_map(|offer| offer.1.clone()));
        let wanted = match (&offers[..], &options.column) {
            ([], _) => return Err(ReadError::Empty),
            ([((_, text), _)], _) => return Self::read(text, options),
            (_, None) => return Err(ReadError::SeveralColumns(columns)),
            (_, Some(wanted)) => wanted,
        };
        let is_meant = |prefix: &str, name: &String| {
            [&name[..], &name[prefix.len()..]].iter().any(|form| form.eq_ignore_ascii_case(wanted))
        };
        let meant = offers.iter().flat_map(|(sheet, names)| {
            names.iter().filter(|name| is_meant(&sheet.0, name)).map(move |name| (sheet, name))
        });
        match Vec::from_iter(meant)[..] {
            [] => Err(ReadError::NoSuchColumn(columns)),
            [((prefix, text), name)] => {
                let column = Some(name[prefix.len()..].to_owned()).filter(|name| !name.is_empty());
                let reading = Self::read(text, &ReadOptions { column, ..options.clone() })?;
                Ok(SequenceReading { columns, column: name.clone(), ..reading })
            }
            _ => Err(ReadError::SeveralColumns(columns)),
        }
    }
}
