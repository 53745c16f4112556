//! Which column of a table has the indices, and which could be the series.

use std::rc::Rc;

use super::{
    column::{Column, Indices, Offer},
    error::{ReadError, fault},
    rational::{is_decimal, is_term},
    term::{Cell, index_of},
};
use crate::text_file::{MAX_CELLS, Row, quoted};

/// What our exports work out from a series and write beside it.
const DERIVED_HEADINGS: [&str; 4] = ["ball_size", "nth_root", "ratio", "digits"];
/// What `geodesics` exports, whose series is g although f stands beside it.
const GEODESIC_HEADINGS: [&str; 3] = ["g(n)", "f(n)", "status"];
/// A column could be the series if one of so many first cells is a number. Damage further down must not rule it out, or
/// another column would be taken in silence.
const CELLS_SAMPLED: usize = 3;

/// A column, or a row of a table that runs across the page.
struct Strip {
    /// From 1.
    number: usize,
    heading: String,
    cells: Vec<Cell>,
}

pub(super) fn names_an_index(heading: &str) -> bool {
    ["n", "index"].iter().any(|name| heading.eq_ignore_ascii_case(name))
}

/// Whether they start as 0, 1, 2 or as 4, 6, 8 do.
pub(super) fn rises_evenly<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    match texts.take(CELLS_SAMPLED).map(index_of).collect::<Option<Vec<_>>>().as_deref() {
        Some([first, second]) => second - first == 1,
        Some([first, second, third]) => second - first == 1 || (second > first && second - first == third - second),
        _ => false,
    }
}

/// A table with a row for each index. Without headings, the indices come first.
pub(super) fn down_columns(headings: Option<&Row>, rows: &[Row]) -> Result<Offer, ReadError> {
    let strip = |place: usize| Strip {
        number: place + 1,
        heading: headings.map_or("", |row| row.cell(place)).to_owned(),
        cells: rows.iter().map(|row| Cell::new(row.line, row.cell(place))).collect(),
    };
    let is_margin = |strip: &Strip| strip.heading.is_empty() && strip.texts().next().is_none();
    let strips = Vec::from_iter((0..width_of(headings, rows)?).map(strip).filter(|strip| !is_margin(strip)));
    let index = if headings.is_some() { place_of_indices(&strips)? } else { (strips.len() > 1).then_some(0) };
    Ok(Offer { has_headings: headings.is_some(), ..offer(strips, index) })
}

/// A table with a row for each series, and perhaps one of indices. Each row comes with its label.
pub(super) fn across_rows(rows: Vec<(String, Vec<Cell>)>) -> Result<Offer, ReadError> {
    let strips = Vec::from_iter((1..).zip(rows).map(|(number, (heading, cells))| Strip { number, heading, cells }));
    let index = place_of_indices(&strips)?;
    Ok(offer(strips, index))
}

/// A row with more cells than it should have may hold a term that its separators have split.
fn width_of(headings: Option<&Row>, rows: &[Row]) -> Result<usize, ReadError> {
    let width =
        headings.map_or(rows.iter().take(2).map(|row| row.cells.len()).max().unwrap_or(0), |row| row.cells.len());
    if let Some(row) = rows.iter().find(|row| row.cells.len() > width) {
        let cause = format!("it has {} cells, not {width}; is a term split by thousands separators?", row.cells.len());
        return Err(fault(row.line, cause));
    }
    match rows.get(MAX_CELLS / width) {
        Some(row) => Err(fault(row.line, format!("the table is past the limit of {MAX_CELLS} cells"))),
        None => Ok(width),
    }
}

fn place_of_indices(strips: &[Strip]) -> Result<Option<usize>, ReadError> {
    if let Some(place) = strips.iter().position(|strip| strip.is_headed("n")) {
        return Ok(Some(place));
    }
    let could_be_indices = |&place: &usize| match &strips[place] {
        strip if strip.is_headed("index") => true,
        strip if strip.is_named_term() || strip.is_derived() => false,
        strip if place == 0 => strip.usual_step().is_some(),
        strip => strip.counts_in_ones(),
    };
    let candidates = Vec::from_iter((0..strips.len()).filter(could_be_indices));
    let Some(&first) = candidates.first().filter(|_| strips.len() > 1) else { return Ok(None) };
    let start = |place: usize| &strips[place].cells[0];
    match candidates.iter().find(|&&other| start(other).text != start(first).text) {
        // A series may count in ones too.
        _ if candidates.len() == strips.len() => Ok(Some(first)),
        // pandas numbers the rows in a column with no heading.
        Some(&other) if strips[first].heading.is_empty() && !strips[other].heading.is_empty() => Ok(Some(other)),
        Some(&other) => {
            let [one, another] = [first, other].map(|place| quoted(&strips[place].name()));
            Err(fault(start(first).line, format!("the indices may be {one} or {another}; give them the heading n")))
        }
        None => Ok(Some(first)),
    }
}

