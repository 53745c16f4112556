//! Takes a text through the stages of reading, and puts a refusal in the terms of what was typed.

use super::{
    Alternative, Content, ErrorKind, MAX_TEXT_BYTES, NotationError, Note, Passage, Settings, Wanted, alternatives,
    doubts::Objection, figures, maps, normalise::Source, scanner::Fault, scope::Scope, statements,
};
use crate::group::Word;

/// A longer text is refused without its readings, each of which is a copy of it.
const MAX_BYTES_REWRITTEN: usize = 1_000_000;

/// Reads texts in turn, such as the lines of a file. A name keeps its meaning from one to the next.
///
/// ```
/// use thompson_f::notation::{Reader, Settings, Wanted};
///
/// let mut reader = Reader::new(Wanted::Elements, Settings::default());
/// reader.read("a := x2;")?;
/// assert_eq!(reader.read("a*b;")?.content.words()[0].to_string(), "x2 x1");
/// # Ok::<(), thompson_f::notation::NotationError>(())
/// ```
pub struct Reader {
    wanted: Wanted,
    settings: Settings,
    scope: Scope,
}

impl Reader {
    /// A reader that knows no names yet.
    pub fn new(wanted: Wanted, settings: Settings) -> Self {
        Self { wanted, settings, scope: Scope::default() }
    }

    /// Reads the next text.
    pub fn read(&mut self, text: &str) -> Result<Passage, NotationError> {
        let Self { wanted, settings, .. } = *self;
        if text.len() > MAX_TEXT_BYTES {
            return Err(NotationError::new(ErrorKind::TextTooLong, text, 0..0));
        }
        let figure = figures::read(text).map(|linked| figure_passage(linked?, wanted, settings));
        if let Some(file) = figure.or_else(|| maps::files::read(text, settings.action)) {
            return file.map_err(|fault| NotationError::new(fault.kind, text, fault.span));
        }
        let source = Source { text, n: settings.n };
        let plain = source.plain();
        let stands_alone = !self.scope.has_names();
        statements::parse(&plain, wanted, settings, &mut self.scope).map_err(|objection| {
            let span = source.original_span(objection.spans[0].clone());
            let mut error = NotationError::new(objection.kind.clone(), text, span);
            if objection.kind == ErrorKind::Empty && wanted != Wanted::Generators {
                let text = if text.trim().is_empty() { "1".to_owned() } else { format!("1\n{text}") };
                error.readings = vec![Alternative { meaning: "as the identity", text }];
            } else if text.len() <= MAX_BYTES_REWRITTEN {
                let readings = alternatives::alternatives(source, &plain.text, &objection);
                error.readings = if stands_alone { self.sound_ones(readings) } else { readings };
            }
            error
        })
    }

    /// Reads a line of a file. One that only sets up the group gives `None`.
    pub fn read_line(&mut self, text: &str) -> Result<Option<Passage>, NotationError> {
        match self.read(text) {
            Ok(passage) => Ok(Some(passage)),
            Err(error) if *error.kind() == ErrorKind::NoElement => Ok(None),
            Err(error) => {
                if *error.kind() != ErrorKind::Relation {
                    statements::doubt_names_defined(&Source::new(text).plain().text, &mut self.scope);
                }
                Err(error)
            }
        }
    }

    /// Those that can be read. If none can, the text has another fault, which shows once this one is settled.
    fn sound_ones(&self, readings: Vec<Alternative>) -> Vec<Alternative> {
        let is_sound = |reading: &&Alternative| {
            let plain = Source { text: &reading.text, n: self.settings.n }.plain();
            match statements::parse(&plain, self.wanted, self.settings, &mut Scope::default()) {
                Ok(_) => true,
                Err(Objection { kind, .. }) => {
                    kind.is_ambiguity() || matches!(kind, ErrorKind::SeveralElements | ErrorKind::Relation)
                }
            }
        };
        let sound = Vec::from_iter(readings.iter().filter(is_sound).cloned());
        if sound.is_empty() { readings } else { sound }
    }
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
    let notes = [Note::Figure].into_iter().chain(other_action.map(Note::OwnAction)).collect();
    Ok(Passage { content, conventions: Vec::new(), notes })
}
