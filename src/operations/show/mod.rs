//! What is said about an element. Field names are those of the JSON, which later releases keep.

mod conjugacy;
pub mod dynamics;
mod dynamics_text;
mod element;
mod passage;
mod questions;
mod rows;
pub mod text;
pub mod timeline;

pub use conjugacy::{Class, ConjugacyReport};
pub use element::{Comparison, Neighbours, Report};
pub use passage::Summary;
pub use questions::{Answers, Document, Questions, SecondWord};
pub use rows::Columns;
