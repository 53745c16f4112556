//! Writes CSV, with LF line ends and quotes only where a cell needs them.

use std::io::{self, Write};

/// Writes a table a row at a time, so that its size does not matter.
pub struct CsvWriter<W: Write, const COLUMNS: usize>(csv::Writer<W>);

impl<W: Write, const COLUMNS: usize> CsvWriter<W, COLUMNS> {
    /// Writes a whole table.
    pub fn write(
        out: W,
        headings: [&str; COLUMNS],
        mut rows: impl Iterator<Item = [String; COLUMNS]>,
    ) -> io::Result<()> {
        let mut writer = Self::new(out, headings)?;
        rows.try_for_each(|row| writer.row(row))?;
        writer.flush()
    }

    /// Starts a table with its headings.
    pub fn new(out: W, headings: [&str; COLUMNS]) -> io::Result<Self> {
        let mut writer = Self(csv::Writer::from_writer(out));
        writer.row(headings).map(|()| writer)
    }

    /// Adds a row.
    pub fn row(&mut self, cells: [impl AsRef<[u8]>; COLUMNS]) -> io::Result<()> {
        // The csv crate's own conversion would hide that the error is a closed pipe.
        self.0.write_record(cells).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(error) => error,
            other => io::Error::other(format!("{other:?}")),
        })
    }

    /// Passes on the rows so far.
    pub fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

pub(crate) fn csv<const COLUMNS: usize>(
    headings: [&str; COLUMNS],
    rows: impl Iterator<Item = [String; COLUMNS]>,
) -> String {
    let mut bytes = Vec::new();
    CsvWriter::write(&mut bytes, headings, rows).expect("memory takes any bytes");
    String::from_utf8(bytes).expect("the cells are text")
}

pub fn or_empty(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// As [`write_rows`], with a cell for each heading.
pub fn write_table<const N: usize>(headings: [&str; N], rows: Vec<[String; N]>, out: &mut dyn Write) -> io::Result<()> {
    write_rows(&headings, &rows, out)
}

/// Aligns every column but the last, which may be thousands of digits wide.
pub fn write_rows(headings: &[&str], rows: &[impl AsRef<[String]>], out: &mut dyn Write) -> io::Result<()> {
    let headings = Vec::from_iter(headings.iter().map(ToString::to_string));
    let rows = Vec::from_iter([&headings[..]].into_iter().chain(rows.iter().map(AsRef::as_ref)));
    let last = headings.len() - 1;
    let widths =
        Vec::from_iter((0..last).map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)));
    for row in &rows {
        let aligned = String::from_iter(row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:>width$}  ")));
        writeln!(out, "{}", (aligned + &row[last]).trim_end())?;
    }
    Ok(())
}
