//! Tells the input of a pasted session of GAP, Magma, Sage, Python or Julia from the answers that were printed.

use super::{Note, dialect::Dialect, error::excerpt};
use crate::text_file::is_lost_value;

/// The prompts of programs that end a statement at the end of its line. IPython's `In [1]:` is one too.
const LINE_PROMPTS: [&str; 3] = ["sage:", ">>>", "julia>"];
/// GAP waits for a semicolon.
const GAP_PROMPTS: [&str; 2] = ["gap>", "brk>"];
/// Python's and Sage's prompts for the rest of a statement.
const CONTINUATION_PROMPTS: [&str; 3] = ["....:", "...:", "..."];

#[derive(Clone, Copy, PartialEq)]
enum Prompt {
    /// It starts a statement that ends with the line.
    Line,
    /// It starts a statement that ends with a semicolon.
    Gap,
    /// A bare `>`: Magma's prompt, GAP's for the rest of a statement, or a quotation in Markdown.
    Angle,
}

/// The prompt that starts a line, and the bytes up to its end.
fn prompt(line: &str) -> Option<(Prompt, usize)> {
    let text = line.trim_start_matches(is_blank);
    let one_of = |prompts: &[&str]| prompts.iter().find_map(|prompt| text.strip_prefix(prompt));
    let numbered = || text.strip_prefix("In [")?.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix("]:");
    let (kind, after) = match one_of(&LINE_PROMPTS).or_else(numbered) {
        Some(after) => (Prompt::Line, after),
        None => one_of(&GAP_PROMPTS)
            .map(|after| (Prompt::Gap, after))
            .or(one_of(&[">"]).map(|after| (Prompt::Angle, after)))?,
    };
    Some((kind, line.len() - after.len()))
}

/// Joining files leaves a byte-order mark in the middle, and DOS tools leave a Ctrl-Z at the end.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}'
}

/// Whether a line is surely input to a program, so that the lines after it may be answers.
pub(super) fn is_prompted(line: &str) -> bool {
    prompt(line).is_some_and(|(kind, _)| kind != Prompt::Angle || line.contains(';'))
}

/// Whether a comment starts at this byte: `#`, or Magma's `//`, unless it touches a word.
pub(super) fn starts_comment(text: &str, at: usize) -> bool {
    let (before, rest) = text.split_at(at);
    ((rest.starts_with('#') && !is_lost_value(rest)) || rest.starts_with("//"))
        && before.chars().next_back().is_none_or(|c| is_blank(c) || c == ';')
}

/// A line without its comment and the space round it.
pub(super) fn content(line: &str) -> &str {
    let comment = line.match_indices(['#', '/']).map(|(at, _)| at).find(|&at| starts_comment(line, at));
    line[..comment.unwrap_or(line.len())].trim_matches(is_blank)
}

/// How many more brackets are opened than closed.
pub(super) fn brackets_opened(text: &str) -> i64 {
    text.bytes()
        .map(|byte| i64::from(matches!(byte, b'(' | b'[' | b'{')) - i64::from(matches!(byte, b')' | b']' | b'}')))
        .sum()
}

/// Whether GAP has broken a line here. Two backslashes are LaTeX's.
pub(super) fn is_broken(line: &str) -> bool {
    line.ends_with('\\') && !line.ends_with("\\\\")
}

/// The first line, with any others that backslashes join to it.
fn first_line(text: &str) -> &str {
    let is_end = |&at: &usize| {
        let before = &text[..at];
        let within_crlf = before.strip_suffix('\r').filter(|_| text[at..].starts_with('\n'));
        !is_broken(within_crlf.unwrap_or(before))
    };
    &text[..text.match_indices(['\n', '\r']).map(|(at, _)| at).find(is_end).unwrap_or(text.len())]
}

pub(super) enum Line {
    /// To be read, after a prompt of this many bytes.
    Input {
        prompt: usize,
        starts_statement: bool,
    },
    Skipped {
        length: usize,
    },
}

#[derive(Default)]
pub(super) struct Transcript {
    /// Whether any line has a prompt that could be nothing else.
    has_prompts: bool,
    last_prompt: Option<Prompt>,
    /// Of the statement that is being read.
    open_brackets: i64,
    ends_with_operator: bool,
    semicolon_is_coming: bool,
    lines_skipped: usize,
    first_skipped: String,
    /// The program that the prompts name.
    pub program: Option<Dialect>,
}

