//! Diagrams as they stand on a blackboard: a drawing, a stage of a product, or all the stages as a strip.
//!
//! `content` says what is on the board, `layout` where each half of a diagram goes, and `marks` how it is drawn.

mod content;
#[cfg(feature = "wasm")]
pub(crate) mod handles;
mod layout;
mod marks;
#[cfg(feature = "wasm")]
pub(crate) mod motion;
mod printed;
#[cfg(feature = "wasm")]
pub(crate) mod signs;

pub use content::Board;
pub use printed::Strip;
