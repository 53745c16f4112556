//! The 9 × 9 table that defines U, and how it is read from a file.

use std::str::FromStr;

use num_bigint::BigInt;
use num_rational::Ratio;
use num_traits::Zero;

use super::surd::Rational;
use crate::{
    group::Label,
    growth::automaton::states::{Half, PointerSide, State},
    text_file::{self, Row, TableFault, plain_lines, quoted},
};

const CLASSES: [&str; 9] = ["L", "I0l", "I1l", "N1l", "R", "X", "I0r", "I1r", "N1r"];
const MAX_ENTRY_LENGTH: usize = 40;
/// Of the power of ten in an entry like 6.29E+02. A larger one would make the entry longer than any other may be.
const MAX_POWER: u32 = 40;
/// The lines that may come before the headings.
const MAX_TITLES: usize = 100;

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

/// Each class's place in a row, if these are the headings. Other columns may stand anywhere among them.
fn headings(row: &Row) -> Option<Vec<usize>> {
    let place_of = |class: usize| {
        let mut places = (0..row.cells.len()).filter(|&place| class_named(row.cell(place)) == Some(class));
        places.next().filter(|_| places.next().is_none())
    };
    (0..CLASSES.len()).map(place_of).collect()
}

fn read_entry(text: &str) -> Option<Rational> {
    if text.len() > MAX_ENTRY_LENGTH {
        return None;
    }
    if let Some((numerator, denominator)) = text.split_once('/') {
        let denominator = integer(denominator).filter(|denominator| !denominator.is_zero())?;
        return Some(Ratio::new(integer(numerator)?, denominator));
    }
    let (decimal, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let power = power.parse::<i32>().ok().filter(|power| power.unsigned_abs() <= MAX_POWER)?;
    let (whole, places) = decimal.split_once(['.', ',']).unwrap_or((decimal, ""));
    // Many locales have a decimal comma, but 1,000 could be a thousand.
    let may_be_thousands = decimal.contains(',') && places.len() == 3 && decimal == text;
    if may_be_thousands || !places.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let digits = Ratio::from(integer(&format!("{whole}{places}"))?);
    Some(digits * Ratio::from(BigInt::from(10)).pow(power - places.len() as i32))
}

fn integer(text: &str) -> Option<BigInt> {
    BigInt::from_str(text).ok().filter(|_| !text.contains('_'))
}

/// Where a table keeps its row names and its entries.
struct Layout {
    name: usize,
    /// In the order of [`CLASSES`].
    entries: Vec<usize>,
    width: usize,
}

impl Layout {
    fn new(heading_row: &Row, mut entries: Vec<usize>, first_row: Option<&Row>) -> Self {
        let cells = first_row.map_or(&[][..], |row| &row.cells);
        let name = cells.iter().position(|cell| class_named(cell).is_some()).unwrap_or(0);
        // With no cell over the row names, each heading stands one place too early.
        let shift = usize::from(name == 0 && entries.contains(&0));
        entries.iter_mut().for_each(|place| *place += shift);
        Self { name, entries, width: (heading_row.cells.len() + shift).max(name + 1) }
    }

    fn read(&self, row: &Row) -> Result<(usize, Vec<Rational>), String> {
        let name = row.cell(self.name);
        let class = class_named(name).ok_or_else(|| format!("{} is not one of the classes", quoted(name)))?;
        let present = self.entries.iter().filter(|&&place| !row.cell(place).is_empty()).count();
        let count = present + row.cells.len().saturating_sub(self.width);
        if count != CLASSES.len() {
            return Err(format!("row {name} needs {} entries, and has {count}", CLASSES.len()));
        }
        let entry = |&place: &usize| {
            let forms = format!("write it like 629, 6.29, 6.29E+02 or 44/7, in up to {MAX_ENTRY_LENGTH} characters");
            read_entry(row.cell(place)).ok_or_else(|| format!("{} is not a number; {forms}", quoted(row.cell(place))))
        };
        Ok((class, self.entries.iter().map(entry).collect::<Result<_, _>>()?))
    }
}

impl FromStr for Table {
    type Err = TableError;

    fn from_str(text: &str) -> Result<Self, TableError> {
        // One row too many is enough to refuse the rest.
        let most_rows = MAX_TITLES + 1 + CLASSES.len() + 1;
        let table = plain_lines(text).and_then(|plain| text_file::Table::read(&plain, most_rows));
        let rows = table.map_err(|TableFault(line, cause)| TableError::Line(line, cause))?.rows;
        let heading_rows = rows.iter().take(MAX_TITLES + 1).enumerate();
        let (start, entries) = heading_rows
            .into_iter()
            .find_map(|(place, row)| Some((place, headings(row)?)))
            .ok_or(TableError::NoHeadings)?;
        let layout = Layout::new(&rows[start], entries, rows.get(start + 1));

        let mut found: [Option<Vec<Rational>>; CLASSES.len()] = Default::default();
        for row in &rows[start + 1..] {
            let (class, entries) = layout.read(row).map_err(|cause| TableError::Line(row.line, cause))?;
            if found[class].replace(entries).is_some() {
                return Err(TableError::Line(row.line, format!("this is a second row for {}", CLASSES[class])));
            }
        }
        let rows = found.into_iter().zip(CLASSES).map(|(row, class)| row.ok_or(TableError::MissingRow(class)));
        Ok(Self { entries: rows.collect::<Result<Vec<_>, _>>()?.concat() })
    }
}
