//! The constants that the page takes from the core. The build writes them to
//! `www/pkg/constants.ts`, so that the page has them without loading any WebAssembly.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::{
    control::Control,
    growth::formula::{MAX_EXPANDED, MAX_PLACES},
    operations::{
        ABOUT_COGROWTH, Context, FORMULA_STANDING, FindConstants, Limits, Operation, Record, USUAL_PLACES,
        edit_drawing::MAX_LETTERS_UNASKED,
        page_limits::*,
        show::dynamics::{MAX_ORBIT_STEPS, USUAL_ORBIT_STEPS},
    },
    series::{Approximants, GAMMA},
    text_file::MAX_BYTES as MAX_FILE_BYTES,
};

/// The first six places of γ. They are cut and not rounded, because γ is shown as a lower bound.
fn gamma_digits() -> String {
    format!("{:.6}", (GAMMA * 1e6).floor() / 1e6)
}

/// A name in TypeScript, and its value.
fn named(name: &str, value: impl Serialize) -> Result<JsValue, JsError> {
    Ok((name, value).serialize(&Serializer::json_compatible())?)
}

/// Each of these constants, under the name that it has here.
macro_rules! by_own_name {
    ($($constant:ident,)*) => { vec![$(named(stringify!($constant), $constant)?),*] };
}

#[wasm_bindgen(js_name = pageConstants, unchecked_return_type = "[string, unknown][]")]
pub fn page_constants() -> Result<Vec<JsValue>, JsError> {
    let mut constants = by_own_name![
        ABOUT_COGROWTH,
        FEWEST_ESTIMATE_SAMPLES,
        MAX_ORDER_OR_DEGREE,
        MAX_SEED,
        MAX_SAMPLED_LENGTH_UNASKED,
        MAX_STEPPED_WALK_LENGTH,
        MAX_ESTIMATED_LETTERS_UNASKED,
        FORMULA_STANDING,
        MAX_EXPANDED,
        MAX_PLACES,
        MAX_FILE_BYTES,
        MAX_LETTERS_UNASKED,
        MAX_ORBIT_STEPS,
        MAX_SAMPLED_LETTERS_UNASKED,
        MAX_STAGED_LETTERS,
        USUAL_ORBIT_STEPS,
    ];
    constants.push(named("LIMITS", Limits::PAGE)?);
    constants.push(named("MAX_RADIUS", crate::cayley::MAX_LENGTH)?);
    constants.push(named("MAX_FAMILY_N", crate::notation::MAX_LETTERS)?);
    constants.push(named("USUAL_APPROXIMANT_TERMS", Approximants::USUAL_TERMS)?);
    constants.push(named("MAX_APPROXIMANT_TERMS", Approximants::MAX_TERMS)?);
    constants.push(named("GAMMA_DIGITS", gamma_digits())?);
    constants.push(named("GEODESIC_LIMITS", BTreeMap::from(GEODESIC_LIMITS))?);
    let request = FindConstants { digits: USUAL_PLACES, at: None };
    let found = request.plan(&Context::page(Default::default()))?.run(Control::on_this_thread())?;
    constants.push(named("CONSTANTS", found.fields())?);
    Ok(constants)
}
