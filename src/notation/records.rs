//! Splits a file with a word on each line into those words, as its lines arrive.
//!
//! A word may take several lines, where GAP has broken it or wrapped a list. A transcript, a figure, an `.aut` file
//! or a table of breakpoints runs to the end of the file, since its lines mean nothing apart.

use std::{io, iter::Peekable};

use super::{
    MAX_TEXT_BYTES,
    figures::starts_figure,
    maps::files::starts_file,
    transcript::{brackets_opened, content, fence, is_broken, is_prompted},
};

/// The text of one word.
pub struct Record {
    /// Its first line, from 1.
    pub line: usize,
    pub text: String,
    /// Whether it is the rest of the file, and so no row of a column.
    pub runs_to_end: bool,
}

/// The records of some lines, which come without their line ends. Blank lines and comments are left out.
pub struct Records<Lines: Iterator> {
    lines: Peekable<Lines>,
    lines_taken: usize,
}

impl<Lines: Iterator<Item = io::Result<String>>> Records<Lines> {
    pub fn new(lines: Lines) -> Self {
        Self { lines: lines.peekable(), lines_taken: 0 }
    }

    /// How many lines have been read, with the blank ones.
    pub fn lines_taken(&self) -> usize {
        self.lines_taken
    }

    fn next_line(&mut self) -> io::Result<Option<String>> {
        self.lines.next().inspect(|_| self.lines_taken += 1).transpose()
    }

    fn peek(&mut self) -> Option<&str> {
        self.lines.peek()?.as_deref().ok()
    }

    fn next_record(&mut self) -> io::Result<Option<Record>> {
        let mut line = loop {
            let Some(line) = self.next_line()? else { return Ok(None) };
            // A spreadsheet saves an empty row as its separators.
            if !content(&line).trim_matches([',', ';']).is_empty() && fence(content(&line)).is_none() {
                break line;
            }
        };
        let runs_to_end = is_prompted(&line)
            || starts_file(content(&line), || self.peek().map(content))
            || starts_figure(content(&line), || self.peek());
        let mut record = Record { line: self.lines_taken, text: String::new(), runs_to_end };
        let mut open_brackets = 0;
        let mut is_in_display = false;
        loop {
            let text = content(&line);
            open_brackets += brackets_opened(text);
            let is_wrapped = open_brackets > 0
                && (text.ends_with([',', '[']) || self.peek().is_some_and(|next| next.starts_with([' ', ']'])));
            is_in_display |= text.starts_with(r"\begin{") || text.starts_with(r"\[");
            is_in_display &= !text.contains(r"\end{") && !text.contains(r"\]");
            let goes_on = runs_to_end
                || is_in_display
                || is_broken(text)
                || is_wrapped
                || (text.ends_with('*') && !text.ends_with("**"));
            // The space after a backslash may be a real one, so a line that follows one keeps its start.
            let follows_break = record.text.ends_with("\\\n");
            record.text.push_str(if follows_break && line.starts_with(' ') { " " } else { "" });
            record.text.push_str(text);
            if record.text.len() > MAX_TEXT_BYTES {
                let cause =
                    format!("the word at line {} is past the size limit of {MAX_TEXT_BYTES} bytes", record.line);
                return Err(io::Error::other(cause));
            }
            let Some(next) = goes_on.then(|| self.next_line()).transpose()?.flatten() else { break };
            record.text.push('\n');
            line = next;
        }
        if let Some(cell) = unquoted(&record.text) {
            record.text = cell.to_owned();
        }
        Ok(Some(record))
    }
}

impl<Lines: Iterator<Item = io::Result<String>>> Iterator for Records<Lines> {
    type Item = io::Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_record().transpose()
    }
}

/// A spreadsheet quotes a cell that has a comma, as a commutator does.
fn unquoted(text: &str) -> Option<&str> {
    text.trim_end_matches([',', ';']).strip_prefix('"')?.strip_suffix('"').filter(|inside| !inside.contains('"'))
}
