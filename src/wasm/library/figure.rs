//! The npm package's figures.

use wasm_bindgen::prelude::*;

use super::arguments::{Conventions, one_of, settings};
use crate::{
    draw::FileFormat,
    group::Word,
    operations::{DrawFigure, Named, Picture, View},
};

#[wasm_bindgen(typescript_custom_section)]
const PICTURE_TYPE: &str = r#"
/** The forest diagram, the tree pair, the graph of the map on [0, 1] or on the line, the Cayley graph nearby, the geodesics in it, the reduced annular diagram, the Tait graph, or Jones's link. */
export type Picture = "forest" | "tree-pair" | "graph" | "graph-on-line" | "neighbourhood" | "geodesics" | "annular" | "tait-graph" | "knot";
"#;

pub(super) fn svg_of(word: Word, picture: &JsValue, options: &Option<Conventions>) -> Result<String, JsError> {
    let picture = Picture::Element(word, one_of(picture, "picture", View::NAMES)?);
    let drawn = DrawFigure::new(picture, settings(options)?.action, FileFormat::Svg).draw()?;
    Ok(String::from_utf8(drawn.file())?)
}
