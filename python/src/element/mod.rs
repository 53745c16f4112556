//! The class `Element`.

mod dynamics;
pub mod forest_diagram;
pub mod given;
pub mod pictures;
pub mod words;

use pyo3::{IntoPyObjectExt, exceptions::PyOverflowError, prelude::*, types::PyType};
use thompson_f::{
    group::{self, Element, Fraction, TreePair},
    notation::{MAX_LETTERS, Wanted},
    operations::{export::breakpoint_table, within_letter_limit},
};

use crate::{
    interruptible::interruptibly,
    options::named,
    reading::Reader,
    tables::table,
    values::{Object, fraction, fraction_like, record, refusal, to_fraction, to_integer},
};

/// The version of what a pickle holds.
const PICKLE_FORMAT: u32 = 1;

/// An element of Thompson's group F. It is immutable and hashable, and equal words give equal elements.
///
/// It reads any notation that the page does, and a word of Sage's free group. It also takes back its own syllables, tree
/// pair, breakpoints and forest diagram.
///
/// The product `f * g` is f∘g, `g / h` is gh⁻¹, and `g ** h` is h⁻¹gh.
///
/// Shorter elements sort first, and those of one length by their first shortest words, with x0 < x0⁻¹ < x1 < x1⁻¹.
/// Multiplying does not keep this order.
///
/// >>> g = Element("x1^2 x2")
/// >>> g.length, g * ~g, Element("x1") ** Element("x0")
/// (5, Element('1'), Element('x2'))
/// >>> Element("x0")(Fraction(1, 3))
/// Fraction(1, 6)
#[pyclass(name = "Element", module = "thompson_f", frozen, eq, ord, hash)]
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PyElement(pub Element);

fn within_limit(element: Option<Element>) -> PyResult<PyElement> {
    within_letter_limit(element).map(PyElement).map_err(|refused| PyOverflowError::new_err(refused.to_string()))
}

/// `Element()` is the identity, and `Element(None)`, as from a blank cell, must not be.
fn as_given<'py>(word: &Object<'py>) -> PyResult<Option<Object<'py>>> {
    Ok(Some(word.clone()))
}

/// The generator with this index, which is x0¹⁻ⁿ x1 x0ⁿ⁻¹ from n = 1.
///
/// >>> x(3) * x(1) == x(1) * x(4)
/// True
#[pyfunction]
pub fn x(index: i64) -> PyResult<PyElement> {
    let allowed = u32::try_from(index).ok().filter(|&index| index as usize <= MAX_LETTERS / 2);
    Ok(PyElement(group::x(allowed.ok_or_else(|| refusal(format!("an index is from 0 to {}", MAX_LETTERS / 2)))?)))
}

/// Reads an element, a relation or a list, and says which conventions the text relied on.
///
/// >>> passage = read("x2 x1 = x1 x3")
/// >>> passage.kind, passage.holds, passage.elements
/// ('relation', True, [Element('x1 x3'), Element('x1 x3')])
#[pyfunction]
#[pyo3(signature = (text, *, capitals = None, action = "left"))]
pub fn read<'py>(py: Python<'py>, text: &str, capitals: Option<&str>, action: &str) -> PyResult<Object<'py>> {
    let reader = Reader::new(capitals, action)?;
    let (content, remarks) = reader.read(py, |remarks, settings| remarks.read("", text, Wanted::Anything, settings))?;
    let elements = Vec::from_iter(content.words().iter().map(|word| PyElement(word.into())));
    record(py, "Passage", (content.kind(), elements, content.holds(), remarks.conventions))
}

impl PyElement {
    /// For work that takes seconds on the longest elements.
    fn ask<T: Send + 'static>(&self, py: Python, question: impl FnOnce(&Element) -> T + Send + 'static) -> PyResult<T> {
        let element = self.0.clone();
        interruptibly(py, element.leaf_count(), move || question(&element))
    }
}

#[pymethods]
impl PyElement {
    #[new]
    #[pyo3(signature = (word = None, *, capitals = None, action = "left"), text_signature = "(word='1', *, capitals=None, action='left')")]
    fn new(
        #[pyo3(from_py_with = as_given)] word: Option<Object>,
        capitals: Option<&str>,
        action: &str,
    ) -> PyResult<Self> {
        let reader = Reader::new(capitals, action)?;
        word.map_or(Ok(Element::identity()), |word| given::to_element(&word, &reader)).map(Self)
    }

