//! The breakpoints of an element's map, as a list and as a table.

use std::io::{self, Write};

use num_bigint::BigUint;

use crate::{
    group::{Action, Breakpoint, Dyadic, Element, Model, PiecewiseLinearMap},
    operations::refusal::Refusal,
    table::{Cell, Separator, Table, csv_line},
};

/// The binary digits that a list of breakpoints may have in all, and a table of them that is held whole.
const LIST_DIGITS: u64 = 1_000_000;
const TABLE_DIGITS: u64 = 10_000_000;

fn is_within(map: &PiecewiseLinearMap, digits: u64) -> bool {
    map.breakpoints()
        .map(|point| point.x.exponent() + point.y.exponent() + 64)
        .try_fold(digits, u64::checked_sub)
        .is_some()
}

/// The breakpoints as exact fractions, or `None` if together they are too long to list.
pub fn breakpoints(map: &PiecewiseLinearMap) -> Option<Vec<(String, String)>> {
    let texts = |point: Breakpoint| (point.x.to_string(), point.y.to_string());
    is_within(map, LIST_DIGITS).then(|| map.breakpoints().map(texts).collect())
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

    fn cells(self, value: &Dyadic) -> Vec<Cell> {
        match self {
            Self::Whole if value.exponent() == 0 => vec![Cell::Integer(value.to_string())],
            Self::Whole => vec![Cell::Fraction(value.to_string())],
            Self::Split => {
                vec![Cell::Integer(value.numerator().to_string()), (&(BigUint::from(1u8) << value.exponent())).into()]
            }
        }
    }
}

/// The headings, and then a row for each breakpoint.
///
/// Where the points alone would read back as another element, further columns say what they are.
fn lines(
    map: &PiecewiseLinearMap,
    action: Action,
    model: Model,
    fractions: Fractions,
) -> impl Iterator<Item = Vec<Cell>> {
    let is_corner =
        |point: Option<Breakpoint>, at: i64| point.is_some_and(|point| point.x == at.into() && point.y == point.x);
    let passes_for_interval =
        model == Model::Line && is_corner(map.breakpoints().next(), 0) && is_corner(map.breakpoints().last(), 1);
    let mut headings = Vec::from_iter(fractions.headings().iter().map(Cell::formula));
    let mut further_cells = Vec::new();
    for (is_needed, heading, cell) in
        [(action == Action::Right, "action", "right"), (passes_for_interval, "on", "line")]
    {
        if is_needed {
            headings.push(Cell::formula(heading));
            further_cells.push(Cell::text(cell));
        }
    }
    let row = move |Breakpoint { x, y }| [fractions.cells(&x), fractions.cells(&y), further_cells.clone()].concat();
    std::iter::once(headings).chain(map.breakpoints().map(row))
}

/// Writes all the breakpoints as CSV, one at a time.
pub fn write_breakpoints(
    element: &Element,
    action: Action,
    model: Model,
    fractions: Fractions,
    mut out: impl Write,
) -> io::Result<()> {
    let map = element.map_under(action, model);
    lines(&map, action, model, fractions).try_for_each(|cells| write!(out, "{}", csv_line(&cells, Separator::Comma)))
}

pub fn breakpoint_table(element: &Element, action: Action, model: Model) -> Result<Table, Refusal> {
    let map = element.map_under(action, model);
    if !is_within(&map, TABLE_DIGITS) {
        return Err(Refusal::request(
            "the breakpoints are too long to hold; thompson show --format breakpoints writes them as CSV",
        ));
    }
    let mut lines = lines(&map, action, model, Fractions::Whole);
    Ok(Table { headings: lines.next().unwrap_or_default(), rows: lines.collect() })
}
