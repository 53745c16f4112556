//! Series as files.

pub mod read;
