//! A file of words as a stream of entries, which are answered on every core and come out in order.

use crate::{
    control::{Cancelled, Control},
    notation::{Content, MAX_ELEMENTS, NotationError, Passage},
    operations::{context::within_limit, refusal::Refusal, remarks::Remarks},
    table::Cell,
};

/// The entries that are held at once have about this many bytes of text and letters, which keeps the memory constant.
const BATCH_SIZE: usize = 150_000;
/// What an entry counts for, however short it is.
const LEAST_SIZE: usize = 100;
/// A batch is dealt out in so many pieces to each thread, so that they all end at about the same time.
const PIECES_FOR_A_THREAD: usize = 16;

pub struct WordFile {
    /// Those of a sheet. A file with a word on each line has none.
    pub headings: Option<Vec<Cell>>,
    /// The name of a sheet's column of words.
    pub column: Option<String>,
    pub notes: Vec<String>,
    pub entries: Entries,
}

pub type Entries = Box<dyn Iterator<Item = Result<Entry, Refusal>> + Send>;

/// A row of a sheet, or the lines of one word.
pub struct Entry {
    /// Where it starts in the file, from 1.
    pub line: usize,
    /// The line of its answer, in an output that is to be set beside the words.
    pub place: usize,
    /// One for each heading.
    pub cells: Vec<Cell>,
    pub text: String,
    /// Whether it is the rest of the file, as a transcript is, and so no row of a column.
    pub runs_to_end: bool,
    pub outcome: Outcome,
}

pub enum Outcome {
    /// An empty cell, or a line that only sets up the group.
    Blank,
    Read(Passage),
    Refused(NotationError),
    /// Its cells do not match the headings.
    Misshapen(String),
}

impl Outcome {
    /// On one line.
    pub fn error(&self) -> Option<String> {
        match self {
            Self::Blank | Self::Read(_) => None,
            Self::Refused(error) => Some(error.in_brief()),
            Self::Misshapen(cause) => Some(cause.clone()),
        }
    }
}

impl Entry {
    pub fn of_lines(line: usize, text: String, runs_to_end: bool, outcome: Outcome) -> Self {
        Self { line, place: line, cells: Vec::new(), text, runs_to_end, outcome }
    }

    fn size(&self) -> usize {
        let words = if let Outcome::Read(passage) = &self.outcome { passage.content.words() } else { &[] };
        LEAST_SIZE.max(self.text.len() + words.iter().map(|word| word.letter_count()).sum::<usize>())
    }
}

pub(super) fn no_word() -> Refusal {
    Refusal::request("there is no word in it; the identity is written 1")
}

/// It ends at a failure, so that what came before that is still answered.
fn next_batch(entries: &mut Entries) -> Vec<Result<Entry, Refusal>> {
    let mut batch = Vec::new();
    let mut size = 0;
    while size < BATCH_SIZE
        && let Some(entry) = entries.next()
    {
        size += entry.as_ref().map_or(BATCH_SIZE, Entry::size);
        batch.push(entry);
    }
    batch
}

enum Task<'a> {
    ReadAhead(&'a mut Entries),
    Answer(Vec<Result<Entry, Refusal>>),
}

enum Done<T> {
    Read(Vec<Result<Entry, Refusal>>),
    Answered(Vec<Result<T, Refusal>>),
}

impl WordFile {
    /// All its words, without the blanks. One that is refused refuses the list.
    pub fn into_list(self, remarks: &mut Remarks) -> Result<Content, Refusal> {
        let mut words = Vec::new();
        for entry in self.entries {
            let Entry { line, text, outcome, .. } = entry?;
            match outcome {
                Outcome::Blank => {}
                Outcome::Read(passage) => {
                    words.extend_from_slice(passage.content.words());
                    remarks.add_new(Remarks::new(&passage.conventions, &passage.notes));
                }
                Outcome::Refused(error) => return Err(Refusal::text(&format!("line {line}"), &text, error)),
                Outcome::Misshapen(cause) => return Err(Refusal::Request(format!("line {line}: {cause}"))),
            }
            within_limit("element", words.len(), MAX_ELEMENTS)?;
        }
        Some(words).filter(|words| !words.is_empty()).map(Content::List).ok_or_else(no_word)
    }

    /// Gives `take` each entry's answer, in order. The result is the number of entries that were refused.
    pub fn answer<T: Send, E: From<Refusal>>(
        mut self,
        mut control: Control,
        answer: impl Fn(Entry) -> Result<T, Refusal> + Sync,
        mut take: impl FnMut(T) -> Result<(), E>,
    ) -> Result<usize, E> {
        let mut refused = 0;
        let mut batch = next_batch(&mut self.entries);
        while !batch.is_empty() {
            refused += batch.iter().flatten().filter(|entry| entry.outcome.error().is_some()).count();
            control.advance(batch.len() as u64).map_err(Refusal::from)?;
            let piece_size = batch.len().div_ceil(PIECES_FOR_A_THREAD * control.thread_count());
            // Names keep their meanings down a file, so reading it is one task. It runs beside the others.
            let mut tasks =
                Vec::from_iter(batch.iter().all(Result::is_ok).then_some(Task::ReadAhead(&mut self.entries)));
            let mut waiting = std::mem::take(&mut batch).into_iter();
            while waiting.len() > 0 {
                tasks.push(Task::Answer(waiting.by_ref().take(piece_size).collect()));
            }
            let all_done = control.map(tasks, |task, _| match task {
                Task::ReadAhead(entries) => Ok(Done::Read(next_batch(entries))),
                Task::Answer(piece) => Ok(Done::Answered(piece.into_iter().map(|entry| answer(entry?)).collect())),
            });
            for done in all_done.map_err(|cancelled: Cancelled| Refusal::from(cancelled))? {
                match done {
                    Done::Read(next) => batch = next,
                    Done::Answered(answers) => answers.into_iter().try_for_each(|answer| take(answer?))?,
                }
            }
        }
        Ok(refused)
    }
}
