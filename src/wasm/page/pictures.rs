//! The pictures of the element on show, and the values of its map.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{
    arguments::{self, DiagramName},
    scene_cache::{FOREST, Panel},
    workbench::WORKBENCH,
};
use crate::{
    draw::{
        self, Diagram,
        interactive::motion,
        scenes::viewport::{Target, Viewport, letters_at},
    },
    group::{Column, Fraction, Label, Model, PairNotation, PiecewiseLinearMap, Word},
    operations::export,
};

/// A longer point would hold up the page for more than a moment.
const MAX_POINT_DIGITS: usize = 500_000;
/// A diagram of more letters cannot be read in half the width of the page.
const MAX_SMALL_LETTERS: usize = 200;

fn model(on_line: bool) -> Model {
    if on_line { Model::Line } else { Model::Interval }
}

fn map(on_line: bool) -> PiecewiseLinearMap {
    WORKBENCH.with_borrow(|workbench| workbench.element.map_under(workbench.action, model(on_line)))
}

#[derive(Serialize, Tsify)]
pub struct Drawing {
    svg: String,
    greatest_zoom: f64,
    marked_at: Option<(f64, f64)>,
}

/// `progress` below 1 gives a frame of the forest diagram's last step. A graph draws `orbit` as a cobweb.
#[wasm_bindgen]
pub fn draw(
    name: Ts<DiagramName>,
    viewport: Ts<Viewport>,
    marked: Option<Ts<Target>>,
    progress: f64,
    orbit: &[f64],
) -> Result<Ts<Drawing>, JsError> {
    let panel = arguments::panel(&name);
    let viewport = arguments::viewport(&viewport);
    let marked = marked.map(arguments::target);
    let figure = WORKBENCH.with_borrow_mut(|workbench| {
        let scene = workbench.scenes.scene(&workbench.element, panel, workbench.action);
        let mut figure = scene.figure(&viewport, marked.as_ref());
        figure.marks.extend(scene.cobweb(&viewport, orbit));
        match &workbench.scenes.forest_before_step {
            Some((before, renumbering)) if panel == FOREST && progress < 1.0 => {
                motion::between(before.figure(&viewport, None), *renumbering, figure, progress)
            }
            _ => figure,
        }
    });
    let svg = if matches!(panel, Panel::Factors | Panel::Plain(Diagram::Forest | Diagram::TreePair)) {
        figure.to_batched_svg()
    } else {
        figure.to_svg()
    };
    Ok(Drawing { svg, greatest_zoom: figure.greatest_zoom, marked_at: figure.marked_point() }.into_ts()?)
}

#[wasm_bindgen(js_name = targetAt)]
pub fn target_at(name: Ts<DiagramName>, viewport: Ts<Viewport>, x: f64, y: f64) -> Result<Option<Ts<Target>>, JsError> {
    let panel = arguments::panel(&name);
    let viewport = arguments::viewport(&viewport);
    let target = WORKBENCH.with_borrow_mut(|workbench| {
        workbench.scenes.scene(&workbench.element, panel, workbench.action).target_at(&viewport, (x, y))
    });
    Ok(target.map(|target| target.into_ts()).transpose()?)
}

/// The point of a graph's domain that a click chooses.
#[wasm_bindgen(js_name = numberAt)]
pub fn number_at(name: Ts<DiagramName>, viewport: Ts<Viewport>, x: f64, y: f64) -> Option<String> {
    let panel = arguments::panel(&name);
    let viewport = arguments::viewport(&viewport);
    let number = WORKBENCH.with_borrow_mut(|workbench| {
        workbench.scenes.scene(&workbench.element, panel, workbench.action).number_at(&viewport, (x, y))
    });
    number.map(|number| number.to_string())
}

/// The word on show, from which a worker makes its figures.
#[wasm_bindgen(js_name = shownWord)]
pub fn shown_word() -> String {
    WORKBENCH.with_borrow(|workbench| workbench.shown.to_string())
}

/// The forest diagram of a word other than the one on show, unless it is too wide to be read at a glance.
#[wasm_bindgen(js_name = smallForestSvg)]
pub fn small_forest_svg(word: &str) -> Result<Option<String>, JsError> {
    let word: Word = word.parse()?;
    let is_small = word.letter_count() <= MAX_SMALL_LETTERS;
    let action = WORKBENCH.with_borrow(|workbench| workbench.action);
    Ok(is_small.then(|| draw::figure_under(&(&word).into(), Diagram::Forest, action).to_svg()))
}

#[wasm_bindgen(js_name = neighbourWord)]
pub fn neighbour_word(places: &[usize]) -> String {
    Word::from_iter(letters_at(places)).to_string()
}

#[derive(Serialize, Tsify)]
pub struct LabelRow {
    label: String,
    rule: &'static str,
    weights: Vec<usize>,
}

#[derive(Serialize, Tsify)]
pub struct WeightTable(Vec<LabelRow>);

#[wasm_bindgen(js_name = weightTable)]
pub fn weight_table() -> Result<Ts<WeightTable>, JsError> {
    let row = |top: Label| {
        let weights = Label::ALL.map(|bottom| Column { top, bottom }.weight()).into();
        LabelRow { label: top.to_string(), rule: top.rule(), weights }
    };
    Ok(WeightTable(Label::ALL.map(row).into()).into_ts()?)
}

/// The row and the column of the weight table that a column of the diagram uses, or nothing past the last.
#[wasm_bindgen(js_name = cellOfColumn)]
pub fn cell_of_column(index: usize) -> Vec<usize> {
    let column = WORKBENCH.with_borrow(|workbench| workbench.element.columns().nth(index));
    column.iter().flat_map(|column| [column.top as usize, column.bottom as usize]).collect()
}

#[wasm_bindgen(unchecked_return_type = "[string, string][] | undefined")]
pub fn breakpoints(on_line: bool) -> Result<JsValue, JsError> {
    let points = export::breakpoints(&map(on_line));
    Ok(serde_wasm_bindgen::to_value(&points)?)
}

#[wasm_bindgen]
pub fn evaluate(on_line: bool, point: &str) -> Result<String, JsError> {
    let too_long = || JsError::new(&format!("the page takes up to {MAX_POINT_DIGITS} digits, decimal or binary"));
    let point: Fraction = Some(point).filter(|text| text.len() <= MAX_POINT_DIGITS).ok_or_else(too_long)?.parse()?;
    if point.denominator().trailing_zeros() > Some(MAX_POINT_DIGITS as u64) {
        return Err(too_long());
    }
    let value = map(on_line).evaluate_fraction(&point);
    Ok(value.ok_or_else(|| JsError::new("this point is outside [0, 1]"))?.to_string())
}

/// The element on show in the other forms that are read. One that is too long to list is missing.
#[derive(Serialize, Tsify)]
pub struct OtherForms {
    breakpoints: Option<String>,
    addresses: Option<String>,
    brackets: String,
    aut: Option<String>,
}

#[wasm_bindgen(js_name = otherForms)]
pub fn other_forms() -> Result<Ts<OtherForms>, JsError> {
    let action = WORKBENCH.with_borrow(|workbench| workbench.action);
    let pair = WORKBENCH.with_borrow(|workbench| workbench.element.tree_pair_under(action));
    let forms = OtherForms {
        breakpoints: export::breakpoints(&map(false)).map(|points| export::points_as_text(&points)),
        addresses: export::listed(&pair, PairNotation::Addresses),
        brackets: pair.display(PairNotation::Brackets).to_string(),
        aut: export::listed(&pair, PairNotation::Aut).map(|rules| rules + export::aut_ending(action)),
    };
    Ok(forms.into_ts()?)
}
