//! The forms of Algorithm B.

pub mod paper;
pub mod tiled;
