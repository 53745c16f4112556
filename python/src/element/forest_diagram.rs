//! The class `ForestDiagram`.

use pyo3::{prelude::*, types::PyType};
use thompson_f::group::{Column, Drawing, DrawingKind, Element, Forest, Tree};

use super::PyElement;
use crate::values::refusal;

/// A reduced forest diagram, as data. The top forest is the range, and the bottom one the domain.
///
/// A forest is a list of trees in preorder, with 1 for a caret and 0 for a leaf. Its pointer is the place of one tree,
/// from 0. A diagram that you build is reduced at once.
///
/// >>> diagram = ForestDiagram(["0", "100"], ["0", "0", "0"], top_pointer=1, bottom_pointer=1)
/// >>> Element(diagram), diagram.top, diagram.labels, diagram.weights
/// (Element('x1'), ['100'], [('I', 'R')], [1])
#[pyclass(module = "thompson_f", frozen, eq, hash)]
#[derive(PartialEq, Eq, Hash)]
pub struct ForestDiagram(pub Element);

type Arguments = (Vec<String>, Vec<String>, usize, usize);

/// In the notation of a link.
fn pointed(mut trees: Vec<String>, pointer: usize) -> PyResult<String> {
    if let Some(tree) = trees.iter().find(|tree| tree.contains(|digit| !"01".contains(digit))) {
        return Err(refusal(format!("'{tree}' is not a tree in preorder, such as '100'")));
    }
    let count = trees.len();
    let missing = || refusal(format!("a pointer is {pointer}, and its forest has {count} trees, numbered from 0"));
    trees.get_mut(pointer).ok_or_else(missing)?.insert(0, 'p');
    Ok(trees.join("."))
}

impl ForestDiagram {
    fn trees(&self, forest: Forest) -> Vec<String> {
        self.0.forest(forest).trees.iter().map(Tree::to_string).collect()
    }

    fn arguments(&self) -> Arguments {
        (self.top(), self.bottom(), self.top_pointer(), self.bottom_pointer())
    }
}

#[pymethods]
impl ForestDiagram {
    #[new]
    #[pyo3(signature = (top, bottom, top_pointer = 0, bottom_pointer = 0))]
    fn new(top: Vec<String>, bottom: Vec<String>, top_pointer: usize, bottom_pointer: usize) -> PyResult<Self> {
        let text = format!("{},{}", pointed(top, top_pointer)?, pointed(bottom, bottom_pointer)?);
        let drawing: Drawing = text.parse().map_err(refusal)?;
        Ok(Self(drawing.element().expect("the forests have as many leaves")))
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> (Bound<'py, PyType>, Arguments) {
        (this.get_type(), this.get().arguments())
    }

    fn __repr__(&self) -> String {
        format!("ForestDiagram{:?}", self.arguments()).replace('"', "'")
    }

    fn __str__(&self) -> String {
        Drawing::new(&self.0, DrawingKind::Forests).to_string()
    }

    fn _repr_svg_(&self) -> String {
        PyElement(self.0.clone())._repr_svg_()
    }

    /// The trees of the range.
    #[getter]
    fn top(&self) -> Vec<String> {
        self.trees(Forest::Top)
    }

    /// The trees of the domain.
    #[getter]
    fn bottom(&self) -> Vec<String> {
        self.trees(Forest::Bottom)
    }

    /// The place of the pointed tree in `top`.
    #[getter]
    fn top_pointer(&self) -> usize {
        self.0.forest(Forest::Top).pointer
    }

    /// The place of the pointed tree in `bottom`.
    #[getter]
    fn bottom_pointer(&self) -> usize {
        self.0.forest(Forest::Bottom).pointer
    }

    /// The top and the bottom label of each gap between leaves.
    #[getter]
    fn labels(&self) -> Vec<(String, String)> {
        self.0.columns().map(|column| (column.top.to_string(), column.bottom.to_string())).collect()
    }

    /// What each gap adds to the length.
    #[getter]
    fn weights(&self) -> Vec<usize> {
        self.0.columns().map(Column::weight).collect()
    }
}

#[pymethods]
impl PyElement {
    /// Its reduced forest diagram, which is the same under either action.
    ///
    /// >>> x(2).forest_diagram().weights
    /// [2, 1]
    fn forest_diagram(&self) -> ForestDiagram {
        ForestDiagram(self.0.clone())
    }
}
