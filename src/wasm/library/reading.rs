//! The words and the names of pictures that the npm package's functions are given.

use wasm_bindgen::prelude::*;

use crate::{
    draw::Diagram,
    group::{Model, Word},
    notation::{self, NotationError, Reading},
    wasm::arguments::{self, Options},
};

#[wasm_bindgen(typescript_custom_section)]
const PICTURE_TYPE: &str = r#"
/** The forest diagram, the tree pair, the graph of the map on [0, 1] or on the line, the Cayley graph nearby, or the geodesics in it. */
export type Picture = "forest" | "tree-pair" | "graph" | "graph-on-line" | "neighbourhood" | "geodesics";
"#;

pub(super) const PICTURES: [(&str, Diagram); 6] = [
    ("forest", Diagram::Forest),
    ("tree-pair", Diagram::TreePair),
    ("graph", Diagram::Graph(Model::Interval)),
    ("graph-on-line", Diagram::Graph(Model::Line)),
    ("neighbourhood", Diagram::Neighbourhood),
    ("geodesics", Diagram::Geodesics),
];

pub(super) fn refusal(error: &NotationError, text: &str, name: &str) -> JsError {
    let thrown = JsError::new(&format!("{name}: {}", error.render(text)));
    let readings = serde_wasm_bindgen::to_value(error.readings()).unwrap_or_default();
    _ = js_sys::Reflect::set(&thrown.clone().into(), &"readings".into(), &readings);
    thrown
}

pub(super) fn read_one(word: &JsValue, name: &str, options: &Options) -> Result<Reading, JsError> {
    let text = arguments::text(word, name)?;
    notation::read_with(&text, options.settings()).map_err(|error| refusal(&error, &text, name))
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console)]
    fn warn(message: &str);
}

/// For a function whose answer has no place for notes. They are warnings, as in Python.
pub(super) fn word_with_warnings(word: &JsValue, options: &Options) -> Result<Word, JsError> {
    let reading = read_one(word, "word", options)?;
    reading.notes.iter().for_each(|note| warn(&format!("thompson-f: {note}")));
    Ok(reading.word)
}
