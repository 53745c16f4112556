//! Diagrams as they are drawn by hand, which need be neither reduced nor finished, and products worked out on them.

mod diagram;
pub(crate) mod edit;
mod text;

pub use diagram::{Drawing, DrawingError, DrawingKind};
pub use edit::Edit;
