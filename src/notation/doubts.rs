//! The places at which a text can be read in more than one way.
//!
//! The parser records each one and reads on, so that one choice can settle every place of the same kind.

use std::ops::Range;

use super::{ErrorKind, scanner::Fault};

/// Only so many places are settled by one choice, so that a refusal takes little memory.
const MAX_PLACES: usize = 10_000;

/// Why a text is refused, and at least one place in its plain text, from left to right.
pub(super) struct Objection {
    pub kind: ErrorKind,
    pub spans: Vec<Range<usize>>,
}

impl From<Fault> for Objection {
    fn from(Fault { kind, span }: Fault) -> Self {
        Self { kind, spans: vec![span] }
    }
}

/// The first kind of doubt in a text, with its places.
#[derive(Default)]
pub(super) struct Doubts(pub Option<Objection>);

impl Doubts {
    pub fn add(&mut self, kind: ErrorKind, span: Range<usize>) {
        match &mut self.0 {
            None => self.0 = Some(Fault { kind, span }.into()),
            Some(first) if first.kind == kind && first.spans.len() < MAX_PLACES => first.spans.push(span),
            Some(_) => {}
        }
    }
}
