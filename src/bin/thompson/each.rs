//! `thompson show --each`: a record for each word of a file, in constant memory.

use std::io::Write;

use anyhow::{Result, ensure};
use thompson_f::{
    control::Control,
    operations::{
        export::{TableFormat, TableWriter},
        show::{Columns, Questions},
        word_file::WordFile,
    },
};

use crate::input::SomeRefused;

/// JSON is an object on each line, with every field. The other formats are tables.
pub fn write(
    file: WordFile,
    questions: &Questions,
    format: TableFormat,
    control: Control,
    out: &mut dyn Write,
) -> Result<()> {
    let columns = Columns::new(questions, file.headings.as_deref());
    let refused = if format == TableFormat::Json {
        let write = |line: String| anyhow::Ok(out.write_all(line.as_bytes())?);
        file.answer(control, |entry| columns.json_line(&entry), write)?
    } else {
        let mut table = TableWriter::new(columns.headings(), format, out)?;
        let write = |rows: Vec<_>| anyhow::Ok(rows.into_iter().try_for_each(|row| table.row(row))?);
        let refused = file.answer(control, |entry| columns.rows(&entry), write)?;
        table.finish().map(|()| refused)?
    };
    ensure!(refused == 0, SomeRefused(refused));
    Ok(())
}
