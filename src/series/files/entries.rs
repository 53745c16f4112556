//! Splits a list into its entries, and refuses one whose separators may lie inside its numbers.

use std::collections::HashSet;

use super::{
    error::{ReadError, fault},
    preamble::Line,
    term::{Cell, MAX_TERMS, is_digits, too_many_terms},
};
use crate::text_file::{quoted, unquoted};

const DOTS: [&str; 8] = ["...", "…", "⋮", "\\ldots", "\\dots", "\\cdots", "\\vdots", "etc."];
/// Enough for the most terms, each with an index and a few more columns.
pub(super) const MAX_ENTRIES: usize = 10 * MAX_TERMS;
/// So many terms that rise, and then fall back to three digits, are taken as a sign of thousands separators.
const FEWEST_RISING: usize = 4;

/// The entries of a list that runs over these pieces of lines. A separator of ' ' stands for any spaces.
pub(super) fn entries(lines: &[Line], separator: char) -> Result<Vec<Cell>, ReadError> {
    let mut cells: Vec<Cell> = Vec::new();
    let mut commas = Commas::default();
    // Whether the last entry still lacks its separator.
    let mut is_open = false;
    for line in lines {
        let mut is_quoted = false;
        let pieces = line.text.split(|c: char| {
            is_quoted ^= c == '"';
            !is_quoted && (c == separator || (separator == ' ' && c.is_whitespace()))
        });
        let mut previous = "";
        for (place, piece) in pieces.enumerate() {
            if place > 0 {
                commas.see(line.number, previous, piece);
                if !std::mem::take(&mut is_open) && separator != ' ' {
                    cells.push(Cell::new(line.number, ""));
                }
            }
            previous = piece;
            if piece.trim().is_empty() {
                continue;
            }
            if let Some(earlier) = cells.last().filter(|_| is_open && separator != ' ') {
                return Err(two_numbers_or_one(line.number, &earlier.text, piece.trim()));
            }
            if let Some((first, rest)) =
                piece.trim().split_once(' ').filter(|(first, _)| is_digits(first.trim_start_matches('-')))
                && rest.starts_with(|c: char| c.is_ascii_digit())
            {
                return Err(two_numbers_or_one(line.number, first, rest));
            }
            cells.push(Cell::new(line.number, unquoted(piece)));
            is_open = true;
            if cells.len() > MAX_ENTRIES {
                return Err(too_many_terms(line.number));
            }
        }
    }
    trim_ends(&mut cells);
    if separator == ' ' {
        refuse_cut_numbers(lines, &cells)?;
    }
    if separator == ',' {
        commas.refuse_thousands()?;
    }
    if ", ".contains(separator) {
        refuse_split_thousands(&cells)?;
    }
    Ok(cells)
}

fn two_numbers_or_one(line: usize, first: &str, second: &str) -> ReadError {
    let (first, second) = (quoted(first), quoted(second));
    fault(
        line,
        format!(
            "{first} and {second} have no separator between them, so they may be two terms or one; add one, or join them"
        ),
    )
}

pub(super) fn is_dots(text: &str) -> bool {
    DOTS.iter().any(|dots| text.trim_end_matches(['.', ';']) == dots.trim_end_matches('.'))
}

/// Spreadsheets pad a row with empty cells, and people end a list with dots or a full stop.
fn trim_ends(cells: &mut Vec<Cell>) {
    while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
    cells.drain(..cells.iter().take_while(|cell| cell.text.is_empty()).count());
    if cells.pop_if(|cell| is_dots(&cell.text)).is_none()
        && let Some(last) = cells.last_mut()
        && !last.text.ends_with("..")
    {
        last.text.truncate(last.text.trim_end_matches([';', ':', '.']).trim_end_matches(['"', '\'']).len());
    }
}

