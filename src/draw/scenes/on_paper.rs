//! Each picture of one element, laid out under an author's options.

use super::{
    Diagram, Scene,
    forests::{self, Forests, Shown},
    geodesics, graph, neighbourhood,
    right_action::on_the_right,
    scene, side_by_side,
    viewport::Viewport,
};
use crate::draw::{
    figure::Figure,
    options::{FigureOptions, Zoom},
    printable::{Choice, Printable},
};
use crate::group::{Action, Element, Fraction, Model};

/// In fewer pixels than these, text would run into itself or an axis would have only one number, so the picture is
/// scaled down as a whole. The first is for the map of [0, 1].
const NARROWEST_GRAPH: f64 = 170.0;
const NARROWEST_CROWDED_GRAPH: f64 = 280.0;

pub(crate) struct OnPaper<'a> {
    pub element: &'a Element,
    pub diagram: Diagram,
    pub action: Action,
}

impl OnPaper<'_> {
    fn forests(&self) -> Forests {
        match (self.diagram, self.action) {
            (Diagram::Forest, _) => Forests::of_diagram(self.element),
            (_, Action::Left) => Forests::of_tree_pair(self.element),
            (_, Action::Right) => Forests::of_tree_pair(&self.element.inverse()),
        }
    }

    fn lay_out_forests(&self, options: &FigureOptions, widest: f64) -> Figure {
        let mut forests = self.forests();
        let usual = forests.shown;
        forests.shown = Shown {
            labels: usual.labels && options.labels,
            weights: usual.weights && options.weights,
            pointers: usual.pointers && options.pointers,
            leaf_numbers: options.leaf_numbers.unwrap_or(usual.leaf_numbers),
            is_on_paper: true,
        };
        let figure = if self.diagram == Diagram::TreePair && options.side_by_side && options.zoom.is_none() {
            side_by_side::figure(&forests, widest)
        } else {
            forests.figure(&zoomed(&forests, forests.viewport_within(widest), options.zoom), None)
        };
        if self.action == Action::Right { on_the_right(figure, self.diagram) } else { figure }
    }
}

fn zoomed(scene: &dyn Scene, whole: Viewport, zoom: Option<Zoom>) -> Viewport {
    let Some(Zoom { factor, centre, panel }) = zoom else { return whole };
    let (width, height) = panel.unwrap_or((whole.width, whole.height));
    let zoom = factor.min(scene.figure(&Viewport::fitted(width, height), None).greatest_zoom);
    let pan = |side: f64, share: f64| (side / 2.0 - zoom * share * side).clamp(side * (1.0 - zoom), 0.0);
    Viewport { width, height, zoom, pan: (pan(width, centre.0), pan(height, centre.1)) }
}

impl Printable for OnPaper<'_> {
    fn offers(&self) -> Vec<Choice> {
        match self.diagram {
            Diagram::Forest if self.element.is_identity() => vec![Choice::Pointers, Choice::LeafNumbers],
            Diagram::Forest => vec![Choice::Labels, Choice::Weights, Choice::Pointers, Choice::LeafNumbers],
            Diagram::TreePair => vec![Choice::LeafNumbers, Choice::SideBySide],
            Diagram::Geodesics if self.element.is_identity() => Vec::new(),
            Diagram::Graph(_) => vec![Choice::Labels, Choice::Bumps],
            Diagram::Neighbourhood | Diagram::Geodesics => vec![Choice::Labels],
        }
    }

    fn lay_out(&self, options: &FigureOptions, widest: f64) -> Figure {
        if matches!(self.diagram, Diagram::Forest | Diagram::TreePair) {
            return self.lay_out_forests(options, widest);
        }
        let scene = scene(self.element, self.diagram, self.action);
        let natural = scene.natural_viewport();
        let narrowest = match self.diagram {
            Diagram::Graph(Model::Interval) => NARROWEST_GRAPH,
            _ => NARROWEST_CROWDED_GRAPH,
        };
        let lost = natural.width - natural.width.min(widest.max(narrowest));
        // The geodesics keep their rows, and the other two stay square.
        let height = if self.diagram == Diagram::Geodesics { natural.height } else { natural.height - lost };
        let viewport = zoomed(&*scene, Viewport::fitted(natural.width - lost, height), options.zoom);
        let mut figure = scene.figure(&viewport, None);
        figure
            .marks
            .extend(scene.cobweb(&viewport, &Vec::from_iter(options.orbit.iter().map(Fraction::approximately))));
        figure
    }

    fn type_size(&self) -> f64 {
        match self.diagram {
            Diagram::Forest | Diagram::TreePair => forests::LABEL_SIZE,
            Diagram::Graph(_) => graph::TICK_SIZE,
            Diagram::Neighbourhood => neighbourhood::LETTER_SIZE,
            Diagram::Geodesics => geodesics::LABEL_SIZE,
        }
    }

    fn numbers_its_leaves(&self) -> bool {
        self.diagram == Diagram::TreePair
    }
}
