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

use crate::notation::Capitals;

/// What A and B mean: the inverses of a = x0 and b = x1, which is the default, or the generators x0 and x1.
#[derive(serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum CapitalsAre {
    Inverses,
    Generators,
}

impl From<CapitalsAre> for Capitals {
    fn from(meaning: CapitalsAre) -> Self {
        match meaning {
            CapitalsAre::Inverses => Self::Inverses,
            CapitalsAre::Generators => Self::Generators,
        }
    }
}

#[wasm_bindgen(start)]
fn report_panics_in_the_console() {
    console_error_panic_hook::set_once();
}
