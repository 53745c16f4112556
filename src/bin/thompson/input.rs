//! Files and words that the user gives.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use anyhow::{Context, Result, ensure};
use thompson_f::{
    group::{Action, Word},
    notation::{
        Capitals, NotationError, Passage, Reader, Settings, Wanted,
        records::{Record, Records},
    },
    operations::{Refusal, Remarks},
    text_file::{
        self,
        decoding::{Lines, as_utf8},
    },
};

#[derive(clap::Args)]
pub struct Notation {
    /// What A and B mean. Unless it is given they are inverses, but a text that inverts one of them is refused
    #[arg(long, value_enum)]
    capitals: Option<Capitals>,
    /// The side on which maps act. It changes how maps and tree pairs are read and shown, and no word's length
    #[arg(long, value_enum, default_value = "left")]
    pub action: Action,
}

impl Notation {
    pub fn settings(&self) -> Settings {
        Settings::new(self.capitals, self.action)
    }

    pub fn reader(&self, wanted: Wanted) -> Reader {
        Reader::new(wanted, self.settings())
    }

    /// Reads one element. `argument` starts any message.
    pub fn word(&self, argument: &str, text: &str) -> Result<(Word, Remarks)> {
        let mut remarks = Remarks::default();
        Ok((remarks.word(argument, text, self.settings())?, remarks))
    }
}

/// Names an argument by the flag that gave it.
pub fn with_flag(mut refusal: Refusal) -> Refusal {
    match &mut refusal {
        Refusal::Text { argument, .. } if argument == "element" => *argument = "--find".to_owned(),
        Refusal::Text { argument, .. } if argument == "generators" => argument.insert_str(0, "--"),
        Refusal::Argument { argument, .. } => argument.insert_str(0, "--"),
        _ => {}
    }
    refusal
}

fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

/// The text of a file, or of standard input for `-`.
pub fn read_text(path: &Path) -> Result<String> {
    let read = || -> Result<String> {
        let mut bytes = Vec::new();
        as_utf8(open(path)?).take(text_file::MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(text_file::from_utf8(&bytes)?.into_owned())
    };
    read().with_context(|| format!("cannot read {}", path.display()))
}

/// This many lines or rows were refused, and the others have been answered.
#[derive(Debug, thiserror::Error)]
#[error("lines refused and left without an answer: {0}")]
pub struct SomeRefused(pub usize);

/// What a line of a file comes to. It is `None` if the line only sets up the group.
pub type Outcome = Result<Option<Passage>, NotationError>;

/// Passes on each word of a file as it is read, so that the file may be of any size. Gives the number of its lines.
pub fn for_each_record(
    path: &Path,
    mut reader: Reader,
    mut take: impl FnMut(&Record, Outcome) -> Result<()>,
) -> Result<usize> {
    let cannot_read = || format!("cannot read {}", path.display());
    let mut records = Records::new(open(path).map(Lines::new).with_context(cannot_read)?);
    let mut has_words = false;
    for record in &mut records {
        let record = record.with_context(cannot_read)?;
        let outcome = reader.read_line(&record.text);
        has_words |= !matches!(outcome, Ok(None));
        take(&record, outcome)?;
    }
    ensure!(has_words, "there is no word in {}; the identity is written 1", path.display());
    Ok(records.lines_taken())
}
