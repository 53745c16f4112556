//! Figures as files, under the options that the page's dialog sets.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    draw::{Diagram, FigureOptions, FileFormat, Zoom, printable::Choice, render::png},
    group::{Action, Drawing, DrawingKind, Element, Model, Word},
    operations::{DrawFigure, Picture, View},
};

const CENTIMETRES_PER_POINT: f64 = 2.54 / 72.27;

/// The fields of `FigureOptions`, and the dialog's other choices. One that is missing has its default.
#[derive(Deserialize, Tsify)]
pub struct FigureSettings {
    #[tsify(optional)]
    mono: Option<bool>,
    #[tsify(optional)]
    labels: Option<bool>,
    #[tsify(optional)]
    weights: Option<bool>,
    #[tsify(optional)]
    pointers: Option<bool>,
    #[tsify(optional)]
    leaf_numbers: Option<bool>,
    #[tsify(optional)]
    bumps: Option<bool>,
    #[tsify(optional)]
    side_by_side: Option<bool>,
    #[tsify(optional)]
    unreduced: Option<bool>,
    /// As it was typed.
    #[tsify(optional)]
    width: Option<String>,
    #[tsify(optional)]
    height: Option<String>,
    /// An address for the link, as it was typed. The page's own is never used, since it may hold a folder or a query.
    #[tsify(optional)]
    address: Option<String>,
}

/// A zoomed panel of the page. A point p of the fitted picture is shown at pan + zoom·p.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct Seen {
    width: f64,
    height: f64,
    zoom: f64,
    pan: (f64, f64),
}

#[derive(Deserialize, Tsify)]
pub struct FigureRequest {
    format: FileFormat,
    settings: FigureSettings,
    #[tsify(optional)]
    seen: Option<Seen>,
    /// The exact points of the cobweb that is on show.
    #[tsify(optional)]
    orbit: Option<Vec<String>>,
}

#[derive(Serialize, Tsify)]
pub struct FigureFile {
    #[serde(serialize_with = "as_bytes")]
    #[tsify(type = "Uint8Array<ArrayBuffer>")]
    bytes: Vec<u8>,
    /// SVG of the same marks.
    preview: String,
    /// In words, if it has a size on paper.
    size: Option<String>,
    notes: Vec<String>,
    /// The options that this picture has, and whether each is taken.
    choices: Vec<(Choice, bool)>,
}

fn as_bytes<S: serde::Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bytes(bytes)
}

impl From<Seen> for Zoom {
    fn from(Seen { width, height, zoom, pan }: Seen) -> Self {
        let share = |side: f64, pan: f64| (side / 2.0 - pan) / (zoom * side);
        Self { factor: zoom, centre: (share(width, pan.0), share(height, pan.1)), panel: Some((width, height)) }
    }
}

impl FigureRequest {
    fn options(&self) -> Result<FigureOptions, JsError> {
        let settings = &self.settings;
        let usual = FigureOptions::default();
        let length = |typed: &Option<String>| {
            typed.as_deref().filter(|text| !text.trim().is_empty()).map(str::parse).transpose()
        };
        Ok(FigureOptions {
            mono: settings.mono.unwrap_or(usual.mono),
            labels: settings.labels.unwrap_or(usual.labels),
            weights: settings.weights.unwrap_or(usual.weights),
            pointers: settings.pointers.unwrap_or(usual.pointers),
            leaf_numbers: settings.leaf_numbers,
            bumps: settings.bumps.unwrap_or(usual.bumps),
            orbit: self.orbit.iter().flatten().map(|point| point.parse()).collect::<Result<_, _>>()?,
            side_by_side: settings.side_by_side.unwrap_or(usual.side_by_side),
            width: length(&settings.width)?,
            height: length(&settings.height)?,
            zoom: self.seen.map(Zoom::from),
        })
    }
}

/// The file of any picture.
pub(super) fn answer(picture: Picture, action: Action, request: &Ts<FigureRequest>) -> Result<Ts<FigureFile>, JsError> {
    Ok(file_of(picture, action, &request.to_rust()?)?.into_ts()?)
}

fn file_of(picture: Picture, action: Action, request: &FigureRequest) -> Result<FigureFile, JsError> {
    let page = request.settings.address.clone().unwrap_or_default();
    let drawn = DrawFigure { picture, action, options: request.options()?, format: request.format, page }.draw()?;
    let in_words = |(width, height): (f64, f64)| {
        let [across, down] = [width, height].map(|points| points * CENTIMETRES_PER_POINT);
        format!("{across:.1} × {down:.1} cm, or {width:.0} × {height:.0} pt")
    };
    Ok(FigureFile {
        bytes: drawn.file(),
        preview: drawn.figure.preview(),
        size: drawn.figure.size_on_paper().map(in_words),
        notes: drawn.figure.notes().into(),
        choices: drawn.choices,
    })
}

#[wasm_bindgen(js_name = withResolution, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn with_resolution(file: &[u8], dots_per_inch: f64) -> Vec<u8> {
    png::with_resolution(file, dots_per_inch)
}

/// The panels of the Element view.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Panel {
    Forest,
    /// A file has the forest diagram with its weights instead.
    Factors,
    TreePair,
    Interval,
    Line,
    Geodesics,
}

impl From<Panel> for Diagram {
    fn from(panel: Panel) -> Self {
        match panel {
            Panel::Forest | Panel::Factors => Self::Forest,
            Panel::TreePair => Self::TreePair,
            Panel::Interval => Self::Graph(Model::Interval),
            Panel::Line => Self::Graph(Model::Line),
            Panel::Geodesics => Self::Geodesics,
        }
    }
}

/// `drawing` is the link's. It is offered if it is this panel's diagram of this word, with carets to spare.
#[wasm_bindgen(js_name = exportElement)]
pub fn export_element(
    word: &str,
    drawing: Option<String>,
    panel: Ts<Panel>,
    action: Ts<Action>,
    request: Ts<FigureRequest>,
) -> Result<Ts<FigureFile>, JsError> {
    let word: Word = word.parse()?;
    let action = action.to_rust()?;
    let diagram = Diagram::from(panel.to_rust()?);
    let element = Element::from(&word);
    let request = request.to_rust()?;
    let is_offered = |drawing: &Drawing| {
        let own_diagram = if drawing.kind() == DrawingKind::Forests { Diagram::Forest } else { Diagram::TreePair };
        let is_this_picture = own_diagram == diagram && request.seen.is_none();
        is_this_picture && !drawing.common_carets().is_empty() && drawing.element().as_ref() == Some(&element)
    };
    let drawing = drawing.and_then(|text| text.parse().ok()).filter(is_offered);
    let is_unreduced = request.settings.unreduced == Some(true);
    let picture = match drawing.as_ref().filter(|_| is_unreduced) {
        Some(drawing) => Picture::Drawing(drawing.trimmed()),
        None => Picture::Element(word, View::Diagram(diagram)),
    };
    let mut file = file_of(picture, action, &request)?;
    file.choices.extend(drawing.map(|_| (Choice::Unreduced, is_unreduced)));
    Ok(file.into_ts()?)
}
