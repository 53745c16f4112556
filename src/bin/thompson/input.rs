//! Files and words that the user gives.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use anyhow::{Context, Result, anyhow};
use thompson_f::{
    notation::{self, Capitals, Reading},
    text_file,
};

use crate::output::tell;

#[derive(clap::Args)]
pub struct Notation {
    /// What A and B mean
    #[arg(long, value_enum, default_value = "inverses")]
    capitals: CapitalsFlag,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum CapitalsFlag {
    /// A = x0^-1 and B = x1^-1
    Inverses,
    /// A = x0 and B = x1, as in Cannon, Floyd and Parry
    Generators,
}

impl Notation {
    /// `place`, such as "line 3: ", starts any message.
    pub fn read(&self, text: &str, place: &str) -> Result<Reading> {
        let (capitals, other_flag) = match self.capitals {
            CapitalsFlag::Inverses => (Capitals::Inverses, "generators"),
            CapitalsFlag::Generators => (Capitals::Generators, "inverses"),
        };
        let reading = notation::read(text, capitals).map_err(|error| anyhow!("{place}{}", error.render(text)))?;
        if reading.suggests_other_capitals {
            tell(format_args!(
                "note: {place}read with {capitals}, but the text looks written for {}; for that, add --capitals {other_flag}",
                capitals.other()
            ));
        }
        Ok(reading)
    }
}

/// The text of a file, or of standard input for `-`.
pub fn read_text(path: &Path) -> Result<String> {
    let read = || -> Result<String> {
        let source: Box<dyn Read> =
            if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(text_file::MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(text_file::decode(&bytes)?.into_owned())
    };
    read().with_context(|| format!("cannot read {}", path.display()))
}
