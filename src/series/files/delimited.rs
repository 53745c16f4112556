//! Files with no brackets: tables, b-files, columns and bare lists. Here it is decided which of those a text is.

use super::{
    column::{Indices, Offer},
    entries::entries,
    error::{ReadError, fault, from_table},
    note::Note,
    preamble::{Line, MOST_TITLES, Text, holds_terms, skip_titles, split_label, title_or_terms},
    table::{across_rows, down_columns, names_an_index, rises_evenly},
    term::{Cell, MAX_TERMS, is_whole, looks_numeric, too_many_terms},
    typeset::without_typesetting,
};
use crate::text_file::{Row, Table, quoted};

/// A line of so many words after a table is a remark, and not a damaged row.
const FEWEST_WORDS_IN_A_REMARK: usize = 5;
/// A number this long that is followed by a much shorter one may have been cut by a screen's edge.
const SHORTEST_CUT_NUMBER: usize = 30;

pub(super) fn read(text: &Text, notes: &mut Vec<Note>) -> Result<Offer, ReadError> {
    let plain = without_typesetting(&text.plain);
    let most_rows = MOST_TITLES + MAX_TERMS + 2;
    let Table { separator, rows } = Table::read(&plain, most_rows).map_err(from_table)?;
    if rows.len() == most_rows {
        return Err(too_many_terms(rows[MAX_TERMS].line));
    }
    let all_lines = Vec::from_iter(plain.lines());
    let line_of = |row: &Row| Line { number: row.line, text: all_lines[row.line - 1] };
    let lines = Vec::from_iter(rows.iter().map(line_of));

    let Start { headings, first } = start_of_terms(&rows, &lines, separator).ok_or_else(|| no_terms(&rows))?;
    let is_remark = |line: &&Line| {
        line.text.starts_with(char::is_alphabetic)
            && line.text.split(' ').count() >= FEWEST_WORDS_IN_A_REMARK
            && !holds_terms(line.text, 2)
    };
    let remarks = lines[first + 1..]
        .iter()
        .rev()
        .zip(rows.iter().rev())
        .take_while(|(line, row)| is_remark(line) && !row.cells.iter().any(|cell| separator != ' ' && is_whole(cell)))
        .count();
    let end = rows.len() - remarks;
    let titles = Vec::from_iter(
        (0..first).chain(end..rows.len()).filter(|&place| Some(place) != headings).map(|place| lines[place]),
    );
    skip_titles(titles.iter().copied(), notes)?;
    if let Some(&command) =
        text.command_lines.iter().find(|&&line| rows[first].line < line && line < rows[end - 1].line)
    {
        return Err(fault(
            command,
            "a command stands among the terms, so they may be the answers to several; keep one answer",
        ));
    }

    let (rows, lines, headings) = (&rows[first..end], &lines[first..end], headings.map(|place| &rows[place]));
    if let Some(headings) = headings {
        // With spaces between cells, an empty one leaves no trace.
        if let Some(row) = rows
            .iter()
            .find(|row| separator == ' ' && row.cells.len() < headings.cells.len() && headings.cells.len() > 2)
        {
            return Err(fault(
                row.line,
                "it has fewer cells than there are headings, and spaces cannot show which are empty",
            ));
        }
        return down_columns(Some(headings), rows);
    }
    if let Some(&title) =
        titles.iter().find(|title| may_start_a_list(title.text)).filter(|_| !is_table(rows, lines, separator))
    {
        return Err(title_or_terms(title));
    }
    without_headings(rows, lines, separator, notes)
}

/// Places among a table's rows.
struct Start {
    headings: Option<usize>,
    first: usize,
}

fn filled(row: &Row) -> impl Iterator<Item = &str> {
    row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
}

