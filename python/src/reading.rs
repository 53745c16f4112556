//! Reads text under Python's keyword arguments. A refusal is an exception with its place, and a note is a warning.

use pyo3::{exceptions::PyMemoryError, prelude::*};
use thompson_f::{
    group::Element,
    notation::Settings,
    operations::{Refusal, Remarks},
};

use crate::{
    options::named,
    values::{class, record, refusal},
};

pub struct Reader {
    pub settings: Settings,
}

pub fn raised(py: Python, refused: Refusal) -> PyErr {
    let Refusal::Text { text, error, .. } = &refused else {
        return if let Refusal::Memory(why) = refused { PyMemoryError::new_err(why) } else { refusal(refused) };
    };
    // Python counts a text in characters, and the core in bytes.
    let characters = |end: usize| text.get(..end).map_or(0, |start| start.chars().count());
    let span = (characters(error.span().start), characters(error.span().end));
    let readings = Vec::from_iter(error.readings().iter().map(|reading| (reading.meaning, &reading.text)));
    let fields = (refused.to_string(), text, span, error.hint(), readings);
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

    /// Runs a reading, and warns of its notes.
    pub fn read<T>(
        &self,
        py: Python,
        reading: impl FnOnce(&mut Remarks, Settings) -> Result<T, Refusal>,
    ) -> PyResult<(T, Remarks)> {
        let mut remarks = Remarks::default();
        let content = reading(&mut remarks, self.settings).map_err(|refused| raised(py, refused))?;
        warn(py, &remarks.notes).map(|()| (content, remarks))
    }

    pub fn element(&self, py: Python, text: &str) -> PyResult<Element> {
        Ok(Element::from(&self.read(py, |remarks, settings| remarks.word("", text, settings))?.0))
    }
}
