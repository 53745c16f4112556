//! Text files as people save them.

use std::borrow::Cow;

/// The most bytes that any file reader takes.
pub const MAX_BYTES: usize = 64_000_000;

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark. What is not valid becomes U+FFFD, which every parser
/// refuses outside a comment.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd_byte) = bytes.as_chunks();
        let characters = char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok);
        characters.chain(odd_byte.iter().map(|_| None)).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest),
        [0xFF, 0xFE, rest @ ..] | rest @ [_, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] | rest @ [0, _, ..] => utf16(rest, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes),
    }
}

/// The lines that hold more than space and a `#` comment, without the comment, each with its number from 1.
/// A line may end with LF, CRLF or CR.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    // Joining files leaves a byte-order mark in the middle, and DOS tools leave a Ctrl-Z at the end.
    let is_blank = |c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}';
    let lines = text.lines().flat_map(|line| line.split('\r'));
    let contents = lines.map(move |line| line.split('#').next().unwrap_or_default().trim_matches(is_blank));
    (1..).zip(contents).filter(|(_, content)| !content.is_empty())
}