fn start_of_terms(rows: &[Row], lines: &[Line], separator: char) -> Option<Start> {
    // The row that has a heading n, and that heading's place.
    let mut named: Option<(usize, usize)> = None;
    for (place, (row, line)) in rows.iter().zip(lines).enumerate().take(MOST_TITLES + 1) {
        if let Some((headings, _)) = named.filter(|&(_, index)| looks_numeric(row.cell(index))) {
            return Some(Start { headings: Some(headings), first: place });
        }
        if filled(row).take(2).all(looks_numeric) {
            let is_over_each_column = |&above: &usize| {
                let above = &rows[above];
                filled(row).count() > 1
                    && above.cells.len() >= row.cells.len()
                    && filled(above).count() > 1
                    && (separator != ' ' || above.cells.len() == row.cells.len())
            };
            let is_list = !is_table(&rows[place..], &lines[place..], separator)
                && (separator == ' ' || rows.len() == place + 1 || ends_with(line, separator));
            let headings = place.checked_sub(1).filter(is_over_each_column).filter(|_| !is_list);
            return Some(Start { headings, first: place });
        }
        if labelled(*line, separator).is_some() {
            return Some(Start { headings: None, first: place });
        }
        // A sentence such as "terms for n up to 50" is no heading.
        let index = row
            .cells
            .iter()
            .position(|cell| names_an_index(cell))
            .filter(|&index| filled(row).count() > 1 && (separator != ' ' || index == 0));
        named = index.map(|index| (place, index)).or(named);
    }
    None
}

/// A file with numbers in it should not be told that it has none.
fn no_terms(rows: &[Row]) -> ReadError {
    let cells = || rows.iter().flat_map(|row| row.cells.iter().map(|cell| Cell::new(row.line, cell)));
    let list_in_a_cell = cells().filter(|cell| holds_terms(&cell.text, 3)).find_map(|cell| cell.term().err());
    let stray = || rows.iter().find(|row| row.cells.iter().any(|cell| is_whole(cell)));
    let unplaced = |row: &Row| fault(row.line, "its numbers are not laid out as a list, or as a table with a column n");
    list_in_a_cell.or_else(|| stray().map(unplaced)).unwrap_or(ReadError::Empty)
}

/// The label and the list of a line like `Catalan: 1, 1, 2` or `a(n),1,1,2`.
fn labelled<'a>(line: Line<'a>, separator: char) -> Option<(&'a str, Line<'a>)> {
    // In `Catalan 1, 1, 2` the first 1 may be a term.
    let is_label =
        |cell: &str| !looks_numeric(cell.trim_matches('"')) && !cell.split(' ').next_back().is_some_and(is_whole);
    let first_cell =
        || line.text.trim_start_matches([separator, ' ']).split_once(separator).filter(|(label, _)| is_label(label));
    let (label, list) = Some(split_label(line.text)).filter(|(label, _)| !label.is_empty()).or_else(first_cell)?;
    let mut pieces =
        list.split(separator).map(|piece| piece.trim().trim_matches('"')).filter(|piece| !piece.is_empty());
    let starts_with_terms =
        pieces.next().is_some_and(is_whole) && pieces.next().map_or(ends_with(&line, ','), looks_numeric);
    starts_with_terms.then(|| (label.trim().trim_matches('"'), Line { text: list, ..line }))
}

fn ends_with(line: &Line, separator: char) -> bool {
    separator != ' ' && line.text.trim_end().strip_suffix(separator).is_some_and(|start| !start.ends_with(separator))
}

/// Whether a title could instead be the first line of a list, with a label that has no colon.
fn may_start_a_list(title: &str) -> bool {
    let title = title.trim_end();
    title.strip_suffix(',').is_some_and(|start| start.ends_with(|c: char| c.is_ascii_digit()))
        || (holds_terms(title, 2) && title.ends_with(|c: char| c.is_ascii_digit()))
}

/// Whether rows with no headings start with their indices.
fn is_table(rows: &[Row], lines: &[Line], separator: char) -> bool {
    let width = |row: &Row| filled(row).count();
    if let [only] = rows {
        return width(only) == 2 && filled(only).next() == Some("0");
    }
    let is_even = rows.iter().all(|row| width(row) == width(&rows[0]));
    let counts_rows = rises_evenly(rows.iter().filter_map(|row| filled(row).next()));
    let (last, earlier) = lines.split_last().expect("there are several rows");
    match separator {
        _ if width(&rows[0]) == 1 => false,
        ' ' => is_even || width(&rows[0]) == 2,
        // A spreadsheet pads every row alike and adds no spaces, and a list leaves no comma after its last term.
        _ if earlier.iter().all(|line| ends_with(line, separator)) => {
            is_even && counts_rows && ends_with(last, separator) && !lines[0].text.contains(", ")
        }
        _ => !lines[1].text.trim_start().starts_with(separator) || lines[0].text.trim_start().starts_with(separator),
    }
}

