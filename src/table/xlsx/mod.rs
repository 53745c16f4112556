//! Excel's workbooks.

mod reading;
mod writing;

pub use reading::{WorkbookError, read};
pub use writing::write;
