//! Why a text is refused: a kind, a place, a cause and a way to mend it.

use std::ops::Range;

use super::{MAX_DEPTH, MAX_LETTERS, MAX_TEXT_BYTES};
use crate::group::TreePairError;

/// Why a text was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each kind is explained once, by its message")]
pub enum ErrorKind {
    UnexpectedCharacter,
    UnknownCommand,
    UnknownGenerator,
    MissingFactor,
    MissingIndex,
    FlattenedPower,
    LeadingZero,
    MixedCaseX,
    NoSuchNumberedGenerator,
    StrayNumber,
    MissingExponent,
    FractionalExponent,
    AmbiguousExponent,
    AmbiguousQuotient,
    UnclosedBracket,
    UnopenedBracket,
    WrongArgumentCount,
    BadListEntry,
    BadTreePair(TreePairError),
    PermutedLeaves,
    ReservedName,
    RedefinedPartner,
    SeveralElements,
    TooManyLetters,
    TooMuchExpansion,
    TooDeep,
    TextTooLong,
}

/// A refusal: its kind, its place and a way to mend it. It prints as the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct NotationError {
    kind: ErrorKind,
    span: Range<usize>,
    cause: String,
    hint: String,
}

/// How many characters of the text a message quotes, in one piece.
const EXCERPT: usize = 30;

impl NotationError {
    pub(super) fn new(kind: ErrorKind, text: &str, span: Range<usize>) -> Self {
        let (cause, hint) = explain(&kind, &excerpt(&text[span.clone()]));
        Self { kind, span, cause, hint }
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

    /// The cause, the place underlined, and the hint, for a terminal. `text` is the text that was refused.
    pub fn render(&self, text: &str) -> String {
        let part = |range: Option<&str>| range.unwrap_or_default().to_owned();
        let nearby: String = part(text.get(..self.span.start)).chars().rev().take(EXCERPT + 1).collect();
        let before: String = excerpt(&nearby).chars().rev().collect();
        let (place, after) = (excerpt(&part(text.get(self.span()))), excerpt(&part(text.get(self.span.end..))));
        let indent = " ".repeat(before.chars().count());
        let underline = "^".repeat(place.chars().count().max(1));
        format!("{self}\n  {before}{place}{after}\n  {indent}{underline}\n  hint: {}", self.hint)
    }
}

fn excerpt(text: &str) -> String {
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

fn explain(kind: &ErrorKind, place: &str) -> (String, String) {
    use ErrorKind::*;
    let pair = |cause: &str, hint: &str| (cause.to_owned(), hint.to_owned());
    match kind {
        UnexpectedCharacter => pair(
            &format!("“{place}” has no meaning here"),
            match place {
                "~" | "!" => "for an inverse, write x0^-1",
                "=" => "only a name can stand before =, as in g = x0 x1; to test u = v, read u v^-1",
                "," => "a comma belongs in a commutator, as in [x0, x1]",
                _ => "write a word like x0^2 x1^-1",
            },
        ),
        UnknownCommand => pair(&format!("unknown LaTeX command {place}"), "remove it, or write out what it stands for"),
        UnknownGenerator => pair(
            &format!("unknown generator {place}"),
            "use x0, x1, x2, … or a and b, or name it first, as in g = x0 x1; g^2",
        ),
        MissingFactor => pair("something is missing here", "add a generator such as x0, or 1 for the identity"),
        MissingIndex => pair(&format!("{place} has no index"), "write x0, x1, x2, …"),
        FlattenedPower => pair(
            &format!("x has no index in {place}; a paste has probably flattened a power"),
            "put the index first: x-10 from a PDF is x0^-1",
        ),
        LeadingZero => pair(
            &format!("the index in {place} has a leading zero"),
            "if a paste has flattened a power, put back the ^: x02 could be x0^2 or x2",
        ),
        MixedCaseX => pair(
            "this mixes x and X, which some tools use for the inverse",
            "use one of them throughout, and write an inverse as x0^-1",
        ),
        NoSuchNumberedGenerator => pair(
            &format!("there is no {place}: F has two generators, numbered 1 and 2"),
            "they count from 1, as in GAP and Magma; to count from 0, write x0, x1, x2, …",
        ),
        StrayNumber => pair(
            &format!("the number {place} belongs to nothing"),
            "write a power as a^2, a list in brackets as [1, -2], or a tree pair as 10100 -> 11000",
        ),
        MissingExponent => pair("the exponent is missing", "add an integer, as in x0^-2, or a word, as in x1^x0"),
        FractionalExponent => pair(&format!("the exponent {place} is not an integer"), "use a whole number"),
        AmbiguousExponent => {
            pair("it is not clear where this exponent ends", "add brackets: (g^h)^2 or g^(h^2), (g^h) k or g^(h k)")
        }
        AmbiguousQuotient => pair("it is not clear where this divisor ends", "write g/(h k) or g/h * k"),
        UnclosedBracket => pair(&format!("the bracket {place} is never closed"), "add the matching closing bracket"),
        UnopenedBracket => pair(&format!("the bracket {place} closes nothing"), "remove it, or open it earlier"),
        WrongArgumentCount => {
            pair(&format!("{place} has the wrong number of arguments"), "write Comm(g, h) or Inverse(g)")
        }
        BadListEntry => pair(
            &format!("{place} is not a letter: these lists count from 1, and F has two generators"),
            "use 1 for x0, 2 for x1, and -1 and -2 for their inverses",
        ),
        BadTreePair(error) => pair(
            &error.to_string(),
            "write two trees with equally many leaves in preorder, 1 for a caret and 0 for a leaf: 10100 -> 11000",
        ),
        PermutedLeaves => pair(
            "this does not keep the leaves in order, so it is not in F (a permutation of them lies in V)",
            "an element of F lists its leaves as 1 2 3 …",
        ),
        ReservedName => pair(
            &format!("{place} already has a meaning, so it cannot be a name"),
            "choose a name such as g or w1; to test u = v, read u v^-1",
        ),
        RedefinedPartner => pair(
            &format!("{place} is unclear, because the same letter in the other case is a name here"),
            "write the name with ^-1, or name both",
        ),
        SeveralElements => pair("this is a second element", "give one element; only definitions can come before it"),
        TooManyLetters => pair(
            &format!("this is past the size limit of {MAX_LETTERS} letters in x0 and x1"),
            "use smaller exponents or indices",
        ),
        TooMuchExpansion => pair(
            "the names and brackets together expand past the size limit",
            "remove long definitions or brackets that are not needed",
        ),
        TooDeep => {
            pair(&format!("brackets nest more than {MAX_DEPTH} deep"), "name the inner parts, as in g = x0 x1; g^2")
        }
        TextTooLong => {
            pair(&format!("the text is past the size limit of {MAX_TEXT_BYTES} bytes"), "write runs as powers")
        }
    }
}
