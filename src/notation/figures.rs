//! An exported figure, as TikZ or SVG. Its drawing is not read: it holds the link that reopens it.

use std::ops::Range;

use super::{Capitals, ErrorKind, Settings, scanner::Fault};
use crate::group::Action;

const BEFORE_LINK: &str = "To reopen it:";
/// TikZ has a longer link in comments of exactly this length, and then the rest.
const MAX_LINE_LENGTH: usize = 100_000;

/// What a figure's link says.
pub(super) struct Linked {
    /// One element, the two of a product, or the generators of a subgroup.
    pub words: Vec<String>,
    pub settings: Settings,
    pub span: Range<usize>,
}

/// Whether a line is the first of a figure. `next` is needed only if the line is a comment of LaTeX.
pub(super) fn starts_figure<'a>(first: &str, next: impl FnOnce() -> Option<&'a str>) -> bool {
    first.starts_with("<svg")
        || first.starts_with("<?xml")
        || (first.starts_with('%')
            && (first.contains(BEFORE_LINK) || next().is_some_and(|line| line.contains(BEFORE_LINK))))
}

/// If the text is a figure: the part of its link after the #, and the link's place.
pub(super) fn link(text: &str) -> Option<Result<(String, Range<usize>), Fault>> {
    // Most texts have neither, and looking for one byte is the quickest search.
    (text.contains('%') || text.contains('<')).then_some(())?;
    let mut links = text.match_indices(BEFORE_LINK).map(|(at, _)| link_after(text, at + BEFORE_LINK.len()));
    let Some(first) = links.next() else {
        let (at, start) = ["<svg", "\\begin{tikzpicture}"].iter().find_map(|start| Some((text.find(start)?, start)))?;
        return Some(Err(Fault { kind: ErrorKind::FigureWithoutLink, span: at..at + start.len() }));
    };
    Some(first.and_then(|first| {
        for other in links {
            let (fields, span) = other?;
            if fields != first.0 {
                return Err(Fault { kind: ErrorKind::SeveralFigures, span });
            }
        }
        Ok(first)
    }))
}

fn link_after(text: &str, mut at: usize) -> Result<(String, Range<usize>), Fault> {
    let start = at - BEFORE_LINK.len();
    let mut link = String::new();
    loop {
        let rest = text[at..].trim_start_matches(|c: char| c.is_whitespace() || c == '%');
        let piece = rest.split(|c: char| c.is_whitespace() || c == '<').next().unwrap_or_default();
        link += piece;
        at = text.len() - rest.len() + piece.len();
        if piece.len() != MAX_LINE_LENGTH || !text[at..].trim_start().starts_with('%') {
            break;
        }
    }
    let fields = link.split_once('#').map_or("", |(_, fields)| fields);
    // In a PDF a bracket ends it.
    let (fields, is_whole) = match fields.split_once(')') {
        Some((fields, _)) if text.starts_with("%PDF") => (fields, true),
        _ => (fields, can_follow_link(&text[at..])),
    };
    if fields.is_empty() || !is_whole {
        return Err(Fault { kind: ErrorKind::DamagedFigureLink, span: start..at });
    }
    Ok((fields.replace("&amp;", "&"), start..at))
}

/// After a link that was cut short there is nothing, and after one that was wrapped there is the rest of it.
fn can_follow_link(rest: &str) -> bool {
    let line = rest.trim_start().split(['\n', '\r']).next().unwrap_or_default();
    match line.strip_prefix('%') {
        Some(comment) => comment.split_whitespace().count() != 1,
        None => !rest.is_empty() && (line.is_empty() || line.starts_with(['\\', '<'])),
    }
}

/// Whether the two halves of a drawing have unequal numbers of leaves. Then the link's word is not what is drawn.
fn is_unfinished(drawing: &str) -> bool {
    drawing.split_once(',').is_some_and(|(top, bottom)| top.matches('0').count() != bottom.matches('0').count())
}

pub(super) fn read(text: &str) -> Option<Result<Linked, Fault>> {
    Some(link(text)?.and_then(|(fields, span)| {
        let field =
            |name: &str| form_urlencoded::parse(fields.as_bytes()).find(|field| field.0 == name).map(|field| field.1);
        let is = |name: &str, value: &str| field(name).is_some_and(|found| found == value);
        let word = field(if is("view", "subgroup") { "generators" } else { "word" })
            .filter(|_| field("v").is_none() || is("v", "1"));
        let word = word.ok_or_else(|| Fault { kind: ErrorKind::DamagedFigureLink, span: span.clone() })?;
        if field("drawing").is_some_and(|drawing| is_unfinished(&drawing)) {
            return Err(Fault { kind: ErrorKind::UnfinishedDrawing, span });
        }
        let capitals = if is("capitals", "generators") { Capitals::Generators } else { Capitals::Inverses };
        let action = if is("action", "right") { Action::Right } else { Action::Left };
        let words = match is("view", "subgroup") {
            true => word.split(", ").map(String::from).collect(),
            false => [word].into_iter().chain(field("to")).map(String::from).collect(),
        };
        Ok(Linked { words, settings: Settings::new(capitals, action), span })
    }))
}