    /// A pickle holds the tree pair, which unlike a word has no limit on its text.
    fn __reduce__<'py>(this: &Bound<'py, Self>) -> PyResult<(Object<'py>, (u32, String, String))> {
        let pair = this.get().0.tree_pair();
        Ok((
            this.get_type().getattr("_unpickle")?,
            (PICKLE_FORMAT, pair.domain().to_string(), pair.range().to_string()),
        ))
    }

    #[classmethod]
    fn _unpickle(_class: &Bound<PyType>, format: u32, domain: &str, range: &str) -> PyResult<Self> {
        if format != PICKLE_FORMAT {
            return Err(refusal(format!("this element was pickled in format {format}, by a later version")));
        }
        Ok(Self(Element::from(&TreePair::from_preorder(domain, range).map_err(refusal)?.word())))
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self) -> String {
        format!("Element('{}')", self.0)
    }

    fn __mul__(&self, other: &Self) -> PyResult<Self> {
        within_limit(Some(&self.0 * &other.0))
    }

    /// `math.prod` starts from the integer 1.
    fn __rmul__<'py>(this: &Bound<'py, Self>, one: &Object<'py>) -> Object<'py> {
        let py = this.py();
        let is_one = to_integer(one).is_ok_and(|number| number == 1.into());
        if is_one { this.clone().into_any() } else { py.NotImplemented().into_bound(py) }
    }

    fn __truediv__(&self, other: &Self) -> PyResult<Self> {
        within_limit(Some(&self.0 * &other.0.inverse()))
    }

    /// The same as `~g`.
    fn inverse(&self) -> Self {
        Self(self.0.inverse())
    }

    fn __invert__(&self) -> Self {
        Self(self.0.inverse())
    }

    fn __pow__<'py>(&self, exponent: &Object<'py>, modulus: Option<&Object>) -> PyResult<Object<'py>> {
        let py = exponent.py();
        let power = match (exponent.cast::<Self>(), modulus) {
            (_, Some(_)) => return Ok(py.NotImplemented().into_bound(py)),
            (Ok(conjugator), _) => Some(self.0.conjugated_by(&conjugator.get().0)),
            // An exponent that saturates is past the limit too, except for the identity.
            _ => {
                let exponent = i64::try_from(to_integer(exponent)?).unwrap_or(i64::MAX);
                self.0.pow_within(exponent, MAX_LETTERS)
            }
        };
        within_limit(power)?.into_bound_py_any(py)
    }

    #[pyo3(signature = (point, *, on = "interval", action = "left"))]
    fn __call__<'py>(&self, point: &Object<'py>, on: &str, action: &str) -> PyResult<Object<'py>> {
        let map = self.0.map_under(named(action)?, named(on)?);
        let image = map.evaluate_fraction(&to_fraction(point)?);
        fraction_like(point, &image.ok_or_else(|| refusal("the point is outside [0, 1]; try on='line'"))?)
    }

    /// The number of letters in a shortest word in x0 and x1.
    #[getter]
    fn length(&self) -> usize {
        self.0.length()
    }

    /// Positive powers by rising index, and then negative ones by falling index. It is also what `str` gives.
    #[getter]
    fn normal_form(&self) -> String {
        self.0.to_string()
    }

    /// The normal form, as pairs of an index and an exponent.
    ///
    /// >>> Element("x1 x0^2").syllables
    /// [(0, 2), (3, 1)]
    #[getter]
    fn syllables(&self) -> Vec<(u32, i32)> {
        self.0.normal_form().syllables().iter().map(|power| (power.index, power.exponent)).collect()
    }

    /// The number of carets in each tree of the reduced pair.
    #[getter]
    fn carets(&self) -> usize {
        self.0.tree_pair().caret_count()
    }

    /// The exponent sums of x0 and of x1.
    #[getter]
    fn abelianisation(&self) -> (i64, i64) {
        self.0.abelianisation()
    }

    /// Whether it is the identity.
    #[getter]
    fn is_identity(&self) -> bool {
        self.0.is_identity()
    }

    /// g⁻¹h⁻¹gh, where g is this element.
    fn commutator(&self, h: &Self) -> PyResult<Self> {
        within_limit(Some(self.0.commutator(&h.0)))
    }

    /// The domain and the range tree, in preorder with 1 for a caret and 0 for a leaf.
    ///
    /// >>> x(0).tree_pair()
    /// ('10100', '11000')
    #[pyo3(signature = (*, action = "left"))]
    fn tree_pair<'py>(&self, py: Python<'py>, action: &str) -> PyResult<Object<'py>> {
        let pair = self.0.tree_pair_under(named(action)?);
        let trees = record(py, "TreePair", ((pair.domain().to_string(), pair.range().to_string()),))?;
        trees.setattr("action", action).map(|()| trees)
    }

    /// The points at which the slope changes, each with its image.
    ///
    /// >>> x(0).breakpoints()[1]
    /// (Fraction(1, 2), Fraction(1, 4))
    #[pyo3(signature = (*, on = "interval", action = "left"))]
    fn breakpoints<'py>(this: &Bound<'py, Self>, on: &str, action: &str) -> PyResult<Object<'py>> {
        let py = this.py();
        let map = this.get().0.map_under(named(action)?, named(on)?);
        let exact = |number| py.check_signals().and_then(|()| fraction(py, &Fraction::from(number)));
        let points = map.breakpoints().map(|point| Ok((exact(point.x)?, exact(point.y)?)));
        let points = record(py, "Breakpoints", (points.collect::<PyResult<Vec<_>>>()?,))?;
        points.setattr("element", this)?;
        points.setattr("on", on)?;
        points.setattr("action", action).map(|()| points)
    }

    /// The same as a table, to be saved.
    #[pyo3(signature = (*, on = "interval", action = "left"))]
    fn breakpoint_table<'py>(&self, py: Python<'py>, on: &str, action: &str) -> PyResult<Object<'py>> {
        table(py, "Table", &breakpoint_table(&self.0, named(action)?, named(on)?).map_err(refusal)?)
    }
}
