//! The 9 × 9 table that defines U, and how it is read from a file.

use std::str::FromStr;

use num_bigint::BigInt;
use num_rational::Ratio;
use num_traits::{Pow, Zero};

use super::surd::Rational;
use crate::{
    group::Label,
    growth::automaton::states::{Half, PointerSide, State},
    text_file::{self, Row, quoted},
};

const CLASSES: [&str; 9] = ["L", "I0l", "I1l", "N1l", "R", "X", "I0r", "I1r", "N1r"];
const LONGEST_ENTRY: usize = 40;
/// The lines that may come before the headings.
const MOST_TITLES: usize = 100;

/// The values of U, by the class of the top half and of the bottom half.
/// `docs/reference/formats.md` describes its text.
///
/// The default is the one that proves the bound. A linear program found it, and any other that passes is as good.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    entries: Vec<Rational>,
}

/// Why a text is not a [`Table`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// No line names the nine columns.
    #[error("no line has the column headings {}", CLASSES.join(" "))]
    NoHeadings,
    /// This class has no row.
    #[error("the row for {0} is missing")]
    MissingRow(&'static str),
    /// This line, counted from 1, has this fault.
    #[error("line {0}: {1}")]
    Line(usize, String),
}

fn class_of(half: Half) -> usize {
    let first_on_side = if half.side == PointerSide::Left { 1 } else { 6 };
    match half.label {
        Label::L => 0,
        Label::R => 4,
        Label::X => 5,
        Label::I => first_on_side + usize::from(half.excess > 0),
        Label::N => first_on_side + 2,
    }
}

impl Table {
    pub(crate) fn entry(&self, state: State) -> Rational {
        self.entries[CLASSES.len() * class_of(state.top) + class_of(state.bottom)].clone()
    }
}

impl Default for Table {
    fn default() -> Self {
        include_str!("table.tsv").parse().expect("the table that is built in can be read")
    }
}

fn class_named(name: &str) -> Option<usize> {
    CLASSES.iter().position(|class| class.eq_ignore_ascii_case(name))
}

/// Each class's place in a row, if these are the headings.
fn headings(row: &Row) -> Option<Vec<usize>> {
    let named = Vec::from_iter(row.cells.iter().filter_map(|cell| class_named(cell)));
    let ends_with_names = row.cells.iter().rev().take(named.len()).all(|cell| class_named(cell).is_some());
    let places = (0..CLASSES.len()).map(|class| named.iter().position(|&name| name == class));
    places.collect::<Option<_>>().filter(|_| ends_with_names && named.len() == CLASSES.len())
}

fn read_entry(text: &str) -> Option<Rational> {
    let integer = |text: &str| BigInt::from_str(text).ok().filter(|_| !text.contains('_'));
    let (numerator, denominator) = match (text.split_once('/'), text.split_once('.')) {
        _ if text.len() > LONGEST_ENTRY => return None,
        (Some((numerator, denominator)), _) => (integer(numerator)?, integer(denominator)?),
        (_, Some((whole, places))) if places.bytes().all(|byte| byte.is_ascii_digit()) => {
            (integer(&format!("{whole}{places}"))?, BigInt::from(10).pow(places.len()))
        }
        _ => (integer(text)?, 1.into()),
    };
    (!denominator.is_zero()).then(|| Ratio::new(numerator, denominator))
}

impl FromStr for Table {
    type Err = TableError;

    fn from_str(text: &str) -> Result<Self, TableError> {
        let mut rows = text_file::rows(text);
        let places =
            rows.by_ref().take(MOST_TITLES + 1).find_map(|row| headings(&row)).ok_or(TableError::NoHeadings)?;
        let mut found: [Option<Vec<Rational>>; CLASSES.len()] = Default::default();
        for Row { line, cells, .. } in rows {
            let fault = |cause: String| TableError::Line(line, cause);
            let Some((name, values)) = cells.split_first() else { continue };
            let class =
                class_named(name).ok_or_else(|| fault(format!("{} is not one of the classes", quoted(name))))?;
            if values.len() != CLASSES.len() {
                return Err(fault(format!("row {name} needs {} entries, and has {}", CLASSES.len(), values.len())));
            }
            let entry = |&place: &usize| {
                let forms = format!("write it like 629, 6.29 or 44/7, in up to {LONGEST_ENTRY} characters");
                read_entry(&values[place])
                    .ok_or_else(|| fault(format!("{} is not a number; {forms}", quoted(&values[place]))))
            };
            if found[class].replace(places.iter().map(entry).collect::<Result<_, _>>()?).is_some() {
                return Err(fault(format!("this is a second row for {name}")));
            }
        }
        let rows = found.into_iter().zip(CLASSES).map(|(row, class)| row.ok_or(TableError::MissingRow(class)));
        Ok(Self { entries: rows.collect::<Result<Vec<_>, _>>()?.concat() })
    }
}
