//! The fast form.

pub mod kernel;
mod lanes;
pub mod tiles;
