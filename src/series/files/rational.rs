//! Fractions and decimals in a series file.
//!
//! A point or a comma before three digits may part the thousands instead. So a column has decimals only if one of its
//! cells can be nothing else, as `0.125`, `1.5` and `2e-7` can.

use super::{
    error::{ReadError, fault},
    term::{Cell, is_digits, is_whole},
};
use crate::{
    series::{MAX_DIGITS, Term, term::digits_and_places},
    text_file::quoted,
};

/// Julia writes `1//2`.
fn above_and_below(text: &str) -> Option<(&str, &str)> {
    let (above, below) = text.split_once('/')?;
    let (above, below) = (above.trim(), below.strip_prefix('/').unwrap_or(below).trim());
    (is_digits(above.strip_prefix('-').unwrap_or(above)) && is_digits(below)).then_some((above, below))
}

/// With a point for a decimal comma, and `e` for Mathematica's `*^`. PARI puts a space before its `E`.
fn plain_decimal(text: &str) -> String {
    text.replace(',', ".").replace("*^", "e").replace(" E", "e")
}

pub(super) fn is_decimal(text: &str) -> bool {
    let could_be_thousands = is_whole(&text.replace('.', ","));
    !is_whole(text)
        && !could_be_thousands
        && digits_and_places(&plain_decimal(text)).is_some_and(|(_, places)| places > 0)
}

/// Whether it is a whole number, a fraction or a decimal.
pub(super) fn is_term(text: &str) -> bool {
    is_whole(text) || above_and_below(text).is_some() || is_decimal(text)
}

pub(super) fn terms(cells: &[Cell]) -> Result<Vec<Term>, ReadError> {
    let decimals = Vec::from_iter(cells.iter().filter(|cell| is_decimal(&cell.text)));
    let [with_point, with_comma] = ['.', ','].map(|mark| decimals.iter().any(|cell| cell.text.contains(mark)));
    let term = |cell: &Cell| {
        if let Some((above, below)) = above_and_below(&cell.text) {
            if above.len().max(below.len()) > MAX_DIGITS {
                return Err(fault(cell.line, format!("a term is past the limit of {MAX_DIGITS} digits")));
            }
            let fraction =
                above.parse().ok().zip(below.parse().ok()).and_then(|(above, below)| Term::fraction(above, below));
            return fraction.ok_or_else(|| fault(cell.line, format!("{} divides by 0", quoted(&cell.text))));
        }
        // Where decimals have one mark, the other can only part the thousands.
        let has_other_mark = (cell.text.contains(',') && !with_comma) || (cell.text.contains('.') && !with_point);
        let decimal = (!decimals.is_empty() && !has_other_mark).then(|| Term::decimal(&plain_decimal(&cell.text)));
        decimal.flatten().map_or_else(|| cell.term().map(Term::from), Ok)
    };
    cells.iter().map(term).collect()
}
