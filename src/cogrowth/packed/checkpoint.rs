//! A run between two steps, as a file. `docs/reference/formats.md` describes it.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};

use super::{
    plan::{Plan, Run},
    rewriter::Order,
    tables::{read_limbs, write_limbs},
};

const OPENING: &str = "thompson-f cogrowth checkpoint, format ";
const FORMAT: u32 = 1;
const CHECKSUM_BYTES: u64 = 4;
/// More than a line of the heading has.
const MAX_LINE_BYTES: u64 = 200;

/// Why a checkpoint cannot be used.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CheckpointError {
    /// It must be left as it is.
    #[error("it is in format {0}, from a later release")]
    LaterFormat(u32),
    /// It is cut short or changed, or was never a checkpoint.
    #[error("it is damaged")]
    Damaged,
    /// Its length, order or share is not the one that was asked for.
    #[error("it is from another count")]
    OtherCount,
    /// The file could not be read.
    #[error(transparent)]
    Unreadable(#[from] io::Error),
}

/// Takes the checksum of all that passes through it.
struct Summing<W>(W, crc32fast::Hasher);

impl<W: Write> Write for Summing<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes).inspect(|&written| self.1.update(&bytes[..written]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

fn line_of(file: &mut impl BufRead) -> io::Result<String> {
    let mut line = Vec::new();
    file.take(MAX_LINE_BYTES).read_until(b'\n', &mut line)?;
    Ok(String::from_utf8_lossy(&line).into_owned())
}

/// It is checked in a pass of its own, so that no damaged number decides how much memory is taken.
fn is_sound(file: &mut (impl Read + Seek)) -> io::Result<bool> {
    let Some(size) = file.seek(io::SeekFrom::End(0))?.checked_sub(CHECKSUM_BYTES) else { return Ok(false) };
    file.rewind()?;
    let mut summing = Summing(io::sink(), crc32fast::Hasher::new());
    io::copy(&mut file.take(size), &mut summing)?;
    let mut stated = [0; CHECKSUM_BYTES as usize];
    file.read_exact(&mut stated)?;
    Ok(u32::from_le_bytes(stated) == summing.1.finalize())
}

impl Plan {
    /// What the names of its shares' files start with.
    pub fn name(&self) -> String {
        format!(
            "cogrowth-{}{}-share-",
            2 * self.widths.half,
            if self.order == Order::Usual { "" } else { "-other-order" }
        )
    }

    /// Such as `cogrowth-62-share-003-of-008`, for share 2.
    pub fn name_of_share(&self, share: usize) -> String {
        format!("{}{:03}-of-{:03}", self.name(), share + 1, self.shares)
    }

    /// The run of a share, from what [`Run::write`] wrote.
    pub fn resume(&self, share: usize, file: impl Read + Seek) -> Result<Run, CheckpointError> {
        let mut file = BufReader::new(file);
        match line_of(&mut file)?.strip_prefix(OPENING).and_then(|format| format.trim_end().parse().ok()) {
            Some(FORMAT) => {}
            Some(later) if later > FORMAT => return Err(CheckpointError::LaterFormat(later)),
            _ => return Err(CheckpointError::Damaged),
        }
        if line_of(&mut file)?.trim_end() != self.name_of_share(share) {
            return Err(CheckpointError::OtherCount);
        }
        let start = file.stream_position()?;
        if !is_sound(&mut file)? {
            return Err(CheckpointError::Damaged);
        }
        file.seek(io::SeekFrom::Start(start))?;
        let mut run = self.empty_run(share);
        let [degree] = read_limbs(&mut file)?;
        run.degree = degree as usize;
        run.tables.read(&mut file)?;
        Ok(run)
    }
}

impl Run {
    /// Once the run is finished, this holds only its sums.
    pub fn write(&mut self, file: impl Write) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(1 << 20, Summing(file, crc32fast::Hasher::new()));
        writeln!(out, "{OPENING}{FORMAT}\n{}", self.plan.name_of_share(self.share))?;
        write_limbs([self.degree as u64], &mut out)?;
        self.tables.write(&mut out)?;
        let Summing(mut file, checksum) = out.into_inner().map_err(io::IntoInnerError::into_error)?;
        file.write_all(&checksum.finalize().to_le_bytes())
    }

    /// How many of its steps are done, and how many it has.
    pub fn steps(&self) -> (usize, usize) {
        (self.degree, self.plan.widths.half)
    }
}
