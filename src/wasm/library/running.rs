//! Runs an operation for npm, and gives its answer or its refusal as JavaScript's own values.

use std::ops::ControlFlow;

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

use super::{
    arguments::{self, Conventions, OnProgress},
    reading::thrown,
};
use crate::{
    control::Control,
    operations::{Cell, Context, Fields, Job, Operation, Record, Refusal, Value},
};

pub(super) fn object(fields: impl IntoIterator<Item = (impl AsRef<str>, JsValue)>) -> JsValue {
    let object = Object::new();
    fields.into_iter().for_each(|(name, value)| _ = Reflect::set(&object, &name.as_ref().into(), &value));
    object.into()
}

fn cell(cell: &Cell) -> JsValue {
    match cell {
        Cell::Empty => JsValue::UNDEFINED,
        Cell::Small(number) => (*number as f64).into(),
        Cell::Integer(digits) => JsValue::bigint_from_str(digits),
        Cell::Float(digits) => digits.parse().unwrap_or(f64::NAN).into(),
        Cell::Truth(truth) => (*truth).into(),
        Cell::Fraction(text) | Cell::Decimal(text) | Cell::Formula(text) | Cell::Text(text) => text.into(),
    }
}

fn value(given: Value) -> JsValue {
    match given {
        Value::Cell(only) => cell(&only),
        Value::List(cells) | Value::Column(cells) => Array::from_iter(cells.iter().map(cell)).into(),
        Value::Nested(values) => Array::from_iter(values.into_iter().map(value)).into(),
        Value::Table(table) => object(converted(table.fields())),
        Value::Record(fields) => object(converted(fields)),
    }
}

fn converted(Fields(fields): Fields) -> Vec<(String, JsValue)> {
    fields.into_iter().map(|(name, given)| (name, value(given))).collect()
}

/// Runs work under a listener, which cancels it by returning false. What the listener throws is thrown on.
pub(super) fn watched<T>(
    listener: &Option<OnProgress>,
    work: impl FnOnce(Control) -> Result<T, Refusal>,
) -> Result<T, JsValue> {
    let listener = listener.as_ref().map(|listener| arguments::function(listener, "onProgress")).transpose()?;
    let mut listeners_error = None;
    let outcome = work(Control::on_this_thread().on_progress(|share| {
        let answer = listener.map_or(Ok(JsValue::UNDEFINED), |listener| listener.call1(&JsValue::NULL, &share.into()));
        let goes_on =
            answer.map_err(|error| listeners_error = Some(error)).is_ok_and(|answer| answer != JsValue::FALSE);
        if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }));
    outcome.map_err(|refusal| listeners_error.unwrap_or_else(|| thrown(refusal).into()))
}

pub(super) fn plan<O: Operation>(request: O, options: &Option<Conventions>) -> Result<Job<O::Answer>, JsValue> {
    Ok(request.plan(&Context::npm(arguments::settings(options)?)).map_err(thrown)?)
}

/// For a request that has no text, and that nobody follows.
pub(super) fn perform<O: Operation>(request: O) -> Result<O::Answer, JsValue> {
    Ok(plan(request, &None)?.run(Control::on_this_thread()).map_err(thrown)?)
}

/// The answer's fields, with its `csv` if it is a table, and `notes` on how the request was read.
pub(super) fn record(
    request: impl Operation<Answer: Record>,
    listener: &Option<OnProgress>,
    options: &Option<Conventions>,
) -> Result<JsValue, JsValue> {
    let job = plan(request, options)?;
    let notes = Array::from_iter(job.remarks.all().into_iter().map(JsValue::from));
    let answer = watched(listener, |control| job.run(control))?;
    let mut fields = converted(answer.fields());
    fields.extend(answer.table().map(|table| ("csv".into(), table.to_csv().into())));
    fields.push(("notes".into(), notes.into()));
    Ok(object(fields))
}
