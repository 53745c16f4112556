//! One number in a series file, and the true cause when it is not a whole number.

use num_bigint::BigInt;

use super::error::{ReadError, fault};
use crate::{
    series::MAX_DIGITS,
    text_file::{is_lost_value, quoted},
};

/// The most terms that are read from a file.
pub const MAX_TERMS: usize = 20_000;
/// What may part the thousands, once the cell's own ends are known.
const GROUP_MARKS: [char; 8] = [',', ' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’', '_'];
/// What programs write where a number is missing.
const MISSING: [&str; 11] = ["-", "—", "nan", "inf", "-inf", "infinity", "na", "n/a", "null", "none", "?"];

/// A piece of text that should be a number.
#[derive(Clone, Debug)]
pub(super) struct Cell {
    pub line: usize,
    pub text: String,
}

impl Cell {
    pub fn new(line: usize, text: &str) -> Self {
        Self { line, text: text.to_owned() }
    }

    pub fn term(&self) -> Result<BigInt, ReadError> {
        let digits = digits_of(&self.text).ok_or_else(|| fault(self.line, why_not_whole(&self.text)))?;
        if digits.trim_start_matches('-').len() > MAX_DIGITS {
            return Err(fault(self.line, format!("a term is past the limit of {MAX_DIGITS} digits")));
        }
        Ok(digits.parse().expect("only a sign and digits are kept"))
    }

    pub fn index(&self) -> Result<i64, ReadError> {
        match index_of(&self.text) {
            Some(index) => Ok(index),
            None if self.text.is_empty() => {
                Err(fault(self.line, "it needs an index and a term, and the index is missing"))
            }
            None => Err(fault(self.line, format!("{} is not an index", quoted(&self.text)))),
        }
    }
}

pub(super) fn too_many_terms(line: usize) -> ReadError {
    fault(line, format!("the series is past the limit of {MAX_TERMS} terms"))
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn index_of(text: &str) -> Option<i64> {
    digits_of(text)?.parse::<i32>().ok().map(i64::from)
}

pub(super) fn is_whole(text: &str) -> bool {
    digits_of(text).is_some()
}

/// Whether it is meant as a number, even if it is damaged or of the wrong kind.
pub(super) fn looks_numeric(text: &str) -> bool {
    let unsigned = text.trim_start_matches(['-', '+', '.', '(']);
    let is_date = text.split(['-', '/', '.']).filter(|part| is_digits(part)).count() == 3
        && text.len() <= 10
        && !text.contains(".000");
    let has_words = text.contains(' ') && text.contains(char::is_alphabetic);
    let starts_as_one = unsigned.starts_with(|c: char| c.is_ascii_digit()) && !has_words && !is_date;
    starts_as_one || is_lost_value(text) || MISSING.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// The sign and the digits, without what programs and locales add.
fn digits_of(text: &str) -> Option<String> {
    let (sign, unsigned) = match text.strip_prefix('-') {
        Some(rest) => ("-", rest.trim_start()),
        None => ("", text.strip_prefix('+').unwrap_or(text)),
    };
    // Three zeros after a point could be a thousand. L is Python 2's mark for a long integer, and n is JavaScript's.
    let whole = [".0", ".00", "L", "n"].iter().find_map(|suffix| unsigned.strip_suffix(suffix)).unwrap_or(unsigned);
    let mut groups = whole.split(GROUP_MARKS);
    let first = groups.next().filter(|first| is_digits(first))?;
    let is_grouped = first.len() < whole.len();
    let is_sound =
        !is_grouped || (first.len() <= 3 && first != "0" && groups.all(|group| group.len() == 3 && is_digits(group)));
    is_sound.then(|| sign.chars().chain(whole.chars().filter(char::is_ascii_digit)).collect())
}

fn why_not_whole(text: &str) -> String {
    let numbers =
        text.trim_matches(['[', ']', '{', '}', '(', ')']).split([',', ';', ' ', '\n']).filter(|piece| is_whole(piece));
    let cause = match text.replace(',', ".").replace("*^", "e").replace(' ', "").parse::<f64>() {
        _ if text.is_empty() => return "a term is missing between two separators".to_owned(),
        _ if text.contains("\\frac") || text.starts_with("Fraction") => "is a fraction that is not written as 1/2 is",
        Ok(_) if text.contains(['e', 'E', '^']) => {
            "has been rounded to scientific notation, as spreadsheets do, and its digits are lost; \
             export the series again, and import that column as text"
        }
        Ok(value) if value.is_infinite() && text.contains(char::is_alphabetic) => {
            "has overflowed, and its digits are lost"
        }
        _ if text.contains("..") || text.contains('…') => {
            "stands for terms that have been left out; print the series in full"
        }
        _ if numbers.take(3).count() == 3 => {
            "is a whole list in one cell; give the list by itself, without the quotation marks"
        }
        _ if text.contains('.') && is_whole(&text.replace('.', ",")) => {
            "may have a decimal point, or points that part the thousands; add a 0 to a decimal, or remove the points"
        }
        _ => "is not a number",
    };
    format!("{} {cause}", quoted(text))
}
