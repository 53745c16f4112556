//! Text files as people save them, and the CSV that we write.

mod plain_lines;
mod tables;
mod writing;

use std::borrow::Cow;

pub(crate) use plain_lines::plain_lines;
pub(crate) use tables::{MAX_CELLS, Row, Table, unquoted};
pub use writing::CsvWriter;
pub(crate) use writing::{csv, or_empty};

/// The most bytes that any file reader takes.
pub const MAX_BYTES: usize = 64_000_000;

/// A file of more than [`MAX_BYTES`].
#[derive(Debug, thiserror::Error)]
#[error("it is past the size limit of {MAX_BYTES} bytes")]
pub struct TooLarge;

/// A line, and why the table cannot be read past it.
pub(crate) struct TableFault(pub usize, pub String);

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark. What is not valid becomes U+FFFD, which every parser
/// refuses outside a comment.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, TooLarge> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd_byte) = bytes.as_chunks();
        let characters = char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok);
        characters.chain(odd_byte.iter().map(|_| None)).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    Ok(match bytes {
        _ if bytes.len() > MAX_BYTES => return Err(TooLarge),
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest),
        [0xFF, 0xFE, rest @ ..] | rest @ [_, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] | rest @ [0, _, ..] => utf16(rest, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes),
    })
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
