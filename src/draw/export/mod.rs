//! A picture made ready for a file: laid out under its options, cropped, recoloured and fitted to paper.

mod cropping;
mod fitting;

use super::{
    figure::{Colour, Figure, Mark, Shape},
    options::FigureOptions,
    printable::{Choice, Printable},
    render::{
        outlined_svg, pdf, tikz,
        tikz_styles::{SMALLEST_TYPE, type_size_within},
    },
};
use fitting::{DOCUMENT_TYPE, USUAL_WIDTH, fit};

/// The kinds of file that a figure is written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "lowercase"))]
pub enum FileFormat {
    /// With text as outlines, and a transparent background.
    Svg,
    /// A `tikzpicture` that needs only `\usepackage{tikz}`, with text in the document's font.
    Tikz,
    /// One page of the figure's own size, with text as outlines.
    Pdf,
}

/// A finished figure, in one format.
#[derive(Clone, Debug)]
pub struct Export {
    figure: Figure,
    format: FileFormat,
    /// `None` for an SVG at its natural size, in pixels.
    points_per_pixel: Option<f64>,
    notes: Vec<String>,
}

impl Export {
    pub(crate) fn new(picture: &dyn Printable, options: &FigureOptions, format: FileFormat) -> Self {
        let type_size = picture.type_size();
        let usual_width = (format != FileFormat::Svg || options.height.is_some()).then_some(USUAL_WIDTH);
        let points = options.width.map(|width| width.points()).or(usual_width);
        let mut figure =
            picture.lay_out(options, points.map_or(f64::INFINITY, |points| points * type_size / DOCUMENT_TYPE));
        let is_hidden =
            |mark: &Mark| mark.role().and_then(Choice::hiding).is_some_and(|part| !part.is_taken(options, true));
        figure.marks.retain(|mark| !is_hidden(mark));
        if options.zoom.is_some() {
            figure.crop();
            figure.description += " Only a part is shown.";
        }
        for mark in &mut figure.marks {
            if options.mono {
                mark.colour = without_hue(mark.colour);
            }
            // A panel that is saved as seen may yet be scaled down, and then its larger text is welcome.
            if let (Shape::Text { size, .. }, None) = (&mut mark.shape, points) {
                *size = size.min(type_size.max(MAX_NATURAL_TYPE));
            }
        }
        let points_per_pixel = points.map(|_| fit(&mut figure, type_size, options));
        let notes =
            [left_out(picture, options, &figure), points_per_pixel.and_then(|scale| small_type(&figure, scale))];
        Self { figure, format, points_per_pixel, notes: notes.into_iter().flatten().collect() }
    }

    /// The file, with a link that reopens the figure. SVG and TikZ are UTF-8.
    pub fn file(&self, link: &str) -> Vec<u8> {
        match (self.format, self.points_per_pixel) {
            (FileFormat::Tikz, Some(scale)) => tikz::write(&self.figure, scale, link).into(),
            (FileFormat::Pdf, Some(scale)) => pdf::write(&self.figure, scale, link),
            (_, scale) => outlined_svg::write(&self.figure, scale, Some(link)).into(),
        }
    }

    /// The same marks at the same size, as SVG with no link.
    pub fn preview(&self) -> String {
        outlined_svg::write(&self.figure, self.points_per_pixel, None)
    }

    /// The width and the height in points, unless it is an SVG that is sized in pixels.
    pub fn size_on_paper(&self) -> Option<(f64, f64)> {
        self.points_per_pixel.map(|scale| (self.figure.width * scale, self.figure.height * scale))
    }

    /// What was asked for and had no room. Show these to the author.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

/// In pixels.
const MAX_NATURAL_TYPE: f64 = 20.0;

fn text_size(mark: &Mark) -> Option<f64> {
    if let Shape::Text { size, .. } = mark.shape { Some(size) } else { None }
}

fn without_hue(colour: Colour) -> Colour {
    match colour {
        Colour::Ink | Colour::Top | Colour::Bottom => Colour::Black,
        Colour::Faint => Colour::DarkGrey,
        Colour::Marked => Colour::Grey,
        Colour::Paper | Colour::Black | Colour::DarkGrey | Colour::Grey => colour,
    }
}

fn left_out(picture: &dyn Printable, options: &FigureOptions, figure: &Figure) -> Option<String> {
    let offers = picture.offers();
    let is_drawn = |part| figure.marks.iter().any(|mark| mark.role().and_then(Choice::hiding) == Some(part));
    let is_missing = |&(part, _): &(Choice, &str)| {
        offers.contains(&part) && part.is_taken(options, picture.numbers_its_leaves()) && !is_drawn(part)
    };
    let parts = [(Choice::Labels, "labels"), (Choice::Weights, "weights"), (Choice::LeafNumbers, "leaf numbers")];
    let missing = Vec::from_iter(parts.into_iter().filter(is_missing).map(|(_, name)| name)).join(" or the ");
    (!missing.is_empty())
        .then(|| format!("there is no room for the {missing}; make the figure wider, or zoom in on a part"))
}

fn small_type(figure: &Figure, scale: f64) -> Option<String> {
    let smallest = scale * figure.marks.iter().filter_map(text_size).reduce(f64::min)?;
    let limit = SMALLEST_TYPE.0;
    type_size_within(smallest)
        .is_none()
        .then(|| format!("some type is smaller than {limit} pt; make the figure larger"))
}
