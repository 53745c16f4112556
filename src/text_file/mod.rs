//! Text files as people save them.

#[cfg(feature = "machine")]
pub mod decoding;
mod plain_lines;
mod tables;

use std::borrow::Cow;

pub(crate) use plain_lines::plain_lines;
pub(crate) use tables::{MAX_CELLS, Row, Table, unquoted};

/// The most bytes that any file reader takes.
pub const MAX_BYTES: usize = 64_000_000;

/// Why a file's bytes are not taken as text.
#[derive(Debug, thiserror::Error)]
pub enum Unreadable {
    #[error("it is past the size limit of {MAX_BYTES} bytes")]
    TooLarge,
    #[error("it has a zero byte, so it is not text, or is UTF-16 with no byte-order mark; save it as UTF-8 text")]
    ZeroByte,
}

/// A line, and why the table cannot be read past it.
pub(crate) struct TableFault(pub usize, pub String);

/// The text of a file, once a front end has turned it into UTF-8. What is not valid becomes U+FFFD, which every parser
/// refuses outside a comment.
pub fn from_utf8(bytes: &[u8]) -> Result<Cow<'_, str>, Unreadable> {
    if bytes.len() > MAX_BYTES {
        return Err(Unreadable::TooLarge);
    }
    if bytes.contains(&0) {
        return Err(Unreadable::ZeroByte);
    }
    Ok(String::from_utf8_lossy(bytes))
}

/// Each line with its number from 1. A line may end with LF, CRLF or CR.
pub(crate) fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().flat_map(|line| line.split('\r')))
}

/// Joining files leaves a byte-order mark in the middle, and DOS tools leave a Ctrl-Z at the end.
fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}'
}

/// What a spreadsheet writes for a value that it has lost. Skipping one as a comment would shift a list.
const SPREADSHEET_ERRORS: [&str; 6] = ["#NUM!", "#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?"];

/// Whether a text starts with such a value.
pub(crate) fn is_lost_value(text: &str) -> bool {
    SPREADSHEET_ERRORS.iter().any(|error| text.starts_with(error))
}

/// A user's text for a message: in quotes, cut short, and with no control characters.
pub(crate) fn quoted(text: &str) -> String {
    let shown = String::from_iter(text.chars().take(30).map(|c| if c.is_control() { '\u{fffd}' } else { c }));
    format!("“{shown}{}”", if text.chars().nth(30).is_some() { "…" } else { "" })
}

/// A message names no more columns than this.
const MAX_LISTED: usize = 12;

pub(crate) fn listed(names: &[String]) -> String {
    let shown = Vec::from_iter(names.iter().take(MAX_LISTED).map(|name| quoted(name))).join(", ");
    if names.len() > MAX_LISTED { format!("{shown} and {} more", names.len() - MAX_LISTED) } else { shown }
}
