//! Reads what is typed in the page's fields, and writes the text of a product back.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::workbench::{SideName, WORKBENCH};
use crate::{
    group::{Element, Word},
    notation::{self, Content, Convention, NotationError, Note, Settings, edit::multiplied_text},
    report::{Comparison, Summary, sentences},
    wasm::Options,
};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ReadOutcome {
    Read(ReadWord),
    Refused(Refusal),
}

#[derive(Serialize, Tsify)]
pub struct ReadWord {
    word: String,
    letters: usize,
    conventions: Vec<String>,
    notes: Vec<String>,
    /// Present if the text is a relation or a list. Then `word` is its first element.
    several: Option<Several>,
    /// The other meaning of the capitals, if the text suggests it.
    suggestion: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct Several {
    rows: Vec<Summary>,
    /// Missing for a list.
    holds: Option<bool>,
}

/// The span is in UTF-16 units, as JavaScript counts.
#[derive(Serialize, Tsify)]
pub struct Refusal {
    start: usize,
    end: usize,
    cause: String,
    hint: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum CompareOutcome {
    Compared(ReadWord, Comparison),
    Refused(Refusal),
}

impl ReadWord {
    fn new(
        word: &Word,
        conventions: &[Convention],
        notes: &[Note],
        suggests_other_capitals: bool,
        settings: Settings,
    ) -> Self {
        Self {
            word: word.to_string(),
            letters: word.letter_count(),
            conventions: sentences(conventions),
            notes: sentences(notes),
            several: None,
            suggestion: suggests_other_capitals.then(|| settings.capitals.other().to_string()),
        }
    }
}

impl Several {
    fn new(content: &Content) -> Option<Self> {
        let holds = match content {
            Content::Element(_) => return None,
            Content::Relation(relation) => Some(relation.holds()),
            Content::List(_) => None,
        };
        Some(Self { rows: content.words().iter().map(Summary::new).collect(), holds })
    }
}

impl Refusal {
    fn new(error: &NotationError, text: &str) -> Self {
        let units = |bytes: usize| text[..bytes].encode_utf16().count();
        let span = error.span();
        Self { start: units(span.start), end: units(span.end), cause: error.to_string(), hint: error.hint().to_owned() }
    }
}

/// Makes the text's word the current one. A refusal leaves the last good word in place.
#[wasm_bindgen(js_name = readWord)]
pub fn read_word(text: &str, options: Ts<Options>) -> Result<Ts<ReadOutcome>, JsError> {
    let settings: Settings = options.to_rust()?.into();
    WORKBENCH.with_borrow_mut(|workbench| workbench.action = settings.action);
    let outcome = match notation::read_any(text, settings) {
        Ok(passage) => {
            let first = &passage.content.words()[0];
            let read =
                ReadWord::new(first, &passage.conventions, &passage.notes, passage.suggests_other_capitals, settings);
            WORKBENCH.with_borrow_mut(|workbench| workbench.word = first.clone());
            ReadOutcome::Read(ReadWord { several: Several::new(&passage.content), ..read })
        }
        Err(error) => ReadOutcome::Refused(Refusal::new(&error, text)),
    };
    Ok(outcome.into_ts()?)
}

/// Compares the element on show with another. A word of more than `most_letters` is read, but nothing is returned.
#[wasm_bindgen]
pub fn compare(text: &str, options: Ts<Options>, most_letters: usize) -> Result<Option<Ts<CompareOutcome>>, JsError> {
    let settings: Settings = options.to_rust()?.into();
    let outcome = match notation::read_with(text, settings) {
        Ok(reading) if reading.word.letter_count() > most_letters => return Ok(None),
        Ok(reading) => WORKBENCH.with_borrow(|workbench| {
            let comparison = Comparison::new(&workbench.element, &Element::from(&reading.word));
            let read = ReadWord::new(
                &reading.word,
                &reading.conventions,
                &reading.notes,
                reading.suggests_other_capitals,
                settings,
            );
            CompareOutcome::Compared(read, comparison)
        }),
        Err(error) => CompareOutcome::Refused(Refusal::new(&error, text)),
    };
    Ok(Some(outcome.into_ts()?))
}

/// A text for the element on show times `factor`, built on `text` where that is possible.
#[wasm_bindgen(js_name = multipliedText)]
pub fn multiplied(text: &str, options: Ts<Options>, side: Ts<SideName>, factor: &str) -> Result<String, JsError> {
    let (settings, side, factor) = (options.to_rust()?.into(), side.to_rust()?.into(), factor.parse::<Word>()?);
    Ok(WORKBENCH.with_borrow(|workbench| multiplied_text(text, settings, &workbench.shown, side, &factor)))
}
