//! The breakpoints of an element's map, as a list and as a table.

use std::io::{self, Write};

use crate::group::{Element, Model, PiecewiseLinearMap};
use crate::text_file::CsvWriter;

/// The binary digits that a list of breakpoints may have in all.
const BREAKPOINT_DIGITS: u64 = 1_000_000;

/// The breakpoints as exact fractions, or `None` if together they are too long to list.
pub fn breakpoints(element: &Element, model: Model) -> Option<Vec<(String, String)>> {
    let (map, mut digits_left) = (element.map(model), BREAKPOINT_DIGITS);
    let within_budget = map.breakpoints().map(|point| {
        digits_left = digits_left.checked_sub(point.x.exponent() + point.y.exponent() + 64)?;
        Some(point)
    });
    let points: Vec<_> = within_budget.collect::<Option<_>>()?;
    Some(points.iter().map(|point| (point.x.to_string(), point.y.to_string())).collect())
}

/// Writes all the breakpoints as CSV, one at a time.
pub fn write_breakpoints(map: &PiecewiseLinearMap, out: impl Write) -> io::Result<()> {
    CsvWriter::write(out, ["x", "y"], map.breakpoints().map(|point| [point.x.to_string(), point.y.to_string()]))
}
