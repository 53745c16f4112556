//! Words, maps, tables and plots for other programs: LaTeX, GAP and Sage. Also the outlines of a plot's labels.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    draw::{
        figure::{Anchor, Text},
        render::{outlined_svg::path_data, typeset::outline},
    },
    group::{Action, Element, Model, Word},
    operations::export::{
        Program,
        latex::{self, TooLarge, plot::PlotData},
    },
};

/// A text, or why there is none.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Snippet {
    Text(String),
    Refused(String),
}

impl From<Result<String, TooLarge>> for Snippet {
    fn from(result: Result<String, TooLarge>) -> Self {
        result.map_or_else(|error| Self::Refused(error.to_string()), Self::Text)
    }
}

#[derive(Serialize, Tsify)]
pub struct Snippets {
    word: Snippet,
    normal_form: Snippet,
    cases: Snippet,
    cases_on_line: Snippet,
    gap: String,
    gap_group: &'static str,
    sage: String,
    sage_group: &'static str,
}

#[wasm_bindgen]
pub fn snippets(word: &str, action: Ts<Action>) -> Result<Ts<Snippets>, JsError> {
    let (word, action): (Word, _) = (word.parse()?, action.to_rust()?);
    let element = Element::from(&word);
    let snippets = Snippets {
        word: latex::word(&word).into(),
        normal_form: latex::word(&element.normal_form()).into(),
        cases: latex::cases(&element, action, Model::Interval).into(),
        cases_on_line: latex::cases(&element, action, Model::Line).into(),
        gap: Program::Gap.word(&word),
        gap_group: Program::Gap.group(),
        sage: Program::Sage.word(&word),
        sage_group: Program::Sage.group(),
    };
    Ok(snippets.into_ts()?)
}

#[derive(Deserialize, Tsify)]
pub struct PlainTable {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
}

#[wasm_bindgen(js_name = latexTable)]
pub fn latex_table(table: Ts<PlainTable>) -> Result<String, JsError> {
    let PlainTable { headings, rows } = table.to_rust()?;
    Ok(latex::table(&headings, &rows)?)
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
