//! Terms that each carry their index in a name: `a(3) = 5`, `a[3] := 5;`, or `a0=1, a1=1` with several on a line.

use super::{
    column::{Column, Indices, Offer},
    entries::{MAX_ENTRIES, is_dots},
    error::{ReadError, fault},
    note::Note,
    preamble::{LINES_SEARCHED, Line, Text, is_formula, skip_titles},
    term::{Cell, index_of, looks_numeric, too_many_terms},
};

struct NamedTerm<'a> {
    series: &'a str,
    index: Cell,
    term: Cell,
}

pub(super) fn read(text: &Text, notes: &mut Vec<Note>) -> Result<Option<Offer>, ReadError> {
    // One alone, such as N1 = 50, may be a title.
    if text.lines().take(LINES_SEARCHED).filter_map(terms_on).flatten().nth(1).is_none() {
        return Ok(None);
    }
    let mut terms = Vec::new();
    let mut titles = Vec::new();
    for line in text.lines() {
        match terms_on(line) {
            Some(found) => terms.extend(found),
            None => titles.push(line),
        }
        if terms.len() > MAX_ENTRIES {
            return Err(too_many_terms(line.number));
        }
    }
    let is_damaged_term = |line: &&Line| {
        let name = line.text.split_once('=').and_then(|(name, _)| series_and_index(name.trim_matches(is_padding)));
        name.is_some_and(|(series, _)| series == terms[0].series)
    };
    if let Some(damaged) = titles.iter().find(is_damaged_term) {
        return Err(fault(damaged.number, "it is not written as the other terms are, like a(3) = 5"));
    }
    skip_titles(titles, notes)?;
    terms.sort_by_key(|named| named.series);
    let column = |terms: &[NamedTerm]| Column {
        name: terms[0].series.to_owned(),
        indices: Indices::Listed(terms.iter().map(|named| named.index.clone()).collect()),
        terms: terms.iter().map(|named| named.term.clone()).collect(),
    };
    Ok(Some(Offer::of(terms.chunk_by(|one, next| one.series == next.series).map(column).collect())))
}

/// `None` unless the line is all such terms.
fn terms_on(line: Line<'_>) -> Option<Vec<NamedTerm<'_>>> {
    let mut terms = Vec::new();
    let mut rest = line.without_comment().text;
    if let Some((start, end)) = rest.rsplit_once(',')
        && is_dots(end.trim_matches(is_padding))
    {
        rest = start;
    }
    while let Some((name, after)) = rest.split_once('=').filter(|_| terms.len() <= MAX_ENTRIES) {
        let next_name = if after.contains('=') { after.find(char::is_alphabetic)? } else { after.len() };
        let term = after[..next_name].trim_matches(is_padding).trim_end_matches('.');
        let (series, index) = series_and_index(name.trim_matches(is_padding))?;
        if !looks_numeric(term) || is_formula(term) {
            return None;
        }
        terms.push(NamedTerm { series, index: Cell::new(line.number, index), term: Cell::new(line.number, term) });
        rest = &after[next_name..];
    }
    (!terms.is_empty()).then_some(terms)
}

fn is_padding(c: char) -> bool {
    c.is_whitespace() || ",;:$".contains(c)
}

fn series_and_index(name: &str) -> Option<(&str, &str)> {
    let start_of_index = name.find(['(', '[']).or_else(|| name.rfind('_')).or_else(|| name.find(char::is_numeric))?;
    let (series, index) = name.split_at(start_of_index);
    let index = index.trim_matches(['(', ')', '[', ']', '{', '}', '_', ' ']);
    // Mathematica numbers its answers Out[1], Out[2], ….
    let is_name = series.starts_with(char::is_alphabetic) && series != "Out";
    (is_name && index_of(index).is_some()).then_some((series, index))
}
