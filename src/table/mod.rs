//! The one table of typed cells.

mod cell;
mod csv;
mod rows;
#[cfg(feature = "xlsx")]
pub mod xlsx;

pub use cell::Cell;
pub use csv::{Separator, csv_line};
pub use rows::{Row, Rows, Worksheet};
use serde::{Deserialize, Serialize};

/// Each row has a cell for each heading. There is at least one heading.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub headings: Vec<Cell>,
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new<const COLUMNS: usize>(
        headings: [&str; COLUMNS],
        rows: impl IntoIterator<Item = [Cell; COLUMNS]>,
    ) -> Self {
        Self { headings: headings.map(Cell::formula).into(), rows: rows.into_iter().map(Vec::from).collect() }
    }

    /// Each heading, with the cells under it.
    pub fn columns(&self) -> impl Iterator<Item = (String, Vec<Cell>)> + '_ {
        let cells = |place: usize| self.rows.iter().map(|row| row[place].clone()).collect();
        self.headings.iter().enumerate().map(move |(place, heading)| (heading.to_string(), cells(place)))
    }

    /// The headings, and then each row.
    pub fn lines(&self) -> impl Iterator<Item = &[Cell]> {
        std::iter::once(&self.headings).chain(&self.rows).map(Vec::as_slice)
    }

    pub fn to_csv(&self) -> String {
        self.lines().map(|cells| csv_line(cells, Separator::Comma)).collect()
    }

    /// For reading in a terminal. Every column is aligned but the last, which may be thousands of digits wide.
    pub fn to_text(&self) -> String {
        let lines = Vec::from_iter(self.lines().map(|cells| Vec::from_iter(cells.iter().map(Cell::to_string))));
        let last = self.headings.len() - 1;
        let width = |column: usize| lines.iter().map(|cells| cells[column].chars().count()).max().unwrap_or(0);
        let widths = Vec::from_iter((0..last).map(width));
        let line = |cells: &Vec<String>| {
            let padded = |(cell, width): (&String, &usize)| " ".repeat(width - cell.chars().count()) + cell + "  ";
            let aligned = String::from_iter(cells.iter().zip(&widths).map(padded));
            format!("{}\n", (aligned + &cells[last]).trim_end())
        };
        lines.iter().map(line).collect()
    }
}
