//! The npm package's subgroups and links.

use wasm_bindgen::prelude::*;

use super::{
    arguments::{Conventions, Number, OnProgress, Text, count, text, text_like},
    running::record,
};
use crate::{
    group::Element,
    operations::{Effort, ExamineSubgroup, FindKnot, Given},
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The fields of `thompson subgroup --format json`. The index is missing if it is infinite. */
export interface Subgroup { is_f: boolean; why_not_f?: string; image: [number, number][]; index_in_z2?: number; fixed?: [string, string][]; core: ([number, number] | undefined)[]; notes: string[] }

/** To be in the closure is not to be in the subgroup. If the answer is unknown, words of up to `searched` letters were tried. */
export interface SubgroupMembership { contains: "yes" | "no" | "unknown"; in_closure: boolean; word?: string; letters?: number[]; searched?: number; reason: string }

/** Both are true just when the closures are the same. */
export interface Closures { closure_contains_other: boolean; closure_within_other: boolean }

/** Jones's link. Only a knot has `jones`. An invariant that is past its limit is missing, and `too_large` says so. */
export interface Knot { components: number; crossings: number; determinant?: bigint; jones?: string; pd: [number, number, number, number][]; too_large: string[]; notes: string[] }
"#;

fn list(generators: &Text, name: &str) -> Result<Given<Vec<Element>>, JsError> {
    text_like(generators, name, "x0 x1, x2").map(Given::Text)
}

fn examine(generators: &Text) -> Result<ExamineSubgroup, JsError> {
    Ok(ExamineSubgroup {
        generators: list(generators, "generators")?,
        contains: None,
        effort: Effort::of(None),
        versus: None,
    })
}

/// The core of the subgroup that these generate, whether it is F, its image in Z² and its fixed set.
#[wasm_bindgen(unchecked_return_type = "Subgroup")]
pub fn subgroup(generators: &Text, options: Option<Conventions>) -> Result<JsValue, JsValue> {
    record(examine(generators)?, &None, &options)
}

/// The same, and whether an element is in it. It searches for a word for a second or two, or up to `within` letters.
#[wasm_bindgen(js_name = subgroupContains, unchecked_return_type = "Subgroup & SubgroupMembership")]
pub fn subgroup_contains(
    generators: &Text,
    word: &Text,
    within: Option<Number>,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
    options: Option<Conventions>,
) -> Result<JsValue, JsValue> {
    let effort = Effort::of(within.map(|letters| count(&letters, "within")).transpose()?);
    let contains = Some(Given::Text(text(word, "word")?));
    record(ExamineSubgroup { contains, effort, ..examine(generators)? }, &on_progress, &options)
}

/// The same, and how its closure compares with that of another subgroup.
#[wasm_bindgen(js_name = compareClosures, unchecked_return_type = "Subgroup & Closures")]
pub fn compare_closures(generators: &Text, other: &Text, options: Option<Conventions>) -> Result<JsValue, JsValue> {
    record(ExamineSubgroup { versus: Some(list(other, "other")?), ..examine(generators)? }, &None, &options)
}

/// Jones's link of an element, with the fields of `thompson knot --format json`.
#[wasm_bindgen(unchecked_return_type = "Knot")]
pub fn knot(word: &Text, options: Option<Conventions>) -> Result<JsValue, JsValue> {
    record(FindKnot(Given::Text(text(word, "word")?)), &None, &options)
}
