//! The breakpoints of an element's map, as a list and as a table.

use std::io::{self, Write};

use num_bigint::BigUint;

use crate::group::{Dyadic, PiecewiseLinearMap};
use crate::text_file::CsvWriter;

/// The binary digits that a list of breakpoints may have in all.
const BREAKPOINT_DIGITS: u64 = 1_000_000;

/// The breakpoints as exact fractions, or `None` if together they are too long to list.
pub fn breakpoints(map: &PiecewiseLinearMap) -> Option<Vec<(String, String)>> {
    let mut digits_left = BREAKPOINT_DIGITS;
    let within_budget = map.breakpoints().map(|point| {
        digits_left = digits_left.checked_sub(point.x.exponent() + point.y.exponent() + 64)?;
        Some(point)
    });
    let points: Vec<_> = within_budget.collect::<Option<_>>()?;
    Some(points.iter().map(|point| (point.x.to_string(), point.y.to_string())).collect())
}

/// `(0, 0) (1/2, 1/4) …`.
pub fn points_as_text(points: &[(String, String)]) -> String {
    Vec::from_iter(points.iter().map(|(x, y)| format!("({x}, {y})"))).join(" ")
}

/// Writes all the breakpoints as CSV, one at a time.
pub fn write_breakpoints(map: &PiecewiseLinearMap, out: impl Write) -> io::Result<()> {
    CsvWriter::write(out, ["x", "y"], map.breakpoints().map(|point| [point.x.to_string(), point.y.to_string()]))
}

/// The same in whole numbers, since a spreadsheet takes 1/2 for a date.
pub fn write_split_breakpoints(map: &PiecewiseLinearMap, out: impl Write) -> io::Result<()> {
    let numerator = |value: &Dyadic| value.numerator().to_string();
    let denominator = |value: &Dyadic| (BigUint::from(1u8) << value.exponent()).to_string();
    let rows = map
        .breakpoints()
        .map(|point| [numerator(&point.x), denominator(&point.x), numerator(&point.y), denominator(&point.y)]);
    CsvWriter::write(out, ["x_numerator", "x_denominator", "y_numerator", "y_denominator"], rows)
}
