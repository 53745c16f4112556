//! Spheres, other generators, cogrowth and families.

use std::collections::VecDeque;

use pyo3::prelude::*;
use thompson_f::{
    cayley::{self, CayleyError, Generators, MAX_GENERATORS, MAX_LENGTH, Sphere},
    control::Cancelled,
    family::{Family, FamilyError, Member},
    group::Element,
    notation::Wanted,
    report,
};

use crate::{
    element::{PyElement, to_element},
    long_work::{Listener, need_memory, run},
    options::one_of,
    reading::{Reader, exception, warn},
    values::{Object, decimal, natural, record, refusal, terms},
};

/// Giving up the lock for each element would be slower than finding it.
const ELEMENTS_AT_A_TIME: usize = 256;

/// The iterator of `sphere`.
#[pyclass(name = "Sphere", module = "thompson_f._core")]
pub struct PySphere {
    sphere: Sphere,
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
        Ok(self.sphere.has(&to_element(element)?))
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
    let sphere = Sphere::new(length).map_err(refusal)?;
    let (sphere, batch) = if dead_ends { (sphere.dead_ends(), 1) } else { (sphere, ELEMENTS_AT_A_TIME) };
    Ok(PySphere { sphere, batch, ready: VecDeque::new(), listener: Some(Listener::new(py, progress)?) })
}

/// A text that lists them, or an iterable of elements or words. The length is checked here too, before any estimate.
fn alphabet(py: Python, list: Option<&Object>, length: usize) -> PyResult<Generators> {
    if length > MAX_LENGTH {
        return Err(refusal(CayleyError::TooLong(length)));
    }
    let Some(list) = list else { return Ok(Generators::standard()) };
    let generators = match list.extract::<String>() {
        Ok(text) => report::experiments::generators(&Reader::default().read_as(py, &text, Wanted::Generators)?)
            .map_err(refusal)?,
        Err(_) => {
            let elements = list.try_iter()?.take(MAX_GENERATORS + 1).map(|entry| to_element(&entry?));
            Generators::new(elements.collect::<PyResult<Vec<_>>>()?).map_err(refusal)?
        }
    };
    warn(py, &generators.notes()).map(|()| generators)
}

/// Counts spheres and geodesics up to a radius, for any generators. Without them it takes x0 and x1.
///
/// >>> ball(3, "x0, x1, x2").sphere
/// [1, 6, 26, 104]
#[pyfunction]
#[pyo3(signature = (radius, generators = None, *, progress = None))]
pub fn ball<'py>(
    py: Python<'py>,
    radius: usize,
    generators: Option<&Object>,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let generators = alphabet(py, generators, radius)?;
    let ball =
        run(py, progress, generators.memory_for_ball(radius), |control| cayley::ball(&generators, radius, control))?;
    record(
        py,
        "Ball",
        (terms(py, &ball.spheres)?, terms(py, &ball.balls())?, terms(py, &ball.geodesics)?, ball.to_csv()),
    )
}

/// A shortest word for an element in other generators, or None if it has none of up to `longest` letters.
///
/// >>> find_word(x(3), 10, [x(0), x(1), x(2)]).length
/// 3
#[pyfunction]
#[pyo3(signature = (element, longest, generators = None, *, progress = None))]
pub fn find_word<'py>(
    element: &Object<'py>,
    longest: usize,
    generators: Option<&Object>,
    progress: Option<&Object>,
) -> PyResult<Option<Object<'py>>> {
    let py = element.py();
    let (element, generators) = (to_element(element)?, alphabet(py, generators, longest)?);
    let bytes = generators.memory_for_search(longest);
    let found = run(py, progress, bytes, |control| cayley::find_word(&generators, &element, longest, control))?;
    found.map(|word| record(py, "Spelling", (word.letters().len(), word.to_string(), word.letters()))).transpose()
}

/// Counts the words that equal the identity. For x0 and x1 the published record is length 62.
///
/// >>> counts = cogrowth(10)
/// >>> counts.trivial_words[10], counts.reduced_trivial_words[10]
/// (19884, 20)
#[pyfunction]
#[pyo3(signature = (last, generators = None, *, progress = None))]
pub fn cogrowth<'py>(
    py: Python<'py>,
    last: usize,
    generators: Option<&Object>,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let generators = alphabet(py, generators, last)?;
    let bytes = generators.memory_for_cogrowth(last);
    let counts = run(py, progress, bytes, |control| cayley::cogrowth(&generators, last, control))?;
    let bounds = counts.norm_bounds().into_iter().map(|bounds| {
        record(py, "NormBounds", (bounds.n, decimal(py, bounds.from_root)?, decimal(py, bounds.from_ratio)?))
    });
    let (all, reduced) = (terms(py, &counts.trivial_words)?, terms(py, &counts.reduced_trivial_words)?);
    let bounds = bounds.collect::<PyResult<Vec<_>>>()?;
    record(py, "Cogrowth", (all, reduced, bounds, decimal(py, counts.free_norm())?, counts.to_csv()))
}

/// Measures a word with n in its exponents or indices, for each n from `first` to `last`, both included.
///
/// >>> family("x_{n+1}", 1, 4).shortest_words
/// [1, 2, 4, 8]
#[pyfunction]
#[pyo3(signature = (word, first, last, *, capitals = None, progress = None))]
pub fn family<'py>(
    py: Python<'py>,
    word: &str,
    first: i32,
    last: i32,
    capitals: Option<&str>,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let raise = |error: FamilyError| match error {
        FamilyError::Unreadable { n, text, error } => exception(py, &error, &text, &format!("for n = {n}: ")),
        other => refusal(other),
    };
    let reader = Reader::new(capitals, "left")?;
    let family = Family::new(word, reader.settings).map_err(raise)?;
    need_memory(py, family.expected_memory(first..=last).map_err(raise)?)?;
    let reading = family.read(last).map_err(raise)?;
    warn(py, &reading.notes)?;

    let mut listener = Listener::new(py, progress)?;
    let table = listener.watch(py, |control| family.measure(first..=last, control))?.map_err(raise)?;
    listener.finish(py)?;
    let column = |value: fn(&Member) -> usize| Vec::from_iter(table.members.iter().map(value));
    let counts =
        table.members.iter().map(|member| natural(py, &member.shortest_words)).collect::<PyResult<Vec<_>>>()?;
    let n = Vec::from_iter(first..=last);
    record(py, "Family", (n, column(|member| member.length), column(|member| member.carets), counts, table.to_csv()))
}

/// An estimate of the bytes that 'ball', 'find_word' or 'cogrowth' takes, with this radius or length.
///
/// >>> expected_memory("cogrowth", 30) < 2e9 < expected_memory("cogrowth", 40)
/// True
#[pyfunction]
#[pyo3(signature = (experiment, length, generators = None))]
pub fn expected_memory(py: Python, experiment: &str, length: usize, generators: Option<&Object>) -> PyResult<u64> {
    type Estimate = fn(&Generators, usize) -> u64;
    let estimates: [(&str, Estimate); 3] = [
        ("ball", Generators::memory_for_ball),
        ("find_word", Generators::memory_for_search),
        ("cogrowth", Generators::memory_for_cogrowth),
    ];
    Ok(one_of(experiment, "experiment", &estimates)?(&alphabet(py, generators, length)?, length))
}
