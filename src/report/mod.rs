//! What the command line and the page both say, so that they say it in the same bytes. Field names are those of the JSON.

pub mod analysis;
pub mod certificate;
pub mod columns;
mod element;
pub mod geodesics;
pub mod sample;
pub mod tree;

pub use element::{Comparison, Neighbours, Report, breakpoint_lines, breakpoints, link, other_reading_note};

/// The cells are numbers and words of ours, so none needs quotes.
pub(crate) fn csv<const N: usize>(headings: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    std::iter::once(headings.join(",")).chain(rows.map(|row| row.join(","))).map(|line| line + "\n").collect()
}

pub fn or_empty(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
