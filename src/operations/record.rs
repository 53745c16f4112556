//! An answer as typed values, which each front end turns into its own numbers.

use serde::{Serialize, Serializer};

use crate::table::{Cell, Table};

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
