//! The OEIS's internal format, whose lines start like `%S A000108`, and the lines of its file `stripped`.

use super::{
    column::{Column, Indices, Offer},
    entries::entries,
    error::{ReadError, fault},
    note::Note,
    preamble::{LINES_SEARCHED, Line, Text, skip_titles},
    term::{index_of, is_digits},
};

/// A file with more entries is a database, and no list of their names would help.
const MAX_ENTRIES: usize = 100;

/// The lines of one sequence.
#[derive(Default)]
struct Entry<'a> {
    number: &'a str,
    terms: Vec<Line<'a>>,
    /// Older entries give the sizes in %S, %T and %U, and the signed terms in %V, %W and %X.
    signed_terms: Vec<Line<'a>>,
    offset: Option<i64>,
}

/// The field's letter, the A-number if it is there, and the rest. A stripped line is all terms.
fn field_of(line: &str) -> Option<(char, &str, &str)> {
    let line = line.trim();
    let (letter, rest) = match line.strip_prefix('%') {
        Some(field) => (field.chars().next().filter(char::is_ascii_alphabetic)?, field[1..].strip_prefix(' ')?),
        None => ('S', Some(line).filter(|line| line.get(7..9) == Some(" ,"))?),
    };
    let has_number = rest.starts_with('A') && rest.get(1..7).is_some_and(is_digits);
    let (number, content) = rest.split_at(if has_number { 7 } else { 0 });
    (has_number || line.starts_with('%')).then_some((letter, number, content.trim_start_matches([' ', ','])))
}

pub(super) fn read(text: &Text, notes: &mut Vec<Note>) -> Result<Option<Offer>, ReadError> {
    if !text.lines().take(LINES_SEARCHED).any(|line| field_of(line.text).is_some_and(|(letter, ..)| letter == 'S')) {
        return Ok(None);
    }
    let mut found: Vec<Entry> = Vec::new();
    let mut titles = Vec::new();
    for line in text.lines() {
        let Some((letter, number, content)) = field_of(line.text) else {
            if line.text.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == ',') {
                return Err(fault(line.number, "it seems to carry on the line before; join the two"));
            }
            titles.push(line);
            continue;
        };
        if found.last().is_none_or(|entry| entry.number != number) {
            found.push(Entry { number, ..Entry::default() });
        }
        if found.len() > MAX_ENTRIES {
            return Err(fault(
                line.number,
                format!("it is past the limit of {MAX_ENTRIES} sequences; copy out the one that you want"),
            ));
        }
        let Some(entry) = found.last_mut() else { continue };
        match letter {
            'S' | 'T' | 'U' => entry.terms.push(Line { text: content, ..line }),
            'V' | 'W' | 'X' => entry.signed_terms.push(Line { text: content, ..line }),
            'O' => {
                let offset = content.split(',').next().and_then(|first| index_of(first.trim()));
                entry.offset = Some(offset.ok_or_else(|| fault(line.number, "the offset is not a whole number"))?);
            }
            _ => {}
        }
    }
    skip_titles(titles, notes)?;
    let column = |entry: Entry| {
        let lines = if entry.signed_terms.is_empty() { entry.terms } else { entry.signed_terms };
        let indices = entry.offset.map_or(Indices::Unknown, Indices::From);
        Ok(Column { name: entry.number.to_owned(), indices, terms: entries(&lines, ',')? })
    };
    Ok(Some(Offer::of(found.into_iter().map(column).collect::<Result<_, ReadError>>()?)))
}
