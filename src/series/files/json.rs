//! A JSON object with lists of terms in its fields: what `growth` and `geodesics` write, or the OEIS's entry.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::{
    column::{Column, Indices, Offer},
    entries::{MAX_ENTRIES, entries},
    error::{ReadError, fault},
    preamble::{Line, Text},
    rational::is_term,
    term::{Cell, index_of, too_many_terms},
};

/// Numbers stay as text, since a JSON library would round the long ones.
type Fields<'a> = BTreeMap<String, &'a RawValue>;

pub(super) fn read(text: &Text) -> Result<Option<Offer>, ReadError> {
    let Some(first) = text.lines().next() else { return Ok(None) };
    let whole = text.plain.trim();
    // The OEIS puts its entry in a list.
    let object = whole.strip_prefix('[').and_then(|inside| inside.strip_suffix(']')).unwrap_or(whole).trim();
    let first_key = object.strip_prefix('{').and_then(|inside| inside.trim_start().strip_prefix('"'));
    // A dictionary from indices to terms is read as a list of pairs.
    if !first_key.is_some_and(|key| key.starts_with(char::is_alphabetic)) {
        return Ok(None);
    }
    if object.matches(',').nth(MAX_ENTRIES).is_some() {
        return Err(too_many_terms(first.number));
    }
    let fields: Fields = serde_json::from_str(object)
        .map_err(|error| fault(first.number, format!("this is not one JSON object: {error}")))?;
    let is_ours = fields.contains_key("upper_bound");
    let index_under = |name: &str| index_of(fields.get(name)?.get().trim_matches('"').split(',').next()?);
    let first_index = index_under("first_index").or_else(|| index_under("offset")).or(is_ours.then_some(0));

    let mut columns = Vec::new();
    for (name, value) in fields.iter().filter(|(name, _)| *name != "offset") {
        let Some(list) = list_in(value.get()) else { continue };
        let lines_before = text.plain[..list.as_ptr().addr() - text.plain.as_ptr().addr()].matches('\n').count();
        let lines = Vec::from_iter((lines_before + 1..).zip(list.lines()).map(|(number, text)| Line { number, text }));
        let terms = entries(&lines, ',')?;
        columns.push(Column {
            name: name.clone(),
            indices: first_index.map_or(Indices::Unknown, Indices::From),
            terms,
        });
    }
    if let Some(place) = columns.iter().position(|column| column.name == "n") {
        let indices: std::rc::Rc<[Cell]> = columns.remove(place).terms.into();
        columns.iter_mut().for_each(|column| column.indices = Indices::Listed(indices.clone()));
    }
    let marked = columns.iter().position(|column| column.name == "terms");
    Ok(Some(Offer { columns, marked, has_headings: true }))
}

/// The inside of an array or a string that starts with a whole number and a comma, or of an array of one number.
fn list_in(value: &str) -> Option<&str> {
    let array = value.strip_prefix('[').and_then(|inside| inside.strip_suffix(']'));
    let string = || value.strip_prefix('"')?.strip_suffix('"').filter(|inside| inside.contains(','));
    array
        .or_else(string)
        .filter(|inside| inside.split(',').next().is_some_and(|first| is_term(first.trim().trim_matches('"'))))
}
