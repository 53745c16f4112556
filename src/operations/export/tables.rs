//! A table as a file, in any of its formats.

use std::io::{self, Write};

use super::latex;
use crate::{
    operations::{Named, Record},
    table::{Cell, Separator, Table, csv_line},
};

/// The most that a worksheet has under its headings. It is the limit for every format that is written all at once.
pub const MAX_ROWS_AT_ONCE: usize = 1_048_575;

#[derive(Clone, Copy, PartialEq)]
pub enum TableFormat {
    Csv,
    Tsv,
    /// Each column as a list.
    Json,
    Latex,
    #[cfg(feature = "xlsx")]
    Xlsx,
}

impl Named for TableFormat {
    const ARGUMENT: &str = "format";
    const NAMES: &[(&str, Self)] = &[
        ("csv", Self::Csv),
        ("tsv", Self::Tsv),
        ("json", Self::Json),
        ("latex", Self::Latex),
        #[cfg(feature = "xlsx")]
        ("xlsx", Self::Xlsx),
    ];
}

impl TableFormat {
    fn separator(self) -> Option<Separator> {
        match self {
            Self::Csv => Some(Separator::Comma),
            Self::Tsv => Some(Separator::Tab),
            _ => None,
        }
    }

    pub fn file(self, table: &Table) -> io::Result<Vec<u8>> {
        let lines = |separator| String::from_iter(table.lines().map(|cells| csv_line(cells, separator)));
        Ok(match self {
            Self::Csv => lines(Separator::Comma).into(),
            Self::Tsv => lines(Separator::Tab).into(),
            Self::Json => (serde_json::to_string_pretty(&table.fields())? + "\n").into(),
            Self::Latex => latex::table(table).into(),
            #[cfg(feature = "xlsx")]
            Self::Xlsx => crate::table::xlsx::write(table).map_err(io::Error::other)?,
        })
    }

    /// Writes the rows as they come, if the format allows.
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
}

/// Takes a table a row at a time. CSV and TSV go straight out, so that their size does not matter.
pub struct TableWriter<W> {
    format: TableFormat,
    held: Table,
    out: W,
}

impl<W: Write> TableWriter<W> {
    pub fn new(headings: Vec<Cell>, format: TableFormat, mut out: W) -> io::Result<Self> {
        if let Some(separator) = format.separator() {
            out.write_all(csv_line(&headings, separator).as_bytes())?;
        }
        Ok(Self { format, held: Table { headings, rows: Vec::new() }, out })
    }

    pub fn row(&mut self, cells: Vec<Cell>) -> io::Result<()> {
        if let Some(separator) = self.format.separator() {
            return self.out.write_all(csv_line(&cells, separator).as_bytes());
        }
        if self.held.rows.len() == MAX_ROWS_AT_ONCE {
            let cause = format!("the table is past this format's limit of {MAX_ROWS_AT_ONCE} rows; use CSV");
            return Err(io::Error::other(cause));
        }
        self.held.rows.push(cells);
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.format.separator().is_some() {
            return Ok(());
        }
        self.out.write_all(&self.format.file(&self.held)?)
    }
}
