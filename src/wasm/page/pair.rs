//! Reads the boxes of the view of two elements. A worker gives its answers.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{
    arguments,
    word_entry::{ReadOutcome, ReadWord, Refusal},
};
use crate::{notation, wasm::Options};

/// Reads a text that must hold one element, and leaves the element on show alone.
#[wasm_bindgen(js_name = readElement)]
pub fn read_element(text: &str, options: Ts<Options>) -> Result<Ts<ReadOutcome>, JsError> {
    let settings = arguments::settings(&options);
    let outcome = match notation::read_with(text, settings) {
        Ok(reading) => ReadOutcome::Read(ReadWord::new(&reading.word, &reading.conventions, &reading.notes)),
        Err(error) => ReadOutcome::Refused(Refusal::new(&error, text)),
    };
    Ok(outcome.into_ts()?)
}
