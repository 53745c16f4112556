//! Tables, JSON, messages and progress.

use std::{
    fmt::Display,
    io::{self, Write},
    time::Duration,
};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum SeriesFormat {
    /// Aligned columns, for reading
    Table,
    Csv,
    /// An OEIS b-file: "n value" on each line
    Bfile,
    /// Big integers are decimal strings
    Json,
}

/// Writes to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn tell(message: impl Display) {
    _ = writeln!(io::stderr(), "{message}");
}

pub fn write_json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}

/// Aligns every column but the last, which may be thousands of digits wide.
pub fn write_table<const N: usize>(headings: [&str; N], rows: Vec<[String; N]>, out: &mut dyn Write) -> io::Result<()> {
    let rows = [vec![headings.map(str::to_owned)], rows].concat();
    let widths =
        Vec::from_iter((0..N - 1).map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)));
    for row in &rows {
        row.iter().zip(&widths).try_for_each(|(cell, &width)| write!(out, "{cell:>width$}  "))?;
        writeln!(out, "{}", row[N - 1])?;
    }
    Ok(())
}

/// It shows only on a terminal, and clears itself when dropped.
pub fn progress_bar(work: u64) -> ProgressBar {
    styled(ProgressBar::new(work), "{wide_bar} {percent:>3}%  {elapsed} gone, about {eta} left")
}

/// For work whose size is not known.
pub fn spinner() -> ProgressBar {
    styled(ProgressBar::new_spinner(), "{spinner} {elapsed} gone  {msg}")
}

fn styled(bar: ProgressBar, template: &str) -> ProgressBar {
    bar.set_style(ProgressStyle::with_template(template).expect("the template is valid"));
    bar.enable_steady_tick(Duration::from_millis(200));
    bar.with_finish(ProgressFinish::AndClear)
}
