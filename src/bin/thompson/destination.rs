//! Where the answer goes: standard output, or the file of `--output`, whose name may choose the format.

use std::{
    io::{self, BufWriter, IsTerminal, StdoutLock, Write},
    path::Path,
};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use thompson_f::{machine::WholeFile, operations::export::TableFormat};

use crate::bad_usage;

/// Each extension, with the formats that it stands for. The first that a command has is taken.
const EXTENSIONS: [(&str, &[&str]); 11] = [
    ("csv", &["csv", "breakpoints", "breakpoints-split"]),
    ("tsv", &["tsv", "breakpoints"]),
    ("json", &["json", "breakpoints"]),
    ("jsonl", &["json"]),
    ("xlsx", &["xlsx", "breakpoints"]),
    ("tex", &["tikz", "latex", "pgfplots", "latex-normal-form", "latex-cases", "breakpoints"]),
    ("svg", &["svg"]),
    ("pdf", &["pdf"]),
    ("aut", &["aut"]),
    ("g", &["gap"]),
    ("sage", &["sage"]),
];
/// These, and a name with no extension, take any format that is text.
const PLAIN_EXTENSIONS: [&str; 4] = ["", "txt", "bib", "out"];
const BINARY_FORMATS: [&str; 2] = ["pdf", "xlsx"];

pub enum Destination {
    Standard(BufWriter<StdoutLock<'static>>),
    File { name: String, extension: String, file: BufWriter<WholeFile> },
}

/// The format of a command that has no other.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum OnlyText {
    Text,
}

pub fn name_of(format: &impl ValueEnum) -> String {
    format.to_possible_value().expect("no format is skipped").get_name().to_owned()
}

impl Destination {
    pub fn new(output: Option<&Path>, input: Option<&Path>) -> Result<Self> {
        let Some(path) = output.filter(|&path| path != Path::new("-")) else {
            return Ok(Self::Standard(BufWriter::new(io::stdout().lock())));
        };
        let name = path.display().to_string();
        let file = WholeFile::create(path, input).with_context(|| format!("cannot write {name}"))?;
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        Ok(Self::File { name, extension, file: BufWriter::new(file) })
    }

    pub fn is_file(&self) -> bool {
        matches!(self, Self::File { .. })
    }

    /// The table's format that the file's extension names, unless that is CSV.
    pub fn other_table_format(&self) -> Option<TableFormat> {
        let Self::File { extension, .. } = self else { return None };
        match extension.as_str() {
            "tsv" => Some(TableFormat::Tsv),
            "json" => Some(TableFormat::Json),
            "tex" => Some(TableFormat::Latex),
            "xlsx" => Some(TableFormat::Xlsx),
            _ => None,
        }
    }

    /// The format that was given, or else that of the file's extension, or else the usual one.
    pub fn format<F: ValueEnum + Copy>(&self, given: Option<F>, usual: F) -> Result<F> {
        self.format_among(F::value_variants(), given, usual)
    }

    pub fn format_among<F: ValueEnum + Copy>(&self, offered: &[F], given: Option<F>, usual: F) -> Result<F> {
        let Self::File { name, extension, .. } = self else {
            let format = name_of(&given.unwrap_or(usual));
            let would_garble = BINARY_FORMATS.contains(&format.as_str()) && io::stdout().is_terminal();
            ensure!(!would_garble, "{format} is not text; add --output FILE.{format}");
            return Ok(given.unwrap_or(usual));
        };
        let suited = EXTENSIONS.iter().find(|known| known.0 == extension).map(|known| known.1);
        Ok(match (given, suited) {
            (Some(given), Some(suited)) if !suited.contains(&name_of(&given).as_str()) => {
                bad_usage(&format!("--format {} does not suit the name {name}", name_of(&given)))
            }
            (Some(given), _) => given,
            (None, Some(suited)) => {
                let offer = |wanted: &&str| offered.iter().find(|format| name_of(*format) == *wanted);
                let all = Vec::from_iter(offered.iter().map(name_of)).join(", ");
                let chosen = suited.iter().find_map(offer);
                *chosen.unwrap_or_else(|| bad_usage(&format!("this cannot be written as .{extension}, only as {all}")))
            }
            (None, None) if PLAIN_EXTENSIONS.contains(&extension.as_str()) || offered.len() == 1 => usual,
            (None, None) => bad_usage(&format!("no format has the extension .{extension}; give --format")),
        })
    }

    /// Until this is called, a file of that name is left as it was.
    pub fn keep(self) -> Result<()> {
        match self {
            Self::Standard(mut out) => Ok(out.flush()?),
            Self::File { name, file, .. } => {
                let kept = file.into_inner().map_err(io::IntoInnerError::into_error).and_then(WholeFile::keep);
                kept.with_context(|| format!("cannot write {name}"))
            }
        }
    }

    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Standard(out) => out,
            Self::File { file, .. } => file,
        }
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush()
    }
}
