//! What a reader skipped, so that it can be said beside the answer. Whatever could change the answer is a refusal.

use std::{fmt, mem::discriminant};

use crate::group::Action;

/// Something that was skipped, or that the text itself stated. It prints as a sentence.
///
/// A text gets at most one note of each kind, for the first place that calls for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// A comment was skipped.
    Comment,
    /// Lines of a transcript that are not input were skipped.
    Output {
        /// How many.
        lines: usize,
        /// The start of the first.
        first: String,
    },
    /// A table of breakpoints had titles or other columns, which were skipped.
    RestOfTable,
    /// A statement that makes a group or loads a package was skipped. This is its start.
    SetUp(String),
    /// A group was made with generators of these names, which were taken for x0 and x1.
    NamedGenerators(String, String),
    /// This name was defined and never used.
    UnusedName(String),
    /// The text is an exported figure, and the link in it was read.
    Figure,
    /// A figure or a file says that it was written under this action, which is not the reader's.
    OwnAction(Action),
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Comment => f.write_str("a comment was skipped"),
            Self::Figure => f.write_str("the link in this figure was read, and not its drawing"),
            Self::OwnAction(action) => write!(f, "this was written with maps acting on the {action}, and is read so"),
            Self::RestOfTable => f.write_str("the table's titles and other columns were skipped"),
            Self::Output { lines: 1, first } => write!(f, "the line “{first}” was skipped as the program's answer"),
            Self::Output { lines, first } => {
                write!(f, "{lines} lines were skipped as the program's answers, from “{first}” on")
            }
            Self::SetUp(first) => {
                write!(f, "set-up such as “{first}” was skipped, and the words are read in Thompson's F")
            }
            Self::NamedGenerators(first, second) => {
                write!(f, "the generator {first} is read as x0, and {second} as x1")
            }
            Self::UnusedName(name) => write!(f, "{name} is defined but not used, so it is no part of the answer"),
        }
    }
}

/// The first note of each kind.
#[derive(Clone, Default)]
pub(super) struct Notes(pub Vec<Note>);

impl Notes {
    pub fn add(&mut self, note: Note) {
        if self.0.iter().all(|known| discriminant(known) != discriminant(&note)) {
            self.0.push(note);
        }
    }

    pub fn extend(&mut self, note: Option<Note>) {
        note.into_iter().for_each(|note| self.add(note));
    }
}
