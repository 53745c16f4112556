//! Many elements at once: as a table, or as a list for another program.

use std::path::PathBuf;

use pyo3::{exceptions::PyTypeError, prelude::*};
use thompson_f::{
    group::Element,
    machine::InputFile,
    notation::{Content, Wanted},
    operations::{
        Cell, Histograms, Member, Table,
        export::{CITATION, MAX_ROWS_AT_ONCE, WordFormat},
        show::Questions,
        word_file::{WordFile, WordSource},
    },
};

use crate::{
    element::given::to_element,
    long_work::Listener,
    options::named,
    reading::{Reader, raised, warn},
    tables::{table, with_exhibits},
    values::{Object, refusal},
};

/// It stops at the limit, since a generator may never end.
fn each<T>(iterable: &Object, convert: impl Fn(&Object) -> PyResult<T>) -> PyResult<Vec<T>> {
    // Iterating would give the letters of a text, or the names of the columns.
    if iterable.extract::<String>().is_ok() || iterable.hasattr("columns")? {
        return Err(PyTypeError::new_err("a list of elements is needed, or one column of a table"));
    }
    let convert = |entry: PyResult<Object>| iterable.py().check_signals().and_then(|()| convert(&entry?));
    let entries = iterable.try_iter()?.take(MAX_ROWS_AT_ONCE + 1).map(convert).collect::<PyResult<Vec<_>>>()?;
    if entries.len() > MAX_ROWS_AT_ONCE {
        return Err(refusal(format!("the list is past the limit of {MAX_ROWS_AT_ONCE} elements")));
    }
    Ok(entries)
}

pub fn elements_of(iterable: &Object, reader: &Reader) -> PyResult<Vec<Element>> {
    each(iterable, |entry| to_element(entry, reader))
}

/// A text is left for its row to read. pandas has several marks for an empty cell.
fn cell_for(entry: &Object, reader: &Reader) -> PyResult<Cell> {
    let is_blank = entry.is_none() || entry.extract().is_ok_and(f64::is_nan) || entry.get_type().name()? == "NAType";
    Ok(match entry.extract::<String>() {
        Ok(text) => Cell::text(text),
        _ if is_blank => Cell::Empty,
        _ if entry.extract::<i64>().is_ok() => Cell::text(entry),
        _ => Cell::text(to_element(entry, reader)?),
    })
}

/// The table of `thompson show --each`, for the path of a CSV, TSV, xlsx or text file, or for a list of words or
/// elements. A sheet's own columns come first. A blank or a bad word keeps its row, and the column `error` says why.
/// With `knot`, the fields of Jones's link are added.
///
/// >>> annotate(["x0 x1", None, x(3)]).length
/// [2, None, 5]
#[pyfunction]
#[pyo3(signature = (source, *, column = None, knot = false, capitals = None, action = "left", progress = None))]
pub fn annotate<'py>(
    source: &Object<'py>,
    column: Option<String>,
    knot: bool,
    capitals: Option<&str>,
    action: &str,
    progress: Option<&Object>,
) -> PyResult<Object<'py>> {
    let py = source.py();
    let reader = Reader::new(capitals, action)?;
    let settings = reader.settings;
    let path = source.extract::<PathBuf>().ok();
    let file = match &path {
        Some(path) => {
            let words =
                InputFile::open(path)?.into_words(path, &WordSource { column, wanted: Wanted::Anything, settings });
            words.map_err(|refused| raised(py, refused))?
        }
        None if column.is_some() => return Err(refusal("only a file has columns")),
        None => WordFile::of_cells(each(source, |entry| cell_for(entry, &reader))?, settings),
    };
    let mut listener = Listener::new(py, progress)?;
    let answer = listener.watch(py, |control| {
        Questions { knot, ..Questions::usual(settings.action) }.annotate(file, MAX_ROWS_AT_ONCE, control)
    })?;
    let (rows, failures) = answer.map_err(|refused| raised(py, refused))?;
    listener.finish(py)?;
    if failures > 0 {
        warn(py, &[format!("{failures} of the rows could not be read, and each has its error")])?;
    }
    let annotated = table(py, "Table", &rows)?;
    annotated.setattr("_source", path.map(std::path::absolute).transpose()?).map(|()| annotated)
}

/// The table of `thompson sample` or `thompson sphere`, for any elements. Its plots are their histograms.
///
/// >>> measure(sphere(2)).table("width").elements
/// [2, 10]
#[pyfunction]
#[pyo3(signature = (elements, *, capitals = None, action = "left"))]
pub fn measure<'py>(elements: &Object<'py>, capitals: Option<&str>, action: &str) -> PyResult<Object<'py>> {
    let members = Vec::from_iter(elements_of(elements, &Reader::new(capitals, action)?)?.iter().map(Member::new));
    let rows = Table::new(Member::HEADINGS, members.iter().map(Member::cells));
    with_exhibits(table(elements.py(), "Table", &rows)?, &Histograms::from_iter(&members))
}

/// A list of elements in normal form, for 'latex', 'gap' or 'sage'. For a program it starts by defining F.
///
/// >>> export([x(0), x(1) ** 2], "latex").splitlines()[1:3]
/// ['$x_0$,', '$x_1^2$']
#[pyfunction]
#[pyo3(signature = (elements, format, *, capitals = None, action = "left"))]
pub fn export(elements: &Object, format: &str, capitals: Option<&str>, action: &str) -> PyResult<String> {
    let words = elements_of(elements, &Reader::new(capitals, action)?)?.iter().map(Element::normal_form).collect();
    named::<WordFormat>(format)?.write(&Content::List(words)).map_err(refusal)
}

/// BibTeX for this software, and for the paper behind it.
#[pyfunction]
pub fn cite() -> &'static str {
    CITATION
}
