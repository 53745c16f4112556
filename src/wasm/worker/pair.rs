//! The answers of the view of two elements. Each is worked out from the two texts alone.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::read;
use crate::{
    draw::{
        Diagram,
        scenes::{self, viewport::Viewport},
    },
    group::{Element, Word},
    notation::Settings,
    operations::multiply::{Pair, PartialProduct},
    wasm::Options,
};

fn word(text: &str, options: &Ts<Options>) -> Result<Word, JsError> {
    Ok(read(text, options)?.0)
}

#[wasm_bindgen]
pub fn pair(g: &str, h: &str, options: Ts<Options>) -> Result<Ts<Pair>, JsError> {
    Ok(Pair::new(&word(g, &options)?, &word(h, &options)?).into_ts()?)
}

#[wasm_bindgen(js_name = partialProduct)]
pub fn partial_product(g: &str, h: &str, taken: usize, options: Ts<Options>) -> Result<Ts<PartialProduct>, JsError> {
    Ok(PartialProduct::new(&word(g, &options)?, &word(h, &options)?, taken).into_ts()?)
}

/// The forest diagram of g times the first `taken` letters of h, fitted to a box.
#[wasm_bindgen(js_name = productForest)]
pub fn product_forest(
    g: &str,
    h: &str,
    taken: usize,
    options: Ts<Options>,
    width: f64,
    height: f64,
) -> Result<String, JsError> {
    let settings: Settings = options.to_rust()?.into();
    let mut product = word(g, &options)?;
    product.extend(word(h, &options)?.letters().take(taken));
    let scene = scenes::scene(&Element::from(&product), Diagram::Forest, settings.action);
    Ok(scene.figure(&Viewport::fitted(width, height), None).to_svg())
}
