//! The arguments that are one of a few names.

use pyo3::prelude::*;
use thompson_f::{
    draw::Diagram,
    dynamics::Subset,
    group::{Action, Model, Side},
    notation::Capitals,
};

use crate::values::refusal;

pub fn one_of<T: Copy>(given: &str, name: &str, choices: &[(&str, T)]) -> PyResult<T> {
    let allowed = || Vec::from_iter(choices.iter().map(|(choice, _)| format!("'{choice}'"))).join(" or ");
    let chosen = choices.iter().find(|(choice, _)| *choice == given);
    chosen
        .map(|&(_, meaning)| meaning)
        .ok_or_else(|| refusal(format!("{name} must be {}, and not '{given}'", allowed())))
}

pub fn action(name: &str) -> PyResult<Action> {
    one_of(name, "action", &[("left", Action::Left), ("right", Action::Right)])
}

pub fn side(name: &str) -> PyResult<Side> {
    one_of(name, "side", &[("left", Side::Left), ("right", Side::Right)])
}

pub fn model(name: &str) -> PyResult<Model> {
    one_of(name, "on", &[("interval", Model::Interval), ("line", Model::Line)])
}

pub fn capitals(name: &str) -> PyResult<Capitals> {
    one_of(name, "capitals", &[("inverses", Capitals::Inverses), ("generators", Capitals::Generators)])
}

pub fn subset(name: &str) -> PyResult<Subset> {
    let subsets = [("positive", Subset::Positive), ("commutator", Subset::Commutator), ("oriented", Subset::Oriented)];
    one_of(name, "subset", &subsets)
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
