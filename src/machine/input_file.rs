//! Opens a user's file, which is a text or a workbook.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Read},
    path::Path,
};

use crate::{
    operations::{
        Refusal,
        word_file::{WordFile, WordSource},
    },
    series::{ReadError, ReadOptions, Sequence, SequenceReading},
    table::{Worksheet, xlsx},
    text_file::{
        self, MAX_BYTES, Unreadable,
        decoding::{Lines, as_utf8},
    },
};

/// How a zip archive starts, as an xlsx file is, and how a workbook of Excel 97 does.
const WORKBOOK_STARTS: [&[u8]; 2] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0"];

pub enum InputFile {
    /// It has not been read yet, so it may be of any size.
    Text(Box<dyn Read + Send>),
    Workbook(Vec<Worksheet>),
}

fn all_of(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_BYTES { Err(io::Error::other(Unreadable::TooLarge)) } else { Ok(bytes) }
}

impl InputFile {
    /// The name `-` is standard input.
    pub fn open(path: &Path) -> io::Result<Self> {
        let source: Box<dyn Read + Send> =
            if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut source = BufReader::new(source);
        let start = source.fill_buf()?;
        if !WORKBOOK_STARTS.iter().any(|mark| start.starts_with(mark)) {
            return Ok(Self::Text(Box::new(source)));
        }
        Ok(Self::Workbook(xlsx::read(&all_of(source)?).map_err(io::Error::other)?))
    }

    pub fn into_text(self) -> io::Result<String> {
        let Self::Text(source) = self else { return Err(io::Error::other("it is a workbook; save it as CSV")) };
        Ok(text_file::from_utf8(&all_of(as_utf8(source))?).map_err(io::Error::other)?.into_owned())
    }

    pub fn into_series(self, options: &ReadOptions) -> io::Result<Result<SequenceReading, ReadError>> {
        Ok(match self {
            Self::Workbook(worksheets) => Sequence::read_workbook(&worksheets, options),
            text => Sequence::read(&text.into_text()?, options),
        })
    }

    pub fn into_words(self, path: &Path, source: &WordSource) -> Result<WordFile, Refusal> {
        match self {
            Self::Text(text) => source.open_text(&path.to_string_lossy(), Lines::new(text)),
            Self::Workbook(worksheets) => source.open_workbook(worksheets),
        }
    }
}
