//! Conversions between the core and JavaScript.
//!
//! `library` is the npm package, whose interface is kept. The rest serve this project's page alone, and change with it.
//! `page` is a module by itself, since it must load at once. So is `sheets`, since few visits need it.

#[cfg(feature = "wasm")]
mod library;
#[cfg(feature = "wasm-page")]
mod page;
#[cfg(feature = "wasm-sheets")]
mod sheets;
#[cfg(feature = "wasm")]
mod worker;

use wasm_bindgen::prelude::*;

use crate::{
    group::Action,
    notation::{Capitals, Settings},
};

/// How a text is read.
#[derive(Clone, Copy, serde::Deserialize, tsify::Tsify)]
pub struct Options {
    /// Unless it is given they are inverses, but a text that inverts one of them is refused.
    #[tsify(optional)]
    capitals: Option<Capitals>,
    #[tsify(optional)]
    action: Option<Action>,
}

impl From<Options> for Settings {
    fn from(Options { capitals, action }: Options) -> Self {
        Self::new(capitals, action.unwrap_or_default())
    }
}

#[wasm_bindgen(start)]
fn report_panics_in_the_console() {
    console_error_panic_hook::set_once();
}
