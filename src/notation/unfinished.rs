//! Tells a text that is still being typed from one that is wrong.

use super::{ErrorKind, NotationError};

impl NotationError {
    /// If more typing could mend the text: the last byte at which a caret is still in the unfinished part.
    pub fn unfinished_to(&self, text: &str) -> Option<usize> {
        let span = self.span();
        match self.kind() {
            ErrorKind::UnclosedBracket | ErrorKind::Empty => Some(text.len()),
            ErrorKind::UnknownCommand => Some(span.end),
            ErrorKind::UnexpectedCharacter if &text[span.clone()] == "\\" => Some(span.end),
            ErrorKind::MissingIndex
            | ErrorKind::MissingExponent
            | ErrorKind::MissingFactor
            | ErrorKind::BadArithmetic => Some(text.len() - past_unfinished_script(&text[span.end..]).len()),
            _ => None,
        }
    }
}

/// What follows the start of an index or an exponent, such as `^-` or `_{1`.
fn past_unfinished_script(text: &str) -> &str {
    let rest = text.trim_start_matches(['_', '^', '{', '(', '-', '+', ' ']);
    let has_bracket = text[..text.len() - rest.len()].contains(['{', '(']);
    rest.trim_start_matches(|next: char| has_bracket && next.is_ascii_digit())
}
