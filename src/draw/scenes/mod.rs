//! What is drawn: each kind of diagram lays an element out as a [`Figure`].

pub mod board;
mod factors;
mod forests;
pub mod geodesics;
mod graph;
pub mod labelled_trees;
mod layers;
pub mod link;
mod neighbourhood;
pub mod on_paper;
mod right_action;
mod side_by_side;
pub mod strands;
mod trees;
pub mod viewport;

use viewport::{Target, Viewport};

use super::figure::{Figure, Mark, Point};
use crate::group::{Action, Dyadic, Element, Model};

/// The page must load at once, so its module leaves out the code of a picture that it never shows.
const IS_THE_PAGES_MODULE: bool = cfg!(all(target_arch = "wasm32", feature = "wasm-page"));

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
    /// The geodesics from the identity, or their last steps if they are long or many. Where those close no loop, a
    /// shortest loop of the Cayley graph through the element is added.
    Geodesics,
}

/// What a diagram works out once for an element, so that each view of it is quick.
pub(crate) trait Scene {
    fn natural_viewport(&self) -> Viewport;

    /// Draws only what the viewport shows.
    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure;

    #[cfg_attr(not(feature = "wasm-page"), allow(dead_code))]
    fn target_at(&self, viewport: &Viewport, point: Point) -> Option<Target>;

    /// The marks that show an orbit. Only a graph has them.
    fn cobweb(&self, _viewport: &Viewport, _orbit: &[f64]) -> Vec<Mark> {
        Vec::new()
    }

    /// The point of a graph's domain that is under a pixel.
    #[cfg_attr(not(feature = "wasm-page"), allow(dead_code))]
    fn number_at(&self, _viewport: &Viewport, _point: Point) -> Option<Dyadic> {
        None
    }
}

pub(crate) fn scene(element: &Element, diagram: Diagram, action: Action) -> Box<dyn Scene> {
    let scene = match (action, diagram) {
        (Action::Left, _) | (_, Diagram::Neighbourhood | Diagram::Geodesics) => return left_acting(element, diagram),
        (Action::Right, Diagram::Forest) => left_acting(element, diagram),
        (Action::Right, _) => left_acting(&element.inverse(), diagram),
    };
    Box::new(right_action::RightActing { scene, diagram })
}

/// The forest diagram, with the factors of the number of shortest words.
pub(crate) fn forests_with_factors(element: &Element, action: Action) -> Box<dyn Scene> {
    let scene = Box::new(factors::Factors::new(element));
    if action == Action::Left { scene } else { Box::new(right_action::RightActing { scene, diagram: Diagram::Forest }) }
}

fn left_acting(element: &Element, diagram: Diagram) -> Box<dyn Scene> {
    match diagram {
        Diagram::Forest => Box::new(forests::Forests::of_diagram(element)),
        Diagram::TreePair => Box::new(forests::Forests::of_tree_pair(element)),
        Diagram::Graph(model) => Box::new(graph::Graph::new(element, model)),
        Diagram::Neighbourhood if IS_THE_PAGES_MODULE => unreachable!("the page has no picture of the ball"),
        Diagram::Neighbourhood => Box::new(neighbourhood::Neighbourhood::new(element)),
        Diagram::Geodesics => Box::new(geodesics::Geodesics::new(element)),
    }
}
