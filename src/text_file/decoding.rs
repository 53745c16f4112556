//! A file's bytes as UTF-8, and its lines one at a time, with any line ends.

use std::io::{self, BufReader, Bytes, Read};

use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use super::{MAX_BYTES, from_utf8};

type Decoded<Source> = DecodeReaderBytes<Source, Vec<u8>>;

/// A file is in UTF-16 if it starts with that byte-order mark, and otherwise in UTF-8.
pub fn as_utf8<Source: Read>(source: Source) -> Decoded<Source> {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(source)
}

pub struct Lines<Source> {
    bytes: Bytes<BufReader<Decoded<Source>>>,
    /// So that CRLF is one line end.
    follows_carriage_return: bool,
}

impl<Source: Read> Lines<Source> {
    pub fn new(source: Source) -> Self {
        Self { bytes: BufReader::new(as_utf8(source)).bytes(), follows_carriage_return: false }
    }

    fn next_line(&mut self) -> io::Result<Option<String>> {
        let mut line = Vec::new();
        loop {
            let byte = self.bytes.next().transpose()?;
            let ends_crlf = std::mem::replace(&mut self.follows_carriage_return, byte == Some(b'\r'));
            match byte {
                Some(b'\n') if ends_crlf => {}
                None if line.is_empty() => return Ok(None),
                None | Some(b'\n' | b'\r') => break,
                Some(_) if line.len() == MAX_BYTES => {
                    return Err(io::Error::other(format!("a line is past the size limit of {MAX_BYTES} bytes")));
                }
                Some(byte) => line.push(byte),
            }
        }
        Ok(Some(from_utf8(&line).map_err(io::Error::other)?.into_owned()))
    }
}

impl<Source: Read> Iterator for Lines<Source> {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_line().transpose()
    }
}
