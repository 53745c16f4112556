//! Reads what the page passes in, whose types its compiler has checked.
//!
//! Serde could do this, but its messages need the printing of floats, which would add a tenth to the module.

use js_sys::{Array, Reflect};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::scene_cache::Panel;
use crate::{
    draw::{
        Diagram,
        scenes::viewport::{Target, Viewport},
    },
    group::{Action, Model, Side},
    notation::{Capitals, Settings},
    wasm::Options,
};

#[derive(Tsify)]
#[serde(rename_all = "camelCase")]
#[expect(dead_code, reason = "it only declares the names for TypeScript")]
pub enum DiagramName {
    Forest,
    /// The forest diagram with the factors of the number of shortest words.
    Factors,
    TreePair,
    Interval,
    Line,
    /// The Cayley panel.
    Geodesics,
}

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

fn number(value: JsValue) -> f64 {
    value.as_f64().unwrap_or_default()
}

fn text(value: JsValue) -> String {
    value.as_string().unwrap_or_default()
}

pub(super) fn settings(options: &Ts<Options>) -> Settings {
    let is = |name: &str, value: &str| text(field(&options.js_value(), name)) == value;
    let meanings = [("generators", Capitals::Generators), ("inverses", Capitals::Inverses)];
    let capitals = meanings.into_iter().find(|(name, _)| is("capitals", name)).map(|(_, meaning)| meaning);
    Settings::new(capitals, if is("action", "right") { Action::Right } else { Action::Left })
}

pub(super) fn side(name: &Ts<Side>) -> Side {
    if text(name.js_value()) == "left" { Side::Left } else { Side::Right }
}

pub(super) fn panel(name: &Ts<DiagramName>) -> Panel {
    Panel::Plain(match text(name.js_value()).as_str() {
        "factors" => return Panel::Factors,
        "treePair" => Diagram::TreePair,
        "interval" => Diagram::Graph(Model::Interval),
        "line" => Diagram::Graph(Model::Line),
        "geodesics" => Diagram::Geodesics,
        _ => Diagram::Forest,
    })
}

pub(super) fn viewport(viewport: &Ts<Viewport>) -> Viewport {
    let viewport = viewport.js_value();
    let [width, height, zoom] = ["width", "height", "zoom"].map(|name| number(field(&viewport, name)));
    let pan: Array = field(&viewport, "pan").unchecked_into();
    Viewport { width, height, zoom, pan: (number(pan.get(0)), number(pan.get(1))) }
}

pub(super) fn target(target: Ts<Target>) -> Target {
    let at = field(&target.js_value(), "at");
    match text(field(&target.js_value(), "kind")).as_str() {
        "leaf" => Target::Leaf(number(at) as i32),
        "column" => Target::Column(number(at) as usize),
        "stretches" => Target::Stretches(number(field(&at, "0")) as usize, number(field(&at, "1")) as usize),
        _ => Target::Neighbour(at.unchecked_into::<Array>().iter().map(|place| number(place) as usize).collect()),
    }
}
