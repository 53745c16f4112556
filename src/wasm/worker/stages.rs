//! The stages of a product in the view of two elements: their words, their frames and their files.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::figures::{FigureFile, FigureRequest, answer};
use crate::{
    draw::scenes::board::Board,
    group::{Action, Drawing, DrawingKind, Element, Stage},
    operations::{
        Picture,
        multiply::{Multiplication, StageReport},
    },
};

/// An element's normal form, and the drawing that the link holds for it.
#[derive(Deserialize, Tsify)]
pub struct Factor {
    word: String,
    #[tsify(optional)]
    drawing: Option<String>,
}

#[derive(Deserialize, Tsify)]
pub struct Factors {
    g: Factor,
    h: Factor,
    kind: DrawingKind,
    is_reversed: bool,
    action: Action,
}

impl Factor {
    /// As it was drawn, if that is a diagram of this element and of this kind. Otherwise it is reduced.
    fn diagram(&self, kind: DrawingKind) -> Result<Drawing, JsError> {
        let element: Element = self.word.parse()?;
        let drawn = self.drawing.as_deref().and_then(|text| text.parse::<Drawing>().ok());
        let fits = |drawing: &Drawing| drawing.kind() == kind && drawing.element().as_ref() == Some(&element);
        Ok(drawn.filter(fits).unwrap_or_else(|| Drawing::new(&element, kind)))
    }
}

fn multiplication(factors: &Ts<Factors>) -> Result<(Multiplication, Vec<Stage>), JsError> {
    let Factors { g, h, kind, is_reversed, action } = factors.to_rust()?;
    let product = Multiplication { g: g.diagram(kind)?, h: h.diagram(kind)?, is_reversed, action };
    let stages = product.stages()?;
    Ok((product, stages))
}

/// Stages count from 1, and a number past the last means the last.
fn board(stages: &[Stage], number: usize, action: Action) -> Board {
    Board::of_stage(&stages[number.clamp(1, stages.len()) - 1], action)
}

#[derive(Serialize, Tsify)]
pub struct StageReports(Vec<StageReport>);

#[wasm_bindgen(js_name = productStages)]
pub fn product_stages(factors: Ts<Factors>) -> Result<Ts<StageReports>, JsError> {
    let (product, stages) = multiplication(&factors)?;
    Ok(StageReports(stages.iter().map(|stage| StageReport::new(stage, product.action)).collect()).into_ts()?)
}

/// The picture at `progress` from 0 to 1 on the way from one stage to another, fitted to a box.
#[wasm_bindgen(js_name = stageFrame)]
pub fn stage_frame(
    factors: Ts<Factors>,
    from: usize,
    to: usize,
    progress: f64,
    width: f64,
    height: f64,
) -> Result<String, JsError> {
    let (product, stages) = multiplication(&factors)?;
    let [before, after] = [from, to].map(|number| board(&stages, number, product.action));
    Ok(after.frame(&before, progress, (width, height)).to_svg())
}

/// An element's reduced diagram in the style of the stages, fitted to a box.
#[wasm_bindgen(js_name = reducedDiagram)]
pub fn reduced_diagram(
    word: &str,
    kind: Ts<DrawingKind>,
    action: Ts<Action>,
    width: f64,
    height: f64,
) -> Result<String, JsError> {
    let drawing = Drawing::new(&word.parse()?, kind.to_rust()?);
    let board = Board::of_drawing(&drawing, action.to_rust()?);
    Ok(board.frame(&board, 1.0, (width, height)).to_svg())
}

/// One stage, or without one the strip of them all.
#[wasm_bindgen(js_name = exportStages)]
pub fn export_stages(
    factors: Ts<Factors>,
    stage: Option<usize>,
    request: Ts<FigureRequest>,
) -> Result<Ts<FigureFile>, JsError> {
    let (product, stages) = multiplication(&factors)?;
    let action = product.action;
    answer(Picture::Product(product, stage.map(|number| number.clamp(1, stages.len()))), action, &request)
}
