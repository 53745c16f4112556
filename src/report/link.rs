//! The links that reopen figures in the page.

use crate::{
    draw::Diagram,
    group::{Action, Fraction, Model, Word},
};

fn as_field(word: &Word) -> String {
    word.to_string().replace(' ', "+")
}

pub(super) fn action_field(action: Action) -> &'static str {
    if action == Action::Right { "&action=right" } else { "" }
}

/// The address at which the page, served at `page`, shows a diagram of a word.
pub fn link(page: &str, word: &Word, diagram: Diagram, action: Action) -> String {
    let model = if diagram == Diagram::Graph(Model::Line) { "&map=line" } else { "" };
    format!("{page}#word={}{model}{}", as_field(word), action_field(action))
}

/// What a link to a graph needs besides, to show this orbit.
pub fn orbit_fields(orbit: &[Fraction]) -> String {
    orbit.first().map_or_else(String::new, |start| format!("&orbit={start}&orbit-steps={}", (orbit.len() - 1).max(1)))
}

/// The same for a step of its strand diagram's reduction. A number past the last means the last.
pub fn strands_link(page: &str, word: &Word, action: Action, step: usize) -> String {
    format!("{page}#word={}&strands={step}{}", as_field(word), action_field(action))
}

/// The same for two elements.
pub fn pair_link(page: &str, [g, h]: [&Word; 2], action: Action) -> String {
    format!("{page}#view=pair&word={}&to={}{}", as_field(g), as_field(h), action_field(action))
}
