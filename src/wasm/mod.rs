//! Conversions between the core and JavaScript. Each feature makes a module of its own, with only the code it needs.
//!
//! `library` is the npm package, whose interface is kept. `page` and `worker` serve this project's page alone, and change with it.

#[cfg(feature = "wasm")]
mod arguments;
#[cfg(feature = "wasm")]
mod library;
#[cfg(feature = "wasm-page")]
mod page;
#[cfg(feature = "wasm-worker")]
mod worker;

use wasm_bindgen::prelude::*;

use crate::{
    group::Action,
    notation::{Capitals, Settings},
};

/// What A and B mean: the inverses of a = x0 and b = x1, or the generators x0 and x1. Unless it is given they
/// are inverses, but a text that inverts one of them is refused.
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

/// The side on which maps act: on the left, which is the default, g acts first in fg.
#[derive(serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum ActsOn {
    Left,
    Right,
}

impl From<ActsOn> for Action {
    fn from(side: ActsOn) -> Self {
        match side {
            ActsOn::Left => Self::Left,
            ActsOn::Right => Self::Right,
        }
    }
}

/// How a text is read.
#[derive(serde::Deserialize, tsify::Tsify)]
pub struct Options {
    #[tsify(optional)]
    capitals: Option<CapitalsAre>,
    #[tsify(optional)]
    action: Option<ActsOn>,
}

impl From<Options> for Settings {
    fn from(Options { capitals, action }: Options) -> Self {
        Self::new(capitals.map(Capitals::from), action.map(Into::into).unwrap_or_default())
    }
}

#[wasm_bindgen(start)]
fn report_panics_in_the_console() {
    console_error_panic_hook::set_once();
}
