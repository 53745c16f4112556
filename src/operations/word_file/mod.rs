//! Many words in a file: one on each line, or a column of a CSV, TSV or xlsx sheet. `docs/reference/formats.md` has the rules.

mod entry;
mod layout;
mod sheet;

use std::io;

pub use entry::{Entry, Outcome, WordFile};
use layout::Layout;

use super::refusal::Refusal;
use crate::{
    notation::{Reader, Settings, Wanted, records::Records},
    table::{Row, Rows, Separator, Worksheet},
    text_file::quoted,
};

/// A file's layout is decided from so many of its first lines, with at most about so many bytes.
const LINES_SAMPLED: usize = 200;
const BYTES_SAMPLED: usize = 200_000;

/// How a file is to be read.
#[derive(Clone)]
pub struct WordSource {
    /// A heading or a column's number, perhaps after a worksheet's name, as in `Sheet2!word`.
    pub column: Option<String>,
    /// What a line may hold. A cell holds one element.
    pub wanted: Wanted,
    pub settings: Settings,
}

/// The columns that a sheet offers, each under the name by which it can be asked for.
type Offer<Place> = Vec<(String, Layout, Place)>;

fn lines_of(sample: &[String]) -> impl Iterator<Item = io::Result<String>> + '_ {
    sample.iter().cloned().map(Ok)
}

impl WordSource {
    /// `lines` come without their ends. The file's name is a sign of whether it is a sheet.
    pub fn open_text(
        &self,
        name: &str,
        mut lines: impl Iterator<Item = io::Result<String>> + Send + 'static,
    ) -> Result<WordFile, Refusal> {
        let mut sample: Vec<String> = Vec::new();
        let mut bytes = 0;
        while sample.len() < LINES_SAMPLED
            && bytes < BYTES_SAMPLED
            && let Some(line) = lines.next().transpose().map_err(Refusal::request)?
        {
            bytes += line.len();
            sample.push(line);
        }
        let offer = self.columns_of_text(name, &sample);
        let lines = sample.clone().into_iter().map(Ok).chain(lines);
        if offer.is_empty() && self.column.is_none() {
            return Ok(self.open_lines(lines));
        }
        let others = || Self { column: None, ..self.clone() }.columns_of_text(".csv", &sample);
        let (place, layout, separator) = self.only_one(offer, others)?;
        Ok(sheet::open(layout, place, Rows::new(lines, separator), self.settings))
    }

    pub fn open_workbook(&self, mut worksheets: Vec<Worksheet>) -> Result<WordFile, Refusal> {
        let others = || Self { column: None, ..self.clone() }.columns_of_workbook(&worksheets);
        let (place, mut layout, number) = self.only_one(self.columns_of_workbook(&worksheets), others)?;
        let rows = worksheets.swap_remove(number).rows;
        // No separator can have split a cell here, so a cell under no heading is only a further column.
        layout.width = rows.iter().map(|row| row.cells.len()).fold(layout.width, usize::max);
        Ok(sheet::open(layout, place, rows.into_iter().map(Ok), self.settings))
    }

    /// None, if it is better read as a word on each line.
    fn columns_of_text(&self, name: &str, sample: &[String]) -> Offer<Separator> {
        let is_named_as_sheet = [".csv", ".tsv"].iter().any(|ending| name.to_lowercase().ends_with(ending));
        let Some(lines_read) = self.column.as_ref().map(|_| 0).or_else(|| self.lines_read_if_some_are_not(sample))
        else {
            return Vec::new();
        };
        let under = |separator: Separator| -> Offer<Separator> {
            let rows = Vec::from_iter(Rows::new(lines_of(sample), separator).map_while(Result::ok));
            let is_sheet = |layout: &Layout| match &layout.headings {
                _ if self.column.is_some() || layout.has_usual_heading() => true,
                Some(headings) => {
                    let are_wide = 2 * rows.iter().filter(|row| row.cells.len() > 1).count() > rows.len();
                    is_named_as_sheet || (headings.filled() > 1 && are_wide)
                }
                None => is_named_as_sheet && layout.width > 1 && layout.words > lines_read,
            };
            let layouts = Layout::all(&rows, self.column.as_deref(), self.settings).into_iter().filter(is_sheet);
            layouts.map(|layout| (layout.name(), layout, separator)).collect()
        };
        let merit = |offer: &Offer<Separator>| {
            let headings = |layout: &Layout| layout.headings.as_ref().map_or(0, Row::filled);
            offer.iter().map(|(_, layout, _)| (layout.words, headings(layout), layout.width == headings(layout))).max()
        };
        // Of equals the last is taken, and a tab is the least likely to be part of a word.
        [Separator::Comma, Separator::Semicolon, Separator::Tab]
            .map(under)
            .into_iter()
            .max_by_key(merit)
            .unwrap_or_default()
    }

