//! Words and maps for other programs: LaTeX, GAP and Sage.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::named;
use crate::{
    group::Action,
    notation::Content,
    operations::export::{Snippets, WordFormat},
};

#[wasm_bindgen]
pub fn snippets(word: &str, action: Ts<Action>) -> Result<Ts<Snippets>, JsError> {
    Ok(Snippets::new(&word.parse()?, action.to_rust()?).into_ts()?)
}

#[wasm_bindgen(js_name = exportList)]
pub fn export_list(words: Vec<String>, format: &str) -> Result<String, JsError> {
    let words = words.iter().map(|word| word.parse()).collect::<Result<_, _>>()?;
    Ok(named::<WordFormat>(format)?.write(&Content::List(words))?)
}
