//! The breakpoints of an element's map, as a list and as a table.

use std::io::{self, Write};

use num_bigint::BigUint;

use crate::group::{Action, Breakpoint, Dyadic, Element, Model, PiecewiseLinearMap};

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

/// How a table of breakpoints writes its fractions.
#[derive(Clone, Copy, PartialEq)]
pub enum Fractions {
    Whole,
    /// In two columns each, since a spreadsheet takes 1/2 for a date.
    Split,
}

impl Fractions {
    fn headings(self) -> &'static [&'static str] {
        match self {
            Self::Whole => &["x", "y"],
            Self::Split => &["x_numerator", "x_denominator", "y_numerator", "y_denominator"],
        }
    }

    fn cell(self, value: &Dyadic) -> String {
        match self {
            Self::Whole => value.to_string(),
            Self::Split => format!("{},{}", value.numerator(), BigUint::from(1u8) << value.exponent()),
        }
    }
}

/// Writes all the breakpoints as CSV, one at a time. No cell needs quotes.
///
/// Where the points alone would read back as another element, further columns say what they are.
pub fn write_breakpoints(
    element: &Element,
    action: Action,
    model: Model,
    fractions: Fractions,
    mut out: impl Write,
) -> io::Result<()> {
    let map = element.map_under(action, model);
    let is_corner =
        |point: Option<Breakpoint>, at: i64| point.is_some_and(|point| point.x == at.into() && point.y == point.x);
    let passes_for_interval =
        model == Model::Line && is_corner(map.breakpoints().next(), 0) && is_corner(map.breakpoints().last(), 1);
    let mut headings = fractions.headings().join(",");
    let mut further_cells = String::new();
    for (is_needed, heading, cell) in
        [(action == Action::Right, ",action", ",right"), (passes_for_interval, ",on", ",line")]
    {
        if is_needed {
            headings += heading;
            further_cells += cell;
        }
    }
    writeln!(out, "{headings}")?;
    map.breakpoints().try_for_each(|Breakpoint { x, y }| {
        writeln!(out, "{},{}{further_cells}", fractions.cell(&x), fractions.cell(&y))
    })
}
