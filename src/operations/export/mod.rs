//! Elements, tables and plots, written for other programs. Most forms of an element read back as that element.

mod breakpoints;
mod citation;
mod forms;
pub mod latex;
pub mod link;
mod programs;
mod snippets;
mod tables;
mod words;

pub use breakpoints::{Fractions, breakpoint_table, breakpoints, points_as_text, write_breakpoints};
pub use citation::CITATION;
pub use forms::{Forms, aut_ending, listed};
pub use programs::Program;
pub use snippets::Snippets;
pub use tables::{MAX_ROWS_AT_ONCE, TableFormat, TableWriter};
pub use words::WordFormat;
