//! The counts of elements and geodesics, sampling, and the analysis of a series.

use pyo3::prelude::*;
use thompson_f::{
    geodesics::{self, ThompsonF, recurrence},
    growth::{self, Sampler, certificate},
    report::analysis::{Analysis, Convergence, SearchReport, Summary, usual_searches},
    series::Approximants,
};

use crate::{
    element::PyElement,
    long_work::run,
    reading::warn,
    series_input::subject,
    values::{Object, as_json, decimal, refusal, terms},
};

/// Work on all cores has a part on each.
fn on_every_core(bytes: u64) -> u64 {
    bytes.saturating_mul(std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64))
}

/// f(0), …, f(last): the numbers of elements of each length.
///
/// >>> count_elements(5)
/// [1, 4, 12, 36, 108, 314]
#[pyfunction]
#[pyo3(signature = (last, *, progress = None))]
pub fn count_elements<'py>(py: Python<'py>, last: usize, progress: Option<&Object>) -> PyResult<Vec<Object<'py>>> {
    let bytes = on_every_core(growth::least_memory(last));
    terms(py, &run(py, progress, bytes, |control| growth::count_elements_with(last, control))?)
}

/// g(0), …, g(last): the numbers of geodesic words of each length. Terms past 22 are not published.
///
/// >>> count_geodesics(5)
/// [1, 4, 12, 36, 108, 324]
#[pyfunction]
#[pyo3(signature = (last, *, progress = None))]
pub fn count_geodesics<'py>(py: Python<'py>, last: usize, progress: Option<&Object>) -> PyResult<Vec<Object<'py>>> {
    let bytes = on_every_core(recurrence::least_memory(last));
    terms(py, &run(py, progress, bytes, |control| recurrence::count(last, control))?)
}

/// A lower and an upper bound on the growth rate of geodesics, from lengths up to `last`. The lower one rests on an
/// argument that is not peer-reviewed.
///
/// >>> [float(bound) for bound in geodesic_rate_bounds(22)]
/// [2.647146431078, 2.922578812814]
#[pyfunction]
#[pyo3(signature = (last, *, progress = None))]
pub fn geodesic_rate_bounds<'py>(
    py: Python<'py>,
    last: usize,
    progress: Option<&Object>,
) -> PyResult<(Object<'py>, Object<'py>)> {
    let bytes = on_every_core(recurrence::least_memory(last));
    let lower = run(py, progress, bytes, |control| recurrence::lower_bound(last, control))?;
    let upper = run(py, progress, bytes, |control| recurrence::count(last, control))?.upper_bound();
    let (lower, upper) = lower.zip(upper).ok_or_else(|| refusal("a bound needs a length of at least 1"))?;
    Ok((decimal(py, lower.value)?, decimal(py, upper.value)?))
}

/// Elements of one length, each with exactly the same chance. A seed gives the same ones as in `thompson sample`.
///
/// >>> sample(12, 1, seed=1)
/// [Element('x1 x5^6 x3^-1')]
#[pyfunction]
#[pyo3(signature = (length, count, *, seed, progress = None))]
pub fn sample(
    py: Python,
    length: usize,
    count: usize,
    seed: u64,
    progress: Option<&Object>,
) -> PyResult<Vec<PyElement>> {
    let sampler =
        run(py, progress, Sampler::expected_memory(length), |control| Sampler::with_control(length, control))?;
    sampler.elements(seed).take(count).map(|element| py.check_signals().map(|()| PyElement(element))).collect()
}

/// Estimates of f(n) and g(n) from random geodesics, with the fields of `thompson estimate --format json`.
///
/// >>> estimate(40, 100_000, seed=1)["elements"]["value"]
/// '3.83298e17'
#[pyfunction]
#[pyo3(signature = (length, count, *, seed, progress = None))]
pub fn estimate<'py>(
    py: Python<'py>,
    length: usize,
    count: u64,
    seed: u64,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    as_json(py, &run(py, progress, 0, |control| geodesics::estimate(&ThompsonF, length, count, seed, control))?)
}

/// Growth rate, singularities and recurrences of integers in order, of a dict or pandas Series from indices to
/// integers, or of the text of a series file. The fields are those of `thompson analyse --format json`.
/// `recurrences` are the pairs of order and degree to search.
///
/// >>> analyse([1, 1, 2, 3, 5, 8, 13, 21], recurrences=[])["last_ratio"]
/// '1.615384615385'
#[pyfunction]
#[pyo3(signature = (series, *, first_index = None, column = None, recurrences = None, progress = None))]
pub fn analyse<'py>(
    series: &Object<'py>,
    first_index: Option<i32>,
    column: Option<String>,
    recurrences: Option<Vec<(usize, usize)>>,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let (py, subject) = (series.py(), subject(series, first_index, column)?);
    warn(py, &subject.notes)?;
    let searches = recurrences.unwrap_or_else(|| usual_searches(subject.trusted.terms().len()));
    let (summary, convergence) = py.detach(|| (Summary::new(&subject), Convergence::new(&subject)));
    let estimates = run(py, progress, 0, |control| subject.findings(Approximants::USUAL_TERMS, control))?.into();
    let verdicts = run(py, progress, 0, |control| subject.trusted.find_recurrences(&searches, control))?;
    let recurrences = searches.iter().zip(&verdicts).map(|(&pair, verdict)| SearchReport::new(pair, verdict, &subject));
    as_json(py, &Analysis { summary, convergence, estimates, recurrences: recurrences.collect() })
}

/// Checks the certificate of the growth rate, and gives the bound on f(n) that follows. It is not peer-reviewed.
#[pyfunction]
pub fn certify(py: Python) -> PyResult<String> {
    Ok(py.detach(|| certificate::check(&certificate::Table::default())).map_err(refusal)?.bound.to_string())
}
