//! The arguments that are one of a few names.

use pyo3::prelude::*;
use thompson_f::operations::Named;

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
