//! Spheres, balls, boundaries, random walks, cogrowth and families.

use std::collections::VecDeque;

use pyo3::prelude::*;
use thompson_f::{
    cayley::{self, MAX_GENERATORS},
    control::Cancelled,
    group::Element,
    operations::{
        Ball, BallElements, Cogrowth, Family, FindBoundary, FindWord, Given, GivenGenerators, RandomWalk, Sphere,
    },
};

use crate::{
    element::{PyElement, given::to_element},
    lists::elements_of,
    long_work::{Listener, compute, perform, plan},
    options::one_of,
    reading::Reader,
    tables::{exhibit, other_fields},
    values::{Object, class, decimal, record, refusal},
};

/// Giving up the lock for each element would be slower than finding it.
const ELEMENTS_AT_A_TIME: usize = 256;

/// The iterator of `sphere`.
#[pyclass(name = "Sphere", module = "thompson_f._core")]
pub struct PySphere {
    sphere: cayley::Sphere,
    /// Dead ends are far apart, so each is passed on at once.
    batch: usize,
    ready: VecDeque<Element>,
    /// `None` once the walk has ended.
    listener: Option<Listener>,
}

#[pymethods]
impl PySphere {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    /// Python's own way would use the iterator up, and miss what it had passed.
    fn __contains__(&self, element: &Object) -> PyResult<bool> {
        Ok(self.sphere.has(&to_element(element, &Reader::default())?))
    }

    fn __next__(&mut self, py: Python) -> PyResult<Option<PyElement>> {
        let Self { sphere, batch, ready, listener } = self;
        if let Some(watcher) = listener.as_mut().filter(|_| ready.is_empty()) {
            py.check_signals()?;
            let fill = watcher.watch(py, |mut control| {
                (0..*batch).try_for_each(|_| sphere.next_with(&mut control).map(|element| ready.extend(element)))
            });
            fill?.map_err(|cancelled: Cancelled| refusal(cancelled))?;
            if ready.is_empty() {
                listener.take().iter().try_for_each(|listener| listener.finish(py))?;
            }
        }
        Ok(ready.pop_front().map(PyElement))
    }
}

/// An iterator over the elements of one length in x0 and x1, each once. Its memory does not grow with their number.
///
/// >>> sum(1 for g in sphere(5)), sum(1 for g in sphere(11, dead_ends=True))
/// (314, 4)
#[pyfunction]
#[pyo3(signature = (length, *, dead_ends = false, progress = None))]
pub fn sphere(py: Python, length: usize, dead_ends: bool, progress: Option<&Object>) -> PyResult<PySphere> {
    let sphere = compute(py, Sphere { length, dead_ends }, None)?;
    let batch = if dead_ends { 1 } else { ELEMENTS_AT_A_TIME };
    Ok(PySphere { sphere, batch, ready: VecDeque::new(), listener: Some(Listener::new(py, progress)?) })
}

fn wrapped(elements: Vec<Element>) -> Vec<PyElement> {
    elements.into_iter().map(PyElement).collect()
}

/// A text that lists them, or an iterable of elements or words.
fn listed(generators: Option<&Object>, reader: &Reader) -> PyResult<GivenGenerators> {
    let Some(generators) = generators else { return Ok(None) };
    if let Ok(text) = generators.extract() {
        return Ok(Some(Given::Text(text)));
    }
    let elements = generators.try_iter()?.take(MAX_GENERATORS + 1).map(|entry| to_element(&entry?, reader));
    Ok(Some(Given::Value(elements.collect::<PyResult<_>>()?)))
}

/// Counts spheres and geodesics up to a radius, for any generators. Without them it takes x0 and x1.
///
/// >>> ball(3, "x0, x1, x2").sphere
/// [1, 6, 26, 104]
#[pyfunction]
#[pyo3(signature = (radius, generators = None, *, capitals = None, action = "left", progress = None))]
pub fn ball<'py>(
    py: Python<'py>,
    radius: usize,
    generators: Option<&Object>,
    capitals: Option<&str>,
    action: &str,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let reader = Reader::new(capitals, action)?;
    let generators = listed(generators, &reader)?;
    let answer = perform(py, Ball { radius, generators }, &reader, progress)?;
    let counts = exhibit(py, "Ball", &answer)?;
    counts.setattr("generators", wrapped(answer.generators)).map(|()| counts)
}

#[pyfunction]
pub fn _ball_elements(
    py: Python,
    radius: usize,
    generators: &Object,
    progress: Option<&Object>,
) -> PyResult<Vec<PyElement>> {
    let generators = listed(Some(generators), &Reader::default())?;
    Ok(wrapped(compute(py, BallElements(Ball { radius, generators }), progress)?))
}

