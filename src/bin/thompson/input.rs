//! Files and words that the user gives.

use std::path::Path;

use anyhow::{Context, Result, anyhow};
use thompson_f::{
    group::{Action, Word},
    machine::InputFile,
    notation::{Capitals, Settings, Wanted},
    operations::{
        Refusal, Remarks,
        word_file::{WordFile, WordSource},
    },
};

use crate::output::tell;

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

    pub fn source(&self, column: Option<&str>, wanted: Wanted) -> WordSource {
        WordSource { column: column.map(str::to_owned), wanted, settings: self.settings() }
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

pub fn cannot_read(path: &Path) -> String {
    format!("cannot read {}", path.display())
}

/// The name `-` is standard input.
pub fn open(path: &Path) -> Result<InputFile> {
    InputFile::open(path).with_context(|| cannot_read(path))
}

pub fn text_of(file: InputFile, path: &Path) -> Result<String> {
    file.into_text().with_context(|| cannot_read(path))
}

/// Says where in a sheet the words are.
pub fn words_of(file: InputFile, path: &Path, source: &WordSource) -> Result<WordFile> {
    let with_remedy = |refusal: Refusal| match &refusal {
        Refusal::Column { choices, .. } if !choices.is_empty() => anyhow!("{refusal}; choose one with --column"),
        _ => refusal.into(),
    };
    let mut words = file.into_words(path, source).map_err(with_remedy).with_context(|| cannot_read(path))?;
    words.notes.iter().for_each(|note| tell(format_args!("note: {note}")));
    let place = cannot_read(path);
    let with_place = move |refusal| Refusal::Request(format!("{place}: {refusal}"));
    words.entries = Box::new(words.entries.map(move |entry| entry.map_err(&with_place)));
    Ok(words)
}

/// This many lines or rows were refused, and the others have been answered.
#[derive(Debug, thiserror::Error)]
#[error("lines refused and left without an answer: {0}")]
pub struct SomeRefused(pub usize);
