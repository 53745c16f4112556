//! Reads the texts of a request, and keeps what is to be said about how they were read.

use serde::Serialize;

use super::refusal::Refusal;
use crate::{
    group::Word,
    notation::{Content, Convention, Note, Reader, Settings, Wanted},
};

/// The conventions that the texts relied on, and what was skipped.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Remarks {
    /// The generators or the word, as we write them.
    #[serde(skip)]
    pub read_as: String,
    pub conventions: Vec<String>,
    pub notes: Vec<String>,
}

impl Remarks {
    pub fn new(conventions: &[Convention], notes: &[Note]) -> Self {
        Self { read_as: String::new(), conventions: sentences(conventions), notes: sentences(notes) }
    }

    /// `argument` names the text in a refusal. It is empty where there is only one.
    pub fn read(&mut self, argument: &str, text: &str, wanted: Wanted, settings: Settings) -> Result<Content, Refusal> {
        let passage = Reader::new(wanted, settings).read(text).map_err(|error| Refusal::text(argument, text, error))?;
        self.conventions.extend(sentences(&passage.conventions));
        self.notes.extend(sentences(&passage.notes));
        Ok(passage.content)
    }

    /// The same for a text that must be one element.
    pub fn word(&mut self, argument: &str, text: &str, settings: Settings) -> Result<Word, Refusal> {
        match self.read(argument, text, Wanted::OneElement, settings)? {
            Content::Element(word) => Ok(word),
            _ => unreachable!("anything else is refused"),
        }
    }

    /// For many texts, which would say the same again and again.
    pub(super) fn add_new(&mut self, other: Self) {
        for (known, new) in [(&mut self.conventions, other.conventions), (&mut self.notes, other.notes)] {
            let new = Vec::from_iter(new.into_iter().filter(|remark| !known.contains(remark)));
            known.extend(new);
        }
    }

    /// Both kinds of remark, for a place that does not keep them apart.
    pub fn all(&self) -> Vec<String> {
        [&self.conventions[..], &self.notes].concat()
    }
}

/// Each item as it prints.
pub fn sentences(items: &[impl ToString]) -> Vec<String> {
    items.iter().map(ToString::to_string).collect()
}
