//! A product in stages as the page and the command line give it: its words, and the links that reopen its figures.

use serde::Serialize;

use crate::{
    group::{Action, Drawing, DrawingKind, Element, Stage, drawing::product::named_stages},
    operations::{
        Refusal,
        export::link::{action_field, as_field, with_fields},
    },
};

/// Two diagrams, and which of their two products is meant.
pub struct Multiplication {
    pub g: Drawing,
    pub h: Drawing,
    /// Whether it is hg.
    pub is_reversed: bool,
    pub action: Action,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StageReport {
    pub title: String,
    pub sentence: String,
    /// The two factors, or the one diagram, as a [`Drawing`] prints.
    pub drawings: Vec<String>,
}

impl StageReport {
    pub fn new(stage: &Stage, action: Action) -> Self {
        let drawings = stage.drawings().map(Drawing::to_string).collect();
        Self { title: stage.title(), sentence: stage.sentence(action), drawings }
    }
}

fn kind_name(kind: DrawingKind) -> &'static str {
    if kind == DrawingKind::Forests { "forests" } else { "trees" }
}

/// The field for the drawing's element, and one for the drawing itself unless it is that element's reduced diagram.
fn fields(drawing: &Drawing, [word_field, drawing_field]: [&str; 2]) -> String {
    let element = drawing.element().unwrap_or_else(Element::identity);
    let word = format!("{word_field}={}", as_field(&element));
    let is_reduced = drawing.trimmed() == Drawing::new(&element, drawing.kind());
    if is_reduced { word } else { format!("{word}&{drawing_field}={drawing}") }
}

/// The address at which the page, served at `page`, has this drawing in its editor.
pub fn drawing_link(page: &str, drawing: &Drawing, action: Action) -> String {
    let element = fields(drawing, ["word", "drawing"]);
    with_fields(page, &format!("{element}&draw={}{}", kind_name(drawing.kind()), action_field(action)))
}

impl Multiplication {
    pub fn stages(&self) -> Result<Vec<Stage>, Refusal> {
        Ok(match self.is_reversed {
            false => named_stages(&self.g, &self.h, ['g', 'h']),
            true => named_stages(&self.h, &self.g, ['h', 'g']),
        }?)
    }

    /// They count from 1.
    pub fn stage(&self, number: usize) -> Result<Stage, Refusal> {
        let mut stages = self.stages()?;
        Refusal::unless_from_1_to(stages.len(), "stage", number)?;
        Ok(stages.swap_remove(number - 1))
    }

    /// The address at which the page, served at `page`, shows this stage, counted from 1.
    pub fn link(&self, page: &str, stage: usize) -> String {
        let (g, h) = (fields(&self.g, ["word", "drawing"]), fields(&self.h, ["to", "to-drawing"]));
        let order = if self.is_reversed { "&order=hg" } else { "" };
        let kind = kind_name(self.g.kind());
        with_fields(page, &format!("view=pair&{g}&{h}&by={kind}{order}&stage={stage}{}", action_field(self.action)))
    }
}
