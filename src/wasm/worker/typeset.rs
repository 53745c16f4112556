//! Words and maps for other programs: LaTeX, GAP and Sage.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{group::Action, operations::export::Snippets};

#[wasm_bindgen]
pub fn snippets(word: &str, action: Ts<Action>) -> Result<Ts<Snippets>, JsError> {
    Ok(Snippets::new(&word.parse()?, action.to_rust()?).into_ts()?)
}
