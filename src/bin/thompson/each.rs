//! `thompson show --each`: a record for each word of a file, in constant memory.

use std::{io::Write, path::Path};

use anyhow::{Result, ensure};
use serde_json::json;
use thompson_f::{
    notation::{NotationError, Passage, Wanted},
    operations::{
        Remarks,
        export::{TableFormat, TableWriter},
        show::{Document, HEADINGS, Questions, error_row},
    },
    table::Cell,
};

use crate::input::{Notation, SomeRefused, for_each_record};

pub fn write_json(path: &Path, notation: &Notation, questions: &Questions, out: &mut dyn Write) -> Result<()> {
    for_each_passage(path, notation, |line, passage| {
        let object = match passage {
            Ok(passage) => {
                let mut document: Document = questions.document(&passage.content, remarks_on(passage))?;
                document.line = Some(line);
                serde_json::to_string(&document)?
            }
            Err(error) => {
                let (hint, readings) = (error.hint(), error.readings());
                json!({ "line": line, "error": error.to_string(), "hint": hint, "readings": readings }).to_string()
            }
        };
        Ok(writeln!(out, "{object}")?)
    })
}

pub fn write_csv(path: &Path, notation: &Notation, questions: &Questions, out: &mut dyn Write) -> Result<()> {
    let mut table = TableWriter::new(HEADINGS.map(Cell::formula).into(), TableFormat::Csv, out)?;
    let outcome = for_each_passage(path, notation, |line, passage| {
        Ok(match passage {
            Ok(passage) => {
                questions.rows(line, &passage.content, &remarks_on(passage)).try_for_each(|row| table.row(row.into()))
            }
            Err(error) => table.row(error_row(line, &error.in_brief()).into()),
        }?)
    });
    outcome.and(table.finish().map_err(Into::into))
}

fn remarks_on(passage: &Passage) -> Remarks {
    Remarks::new(&passage.conventions, &passage.notes)
}

fn for_each_passage(
    path: &Path,
    notation: &Notation,
    mut write: impl FnMut(usize, Result<&Passage, &NotationError>) -> Result<()>,
) -> Result<()> {
    let mut refused = 0;
    for_each_record(path, notation.reader(Wanted::Anything), |record, outcome| {
        refused += usize::from(outcome.is_err());
        outcome.transpose().map_or(Ok(()), |passage| write(record.line, passage.as_ref()))
    })?;
    ensure!(refused == 0, SomeRefused(refused));
    Ok(())
}
