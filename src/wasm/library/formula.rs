//! The npm package's constants, and its expansion of f(n).

use wasm_bindgen::prelude::*;

use super::{
    arguments::{Number, OnProgress, Text, count, text_like},
    running::record,
};
use crate::{
    group::Fraction,
    operations::{Expand, FindConstants},
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Decimals, cut off and not rounded. The bounds on the geodesic rate are proved, and have at most 30 places. */
export interface Constants { growth_rate: string; amplitude: string; correction_rate: string; geodesic_rate: { lower: string; upper: string }; value?: string; notes: string[] }

/** estimate/f(n) − 1 for each n from 1, as the terms with A, B and C are added, and the constants in them. */
export interface Expansion { n: number[]; with_a: number[]; with_b: number[]; with_c: number[]; amplitude: string; t2: string; b: string; b_prime: string; c: string; c_prime: string; singularities: { t: string[]; kind: string[]; source: string[] }; csv: string; notes: string[] }
"#;

/// The constants of growth, to so many decimal places. With a point such as "1/4", also the growth series there.
#[wasm_bindgen(unchecked_return_type = "Constants")]
pub fn constants(
    digits: &Number,
    at: Option<Text>,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
) -> Result<JsValue, JsValue> {
    let point = |at: Text| Ok::<_, JsError>(text_like(&at, "at", "1/4")?.parse::<Fraction>()?);
    record(FindConstants { digits: count(digits, "digits")?, at: at.map(point).transpose()? }, &on_progress, &None)
}

/// Compares f(n) with its expansion, up to a length.
#[wasm_bindgen(unchecked_return_type = "Expansion")]
pub fn expansion(
    last: &Number,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
) -> Result<JsValue, JsValue> {
    record(Expand { last: count(last, "last")? }, &on_progress, &None)
}
