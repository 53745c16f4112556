//! Text to words. `docs/reference/notation.md` lists every form that is read.
//!
//! ```
//! use thompson_f::notation::{Capitals, read};
//!
//! let reading = read(r"g = x_0 x_1^{-1}; g^2", Capitals::Inverses)?;
//! assert_eq!(reading.word.to_string(), "x0 x1^-1 x0 x1^-1");
//! # Ok::<(), thompson_f::notation::NotationError>(())
//! ```

mod alternatives;
mod arithmetic;
mod brackets;
mod conventions;
mod dialect;
mod doubts;
#[cfg(feature = "wasm-page")]
pub(crate) mod edit;
mod error;
mod error_kind;
mod expansion;
mod figures;
mod generators;
mod latex;
mod lists;
mod maps;
mod names;
mod normalise;
mod notes;
mod parser;
mod reader;
mod reading;
#[doc(hidden)]
pub mod records;
mod scanner;
mod scope;
mod set_up;
mod statements;
mod transcript;
mod unfinished;
pub(crate) mod variable;

use std::str::FromStr;

pub use conventions::{Capitals, Convention, Settings};
pub use error::{Alternative, NotationError};
pub use error_kind::ErrorKind;
pub use notes::Note;
pub use reader::Reader;
pub use reading::{Content, Passage, Reading, Relation};

use crate::group::{Action, Element, TreePair, Word};
use normalise::Source;

/// The most letters, in x0 and x1, that a word may have once its powers are expanded.
///
/// Every printed form of a word of up to 1,000,000 letters stays within it.
pub const MAX_LETTERS: usize = 5_000_000;
/// The most bytes of text that [`read`] takes.
pub const MAX_TEXT_BYTES: usize = 32_000_000;
/// How deeply brackets may nest.
pub const MAX_DEPTH: usize = 100;
/// The most letters in a name. It bounds the search for one in a run such as `abab…`.
pub const MAX_NAME_LETTERS: usize = 16;
/// The most elements in a list, or sides in a relation. Together they may have twice [`MAX_LETTERS`].
pub const MAX_ELEMENTS: usize = 100_000;

/// What the place where a text is given asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    /// An element.
    OneElement,
    /// An element or a list.
    Elements,
    /// An element, a list or a relation.
    Anything,
    /// The generators of a subgroup. Here the outer brackets hold a list, so `[x0, x1]` is two elements.
    Generators,
}

impl Wanted {
    /// Why this content will not do, if it won't.
    fn objection_to(self, content: &Content) -> Option<ErrorKind> {
        match (self, content) {
            (Self::OneElement | Self::Elements, Content::Relation(_)) => Some(ErrorKind::Relation),
            (Self::OneElement, Content::List(_)) => Some(ErrorKind::SeveralElements),
            (Self::Generators, Content::Relation(_)) => Some(ErrorKind::RelationAsGenerators),
            _ => None,
        }
    }
}

/// Reads one element, in time linear in the text and the expanded word.
///
/// Maps act on the left. A relation or a list is refused: [`read_any`] takes those.
pub fn read(text: &str, capitals: Capitals) -> Result<Reading, NotationError> {
    read_with(text, Settings::new(capitals, Action::Left))
}

/// As [`read`], with every setting.
pub fn read_with(text: &str, settings: Settings) -> Result<Reading, NotationError> {
    let Passage { content, conventions, notes } = Reader::new(Wanted::OneElement, settings).read(text)?;
    let Content::Element(word) = content else { unreachable!("anything else is refused") };
    Ok(Reading { word, conventions, notes })
}

/// Reads an element, a relation or a list.
///
/// ```
/// use thompson_f::notation::{Content, Settings, read_any};
///
/// let Content::Relation(relation) = read_any("x_3x_1 = x_1x_4", Settings::default())?.content else { panic!() };
/// assert!(relation.holds());
/// # Ok::<(), thompson_f::notation::NotationError>(())
/// ```
pub fn read_any(text: &str, settings: Settings) -> Result<Passage, NotationError> {
    Reader::new(Wanted::Anything, settings).read(text)
}

/// Reads the generators of a subgroup.
pub fn read_generators(text: &str, settings: Settings) -> Result<Passage, NotationError> {
    Reader::new(Wanted::Generators, settings).read(text)
}

/// A tree pair just as it is written, with any carets that would cancel. It is `None` if the text is anything else.
pub fn read_tree_pair(text: &str) -> Option<TreePair> {
    (text.len() <= MAX_TEXT_BYTES).then(|| maps::lone_pair(&Source::new(text).plain().text))?
}

/// If the text is an exported figure, the part of its link after the #.
#[cfg(feature = "wasm-page")]
pub(crate) fn figure_link(text: &str) -> Option<Result<String, NotationError>> {
    let fields = figures::link(text)?.map(|(fields, _)| fields);
    Some(fields.map_err(|fault| NotationError::new(fault.kind, text, fault.span)))
}

/// Reads under the default [`Settings`].
impl FromStr for Word {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        Ok(read_with(text, Settings::default())?.word)
    }
}

/// Reads under the default [`Settings`].
impl FromStr for Element {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        Ok(Self::from(&text.parse::<Word>()?))
    }
}
