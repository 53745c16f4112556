//! Lists in brackets, as computer algebra systems print them: flat, or as pairs of an index and a term.

use super::{
    column::{Column, Indices, Offer},
    entries::{MAX_ENTRIES, entries},
    error::{ReadError, fault},
    note::Note,
    preamble::{CLOSING, LINES_SEARCHED, Line, OPENING, Text, are_cut_at_one_width, skip_titles, split_label},
    table,
    term::{Cell, too_many_terms},
};
use crate::text_file::{Row, quoted};

/// What joins an index to its term in the dictionaries of Python, Julia and Mathematica.
const ARROWS: [&str; 3] = [":", "=>", "->"];

/// The types and functions that only hold a list, as in Julia's `BigInt[1, 2]` and NumPy's `array([1, 2])`.
const HOLDERS: [&str; 13] =
    ["", "any", "array", "c", "col", "list", "mat", "matrix", "sequence", "tuple", "vec", "vecsmall", "vector"];

/// One list in a file.
struct List {
    label: String,
    /// One, unless it is a list of lists or a matrix.
    rows: Vec<Vec<Cell>>,
}

pub(super) fn read(text: &Text, notes: &mut Vec<Note>) -> Result<Option<Offer>, ReadError> {
    if !text.lines().take(LINES_SEARCHED).any(|line| start_of_list(line.text).is_some()) {
        return Ok(None);
    }
    let mut lines = text.lines();
    let mut lists: Vec<List> = Vec::new();
    let mut titles = Vec::new();
    let mut entry_count = 0;
    while let Some(line) = lines.next() {
        match start_of_list(line.text) {
            Some((label, function, start)) => {
                if !only_holds_a_list(function) {
                    let cause = "may change the list; give the terms that it returns, or the list by itself";
                    return Err(fault(line.number, format!("{} {cause}", quoted(function))));
                }
                let rows = read_list(line, start, &mut lines)?;
                entry_count += 1 + rows.iter().map(Vec::len).sum::<usize>();
                lists.push(List { label: label.to_owned(), rows });
            }
            None if line.text.trim_start().starts_with(|c: char| c.is_ascii_digit())
                && !line.text.contains(char::is_alphabetic) =>
            {
                return Err(fault(line.number, format!("{} stands outside the list", quoted(line.text.trim()))));
            }
            None => titles.push(line),
        }
        if entry_count > MAX_ENTRIES || titles.len() > MAX_ENTRIES {
            return Err(too_many_terms(line.number));
        }
    }
    skip_titles(titles, notes)?;
    offer(lists, notes).map(Some)
}

/// The label, any type or function, and the line from its opening bracket on.
fn start_of_list(line: &str) -> Option<(&str, &str, &str)> {
    let (label, value) = split_label(line);
    let list = value.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "._".contains(c));
    let function = &value[..value.len() - list.len()];
    let inside = list.trim_start_matches(|c: char| OPENING.contains(&c) || " \"'-".contains(c));
    let starts_with_number = inside.is_empty() || inside.starts_with(|c: char| c.is_ascii_digit());
    // a(0) is a term's name, and (2010) a date.
    let first_group = list.split(CLOSING).next().unwrap_or_default();
    let has_several = first_group.contains([',', ';']) || first_group.len() == list.len();
    let is_list = has_several || (function.is_empty() && !list.starts_with('('));
    let is_named_plainly = !function.starts_with(|c: char| c.is_ascii_digit());
    (list.starts_with(OPENING) && starts_with_number && is_list && is_named_plainly).then_some((label, function, list))
}

fn only_holds_a_list(function: &str) -> bool {
    let name = function.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    let is_integer_type = name.trim_end_matches(|c: char| c.is_ascii_digit()).ends_with("int") || name == "integer";
    is_integer_type || HOLDERS.contains(&name.as_str())
}

/// Reads up to the bracket that matches the first one, taking more lines as it needs them.
fn read_list<'a>(
    first: Line<'a>,
    start: &'a str,
    later: &mut impl Iterator<Item = Line<'a>>,
) -> Result<Vec<Vec<Cell>>, ReadError> {
    let mut whole_lines = vec![first];
    let mut pieces = Vec::new();
    let mut piece = Line { number: first.number, text: start };
    let mut depth = 0;
    loop {
        piece.text = piece.text.split(" #").next().unwrap_or_default();
        let end = piece.text.find(|c| {
            depth += i64::from(OPENING.contains(&c)) - i64::from(CLOSING.contains(&c));
            depth == 0
        });
        if let Some(end) = end {
            let after = piece.text[end + 1..].trim_matches([' ', '\t', ';', ':', '~', '.', ',']);
            if !after.is_empty() {
                return Err(fault(piece.number, format!("{} follows the list's closing bracket", quoted(after))));
            }
            pieces.push(Line { text: &piece.text[..=end], ..piece });
            break;
        }
        pieces.push(piece);
        piece = later
            .next()
            .ok_or_else(|| fault(first.number, "the list that opens here is never closed, so it may be cut short"))?;
        whole_lines.push(piece);
    }
    if !are_cut_at_one_width(&whole_lines) || !pieces.iter().any(|piece| piece.text.contains(',')) {
        return rows_in(&pieces);
    }
    rows_in(&[Line { number: first.number, text: &String::from_iter(pieces.iter().map(|piece| piece.text)) }])
}

