//! What a lecturer would say at each stage of a product.

use super::{DrawingKind, Stage, StageKind};
use crate::group::Action;

fn carets(count: usize) -> String {
    if count == 1 { "1 caret".to_owned() } else { format!("{count} carets") }
}

impl Stage {
    /// A few words that name the stage.
    pub fn title(&self) -> String {
        let [left, right] = self.names;
        match self.kind {
            StageKind::Factors => "The factors".to_owned(),
            StageKind::LeftRefined(_) => format!("Refine {left}"),
            StageKind::RightRefined(_) => format!("Refine {right}"),
            StageKind::Met => "The middles meet".to_owned(),
            StageKind::Erased => "Erase the middle".to_owned(),
            StageKind::Cancelled(_) => "Cancel".to_owned(),
        }
    }

    /// What has just been done and why, for maps that act on this side.
    pub fn sentence(&self, action: Action) -> String {
        let (half, diagram) = self.nouns();
        let [left, right] = self.names;
        let [left_middle, right_middle] = self.middles(action);
        let (first, second, range, domain) = match action {
            Action::Left => (right, left, &right_middle, &left_middle),
            Action::Right => (left, right, &left_middle, &right_middle),
        };
        let refined = |count: usize, name: char, own: &str, other: &str| {
            let them = if count == 1 { "it" } else { "them" };
            format!(
                "The {own} lacks {} of the {other}. Add {them} (dashed) at the same leaves of both {half}s of {name}, \
                 so that {name} is still the same element.",
                carets(count)
            )
        };
        match self.kind {
            StageKind::Factors => {
                let how = if self.has_forests() { ", tree by tree from the pointers" } else { "" };
                format!("{first} acts first and then {second}, so the {range} has to match the {domain}{how}.")
            }
            StageKind::LeftRefined(count) => refined(count, left, &left_middle, &right_middle),
            StageKind::RightRefined(count) => refined(count, right, &right_middle, &left_middle),
            StageKind::Met => format!(
                "The {range} and the {domain} are the same {half}, their common refinement. \
                 Follow each leaf through {first} to this middle {half}, and on through {second}."
            ),
            StageKind::Erased => {
                format!(
                    "Erase the middle {half}: the outer two are a {diagram} of the product. {}",
                    self.what_is_left()
                )
            }
            StageKind::Cancelled(count) => {
                format!("Cancel {} from each {half}. {}", carets(count), self.what_is_left())
            }
        }
    }

    fn has_forests(&self) -> bool {
        self.diagrams[0].drawing.kind == DrawingKind::Forests
    }

    /// What one half is called, and what both are.
    fn nouns(&self) -> (&'static str, &'static str) {
        if self.has_forests() { ("forest", "forest diagram") } else { ("tree", "tree pair") }
    }

    /// The names of the left factor's bottom half and the right factor's top half.
    fn middles(&self, action: Action) -> [String; 2] {
        let [left, right] = self.names;
        let [bottom, top] = match action {
            _ if self.has_forests() => ["bottom forest", "top forest"],
            Action::Left => ["domain", "range"],
            Action::Right => ["range", "domain"],
        };
        [format!("{bottom} of {left}"), format!("{top} of {right}")]
    }

    fn what_is_left(&self) -> String {
        let (half, diagram) = self.nouns();
        let product = &self.diagrams[0];
        let now = if self.kind == StageKind::Erased { "" } else { " now" };
        match product.cancelling.len() {
            0 => format!("No caret is common to both{now}, so this is the product’s reduced {diagram}."),
            1 => format!("The shaded caret{now} joins the same two leaves in both {half}s."),
            count if count == product.drawing.common_carets().len() => {
                format!("Each shaded caret{now} joins the same two leaves in both {half}s.")
            }
            _ => format!("The shaded carets are the same in both {half}s, and will cancel one after another."),
        }
    }
}