impl Transcript {
    pub fn new(text: &str) -> Self {
        let is_sure = |line: &str| prompt(line).is_some_and(|(kind, _)| kind != Prompt::Angle);
        Self { has_prompts: text.split(['\n', '\r']).any(is_sure), ..Self::default() }
    }

    /// Says what the line that starts `rest` is. It must be given every line in turn.
    pub fn next_line(&mut self, rest: &str) -> Line {
        let unprompted = Line::Input { prompt: 0, starts_statement: false };
        let start = rest.trim_start_matches([' ', '\t', '\u{feff}']);
        if let Some(fence) = fence(start) {
            return Line::Skipped { length: rest.len() - start.len() + fence };
        }
        // A > that stands alone closes a list of generators.
        let is_quoted = start.starts_with('>') && !content(first_line(&start[1..])).is_empty();
        if !self.has_prompts && self.last_prompt.is_none() && !is_quoted {
            return unprompted;
        }
        let line = first_line(rest);
        if let Some((kind, length)) = prompt(line) {
            let starts_statement = kind != Prompt::Angle;
            if starts_statement {
                self.open_brackets = 0;
            }
            self.last_prompt = Some(kind);
            self.program = match kind {
                Prompt::Gap => Some(Dialect::Gap),
                Prompt::Line if start.starts_with("julia>") => Some(Dialect::Julia),
                Prompt::Line => Some(Dialect::Sage),
                Prompt::Angle => self.program.or(line.contains(';').then_some(Dialect::Magma)),
            };
            self.semicolon_is_coming = kind != Prompt::Line && has_semicolon_before_prompt(&rest[line.len()..]);
            self.take(&line[length..]);
            return Line::Input { prompt: length, starts_statement };
        }
        let text = content(line);
        let continuation = CONTINUATION_PROMPTS.iter().find(|prompt| start.starts_with(*prompt));
        if let Some(prompt) = continuation.filter(|_| self.last_prompt == Some(Prompt::Line)) {
            self.take(line);
            return Line::Input { prompt: rest.len() - start.len() + prompt.len(), starts_statement: false };
        }
        if text.is_empty() {
            return unprompted;
        }
        let is_unfinished = self.open_brackets > 0 || self.ends_with_operator || self.semicolon_is_coming;
        // No answer ends with a semicolon or defines a name. A copy often misses the first prompt, and a paste the later ones.
        let defines = text.contains('=') && !text.contains("=>");
        let lost_its_prompt = defines || text.ends_with(';') || (self.last_prompt.is_none() && text.ends_with('*'));
        if is_unfinished || lost_its_prompt {
            self.take(line);
            return unprompted;
        }
        if self.lines_skipped == 0 {
            self.first_skipped = excerpt(text);
        }
        self.lines_skipped += line.split(['\n', '\r']).filter(|part| !part.is_empty()).count();
        Line::Skipped { length: line.len() }
    }

    fn take(&mut self, input: &str) {
        let input = content(input);
        self.open_brackets += brackets_opened(input);
        self.ends_with_operator = input.ends_with(['*', '/', '^', '=', ',']);
        self.semicolon_is_coming &= !input.ends_with(';');
    }

    pub fn note(&self) -> Option<Note> {
        (self.lines_skipped > 0).then(|| Note::Output { lines: self.lines_skipped, first: self.first_skipped.clone() })
    }
}

fn has_semicolon_before_prompt(text: &str) -> bool {
    text.split(['\n', '\r']).take_while(|line| prompt(line).is_none()).any(|line| content(line).ends_with(';'))
}

/// The length of a line such as ` ```math `, which opens or closes a block of Markdown.
pub(super) fn fence(text: &str) -> Option<usize> {
    let after = text.strip_prefix("```")?;
    let languages = ["math", "latex", "tex", "gap", "sage", "python", "magma", "julia", "text", "console", ""];
    let mut ends = languages.iter().filter_map(|language| after.strip_prefix(language));
    let end = ends.find(|end| end.chars().next().is_none_or(|c| c == '\n' || c == '\r'))?;
    Some(text.len() - end.len())
}
