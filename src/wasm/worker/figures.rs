//! Figures as files, under the options that the page's dialog sets.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    draw::{
        Diagram, Export, FigureOptions, FileFormat, Zoom,
        printable::{Choice, Printable},
        scenes::on_paper::OnPaper,
    },
    group::{Element, Model, Word},
    report,
    wasm::ActsOn,
};

const CENTIMETRES_PER_POINT: f64 = 2.54 / 72.27;

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum FigureFormat {
    Svg,
    Tikz,
    Pdf,
}

/// The fields of `FigureOptions`. One that is missing has its default.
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
    side_by_side: Option<bool>,
    #[tsify(optional)]
    unreduced: Option<bool>,
    /// As it was typed.
    #[tsify(optional)]
    width: Option<String>,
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
    format: FigureFormat,
    settings: FigureSettings,
    #[tsify(optional)]
    seen: Option<Seen>,
    /// The page's address, up to the #.
    page: String,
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
        let (settings, usual) = (&self.settings, FigureOptions::default());
        Ok(FigureOptions {
            mono: settings.mono.unwrap_or(usual.mono),
            labels: settings.labels.unwrap_or(usual.labels),
            weights: settings.weights.unwrap_or(usual.weights),
            pointers: settings.pointers.unwrap_or(usual.pointers),
            leaf_numbers: settings.leaf_numbers,
            side_by_side: settings.side_by_side.unwrap_or(usual.side_by_side),
            unreduced: settings.unreduced.unwrap_or(usual.unreduced),
            width: settings.width.as_deref().filter(|text| !text.trim().is_empty()).map(str::parse).transpose()?,
            zoom: self.seen.map(Zoom::from),
        })
    }
}

/// The file of any picture. `link` is given the page's address.
pub(super) fn answer(
    picture: &dyn Printable,
    request: &Ts<FigureRequest>,
    link: impl FnOnce(&str) -> String,
) -> Result<Ts<FigureFile>, JsError> {
    let request = request.to_rust()?;
    let options = request.options()?;
    let format = match request.format {
        FigureFormat::Svg => FileFormat::Svg,
        FigureFormat::Tikz => FileFormat::Tikz,
        FigureFormat::Pdf => FileFormat::Pdf,
    };
    let figure = Export::new(picture, &options, format);
    let in_words = |(width, height): (f64, f64)| {
        let [across, down] = [width, height].map(|points| points * CENTIMETRES_PER_POINT);
        format!("{across:.1} × {down:.1} cm, or {width:.0} × {height:.0} pt")
    };
    let with_state = |choice: Choice| (choice, choice.is_taken(&options, picture.numbers_its_leaves()));
    let file = FigureFile {
        bytes: figure.file(&link(&request.page)),
        preview: figure.preview(),
        size: figure.size_on_paper().map(in_words),
        notes: figure.notes().into(),
        choices: picture.offers().into_iter().map(with_state).collect(),
    };
    Ok(file.into_ts()?)
}

/// The panels of the Element view.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Panel {
    Forest,
    TreePair,
    Interval,
    Line,
    Neighbourhood,
}

#[wasm_bindgen(js_name = exportElement)]
pub fn export_element(
    word: &str,
    panel: Ts<Panel>,
    action: Ts<ActsOn>,
    request: Ts<FigureRequest>,
) -> Result<Ts<FigureFile>, JsError> {
    let word: Word = word.parse()?;
    let action = action.to_rust()?.into();
    let diagram = match panel.to_rust()? {
        Panel::Forest => Diagram::Forest,
        Panel::TreePair => Diagram::TreePair,
        Panel::Interval => Diagram::Graph(Model::Interval),
        Panel::Line => Diagram::Graph(Model::Line),
        Panel::Neighbourhood => Diagram::Geodesics,
    };
    let picture = OnPaper { element: &Element::from(&word), diagram, action };
    answer(&picture, &request, |page| report::link(page, &word, diagram, action))
}
