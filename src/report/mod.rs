//! What the command line and the page both say, so that they say it in the same bytes. Field names are those of the JSON.

pub mod analysis;
pub mod certificate;
pub mod columns;
mod element;
pub mod geodesics;
pub mod sample;
pub mod tree;

pub use element::{Comparison, Neighbours, Report, breakpoint_lines, breakpoints, link};
