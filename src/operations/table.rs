//! An answer as typed values, which each front end turns into its own numbers, and a table as text, CSV or JSON.

use std::fmt;

use num_bigint::BigUint;
use serde::{Serialize, Serializer};

use crate::series::{Decimal, Series};

#[derive(Clone)]
pub enum Cell {
    /// An index or a size, which any language's plain numbers can hold.
    Small(i64),
    Count(BigUint),
    /// A proved bound, which is rounded in the safe direction.
    Bound(Decimal),
    Text(String),
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Small(number) => number.fmt(f),
            Self::Count(count) => count.fmt(f),
            Self::Bound(bound) => bound.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

impl From<usize> for Cell {
    fn from(number: usize) -> Self {
        Self::Small(number as i64)
    }
}

/// Columns of equal length, each under its heading. There is at least one.
#[derive(Clone, Default)]
pub struct Table {
    pub columns: Vec<(&'static str, Vec<Cell>)>,
}

impl Table {
    pub(super) fn column(mut self, heading: &'static str, cells: impl Iterator<Item = Cell>) -> Self {
        self.columns.push((heading, cells.collect()));
        self
    }

    /// A column `n` from 0, and then one for each series.
    pub(super) fn of_series(all: &[(&'static str, &Series)]) -> Self {
        let mut table = Self::default().column("n", (0..all[0].1.terms().len()).map(Cell::from));
        for (heading, series) in all {
            table = table.column(heading, series.terms().iter().cloned().map(Cell::Count));
        }
        table
    }

    pub fn headings(&self) -> Vec<&'static str> {
        self.columns.iter().map(|(heading, _)| *heading).collect()
    }

    pub fn rows(&self) -> Vec<Vec<String>> {
        let row = |place: usize| self.columns.iter().map(|(_, cells)| cells[place].to_string()).collect();
        (0..self.columns[0].1.len()).map(row).collect()
    }

    pub fn to_csv(&self) -> String {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(self.headings()).expect("memory takes any bytes");
        self.rows().iter().for_each(|row| writer.write_record(row).expect("every row has a cell for each heading"));
        String::from_utf8(writer.into_inner().expect("memory takes any bytes")).expect("the cells are text")
    }
}

/// One field of an answer.
pub enum Value {
    Cell(Cell),
    List(Vec<Cell>),
    /// A column of the answer's own table.
    Column(Vec<Cell>),
    Table(Table),
    Missing,
}

pub type Fields = Vec<(&'static str, Value)>;

/// An answer that has the same fields in the command's JSON, in Python and in JavaScript.
pub trait Record {
    /// The table that is printed, and written as CSV.
    fn table(&self) -> Option<&Table> {
        None
    }

    /// The fields that are not columns of that table.
    fn other_fields(&self) -> Fields {
        Vec::new()
    }

    /// What is printed for people, after the table.
    fn summary(&self) -> Option<String> {
        None
    }

    fn fields(&self) -> Fields {
        let columns = self.table().into_iter().flat_map(|table| table.columns.clone());
        columns.map(|(heading, cells)| (heading, Value::Column(cells))).chain(self.other_fields()).collect()
    }
}

impl Record for Table {
    fn table(&self) -> Option<&Table> {
        Some(self)
    }
}

/// Only a small number is a number in JSON, whose readers round the others.
impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Self::Small(number) = self { serializer.serialize_i64(*number) } else { serializer.collect_str(self) }
    }
}

/// Every cell of a table is a string, as in its CSV.
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Cell(cell) => cell.serialize(serializer),
            Self::List(cells) => cells.serialize(serializer),
            Self::Column(cells) => serializer.collect_seq(cells.iter().map(Cell::to_string)),
            Self::Table(table) => serializer.collect_map(table.fields()),
            Self::Missing => serializer.serialize_none(),
        }
    }
}
