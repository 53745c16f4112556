//! What the page asks in showing how the count and the certificate work.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{figures::Panel, read};
use crate::{
    draw,
    group::Action,
    growth::certificate::Table,
    lessons::{
        certificate::CertificateReport,
        columns::{Building, Trace},
        factors::{MAX_LESSON_LEAVES, ProductLesson, picture_of_factors},
        opened_state::OpenedState,
        tree::{self, CodeReading},
    },
    operations::Remarks,
    wasm::Options,
};

#[wasm_bindgen(js_name = stillSvg)]
pub fn still_svg(word: &str, panel: Ts<Panel>, action: Ts<Action>) -> Result<String, JsError> {
    Ok(draw::figure_under(&word.parse()?, panel.to_rust()?.into(), action.to_rust()?).to_svg())
}

#[wasm_bindgen(js_name = readCodeWord)]
pub fn read_code_word(code: &str) -> Result<Ts<CodeReading>, JsError> {
    Ok(CodeReading::new(code).into_ts()?)
}

#[wasm_bindgen(js_name = countBinaryTrees, unchecked_return_type = "string[][]")]
pub fn count_binary_trees(sizes: usize) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(&tree::counts_by_excess(sizes))?)
}

#[wasm_bindgen(js_name = buildDiagram)]
pub fn build_diagram(columns: &str) -> Result<Ts<Building>, JsError> {
    Ok(Building::new(columns)?.into_ts()?)
}

/// An element's path, and what was skipped in reading its text.
#[derive(Serialize, Tsify)]
pub struct TracedText {
    trace: Trace,
    conventions: Vec<String>,
    notes: Vec<String>,
}

#[wasm_bindgen(js_name = traceWord)]
pub fn trace_word(text: &str, options: Ts<Options>) -> Result<Ts<TracedText>, JsError> {
    let (word, Remarks { conventions, notes, .. }) = read(text, &options)?;
    Ok(TracedText { trace: Trace::new(&word)?, conventions, notes }.into_ts()?)
}

/// An element's factors, and what was skipped in reading its text.
#[derive(Serialize, Tsify)]
pub struct FactoredText {
    lesson: ProductLesson,
    remarks: Vec<String>,
}

#[wasm_bindgen(js_name = factorWord)]
pub fn factor_word(text: &str, options: Ts<Options>) -> Result<Ts<FactoredText>, JsError> {
    let (word, remarks) = read(text, &options)?;
    let too_large = format!("its diagram has more than {MAX_LESSON_LEAVES} leaves; the Element view takes any size");
    let lesson = ProductLesson::new(&(&word).into()).ok_or_else(|| JsError::new(&too_large))?;
    Ok(FactoredText { lesson, remarks: remarks.all() }.into_ts()?)
}

#[wasm_bindgen(js_name = factorsSvg)]
pub fn factors_svg(word: &str, action: Ts<Action>, column: usize) -> Result<String, JsError> {
    Ok(picture_of_factors(&word.parse()?, action.to_rust()?, Some(column)))
}

#[wasm_bindgen(js_name = checkCertificate)]
pub fn check_certificate() -> Result<Ts<CertificateReport>, JsError> {
    Ok(CertificateReport::new(&Table::default())?.into_ts()?)
}

#[wasm_bindgen(js_name = conditionsAt)]
pub fn conditions_at(state: &str) -> Result<Option<Ts<OpenedState>>, JsError> {
    Ok(OpenedState::new(&Table::default(), state).map(|opened| opened.into_ts()).transpose()?)
}
