//! What is asked about one element that could take too long for a keystroke.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::{
    group::{Action, Element, Model},
    operations::{export::breakpoint_table, packed},
};

#[wasm_bindgen(js_name = countShortestWords)]
pub fn count_shortest_words(word: &str) -> Result<String, JsError> {
    Ok(word.parse::<Element>()?.shortest_word_count().to_string())
}

#[wasm_bindgen(js_name = breakpointTable)]
pub fn packed_breakpoints(word: &str, on_line: bool, action: Ts<Action>) -> Result<String, JsError> {
    let model = if on_line { Model::Line } else { Model::Interval };
    Ok(packed(&breakpoint_table(&word.parse()?, action.to_rust()?, model)?))
}
