//! Words, maps, tables and plots for other programs: LaTeX, GAP and Sage. Also the outlines of a plot's labels.

use std::iter::repeat;

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    draw::{
        figure::{Anchor, Text},
        render::{outlined_svg::path_data, typeset::outline},
    },
    group::Action,
    operations::export::{
        Snippets,
        latex::{self, plot::PlotData},
    },
    table::{Cell, Table},
};

#[wasm_bindgen]
pub fn snippets(word: &str, action: Ts<Action>) -> Result<Ts<Snippets>, JsError> {
    Ok(Snippets::new(&word.parse()?, action.to_rust()?).into_ts()?)
}

#[derive(Deserialize, Tsify)]
pub struct PlainTable {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
}

#[wasm_bindgen(js_name = latexTable)]
pub fn latex_table(table: Ts<PlainTable>) -> Result<String, JsError> {
    let PlainTable { headings, rows } = table.to_rust()?;
    let formulas = |texts: Vec<String>| {
        Vec::from_iter(texts.into_iter().map(Cell::Formula).chain(repeat(Cell::Empty)).take(headings.len()))
    };
    Ok(latex::table(&Table { headings: formulas(headings.clone()), rows: rows.into_iter().map(formulas).collect() }))
}

#[wasm_bindgen]
pub fn pgfplots(plot: Ts<PlotData>) -> Result<String, JsError> {
    Ok(latex::plot::pgfplots(&plot.to_rust()?))
}

/// The path of a label whose baseline is anchored at the origin. `anchor` is that of SVG.
#[wasm_bindgen(js_name = labelOutline)]
pub fn label_outline(label: String, size: f64, anchor: &str) -> String {
    let anchor = match anchor {
        "start" => Anchor::Start,
        "end" => Anchor::End,
        _ => Anchor::Middle,
    };
    path_data(&outline(&Text::Words(label), (0.0, 0.0), size, anchor))
}
