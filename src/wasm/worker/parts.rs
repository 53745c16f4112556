//! Series on residues in the page: what a count will cost, and one part for each worker.

use std::{cell::RefCell, collections::HashMap};

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Clock, Listener, throttled};
use crate::{control::Control, operations::in_parts::SeriesWord};

const TRIAL_PARTS: usize = 4;

/// From a trial on this machine that is long enough to time, and short enough not to be noticed.
fn seconds_per_unit_of_work(series: SeriesWord) -> Result<f64, JsError> {
    thread_local!(static TIMED: RefCell<HashMap<SeriesWord, f64>> = RefCell::default());
    if let Some(seconds) = TIMED.with_borrow(|timed| timed.get(&series).copied()) {
        return Ok(seconds);
    }
    let plan = series.plan(if series == SeriesWord::Growth { 500 } else { 240 })?;
    let clock = Clock::new();
    // The first parts run before the browser has optimised the code.
    let mut least = f64::INFINITY;
    for place in 0..TRIAL_PARTS {
        let start = clock.milliseconds();
        plan.part(place, Control::on_this_thread())?;
        least = least.min((clock.milliseconds() - start) / 1000.0 / plan.work_per_part());
    }
    TIMED.with_borrow_mut(|timed| timed.insert(series, least));
    Ok(least)
}

#[derive(Serialize, Tsify)]
pub struct Cost {
    series: SeriesWord,
    parts: usize,
    bytes_per_part: f64,
    /// An estimate.
    seconds_per_part: f64,
}

#[wasm_bindgen(js_name = costOf)]
pub fn cost_of(series: Ts<SeriesWord>, last: usize) -> Result<Ts<Cost>, JsError> {
    let series = series.to_rust()?;
    let plan = series.plan(last)?;
    let seconds_per_part = seconds_per_unit_of_work(series)? * plan.work_per_part();
    Ok(Cost { series, parts: plan.part_count(), bytes_per_part: plan.bytes_per_part(), seconds_per_part }.into_ts()?)
}

/// The text of one part, as `--work` saves it.
#[wasm_bindgen(js_name = computePart)]
pub fn compute_part(
    series: Ts<SeriesWord>,
    last: usize,
    place: usize,
    on_progress: &Listener,
) -> Result<String, JsError> {
    Ok(series.to_rust()?.plan(last)?.part(place, Control::watched_by(throttled(on_progress)))?)
}
