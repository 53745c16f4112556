//! A series written as a sum, such as PARI's `1 - x + 2*x^2 + O(x^3)`. A power that is left out has the term 0.

use std::collections::BTreeMap;

use super::{
    column::{Indices, Offer},
    error::{ReadError, fault},
    note::Note,
    preamble::{LINES_SEARCHED, Line, Text, are_cut_at_one_width, is_formula, skip_titles, split_label},
    term::{Cell, MAX_TERMS, is_digits, too_many_terms},
};
use crate::text_file::quoted;

/// Each way to write it, and the plain one.
const SPELLINGS: [(&str, &str); 12] = [
    ("**", "^"),
    ("\\cdots", "…"),
    ("\\ldots", "…"),
    ("\\dotsb", "…"),
    ("\\dots", "…"),
    (". . .", "…"),
    ("...", "…"),
    ("⋯", "…"),
    ("\\cdot", "*"),
    ("\\,", " "),
    ("\\left", ""),
    ("\\right", ""),
];

enum Summand {
    Power { exponent: i64, coefficient: String },
    Order(i64),
    Dots,
}

pub(super) fn read(text: &Text, notes: &mut Vec<Note>) -> Result<Option<Offer>, ReadError> {
    let Some((place, variable)) =
        text.lines().take(LINES_SEARCHED).enumerate().find_map(|(place, line)| Some((place, variable_of(line.text)?)))
    else {
        return Ok(None);
    };
    let all_lines = Vec::from_iter(text.lines());
    // A short first line, such as 1 + x, does not show by itself that it starts a sum.
    let runs_on = |pair: &&[Line]| {
        let has_sign =
            pair[0].text.trim_end().ends_with(['+', '-']) || pair[1].text.trim_start().starts_with(['+', '-']);
        has_sign && pair[0].text.contains(|c: char| c.is_ascii_digit() || c == '+')
    };
    let (titles, lines) = all_lines.split_at(place - all_lines[..=place].windows(2).rev().take_while(runs_on).count());
    // In a column of numbers, this line is only a damaged one.
    if titles.iter().any(|line| {
        line.text.trim_start().starts_with(|c: char| c.is_ascii_digit()) && !line.text.contains(char::is_alphabetic)
    }) {
        return Err(fault(
            lines[0].number,
            "a sum follows a line of numbers; if those are its exponents, print it on one line",
        ));
    }
    skip_titles(titles.iter().copied(), notes)?;
    let (label, start) = split_label(lines[0].text);
    notes.extend((!label.is_empty()).then(|| Note::Label(label.to_owned())));
    let pieces = Vec::from_iter([start].into_iter().chain(lines[1..].iter().map(|line| line.text)));
    let sum = plain(&pieces.join(if are_cut_at_one_width(lines) { "" } else { "\n" }));
    coefficients(&sum, variable, lines).map(Some)
}

fn plain(text: &str) -> String {
    let respelled = SPELLINGS
        .iter()
        .fold(text.to_owned(), |text, (from, to)| if text.contains(from) { text.replace(from, to) } else { text });
    respelled.replace(['$', '{', '}'], "")
}

/// The one letter of a line that starts a sum.
fn variable_of(line: &str) -> Option<char> {
    let start = String::from_iter(split_label(line).1.chars().take(1000));
    let sum = plain(&start);
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || " \t+-*/^()[]…;".contains(c);
    let mut letters = sum.chars().filter(|&c| c.is_alphabetic() && c != 'O');
    // An E is more likely that of 6E+21.
    let variable = letters.next().filter(|&first| !"eE".contains(first) && letters.all(|letter| letter == first))?;
    let signs = sum.trim_start().chars().skip(1).filter(|&c| "+-".contains(c)).count();
    // A heading such as n-1 is no sum.
    let is_sum = (signs > 1 || (signs == 1 && sum.contains(['^', 'O']))) && !is_formula(&start);
    (sum.chars().all(is_allowed) && is_sum && sum.contains(|c: char| c.is_ascii_digit())).then_some(variable)
}

