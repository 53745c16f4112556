//! The constants of F's growth, and the expansion of f(n).

use pyo3::prelude::*;
use thompson_f::{
    operations::{Expand, FindConstants},
    series::LongDecimal,
};

use crate::{
    long_work::compute,
    tables::exhibit,
    values::{Object, record, to_fraction},
};

/// The growth rate, the amplitude, the correction's rate and the geodesic rate, to so many decimal places. With `at`,
/// also the growth series at that rational point. The fields are those of `thompson constants --format json`.
///
/// >>> found = constants(6, at="1/4")
/// >>> found.amplitude, found.value, found.geodesic_rate.upper
/// (Decimal('8.023741'), Decimal('4.779987'), Decimal('2.706288'))
#[pyfunction]
#[pyo3(signature = (digits = 12, *, at = None, progress = None))]
pub fn constants<'py>(
    py: Python<'py>,
    digits: usize,
    at: Option<&Object>,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let found = compute(py, FindConstants { digits, at: at.map(to_fraction).transpose()? }, progress)?;
    let class = py.import("decimal")?.getattr("Decimal")?;
    let decimal = |number: &LongDecimal| class.call1((number.to_string(),));
    let rate = record(py, "RateBounds", (decimal(&found.geodesic_rate.lower)?, decimal(&found.geodesic_rate.upper)?))?;
    let value = found.value.map(|(_, value)| decimal(&value)).transpose()?;
    let [gamma, amplitude, correction] = [&found.growth_rate, &found.amplitude, &found.correction_rate].map(decimal);
    record(py, "Constants", (gamma?, amplitude?, correction?, rate, value))
}

/// The table of `thompson expansion`, with its plots: the relative error of f(n)'s expansion, as each term is added.
///
/// >>> f"{expansion(100).with_c[-1]:.1e}"
/// '7.3e-04'
#[pyfunction]
#[pyo3(signature = (last, *, progress = None))]
pub fn expansion<'py>(py: Python<'py>, last: usize, progress: Option<&Object>) -> PyResult<Object<'py>> {
    exhibit(py, "Expansion", &compute(py, Expand { last }, progress)?)
}
