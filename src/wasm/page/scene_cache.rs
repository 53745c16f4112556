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

#[derive(Default)]
pub(super) struct SceneCache {
    scenes: HashMap<(Diagram, Action), Box<dyn Scene>>,
    pub forest_before_step: Option<(Box<dyn Scene>, Renumbering)>,
}

impl SceneCache {
    pub fn change(&mut self, before: &Element, step: Option<Step>, after: &Element, action: Action) {
        let renumbering = step.map(|step| Renumbering::of_step(before, step, after));
        self.forest_before_step = self.scenes.remove(&(Diagram::Forest, action)).zip(renumbering);
        self.scenes.clear();
    }

    pub fn scene(&mut self, element: &Element, diagram: Diagram, action: Action) -> &dyn Scene {
        &**self.scenes.entry((diagram, action)).or_insert_with(|| match diagram {
            Diagram::Forest => scenes::forests_with_factors(element, action),
            _ => scenes::scene(element, diagram, action),
        })
    }
}
