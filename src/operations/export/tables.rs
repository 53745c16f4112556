//! A table as a file, in any of its formats.

use std::io::{self, Write};

use crate::table::{Cell, Separator, Table, csv_line};

#[derive(Clone, Copy, PartialEq)]
pub enum TableFormat {
    Csv,
}

/// Takes a table a row at a time, so that its size does not matter.
pub struct TableWriter<W> {
    out: W,
}

impl<W: Write> TableWriter<W> {
    pub fn new(headings: Vec<Cell>, _: TableFormat, out: W) -> io::Result<Self> {
        let mut writer = Self { out };
        writer.row(headings).map(|()| writer)
    }

    pub fn row(&mut self, cells: Vec<Cell>) -> io::Result<()> {
        self.out.write_all(csv_line(&cells, Separator::Comma).as_bytes())
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.out.flush()
    }
}

impl TableFormat {
    /// Writes the rows as they come.
    pub fn write_rows<const COLUMNS: usize>(
        self,
        headings: [&str; COLUMNS],
        rows: impl IntoIterator<Item = [Cell; COLUMNS]>,
        out: impl Write,
    ) -> io::Result<()> {
        let mut writer = TableWriter::new(headings.map(Cell::formula).into(), self, out)?;
        rows.into_iter().try_for_each(|row| writer.row(row.into()))?;
        writer.finish()
    }

    pub fn file(self, table: &Table) -> io::Result<Vec<u8>> {
        Ok(table.to_csv().into())
    }
}
