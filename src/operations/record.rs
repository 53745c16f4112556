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
    Record(Fields),
    /// A list of lists.
    Nested(Vec<Self>),
}

impl Value {
    pub const NULL: Self = Self::Cell(Cell::Empty);
}

/// Each under its name, in order.
pub struct Fields(pub Vec<(String, Value)>);

/// An answer that has the same fields in the command's JSON, in Python and in JavaScript.
pub trait Record {
    /// The table that is printed, and written as CSV.
    fn table(&self) -> Option<&Table> {
        None
    }

    /// The fields that are not columns of that table.
    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        Vec::new()
    }

    /// What is printed for people, after the table.
    fn summary(&self) -> Option<String> {
        None
    }

    fn fields(&self) -> Fields {
        let columns = self.table().into_iter().flat_map(Table::columns);
        let others = self.other_fields().into_iter().map(|(name, value)| (name.to_owned(), value));
        Fields(columns.map(|(heading, cells)| (heading, Value::Column(cells))).chain(others).collect())
    }
}

impl Record for Table {
    fn table(&self) -> Option<&Table> {
        Some(self)
    }
}

impl Serialize for Fields {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // Outside a table, a small number is a number.
        let plain = |cell: &Cell| if let Cell::Small(number) = cell { (*number).into() } else { cell.to_json() };
        match self {
            Self::Cell(cell) => plain(cell).serialize(serializer),
            Self::List(cells) => serializer.collect_seq(cells.iter().map(plain)),
            Self::Column(cells) => serializer.collect_seq(cells.iter().map(Cell::to_json)),
            Self::Table(table) => table.fields().serialize(serializer),
            Self::Nested(values) => serializer.collect_seq(values),
            Self::Record(fields) => fields.serialize(serializer),
        }
    }
}
