//! The editor of drawings.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::figures::{FigureFile, FigureRequest, answer};
use crate::operations::edit_drawing::{Change, Changed, EditorView, Sketch, Tool};

#[wasm_bindgen(js_name = editorView)]
pub fn editor_view(sketch: Ts<Sketch>, width: f64, height: f64) -> Result<Ts<EditorView>, JsError> {
    Ok(sketch.to_rust()?.view(width, height)?.into_ts()?)
}

#[wasm_bindgen(js_name = toolSign)]
pub fn tool_sign(tool: Ts<Tool>) -> Result<String, JsError> {
    Ok(tool.to_rust()?.sign())
}

#[wasm_bindgen(js_name = changeDrawing)]
pub fn change_drawing(sketch: Ts<Sketch>, change: Ts<Change>) -> Result<Ts<Changed>, JsError> {
    Ok(sketch.to_rust()?.changed(change.to_rust()?)?.into_ts()?)
}

#[wasm_bindgen(js_name = exportDrawing)]
pub fn export_drawing(sketch: Ts<Sketch>, request: Ts<FigureRequest>) -> Result<Ts<FigureFile>, JsError> {
    let sketch = sketch.to_rust()?;
    answer(sketch.picture()?, sketch.action, &request)
}
