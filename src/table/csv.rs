//! Writes a row of CSV or TSV, in which a spreadsheet finds no formula.

use super::Cell;

/// A spreadsheet evaluates a cell that starts with one of these.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];
/// A spreadsheet may split a line at any of the separators, whichever one the file uses.
const NEED_QUOTES: [char; 6] = [',', ';', '\t', '"', '\n', '\r'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Separator {
    Tab = b'\t' as isize,
    Semicolon = b';' as isize,
    Comma = b',' as isize,
}

/// With its line end, which is LF.
pub fn csv_line(cells: &[Cell], separator: Separator) -> String {
    let mut line = String::new();
    for (place, cell) in cells.iter().enumerate() {
        if place > 0 {
            line.push(char::from(separator as u8));
        }
        let text = match cell {
            // An apostrophe is how a spreadsheet is told that a cell is text.
            Cell::Text(text) if could_be_formula(text) => format!("'{text}"),
            other => other.to_string(),
        };
        if text.contains(NEED_QUOTES) {
            line += &format!("\"{}\"", text.replace('"', "\"\""));
        } else {
            line += &text;
        }
    }
    line + "\n"
}

/// A signed number, such as `-0,5` or `+1e3`, is none.
fn could_be_formula(text: &str) -> bool {
    let is_number = || text.replace(',', ".").trim().parse().is_ok_and(f64::is_finite);
    text.trim_start().starts_with(FORMULA_STARTS) && !is_number()
}
