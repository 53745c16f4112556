//! The npm package. `docs/reference/javascript.md` describes it, and later releases must keep all of it.

mod element;
mod experiments;
mod reading;
mod running;

use js_sys::{BigInt, Object};
use reading::{PICTURES, read_one, refusal, word_with_warnings};
use running::perform;
use serde::Serialize;
use serde_wasm_bindgen::to_value;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::arguments::{self, Options, big_integers, one_of, whole};
use crate::{
    draw::{self, FigureOptions, FileFormat},
    group::Element,
    growth::certificate,
    notation::{self, Content, Reading},
    operations::{
        CountElements, CountGeodesics, Sample,
        export::{Forms, link::link},
        show::{Comparison, ConjugacyReport, Report, Summary, dynamics::Behaviour, sentences},
    },
};

const MAX_SEED: u64 = (1 << 53) - 1;

/// The conventions that a text relied on, and what was skipped.
#[derive(Serialize, Tsify)]
pub struct Remarks {
    conventions: Vec<String>,
    notes: Vec<String>,
}

/// What a text holds. `holds` is there only for a relation.
#[derive(Serialize, Tsify)]
pub struct Passage {
    #[tsify(type = "\"element\" | \"relation\" | \"list\"")]
    kind: &'static str,
    elements: Vec<Summary>,
    holds: Option<bool>,
    conventions: Vec<String>,
    notes: Vec<String>,
}

impl Remarks {
    fn new(readings: &[&Reading]) -> Self {
        Self {
            conventions: readings.iter().flat_map(|reading| sentences(&reading.conventions)).collect(),
            notes: readings.iter().flat_map(|reading| sentences(&reading.notes)).collect(),
        }
    }
}

/// One plain object with the fields of several. Serde's own flattening would make a Map.
fn merged(parts: &[JsValue]) -> JsValue {
    let merge = |all: Object, part: &JsValue| Object::assign(&all, part.unchecked_ref());
    parts.iter().fold(Object::new(), merge).into()
}

/// The length of the word's element, in x0, x1 and their inverses.
#[wasm_bindgen]
pub fn length(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Capitals | Options | null")] options: JsValue,
) -> Result<usize, JsError> {
    Ok(Element::from(&word_with_warnings(&word, &Options::new(&options)?)?).length())
}

/// Reads an element, a relation or a list, and says what was skipped.
#[wasm_bindgen]
pub fn read(
    #[wasm_bindgen(unchecked_param_type = "string")] text: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Capitals | Options | null")] options: JsValue,
) -> Result<Ts<Passage>, JsError> {
    let (text, options) = (arguments::text(&text, "text")?, Options::new(&options)?);
    let passage = notation::read_any(&text, options.settings()).map_err(|error| refusal(&error, &text, "text"))?;
    let (kind, holds) = match &passage.content {
        Content::Element(_) => ("element", None),
        Content::Relation(relation) => ("relation", Some(relation.holds())),
        Content::List(_) => ("list", None),
    };
    let elements = passage.content.words().iter().map(Summary::new).collect();
    let (conventions, notes) = (sentences(&passage.conventions), sentences(&passage.notes));
    Ok(Passage { kind, elements, holds, conventions, notes }.into_ts()?)
}

/// The normal form, shortest words and more. The fields are named as in `thompson show --format json`.
#[wasm_bindgen(unchecked_return_type = "Report & Forms & Remarks")]
pub fn describe(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Capitals | Options | null")] options: JsValue,
) -> Result<JsValue, JsError> {
    let options = Options::new(&options)?;
    let reading = read_one(&word, "word", &options)?;
    let element = Element::from(&reading.word);
    let report = Report::new(&reading.word, &element, options.action, Some(element.shortest_word_count()));
    let forms = Forms::new(&element.tree_pair_under(options.action));
    Ok(merged(&[to_value(&report)?, to_value(&forms)?, to_value(&Remarks::new(&[&reading]))?]))
}

/// The fixed set, bumps, factors, root, centraliser and conjugacy class, with the fields of `thompson show --format json`.
#[wasm_bindgen(unchecked_return_type = "Behaviour & Remarks")]
pub fn dynamics(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Capitals | Options | null")] options: JsValue,
) -> Result<JsValue, JsError> {
    let options = Options::new(&options)?;
    let reading = read_one(&word, "word", &options)?;
    let behaviour = Behaviour::new(&Element::from(&reading.word), options.action);
    Ok(merged(&[to_value(&behaviour)?, to_value(&Remarks::new(&[&reading]))?]))
}

