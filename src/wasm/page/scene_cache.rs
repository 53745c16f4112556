//! The layouts of the element on show, kept so that panning, zooming and animating do not make them again.

use std::collections::HashMap;

use crate::{
    draw::{
        Diagram,
        interactive::motion::Renumbering,
        scenes::{self, Scene},
    },
    group::{Action, Element, Step},
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Panel {
    Plain(Diagram),
    Factors,
}

pub(super) const FOREST: Panel = Panel::Plain(Diagram::Forest);

#[derive(Default)]
pub(super) struct SceneCache {
    scenes: HashMap<(Panel, Action), Box<dyn Scene>>,
    pub forest_before_step: Option<(Box<dyn Scene>, Renumbering)>,
}

impl SceneCache {
    pub fn change(&mut self, before: &Element, step: Option<Step>, after: &Element, action: Action) {
        let renumbering = step.map(|step| Renumbering::of_step(before, step, after));
        self.forest_before_step = self.scenes.remove(&(FOREST, action)).zip(renumbering);
        self.scenes.clear();
    }

    pub fn scene(&mut self, element: &Element, panel: Panel, action: Action) -> &dyn Scene {
        &**self.scenes.entry((panel, action)).or_insert_with(|| match panel {
            Panel::Factors => scenes::forests_with_factors(element, action),
            Panel::Plain(diagram) => scenes::scene(element, diagram, action),
        })
    }
}
