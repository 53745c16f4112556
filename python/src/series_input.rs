//! What `analyse` takes for a series: a file or its text, terms by their indices, or terms in order.

use std::{collections::BTreeMap, path::PathBuf};

use num_bigint::BigInt;
use pyo3::{
    exceptions::PyTypeError,
    prelude::*,
    types::{PyByteArray, PyBytes, PyMemoryView},
};
use thompson_f::{
    machine::InputFile,
    operations::analyse::Subject,
    series::{MAX_TERMS, ReadError, ReadOptions, Sequence, Term},
};

use crate::values::{Object, refusal, to_fraction, to_integer};

pub fn subject(series: &Object, first_index: Option<i32>, column: Option<String>) -> PyResult<Subject> {
    let mut options = ReadOptions::default();
    options.first_index = first_index;
    options.column = column;
    let reading = match (series.extract::<String>(), series.extract::<PathBuf>()) {
        (Ok(text), _) => Some(Sequence::read(&text, &options)),
        (_, Ok(path)) => Some(InputFile::open(&path)?.into_series(&options)?),
        _ => None,
    };
    if let Some(reading) = reading.transpose().map_err(refusal)? {
        return Ok(Subject::from_file(reading.sequence, &reading.notes));
    }
    if let Some(fault) = why_not_a_series(series)? {
        return Err(PyTypeError::new_err(format!("this {} {fault}", series.get_type().name()?)));
    }
    if options.column.is_some() {
        return Err(refusal("only a text or a file has columns"));
    }
    let sequence = if has_own_indices(series)? {
        by_index(series)?
    } else {
        let terms = entries(series)?.iter().map(to_term).collect::<PyResult<_>>()?;
        Sequence::new(first_index.unwrap_or(0), [0; 0]).with_terms(terms).map_err(refusal)?
    };
    if first_index.is_some_and(|given| i64::from(given) != sequence.first_index()) {
        return Err(refusal(format!("{}; leave out first_index", ReadError::OwnIndices(sequence.first_index()))));
    }
    Ok(Subject::from_file(sequence, &[]))
}

/// A float or a `Decimal` is taken to be rounded, even if it is whole, so that no recurrence rests on it.
fn to_term(number: &Object) -> PyResult<Term> {
    if let Ok(integer) = to_integer(number) {
        return Ok(integer.into());
    }
    if number.hasattr("denominator")? {
        let fraction = to_fraction(number)?;
        let denominator = fraction.denominator().into_parts().1;
        return Ok(Term::fraction(fraction.numerator().clone(), denominator).expect("its denominator is not 0"));
    }
    let decimal = number.hasattr("__float__")?.then(|| Term::decimal(&number.to_string())).flatten();
    decimal.ok_or_else(|| PyTypeError::new_err(format!("a term must be a finite number, and not {number:?}")))
}

/// Each of these can be iterated over, and would give integers that are not the terms in order.
fn why_not_a_series(series: &Object) -> PyResult<Option<&'static str>> {
    let is_binary = series.is_instance_of::<PyBytes>()
        || series.is_instance_of::<PyByteArray>()
        || series.is_instance_of::<PyMemoryView>();
    let dimensions: Option<usize> = series.getattr_opt("ndim")?.map(|ndim| ndim.extract()).transpose()?;
    Ok(if is_binary {
        Some("is binary; decode it to give the text of a file")
    } else if series.is_instance(&series.py().import("collections.abc")?.getattr("Set")?)? {
        Some("is a set, and a series has an order; give a list of terms, or a dict from indices to terms")
    } else if dimensions.is_some_and(|dimensions| dimensions > 1) {
        Some("is a table; give the one column that holds the terms")
    } else {
        None
    })
}

/// A dict has, and so has a pandas Series, unless its index is the 0, 1, 2, … that pandas supplies for want of one.
fn has_own_indices(series: &Object) -> PyResult<bool> {
    let Some(index) = series.getattr_opt("index")?.filter(|index| index.hasattr("step").unwrap_or(false)) else {
        return series.hasattr("items");
    };
    Ok(index.getattr("start")?.ne(0)? || index.getattr("step")?.ne(1)?)
}

fn by_index(series: &Object) -> PyResult<Sequence> {
    let mut terms = BTreeMap::<i32, Term>::new();
    for entry in entries(&series.call_method0("items")?)? {
        let (key, term): (Object, Object) = entry.extract()?;
        let Ok(index) = key.extract() else {
            return Err(PyTypeError::new_err(format!(
                "an index must be an integer of 32 bits, and not {}",
                key.repr()?
            )));
        };
        if terms.insert(index, to_term(&term)?).is_some() {
            return Err(refusal(format!("index {index} comes twice")));
        }
    }
    let indices = Sequence::indexed(terms.keys().map(|&index| (index, BigInt::ZERO)).collect()).map_err(refusal)?;
    indices.with_terms(terms.into_values().collect()).map_err(refusal)
}

/// It stops at the limit, since a generator may never end.
fn entries<'py>(iterable: &Object<'py>) -> PyResult<Vec<Object<'py>>> {
    let entries = iterable.try_iter()?.take(MAX_TERMS + 1).collect::<PyResult<Vec<_>>>()?;
    if !(1..=MAX_TERMS).contains(&entries.len()) {
        return Err(refusal(format!("a series must have from 1 to {MAX_TERMS} terms")));
    }
    Ok(entries)
}
