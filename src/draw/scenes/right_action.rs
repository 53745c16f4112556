//! An element's pictures when maps act on the right.
//!
//! The forest diagram stays as it is, but its top forest is the domain. The tree pair and the graph are those of the
//! inverse, with the two colours exchanged, so that each colour still goes with one forest.

use super::{
    Diagram, Scene,
    viewport::{Target, Viewport},
};
use crate::{
    draw::figure::{Colour, Figure, Mark, Point},
    group::Dyadic,
};

pub(super) struct RightActing {
    pub scene: Box<dyn Scene>,
    pub diagram: Diagram,
}

/// `figure` is the forest diagram, or the inverse's tree pair or graph.
pub(super) fn on_the_right(mut figure: Figure, diagram: Diagram) -> Figure {
    if diagram == Diagram::Forest {
        figure.description += " Maps act on the right, so the top forest is the domain.";
        return figure;
    }
    figure.description += " Maps act on the right.";
    for mark in &mut figure.marks {
        mark.colour = match mark.colour {
            Colour::Top => Colour::Bottom,
            Colour::Bottom => Colour::Top,
            other => other,
        };
    }
    figure
}

impl Scene for RightActing {
    fn natural_viewport(&self) -> Viewport {
        self.scene.natural_viewport()
    }

    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure {
        on_the_right(self.scene.figure(viewport, marked), self.diagram)
    }

    fn target_at(&self, viewport: &Viewport, point: Point) -> Option<Target> {
        self.scene.target_at(viewport, point)
    }

    fn cobweb(&self, viewport: &Viewport, orbit: &[f64]) -> Vec<Mark> {
        self.scene.cobweb(viewport, orbit)
    }

    fn number_at(&self, viewport: &Viewport, point: Point) -> Option<Dyadic> {
        self.scene.number_at(viewport, point)
    }
}