/// Whether c⁻¹ · first · c = second for some c, with such a c or the reason why there is none.
#[wasm_bindgen(unchecked_return_type = "ConjugacyReport & Remarks")]
pub fn conjugacy(
    #[wasm_bindgen(unchecked_param_type = "string")] first: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] second: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Capitals | Options | null")] options: JsValue,
) -> Result<JsValue, JsError> {
    let options = Options::new(&options)?;
    let (first, second) = (read_one(&first, "first", &options)?, read_one(&second, "second", &options)?);
    let report = ConjugacyReport::new(&Element::from(&first.word), &Element::from(&second.word), options.action);
    Ok(merged(&[to_value(&report)?, to_value(&Remarks::new(&[&first, &second]))?]))
}

/// One of the shortest words, each with the same chance. A seed gives the same one as in `thompson show --seed`.
#[wasm_bindgen(js_name = randomShortestWord)]
pub fn random_shortest_word(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] seed: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Capitals | Options | null")] options: JsValue,
) -> Result<String, JsError> {
    let element = Element::from(&word_with_warnings(&word, &Options::new(&options)?)?);
    Ok(element.random_shortest_word(whole(&seed, "seed", MAX_SEED)?).to_string())
}

/// Whether two words are the same element, their distance, and a shortest word p with first · p = second.
#[wasm_bindgen(unchecked_return_type = "Comparison & Remarks")]
pub fn compare(
    #[wasm_bindgen(unchecked_param_type = "string")] first: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] second: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Capitals | Options | null")] options: JsValue,
) -> Result<JsValue, JsError> {
    let options = Options::new(&options)?;
    let (first, second) = (read_one(&first, "first", &options)?, read_one(&second, "second", &options)?);
    let comparison = Comparison::new(&Element::from(&first.word), &Element::from(&second.word));
    Ok(merged(&[to_value(&comparison)?, to_value(&Remarks::new(&[&first, &second]))?]))
}

/// A complete SVG file, which needs no font. It can be given back as a word.
#[wasm_bindgen]
pub fn svg(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Picture")] picture: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Capitals | Options | null")] options: JsValue,
) -> Result<String, JsError> {
    let options = Options::new(&options)?;
    let word = word_with_warnings(&word, &options)?;
    let (diagram, action) = (one_of(&picture, "picture", &PICTURES)?, options.action);
    let figure = draw::export(&Element::from(&word), diagram, action, &FigureOptions::default(), FileFormat::Svg);
    Ok(String::from_utf8(figure.file(&link("", &word, diagram, action)))?)
}

/// f(0), …, f(last): the number of elements of each length. It blocks, for seconds at 1500.
#[wasm_bindgen(js_name = countElements)]
pub fn count_elements(#[wasm_bindgen(unchecked_param_type = "number")] last: JsValue) -> Result<Vec<BigInt>, JsValue> {
    Ok(big_integers(&perform(CountElements::new(arguments::count(&last, "last")?))?))
}

/// g(0), …, g(last): the number of geodesic words of each length. It blocks, for seconds at 1000. Terms past 22 are
/// not published.
#[wasm_bindgen(js_name = countGeodesics)]
pub fn count_geodesics(#[wasm_bindgen(unchecked_param_type = "number")] last: JsValue) -> Result<Vec<BigInt>, JsValue> {
    Ok(big_integers(&perform(CountGeodesics::new(arguments::count(&last, "last")?))?))
}

/// The normal forms of uniform elements of one length. A seed gives the same ones as in `thompson sample`.
#[wasm_bindgen]
pub fn sample(
    #[wasm_bindgen(unchecked_param_type = "number")] length: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] count: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] seed: JsValue,
) -> Result<Vec<String>, JsValue> {
    let length = arguments::count(&length, "length")?;
    let request = Sample { length, count: arguments::count(&count, "count")?, seed: whole(&seed, "seed", MAX_SEED)? };
    Ok(perform(request)?.iter().map(Element::to_string).collect())
}

/// Checks the certificate of the growth rate, and gives the bound on f(n) that follows. It is not peer-reviewed.
#[wasm_bindgen]
pub fn certify() -> Result<String, JsError> {
    Ok(certificate::check(&certificate::Table::default())?.bound.to_string())
}
