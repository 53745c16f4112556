//! The links that reopen figures in the page. In each, `page` is an address of the page, or is empty.

use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::{
    draw::{Diagram, KnotStage},
    group::{Action, Element, Fraction, Model, Word},
    operations::sentences,
};

/// All but what mail and chat programs leave alone, as in `www/src/state/link.ts`. A space is then written as +.
const ESCAPED_IN_A_FIELD: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b' ').remove(b'-').remove(b'_').remove(b'.').remove(b',').remove(b'/');
/// What would end a link. An address may be escaped already, so % is not among them.
const ESCAPED_IN_AN_ADDRESS: &AsciiSet =
    &CONTROLS.add(b' ').add(b'"').add(b'\'').add(b'<').add(b'>').add(b'(').add(b')').add(b'^').add(b'`');

/// The link with these fields. An address that was copied from a browser has fields of its own, which they replace.
pub(crate) fn with_fields(page: &str, fields: &str) -> String {
    let address = page.split_once('#').map_or(page, |(address, _)| address).trim();
    format!("{}#{fields}", utf8_percent_encode(address, ESCAPED_IN_AN_ADDRESS))
}

pub(crate) fn as_field(word: &impl ToString) -> String {
    utf8_percent_encode(&word.to_string(), ESCAPED_IN_A_FIELD).to_string().replace(' ', "+")
}

pub(crate) fn action_field(action: Action) -> &'static str {
    if action == Action::Right { "&action=right" } else { "" }
}

/// The link that shows a diagram of a word.
pub fn link(page: &str, word: &Word, diagram: Diagram, action: Action) -> String {
    let place = match diagram {
        Diagram::Graph(Model::Line) => "&map=line",
        Diagram::Graph(Model::Interval) => "&view=map",
        Diagram::Geodesics => "&view=words",
        _ => "",
    };
    with_fields(page, &format!("word={}{place}{}", as_field(word), action_field(action)))
}

/// What a link to a graph needs besides, to show this orbit.
pub fn orbit_fields(orbit: &[Fraction]) -> String {
    let fields = |start: &Fraction| format!("&orbit={}&orbit-steps={}", as_field(start), (orbit.len() - 1).max(1));
    orbit.first().map_or_else(String::new, fields)
}

/// The link that shows a step of its strand diagram's reduction. A number past the last means the last.
pub fn strands_link(page: &str, word: &Word, action: Action, step: usize) -> String {
    with_fields(page, &format!("word={}&strands={step}{}", as_field(word), action_field(action)))
}

/// The link that shows two elements.
pub fn pair_link(page: &str, [g, h]: [&Word; 2], action: Action) -> String {
    with_fields(page, &format!("view=pair&word={}&to={}{}", as_field(g), as_field(h), action_field(action)))
}

/// The link that shows Jones's link of a word, or a stage on the way to it.
pub fn knot_link(page: &str, word: &Word, action: Action, stage: KnotStage) -> String {
    let stage = match stage {
        KnotStage::Trees => "&knot=trees",
        KnotStage::Tait => "&knot=tait",
        KnotStage::Link => "",
    };
    with_fields(page, &format!("view=knot&word={}{stage}{}", as_field(word), action_field(action)))
}

/// The link that shows the subgroup that these generate.
pub fn subgroup_link(page: &str, generators: &[Element], action: Action) -> String {
    let list = if generators.is_empty() { "1".to_owned() } else { sentences(generators).join(", ") };
    with_fields(page, &format!("view=subgroup&generators={}{}", as_field(&list), action_field(action)))
}
