//! Pictures of an element. Each is laid out once, as a [`Figure`], which SVG, TikZ and the page all show.
//!
//! ```
//! use thompson_f::draw::{Diagram, figure};
//!
//! let svg = figure(&"x1^2 x2".parse()?, Diagram::Forest).to_svg();
//! assert!(svg.contains("Forest diagram of length 5"));
//! # Ok::<(), thompson_f::notation::NotationError>(())
//! ```

pub(crate) mod figure;
#[cfg(feature = "wasm-page")]
pub(crate) mod interactive;
mod render;
pub(crate) mod scenes;

pub use figure::Figure;
pub use render::text::forest_as_text;
pub use scenes::Diagram;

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
