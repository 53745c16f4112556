//! The link that reopens a figure in the page.

use crate::{
    draw::Diagram,
    group::{Action, Model, Word},
};

/// The address at which the page, served at `page`, shows a diagram of a word.
pub fn link(page: &str, word: &Word, diagram: Diagram, action: Action) -> String {
    let model = if diagram == Diagram::Graph(Model::Line) { "&map=line" } else { "" };
    let action = if action == Action::Right { "&action=right" } else { "" };
    format!("{page}#word={}{model}{action}", word.to_string().replace(' ', "+"))
}
