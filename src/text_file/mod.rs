//! Text files as people save them, and the CSV that we write.

mod writing;

use std::borrow::Cow;

pub use writing::CsvWriter;
pub(crate) use writing::{csv, or_empty};

/// The most bytes that any file reader takes.
pub const MAX_BYTES: usize = 64_000_000;

/// A file of more than [`MAX_BYTES`].
#[derive(Debug, thiserror::Error)]
#[error("it is past the size limit of {MAX_BYTES} bytes")]
pub struct TooLarge;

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
fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().flat_map(|line| line.split('\r')))
}

/// Joining files leaves a byte-order mark in the middle, and DOS tools leave a Ctrl-Z at the end.
fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}'
}

/// The lines that hold more than space and a `#` comment, without the comment, each with its number from 1.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let contents = numbered_lines(text)
        .map(|(number, line)| (number, line.split('#').next().unwrap_or_default().trim_matches(is_blank)));
    contents.filter(|(_, content)| !content.is_empty())
}

/// What a spreadsheet writes for a value that it has lost. Skipping one as a comment would shift a list.
const SPREADSHEET_ERRORS: [&str; 6] = ["#NUM!", "#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?"];

fn before_comment(line: &str) -> &str {
    let is_comment = |&at: &usize| !SPREADSHEET_ERRORS.iter().any(|error| line[at..].starts_with(error));
    &line[..line.match_indices('#').map(|(at, _)| at).find(is_comment).unwrap_or(line.len())]
}

/// A line of a table.
pub(crate) struct Row {
    /// From 1.
    pub line: usize,
    /// Trimmed, and without the empty ones at either end, which spreadsheets add.
    pub cells: Vec<String>,
    /// How many empty cells came first.
    pub indent: usize,
}

/// Past this many cells a line is cut short, so that no line takes much more memory than its text.
pub(crate) const MOST_CELLS: usize = 200_000;

/// The rows that have any content. A line's cells are parted by tabs, or failing those by semicolons, commas or
/// spaces, outside quotes.
pub(crate) fn rows(text: &str) -> impl Iterator<Item = Row> + '_ {
    let row = |(line, whole): (usize, &str)| {
        let content = Some(before_comment(whole).trim_matches(is_blank))
            .filter(|content| !content.is_empty() && !content.starts_with("```"))?;
        let unquoted = || content.split('"').step_by(2);
        let separator = ['\t', ';', ','].into_iter().find(|&mark| unquoted().any(|piece| piece.contains(mark)));
        let mut is_quoted = false;
        let cells = content.split(|c: char| {
            is_quoted ^= c == '"';
            !is_quoted && separator.map_or(c.is_whitespace(), |mark| c == mark)
        });
        // A leading apostrophe or equals sign is how a spreadsheet is told to keep a number as text.
        let cells = cells.map(|cell| cell.trim().trim_start_matches(['\'', '=']).trim_matches('"').trim());
        let cells = cells.filter(|cell| separator.is_some() || !cell.is_empty());
        let mut cells = Vec::from_iter(cells.take(MOST_CELLS).map(str::to_owned));
        let trimmed_tabs = whole.chars().take_while(|&c| is_blank(c)).filter(|&c| c == '\t' && separator == Some(c));
        let indent = trimmed_tabs.count() + cells.drain(..cells.iter().position(|cell| !cell.is_empty())?).count();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
        Some(Row { line, cells, indent })
    };
    numbered_lines(text).filter_map(row)
}

/// A user's text for a message: in quotes, cut short, and with no control characters.
pub(crate) fn quoted(text: &str) -> String {
    let shown = String::from_iter(text.chars().take(30).map(|c| if c.is_control() { '\u{fffd}' } else { c }));
    format!("“{shown}{}”", if text.chars().nth(30).is_some() { "…" } else { "" })
}