/// With only spaces between terms, a line that was cut inside a number looks like one that was wrapped between two.
/// The sign of a cut is lines of one width, and a piece at a break that is shorter than the term before it.
fn refuse_cut_numbers(lines: &[Line], cells: &[Cell]) -> Result<(), ReadError> {
    let inner_widths = || lines.iter().skip(1).rev().skip(1).map(|line| line.text.len());
    let is_one_width = inner_widths().max().unwrap_or(0) <= inner_widths().min().unwrap_or(0) + 1;
    let is_tight = |pair: &&[Line]| !pair[0].text.ends_with(' ') && !pair[1].text.starts_with([' ', '-']);
    let tight_breaks = HashSet::<usize>::from_iter(lines.windows(2).filter(is_tight).map(|pair| pair[1].number));
    let size = |cell: &Cell| cell.text.trim_start_matches('-').len();
    let may_be_cut = |three: &&[Cell]| {
        three[1].line != three[2].line
            && tight_breaks.contains(&three[2].line)
            && size(&three[1]).min(size(&three[2])) < size(&three[0])
    };
    match cells.windows(3).find(may_be_cut).filter(|_| is_one_width) {
        Some(three) => {
            let pieces = format!("{} and {}", quoted(&three[1].text), quoted(&three[2].text));
            Err(fault(
                three[2].line,
                format!("{pieces} may be two terms, or one that was cut; put commas between the terms"),
            ))
        }
        None => Ok(()),
    }
}

/// How the commas of a list are spaced.
#[derive(Default)]
struct Commas {
    has_spaced: bool,
    /// The first that has no space and sits as a thousands separator would, with its line.
    like_thousands: Option<(usize, String)>,
}

impl Commas {
    fn see(&mut self, line: usize, before: &str, after: &str) {
        self.has_spaced |= after.starts_with(' ') && !after.trim().is_empty();
        let before = before.trim_start_matches([' ', '-']);
        let after = after.trim_end_matches([' ', '.', ';']);
        if self.like_thousands.is_none()
            && is_digits(before)
            && before.len() <= 3
            && is_digits(after)
            && after.len() == 3
        {
            self.like_thousands = Some((line, format!("{before},{after}")));
        }
    }

    fn refuse_thousands(self) -> Result<(), ReadError> {
        match self.like_thousands.filter(|_| self.has_spaced) {
            Some((line, text)) => Err(thousands(line, &text)),
            None => Ok(()),
        }
    }
}

fn thousands(line: usize, text: &str) -> ReadError {
    let remedy = "remove the thousands separators, or put each term on its own line";
    fault(line, format!("{} may be one term with a thousands separator, or two terms; {remedy}", quoted(text)))
}

/// Where spacing tells nothing, the numbers may: a group with a leading zero, or terms that rise only if regrouped.
fn refuse_split_thousands(cells: &[Cell]) -> Result<(), ReadError> {
    let digits = Vec::from_iter(cells.iter().map(|cell| cell.text.trim_start_matches('-')));
    if !digits.iter().all(|text| is_digits(text) && text.len() <= 3) {
        return Ok(());
    }
    let size = |text: &str| (text.len(), text.to_owned());
    let padded = || digits.iter().skip(1).position(|text| text.len() == 3 && text.starts_with('0'));
    let first_fall = digits.windows(2).position(|pair| size(pair[1]) < size(pair[0])).map(|place| place + 1);
    let rises_if_regrouped = |&fall: &usize| {
        let mut previous = size(digits[fall - 1]);
        let mut term = String::new();
        for &group in &digits[fall..] {
            if !term.is_empty() && group.len() != 3 {
                return false;
            }
            term += group;
            if size(&term) >= previous {
                previous = size(&std::mem::take(&mut term));
            }
        }
        term.is_empty() && previous.0 > 3 && fall >= FEWEST_RISING && fall + 1 < digits.len()
    };
    match first_fall.filter(rises_if_regrouped).or_else(padded) {
        Some(place) => Err(thousands(cells[place].line, &format!("{},{}", cells[place].text, cells[place + 1].text))),
        None => Ok(()),
    }
}
