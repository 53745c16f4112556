//! The pictures and files of a plot or a table, which the page holds packed.

use std::iter::repeat;

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::named;
use crate::{
    draw::plot::Plot,
    operations::{
        export::{TableFormat, latex},
        packed, unpacked,
    },
    table::{Cell, Table},
};

#[wasm_bindgen(js_name = plotOnPage)]
pub fn plot_on_page(plot: &str, width: f64) -> Result<String, JsError> {
    Ok(unpacked::<Plot>(plot)?.figure(width).to_svg())
}

#[wasm_bindgen(js_name = plotSvg)]
pub fn plot_svg(plot: &str) -> Result<String, JsError> {
    Ok(unpacked::<Plot>(plot)?.to_svg())
}

#[wasm_bindgen]
pub fn pgfplots(plot: &str) -> Result<String, JsError> {
    Ok(latex::pgfplots(&unpacked(plot)?))
}

#[wasm_bindgen(js_name = tableFile)]
pub fn table_file(table: &str, format: &str) -> Result<String, JsError> {
    Ok(String::from_utf8(named::<TableFormat>(format)?.file(&unpacked(table)?)?)?)
}

/// The texts of a table that the page has put together itself. None is a user's.
#[derive(Deserialize, Tsify)]
pub struct PlainTable {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
}

#[wasm_bindgen(js_name = packTable)]
pub fn pack_table(table: Ts<PlainTable>) -> Result<String, JsError> {
    let PlainTable { headings, rows } = table.to_rust()?;
    let cell = |text: &String| match Cell::typed(&text.replace('−', "-")) {
        Cell::Text(_) => Cell::formula(text),
        number => number,
    };
    let row = |texts: &Vec<String>| texts.iter().map(cell).chain(repeat(Cell::Empty)).take(headings.len()).collect();
    Ok(packed(&Table { headings: headings.iter().map(Cell::formula).collect(), rows: rows.iter().map(row).collect() }))
}
