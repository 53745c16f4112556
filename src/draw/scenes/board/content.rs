//! What is on a board: panels of trees or forests, with their names and their marked carets.

use std::ops::Range;

use crate::{
    draw::{figure::Colour, scenes::trees::TreeShapes},
    group::{Action, Drawing, DrawingKind, Forest, Stage, StageKind, drawing::product::StagedDiagram},
};

/// A drawing, or one stage of a product, ready to be laid out.
pub struct Board {
    pub(super) kind: DrawingKind,
    pub(super) action: Action,
    /// The left factor first.
    pub(super) panels: Vec<Panel>,
    pub(super) description: String,
}

/// One diagram, or two that share their middle.
pub(super) struct Panel {
    /// From the top forest down.
    pub halves: Vec<Half>,
    /// For each step from one half to the next, the element that takes it. It may be empty.
    pub names: Vec<String>,
}

/// One tree of a pair, or one forest of a diagram.
pub(super) struct Half {
    pub shapes: TreeShapes,
    pub leaves: usize,
    pub colour: Colour,
    pub caption: &'static str,
    /// Whether it has to match the other factor's.
    pub is_middle: bool,
    pub added: Vec<usize>,
    pub common: Vec<usize>,
    /// Which of a product's four halves it is, from the left factor's top. The shared middle is two of them.
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub stands_for: Range<usize>,
    /// As in [`StagedDiagram`].
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub bounds: Vec<usize>,
}

/// What a tree of a pair is called, or a forest.
pub(crate) fn half_name(kind: DrawingKind, which: Forest, action: Action) -> &'static str {
    match kind {
        DrawingKind::Forests if which == Forest::Top => "top forest",
        DrawingKind::Forests => "bottom forest",
        DrawingKind::TreePair if (which == Forest::Top) == (action == Action::Left) => "range",
        DrawingKind::TreePair => "domain",
    }
}

fn halves(diagram: &StagedDiagram, places: [usize; 2], action: Action) -> [Half; 2] {
    let drawing = &diagram.drawing;
    let half = |which: Forest, shapes: TreeShapes, colour: Colour, place: usize| Half {
        shapes,
        leaves: drawing.leaf_count(which),
        colour,
        caption: half_name(drawing.kind(), which, action),
        is_middle: place == 1 || place == 2,
        added: diagram.added.clone(),
        common: diagram.cancelling.clone(),
        stands_for: place..place + 1,
        bounds: diagram.bounds.clone(),
    };
    let [top, bottom] = TreeShapes::pair([&drawing.top, &drawing.bottom]);
    [half(Forest::Top, top, Colour::Top, places[0]), half(Forest::Bottom, bottom, Colour::Bottom, places[1])]
}

fn in_words(drawing: &Drawing, action: Action) -> String {
    let [top, bottom] = [Forest::Top, Forest::Bottom]
        .map(|which| format!("{} in the {}", drawing.leaf_count(which), half_name(drawing.kind(), which, action)));
    format!("Leaves: {bottom} and {top}.")
}

impl Board {
    /// A drawing just as it is, with its common carets shaded.
    pub fn of_drawing(drawing: &Drawing, action: Action) -> Self {
        let most_leaves = drawing.leaf_count(Forest::Top).max(drawing.leaf_count(Forest::Bottom));
        let diagram = StagedDiagram {
            drawing: drawing.clone(),
            added: Vec::new(),
            cancelling: drawing.common_carets(),
            bounds: (0..=most_leaves).collect(),
        };
        let noun = if drawing.kind() == DrawingKind::Forests { "Forest diagram" } else { "Tree pair" };
        Self {
            kind: drawing.kind(),
            action,
            panels: vec![Panel { halves: halves(&diagram, [0, 3], action).into(), names: vec![String::new()] }],
            description: format!("{noun} as drawn. {}", in_words(drawing, action)),
        }
    }

    /// One stage of a product.
    pub fn of_stage(stage: &Stage, action: Action) -> Self {
        let names = stage.names.map(String::from);
        let panels = match &stage.diagrams[..] {
            [left, right] => {
                let [top, left_middle] = halves(left, [0, 1], action);
                let [right_middle, bottom] = halves(right, [2, 3], action);
                if stage.kind() == StageKind::Met {
                    let middle =
                        Half { colour: Colour::Ink, caption: "middle", added: vec![], stands_for: 1..3, ..left_middle };
                    vec![Panel { halves: vec![top, middle, bottom], names: names.into() }]
                } else {
                    let [left_name, right_name] = names;
                    vec![
                        Panel { halves: vec![top, left_middle], names: vec![left_name] },
                        Panel { halves: vec![right_middle, bottom], names: vec![right_name] },
                    ]
                }
            }
            product => vec![Panel { halves: halves(&product[0], [0, 3], action).into(), names: vec![names.concat()] }],
        };
        let description = format!("{}. {}", stage.title(), stage.sentence(action));
        Self { kind: stage.diagrams[0].drawing.kind(), action, panels, description }
    }

    pub(super) fn has_forests(&self) -> bool {
        self.kind == DrawingKind::Forests
    }
}
