//! Reads what is typed in the page's fields, and writes the text of a product back.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::workbench::{SideName, WORKBENCH};
use crate::{
    group::{Element, Word},
    notation::{self, Capitals, NotationError, Reading, edit::multiplied_text},
    report::Comparison,
    wasm::CapitalsAre,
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
    /// The other meaning of the capitals, if the text suggests it.
    suggestion: Option<String>,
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
    fn new(reading: &Reading, capitals: Capitals) -> Self {
        Self {
            word: reading.word.to_string(),
            letters: reading.word.letter_count(),
            conventions: reading.conventions.iter().map(ToString::to_string).collect(),
            suggestion: reading.suggests_other_capitals.then(|| capitals.other().to_string()),
        }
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
pub fn read_word(text: &str, capitals: Ts<CapitalsAre>) -> Result<Ts<ReadOutcome>, JsError> {
    let capitals = capitals.to_rust()?.into();
    let outcome = match notation::read(text, capitals) {
        Ok(reading) => {
            let read = ReadWord::new(&reading, capitals);
            WORKBENCH.with_borrow_mut(|workbench| workbench.word = reading.word);
            ReadOutcome::Read(read)
        }
        Err(error) => ReadOutcome::Refused(Refusal::new(&error, text)),
    };
    Ok(outcome.into_ts()?)
}

/// Compares the element on show with another. A word of more than `most_letters` is read, but nothing is returned.
#[wasm_bindgen]
pub fn compare(
    text: &str,
    capitals: Ts<CapitalsAre>,
    most_letters: usize,
) -> Result<Option<Ts<CompareOutcome>>, JsError> {
    let capitals = capitals.to_rust()?.into();
    let outcome = match notation::read(text, capitals) {
        Ok(reading) if reading.word.letter_count() > most_letters => return Ok(None),
        Ok(reading) => WORKBENCH.with_borrow(|workbench| {
            let comparison = Comparison::new(&workbench.element, &Element::from(&reading.word));
            CompareOutcome::Compared(ReadWord::new(&reading, capitals), comparison)
        }),
        Err(error) => CompareOutcome::Refused(Refusal::new(&error, text)),
    };
    Ok(Some(outcome.into_ts()?))
}

/// A text for the element on show times `factor`, built on `text` where that is possible.
#[wasm_bindgen(js_name = multipliedText)]
pub fn multiplied(text: &str, capitals: Ts<CapitalsAre>, side: Ts<SideName>, factor: &str) -> Result<String, JsError> {
    let (capitals, side, factor) = (capitals.to_rust()?.into(), side.to_rust()?.into(), factor.parse::<Word>()?);
    Ok(WORKBENCH.with_borrow(|workbench| multiplied_text(text, capitals, &workbench.shown, side, &factor)))
}
