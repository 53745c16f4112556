//! The counts of elements and geodesics, sampling, and the analysis of a series.

use std::sync::Arc;

use pyo3::prelude::*;
use thompson_f::{
    geodesics::{GroupName, recurrence::LowerBound},
    growth::certificate,
    operations::{
        CountBridges, CountElements, CountGeodesics, Estimate, GeodesicTable, GrowthTable, Sample,
        analyse::{Analysis, Convergence, FindRecurrences, Fit, Overview},
    },
    series::Approximants,
};

use crate::{
    element::PyElement,
    long_work::compute,
    reading::warn,
    series_input::subject,
    tables::{class, table, with_exhibits},
    values::{Object, as_json, decimal, refusal, terms},
};

/// f(0), …, f(last): the numbers of elements of each length.
///
/// >>> count_elements(5)
/// [1, 4, 12, 36, 108, 314]
#[pyfunction]
#[pyo3(signature = (last, *, progress = None))]
pub fn count_elements<'py>(py: Python<'py>, last: usize, progress: Option<&Object>) -> PyResult<Vec<Object<'py>>> {
    terms(py, &compute(py, CountElements::new(last), progress)?)
}

/// g(0), …, g(last): the numbers of geodesic words of each length. Terms past 22 are not published.
///
/// >>> count_geodesics(5)
/// [1, 4, 12, 36, 108, 324]
#[pyfunction]
#[pyo3(signature = (last, *, progress = None))]
pub fn count_geodesics<'py>(py: Python<'py>, last: usize, progress: Option<&Object>) -> PyResult<Vec<Object<'py>>> {
    terms(py, &compute(py, CountGeodesics::new(last), progress)?)
}

/// The table of `thompson growth`, with its plots.
///
/// >>> growth_table(3)["f(n)"]
/// [1, 4, 12, 36]
#[pyfunction]
#[pyo3(signature = (last, *, progress = None))]
pub fn growth_table<'py>(py: Python<'py>, last: usize, progress: Option<&Object>) -> PyResult<Object<'py>> {
    let counts = GrowthTable(compute(py, CountElements::new(last), progress)?);
    with_exhibits(table(py, "Table", &counts.terms())?, &counts)
}

/// The table of `thompson geodesics`, with its plots.
///
/// >>> geodesic_table(5)["g(n)"][-1]
/// 324
#[pyfunction]
#[pyo3(signature = (last, *, progress = None))]
pub fn geodesic_table<'py>(py: Python<'py>, last: usize, progress: Option<&Object>) -> PyResult<Object<'py>> {
    let geodesics = compute(py, CountGeodesics::new(last), progress)?;
    let mut counts = GeodesicTable::of_f(geodesics, compute(py, CountElements::new(last), None)?);
    let bridges = compute(py, CountBridges { last }, None)?;
    counts.lower_bound = LowerBound::from_bridges(&bridges).map(|bound| bound.value.to_string());
    with_exhibits(table(py, "Table", &counts.terms())?, &counts)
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
    let upper = compute(py, CountGeodesics::new(last), progress)?.upper_bound();
    let lower = LowerBound::from_bridges(&compute(py, CountBridges { last }, progress)?);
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
    Ok(compute(py, Sample { length, count, seed }, progress)?.into_iter().map(PyElement).collect())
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
    as_json(py, &compute(py, Estimate { group: GroupName::F, length, samples: count, seed }, progress)?)
}

/// Growth rate, singularities and recurrences of terms in order, of a dict or pandas Series from indices to terms, or
/// of a series file as a `Path` or as its text. Terms may be fractions, or floats, which are taken to be rounded. The
/// fields are those of `thompson analyse --format json`. `recurrences` are the pairs of order and degree to search.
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
    let py = series.py();
    let subject = Arc::new(subject(series, first_index, column)?);
    warn(py, &subject.notes)?;
    let (summary, convergence) = py.detach(|| (Overview::new(&subject), Convergence::new(&subject)));
    let estimates =
        compute(py, Fit { subject: subject.clone(), approximant_terms: Approximants::USUAL_TERMS }, progress)?;
    let recurrences = compute(py, FindRecurrences { subject, searches: recurrences }, progress)?;
    let analysis = Analysis { summary, convergence, estimates, recurrences };
    with_exhibits(class(py, "Analysis")?.call1((as_json(py, &analysis)?,))?, &analysis)
}

/// Checks the certificate of the growth rate, and gives the bound on f(n) that follows. It is not peer-reviewed.
#[pyfunction]
pub fn certify(py: Python) -> PyResult<String> {
    Ok(py.detach(|| certificate::check(&certificate::Table::default())).map_err(refusal)?.bound.to_string())
}
