//! `thompson length`.

use std::{io::Write, path::PathBuf};

use anyhow::{Result, ensure};
use thompson_f::{group::Walker, text_file::content_lines};

use crate::{
    input::{Notation, read_text},
    output::tell,
};

/// Print the length of a word's element, or of each word in a file
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct Arguments {
    /// A word, such as "x0^2 x1^-1"
    #[arg(group = "source")]
    word: Option<String>,
    /// A file with a word on each line, or - for standard input. Blank lines and # comments are skipped
    #[arg(long, group = "source")]
    file: Option<PathBuf>,
    #[command(flatten)]
    notation: Notation,
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    let length = |text: &str, place: &str| -> Result<usize> {
        let mut walker = Walker::new();
        walker.extend(arguments.notation.read(text, place)?.word.letters());
        Ok(walker.length())
    };
    let Some(path) = &arguments.file else {
        return Ok(writeln!(out, "{}", length(arguments.word.as_deref().unwrap_or_default(), "")?)?);
    };
    let (text, mut refused) = (read_text(path)?, 0);
    if content_lines(&text).next().is_none() {
        tell(format_args!("note: there are no words in {}", path.display()));
    }
    for (number, line) in content_lines(&text) {
        match length(unquoted(line), &format!("line {number}: ")) {
            Ok(length) => writeln!(out, "{length}")?,
            Err(error) => {
                // Keeps the message in its place among the answers when both go to a terminal.
                out.flush()?;
                tell(format_args!("error: {error}"));
                refused += 1;
            }
        }
    }
    ensure!(refused == 0, "lines refused and left without an answer: {refused}");
    Ok(())
}

/// A spreadsheet quotes a cell that has a comma, as a commutator does.
fn unquoted(line: &str) -> &str {
    line.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(line)
}
