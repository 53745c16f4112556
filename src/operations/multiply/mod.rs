//! The products of two elements, worked out on their diagrams or letter by letter.

mod pair;
mod stages;

pub use pair::{Pair, PartialProduct};
pub use stages::{Multiplication, StageReport, drawing_link};
