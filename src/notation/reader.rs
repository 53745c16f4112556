//! Takes a text through the stages of reading, and puts a refusal in the terms of what was typed.

use super::{
    Alternative, Content, ErrorKind, MAX_TEXT_BYTES, NotationError, Note, Passage, Settings, Wanted, alternatives,
    doubts::Objection, figures, maps, normalise::Source, scanner::Fault, scope::Scope, statements,
};
use crate::group::Word;

/// A longer text is refused without its readings, each of which is a copy of it.
const MAX_BYTES_REWRITTEN: usize = 1_000_000;

pub(super) fn parse(text: &str, wanted: Wanted, settings: Settings) -> Result<Passage, NotationError> {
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
