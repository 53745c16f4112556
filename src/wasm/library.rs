//! The npm package. `docs/reference/javascript.md` describes it, and later releases must keep all of it.

use js_sys::BigInt;
use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::CapitalsAre;
use crate::{
    draw::{self, Diagram},
    geodesics::{self, Control},
    group::{DEFAULT_COUNT_BUDGET, Element, Model, Word},
    growth::{self, Sampler, certificate},
    notation::{self, Capitals},
    report::{Comparison, Report},
    series::Series,
};

/// Each stays well inside WebAssembly's 4 GB.
const GREATEST_GROWTH: usize = 10_000;
const GREATEST_GEODESICS: usize = 32;
const LONGEST_SAMPLED: usize = 1000;
const LARGEST_SAMPLE: usize = 100_000;
const GREATEST_SEED: u64 = (1 << 53) - 1;

/// The forest diagram, the tree pair, the graph of the map on [0, 1] or on the line, or the Cayley graph nearby.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Picture {
    Forest,
    TreePair,
    Graph,
    GraphOnLine,
    Neighbourhood,
}

/// JavaScript would turn anything into a number, and wrap it round, without a word.
fn whole(value: &JsValue, name: &str, most: u64) -> Result<u64, JsError> {
    let number = value.as_f64().filter(|number| number.fract() == 0.0 && (0.0..=most as f64).contains(number));
    number
        .map(|number| number as u64)
        .ok_or_else(|| JsError::new(&format!("{name} must be a whole number from 0 to {most}")))
}

fn size(value: &JsValue, name: &str, most: usize) -> Result<usize, JsError> {
    Ok(whole(value, name, most as u64)? as usize)
}

fn read(word: &JsValue, capitals: Option<&Ts<CapitalsAre>>) -> Result<Word, JsError> {
    let text = word.as_string().ok_or_else(|| JsError::new("a word must be a string"))?;
    let stated = capitals.map(Ts::to_rust).transpose()?.map(Capitals::from);
    let reading =
        notation::read(&text, stated.unwrap_or_default()).map_err(|error| JsError::new(&error.render(&text)))?;
    if reading.suggests_other_capitals && stated.is_none() {
        return Err(JsError::new(
            "A and B may be meant as generators here; pass \"generators\" or \"inverses\" to say which",
        ));
    }
    Ok(reading.word)
}

fn figure(word: &Word, picture: &Ts<Picture>) -> Result<draw::Figure, JsError> {
    let diagram = match picture.to_rust()? {
        Picture::Forest => Diagram::Forest,
        Picture::TreePair => Diagram::TreePair,
        Picture::Graph => Diagram::Graph(Model::Interval),
        Picture::GraphOnLine => Diagram::Graph(Model::Line),
        Picture::Neighbourhood => Diagram::Neighbourhood,
    };
    Ok(draw::figure(&Element::from(word), diagram))
}

fn big_integers(series: &Series) -> Vec<BigInt> {
    series.terms().iter().map(|term| term.to_string().parse().expect("digits are a BigInt")).collect()
}

/// The length of the word's element, in x0, x1 and their inverses.
#[wasm_bindgen]
pub fn length(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    capitals: Option<Ts<CapitalsAre>>,
) -> Result<usize, JsError> {
    Ok(Element::from(&read(&word, capitals.as_ref())?).length())
}

/// The normal form, shortest words and more. The fields are named as in `thompson show --format json`.
#[wasm_bindgen]
pub fn describe(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    capitals: Option<Ts<CapitalsAre>>,
) -> Result<Ts<Report>, JsError> {
    let word = read(&word, capitals.as_ref())?;
    Ok(Report::new(&word, &Element::from(&word), DEFAULT_COUNT_BUDGET).into_ts()?)
}

/// Whether two words are the same element, their distance, and a shortest word p with first · p = second.
#[wasm_bindgen]
pub fn compare(
    #[wasm_bindgen(unchecked_param_type = "string")] first: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] second: JsValue,
    capitals: Option<Ts<CapitalsAre>>,
) -> Result<Ts<Comparison>, JsError> {
    let [first, second] = [first, second].map(|word| read(&word, capitals.as_ref()));
    Ok(Comparison::new(&Element::from(&first?), &Element::from(&second?)).into_ts()?)
}

/// A complete SVG file.
#[wasm_bindgen]
pub fn svg(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    picture: Ts<Picture>,
    capitals: Option<Ts<CapitalsAre>>,
) -> Result<String, JsError> {
    Ok(figure(&read(&word, capitals.as_ref())?, &picture)?.to_svg())
}

/// f(0), …, f(last): the number of elements of each length. It blocks, for seconds at 1500.
#[wasm_bindgen(js_name = countElements)]
pub fn count_elements(#[wasm_bindgen(unchecked_param_type = "number")] last: JsValue) -> Result<Vec<BigInt>, JsError> {
    Ok(big_integers(&growth::count_elements(size(&last, "last", GREATEST_GROWTH)?)?))
}

/// g(0), …, g(last): the number of geodesic words of each length. Terms past 22 are not published.
#[wasm_bindgen(js_name = countGeodesics)]
pub fn count_geodesics(#[wasm_bindgen(unchecked_param_type = "number")] last: JsValue) -> Result<Vec<BigInt>, JsError> {
    Ok(big_integers(&geodesics::count_geodesics(size(&last, "last", GREATEST_GEODESICS)?, Control::new().threads(1))?))
}

/// The normal forms of uniform elements of one length. A seed gives the same ones as in `thompson sample`.
#[wasm_bindgen]
pub fn sample(
    #[wasm_bindgen(unchecked_param_type = "number")] length: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] count: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] seed: JsValue,
) -> Result<Vec<String>, JsError> {
    let (count, seed) = (size(&count, "count", LARGEST_SAMPLE)?, whole(&seed, "seed", GREATEST_SEED)?);
    let sampler = Sampler::new(size(&length, "length", LONGEST_SAMPLED)?)?;
    Ok(sampler.elements(seed).take(count).map(|element| element.to_string()).collect())
}

/// Checks the certificate of the growth rate, and gives the bound on f(n) that follows. It is not peer-reviewed.
#[wasm_bindgen]
pub fn certify() -> Result<String, JsError> {
    Ok(certificate::check(&certificate::Table::default())?.bound.to_string())
}
