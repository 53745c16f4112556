//! Rewrites tables that are meant for the eye as plain ones: LaTeX's, Markdown's and our own.

use std::borrow::Cow;

use super::{preamble::LINES_SEARCHED, term::index_of};

/// What adds nothing to a cell in LaTeX. Thin spaces and braced commas part the thousands.
const LATEX_NOISE: [&str; 10] =
    ["\\\\", "\\hline", "\\toprule", "\\midrule", "\\bottomrule", "\\num", "\\,", "{,}", "$", "{"];
/// The headings of `growth` and `geodesics` as tables, which have blank cells and so cannot be split at spaces.
const GROWTH_HEADINGS: [&str; 4] = ["n", "f(n)^(1/n)", "f(n)/f(n-1)", "f(n)"];
const GEODESIC_HEADINGS: [&str; 5] = ["n", "f(n)", "g(n)", "g(n)^(1/n)", "status"];

/// Each line keeps its number.
pub(super) fn without_typesetting(text: &str) -> Cow<'_, str> {
    let has_line = |test: &dyn Fn(&str) -> bool| text.lines().take(LINES_SEARCHED).any(test);
    let has_headings =
        |headings: &[&str]| has_line(&|line| line.split_whitespace().take(headings.len()).eq(headings.iter().copied()));
    let rewrite: fn(&str) -> Option<String> = if has_headings(&GROWTH_HEADINGS) {
        growth_row
    } else if has_headings(&GEODESIC_HEADINGS) {
        geodesic_row
    } else if has_line(&|line| {
        line.contains("\\\\") && line.contains('&') || line.contains("\\ldots") || line.contains("\\dots")
    }) {
        latex_row
    } else if has_line(&|line| is_rule(line)) {
        markdown_row
    } else {
        return text.into();
    };
    text.lines().map(|line| rewrite(line).unwrap_or_else(|| line.to_owned()) + "\n").collect::<String>().into()
}

fn words_of_row(line: &str) -> Option<Vec<&str>> {
    Some(Vec::from_iter(line.split_whitespace()))
        .filter(|words| words.len() > 1 && (words[0] == "n" || index_of(words[0]).is_some()))
}

fn growth_row(line: &str) -> Option<String> {
    let words = words_of_row(line).filter(|words| words.len() == 4 || words[0] == "0")?;
    Some(format!("{},{}", words[0], words.last()?))
}

/// As the CSV has it.
fn geodesic_row(line: &str) -> Option<String> {
    let words = words_of_row(line).filter(|words| words.len() > 3)?;
    Some(format!("{},{},{},{}", words[0], words[2], words[1], if words[0] == "n" { "status" } else { "" }))
}

fn latex_row(line: &str) -> Option<String> {
    let is_frame = ["\\begin", "\\end", "\\caption", "\\label", "\\centering", "%"]
        .iter()
        .any(|start| line.trim_start().starts_with(start));
    let without_noise = LATEX_NOISE.iter().fold(line.to_owned(), |line, noise| line.replace(noise, ""));
    Some(if is_frame { String::new() } else { without_noise.replace('}', "") })
}

/// Such as `|---|--:|` or `+----+`.
fn is_rule(line: &str) -> bool {
    line.contains("---") && line.chars().all(|c| "|-+:= ".contains(c))
}

fn markdown_row(line: &str) -> Option<String> {
    Some(if is_rule(line) { String::new() } else { line.replace(['*', '`', '$'], "") })
}
