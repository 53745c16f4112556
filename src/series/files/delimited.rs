//! Files with no brackets: tables, b-files, columns and bare lists. Here it is decided which of those a text is.

use super::{
    column::{Indices, Offer},
    entries::entries,
    error::{ReadError, fault, from_table},
    note::Note,
    preamble::{Line, MAX_TITLES, Text, holds_terms, skip_titles, title_or_terms},
    rational::is_term,
    sheet::{Parts, Sheet, filled},
    table::{across_rows, down_columns, rises_evenly},
    term::{Cell, MAX_TERMS, is_whole, too_many_terms},
    typeset::without_typesetting,
};
use crate::text_file::{Row, Table, quoted};

/// A number this long that is followed by a much shorter one may have been cut by a screen's edge.
const SHORTEST_CUT_NUMBER: usize = 30;

/// In each example, a slash stands for a line end.
enum Layout<'a> {
    /// `n,f(n) / 0,1 / 1,4`
    UnderHeadings(&'a Row),
    /// `0 1 / 1 4`
    IndexFirst,
    /// `0 1 / 1 / 4`, where GAP has moved a long term to a line of its own. These are the mended rows.
    WrappedPairs(Vec<Row>),
    /// `0,1,2,3 / 1,4,12,36`
    IndicesAbove,
    /// `f: 1, 4, 12 / g: 1, 4, 12`
    LabelledRows(Vec<(&'a str, Line<'a>)>),
    /// `f: 1, 4, / 12`, with the label and the rest of its line.
    LabelledList(&'a str, Line<'a>),
    /// `1, 4, / 12`
    List,
    /// `1 / 4 / 12`
    Column,
}

pub(super) fn read(text: &Text, notes: &mut Vec<Note>) -> Result<Offer, ReadError> {
    let plain = without_typesetting(&text.plain);
    let max_rows = MAX_TITLES + MAX_TERMS + 2;
    let Table { separator, rows } = Table::read(&plain, max_rows).map_err(from_table)?;
    if rows.len() == max_rows {
        return Err(too_many_terms(rows[MAX_TERMS].line));
    }
    let all_lines = Vec::from_iter(plain.lines());
    let lines = Vec::from_iter(rows.iter().map(|row| Line { number: row.line, text: all_lines[row.line - 1] }));
    let parts = Sheet { separator, rows: &rows, lines: &lines }.parts()?;
    skip_titles(parts.titles.iter().copied(), notes)?;

    let Sheet { rows, lines, .. } = parts.terms;
    match Layout::of(&parts)? {
        Layout::UnderHeadings(headings) => down_columns(Some(headings), rows),
        Layout::IndexFirst => down_columns(None, rows),
        Layout::WrappedPairs(pairs) => down_columns(None, &pairs),
        Layout::IndicesAbove => {
            let cells = |row: &Row| filled(row).map(|text| Cell::new(row.line, text)).collect();
            across_rows(rows.iter().map(|row| (String::new(), cells(row))).collect())
        }
        Layout::LabelledRows(labelled) => {
            let row = |(label, list): (&str, Line)| Ok((label.to_owned(), entries(&[list], separator)?));
            across_rows(labelled.into_iter().map(row).collect::<Result<_, ReadError>>()?)
        }
        Layout::LabelledList(label, start) => {
            notes.push(Note::Label(label.to_owned()));
            list(&[&[start], &lines[1..]].concat(), separator)
        }
        Layout::List => list(lines, separator),
        Layout::Column => column(parts.terms),
    }
}

impl<'a> Layout<'a> {
    fn of(parts: &Parts<'a>) -> Result<Self, ReadError> {
        let sheet = parts.terms;
        if let Some(headings) = parts.headings {
            refuse_hidden_blanks(headings, sheet)?;
            return Ok(Self::UnderHeadings(headings));
        }
        if let Some(&title) = parts.titles.iter().find(|title| may_start_a_list(title.text))
            && !sheet.is_table()
        {
            return Err(title_or_terms(title));
        }
        if let Some(pairs) = rejoined_pairs(sheet) {
            return Ok(Self::WrappedPairs(pairs));
        }
        let labelled = Vec::from_iter(sheet.lines.iter().map_while(|&line| sheet.labelled(line)));
        let first_row_width = filled(&sheet.rows[0]).count();
        match labelled[..] {
            [_, _, ..] if labelled.len() == sheet.lines.len() => Ok(Self::LabelledRows(labelled)),
            [(label, start), ..] => Ok(Self::LabelledList(label, start)),
            [] if first_row_width == 1 && !sheet.runs_on(sheet.lines[0]) => Ok(Self::Column),
            [] if !sheet.is_table() => Ok(Self::List),
            [] if has_indices_above(sheet.rows) => Ok(Self::IndicesAbove),
            [] if first_row_width == 2 || sheet.first_cells_count_the_rows() => Ok(Self::IndexFirst),
            [] => Err(fault(
                sheet.rows[1].line,
                "these lines may be the rows of a table, or one list, perhaps cut inside a number; for a table, start \
                 each row with its index; for a list, end each line but the last with a comma",
            )),
        }
    }
}