fn coefficients(sum: &str, variable: char, lines: &[Line]) -> Result<Offer, ReadError> {
    let mut terms = BTreeMap::new();
    let mut order = None;
    // The line of each run of dots, and how many powers come before it.
    let mut dots = Vec::new();
    let mut exponents = Vec::new();
    let mut line_ends = 0;
    for text in summands(sum.trim_end().trim_end_matches([';', ':', '.'])) {
        let line = lines[line_ends].number;
        line_ends += text.matches('\n').count();
        match summand(text, variable) {
            Some(Summand::Power { exponent, coefficient }) => {
                exponents.push(exponent);
                if terms.insert(exponent, Cell { line, text: coefficient }).is_some() {
                    return Err(fault(
                        line,
                        format!(
                            "{variable}^{exponent} comes twice; if the exponents are on lines of their own, print it on one line"
                        ),
                    ));
                }
            }
            Some(Summand::Order(exponent)) => order = order.into_iter().chain([exponent]).min(),
            Some(Summand::Dots) => dots.push((line, exponents.len())),
            None => {
                return Err(fault(
                    line,
                    format!("{} is not a whole number times a power of {variable}", quoted(text.trim())),
                ));
            }
        }
        if terms.len() > MAX_TERMS {
            return Err(too_many_terms(line));
        }
    }
    let (Some((&lowest, _)), Some((&highest, last))) = (terms.first_key_value(), terms.last_key_value()) else {
        return Err(ReadError::Empty);
    };
    let line = last.line;
    if order.is_some_and(|order| highest >= order) {
        return Err(fault(line, format!("{variable}^{highest} is not below the O-term")));
    }
    let beyond_highest = |place: usize| match place {
        0 => exponents[0] == highest && lowest < highest,
        _ => place == exponents.len() && exponents[place - 1] == highest,
    };
    if let Some(&(line, _)) = dots.iter().find(|&&(_, place)| !beyond_highest(place)) {
        let cause = "the dots stand for terms that have been left out; write them in, or end the series at the dots";
        return Err(fault(line, cause));
    }
    let first = lowest.min(0);
    // The powers between dots and an O-term are unknown, and not 0.
    let end = order.filter(|_| dots.is_empty()).unwrap_or(highest + 1);
    if end - first > MAX_TERMS as i64 {
        return Err(too_many_terms(line));
    }
    let cells = (first..end).map(|exponent| terms.remove(&exponent).unwrap_or_else(|| Cell::new(line, "0")));
    Ok(Offer::of_one(Indices::From(first), cells.collect()))
}

/// Cuts before each sign that does not belong to an exponent.
fn summands(mut sum: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut previous = None;
        let end = sum.find(|c: char| {
            let starts_next = "+-".contains(c) && previous.is_some_and(|before| !"^(+-".contains(before));
            previous = Some(c).filter(|c| !c.is_whitespace()).or(previous);
            starts_next
        });
        let (first, rest) = sum.split_at(end.unwrap_or(sum.len()));
        sum = rest;
        Some(first).filter(|first| !first.is_empty())
    })
}

fn summand(text: &str, variable: char) -> Option<Summand> {
    let text = text.trim();
    let unsigned = text.trim_start_matches(|c: char| "+-".contains(c) || c.is_whitespace());
    let sign = if text[..text.len() - unsigned.len()].matches('-').count() % 2 == 1 { "-" } else { "" };
    if unsigned == "…" {
        return Some(Summand::Dots);
    }
    if let Some(order) = unsigned.strip_prefix('O') {
        // Mathematica writes O[x]^3.
        return exponent_of(order.replace(['(', ')', '[', ']'], "").trim().strip_prefix(variable)?).map(Summand::Order);
    }
    let Some((before, after)) = unsigned.split_once(variable) else {
        return Some(Summand::Power { exponent: 0, coefficient: format!("{sign}{unsigned}") })
            .filter(|_| !unsigned.contains(char::is_whitespace));
    };
    let (power, divisor) = after.split_at(after.find('/').unwrap_or(after.len()));
    let factor = before.trim().trim_end_matches('*').trim().trim_matches(['(', ')']);
    let factor = if factor.is_empty() { "1" } else { factor };
    let is_number = factor.split('/').all(is_digits);
    is_number.then_some(Summand::Power {
        exponent: exponent_of(power)?,
        coefficient: format!("{sign}{factor}{}", divisor.trim()),
    })
}

/// From what follows the variable.
fn exponent_of(text: &str) -> Option<i64> {
    if text.trim().is_empty() {
        return Some(1);
    }
    text.trim().strip_prefix('^')?.trim().trim_matches(['(', ')']).parse::<i32>().ok().map(i64::from)
}
