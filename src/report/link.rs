//! The link that reopens a figure in the page.

use crate::{
    draw::Diagram,
    group::{Model, Word},
};

/// The address at which the page, served at `page`, shows a diagram of a word.
pub fn link(page: &str, word: &Word, diagram: Diagram) -> String {
    let model = if diagram == Diagram::Graph(Model::Line) { "&map=line" } else { "" };
    format!("{page}#word={}{model}", word.to_string().replace(' ', "+"))
}
