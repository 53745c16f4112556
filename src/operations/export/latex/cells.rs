//! Sets the plain text of a table's cell or a plot's label, such as `ratio of f(n)` or `x0^-1`, as LaTeX.
//!
//! Each token between spaces is prose if it has two letters in a row, and mathematics if it has not.

use super::{DIGIT_WIDTH, word::script};
use crate::{
    draw::render::{runs::lowered, tex},
    table::Cell,
};

/// A long number may break after each group of this many digits.
const DIGITS_IN_A_GROUP: usize = 5;
/// And a long word of a text, such as an address, after each group of this many letters.
const LETTERS_IN_A_GROUP: usize = 12;

/// A part of a cell after which a line may break.
pub(super) struct Piece {
    /// With the space or the `\allowbreak` that follows it.
    pub source: String,
    pub width: f64,
}

/// On one line.
pub(super) fn whole(cell: &Cell) -> String {
    let source = String::from_iter(pieces(cell, f64::INFINITY).into_iter().map(|piece| piece.source));
    source.trim_end().replace("$ $", " ")
}

/// In type of 10 pt, erring on the wide side.
pub(super) fn width(text: &str) -> f64 {
    let in_digits = |character| match character {
        '^' | '_' | '{' | '}' => 0.0,
        '.' | ',' | '|' | 'i' | 'l' | ' ' => 0.67,
        '(' | ')' | 't' | 'r' => 0.85,
        '0'..='9' | '/' => 1.0,
        'a'..='z' if !"mwe".contains(character) => 1.15,
        '+' | '-' | '−' | '=' | '×' | '±' | '<' | '>' | '≤' | '≥' | '…' => 2.5,
        _ => 1.7,
    };
    // Scientific notation gains “× 10”.
    let gained = text.split_whitespace().filter(|token| scientific(token).is_some()).count() as f64 * 3.0;
    DIGIT_WIDTH * (text.chars().map(in_digits).sum::<f64>() + gained)
}

pub(super) fn is_number(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && text.chars().all(|c| c.is_ascii_digit() || ".-−".contains(c))
}

pub(super) fn natural_width(cell: &Cell) -> f64 {
    match cell {
        Cell::Text(_) => pieces(cell, f64::INFINITY).iter().map(|piece| piece.width).sum(),
        other => width(&other.to_string()),
    }
}

/// The width of the widest word, which no column can be narrower than.
pub(super) fn least_width(cell: &Cell) -> f64 {
    pieces(cell, 0.0).iter().map(|piece| piece.width).fold(0.0, f64::max)
}

/// What is wider than `room` is parted.
pub(super) fn pieces(cell: &Cell, room: f64) -> Vec<Piece> {
    match cell {
        Cell::Text(text) => text.split_whitespace().flat_map(|token| pieces_of_text(token, room)).collect(),
        other => pieces_of_formula(&other.to_string(), room),
    }
}

/// A user's text is never set as mathematics, where TeX would obey some of its characters.
fn pieces_of_text(token: &str, room: f64) -> Vec<Piece> {
    let characters = Vec::from_iter(token.chars());
    let size = if width(token) > room { LETTERS_IN_A_GROUP } else { characters.len() };
    let count = characters.len().div_ceil(size);
    let piece = |(number, part): (usize, &[char])| {
        let part = String::from_iter(part);
        let ending = if number < count { "\\allowbreak " } else { " " };
        // These marks are printed here, and so take room.
        let printed = part.replace(['^', '_', '{', '}'], "0");
        Piece { source: tex::prose(&part) + ending, width: width(&printed) + width(" ") }
    };
    (1..).zip(characters.chunks(size)).map(piece).collect()
}

