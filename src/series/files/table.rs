//! Which cells of a table are indices, and which could be terms.

use std::rc::Rc;

use super::{
    column::{Column, Indices, Offer},
    error::{ReadError, fault},
    term::{Cell, index_of, is_whole},
};
use crate::text_file::Row;

/// Headings of what `geodesics` exports, whose series is g although f stands beside it.
const GEODESIC_HEADINGS: [&str; 3] = ["g(n)", "f(n)", "status"];
/// A column could be the series if one of so many first cells is whole. Damage further down must not rule it out, or
/// another column would be taken in silence.
const CELLS_SAMPLED: usize = 3;

pub(super) fn names_an_index(heading: &str) -> bool {
    ["n", "index"].iter().any(|name| heading.eq_ignore_ascii_case(name))
}

/// Whether a heading is like `f(n)` or `a_n`.
pub(super) fn names_a_term(heading: &str) -> bool {
    let mut characters = heading.chars();
    characters.next().is_some_and(char::is_alphabetic)
        && ["(n)", "_n", "[n]"].iter().any(|end| characters.as_str().eq_ignore_ascii_case(end))
}

/// Whether they start as 0, 1, 2 or as 4, 6, 8 do.
pub(super) fn rises_evenly<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    match texts.take(CELLS_SAMPLED).map(index_of).collect::<Option<Vec<_>>>().as_deref() {
        Some([first, second]) => second - first == 1,
        Some([first, second, third]) => second - first == 1 || (second > first && second - first == third - second),
        _ => false,
    }
}

/// A table with a row for each index.
pub(super) fn down_columns(headings: Option<&Row>, rows: &[Row]) -> Result<Offer, ReadError> {
    let first_used = |row: &Row| row.cells.iter().position(|cell| !cell.is_empty()).unwrap_or(0);
    let margin = rows.iter().map(first_used).min().unwrap_or(0);
    let width = width_of(headings, rows, margin)?;
    let heading = |place: usize| headings.map_or("", |row| row.cell(place));
    let texts = |place: usize| rows.iter().map(move |row| row.cell(place));
    let cells = |place: usize| Vec::from_iter(rows.iter().map(|row| Cell::new(row.line, row.cell(place))));

    let named_index = (0..width).find(|&place| names_an_index(heading(place)));
    // Under its own heading, a first column that does not count the rows is a series too.
    let starts_with_index =
        width > margin + 1 && (headings.is_none() || rises_evenly(texts(margin)) && !names_a_term(heading(margin)));
    let index = named_index.or(starts_with_index.then_some(margin));
    let indices: Option<Rc<[Cell]>> = index.map(|place| cells(place).into());

    let could_be_series = |&place: &usize| {
        let is_whole_at_first = texts(place).filter(|text| !text.is_empty()).take(CELLS_SAMPLED).any(is_whole);
        // pandas numbers the rows in a column with no heading.
        let counts_rows = headings.is_some() && heading(place).is_empty() && rises_evenly(texts(place));
        names_a_term(heading(place)) || (is_whole_at_first && !counts_rows)
    };
    let others = Vec::from_iter((margin..width).filter(|&place| Some(place) != index));
    let mut places = Vec::from_iter(others.iter().copied().filter(could_be_series));
    // With no whole numbers anywhere, the next column's fault is the best cause to give.
    if places.is_empty() {
        places.extend(others.iter().find(|&&place| Some(place) > index).or(others.first()));
    }
    let column = |&place: &usize| {
        let mut terms = cells(place);
        // One column of several may be known less far than the others.
        while places.len() > 1 && terms.pop_if(|cell| cell.text.is_empty()).is_some() {}
        let name = if heading(place).is_empty() { (place + 1).to_string() } else { heading(place).to_owned() };
        Column { name, indices: indices.clone().map_or(Indices::Unknown, Indices::Listed), terms }
    };
    let columns = Vec::from_iter(places.iter().map(column));
    let is_geodesic_export =
        GEODESIC_HEADINGS.iter().all(|name| (0..width).any(|place| heading(place).eq_ignore_ascii_case(name)));
    let geodesics = columns.iter().position(|column| column.name.eq_ignore_ascii_case(GEODESIC_HEADINGS[0]));
    let marked = if is_geodesic_export { geodesics } else { only_named_term(&columns) };
    Ok(Offer { columns, marked, has_headings: headings.is_some() || others.len() > 1 })
}

/// A row with more cells than it should have may hold a term that its separators have split.
fn width_of(headings: Option<&Row>, rows: &[Row], margin: usize) -> Result<usize, ReadError> {
    let widest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let first_rows = rows.iter().take(2).map(|row| row.cells.len()).max().unwrap_or(0);
    let width = headings.map_or(first_rows.max(margin + 2).min(widest), |row| row.cells.len());
    match rows.iter().find(|row| row.cells.len() > width) {
        Some(row) => Err(fault(
            row.line,
            format!("it has {} cells, not {width}; is a term split by thousands separators?", row.cells.len()),
        )),
        None => Ok(width),
    }
}

fn only_named_term(columns: &[Column]) -> Option<usize> {
    let mut named = (0..columns.len()).filter(|&place| names_a_term(&columns[place].name));
    named.next().filter(|_| named.next().is_none())
}

/// A table with a row for each series, and perhaps one of indices. Each row comes with its label.
pub(super) fn across_rows(mut rows: Vec<(String, Vec<Cell>)>) -> Offer {
    let counts_columns = |cells: &[Cell]| {
        let indices = Vec::from_iter(cells.iter().map(|cell| index_of(&cell.text)));
        matches!(indices.first(), Some(Some(0 | 1)))
            && indices.windows(2).all(|pair| pair[0].map(|index| index + 1) == pair[1])
    };
    let longest = rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
    let is_index = |(place, (label, cells)): (usize, &(String, Vec<Cell>))| {
        rows.len() > 1
            && cells.len() == longest
            && (names_an_index(label) || (place == 0 && !names_a_term(label) && counts_columns(cells)))
    };
    let index = rows.iter().enumerate().position(is_index);
    let indices: Option<Rc<[Cell]>> = index.map(|place| std::mem::take(&mut rows[place].1).into());
    let column = |(number, (label, terms)): (usize, (String, Vec<Cell>))| Column {
        name: if label.is_empty() { number.to_string() } else { label },
        indices: indices.clone().map_or(Indices::Unknown, Indices::Listed),
        terms,
    };
    let columns = Vec::from_iter((1..).zip(rows).filter(|(_, (_, terms))| !terms.is_empty()).map(column));
    Offer { marked: only_named_term(&columns).filter(|_| index.is_some()), columns, has_headings: true }
}
