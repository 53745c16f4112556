//! The one table of typed cells.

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
    pub(crate) fn column(mut self, heading: &'static str, cells: impl Iterator<Item = Cell>) -> Self {
        self.columns.push((heading, cells.collect()));
        self
    }

    /// A column `n` from 0, and then one for each series.
    pub(crate) fn of_series(all: &[(&'static str, &Series)]) -> Self {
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

/// Only a small number is a number in JSON, whose readers round the others.
impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Self::Small(number) = self { serializer.serialize_i64(*number) } else { serializer.collect_str(self) }
    }
}
