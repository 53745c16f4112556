//! A row for each element of a list or side of a relation.

use serde::Serialize;

use crate::group::{Element, Word};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Summary {
    pub word: String,
    pub length: usize,
    pub normal_form: String,
}

impl Summary {
    pub fn new(word: &Word) -> Self {
        let element = Element::from(word);
        Self { word: word.to_string(), length: element.length(), normal_form: element.to_string() }
    }
}
