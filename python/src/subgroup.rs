//! A subgroup, as an object that answers `in`.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    sync::Arc,
};

use pyo3::{prelude::*, types::PyTuple};
use thompson_f::{
    draw::FileFormat,
    dynamics::CentraliserFactor,
    group::{Action, Element},
    machine,
    operations::{Context, CoreView, DrawFigure, Effort, Given, Membership, Picture, Remarks, sentences},
    subgroups::{Reach, Subgroup},
};

use crate::{
    element::{PyElement, given::to_element, pictures::figure_file},
    interruptible::interruptibly,
    lists::elements_of,
    long_work::Listener,
    reading::{Reader, raised, warn},
    tables::{self, other_fields},
    values::{Object, class, fraction, record, refusal},
};

const PICKLE_VERSION: u32 = 1;

/// The subgroup that some elements generate. They are given as a list, or as a text with commas between.
///
/// `g in H` raises `UnknownMembership` if it cannot be decided, and so may `H == K`.
///
/// >>> oriented = Subgroup("x0 x1, x1 x2, x2 x3")
/// >>> oriented.is_f, oriented.index_in_z2, x(3) * x(4) in oriented, x(0) in oriented
/// (False, 2, True, False)
#[pyclass(name = "Subgroup", module = "thompson_f", frozen)]
pub struct PySubgroup {
    subgroup: Arc<Subgroup>,
    /// 'F' or 'Z' for a factor of a centraliser, and otherwise None.
    #[pyo3(get)]
    group: Option<&'static str>,
}

impl From<&CentraliserFactor> for PySubgroup {
    fn from(factor: &CentraliserFactor) -> Self {
        Self { subgroup: Arc::new(factor.into()), group: Some(factor.group_name()) }
    }
}

impl PySubgroup {
    fn ask<T: Send + 'static>(
        &self,
        py: Python,
        question: impl FnOnce(&Subgroup) -> T + Send + 'static,
    ) -> PyResult<T> {
        let subgroup = self.subgroup.clone();
        interruptibly(py, subgroup.generators().iter().map(Element::leaf_count).sum(), move || question(&subgroup))
    }

    fn decide(&self, py: Python, element: &Element, reach: Reach, progress: Option<&Object>) -> PyResult<Membership> {
        self.ask(py, |subgroup| _ = subgroup.core())?;
        let mut listener = Listener::new(py, progress)?;
        let verdict =
            listener.watch(py, |control| self.subgroup.membership(element, reach, control))?.map_err(refusal)?;
        listener.finish(py).map(|()| Membership(verdict))
    }

    /// No word is wanted, so there is a search only if nothing else decides.
    fn has(&self, py: Python, element: &Element) -> PyResult<bool> {
        match self.decide(py, element, Reach::NONE, None)?.0.is_member() {
            Some(answer) => Ok(answer),
            None => as_record(py, &self.decide(py, element, Reach::USUAL, None)?)?.is_truthy(),
        }
    }

    fn figure(&self, py: Python, mono: bool, width: Option<&str>, format: FileFormat) -> PyResult<String> {
        self.ask(py, |subgroup| _ = subgroup.core())?;
        let picture = Picture::Subgroup(Subgroup::clone(&self.subgroup), CoreView::Core);
        figure_file(py, DrawFigure::new(picture, Action::Left, format), 0, mono, [width, None])
    }
}

fn as_record<'py>(py: Python<'py>, membership: &Membership) -> PyResult<Object<'py>> {
    class(py, "SubgroupMembership")?.call((), Some(&other_fields(py, membership)?))
}

#[pymethods]
impl PySubgroup {
    #[new]
    #[pyo3(signature = (generators, *, capitals = None, action = "left"))]
    fn new(generators: &Object, capitals: Option<&str>, action: &str) -> PyResult<Self> {
        let (py, reader, mut remarks) = (generators.py(), Reader::new(capitals, action)?, Remarks::default());
        let given = match generators.extract() {
            Ok(text) => Given::Text(text),
            Err(_) => Given::Value(elements_of(generators, &reader)?),
        };
        let context = Context::native(reader.settings, machine::room());
        let subgroup = remarks.subgroup("generators", given, &context).map_err(|refused| raised(py, refused))?;
        warn(py, &remarks.notes).map(|()| Self { subgroup: Arc::new(subgroup), group: None })
    }

    /// As they were given.
    #[getter]
    fn generators(&self) -> Vec<PyElement> {
        self.subgroup.generators().iter().cloned().map(PyElement).collect()
    }

    /// Whether it is the whole group.
    #[getter]
    fn is_f(&self, py: Python) -> PyResult<bool> {
        self.ask(py, Subgroup::is_f)
    }

    /// A reason that can be checked by hand, or None if it is F.
    #[getter]
    fn why_not_f(&self, py: Python) -> PyResult<Option<String>> {
        self.ask(py, Subgroup::why_not_f)
    }

