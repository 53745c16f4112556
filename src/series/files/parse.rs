//! Series files as people save them: our CSV, a b-file or a bare list. `docs/reference/formats.md` gives the rules.

use num_bigint::BigUint;

use crate::{
    series::Series,
    text_file::{self, Row, quoted},
};

/// The most terms that [`Series::read`] takes.
pub const MAX_TERMS: usize = 20_000;
/// The most digits that it takes in one term.
pub const MAX_DIGITS: usize = 20_000;
/// A spreadsheet keeps this many digits of a number, and turns the others to zeros.
const SPREADSHEET_DIGITS: usize = 15;

/// A series from a file, and what a user should know of how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The terms.
    pub series: Series,
    /// Sentences on which column was taken, which lines were skipped, and any sign of damage.
    pub notes: Vec<String>,
}

/// Why a text is not a series.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// No line holds a term.
    #[error("there are no terms in it; give a CSV file, a b-file or a list of whole numbers")]
    Empty,
    /// This line, counted from 1, has this fault.
    #[error("line {0}: {1}")]
    Line(usize, String),
}

/// The places of the index and the term in a row, and how many cells a row may have. All count empty cells too.
#[derive(Clone, Copy)]
struct Columns {
    index: usize,
    term: usize,
    most: usize,
}

impl Row {
    fn cell(&self, place: usize) -> Option<&String> {
        self.cells.get(place.checked_sub(self.indent)?).filter(|cell| !cell.is_empty())
    }

    fn starts_the_terms(&self, columns: Option<Columns>) -> bool {
        let has_index = columns.and_then(|columns| self.cell(columns.index)).is_some_and(|cell| looks_numeric(cell));
        has_index || self.cells.iter().take(2).all(|cell| looks_numeric(cell))
    }
}

impl Series {
    /// Reads terms from index 0. Whatever could be misread is refused, with its line and the cause.
    pub fn read(text: &str) -> Result<Reading, ReadError> {
        let (mut rows, mut notes, mut columns) = (text_file::rows(text).map(unbracketed).peekable(), Vec::new(), None);
        let (mut titles, mut heading) = (Vec::new(), None);
        while let Some(title) = rows.next_if(|row| !row.starts_the_terms(columns)) {
            if let Some(headed) = headed_columns(&title) {
                (columns, heading) = (Some(headed), title.cell(headed.term).cloned());
            }
            titles = vec![titles.first().copied().unwrap_or(title.line), title.line];
        }
        let first = rows.next().ok_or(ReadError::Empty)?;
        match (&heading, &titles[..]) {
            (Some(heading), _) => notes.push(format!("The terms are from the column {}.", quoted(heading))),
            (None, [first, last]) if first == last => notes.push(format!("Line {first} was skipped as a title.")),
            (None, [first, last]) => notes.push(format!("Lines {first} to {last} were skipped as titles.")),
            _ => {}
        }
        let is_indexed = match rows.peek() {
            Some(second) => first.cells.len() > 1 && !wraps(text, &first, second),
            None => first.cells.len() == 2 && first.cells[0] == "0",
        };
        if columns.is_none() && is_indexed && first.cells.len() > 2 {
            notes.push("There are no headings, so the terms are from the second column.".to_owned());
        }
        let most = if first.cells.len() == 2 { first.indent + 2 } else { usize::MAX };
        let unheaded = Columns { index: first.indent, term: first.indent + 1, most };
        let columns = columns.or(is_indexed.then_some(unheaded));

        let (mut terms, is_column) = (Vec::new(), first.cells.len() == 1);
        for row in std::iter::once(first).chain(rows) {
            let cells = match columns {
                Some(columns) => indexed_term(&row, columns, terms.len()).map(std::slice::from_ref),
                None if is_column && row.cells.len() > 1 => {
                    Err("it has several numbers, where the first line has one".into())
                }
                None => Ok(&row.cells[..]),
            };
            let added = cells.and_then(|cells| cells.iter().try_for_each(|cell| add_term(&mut terms, cell)));
            added.map_err(|cause| ReadError::Line(row.line, cause))?;
        }
        notes.extend(looks_rounded(&terms).then(|| {
            format!(
                "Every long term has only zeros after {SPREADSHEET_DIGITS} digits: a spreadsheet may have rounded them."
            )
        }));
        let number = |digits: &String| digits.parse::<BigUint>().expect("only digits are kept");
        Ok(Reading { series: terms.iter().map(number).collect(), notes })
    }
}

/// A list from a computer algebra system is in brackets, and may end with a semicolon.
fn unbracketed(mut row: Row) -> Row {
    if row.cells.len() == 1 && row.cells[0].ends_with([']', '}']) {
        let list = text_file::rows(&row.cells[0]).next();
        row.cells = list.map_or(row.cells, |list| list.cells);
    }
    let last = row.cells.len() - 1;
    row.cells[0] = row.cells[0].trim_start_matches(['[', '{', ' ']).to_owned();
    row.cells[last] = row.cells[last].trim_end_matches([']', '}', ' ']).to_owned();
    row
}

