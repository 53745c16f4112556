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
mod reading;
#[doc(hidden)]
pub mod records;
mod scanner;
mod scope;
mod set_up;
mod statements;
mod transcript;
pub(crate) mod variable;

use std::str::FromStr;

pub use conventions::{Capitals, Convention, Settings};
pub use error::{Alternative, ErrorKind, NotationError};
pub use notes::Note;
pub use reading::{Content, Passage, Reading, Relation};

use crate::group::{Action, Element, TreePair, Word};
use doubts::Objection;
use normalise::Source;
use scanner::Fault;
use scope::Scope;

/// The most letters, in x0 and x1, that a word may have once its powers are expanded.
///
/// Every printed form of a word of up to 1,000,000 letters stays within it.
pub const MAX_LETTERS: usize = 5_000_000;
/// The most bytes of text that [`read`] takes.
pub const MAX_TEXT_BYTES: usize = 32_000_000;
/// How deeply brackets may nest.
pub const MAX_DEPTH: usize = 100;
/// The most elements in a list, or sides in a relation. Together they may have twice [`MAX_LETTERS`].
pub const MAX_ELEMENTS: usize = 100_000;

/// A longer text is refused without its readings, each of which is a copy of it.
const MAX_BYTES_REWRITTEN: usize = 1_000_000;

/// What the place where a text is given asks for.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    OneElement,
    Anything,
    Generators,
}

impl Wanted {
    /// Why this content will not do, if it won't.
    fn objection_to(self, content: &Content) -> Option<ErrorKind> {
        match (self, content) {
            (Self::OneElement, Content::Relation(_)) => Some(ErrorKind::Relation),
            (Self::OneElement, Content::List(_)) => Some(ErrorKind::SeveralElements),
            (Self::Generators, Content::Relation(_)) => Some(ErrorKind::RelationAsGenerators),
            _ => None,
        }
    }
}

/// Reads one element, in time linear in the text and the expanded word. Empty text is the identity.
///
/// Maps act on the left. A relation or a list is refused: [`read_any`] takes those.
pub fn read(text: &str, capitals: Capitals) -> Result<Reading, NotationError> {
    read_with(text, Settings::new(capitals, Action::Left))
}

/// As [`read`], with every setting.
pub fn read_with(text: &str, settings: Settings) -> Result<Reading, NotationError> {
    let Passage { content, conventions, notes, suggests_other_capitals } = parse(text, Wanted::OneElement, settings)?;
    let Content::Element(word) = content else { unreachable!("anything else is refused") };
    Ok(Reading { word, conventions, notes, suggests_other_capitals })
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
    parse(text, Wanted::Anything, settings)
}

/// Reads the generators of a subgroup. Here the outer brackets hold a list, so `[x0, x1]` is two elements.
pub fn read_generators(text: &str, settings: Settings) -> Result<Passage, NotationError> {
    parse(text, Wanted::Generators, settings)
}

/// A tree pair just as it is written, with any carets that would cancel. It is `None` if the text is anything else.
pub fn read_tree_pair(text: &str) -> Option<TreePair> {
    (text.len() <= MAX_TEXT_BYTES).then(|| maps::lone_pair(&Source::new(text).plain().text))?
}

fn parse(text: &str, wanted: Wanted, settings: Settings) -> Result<Passage, NotationError> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(NotationError::new(ErrorKind::TextTooLong, text, 0..0));
    }
    let figure = figures::read(text).map(|linked| figure_passage(linked?, wanted, settings));
    if let Some(file) = figure.or_else(|| maps::files::read(text, settings.action)) {
        return file.map_err(|fault| NotationError::new(fault.kind, text, fault.span));
    }
    let source = Source { text, n: settings.n };
    let plain = source.plain();
    statements::parse(&plain, wanted, settings, &mut Scope::default())
        .map_err(|objection| refusal(source, &plain.text, &objection, wanted, settings))
}

/// The words in a figure's link are read under the link's own settings.
fn figure_passage(linked: figures::Linked, wanted: Wanted, settings: Settings) -> Result<Passage, Fault> {
    let word = |text: &String| match statements::parse(
        &Source::new(text).plain(),
        Wanted::OneElement,
        linked.settings,
        &mut Scope::default(),
    ) {
        Ok(Passage { content: Content::Element(word), .. }) => Ok(word),
        _ => Err(Fault { kind: ErrorKind::DamagedFigureLink, span: linked.span.clone() }),
    };
    let mut words: Vec<Word> = linked.words.iter().map(word).collect::<Result<_, _>>()?;
    let content = if words.len() == 1 { Content::Element(words.remove(0)) } else { Content::List(words) };
    if let Some(kind) = wanted.objection_to(&content) {
        return Err(Fault { kind, span: linked.span });
    }
    let other_action = Some(linked.settings.action).filter(|&action| action != settings.action);
    let notes = [Note::Figure].into_iter().chain(other_action.map(Note::FiguresAction)).collect();
    Ok(Passage { content, conventions: Vec::new(), notes, suggests_other_capitals: false })
}

/// If the text is an exported figure, the part of its link after the #.
#[cfg(feature = "wasm-page")]
pub(crate) fn figure_link(text: &str) -> Option<Result<String, NotationError>> {
    let fields = figures::link(text)?.map(|(fields, _)| fields);
    Some(fields.map_err(|fault| NotationError::new(fault.kind, text, fault.span)))
}

fn refusal(source: Source, plain: &str, objection: &Objection, wanted: Wanted, settings: Settings) -> NotationError {
    let span = source.original_span(objection.spans[0].clone());
    let mut error = NotationError::new(objection.kind.clone(), source.text, span);
    if source.text.len() > MAX_BYTES_REWRITTEN {
        return error;
    }
    error.readings = alternatives::alternatives(source, plain, objection);
    let is_sound = |reading: &&Alternative| {
        let plain = Source { text: &reading.text, ..source }.plain();
        let next =
            statements::parse(&plain, wanted, settings, &mut Scope::default()).err().map(|objection| objection.kind);
        next.is_none_or(|kind| kind.is_ambiguity() || matches!(kind, ErrorKind::SeveralElements | ErrorKind::Relation))
    };
    // If none can be read, the text has another fault, which shows once this one is settled.
    let sound = Vec::from_iter(error.readings.iter().filter(is_sound).cloned());
    if !sound.is_empty() {
        error.readings = sound;
    }
    error
}

/// Reads with A and B as the inverses of a and b.
impl FromStr for Word {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        Ok(read(text, Capitals::default())?.word)
    }
}

/// Reads with A and B as the inverses of a and b.
impl FromStr for Element {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        Ok(Self::from(&text.parse::<Word>()?))
    }
}
