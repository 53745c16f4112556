//! Text to words. `docs/reference/notation.md` lists every form that is read.
//!
//! ```
//! use thompson_f::notation::{Capitals, read};
//!
//! let reading = read(r"g = x_0 x_1^{-1}; g^2", Capitals::Inverses)?;
//! assert_eq!(reading.word.to_string(), "x0 x1^-1 x0 x1^-1");
//! # Ok::<(), thompson_f::notation::NotationError>(())
//! ```

mod conventions;
#[cfg(feature = "wasm-page")]
pub(crate) mod edit;
mod error;
mod expansion;
mod generators;
mod lists;
mod normalise;
mod parser;
mod scanner;

use std::str::FromStr;

pub use conventions::{Capitals, Convention, Reading};
pub use error::{ErrorKind, NotationError};

use crate::group::{Element, Word};

/// The most letters, in x0 and x1, that a word may have once its powers are expanded.
///
/// Every printed form of a word of up to 1,000,000 letters stays within it.
pub const MAX_LETTERS: usize = 5_000_000;
/// The most bytes of text that [`read`] takes.
pub const MAX_TEXT_BYTES: usize = 32_000_000;
/// How deeply brackets may nest.
pub const MAX_DEPTH: usize = 100;

/// Reads a word, in time linear in the text and the expanded word. Empty text is the identity.
pub fn read(text: &str, capitals: Capitals) -> Result<Reading, NotationError> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(NotationError::new(ErrorKind::TextTooLong, text, 0..0));
    }
    parser::parse(&normalise::plain_text(text), capitals)
        .map_err(|fault| NotationError::new(fault.kind, text, normalise::original_span(text, fault.span)))
}

/// Reads with A and B as the inverses of a and b.
impl FromStr for Word {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        Ok(read(text, Capitals::default())?.word)
    }
}

/// Reads with A and B as the inverses of a and b.
impl FromStr for Element {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        Ok(Self::from(&text.parse::<Word>()?))
    }
}
