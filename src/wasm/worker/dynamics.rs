//! An element's dynamics, its orbits and its strand diagrams, and the conjugacy of two.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::figures::{FigureFile, FigureRequest, answer};
use crate::{
    draw::{StrandSteps, scenes::strands::Strands, strands::annular_pair},
    dynamics::Conjugacy,
    group::{Action, Element, Fraction, Model},
    operations::{
        Picture, View,
        show::{
            Class, ConjugacyReport,
            dynamics::{self, MAX_ORBIT_STEPS, Whereabouts},
        },
    },
};

/// Up to this total length even the largest conjugator takes only a moment.
const MAX_LETTERS_CONJUGATED_AT_ONCE: usize = 600;
/// A small diagram is enlarged only so far.
const MAX_SCALE: f64 = 2.0;

#[wasm_bindgen]
pub fn whereabouts(word: &str) -> Result<Ts<Whereabouts>, JsError> {
    Ok(Whereabouts::new(&word.parse()?).into_ts()?)
}

#[derive(Serialize, Tsify)]
pub struct Orbit {
    points: Vec<String>,
    /// For the cobweb.
    approximately: Vec<f64>,
}

#[wasm_bindgen]
pub fn orbit(word: &str, on_line: bool, action: Ts<Action>, point: &str, steps: usize) -> Result<Ts<Orbit>, JsError> {
    let model = if on_line { Model::Line } else { Model::Interval };
    let map = word.parse::<Element>()?.map_under(action.to_rust()?, model);
    let points =
        dynamics::orbit(&map, &point.parse()?, steps.min(MAX_ORBIT_STEPS)).map_err(|why| JsError::new(&why))?;
    let approximately = points.iter().map(Fraction::approximately).collect();
    Ok(Orbit { points: points.iter().map(Fraction::to_string).collect(), approximately }.into_ts()?)
}

#[derive(Serialize, Tsify)]
pub struct StrandStep {
    svg: String,
    sentence: &'static str,
    /// From 1, and at most `count`.
    step: usize,
    count: usize,
}

fn on_screen(picture: &Strands, width: f64, height: f64) -> String {
    picture.within((width, height), MAX_SCALE).to_svg()
}

#[wasm_bindgen(js_name = strandStep)]
pub fn strand_step(
    word: &str,
    action: Ts<Action>,
    step: usize,
    width: f64,
    height: f64,
) -> Result<Ts<StrandStep>, JsError> {
    let steps = StrandSteps::new(&word.parse()?, action.to_rust()?)?;
    let step = step.clamp(1, steps.count());
    let svg = on_screen(&steps.picture(step), width, height);
    Ok(StrandStep { svg, sentence: steps.sentence(step), step, count: steps.count() }.into_ts()?)
}

#[wasm_bindgen(js_name = exportStrands)]
pub fn export_strands(
    word: &str,
    action: Ts<Action>,
    step: usize,
    request: Ts<FigureRequest>,
) -> Result<Ts<FigureFile>, JsError> {
    answer(Picture::Element(word.parse()?, View::Strands(step)), action.to_rust()?, &request)
}

/// Unless it `is_patient`, a long pair of conjugates has neither a conjugator nor a reason.
#[wasm_bindgen(js_name = decideConjugacy)]
pub fn decide_conjugacy(
    g: &str,
    h: &str,
    action: Ts<Action>,
    is_patient: bool,
) -> Result<Ts<ConjugacyReport>, JsError> {
    let (g, h): (Element, Element) = (g.parse()?, h.parse()?);
    let report = if is_patient || g.length() + h.length() <= MAX_LETTERS_CONJUGATED_AT_ONCE {
        ConjugacyReport::new(&g, &h, action.to_rust()?)
    } else {
        ConjugacyReport::of(&Conjugacy::new(&g, &h), action.to_rust()?)
    };
    Ok(report.into_ts()?)
}

#[wasm_bindgen(js_name = annularPair)]
pub fn annular_pair_svg(g: &str, h: &str, action: Ts<Action>, width: f64, height: f64) -> Result<String, JsError> {
    Ok(on_screen(&annular_pair(&g.parse()?, &h.parse()?, action.to_rust()?)?, width, height))
}

#[wasm_bindgen(js_name = exportAnnularPair)]
pub fn export_annular_pair(
    g: &str,
    h: &str,
    action: Ts<Action>,
    request: Ts<FigureRequest>,
) -> Result<Ts<FigureFile>, JsError> {
    answer(Picture::AnnularPair(g.parse()?, h.parse()?), action.to_rust()?, &request)
}

#[wasm_bindgen(unchecked_return_type = "Class[]")]
pub fn classes(words: Vec<String>) -> Result<JsValue, JsError> {
    let elements: Vec<Element> = words.iter().map(|word| word.parse()).collect::<Result<_, _>>()?;
    Ok(serde_wasm_bindgen::to_value(&Class::all_of(&elements))?)
}
