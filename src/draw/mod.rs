//! Pictures of an element. Each is laid out once, as a [`Figure`], which SVG, TikZ and the page all show.
//!
//! ```
//! use thompson_f::draw::{Diagram, figure};
//!
//! let svg = figure(&"x1^2 x2".parse()?, Diagram::Forest).to_svg();
//! assert!(svg.contains("Forest diagram of length 5"));
//! # Ok::<(), thompson_f::notation::NotationError>(())
//! ```

mod drawings;
mod export;
pub(crate) mod figure;
#[cfg(any(feature = "wasm-page", feature = "wasm"))]
pub(crate) mod interactive;
mod options;
#[doc(hidden)]
pub mod plot;
pub(crate) mod printable;
pub(crate) mod render;
pub(crate) mod scenes;
pub(crate) mod strands;

pub use drawings::export_strip;
pub use export::{Export, FileFormat};
pub use figure::Figure;
pub use options::{FigureOptions, OptionError, Width, Zoom};
pub use render::text::forest_as_text;
pub use scenes::Diagram;
#[doc(hidden)]
pub use scenes::link::KnotStage;
pub use strands::StrandSteps;

use crate::group::{Action, Element};

/// The whole picture at its natural size. Past about 700 leaves it is squeezed, and detail that cannot be seen goes.
pub fn figure(element: &Element, diagram: Diagram) -> Figure {
    figure_under(element, diagram, Action::Left)
}

/// The [`figure`], for maps that act on this side.
pub fn figure_under(element: &Element, diagram: Diagram, action: Action) -> Figure {
    let scene = scenes::scene(element, diagram, action);
    scene.figure(&scene.natural_viewport(), None)
}

/// The picture as a figure for a paper.
///
/// ```
/// use thompson_f::draw::{Diagram, FigureOptions, FileFormat, export};
/// use thompson_f::group::Action;
///
/// let mut options = FigureOptions::default();
/// (options.mono, options.side_by_side, options.width) = (true, true, Some("240pt".parse()?));
/// let figure = export(&"x0 x1".parse()?, Diagram::TreePair, Action::Left, &options, FileFormat::Tikz);
/// assert_eq!(figure.size_on_paper().map(|(width, _)| width.round()), Some(240.0));
/// assert!(String::from_utf8(figure.file("#word=x0+x1"))?.contains(r"\begin{tikzpicture}"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn export(
    element: &Element,
    diagram: Diagram,
    action: Action,
    options: &FigureOptions,
    format: FileFormat,
) -> Export {
    Export::new(&scenes::on_paper::OnPaper { element, diagram, action }, options, format)
}
