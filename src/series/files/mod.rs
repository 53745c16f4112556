//! Series as files.

pub mod parse;