/// A list that wraps has a comma at the end of its first line but not its last, and its lines do not start with
/// successive indices.
fn wraps(text: &str, first: &Row, second: &Row) -> bool {
    let line = text_file::content_lines(text).find(|&(line, _)| line == first.line);
    let [one, other] = [first, second].map(|row| row.cells[0].parse::<u32>().ok().map(u64::from));
    let has_ragged_end = text_file::content_lines(text).last().is_some_and(|(_, last)| !last.ends_with(','));
    has_ragged_end && line.is_some_and(|(_, content)| content.ends_with(',')) && one.map(|index| index + 1) != other
}

fn looks_numeric(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit()) && !cell.contains(|c: char| c.is_alphabetic() && !"eE".contains(c))
}

/// The index is under `n`. The term is under the first heading like `f(n)`, or else just after the index.
fn headed_columns(row: &Row) -> Option<Columns> {
    let index = row.cells.iter().position(|cell| ["n", "index"].iter().any(|name| cell.eq_ignore_ascii_case(name)))?;
    let names_a_term = |cell: &String| cell.len() == 4 && cell.to_lowercase().ends_with("(n)");
    let term = row.cells.iter().position(names_a_term).unwrap_or(index + 1);
    // A sentence such as "terms for n up to 50" is no heading.
    let is_heading =
        term < row.cells.len() && (index == 0 || row.cells.iter().all(|cell| !cell.contains(' ')) && term != index + 1);
    let [index, term, most] = [index, term, row.cells.len()].map(|place| row.indent + place);
    is_heading.then_some(Columns { index, term, most })
}

fn indexed_term(row: &Row, columns: Columns, expected: usize) -> Result<&String, String> {
    let cell = |place: usize, what: &str| {
        row.cell(place).ok_or(format!("it needs an index and a term, and the {what} is missing"))
    };
    let written = cell(columns.index, "index")?;
    let index = digits_of(written).ok().and_then(|digits| digits.parse::<usize>().ok());
    let term = cell(columns.term, "index or the term")?;
    match index {
        None => Err(format!("{} is not an index", quoted(written))),
        Some(index) if index > expected && expected == 0 => {
            Err(format!("index 0 is missing: this is index {index}, and a series must start at 0"))
        }
        Some(index) if index > expected => Err(format!("index {expected} is missing: this is index {index}")),
        Some(index) if index < expected => Err(format!("index {index} has come before, and {expected} was expected")),
        _ if row.indent + row.cells.len() > columns.most => Err(format!(
            "it has {} cells, not {}; is a term split by thousands separators?",
            row.indent + row.cells.len(),
            columns.most
        )),
        _ => Ok(term),
    }
}

fn add_term(terms: &mut Vec<String>, cell: &str) -> Result<(), String> {
    if terms.len() == MAX_TERMS {
        return Err(format!("the series is past the limit of {MAX_TERMS} terms"));
    }
    if cell.len() > MAX_DIGITS {
        return Err(format!("a term is past the limit of {MAX_DIGITS} digits"));
    }
    terms.push(digits_of(cell)?);
    Ok(())
}

fn digits_of(cell: &str) -> Result<String, String> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    // Three zeros after a point could be a thousand.
    let whole = [".0", ".00"].iter().find_map(|zeros| cell.strip_suffix(zeros)).unwrap_or(cell);
    let groups = Vec::from_iter(whole.split([',', ' ', '\u{a0}', '\u{202f}', '\'', '’', '_']));
    let is_grouped = groups[0].len() <= 3 && groups[1..].iter().all(|group| group.len() == 3);
    if groups.iter().all(|group| is_digits(group)) && (groups.len() == 1 || is_grouped) {
        return Ok(groups.concat());
    }
    let cause = match cell.replace(',', ".").parse::<f64>() {
        _ if cell.is_empty() => return Err("a term is missing between two separators".to_owned()),
        Ok(_) if cell.contains(['e', 'E']) => {
            "has been rounded to scientific notation, as spreadsheets do, and its digits are lost; \
             export the series again, and import that column as text"
        }
        Ok(value) if value.is_infinite() => "has overflowed, and its digits are lost",
        Ok(value) if value < 0.0 => "is negative, and the terms must be counts",
        _ => "is not a whole number",
    };
    Err(format!("{} {cause}", quoted(cell)))
}

/// It can happen to a true series, such as the factorials up to 20!, so it is no ground for refusal.
fn looks_rounded(terms: &[String]) -> bool {
    let long = terms.iter().filter(|term| term.len() > SPREADSHEET_DIGITS + 1);
    let most_significant = long.map(|term| term.trim_end_matches('0').len()).max();
    most_significant.is_some_and(|digits| (SPREADSHEET_DIGITS - 1..=SPREADSHEET_DIGITS).contains(&digits))
}
