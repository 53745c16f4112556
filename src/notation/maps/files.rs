//! Whole files that hold one map: an `.aut` file of thompsons_v, and a table of breakpoints with a heading.
//!
//! They are read as they stand, since an `.aut` file may end with any text.

use std::ops::Range;

use super::{
    graph::Graph,
    leaves::{self, Leaf, MAX_LEAVES, pair_of_rules},
};
use crate::{
    group::{Action, TreePair},
    notation::{
        Content, Convention, ErrorKind, Note, Passage,
        expansion::Measured,
        scanner::Fault,
        transcript::{content, fence, is_blank},
    },
};

/// The headings of the two tables of breakpoints that we write.
const HEADINGS: [&[&str]; 2] = [&["x", "y"], &["x_numerator", "x_denominator", "y_numerator", "y_denominator"]];
/// A table is looked for only within these bounds, so that looking takes no time.
const MAX_TITLE_LINES: usize = 5;
const MAX_HEADING_LENGTH: usize = 1000;
const MAX_COLUMNS: usize = 100;

/// A line with some content, and its place.
type Line<'a> = (&'a str, Range<usize>);

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let placed = |line| {
        let line = content(line);
        let start = line.as_ptr().addr() - text.as_ptr().addr();
        (line, start..start + line.len())
    };
    text.split(['\n', '\r']).map(placed).filter(|(line, _)| !line.is_empty() && fence(line).is_none())
}

/// Whether a line is the first of such a file. `next` is needed only if the line is a whole number.
pub(in crate::notation) fn starts_file<'a>(first: &str, next: impl FnOnce() -> Option<&'a str>) -> bool {
    columns_of(first).is_some()
        || printed_heading(first).is_some()
        || first.starts_with(r"% Needs \usepackage")
        || (is_number(first) && next().is_some_and(|line| signature(line).is_some()))
}

/// Reads the text if it is such a file.
pub(in crate::notation) fn read(text: &str, action: Action) -> Option<Result<Passage, Fault>> {
    if let Some(span) = formula_of_a_map(text) {
        return Some(Err(Fault { kind: ErrorKind::FormulaByCases, span }));
    }
    let mut lines = lines(text);
    let from_the_top = lines.clone();
    let (first, first_span) = lines.next()?;
    let mut notes = Vec::new();
    let mut own_action = None;
    let (pair, form) = if let Some((heading_line, columns)) = find_table(from_the_top.clone()) {
        let mut from_heading = from_the_top.skip(heading_line - 1);
        let headings = cells(from_heading.next()?.0);
        let (first_row, span) = from_heading.next().unwrap_or_default();
        let first_row = cells(first_row);
        let says = |heading: &str, value: &str| {
            let mut named_cells = headings.iter().zip(&first_row);
            named_cells.any(|cell| cell.0.eq_ignore_ascii_case(heading) && cell.1.eq_ignore_ascii_case(value))
        };
        if says("on", "line") {
            return Some(Err(Fault { kind: ErrorKind::WrongEnds, span }));
        }
        own_action = [Action::Left, Action::Right].into_iter().find(|side| says("action", &side.to_string()));
        if own_action.is_none() && headings.iter().any(|heading| heading.eq_ignore_ascii_case("action")) {
            return Some(Err(Fault { kind: ErrorKind::UnknownAction, span }));
        }
        let columns_read = columns.len() + usize::from(own_action.is_some());
        let has_more = headings.iter().filter(|cell| !cell.is_empty()).count() > columns_read;
        notes.extend((heading_line > 1 || has_more).then_some(Note::RestOfTable));
        (table(lines.by_ref().skip(heading_line - 1), &columns, text.len()), Convention::Breakpoints)
    } else if let Some((signature, count)) = printed_heading(first) {
        (aut(&mut lines, count, (signature, first_span)), Convention::LeafAddresses)
    } else {
        let signature = is_number(first).then(|| lines.next())?.filter(|(line, _)| signature(line).is_some())?;
        (aut(&mut lines, first, signature), Convention::LeafAddresses)
    };
    let mut has_comment = text.contains('#');
    for (line, _) in lines {
        let letters = line.bytes().filter(u8::is_ascii_alphabetic).map(|letter| letter.to_ascii_lowercase());
        if letters.eq(*b"mapsactontheright") {
            own_action = Some(Action::Right);
        } else {
            has_comment = true;
        }
    }
    notes.extend(has_comment.then_some(Note::Comment));
    notes.extend(own_action.filter(|&own| own != action).map(Note::OwnAction));
    let action = own_action.unwrap_or(action);
    Some(pair.and_then(|pair| {
        let measured =
            Measured::new(leaves::word_of(&pair, action)).map_err(|kind| Fault { kind, span: 0..text.len() })?;
        Ok(Passage {
            content: Content::Element(measured.word),
            conventions: leaves::conventions(form, action).collect(),
            notes,
        })
    }))
}

