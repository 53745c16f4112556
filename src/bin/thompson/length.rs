//! `thompson length`.

use std::{io::Write, path::PathBuf};

use anyhow::{Result, ensure};
use thompson_f::{
    group::{Walker, Word},
    notation::{Convention, Passage, Reader, Wanted},
    operations::{
        Refusal,
        export::{TableFormat, TableWriter},
        word_file::{Entry, Outcome},
    },
    table::Cell,
};

use crate::{
    destination::Destination,
    input::{Notation, SomeRefused, open, words_of},
    output::tell,
};

/// Print the length of a word's element, or of each word in a list, a file or a sheet
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct Arguments {
    /// A word, such as "x0^2 x1^-1"
    #[arg(group = "source")]
    word: Option<String>,
    /// A file with a word on each line, a CSV, TSV or xlsx sheet, or - for standard input. Each line or row gives one line
    #[arg(long, group = "source")]
    pub file: Option<PathBuf>,
    /// The heading or the number of the sheet's column of words, where it has several
    #[arg(long, value_name = "NAME", conflicts_with = "word")]
    column: Option<String>,
    /// All but text are a table of each line and its length [default: that of --output's extension, or else text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    #[command(flatten)]
    notation: Notation,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Csv,
    Tsv,
    Json,
    Latex,
    Xlsx,
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let notation = &arguments.notation;
    let table_format = match out.format(arguments.format, Format::Text)? {
        Format::Text => None,
        Format::Csv => Some(TableFormat::Csv),
        Format::Tsv => Some(TableFormat::Tsv),
        Format::Json => Some(TableFormat::Json),
        Format::Latex => Some(TableFormat::Latex),
        Format::Xlsx => Some(TableFormat::Xlsx),
    };
    let (entries, is_sheet) = match &arguments.file {
        Some(path) => {
            let file = words_of(open(path)?, path, &notation.source(arguments.column.as_deref(), Wanted::Elements))?;
            (file.entries, file.headings.is_some())
        }
        None => {
            let text = arguments.word.clone().unwrap_or_default();
            let passage = Reader::new(Wanted::Elements, notation.settings()).read(&text);
            let outcome = Outcome::Read(passage.map_err(|error| Refusal::text("", &text, error))?);
            (Box::new(std::iter::once(Ok(Entry::of_lines(1, text, true, outcome)))) as _, false)
        }
    };
    let mut teller = Teller { notation, has_lines: arguments.file.is_some(), conventions_said: Vec::new(), refused: 0 };
    match table_format {
        None => write_column(entries, &mut teller, out)?,
        Some(format) => {
            let mut table = TableWriter::new(["line", "length"].map(Cell::formula).into(), format, out)?;
            for entry in entries {
                let entry = entry?;
                teller.messages(&entry).iter().for_each(tell);
                let mut cells = Vec::from_iter(lengths(&entry).map(Cell::from));
                if cells.is_empty() && (is_sheet || entry.outcome.error().is_some()) {
                    cells.push(Cell::Empty);
                }
                cells.into_iter().try_for_each(|length| table.row(vec![entry.line.into(), length]))?;
            }
            table.finish()?;
        }
    }
    ensure!(teller.refused == 0, SomeRefused(teller.refused));
    Ok(())
}

/// Each answer stands on its word's line, so that the two columns can be put side by side.
fn write_column(
    entries: impl Iterator<Item = Result<Entry, Refusal>>,
    teller: &mut Teller,
    out: &mut dyn Write,
) -> Result<()> {
    let (mut lines_written, mut last_place) = (0, 0);
    let mut is_column = true;
    for entry in entries {
        let entry = entry?;
        is_column &= !entry.runs_to_end;
        last_place = entry.place;
        let lengths = Vec::from_iter(lengths(&entry).map(|length| length.to_string()));
        if !lengths.is_empty() && (is_column || lines_written > 0) {
            write!(out, "{}", "\n".repeat(entry.place - 1 - lines_written))?;
        }
        for message in teller.messages(&entry) {
            // It keeps its place among the answers when both go to a terminal.
            out.flush()?;
            tell(message);
        }
        if !lengths.is_empty() {
            writeln!(out, "{}", lengths.join(if is_column { "\t" } else { "\n" }))?;
            lines_written = entry.place;
        }
    }
    Ok(write!(out, "{}", "\n".repeat(if is_column { last_place - lines_written } else { 0 }))?)
}

fn lengths(entry: &Entry) -> impl Iterator<Item = usize> + '_ {
    let words = if let Outcome::Read(passage) = &entry.outcome { passage.content.words() } else { &[] };
    words.iter().map(length)
}

fn length(word: &Word) -> usize {
    let mut walker = Walker::new();
    walker.extend(word.letters());
    walker.length()
}

/// What goes to standard error.
struct Teller<'a> {
    notation: &'a Notation,
    has_lines: bool,
    /// Each is said once, however many lines rely on it.
    conventions_said: Vec<Convention>,
    refused: usize,
}

impl Teller<'_> {
    fn messages(&mut self, entry: &Entry) -> Vec<String> {
        let place = if self.has_lines { format!("line {}: ", entry.line) } else { String::new() };
        let cause = match &entry.outcome {
            Outcome::Blank => return Vec::new(),
            Outcome::Read(passage) => return self.notes(passage).map(|note| format!("note: {place}{note}")).collect(),
            Outcome::Refused(error) => error.render(&entry.text),
            Outcome::Misshapen(cause) => cause.clone(),
        };
        self.refused += 1;
        vec![format!("error: {place}{cause}")]
    }

    fn notes<'p>(&mut self, passage: &'p Passage) -> impl Iterator<Item = String> + use<'p> {
        let is_new =
            |convention: &Convention| self.is_assumed(*convention) && !self.conventions_said.contains(convention);
        let new = Vec::from_iter(passage.conventions.iter().copied().filter(is_new));
        self.conventions_said.extend(&new);
        let conventions = new.into_iter().map(|convention| format!("read with: {convention}"));
        conventions.chain(passage.notes.iter().map(ToString::to_string))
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
}
