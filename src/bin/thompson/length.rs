//! `thompson length`.

use std::{io::Write, path::PathBuf};

use anyhow::{Result, ensure};
use thompson_f::{
    group::{Walker, Word},
    notation::{Content, Convention, Passage},
};

use crate::{
    input::{Notation, for_each_record},
    output::tell,
};

/// Print the length of a word's element, or of each word in a list or a file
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
    let mut printer = Printer { notation: &arguments.notation, conventions_said: Vec::new(), out };
    let Some(path) = &arguments.file else {
        let passage = read(&arguments.notation, arguments.word.as_deref().unwrap_or_default(), "")?;
        return printer.print(&passage, "");
    };
    let mut refused = 0;
    for_each_record(path, |record| {
        let place = format!("line {}: ", record.line);
        match read(&arguments.notation, &record.text, &place) {
            Ok(passage) => printer.print(&passage, &place),
            Err(error) => {
                refused += 1;
                printer.say(&format!("error: {error}"))
            }
        }
    })?;
    ensure!(refused == 0, "lines refused and left without an answer: {refused}");
    Ok(())
}

fn read(notation: &Notation, text: &str, place: &str) -> Result<Passage> {
    let passage = notation.read_any(text, place)?;
    if matches!(passage.content, Content::Relation(_)) {
        // A relation has no length, and reading it as one element gives the refusal that says so.
        notation.read(text, place)?;
    }
    Ok(passage)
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
    fn print(&mut self, passage: &Passage, place: &str) -> Result<()> {
        for &convention in &passage.conventions {
            if self.is_assumed(convention) && !self.conventions_said.contains(&convention) {
                self.conventions_said.push(convention);
                self.say(&format!("note: {place}read with: {convention}"))?;
            }
        }
        for note in self.notation.remarks(passage).notes {
            self.say(&format!("note: {place}{note}"))?;
        }
        let words = passage.content.words();
        if words.len() > 1 && !place.is_empty() {
            self.say(&format!("note: {place}this is a list, so it has {} answers", words.len()))?;
        }
        Ok(words.iter().try_for_each(|word| writeln!(self.out, "{}", length(word)))?)
    }

    /// What a flag has stated, or what only defines a symbol, is no assumption.
    fn is_assumed(&self, convention: Convention) -> bool {
        match convention {
            Convention::SmallLetters | Convention::Commutator | Convention::Conjugate | Convention::RightAction => {
                false
            }
            Convention::Capitals(_) => !self.notation.states_capitals(),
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
