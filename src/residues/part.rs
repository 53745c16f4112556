//! A series modulo one number, and the text in which it is saved.

use std::fmt;

use super::SeriesName;

const VERSION: u32 = 1;

/// The terms 0 to N of a series, modulo one number: the unit in which a count is shared out, saved and resumed.
///
/// It prints as versioned, checksummed text, which [`Part::read`] reads back. `docs/reference/formats.md` describes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part {
    pub(super) series: SeriesName,
    pub(super) modulus: u64,
    pub(super) residues: Vec<u64>,
}

/// Why a text cannot be used as a saved part.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PartError {
    /// It is some other kind of file.
    #[error("it is not a saved part of this series")]
    Foreign,
    /// It is intact, but in this later format.
    #[error("it is in format {0}, from a later release; this one reads format {VERSION}")]
    LaterFormat(u32),
    /// It has been cut short or altered.
    #[error("it is damaged: it has been cut short or altered")]
    Damaged,
}

impl Part {
    /// N, the index of its last term.
    pub fn last(&self) -> usize {
        self.residues.len() - 1
    }

    /// The modulus.
    pub fn modulus(&self) -> u64 {
        self.modulus
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let residues: String = self.residues.iter().map(|residue| format!("{residue}\n")).collect();
        let heading = heading(self.series);
        let body = format!("{heading}{VERSION}\nN {}\nmodulus {}\n{residues}", self.last(), self.modulus);
        writeln!(f, "{body}crc32 {:08x}", crc32fast::hash(body.as_bytes()))
    }
}

/// The first line, up to the version.
fn heading(series: SeriesName) -> String {
    format!("thompson-f {} part, format ", series.word)
}

impl Part {
    /// Reads a part of this series.
    pub fn read(series: SeriesName, text: &str) -> Result<Self, PartError> {
        // A copy between systems or through mail may change the ends of lines, and nothing that matters.
        let lines = text.trim_start_matches('\u{feff}').split(['\n', '\r']).map(str::trim);
        let lines = Vec::from_iter(lines.filter(|line| !line.is_empty()));
        let version = lines.first().and_then(|line| line.strip_prefix(&heading(series))).ok_or(PartError::Foreign)?;
        let (checksum, body) = lines.split_last().ok_or(PartError::Damaged)?;
        if *checksum != format!("crc32 {:08x}", crc32fast::hash((body.join("\n") + "\n").as_bytes())) {
            return Err(PartError::Damaged);
        }
        match version.parse() {
            Ok(VERSION) => read_body(series, &body[1..]).ok_or(PartError::Damaged),
            Ok(later) if later > VERSION => Err(PartError::LaterFormat(later)),
            _ => Err(PartError::Damaged),
        }
    }
}

fn read_body(series: SeriesName, lines: &[&str]) -> Option<Part> {
    let [last, modulus, residues @ ..] = lines else { return None };
    let last: usize = last.strip_prefix("N ")?.parse().ok()?;
    let modulus = modulus.strip_prefix("modulus ")?.parse().ok()?;
    let residues = residues.iter().map(|line| line.parse().ok().filter(|&residue| residue < modulus));
    let residues: Vec<u64> = residues.collect::<Option<_>>()?;
    (residues.len().checked_sub(1) == Some(last)).then_some(Part { series, modulus, residues })
}