fn without_headings(rows: &[Row], lines: &[Line], separator: char, notes: &mut Vec<Note>) -> Result<Offer, ReadError> {
    if let Some(pairs) = rejoined_pairs(rows, lines, separator) {
        return down_columns(None, &pairs);
    }
    if let Some(labelled) =
        lines.iter().map(|&line| labelled(line, separator)).collect::<Option<Vec<_>>>().filter(|all| all.len() > 1)
    {
        let row = |(label, list): (&str, Line)| Ok((label.to_owned(), entries(&[list], separator, notes)?));
        return Ok(across_rows(labelled.into_iter().map(row).collect::<Result<_, ReadError>>()?));
    }
    if let Some((label, start)) = labelled(lines[0], separator) {
        notes.push(Note::Label(label.to_owned()));
        return list(&[&[start], &lines[1..]].concat(), separator, notes);
    }
    if is_table(rows, lines, separator) {
        let counts_rows = rows.len() == 1 || rises_evenly(rows.iter().filter_map(|row| filled(row).next()));
        let is_across = rows[0].cells.len() > rows.len() + 1
            && rises_evenly(filled(&rows[0]))
            && rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
        if is_across {
            let cells = |row: &Row| (String::new(), filled(row).map(|text| Cell::new(row.line, text)).collect());
            return Ok(across_rows(rows.iter().map(cells).collect()));
        }
        if !counts_rows && filled(&rows[0]).count() > 2 {
            let remedy =
                "for a table, start each row with its index; for a list, end each line but the last with a comma";
            return Err(fault(
                rows[1].line,
                format!("these lines may be the rows of a table, or one list, perhaps cut inside a number; {remedy}"),
            ));
        }
        return down_columns(None, rows);
    }
    if filled(&rows[0]).count() == 1 && !ends_with(&lines[0], separator) {
        return column(rows, lines);
    }
    list(lines, separator, notes)
}

/// GAP puts a long term on a line of its own, and leaves its index above with the separator after it.
fn rejoined_pairs(rows: &[Row], lines: &[Line], separator: char) -> Option<Vec<Row>> {
    let mut pairs: Vec<Row> = Vec::new();
    let mut awaits_term = false;
    for (row, line) in rows.iter().zip(lines) {
        let ends_openly = line.text.ends_with([separator, ' ']);
        match pairs.last_mut().filter(|_| awaits_term && !ends_openly) {
            Some(pair) => pair.cells.extend_from_slice(&row.cells),
            None => pairs.push(row.clone()),
        }
        awaits_term = ends_openly && row.cells.len() == 1;
    }
    let are_pairs = pairs.len() < rows.len() && pairs.iter().all(|pair| pair.cells.len() == 2);
    (are_pairs && rises_evenly(pairs.iter().map(|pair| pair.cell(0)))).then_some(pairs)
}

fn list(lines: &[Line], separator: char, notes: &mut Vec<Note>) -> Result<Offer, ReadError> {
    let without_comments = Vec::from_iter(
        lines.iter().map(|line| Line { text: line.text.split(" # ").next().unwrap_or_default(), ..*line }),
    );
    Ok(Offer::of_one(Indices::Unknown, entries(&without_comments, separator, notes)?))
}

/// One term on each line.
fn column(rows: &[Row], lines: &[Line]) -> Result<Offer, ReadError> {
    let mut cells = Vec::new();
    for (row, line) in rows.iter().zip(lines) {
        let text = filled(row).next().unwrap_or_default().trim_end_matches([',', ';']);
        if filled(row).count() > 1 || (text.contains(',') && is_whole(text) && !line.text.contains('"')) {
            return Err(fault(row.line, "it has several numbers, where the first line has one"));
        }
        cells.push(Cell::new(row.line, text));
    }
    let longest = cells.iter().map(|cell| cell.text.len()).max().unwrap_or(0);
    let has_early_zeros =
        cells.iter().take_while(|cell| cell.text.len() < longest).skip(1).any(|cell| cell.text == "0");
    let may_be_cut = |pair: &&[Cell]| {
        pair[0].text.len() == longest && pair[1].text.len() < longest / 2 && !(has_early_zeros && pair[1].text == "0")
    };
    if let Some(pair) = cells.windows(2).find(may_be_cut).filter(|_| longest >= SHORTEST_CUT_NUMBER) {
        let cause = "may be a term, or the rest of the long one above it; join them, or give each term its index";
        return Err(fault(pair[1].line, format!("{} {cause}", quoted(&pair[1].text))));
    }
    Ok(Offer::of_one(Indices::Unknown, cells))
}
