//! All that may stand for an element. Each form becomes the text that the core reads, under the core's limits.

use pyo3::{
    exceptions::PyTypeError,
    prelude::*,
    types::{PyList, PyTuple},
};
use thompson_f::{
    group::{Action, Element, TreePair},
    notation::Capitals,
};

use super::{PyElement, forest_diagram::ForestDiagram, within_limit};
use crate::{
    options::named,
    reading::Reader,
    values::{Object, refusal, to_fraction, to_integer},
};

pub fn to_element(object: &Object, reader: &Reader) -> PyResult<Element> {
    let py = object.py();
    if let Ok(element) = object.cast::<PyElement>() {
        return Ok(element.get().0.clone());
    }
    if let Ok(diagram) = object.cast::<ForestDiagram>() {
        return Ok(diagram.get().0.clone());
    }
    if let Ok(text) = object.extract::<String>() {
        return reader.element(py, &text);
    }
    let mut settings = reader.settings;
    // A word of Sage's free group. Its letters are known by their names, and Sage writes no inverse as a capital.
    if object.hasattr("Tietze")? {
        settings.capitals = Some(Capitals::Generators);
        return Reader { settings }.element(py, &object.str()?.to_string());
    }
    if !object.is_instance_of::<PyList>() && !object.is_instance_of::<PyTuple>() {
        return Err(not_an_element(object));
    }
    // What an element gave remembers its action.
    if let Some(action) = object.getattr_opt("action")? {
        settings.action = named(&action.extract::<String>()?)?;
    }
    if let Ok([domain, range]) = object.extract::<[String; 2]>() {
        let element = Element::from(&TreePair::from_preorder(&domain, &range).map_err(refusal)?.word());
        let is_inverse = settings.action == Action::Right;
        return Ok(within_limit(Some(if is_inverse { element.inverse() } else { element }))?.0);
    }
    let pairs: Vec<[Object; 2]> = object.extract().map_err(|_| not_an_element(object))?;
    if object.getattr_opt("on")?.is_some_and(|model| model.eq("line").unwrap_or(false)) {
        return of_line(object);
    }
    let has_fractions = pairs.iter().flatten().any(|number| to_integer(number).is_err());
    let text = if has_fractions { breakpoints(&pairs)? } else { syllables(&pairs)? };
    Reader { settings }.element(py, &text)
}

fn not_an_element(object: &Object) -> PyErr {
    let kind = object.get_type().name().map_or(String::new(), |name| name.to_string());
    PyTypeError::new_err(format!(
        "an Element or a word is needed, or syllables, a tree pair, breakpoints or a ForestDiagram, and not this {kind}"
    ))
}

fn syllables(pairs: &[[Object; 2]]) -> PyResult<String> {
    let power = |[index, exponent]: &[Object; 2]| match (to_integer(index)?, to_integer(exponent)?) {
        (_, zero) if zero == 0.into() => {
            Err(refusal("pairs of integers are syllables, whose exponents are not 0; for breakpoints, give Fractions"))
        }
        (index, _) if index < 0.into() => {
            Err(refusal(format!("a syllable's index is not negative, and one is {index}")))
        }
        (index, exponent) => Ok(format!("x{index}^{exponent} ")),
    };
    if pairs.is_empty() { Ok("1".to_owned()) } else { pairs.iter().map(power).collect() }
}

fn breakpoints(points: &[[Object; 2]]) -> PyResult<String> {
    points.iter().map(|[x, y]| Ok(format!("({}, {}) ", to_fraction(x)?, to_fraction(y)?))).collect()
}

/// Breakpoints on the line need not tell the element, since no power of x0 has any. So their list remembers it.
fn of_line(points: &Object) -> PyResult<Element> {
    let element = points.getattr("element")?.cast_into::<PyElement>()?;
    let action: String = points.getattr("action")?.extract()?;
    if PyElement::breakpoints(&element, "line", &action)?.ne(points)? {
        return Err(refusal("only breakpoints on the interval can be changed and then read"));
    }
    Ok(element.get().0.clone())
}
