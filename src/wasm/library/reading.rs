//! The words that the npm package's functions are given.

use js_sys::Object;
use wasm_bindgen::prelude::*;

use super::arguments::{self, Conventions};
use crate::{
    group::{Element, Word},
    notation::Settings,
    operations::{Refusal, Remarks},
};

/// An `Error`. For a text with two meanings it has the `readings`.
pub(super) fn thrown(refusal: Refusal) -> JsError {
    let thrown = JsError::from(&refusal);
    if let Refusal::Text { error, .. } = refusal {
        let readings = serde_wasm_bindgen::to_value(error.readings()).unwrap_or_default();
        _ = js_sys::Reflect::set(&thrown.clone().into(), &"readings".into(), &readings);
    }
    thrown
}

/// Reads the texts of one call.
pub(super) struct Reader {
    pub settings: Settings,
    pub remarks: Remarks,
}

impl Reader {
    pub fn new(options: &Option<Conventions>) -> Result<Self, JsError> {
        Ok(Self { settings: arguments::settings(options)?, remarks: Remarks::default() })
    }

    pub fn word(&mut self, text: &JsValue, name: &str) -> Result<Word, JsError> {
        self.remarks.word(name, &arguments::text(text, name)?, self.settings).map_err(thrown)
    }

    pub fn element(&mut self, text: &JsValue, name: &str) -> Result<Element, JsError> {
        Ok(Element::from(&self.word(text, name)?))
    }

    /// One plain object with the answer's fields and the remarks. Serde's own flattening would make a Map.
    pub fn answer(self, parts: &[JsValue]) -> Result<JsValue, JsError> {
        let remarks = serde_wasm_bindgen::to_value(&self.remarks)?;
        let merge = |all: Object, part: &JsValue| Object::assign(&all, part.unchecked_ref());
        Ok(parts.iter().chain([&remarks]).fold(Object::new(), merge).into())
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console)]
    fn warn(message: &str);
}

/// For a function whose answer has no place for notes. They are warnings, as in Python.
pub(super) fn word_with_warnings(text: &JsValue, options: &Option<Conventions>) -> Result<Word, JsError> {
    let mut reader = Reader::new(options)?;
    let word = reader.word(text, "word")?;
    reader.remarks.notes.iter().for_each(|note| warn(&format!("thompson-f: {note}")));
    Ok(word)
}
