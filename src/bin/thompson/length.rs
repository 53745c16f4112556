//! `thompson length`.

use std::{io::Write, path::PathBuf};

use anyhow::{Result, ensure};
use thompson_f::{
    group::{Walker, Word},
    notation::{Convention, Passage, Wanted},
    operations::Refusal,
};

use crate::{
    destination::{Destination, OnlyText},
    input::{Notation, SomeRefused, for_each_record},
    output::tell,
};

/// Print the length of a word's element, or of each word in a list or a file
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct Arguments {
    /// A word, such as "x0^2 x1^-1"
    #[arg(group = "source")]
    word: Option<String>,
    /// A file with a word on each line, or - for standard input. Each answer is on the same line as its word
    #[arg(long, group = "source")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    notation: Notation,
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    out.format(None, OnlyText::Text)?;
    let notation = &arguments.notation;
    let mut printer = Printer { notation, conventions_said: Vec::new(), out };
    let Some(path) = &arguments.file else {
        let text = arguments.word.as_deref().unwrap_or_default();
        let passage = notation.reader(Wanted::Elements).read(text).map_err(|error| Refusal::text("", text, error))?;
        return printer.print(&passage, "", "\n");
    };
    let mut refused = 0;
    // Each answer stands on its word's line, so that the two columns can be put side by side.
    let mut lines_written = 0;
    let mut is_column = true;
    let lines = for_each_record(path, notation.reader(Wanted::Elements), |record, outcome| {
        let place = format!("line {}: ", record.line);
        is_column = !record.runs_to_end;
        match outcome {
            Ok(Some(passage)) => {
                if is_column || lines_written > 0 {
                    printer.blank_lines(record.line - 1 - lines_written)?;
                }
                lines_written = record.line;
                printer.print(&passage, &place, if is_column { "\t" } else { "\n" })
            }
            Ok(None) => Ok(()),
            Err(error) => {
                refused += 1;
                printer.say(&format!("error: {place}{}", error.render(&record.text)))
            }
        }
    })?;
    if is_column {
        printer.blank_lines(lines - lines_written)?;
    }
    ensure!(refused == 0, SomeRefused(refused));
    Ok(())
}

fn length(word: &Word) -> usize {
    let mut walker = Walker::new();
    walker.extend(word.letters());
    walker.length()
}

struct Printer<'a> {
    notation: &'a Notation,
    /// Each is said once, however many lines rely on it.
    conventions_said: Vec<Convention>,
    out: &'a mut dyn Write,
}

impl Printer<'_> {
    fn print(&mut self, passage: &Passage, place: &str, separator: &str) -> Result<()> {
        for &convention in &passage.conventions {
            if self.is_assumed(convention) && !self.conventions_said.contains(&convention) {
                self.conventions_said.push(convention);
                self.say(&format!("note: {place}read with: {convention}"))?;
            }
        }
        for note in &passage.notes {
            self.say(&format!("note: {place}{note}"))?;
        }
        let lengths = Vec::from_iter(passage.content.words().iter().map(|word| length(word).to_string()));
        Ok(writeln!(self.out, "{}", lengths.join(separator))?)
    }

    fn blank_lines(&mut self, count: usize) -> Result<()> {
        Ok((0..count).try_for_each(|_| writeln!(self.out))?)
    }

    /// What a flag has stated, or what only defines a symbol, is no assumption.
    fn is_assumed(&self, convention: Convention) -> bool {
        match convention {
            Convention::SmallLetters | Convention::Commutator | Convention::Conjugate | Convention::RightAction => {
                false
            }
            Convention::Capitals(_) => self.notation.settings().capitals.is_none(),
            _ => true,
        }
    }

    /// Keeps the message in its place among the answers when both go to a terminal.
    fn say(&mut self, message: &str) -> Result<()> {
        self.out.flush()?;
        tell(message);
        Ok(())
    }
}