/// Each innermost pair of brackets is a row, and so is each part of one between semicolons.
fn rows_in(lines: &[Line]) -> Result<Vec<Vec<Cell>>, ReadError> {
    let separator = if lines.iter().any(|line| line.text.contains(',')) { ',' } else { ' ' };
    let mut rows = Vec::new();
    let mut row_pieces = Vec::new();
    // Whether the last bracket was an opening one. Only separators may stand between rows.
    let mut is_in_row = false;
    for line in lines {
        for piece in line.text.split_inclusive(|c| OPENING.contains(&c) || CLOSING.contains(&c) || c == ';') {
            let mark = piece.chars().next_back().filter(|c| OPENING.contains(c) || CLOSING.contains(c) || *c == ';');
            row_pieces.push(Line { text: &piece[..piece.len() - usize::from(mark.is_some())], ..*line });
            let Some(mark) = mark else { continue };
            let pieces = std::mem::take(&mut row_pieces);
            let has_content = |piece: &&Line| piece.text.contains(|c: char| c != ',' && !c.is_whitespace());
            if is_in_row && !OPENING.contains(&mark) {
                rows.push(entries(&pieces, separator)?);
            } else if let Some(stray) = pieces.iter().find(has_content) {
                return Err(fault(
                    stray.number,
                    format!(
                        "{} is not a whole number, a list of them, or a list of pairs",
                        quoted(stray.text.trim_matches([',', ' ']))
                    ),
                ));
            }
            is_in_row = OPENING.contains(&mark) || (mark == ';' && is_in_row);
            if rows.len() > MAX_ENTRIES {
                return Err(too_many_terms(line.number));
            }
        }
    }
    rows.retain(|row| !row.is_empty());
    Ok(match &rows[..] {
        [only] => only.iter().map(pair_in).collect::<Option<_>>().unwrap_or(rows),
        _ => rows,
    })
}

fn pair_in(entry: &Cell) -> Option<Vec<Cell>> {
    let (index, term) = ARROWS.iter().find_map(|arrow| entry.text.split_once(arrow))?;
    Some([index, term].map(|text| Cell::new(entry.line, crate::text_file::unquoted(text))).into())
}

fn offer(mut lists: Vec<List>, notes: &mut Vec<Note>) -> Result<Offer, ReadError> {
    // PARI prints each row of a matrix as a list, and a loop may print one pair a line.
    let is_row = |list: &List| list.label.is_empty() && list.rows.len() == 1 && list.rows[0].len() < lists.len();
    if lists.len() >= 3 && lists.iter().all(is_row) {
        lists = vec![List { label: String::new(), rows: lists.into_iter().flat_map(|list| list.rows).collect() }];
    }
    // A program repeats the value that it has been given.
    let texts = |list: &List| {
        Vec::from_iter(list.rows.iter().map(|row| Vec::from_iter(row.iter().map(|cell| cell.text.clone()))))
    };
    lists.dedup_by(|later, earlier| texts(later) == texts(earlier));
    if let [only] = &lists[..] {
        notes.extend((!only.label.is_empty()).then(|| Note::Label(only.label.clone())));
        return columns_of(&only.rows);
    }
    let mut columns = Vec::new();
    for (number, list) in (1..).zip(&lists) {
        let name = if list.label.is_empty() { number.to_string() } else { list.label.clone() };
        columns
            .extend(columns_of(&list.rows)?.columns.into_iter().map(|column| Column { name: name.clone(), ..column }));
    }
    Ok(Offer::of(columns))
}

pub(super) fn columns_of(rows: &[Vec<Cell>]) -> Result<Offer, ReadError> {
    match rows {
        [] => Err(ReadError::Empty),
        [only] => Ok(Offer::of_one(Indices::Unknown, only.clone())),
        _ if rows.iter().all(|row| row.len() == 1) => Ok(Offer::of_one(Indices::Unknown, rows.concat())),
        _ if rows[0].len() > rows.len() => {
            table::across_rows(rows.iter().map(|row| (String::new(), row.clone())).collect())
        }
        _ => {
            let row = |cells: &Vec<Cell>| Row {
                line: cells[0].line,
                cells: cells.iter().map(|cell| cell.text.clone()).collect(),
            };
            table::down_columns(None, &Vec::from_iter(rows.iter().map(row)))
        }
    }
}
