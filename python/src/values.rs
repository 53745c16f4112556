//! Exact numbers and records, to and from Python.

use std::fmt::Display;

use num_bigint::{BigInt, BigUint};
use pyo3::{
    IntoPyObjectExt,
    call::PyCallArgs,
    exceptions::{PyTypeError, PyValueError},
    prelude::*,
    types::{IntoPyDict, PyBytes, PyInt},
};
use thompson_f::{group::Fraction, operations::Cell, series::Series};

pub type Object<'py> = Bound<'py, PyAny>;

pub fn refusal(why: impl Display) -> PyErr {
    PyValueError::new_err(why.to_string())
}

/// A class of `thompson_f/_results.py`.
pub fn class<'py>(py: Python<'py>, name: &str) -> PyResult<Object<'py>> {
    py.import("thompson_f._results")?.getattr(name)
}

pub fn record<'py>(py: Python<'py>, name: &str, fields: impl PyCallArgs<'py>) -> PyResult<Object<'py>> {
    class(py, name)?.call1(fields)
}

pub fn cell<'py>(py: Python<'py>, cell: &Cell) -> PyResult<Object<'py>> {
    match cell {
        Cell::Empty => Ok(py.None().into_bound(py)),
        Cell::Small(number) => number.into_bound_py_any(py),
        Cell::Integer(digits) => integer(py, &digits.parse().map_err(refusal)?),
        Cell::Fraction(text) | Cell::Decimal(text) => decimal(py, text),
        Cell::Float(digits) => digits.parse::<f64>().map_err(refusal)?.into_bound_py_any(py),
        Cell::Truth(truth) => truth.into_bound_py_any(py),
        Cell::Formula(text) | Cell::Text(text) => text.into_bound_py_any(py),
    }
}

pub fn cells<'py>(py: Python<'py>, cells: &[Cell]) -> PyResult<Vec<Object<'py>>> {
    cells.iter().map(|entry| cell(py, entry)).collect()
}

/// Through bytes, since Python limits the digits of a text.
pub fn integer<'py>(py: Python<'py>, number: &BigInt) -> PyResult<Object<'py>> {
    let bytes = PyBytes::new(py, &number.to_signed_bytes_le());
    py.get_type::<PyInt>().call_method("from_bytes", (bytes, "little"), Some(&[("signed", true)].into_py_dict(py)?))
}

pub fn natural<'py>(py: Python<'py>, number: &BigUint) -> PyResult<Object<'py>> {
    integer(py, &number.clone().into())
}

pub fn terms<'py>(py: Python<'py>, series: &Series) -> PyResult<Vec<Object<'py>>> {
    series.terms().iter().map(|term| natural(py, term)).collect()
}

fn fraction_class(py: Python<'_>) -> PyResult<Object<'_>> {
    py.import("fractions")?.getattr("Fraction")
}

pub fn fraction<'py>(py: Python<'py>, number: &Fraction) -> PyResult<Object<'py>> {
    fraction_class(py)?.call1((integer(py, number.numerator())?, integer(py, &number.denominator())?))
}

/// Sage's own rational if `given` is one of Sage's numbers, since a `Fraction` never compares as equal to those.
pub fn fraction_like<'py>(given: &Object<'py>, number: &Fraction) -> PyResult<Object<'py>> {
    let py = given.py();
    let Some(method) = given.getattr_opt("numerator")?.filter(PyAnyMethods::is_callable) else {
        return fraction(py, number);
    };
    let sage_integer = method.call0()?.get_type();
    sage_integer.call1((integer(py, number.numerator())?,))?.div(integer(py, &number.denominator())?)
}

pub fn power_of_two(py: Python<'_>, exponent: i64) -> PyResult<Object<'_>> {
    fraction_class(py)?.call1((2,))?.pow(exponent, py.None())
}

/// A bound with twelve exact places.
pub fn decimal(py: Python<'_>, number: impl Display) -> PyResult<Object<'_>> {
    fraction_class(py)?.call1((number.to_string(),))
}

/// Anything with `__index__`, as Sage's and NumPy's integers have.
pub fn to_integer(object: &Object) -> PyResult<BigInt> {
    let py = object.py();
    let number = py.import("operator")?.call_method1("index", (object,))?;
    let bits: usize = number.call_method0("bit_length")?.extract()?;
    let bytes =
        number.call_method("to_bytes", (bits / 8 + 1, "little"), Some(&[("signed", true)].into_py_dict(py)?))?;
    Ok(BigInt::from_signed_bytes_le(bytes.cast::<PyBytes>()?.as_bytes()))
}

/// An integer, a `Fraction`, a Sage rational or a text. A float is refused, since 0.1 is not 1/10.
pub fn to_fraction(object: &Object) -> PyResult<Fraction> {
    if let Ok(text) = object.extract::<String>() {
        return text.parse().map_err(refusal);
    }
    // Sage has methods where Python has properties.
    let part = |name: &str| {
        let part = object.getattr(name)?;
        to_integer(&if part.is_callable() { part.call0()? } else { part })
    };
    match (part("numerator"), part("denominator")) {
        (Ok(numerator), Ok(denominator)) => Fraction::new(numerator, denominator).map_err(refusal),
        _ => Err(PyTypeError::new_err(format!(
            "a point must be exact, such as Fraction(1, 10) or the text '0.1', and not {}",
            object.repr()?
        ))),
    }
}

/// As `json.loads` would read the command line's JSON.
pub fn as_json<'py>(py: Python<'py>, value: &impl serde::Serialize) -> PyResult<Object<'py>> {
    py.import("json")?.call_method1("loads", (serde_json::to_string(value).map_err(refusal)?,))
}
