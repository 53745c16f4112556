//! A word and its map in each form that can be pasted into LaTeX, GAP or Sage.

use serde::Serialize;

use super::{
    latex::{self, TooLarge},
    programs::Program,
};
use crate::group::{Action, Element, Model, Word};

/// A text, or why there is none.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Snippet {
    Text(String),
    Refused(String),
}

impl From<Result<String, TooLarge>> for Snippet {
    fn from(result: Result<String, TooLarge>) -> Self {
        result.map_or_else(|error| Self::Refused(error.to_string()), Self::Text)
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Snippets {
    word: Snippet,
    normal_form: Snippet,
    cases: Snippet,
    cases_on_line: Snippet,
    gap: String,
    gap_group: &'static str,
    sage: String,
    sage_group: &'static str,
}

impl Snippets {
    pub fn new(word: &Word, action: Action) -> Self {
        let element = Element::from(word);
        Self {
            word: latex::word(word).into(),
            normal_form: latex::word(&element.normal_form()).into(),
            cases: latex::cases(&element, action, Model::Interval).into(),
            cases_on_line: latex::cases(&element, action, Model::Line).into(),
            gap: Program::Gap.word(word),
            gap_group: Program::Gap.group(),
            sage: Program::Sage.word(word),
            sage_group: Program::Sage.group(),
        }
    }
}