    /// `None` if every line can be read as it stands, or if they are one text, as a transcript or a figure is.
    fn lines_read_if_some_are_not(&self, sample: &[String]) -> Option<usize> {
        let mut reader = Reader::new(Wanted::Anything, self.settings);
        let records = Vec::from_iter(Records::new(lines_of(sample)).map_while(Result::ok));
        // So long a first line is no heading, and is not worth reading twice.
        if records.first().is_none_or(|first| first.text.len() > BYTES_SAMPLED) {
            return None;
        }
        let read = records.iter().filter(|record| reader.read_line(&record.text).is_ok()).count();
        (read < records.len() && !records[0].runs_to_end).then_some(read)
    }

    fn columns_of_workbook(&self, worksheets: &[Worksheet]) -> Offer<usize> {
        let are_several = worksheets.iter().filter(|sheet| !sheet.rows.is_empty()).count() > 1;
        let mut offer = Vec::new();
        for (number, Worksheet { name, rows }) in worksheets.iter().enumerate() {
            let prefix = if are_several { format!("{name}!") } else { String::new() };
            let wanted = self.column.as_deref().map(|column| column.strip_prefix(&prefix).unwrap_or(column));
            let layouts = Layout::all(&rows[..rows.len().min(LINES_SAMPLED)], wanted, self.settings);
            offer.extend(layouts.into_iter().map(|layout| (prefix.clone() + &layout.name(), layout, number)));
        }
        offer
    }

    /// `others` gives the columns that hold words, for when the one that was asked for is not there.
    fn only_one<Place>(
        &self,
        mut offer: Offer<Place>,
        others: impl FnOnce() -> Offer<Place>,
    ) -> Result<(String, Layout, Place), Refusal> {
        let (cause, offer) = match (offer.len(), &self.column) {
            (1, _) => return Ok(offer.remove(0)),
            (0, None) => return Err(Refusal::request("no column of it holds words, such as x0 x1^-1")),
            (0, Some(name)) => (format!("it has no column {}", quoted(name)), others()),
            _ => ("it has several columns that could be the words".to_owned(), offer),
        };
        Err(Refusal::Column { cause, choices: offer.into_iter().map(|(name, ..)| name).collect() })
    }

    /// A last, blank entry stands for any lines after the last word.
    fn open_lines(&self, lines: impl Iterator<Item = io::Result<String>> + Send + 'static) -> WordFile {
        let mut reader = Reader::new(self.wanted, self.settings);
        let mut records = Some(Records::new(lines));
        let mut has_words = false;
        let next_entry = move || {
            let Some(record) = records.as_mut()?.next() else {
                let line = records.take()?.lines_taken();
                let end = Entry::of_lines(line, String::new(), false, Outcome::Blank);
                return Some(has_words.then_some(end).ok_or_else(entry::no_word));
            };
            Some(record.map_err(Refusal::request).map(|record| {
                let outcome = match reader.read_line(&record.text) {
                    Ok(passage) => passage.map_or(Outcome::Blank, Outcome::Read),
                    Err(error) => Outcome::Refused(error),
                };
                has_words |= !matches!(outcome, Outcome::Blank);
                Entry::of_lines(record.line, record.text, record.runs_to_end, outcome)
            }))
        };
        WordFile { headings: None, column: None, notes: Vec::new(), entries: Box::new(std::iter::from_fn(next_entry)) }
    }
}
