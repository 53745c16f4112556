//! Conversions between the core and JavaScript. Each feature makes a module of its own, with only the code it needs.
//!
//! `library` is the npm package, whose interface is kept. `page` and `worker` serve this project's page alone, and change with it.

#[cfg(feature = "wasm")]
mod library;
#[cfg(feature = "wasm-page")]
mod page;
#[cfg(feature = "wasm-worker")]
mod worker;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn report_panics_in_the_console() {
    console_error_panic_hook::set_once();
}
