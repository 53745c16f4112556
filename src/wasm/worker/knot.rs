//! Jones's link of the element on show, and the pictures that lead to it.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::figures::{FigureFile, FigureRequest, answer};
use crate::{
    draw::{KnotStage, scenes},
    dynamics::TooLarge,
    group::{Action, Element},
    knots::Link,
    operations::{Knot, Picture, View},
};

/// The code of a larger link would be megabytes of text, at each keystroke.
const MAX_CROSSINGS: u64 = 100_000;

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum KnotPanel {
    Trees,
    Tait,
    Link,
}

impl From<KnotPanel> for KnotStage {
    fn from(panel: KnotPanel) -> Self {
        match panel {
            KnotPanel::Trees => Self::Trees,
            KnotPanel::Tait => Self::Tait,
            KnotPanel::Link => Self::Link,
        }
    }
}

#[derive(Serialize, Tsify)]
pub struct KnotFacts {
    components: usize,
    crossings: usize,
    determinant: Option<String>,
    jones: Option<String>,
    pd: String,
    too_large: Vec<String>,
}

#[wasm_bindgen(js_name = knotFacts)]
pub fn knot_facts(word: &str) -> Result<Ts<KnotFacts>, JsError> {
    let element: Element = word.parse()?;
    TooLarge::check("the link", 2 * element.tree_pair().caret_count() as u64, "crossings", MAX_CROSSINGS)?;
    let knot = Knot::new(&element);
    let pd = knot.pd_text();
    let Knot { components, crossings, determinant, jones, too_large, .. } = knot;
    Ok(KnotFacts { components, crossings, determinant, jones, pd, too_large }.into_ts()?)
}

#[wasm_bindgen(js_name = knotSvg)]
pub fn knot_svg(word: &str, panel: Ts<KnotPanel>) -> Result<String, JsError> {
    Ok(scenes::link::figure(&Link::new(&word.parse()?), panel.to_rust()?.into())?.to_svg())
}

#[wasm_bindgen(js_name = exportKnot)]
pub fn export_knot(
    word: &str,
    action: Ts<Action>,
    panel: Ts<KnotPanel>,
    request: Ts<FigureRequest>,
) -> Result<Ts<FigureFile>, JsError> {
    answer(Picture::Element(word.parse()?, View::Knot(panel.to_rust()?.into())), action.to_rust()?, &request)
}