/// How a finite set sits in the Cayley graph, whose edges join g to g·s for each generator or inverse s.
///
/// >>> found = boundary(ball(1).elements())
/// >>> found.density, found.edges_leaving, len(found.outer)
/// (Fraction(8, 5), 12, 12)
#[pyfunction]
#[pyo3(signature = (elements, generators = None, *, capitals = None, action = "left", progress = None))]
pub fn boundary<'py>(
    elements: &Object<'py>,
    generators: Option<&Object>,
    capitals: Option<&str>,
    action: &str,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let py = elements.py();
    let reader = Reader::new(capitals, action)?;
    let request = FindBoundary { elements: elements_of(elements, &reader)?, generators: listed(generators, &reader)? };
    let found = perform(py, request, &reader, progress)?;
    let density = decimal(py, format!("{}/{}", found.edges_inside, found.size))?;
    record(py, "Boundary", (found.size, density, found.edges_leaving, wrapped(found.inner), wrapped(found.outer)))
}

/// Follows simple random walks in x0 and x1. A seed gives the same ones as in `thompson walk`.
///
/// >>> walk = random_walk(1000, seed=1)
/// >>> walk.end.length == walk.mean_length[-1] == round(1000 * walk.rate_of_escape)
/// True
#[pyfunction]
#[pyo3(signature = (steps, count = 1, *, seed, progress = None))]
pub fn random_walk<'py>(
    py: Python<'py>,
    steps: usize,
    count: usize,
    seed: u64,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let escape = compute(py, RandomWalk { steps, walks: count, seed }, progress)?;
    let walks = exhibit(py, "RandomWalk", &escape)?;
    walks.setattr("end", PyElement(escape.end)).map(|()| walks)
}

/// A shortest word for an element in other generators, or None if it has none of up to `longest` letters.
///
/// >>> find_word(x(3), 10, [x(0), x(1), x(2)]).length
/// 3
#[pyfunction]
#[pyo3(signature = (element, longest, generators = None, *, capitals = None, action = "left", progress = None))]
pub fn find_word<'py>(
    element: &Object<'py>,
    longest: usize,
    generators: Option<&Object>,
    capitals: Option<&str>,
    action: &str,
    progress: Option<&Object>,
) -> PyResult<Option<Object<'py>>> {
    let py = element.py();
    let reader = Reader::new(capitals, action)?;
    let element =
        element.extract().map(Given::Text).or_else(|_: PyErr| to_element(element, &reader).map(Given::Value))?;
    let search =
        perform(py, FindWord { element, longest, generators: listed(generators, &reader)? }, &reader, progress)?;
    search.found.is_some().then(|| class(py, "Spelling")?.call((), Some(&other_fields(py, &search)?))).transpose()
}

/// Counts the words that equal the identity. For x0 and x1 the published record is length 62. With more
/// `shares` that count takes less memory, and much more time.
///
/// >>> counts = cogrowth(10)
/// >>> counts.trivial_words[10], counts.reduced_trivial_words[10]
/// (19884, 20)
#[pyfunction]
#[pyo3(signature = (last, generators = None, *, shares = 1, capitals = None, action = "left", progress = None))]
pub fn cogrowth<'py>(
    py: Python<'py>,
    last: usize,
    generators: Option<&Object>,
    shares: usize,
    capitals: Option<&str>,
    action: &str,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let reader = Reader::new(capitals, action)?;
    let request = Cogrowth { shares, ..Cogrowth::new(last, listed(generators, &reader)?) };
    exhibit(py, "Cogrowth", &perform(py, request, &reader, progress)?)
}

/// Measures a word with n in its exponents or indices, for each n from `first` to `last`, both included.
///
/// >>> family("x_{n+1}", 1, 4).shortest_words
/// [1, 2, 4, 8]
#[pyfunction]
#[pyo3(signature = (word, first, last, *, capitals = None, action = "left", progress = None))]
pub fn family<'py>(
    py: Python<'py>,
    word: String,
    first: i32,
    last: i32,
    capitals: Option<&str>,
    action: &str,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    exhibit(py, "Family", &perform(py, Family { word, first, last }, &Reader::new(capitals, action)?, progress)?)
}

/// An estimate of the bytes that 'ball', 'find_word' or 'cogrowth' takes, with this radius or length. For a search,
/// that is if it finds nothing.
///
/// >>> expected_memory("cogrowth", 62) < 2e9 < expected_memory("cogrowth", 72)
/// True
#[pyfunction]
#[pyo3(signature = (experiment, length, generators = None, *, capitals = None, action = "left"))]
pub fn expected_memory(
    py: Python,
    experiment: &str,
    length: usize,
    generators: Option<&Object>,
    capitals: Option<&str>,
    action: &str,
) -> PyResult<u64> {
    let reader = Reader::new(capitals, action)?;
    let generators = listed(generators, &reader)?;
    let element = Given::Value(Element::identity());
    let need = match one_of(experiment, "experiment", &["ball", "find_word", "cogrowth"].map(|name| (name, name)))? {
        "ball" => plan(py, Ball { radius: length, generators }, &reader)?.need,
        "find_word" => plan(py, FindWord { element, longest: length, generators }, &reader)?.need,
        _ => plan(py, Cogrowth::new(length, generators), &reader)?.need,
    };
    Ok(need.bytes(1))
}
