//! Excel's workbooks.

mod writing;

pub use writing::write;
