//! Why a text is refused: a kind, a place, a cause and a way to mend it.

use std::ops::Range;

use super::error_kind::{ErrorKind, explain};

/// One reading of a text that was refused for having several.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alternative {
    /// How it reads the doubtful part, such as “as a commutator”.
    pub meaning: &'static str,
    /// The whole text, changed only so far as to say that.
    pub text: String,
}

/// A refusal: its kind, its place and a way to mend it. It prints as the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct NotationError {
    kind: ErrorKind,
    span: Range<usize>,
    cause: String,
    hint: String,
    pub(super) readings: Vec<Alternative>,
}

/// How many characters of the text a message quotes, in one piece.
const EXCERPT: usize = 30;
/// A message leaves out a reading of more bytes than this.
const MAX_READING_SHOWN: usize = 2000;

impl NotationError {
    pub(super) fn new(kind: ErrorKind, text: &str, span: Range<usize>) -> Self {
        let (cause, hint) = explain(&kind, &excerpt(&text[span.clone()]));
        Self { kind, span, cause, hint, readings: Vec::new() }
    }

    /// The kind of refusal.
    pub fn kind(&self) -> &ErrorKind {
        &self.kind
    }

    /// The bytes of the text that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// How to mend the text.
    pub fn hint(&self) -> &str {
        &self.hint
    }

    /// If the text was refused for having several readings: each of them, ready to be read in its place.
    pub fn readings(&self) -> &[Alternative] {
        &self.readings
    }

    /// The readings that are short enough for a message, each with its meaning.
    fn printable_readings(&self) -> impl Iterator<Item = String> {
        let is_unsafe = |c: char| c.is_control() && c != '\n' && c != '\t';
        let short = self.readings.iter().filter(|reading| reading.text.len() <= MAX_READING_SHOWN);
        short.map(move |Alternative { meaning, text }| {
            let text = text.trim().replace("\r\n", "\n").replace('\r', "\n").replace(is_unsafe, "\u{fffd}");
            format!("{meaning}: {text}")
        })
    }

    /// The cause, the hint and the readings, for a place that has no room to quote the text.
    pub fn in_brief(&self) -> String {
        let readings = String::from_iter(self.printable_readings().map(|reading| format!(". Read {reading}")));
        format!("{self}; {}{readings}", self.hint)
    }

    /// The cause, the place underlined, the hint and the readings, for a terminal. `text` is the text that was refused.
    pub fn render(&self, text: &str) -> String {
        let part = |range: Option<&str>| range.unwrap_or_default().to_owned();
        let nearby: String = part(text.get(..self.span.start)).chars().rev().take(EXCERPT + 1).collect();
        let before: String = excerpt(&nearby).chars().rev().collect();
        let (place, after) = (excerpt(&part(text.get(self.span()))), excerpt(&part(text.get(self.span.end..))));
        let indent = " ".repeat(before.chars().count());
        let underline = "^".repeat(place.chars().count().max(1));
        let readings = String::from_iter(self.printable_readings().map(|reading| format!("\n  read {reading}")));
        format!("{self}\n  {before}{place}{after}\n  {indent}{underline}\n  hint: {}{readings}", self.hint)
    }
}

pub(super) fn excerpt(text: &str) -> String {
    let printable = |c: char| {
        if c.is_whitespace() {
            ' '
        } else if c.is_control() {
            '\u{fffd}'
        } else {
            c
        }
    };
    text.chars().take(EXCERPT).map(printable).chain(text.chars().nth(EXCERPT).map(|_| '…')).collect()
}
