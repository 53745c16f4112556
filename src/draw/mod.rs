//! Pictures of an element. Each is laid out once, as a [`Figure`], which SVG, TikZ and the page all show.
//!
//! ```
//! use thompson_f::draw::{Diagram, figure};
//!
//! let svg = figure(&"x1^2 x2".parse()?, Diagram::Forest).to_svg();
//! assert!(svg.contains("Forest diagram of length 5"));
//! # Ok::<(), thompson_f::notation::NotationError>(())
//! ```

#[cfg(feature = "wasm-page")]
mod batched;
mod figure;
mod forests;
mod graph;
#[cfg(feature = "wasm-page")]
pub(crate) mod motion;
mod neighbourhood;
mod svg;
mod text;
mod tikz;
mod trees;
pub(crate) mod viewport;

pub use figure::Figure;
use figure::{Colour, Role};
pub use text::forest_as_text;
use viewport::{Target, Viewport};

use crate::group::{Element, Model};

/// The ways to picture an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Diagram {
    /// The forest diagram, with its labels and weights.
    Forest,
    /// The reduced tree pair, with the range above the domain.
    TreePair,
    /// The graph of the map.
    Graph(Model),
    /// The elements g·w for words w of up to three letters, with their lengths.
    Neighbourhood,
}

/// The whole picture at its natural size. Past about 700 leaves it is squeezed, and detail that cannot be seen goes.
pub fn figure(element: &Element, diagram: Diagram) -> Figure {
    let scene = scene(element, diagram);
    scene.figure(&scene.natural_viewport(), None)
}

/// The forest diagram with all but its first `built` columns faint, and no sum. `has_pointers` says, for the top and
/// the bottom forest, whether those columns settle where its pointer is.
pub(crate) fn unfinished_forest(element: &Element, built: usize, has_pointers: [bool; 2]) -> Figure {
    let mut figure = figure(element, Diagram::Forest);
    figure.marks.retain(|mark| mark.key.is_none_or(|key| key.role != Role::Sum));
    for mark in &mut figure.marks {
        let is_settled = match mark.key.and_then(|key| key.leaf) {
            Some(leaf) => leaf <= built as i32,
            None => has_pointers[usize::from(mark.colour == Colour::Bottom)],
        };
        mark.opacity = mark.opacity.min(if is_settled { 1.0 } else { 0.25 });
    }
    Figure { description: format!("An unfinished forest diagram. Columns so far: {built}."), ..figure }
}

/// What a diagram works out once for an element, so that each view of it is quick.
pub(crate) trait Scene {
    fn natural_viewport(&self) -> Viewport;

    /// Draws only what the viewport shows.
    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure;

    #[cfg_attr(not(feature = "wasm-page"), expect(dead_code))]
    fn target_at(&self, viewport: &Viewport, point: figure::Point) -> Option<Target>;
}

pub(crate) fn scene(element: &Element, diagram: Diagram) -> Box<dyn Scene> {
    match diagram {
        Diagram::Forest => Box::new(forests::Forests::of_diagram(element)),
        Diagram::TreePair => Box::new(forests::Forests::of_tree_pair(element)),
        Diagram::Graph(model) => Box::new(graph::Graph::new(element, model)),
        Diagram::Neighbourhood => Box::new(neighbourhood::Neighbourhood::new(element)),
    }
}
