//! Tables and plots, to the classes of `thompson_f/_tables.py` and from their packed forms to files.

use std::{io::Write, path::PathBuf};

use pyo3::{IntoPyObjectExt, prelude::*, types::PyDict};
use thompson_f::{
    draw::plot::Plot,
    machine::WholeFile,
    operations::{
        Cell, Exhibit, Exhibits, Record, Table, Value,
        export::{TableFormat, latex},
        packed, unpacked,
    },
};

use crate::{
    options::{named, one_of},
    values::{Object, cell, cells, refusal},
};

pub fn class<'py>(py: Python<'py>, name: &str) -> PyResult<Object<'py>> {
    py.import("thompson_f._tables")?.getattr(name)
}

/// `norm_bounds` becomes `NormBounds`.
fn class_name(field: &str) -> String {
    field.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

/// The fields of an answer that are not columns. A table among them is of the class that its field is named for.
pub fn other_fields<'py>(py: Python<'py>, answer: &impl Record) -> PyResult<Bound<'py, PyDict>> {
    converted(py, answer.other_fields())
}

fn value<'py>(py: Python<'py>, field: &str, given: Value) -> PyResult<Object<'py>> {
    match given {
        Value::Cell(only) => cell(py, &only),
        Value::List(list) | Value::Column(list) => cells(py, &list)?.into_bound_py_any(py),
        Value::Nested(values) => {
            values.into_iter().map(|inner| value(py, field, inner)).collect::<PyResult<Vec<_>>>()?.into_bound_py_any(py)
        }
        Value::Table(inner) => table(py, &class_name(field), &inner),
        Value::Record(inner) => converted(py, inner.0).map(Bound::into_any),
    }
}

fn converted(py: Python<'_>, values: Vec<(impl AsRef<str>, Value)>) -> PyResult<Bound<'_, PyDict>> {
    let fields = PyDict::new(py);
    for (field, given) in values {
        fields.set_item(field.as_ref(), value(py, field.as_ref(), given)?)?;
    }
    Ok(fields)
}

/// An answer that is a table, as an instance of the class with this name.
pub fn table<'py>(py: Python<'py>, name: &str, answer: &impl Record) -> PyResult<Object<'py>> {
    class(py, name)?.call((answer.table().map(packed),), Some(&other_fields(py, answer)?))
}

pub fn with_exhibits<'py, E: Exhibit>(instance: Object<'py>, answer: &E) -> PyResult<Object<'py>> {
    let Exhibits { plots, tables } = answer.exhibits();
    // The first plot is the usual one.
    let in_order = PyDict::new(instance.py());
    for (name, _) in E::PLOTS {
        plots.get(name).map(|plot| in_order.set_item(name, plot)).transpose()?;
    }
    instance.setattr("_plots", in_order)?;
    instance.setattr("_tables", tables).map(|()| instance)
}

/// The table with its plots and its further tables.
pub fn exhibit<'py>(py: Python<'py>, name: &str, answer: &(impl Record + Exhibit)) -> PyResult<Object<'py>> {
    with_exhibits(table(py, name, answer)?, answer)
}

#[pyfunction]
pub fn _columns<'py>(py: Python<'py>, table: &str) -> PyResult<Vec<(String, Vec<Object<'py>>)>> {
    let table: Table = unpacked(table).map_err(refusal)?;
    table.columns().map(|(name, column)| Ok((name, cells(py, &column)?))).collect()
}

/// Python refuses to print its own long integers.
#[pyfunction]
pub fn _texts(table: &str) -> PyResult<Vec<Vec<String>>> {
    let table: Table = unpacked(table).map_err(refusal)?;
    Ok(table.lines().map(|cells| cells.iter().map(Cell::to_string).collect()).collect())
}

#[pyfunction]
pub fn _table_file(table: &str, format: &str) -> PyResult<Vec<u8>> {
    named::<TableFormat>(format)?.file(&unpacked(table).map_err(refusal)?).map_err(refusal)
}

#[pyfunction]
pub fn _plot_file(plot: &str, format: &str) -> PyResult<String> {
    let write =
        one_of::<fn(&Plot) -> String>(format, "format", &[("svg", Plot::to_svg), ("pgfplots", latex::pgfplots)])?;
    Ok(write(&unpacked(plot).map_err(refusal)?))
}

#[pyfunction]
pub fn _save(path: PathBuf, content: &[u8], source: Option<PathBuf>) -> PyResult<()> {
    let mut file = WholeFile::create(&path, source.as_deref())?;
    file.write_all(content)?;
    Ok(file.keep()?)
}