/// Where LaTeX starts to give a map by a formula.
fn formula_of_a_map(text: &str) -> Option<Range<usize>> {
    text.contains('\\').then_some(())?;
    let starts = [r"\begin{cases}", r"\begin{dcases}", "(t) =", "(t)g ="];
    starts.iter().find_map(|start| text.find(start).map(|at| at..at + start.len()))
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Where semicolons or tabs part the cells, a comma may be a decimal point, so it stays.
fn cells(line: &str) -> Vec<&str> {
    let trimmed = |cell| str::trim_matches(cell, |c| is_blank(c) || c == '"');
    match ['\t', ';', ','].into_iter().find(|&mark| line.contains(mark)) {
        Some(separator) => line.split(separator).take(MAX_COLUMNS).map(trimmed).collect(),
        None => line.split_whitespace().take(MAX_COLUMNS).map(trimmed).collect(),
    }
}

/// The places of the columns that we need, if the line is the heading of a table of breakpoints.
fn columns_of(heading: &str) -> Option<Vec<usize>> {
    (heading.len() <= MAX_HEADING_LENGTH && heading.contains(['y', 'Y']) && !heading.contains('=')).then_some(())?;
    let cells = cells(heading);
    let place = |name: &&str| cells.iter().position(|cell| cell.eq_ignore_ascii_case(name));
    HEADINGS.into_iter().find_map(|names| names.iter().map(place).collect())
}

/// The number of lines up to a table's first row, and its columns. The row of (0, 0) shows that it is a table.
fn find_table<'a>(lines: impl Iterator<Item = Line<'a>> + Clone) -> Option<(usize, Vec<usize>)> {
    let mut with_next = (1..).zip(lines.clone().zip(lines.skip(1))).take(MAX_TITLE_LINES + 1);
    with_next.find_map(|(number, ((heading, _), (row, _)))| {
        columns_of(heading).filter(|_| number == 1 || cells(row).contains(&"0")).map(|columns| (number, columns))
    })
}

fn table<'a>(rows: impl Iterator<Item = Line<'a>>, columns: &[usize], end: usize) -> Result<TreePair, Fault> {
    let mut graph = Graph::default();
    for (row, span) in rows {
        let cells = cells(row);
        if cells.iter().all(|cell| cell.is_empty()) {
            continue;
        }
        let wanted: Option<Vec<&str>> = columns.iter().map(|&column| cells.get(column).copied()).collect();
        match wanted.as_deref() {
            Some(&[x, y]) => graph.add([x, y], span)?,
            Some([x, under_x, y, under_y]) => {
                graph.add([&format!("{x}/{under_x}"), &format!("{y}/{under_y}")], span)?
            }
            _ => return Err(Fault { kind: ErrorKind::BadCoordinate, span }),
        }
    }
    graph.into_pair(end)
}

/// The four numbers of `(2,1) -> (2,1)`: the arity and the number of roots, in the domain and in the range.
fn signature(line: &str) -> Option<[&str; 4]> {
    fn numbers(side: &str) -> Option<[&str; 2]> {
        let inside = side.trim().trim_start_matches('V').strip_prefix('(')?.strip_suffix(')')?;
        let (arity, roots) = inside.split_once(',')?;
        Some([arity.trim(), roots.trim()]).filter(|numbers| numbers.iter().all(|number| is_number(number)))
    }
    let (domain, range) = line.split_once("->")?;
    let ([arity, roots], [range_arity, range_roots]) = (numbers(domain)?, numbers(range)?);
    Some([arity, roots, range_arity, range_roots])
}

/// The signature and the number of rules in `InfiniteAut: V(2, 1) -> V(2, 1) specified by 3 generators …`, which
/// thompsons_v prints in the place of a file's first two lines.
fn printed_heading(line: &str) -> Option<(&str, &str)> {
    let after_class = line.trim_start_matches(|c: char| c.is_ascii_alphabetic()).strip_prefix(": ")?;
    let (written, rest) = after_class.split_once(" specified by ")?;
    signature(written).and(rest.split(' ').next().filter(|count| is_number(count))).map(|count| (written, count))
}

fn aut<'a>(lines: &mut impl Iterator<Item = Line<'a>>, count: &str, (written, span): Line) -> Result<TreePair, Fault> {
    if signature(written) != Some(["2", "1", "2", "1"]) {
        return Err(Fault { kind: ErrorKind::OtherSignature, span });
    }
    let count = count.parse().ok().filter(|&count: &usize| count <= MAX_LEAVES);
    let count = count.ok_or(Fault { kind: ErrorKind::TooManyLetters, span: span.clone() })?;
    let mut rules = Vec::new();
    let mut end = span.end;
    for _ in 0..count {
        let (line, span) = lines.next().unwrap_or(("", end..end));
        let rule = line.split_once("->").and_then(|(from, to)| Some([address(from)?, address(to)?]));
        end = span.end;
        rules.push((rule.ok_or(Fault { kind: ErrorKind::BadRule, span: span.clone() })?, span));
    }
    let rules = rules.iter().map(|(rule, span)| rule.each_ref().map(|address| Leaf { address, span: span.clone() }));
    pair_of_rules(rules.collect(), span.start..end)
}

/// `x1 a2 a1` is 10.
fn address(word: &str) -> Option<String> {
    let mut symbols = word.split_whitespace();
    matches!(symbols.next()?, "x" | "x1").then_some(())?;
    let turn = |symbol| match symbol {
        "a1" => Some('0'),
        "a2" => Some('1'),
        _ => None,
    };
    symbols.map(turn).collect()
}
