//! What is asked about one element that could take too long for a keystroke.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::{
    group::{Action, Element, Model},
    operations::{
        export::{Fractions, breakpoint_table, write_breakpoints},
        packed,
    },
};

/// A CSV file of breakpoints past this size is left to the command line.
const MAX_CSV_BYTES: usize = 5_000_000;

#[wasm_bindgen(js_name = countShortestWords)]
pub fn count_shortest_words(word: &str) -> Result<String, JsError> {
    Ok(word.parse::<Element>()?.shortest_word_count().to_string())
}

/// With `is_split`, numerators and denominators have columns of their own.
#[wasm_bindgen(js_name = breakpointsCsv)]
pub fn breakpoints_csv(word: &str, on_line: bool, action: Ts<Action>, is_split: bool) -> Result<String, JsError> {
    let model = if on_line { Model::Line } else { Model::Interval };
    let fractions = if is_split { Fractions::Split } else { Fractions::Whole };
    let mut file = vec![0; MAX_CSV_BYTES];
    let mut unused = &mut file[..];
    let written = write_breakpoints(&word.parse()?, action.to_rust()?, model, fractions, &mut unused);
    written.map_err(|_| JsError::new("it is too large for the page; use thompson show --format breakpoints"))?;
    let size = MAX_CSV_BYTES - unused.len();
    Ok(str::from_utf8(&file[..size])?.to_owned())
}

#[wasm_bindgen(js_name = breakpointTable)]
pub fn packed_breakpoints(word: &str, on_line: bool, action: Ts<Action>) -> Result<String, JsError> {
    let model = if on_line { Model::Line } else { Model::Interval };
    Ok(packed(&breakpoint_table(&word.parse()?, action.to_rust()?, model)?))
}
