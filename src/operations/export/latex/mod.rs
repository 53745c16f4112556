//! Results as LaTeX that fits the text of `article` and `amsart`, at 10, 11 or 12 pt.

mod cases;
mod cells;
mod pgfplots;
mod table;
mod word;

pub use cases::cases;
pub use pgfplots::pgfplots;
pub use table::table;
pub use word::{formula, list, word};

/// Widths are measured in type of 10 pt. What is this wide still fits `amsart` when it is set in 12 pt.
const LINE_WIDTH: f64 = 300.0;
/// Of a digit, in type of 10 pt.
const DIGIT_WIDTH: f64 = 5.0;

/// Why something cannot be set on a page.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum TooLarge {
    #[error("this has {0} powers, and TeX has no room for more than {most}", most = word::MAX_SYLLABLES)]
    Word(usize),
    #[error("this map has more than {most} pieces; take its breakpoints as CSV instead", most = cases::MAX_PIECES)]
    Pieces,
    #[error("this map's fractions are too long for a line; take its breakpoints as CSV instead")]
    Fractions,
}
