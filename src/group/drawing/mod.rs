//! Diagrams as they are drawn by hand, which need be neither reduced nor finished, and products worked out on them.

mod diagram;
pub(crate) mod edit;
pub(crate) mod product;
mod refinement;
mod sentences;
mod text;

pub use diagram::{Drawing, DrawingError, DrawingKind};
pub use edit::Edit;
pub use product::{Stage, StageKind, product_stages};
