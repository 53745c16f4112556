//! What stands around the terms in a file: a program's prompts and commands, titles, and labels.

use super::{
    error::{ReadError, fault, from_table},
    note::Note,
    rational::is_term,
    term::{is_digits, is_whole, looks_numeric},
};
use crate::text_file::{plain_lines, quoted};

/// How many lines may come before the terms.
pub(super) const MAX_TITLES: usize = 1000;
/// So many lines are searched for the start of the terms: the titles, a row of headings, and one more.
pub(super) const LINES_SEARCHED: usize = MAX_TITLES + 2;
/// GAP, Sage, Python, Julia and PARI. The last two carry on a command in Sage and GAP, and start one in Maple and Magma.
const PROMPTS: [&str; 8] = ["gap>", "sage:", ">>>", "julia>", "gp >", "?", "....:", ">"];
pub(super) const OPENING: [char; 3] = ['[', '{', '('];
pub(super) const CLOSING: [char; 3] = [']', '}', ')'];
/// A label is short, so a long line need not be searched for one.
const MAX_LABEL_LENGTH: usize = 200;
/// A narrower text was not cut to fit a screen.
const NARROWEST_CUT: usize = 30;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// From 1.
    pub number: usize,
    pub text: &'a str,
}

impl Line<'_> {
    pub fn without_comment(self) -> Self {
        Self { text: self.text.split(" # ").next().unwrap_or_default(), ..self }
    }
}

/// A file without its comments and commands. Every line keeps its number.
pub(super) struct Text {
    pub plain: String,
    command_lines: Vec<usize>,
}

impl Text {
    pub fn new(file: &str, notes: &mut Vec<Note>) -> Result<Self, ReadError> {
        let mut text = Self { plain: plain_lines(file).map_err(from_table)?, command_lines: Vec::new() };
        if text.lines().any(|line| after_prompt(line.text).is_some()) {
            let mut kept = String::with_capacity(text.plain.len());
            let mut is_list = false;
            let mut open_brackets = 0;
            let mut is_unfinished = false;
            for (number, line) in (1..).zip(text.plain.lines()) {
                if let Some(typed) = after_prompt(line) {
                    // A statement of several lines is kept or skipped whole, or a list would lose terms.
                    if !is_unfinished {
                        is_list = is_written_out_list(typed);
                        open_brackets = 0;
                    }
                    open_brackets += typed.matches(OPENING).count() as i64 - typed.matches(CLOSING).count() as i64;
                    is_unfinished = open_brackets > 0 || typed.trim_end().ends_with(',');
                    if is_list { kept.push_str(typed) } else { text.command_lines.push(number) }
                } else {
                    is_unfinished &= line.trim().is_empty();
                    kept.push_str(line);
                }
                kept.push('\n');
            }
            text.plain = kept;
        }
        notes.extend((!text.command_lines.is_empty()).then(|| Note::Commands(text.command_lines.clone())));
        Ok(text)
    }

    pub fn refuse_commands_among(&self, term_lines: &[usize]) -> Result<(), ReadError> {
        let (Some(first), Some(last)) = (term_lines.iter().min(), term_lines.iter().max()) else { return Ok(()) };
        let cause = "a command stands among the terms, so they may be the answers to several; keep one answer";
        self.command_lines
            .iter()
            .find(|&line| first < line && line < last)
            .map_or(Ok(()), |&line| Err(fault(line, cause)))
    }

    /// Those that are not blank.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> + Clone {
        let all = (1..).zip(self.plain.lines()).map(|(number, text)| Line { number, text });
        all.filter(|line| !line.text.trim().is_empty())
    }
}

fn after_prompt(line: &str) -> Option<&str> {
    let line = line.trim_start();
    // Mathematica and IPython number their prompts, as in In[3]:= and In [3]:, and so does Maxima, as in (%i3).
    let numbered = |start: &str, end: &str| {
        let (number, rest) = line.strip_prefix(start)?.split_once(end)?;
        is_digits(number).then_some(rest)
    };
    let plain = || {
        PROMPTS
            .iter()
            .find_map(|prompt| line.strip_prefix(prompt))
            .filter(|rest| rest.is_empty() || rest.starts_with(' '))
    };
    // A question mark alone is more likely an unknown term.
    numbered("In[", "]:=")
        .or_else(|| numbered("In [", "]:"))
        .or_else(|| numbered("(%i", ")"))
        .or_else(plain)
        .filter(|_| line != "?")
}

/// Whether a command holds terms and no arithmetic, as `a := [1, 1, 2,` does.
fn is_written_out_list(command: &str) -> bool {
    let (_, value) = split_label(command);
    let is_plain = value.chars().all(|c| c.is_ascii_digit() || " ,-[]{}();:~".contains(c));
    is_plain
        && value.contains([',', '[', ']', '{', '}'])
        && (value.contains(|c: char| c.is_ascii_digit()) || !value.contains("[]"))
}

