//! What the Cayley panel needs besides its drawing: its caption, and the way that the arrow keys go.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{arguments, workbench::WORKBENCH};
use crate::draw::scenes::{geodesics::Geodesics, viewport::Target};

fn geodesics() -> Geodesics {
    WORKBENCH.with_borrow(|workbench| Geodesics::new(&workbench.element))
}

#[wasm_bindgen(js_name = cayleySummary)]
pub fn cayley_summary() -> String {
    geodesics().summary()
}

#[wasm_bindgen(js_name = vertexBeside)]
pub fn vertex_beside(marked: Option<Ts<Target>>, is_after: bool) -> Result<Ts<Target>, JsError> {
    let marked = marked.map(arguments::target);
    Ok(geodesics().target_beside(marked.as_ref(), is_after).into_ts()?)
}