/// A formula is parted within its long numbers.
fn pieces_of_formula(text: &str, room: f64) -> Vec<Piece> {
    let has_prose = text.split_whitespace().any(is_prose);
    let mut pieces = Vec::new();
    for token in text.split_whitespace() {
        let formula = token.trim_end_matches([',', '.', ':', ';']);
        if is_prose(token) || formula.is_empty() || (has_prose && matches!(token, "a" | "A")) {
            let source = if token == "nth" { "$n$th".to_owned() } else { tex::prose(token) };
            pieces.push(Piece { source: source + " ", width: width(token) + width(" ") });
            continue;
        }
        let parts = if width(token) > room { groups(formula) } else { vec![formula] };
        for (place, part) in parts.iter().enumerate() {
            let is_bare = text.chars().all(|c| c.is_ascii_digit() || c == '.');
            let source = if is_bare { (*part).to_owned() } else { format!("${}$", maths(part)) };
            let (ending, more) = match &token[formula.len()..] {
                _ if place + 1 < parts.len() => ("\\allowbreak ".to_owned(), 0.0),
                punctuation => (format!("{punctuation} "), width(punctuation) + width(" ")),
            };
            pieces.push(Piece { source: source + &ending, width: width(part) + more });
        }
    }
    pieces
}

fn is_prose(token: &str) -> bool {
    let has_word = token.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
    let is_foreign = |c: char| !c.is_ascii() && tex::symbol(c).is_none() && lowered(c).is_none();
    let is_balanced = token.matches('{').count() == token.matches('}').count();
    has_word || !is_balanced || token.contains(['%', '&', '#', '$', '\\', '~']) || token.contains(is_foreign)
}

/// Parts a formula between digits, and not past the start of an exponent or a root.
fn groups(formula: &str) -> Vec<&str> {
    let breakable = formula.find(['^', '_', 'e', 'x', '√']).unwrap_or(formula.len());
    let mut groups = Vec::new();
    let (mut start, mut digits) = (0, 0);
    for (at, character) in formula[..breakable].char_indices().filter(|(_, character)| character.is_ascii_digit()) {
        if digits == DIGITS_IN_A_GROUP {
            groups.push(&formula[start..at]);
            (start, digits) = (at, 0);
        }
        digits += character.len_utf8();
    }
    groups.push(&formula[start..]);
    groups
}

/// The digits and the exponent of `1.5e-7`.
fn scientific(token: &str) -> Option<(&str, &str)> {
    token.split_once('e').filter(|(digits, exponent)| is_number(digits) && is_number(exponent.trim_start_matches('+')))
}

fn maths(formula: &str) -> String {
    if let Some((digits, exponent)) = scientific(formula) {
        return format!("{} \\times 10^{{{}}}", maths(digits), maths(exponent.trim_start_matches('+')));
    }
    let mut source = String::new();
    let mut rest = formula;
    while let Some(character) = rest.chars().next() {
        let after = &rest[character.len_utf8()..];
        let digits = leading(after, |c| c.is_ascii_digit());
        let signed = leading(after, |c| c.is_ascii_digit() || "-−".contains(c));
        let raised = leading(rest, |c| lowered(c).is_some());
        let (written, taken) = match character {
            'x' if !digits.is_empty() => (format!("x_{}", script(digits)), digits.len()),
            '^' if !signed.is_empty() => (format!("^{}", script(signed.replace('−', "-"))), signed.len()),
            '√' if !digits.is_empty() => (format!("\\sqrt{{{digits}}}"), digits.len()),
            ',' if !digits.is_empty() => ("{,}".to_owned(), 0),
            _ if !raised.is_empty() => {
                let exponent = String::from_iter(raised.chars().filter_map(lowered));
                (format!("^{}", script(exponent)), raised.len() - character.len_utf8())
            }
            _ => (tex::symbol(character).map_or(character.into(), str::to_owned), 0),
        };
        source += &written;
        rest = &after[taken..];
    }
    source.trim_end().to_owned()
}

fn leading(text: &str, belongs: impl Fn(char) -> bool) -> &str {
    &text[..text.len() - text.trim_start_matches(belongs).len()]
}
