//! The npm package. `docs/reference/javascript.md` describes it, and later releases must keep all of it.

mod arguments;
mod element;
mod experiments;
mod figure;
mod formula;
mod reading;
mod running;
mod subgroups;

use js_sys::BigInt;
use reading::{Reader, thrown, word_with_warnings};
use running::perform;
use serde::Serialize;
use serde_wasm_bindgen::to_value;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::{
    group::Element,
    growth::certificate,
    notation::Wanted,
    operations::{
        CountElements, CountGeodesics, Sample,
        export::Forms,
        show::{Comparison, ConjugacyReport, Report, Summary, dynamics::Behaviour},
    },
};
use arguments::{Conventions, Number, Text, big_integers, whole};

const MAX_SEED: u64 = (1 << 53) - 1;

/// What a text holds. `holds` is there only for a relation.
#[derive(Serialize, Tsify)]
pub struct Passage {
    #[tsify(type = "\"element\" | \"relation\" | \"list\"")]
    kind: &'static str,
    elements: Vec<Summary>,
    holds: Option<bool>,
}

/// The length of the word's element, in x0, x1 and their inverses.
#[wasm_bindgen]
pub fn length(word: &Text, options: Option<Conventions>) -> Result<usize, JsError> {
    Ok(Element::from(&word_with_warnings(word, &options)?).length())
}

/// Reads an element, a relation or a list, and says what was skipped.
#[wasm_bindgen(unchecked_return_type = "Passage & Remarks")]
pub fn read(text: &Text, options: Option<Conventions>) -> Result<JsValue, JsError> {
    let mut reader = Reader::new(&options)?;
    let text = arguments::text(text, "text")?;
    let content = reader.remarks.read("text", &text, Wanted::Anything, reader.settings).map_err(thrown)?;
    let elements = content.words().iter().map(Summary::new).collect();
    reader.answer(&[to_value(&Passage { kind: content.kind(), elements, holds: content.holds() })?])
}

/// The normal form, shortest words and more. The fields are named as in `thompson show --format json`.
#[wasm_bindgen(unchecked_return_type = "Report & Forms & Remarks")]
pub fn describe(word: &Text, options: Option<Conventions>) -> Result<JsValue, JsError> {
    let mut reader = Reader::new(&options)?;
    let word = reader.word(word, "word")?;
    let element = Element::from(&word);
    let action = reader.settings.action;
    let report = Report::new(&word, &element, action, Some(element.shortest_word_count()));
    reader.answer(&[to_value(&report)?, to_value(&Forms::new(&element.tree_pair_under(action)))?])
}

/// The fixed set, bumps, factors, root, centraliser and conjugacy class, with the fields of `thompson show --format json`.
#[wasm_bindgen(unchecked_return_type = "Behaviour & Remarks")]
pub fn dynamics(word: &Text, options: Option<Conventions>) -> Result<JsValue, JsError> {
    let mut reader = Reader::new(&options)?;
    let behaviour = Behaviour::new(&reader.element(word, "word")?, reader.settings.action);
    reader.answer(&[to_value(&behaviour)?])
}

/// Whether c⁻¹ · first · c = second for some c, with such a c or the reason why there is none.
#[wasm_bindgen(unchecked_return_type = "ConjugacyReport & Remarks")]
pub fn conjugacy(first: &Text, second: &Text, options: Option<Conventions>) -> Result<JsValue, JsError> {
    let mut reader = Reader::new(&options)?;
    let g = reader.element(first, "first")?;
    let report = ConjugacyReport::new(&g, &reader.element(second, "second")?, reader.settings.action);
    reader.answer(&[to_value(&report)?])
}

/// One of the shortest words, each with the same chance. A seed gives the same one as in `thompson show --seed`.
#[wasm_bindgen(js_name = randomShortestWord)]
pub fn random_shortest_word(word: &Text, seed: &Number, options: Option<Conventions>) -> Result<String, JsError> {
    let element = Element::from(&word_with_warnings(word, &options)?);
    Ok(element.random_shortest_word(whole(seed, "seed", MAX_SEED)?).to_string())
}

/// Whether two words are the same element, their distance, and a shortest word p with first · p = second.
#[wasm_bindgen(unchecked_return_type = "Comparison & Remarks")]
pub fn compare(first: &Text, second: &Text, options: Option<Conventions>) -> Result<JsValue, JsError> {
    let mut reader = Reader::new(&options)?;
    let comparison = Comparison::new(&reader.element(first, "first")?, &reader.element(second, "second")?);
    reader.answer(&[to_value(&comparison)?])
}

/// A complete SVG file, which needs no font. It can be given back as a word.
#[wasm_bindgen]
pub fn svg(
    word: &Text,
    #[wasm_bindgen(unchecked_param_type = "Picture")] picture: JsValue,
    options: Option<Conventions>,
) -> Result<String, JsError> {
    figure::svg_of(word_with_warnings(word, &options)?, &picture, &options)
}

/// f(0), …, f(last): the number of elements of each length. It blocks, for seconds at 1500.
#[wasm_bindgen(js_name = countElements)]
pub fn count_elements(last: &Number) -> Result<Vec<BigInt>, JsValue> {
    Ok(big_integers(&perform(CountElements::new(arguments::count(last, "last")?))?))
}

/// g(0), …, g(last): the number of geodesic words of each length. It blocks, for seconds at 1000. Terms past 22 are
/// not published.
#[wasm_bindgen(js_name = countGeodesics)]
pub fn count_geodesics(last: &Number) -> Result<Vec<BigInt>, JsValue> {
    Ok(big_integers(&perform(CountGeodesics::new(arguments::count(last, "last")?))?))
}

/// The normal forms of uniform elements of one length. A seed gives the same ones as in `thompson sample`.
#[wasm_bindgen]
pub fn sample(length: &Number, count: &Number, seed: &Number) -> Result<Vec<String>, JsValue> {
    let length = arguments::count(length, "length")?;
    let request = Sample { length, count: arguments::count(count, "count")?, seed: whole(seed, "seed", MAX_SEED)? };
    Ok(perform(request)?.iter().map(Element::to_string).collect())
}

/// Checks the certificate of the growth rate, and gives the bound on f(n) that follows. It is not peer-reviewed.
#[wasm_bindgen]
pub fn certify() -> Result<String, JsError> {
    Ok(certificate::check(&certificate::Table::default())?.bound.to_string())
}
