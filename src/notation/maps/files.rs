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
        transcript::{content, is_blank},
    },
};

/// The headings of the two tables of breakpoints that we write.
const HEADINGS: [&[&str]; 2] = [&["x", "y"], &["x_numerator", "x_denominator", "y_numerator", "y_denominator"]];

/// A line with some content, and its place.
type Line<'a> = (&'a str, Range<usize>);

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let placed = |line| {
        let line = content(line);
        let start = line.as_ptr().addr() - text.as_ptr().addr();
        (line, start..start + line.len())
    };
    text.split(['\n', '\r']).map(placed).filter(|(line, _)| !line.is_empty())
}

/// Whether a line is the first of such a file. `next` is needed only if the line is a whole number.
pub(in crate::notation) fn starts_file<'a>(first: &str, next: impl FnOnce() -> Option<&'a str>) -> bool {
    columns_of(first).is_some()
        || printed_heading(first).is_some()
        || (is_number(first) && next().is_some_and(|line| signature(line).is_some()))
}

/// Reads the text if it is such a file.
pub(in crate::notation) fn read(text: &str, action: Action) -> Option<Result<Passage, Fault>> {
    let mut lines = lines(text);
    let (first, first_span) = lines.next()?;
    let (pair, form) = if let Some(columns) = columns_of(first).filter(|_| lines.clone().next().is_some()) {
        (table(&mut lines, columns, text.len()), Convention::Breakpoints)
    } else if let Some((signature, count)) = printed_heading(first) {
        (aut(&mut lines, count, (signature, first_span)), Convention::LeafAddresses)
    } else {
        let signature = is_number(first).then(|| lines.next())?.filter(|(line, _)| signature(line).is_some())?;
        (aut(&mut lines, first, signature), Convention::LeafAddresses)
    };
    let has_comment = lines.next().is_some() || text.contains('#');
    Some(pair.and_then(|pair| {
        let measured =
            Measured::new(leaves::word_of(&pair, action)).map_err(|kind| Fault { kind, span: 0..text.len() })?;
        Ok(Passage {
            content: Content::Element(measured.word),
            conventions: leaves::conventions(form, action).collect(),
            notes: Vec::from_iter(has_comment.then_some(Note::Comment)),
            suggests_other_capitals: false,
        })
    }))
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The cells that are not empty. Where semicolons or tabs part them, a comma may be a decimal point, so it stays.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    let separator = ['\t', ';', ','].into_iter().find(|&mark| line.contains(mark)).unwrap_or(' ');
    line.split(separator).map(|cell| cell.trim_matches(|c| is_blank(c) || c == '"')).filter(|cell| !cell.is_empty())
}

fn columns_of(heading: &str) -> Option<usize> {
    heading.trim_start_matches(['"', ',', ';']).starts_with(['x', 'X']).then_some(())?;
    let is_heading = |names: &&[&str]| {
        let mut cells = cells(heading);
        names.iter().all(|name| cells.next().is_some_and(|cell| cell.eq_ignore_ascii_case(name)))
            && cells.next().is_none()
    };
    HEADINGS.into_iter().find(is_heading).map(<[_]>::len)
}

fn table<'a>(rows: impl Iterator<Item = Line<'a>>, columns: usize, end: usize) -> Result<TreePair, Fault> {
    let mut graph = Graph::default();
    for (row, span) in rows {
        match Vec::from_iter(cells(row).take(columns + 1))[..] {
            [] => {}
            [x, y] if columns == 2 => graph.add([x, y], span)?,
            [x, under_x, y, under_y] if columns == 4 => {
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