/// With spaces between cells, an empty one leaves no trace.
fn refuse_hidden_blanks(headings: &Row, sheet: Sheet) -> Result<(), ReadError> {
    let width = headings.cells.len();
    match sheet.rows.iter().find(|row| row.cells.len() < width) {
        Some(row) if sheet.separator == ' ' && width > 2 => {
            Err(fault(row.line, "it has fewer cells than there are headings, and spaces cannot show which are empty"))
        }
        _ => Ok(()),
    }
}

/// Whether a title could instead start a list: `1 (the identity)`, or `Growth 1, 4` with a label that has no colon.
fn may_start_a_list(title: &str) -> bool {
    let starts_with_term = title.trim_start().split([' ', '\t', ',', ';']).next().is_some_and(is_term);
    let end = title.trim_end();
    let runs_on =
        end.strip_suffix(',').is_some_and(|start| start.trim_end_matches(['"', '\'']).ends_with(char::is_numeric));
    starts_with_term || runs_on || (end.ends_with(char::is_numeric) && holds_terms(title, 2))
}

fn has_indices_above(rows: &[Row]) -> bool {
    let width = rows[0].cells.len();
    width > rows.len() + 1 && rises_evenly(filled(&rows[0])) && rows.iter().all(|row| row.cells.len() == width)
}

/// An index whose term has been moved down still has the separator after it.
fn rejoined_pairs(sheet: Sheet) -> Option<Vec<Row>> {
    let mut pairs: Vec<Row> = Vec::new();
    let mut awaits_term = false;
    for (row, line) in sheet.rows.iter().zip(sheet.lines) {
        let ends_openly = line.text.ends_with([sheet.separator, ' ']);
        match pairs.last_mut() {
            Some(pair) if awaits_term && !ends_openly => pair.cells.extend_from_slice(&row.cells),
            _ => pairs.push(row.clone()),
        }
        awaits_term = ends_openly && row.cells.len() == 1;
    }
    let are_pairs = pairs.len() < sheet.rows.len() && pairs.iter().all(|pair| pair.cells.len() == 2);
    (are_pairs && rises_evenly(pairs.iter().map(|pair| pair.cell(0)))).then_some(pairs)
}

fn list(lines: &[Line], separator: char) -> Result<Offer, ReadError> {
    let without_comments = Vec::from_iter(lines.iter().map(|line| line.without_comment()));
    Ok(Offer::of_one(Indices::Unknown, entries(&without_comments, separator)?))
}

fn column(sheet: Sheet) -> Result<Offer, ReadError> {
    let mut cells = Vec::new();
    for (row, line) in sheet.rows.iter().zip(sheet.lines) {
        let text = filled(row).next().unwrap_or_default().trim_end_matches([',', ';']);
        let has_bare_comma = text.contains(',') && is_whole(text) && !line.text.contains('"');
        if filled(row).count() > 1 || has_bare_comma {
            return Err(fault(row.line, "it has several numbers, where the first line has one"));
        }
        cells.push(Cell::new(row.line, text));
    }
    if let Some(cell) = rest_of_a_cut_number(&cells) {
        let cause = "may be a term, or the rest of the long one above it; join them, or give each term its index";
        return Err(fault(cell.line, format!("{} {cause}", quoted(&cell.text))));
    }
    Ok(Offer::of_one(Indices::Unknown, cells))
}

/// A short number under one of the longest. A 0 is not suspect in a series that has had zeros all along.
fn rest_of_a_cut_number(cells: &[Cell]) -> Option<&Cell> {
    let longest = cells.iter().map(|cell| cell.text.len()).max().filter(|&length| length >= SHORTEST_CUT_NUMBER)?;
    let has_zeros = cells.iter().take_while(|cell| cell.text.len() < longest).skip(1).any(|cell| cell.text == "0");
    let mut under_longest = cells.windows(2).filter(|pair| pair[0].text.len() == longest).map(|pair| &pair[1]);
    under_longest.find(|cell| cell.text.len() < longest / 2 && !(has_zeros && cell.text == "0"))
}
