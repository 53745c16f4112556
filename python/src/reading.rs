//! Reads text under Python's keyword arguments. A refusal is an exception with its place, and a note is a warning.

use pyo3::prelude::*;
use thompson_f::{
    group::Word,
    notation::{self, NotationError, Passage, Settings},
};

use crate::{
    options::named,
    values::{class, record},
};

pub struct Reader {
    pub settings: Settings,
}

/// Python counts a text in characters, and the core in bytes.
pub fn exception(py: Python, error: &NotationError, text: &str, place: &str) -> PyErr {
    let characters = |end: usize| text.get(..end).map_or(0, |start| start.chars().count());
    let span = (characters(error.span().start), characters(error.span().end));
    let readings = Vec::from_iter(error.readings().iter().map(|reading| (reading.meaning, &reading.text)));
    let fields = (format!("{place}{}", error.render(text)), text, span, error.hint(), readings);
    record(py, "NotationError", fields).map_or_else(|failure| failure, PyErr::from_value)
}

pub fn warn(py: Python, notes: &[impl ToString]) -> PyResult<()> {
    let warn = |note: String| py.import("warnings")?.call_method1("warn", (note, class(py, "ReadingNote")?)).map(drop);
    notes.iter().map(ToString::to_string).try_for_each(warn)
}

impl Default for Reader {
    fn default() -> Self {
        let mut settings = Settings::default();
        settings.may_be_in_sage = true;
        Self { settings }
    }
}

impl Reader {
    pub fn new(capitals: Option<&str>, action: &str) -> PyResult<Self> {
        let mut reader = Self::default();
        reader.settings.capitals = capitals.map(named).transpose()?;
        reader.settings.action = named(action)?;
        Ok(reader)
    }

    pub fn word(&self, py: Python, text: &str) -> PyResult<Word> {
        let reading = notation::read_with(text, self.settings).map_err(|error| exception(py, &error, text, ""))?;
        warn(py, &reading.notes).map(|()| reading.word)
    }

    pub fn passage(&self, py: Python, text: &str) -> PyResult<Passage> {
        let passage = notation::read_any(text, self.settings).map_err(|error| exception(py, &error, text, ""))?;
        warn(py, &passage.notes).map(|()| passage)
    }
}
