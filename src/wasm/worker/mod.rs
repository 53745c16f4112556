//! The long computations, and all that the first diagram can do without. The page runs them in workers.

mod analysis;
mod constants;
mod drawing;
mod dynamics;
mod element;
mod exhibits;
mod experiments;
mod figures;
mod geodesic_series;
mod geodesics;
mod growth;
mod knot;
mod lessons;
mod pair;
mod parts;
mod sheet;
mod stages;
mod subgroups;
mod typeset;
mod user_file;

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::{
    control::Control,
    group::Word,
    operations::{Context, Named, Operation, Refusal, Remarks},
    wasm::Options,
};

/// Progress is passed on no more often than this, since each report is a message between threads.
const PROGRESS_MILLISECONDS: f64 = 100.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "(share: number) => void")]
    pub type Listener;
}

/// The page shows a refused text itself, with a button for each reading.
fn refused(refusal: Refusal) -> JsError {
    JsError::new(&refusal.in_brief())
}

fn read(text: &str, options: &Ts<Options>) -> Result<(Word, Remarks), JsError> {
    let mut remarks = Remarks::default();
    Ok((remarks.word("", text, options.to_rust()?.into()).map_err(refused)?, remarks))
}

fn named<T: Named>(name: &str) -> Result<T, JsError> {
    T::NAMES.iter().find(|known| known.0 == name).map(|known| known.1).ok_or_else(|| JsError::new(T::ARGUMENT))
}

/// For a request that has no text to read.
fn perform<O: Operation>(request: O, listener: &Listener) -> Result<O::Answer, JsError> {
    let job = request.plan(&Context::page(Default::default())).map_err(refused)?;
    job.run(Control::watched_by(throttled(listener))).map_err(refused)
}

struct Clock(web_sys::Performance);

impl Clock {
    fn new() -> Self {
        // A worker has no window, so the clock is taken from whatever the global object is.
        Self(js_sys::Reflect::get(&js_sys::global(), &"performance".into()).unwrap_or_default().unchecked_into())
    }

    fn milliseconds(&self) -> f64 {
        self.0.now()
    }
}

/// Calls `listener` with the share of the work that is done, from 0 to 1, now and then.
fn throttled(listener: &Listener) -> impl FnMut(f64) + '_ {
    let clock = Clock::new();
    let mut last_report = clock.milliseconds();
    move |share| {
        if clock.milliseconds() - last_report >= PROGRESS_MILLISECONDS {
            last_report = clock.milliseconds();
            _ = listener.unchecked_ref::<js_sys::Function>().call1(&JsValue::NULL, &share.into());
        }
    }
}