    /// The two children of each state of its core, breadth first, or None for a state that has none.
    #[getter]
    fn core(&self, py: Python) -> PyResult<Vec<Option<(usize, usize)>>> {
        self.ask(py, |subgroup| subgroup.core().states().iter().map(|children| children.map(Into::into)).collect())
    }

    /// A basis of its image in Z², whose coordinates are the exponent sums of x0 and x1.
    #[getter]
    fn image(&self) -> Vec<(i64, i64)> {
        self.subgroup.image().basis().into_iter().map(Into::into).collect()
    }

    /// The index of that image, or None if it is infinite.
    #[getter]
    fn index_in_z2(&self) -> Option<u64> {
        self.subgroup.image().index()
    }

    /// The closed intervals that all of it fixes. An isolated point has equal ends.
    fn fixed_set<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let fixed = self.ask(py, Subgroup::fixed_set)?.map_err(refusal)?;
        let intervals =
            fixed.iter().map(|[start, end]| record(py, "Interval", (fraction(py, start)?, fraction(py, end)?)));
        record(py, "Pieces", (intervals.collect::<PyResult<Vec<_>>>()?,))
    }

    /// Yes, no or unknown, with the reason. It searches for a word for about a second, or up to `within` letters.
    ///
    /// >>> Subgroup("x0 x1, x1").membership("x0").word
    /// '(x0 x1) x1^-1'
    #[pyo3(signature = (element, within = None, *, progress = None))]
    fn membership<'py>(
        &self,
        element: &Object<'py>,
        within: Option<usize>,
        progress: Option<&Object>,
    ) -> PyResult<Object<'py>> {
        let py = element.py();
        let reach = Effort::of(within).reach(&Context::native(Default::default(), machine::room())).map_err(refusal)?;
        as_record(py, &self.decide(py, &to_element(element, &Reader::default())?, reach, progress)?)
    }

    fn __contains__(&self, element: &Object) -> PyResult<bool> {
        self.has(element.py(), &to_element(element, &Reader::default())?)
    }

    /// Whether its closure contains the other's. That does not show that it contains the other.
    fn closure_contains(&self, py: Python, other: &Self) -> PyResult<bool> {
        let other = other.subgroup.clone();
        self.ask(py, move |subgroup| subgroup.first_outside_closure(&other).is_none())
    }

    /// Whether each closure contains the other.
    fn has_same_closure(&self, py: Python, other: &Self) -> PyResult<bool> {
        Ok(self.closure_contains(py, other)? && other.closure_contains(py, self)?)
    }

    fn __eq__(&self, py: Python, other: &Self) -> PyResult<bool> {
        if self.subgroup.image() != other.subgroup.image() || !self.has_same_closure(py, other)? {
            return Ok(false);
        }
        // The closures and the images agree, so each generator is either found or unknown.
        for (inner, outer) in [(self, other), (other, self)] {
            let mut new = inner.subgroup.generators().iter().filter(|g| !outer.subgroup.generators().contains(g));
            new.try_for_each(|generator| outer.has(py, generator).map(drop))?;
        }
        Ok(true)
    }

    fn __hash__(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.subgroup.image().hash(&mut hasher);
        hasher.finish()
    }

    fn __repr__(&self) -> String {
        format!("Subgroup({:?})", sentences(self.subgroup.generators())).replace('"', "'")
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<(Object<'py>, Bound<'py, PyTuple>)> {
        Ok((
            py.get_type::<Self>().getattr("_unpickle")?,
            (PICKLE_VERSION, self.generators(), self.group).into_pyobject(py)?,
        ))
    }

    #[staticmethod]
    fn _unpickle(version: u32, generators: &Object, group: Option<&str>) -> PyResult<Self> {
        match (version, group, &elements_of(generators, &Reader::default())?[..]) {
            (PICKLE_VERSION, None, _) => Self::new(generators, None, "left"),
            (PICKLE_VERSION, Some("Z"), [g]) => Ok((&CentraliserFactor::Z(g.clone())).into()),
            (PICKLE_VERSION, Some("F"), [g, h]) => Ok((&CentraliserFactor::F([g.clone(), h.clone()])).into()),
            _ => Err(refusal("this pickle is damaged, or from a later release")),
        }
    }

    /// Its core as an SVG file, which a notebook shows.
    #[pyo3(signature = (*, mono = false, width = None))]
    fn svg<'py>(&self, py: Python<'py>, mono: bool, width: Option<&str>) -> PyResult<Object<'py>> {
        tables::class(py, "Svg")?.call1((self.figure(py, mono, width, FileFormat::Svg)?,))
    }

    /// The same as a tikzpicture.
    #[pyo3(signature = (*, mono = false, width = None))]
    fn tikz(&self, py: Python, mono: bool, width: Option<&str>) -> PyResult<String> {
        self.figure(py, mono, width, FileFormat::Tikz)
    }
}
