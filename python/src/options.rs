//! The arguments that are one of a few names.

use pyo3::prelude::*;
use thompson_f::{draw::Diagram, group::Model, operations::Named};

use crate::values::refusal;

pub fn one_of<T: Copy>(given: &str, name: &str, choices: &[(&str, T)]) -> PyResult<T> {
    let allowed = || Vec::from_iter(choices.iter().map(|(choice, _)| format!("'{choice}'"))).join(" or ");
    let chosen = choices.iter().find(|(choice, _)| *choice == given);
    chosen
        .map(|&(_, meaning)| meaning)
        .ok_or_else(|| refusal(format!("{name} must be {}, and not '{given}'", allowed())))
}

pub fn named<T: Named>(given: &str) -> PyResult<T> {
    one_of(given, T::ARGUMENT, T::NAMES)
}

/// `None` is the reduced annular diagram.
pub fn diagram(name: &str) -> PyResult<Option<Diagram>> {
    let diagrams = [
        ("forest", Some(Diagram::Forest)),
        ("tree-pair", Some(Diagram::TreePair)),
        ("graph", Some(Diagram::Graph(Model::Interval))),
        ("graph-on-line", Some(Diagram::Graph(Model::Line))),
        ("neighbourhood", Some(Diagram::Neighbourhood)),
        ("geodesics", Some(Diagram::Geodesics)),
        ("annular", None),
    ];
    one_of(name, "diagram", &diagrams)
}