fn offer(mut strips: Vec<Strip>, index: Option<usize>) -> Offer {
    let is_geodesic_export = GEODESIC_HEADINGS.iter().all(|name| strips.iter().any(|strip| strip.is_headed(name)));
    let indices: Option<Rc<[Cell]>> = index.map(|place| strips.remove(place).cells.into());
    if strips.iter().any(Strip::could_be_series) {
        strips.retain(Strip::could_be_series);
    } else {
        // The fault of the column after the indices is then the best cause to give.
        strips = Vec::from_iter(strips.into_iter().take(index.unwrap_or(0) + 1).next_back());
    }
    let marked = match is_geodesic_export {
        true => strips.iter().position(|strip| strip.is_headed("g(n)")),
        false => named_term_with_no_rival(&strips),
    };
    let are_several = strips.len() > 1;
    let column = |mut strip: Strip| {
        // One series of several may be known less far than the others.
        while are_several && strip.cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
        Column {
            name: strip.name(),
            indices: indices.clone().map_or(Indices::Unknown, Indices::Listed),
            terms: strip.cells,
        }
    };
    Offer { columns: strips.into_iter().map(column).collect(), marked, has_headings: true }
}

fn named_term_with_no_rival(strips: &[Strip]) -> Option<usize> {
    let is_rival = |strip: &Strip| {
        strip.is_named_term() || !(strip.is_derived() || strip.counts_in_ones() || strip.has_decimals())
    };
    let place = strips.iter().position(Strip::is_named_term)?;
    (strips.iter().filter(|strip| is_rival(strip)).count() == 1).then_some(place)
}

impl Strip {
    fn name(&self) -> String {
        if self.heading.is_empty() { self.number.to_string() } else { self.heading.clone() }
    }

    fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.text.as_str()).filter(|text| !text.is_empty())
    }

    fn is_headed(&self, name: &str) -> bool {
        self.heading.replace([' ', '-'], "_").eq_ignore_ascii_case(name)
    }

    /// Whether its heading is like `f(n)` or `a_n`.
    fn is_named_term(&self) -> bool {
        let after_letter = self.heading.strip_prefix(char::is_alphabetic);
        after_letter.is_some_and(|rest| ["(n)", "_n", "[n]"].iter().any(|end| rest.eq_ignore_ascii_case(end)))
    }

    fn is_derived(&self) -> bool {
        DERIVED_HEADINGS.iter().any(|name| self.is_headed(name))
    }

    fn has_decimals(&self) -> bool {
        self.texts().any(is_decimal)
    }

    fn could_be_series(&self) -> bool {
        let numbers_the_rows = self.heading.is_empty() && self.number == 1 && self.counts_in_ones();
        self.is_named_term() || (self.texts().take(CELLS_SAMPLED).any(is_term) && !numbers_the_rows)
    }

    /// From each cell to the next.
    fn steps(&self) -> Vec<Option<i64>> {
        self.cells.windows(2).map(|pair| Some(index_of(&pair[1].text)? - index_of(&pair[0].text)?)).collect()
    }

    /// Most of the steps are enough, so that indices with a lost or repeated row are still known, and then refused.
    fn usual_step(&self) -> Option<i64> {
        let steps = self.steps();
        let times = |step: i64| steps.iter().filter(|&&other| other == Some(step)).count();
        let is_usual = |&step: &i64| match step {
            0 => false,
            1 if steps.len() == 1 => ["0", "1"].contains(&self.cells[0].text.as_str()),
            1 => 2 * times(1) >= steps.len(),
            _ => steps.len() > 1 && 2 * times(step) > steps.len(),
        };
        steps.iter().take(CELLS_SAMPLED).flatten().copied().find(is_usual)
    }

    fn counts_in_ones(&self) -> bool {
        self.usual_step() == Some(1) && self.steps().iter().all(|&step| step > Some(0))
    }
}