/// Parts `a := [1, 2]`, `%1 = …`, `Out[1]= …`, `(%o1) …` or `Catalan numbers: …` into its label and the rest.
pub(super) fn split_label(line: &str) -> (&str, &str) {
    let line = line.trim_start();
    let head = &line[..line.char_indices().nth(MAX_LABEL_LENGTH).map_or(line.len(), |(at, _)| at)];
    let end_of_maxima = || head.strip_prefix("(%o").and_then(|_| head.find(')'));
    let starts_value = |&(at, _): &(usize, &str)| {
        let next = line[at + 1..].trim_start().chars().next();
        !head[..at].contains(['{', '"']) && next.is_none_or(|c| c != '=' && c != '>')
    };
    let end = end_of_maxima().or_else(|| {
        head.rmatch_indices([':', '='])
            .filter(|(at, _)| !holds_terms(&head[..*at], 2))
            .find(starts_value)
            .map(|(at, _)| at)
    });
    let is_name = line.starts_with(|c: char| c.is_alphabetic() || "%_$".contains(c)) || line.starts_with("(%o");
    match end.filter(|_| is_name) {
        Some(end) => (line[..end].trim_end_matches([':', ' ']), line[end + 1..].trim_start()),
        None => ("", line),
    }
}

/// Whether so many numbers follow each other with only separators between.
pub(super) fn holds_terms(text: &str, count: usize) -> bool {
    let pieces = text
        .split([',', ';', ' ', '\t', '&', '|', '[', ']', '{', '}', '(', ')', '"'])
        .filter(|piece| !piece.is_empty());
    let mut run = 0;
    pieces.into_iter().any(|piece| {
        run =
            if is_digits(piece.trim_start_matches('-')) || (!is_whole(piece) && is_term(piece)) { run + 1 } else { 0 };
        run >= count
    })
}

/// Whether it is arithmetic in n, or with a letter in brackets, as `2^n` and `1/(1-x)` are and no written-out sum is.
pub(super) fn is_formula(line: &str) -> bool {
    let before_order_term = split_label(line).1.split('O').next().unwrap_or_default();
    let mut insides =
        before_order_term.split(['(', '[', '{']).skip(1).flat_map(|rest| rest.split([')', ']', '}']).next());
    let has_n = before_order_term.split(|c: char| !c.is_alphabetic()).any(|word| word == "n");
    before_order_term.contains(['+', '-', '*', '/', '^', '!'])
        && (has_n || insides.any(|inside| inside.contains(char::is_alphabetic)))
}

/// Notes the lines as titles. A line with terms on it is never one.
pub(super) fn skip_titles<'a>(
    lines: impl IntoIterator<Item = Line<'a>>,
    notes: &mut Vec<Note>,
) -> Result<(), ReadError> {
    let mut numbers = Vec::new();
    for Line { number, text } in lines {
        let (label, value) = split_label(text.trim_end());
        let names_a_term = label.ends_with([')', ']']) && looks_numeric(value) && !is_formula(value);
        let is_only_numbers = !text.contains(char::is_alphabetic) && holds_terms(text, 1);
        if holds_terms(text, 3) || names_a_term || is_only_numbers {
            return Err(title_or_terms(Line { number, text }));
        }
        if numbers.len() == MAX_TITLES {
            return Err(too_many_titles(number));
        }
        numbers.push(number);
    }
    notes.extend((!numbers.is_empty()).then_some(Note::Titles(numbers)));
    Ok(())
}

pub(super) fn too_many_titles(line: usize) -> ReadError {
    fault(line, format!("it holds no terms, and is past the limit of {MAX_TITLES} title lines"))
}

pub(super) fn title_or_terms(Line { number, text }: Line) -> ReadError {
    let cause = "may be a title or may hold terms; to skip it, start it with #, and to keep its terms, write them as the others are";
    fault(number, format!("{} {cause}", quoted(text.trim())))
}

/// PARI and terminals cut lines at a fixed width, even inside a number. Lost commas could look the same if only one line
/// were full, or if every line ended with a number as long as the one before it.
pub(super) fn are_cut_at_one_width(lines: &[Line]) -> bool {
    let [full @ .., last] = lines else { return false };
    let width = full.iter().map(|line| line.text.len()).max().unwrap_or(0);
    // Copying from a terminal drops a space at the end of a line.
    let is_full = |line: &Line| {
        line.text.len() == width || (line.text.len() + 1 == width && line.text.ends_with([',', '+', '-']))
    };
    let may_lack_a_comma = |line: &Line| match Vec::from_iter(line.text.rsplit(',').take(2).map(str::trim))[..] {
        [end, before] => is_whole(end) && is_whole(before) && end.len() >= before.len(),
        _ => false,
    };
    let is_one_width =
        full.len() >= 2 && width >= NARROWEST_CUT && full.iter().all(is_full) && last.text.len() <= width;
    is_one_width && !full.iter().all(may_lack_a_comma)
}
