//! The offset, which is the index of the first term, for a list that has no indices. Unless it is stated, it is 0.

use std::ops::RangeInclusive;

use super::{
    error::{ReadError, fault},
    preamble::{LINES_SEARCHED, Line, Text},
    term::index_of,
};
use crate::text_file::{numbered_lines, quoted};

/// On a page of the OEIS, these links follow the terms.
const LINKS: &str = "(list;";
/// What stands before and after the first index where a title or a command gives a range, without its spaces.
#[rustfmt::skip]
const RANGES: [(&str, &str); 18] = [
    ("offset", ""), ("offset:", ""), ("offset=", ""), ("n>=", ""), ("n≥", ""), ("fromn=", ""), ("startsatn=", ""),
    ("forn=", ""), ("n=", "to"), ("n=", ",.."), ("(n=", ","), ("(", ")="), ("=", ".."), ("[", ".."), ("(", ".."),
    ("range(", ","), ("{n,", ","), (",n,", ","),
];
/// These count from 1 without saying so, in PARI and Mathematica.
const LENGTHS: [(&str, &str); 2] = [("vector(", ",n,"), ("{n,", "}")];

/// Takes from the text a line like `offset 1` or the OEIS's `OFFSET`, and the rest of an OEIS page.
pub(super) fn take_stated(text: &mut Text) -> Result<Option<i64>, ReadError> {
    let next_lines = text.lines().skip(1).map(Some).chain([None]);
    let statements = text.lines().zip(next_lines).filter_map(|(line, next)| statement(line, next));
    let has_links = text.plain.contains(LINKS);
    let (offset, spent) = match &Vec::from_iter(statements.take(2))[..] {
        [] if !has_links => return Ok(None),
        [] => (None, 0..=0),
        [(offset, lines)] if has_links => (Some(*offset), *lines.start()..=usize::MAX),
        [(offset, lines)] => (Some(*offset), lines.clone()),
        [.., (_, lines)] => return Err(fault(*lines.start(), "this is a second offset; keep one sequence")),
    };
    let kept = (1..).zip(text.plain.lines()).map(|(number, line)| if spent.contains(&number) { "" } else { line });
    text.plain = kept.flat_map(|line| [line.split(LINKS).next().unwrap_or_default(), "\n"]).collect();
    Ok(offset)
}

/// The OEIS writes a second number after the offset, and has both under the word.
fn statement(line: Line, next: Option<Line>) -> Option<(i64, RangeInclusive<usize>)> {
    let (word, rest) = line.text.trim().split_at_checked("offset".len())?;
    let value = match rest.trim_start_matches([' ', '\t', ':', '=']) {
        _ if !word.eq_ignore_ascii_case("offset") => return None,
        "" => next.filter(|next| next.text.contains(','))?,
        text => Line { text, ..line },
    };
    match Vec::from_iter(value.text.splitn(3, ',').map(|number| index_of(number.trim())))[..] {
        [Some(offset)] | [Some(offset), Some(_)] => Some((offset, line.number..=value.number)),
        _ => None,
    }
}

/// The offset is 0, unless a title, a label, a command or a comment suggests another.
pub(super) fn unstated(file: &str) -> Result<i64, ReadError> {
    let with_words = numbered_lines(file).filter(|(_, line)| line.contains(char::is_alphabetic));
    match with_words.take(LINES_SEARCHED).find_map(|(number, line)| Some((number, line, start_of_range(line)?))) {
        None | Some((.., 0)) => Ok(0),
        Some((number, line, start)) => {
            let readings =
                format!("the first term may be a({start}) or a(0); add the line “offset {start}” or “offset 0”");
            Err(fault(number, format!("after {}, {readings}", quoted(line.trim()))))
        }
    }
}

fn start_of_range(line: &str) -> Option<i64> {
    let squeezed = String::from_iter(line.chars().take(1000).filter(|c| !c.is_whitespace())).to_lowercase();
    let number_between = |&(before, after): &(&str, &str)| {
        squeezed.split(before).skip(1).find_map(|rest| {
            let end = rest.find(|c: char| !c.is_ascii_digit() && c != '-').unwrap_or(rest.len());
            index_of(&rest[..end]).filter(|_| rest[end..].starts_with(after))
        })
    };
    RANGES.iter().find_map(number_between).or_else(|| LENGTHS.iter().find_map(number_between).and(Some(1)))
}
