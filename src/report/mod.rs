//! What the command line, the page and the npm package all say, so that they say it in the same bytes.
//!
//! This is the edge at which results become text. Field names are those of the JSON, which later releases keep.

mod breakpoints;
pub mod conjugacy;
pub mod dynamics;
mod element;
mod forms;
pub mod latex;
mod link;
pub mod pair;
mod passage;
pub mod product;
pub mod programs;

pub use breakpoints::{Fractions, breakpoints, points_as_text, write_breakpoints};
pub use element::{Comparison, Neighbours, Report};
pub use forms::{Forms, aut_ending, listed};
pub use link::{link, orbit_fields, pair_link, strands_link};
pub use passage::{Summary, sentences};
