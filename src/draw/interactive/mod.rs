//! What only a live picture needs: quick SVG for the screen, and the frames of a step.

mod batched;
#[cfg(feature = "wasm-page")]
pub mod motion;
