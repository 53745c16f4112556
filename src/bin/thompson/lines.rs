//! The lines of a file of any size, one at a time, in UTF-8 or UTF-16 and with any line ends.

use std::io::{self, BufReader, Bytes, Chain, Cursor, Read};

use thompson_f::text_file::MAX_BYTES;

const LINE_FEED: u16 = b'\n' as u16;
const CARRIAGE_RETURN: u16 = b'\r' as u16;

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Utf8,
    Utf16LittleEndian,
    Utf16BigEndian,
}

pub struct Lines<Source> {
    bytes: Bytes<BufReader<Chain<Cursor<Vec<u8>>, Source>>>,
    encoding: Encoding,
    /// So that CRLF is one line end.
    follows_carriage_return: bool,
}

impl<Source: Read> Lines<Source> {
    /// Tells the encoding as `text_file::decode` does, from the first two bytes.
    pub fn new(mut source: Source) -> io::Result<Self> {
        let mut start = Vec::new();
        source.by_ref().take(2).read_to_end(&mut start)?;
        let encoding = match start[..] {
            [0xFF, 0xFE] | [_, 0] => Encoding::Utf16LittleEndian,
            [0xFE, 0xFF] | [0, _] => Encoding::Utf16BigEndian,
            _ => Encoding::Utf8,
        };
        let bytes = BufReader::new(Cursor::new(start).chain(source)).bytes();
        Ok(Self { bytes, encoding, follows_carriage_return: false })
    }

    /// A byte of UTF-8, or two of UTF-16.
    fn next_unit(&mut self) -> io::Result<Option<u16>> {
        let Some(first) = self.bytes.next().transpose()? else { return Ok(None) };
        if self.encoding == Encoding::Utf8 {
            return Ok(Some(first.into()));
        }
        Ok(Some(match self.bytes.next().transpose()? {
            Some(second) if self.encoding == Encoding::Utf16BigEndian => u16::from_be_bytes([first, second]),
            Some(second) => u16::from_le_bytes([first, second]),
            None => char::REPLACEMENT_CHARACTER as u16,
        }))
    }

    fn next_line(&mut self) -> io::Result<Option<String>> {
        let mut units = Vec::new();
        loop {
            let unit = self.next_unit()?;
            let ends_crlf = std::mem::replace(&mut self.follows_carriage_return, unit == Some(CARRIAGE_RETURN));
            match unit {
                Some(LINE_FEED) if ends_crlf => {}
                None if units.is_empty() => return Ok(None),
                None | Some(LINE_FEED | CARRIAGE_RETURN) => break,
                Some(_) if units.len() == MAX_BYTES => {
                    return Err(io::Error::other(format!("a line is past the size limit of {MAX_BYTES} bytes")));
                }
                Some(unit) => units.push(unit),
            }
        }
        Ok(Some(match self.encoding {
            Encoding::Utf8 => {
                String::from_utf8_lossy(&Vec::from_iter(units.into_iter().map(|unit| unit as u8))).into_owned()
            }
            _ => String::from_utf16_lossy(&units),
        }))
    }
}

impl<Source: Read> Iterator for Lines<Source> {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_line().transpose()
    }
}
