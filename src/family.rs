//! A family of elements, such as `x0^n x1^n` or `[x0^n, x_{n+1}]`, measured over a range of n.
//!
//! ```
//! use thompson_f::{control::Control, family::Family, notation::Settings};
//!
//! let table = Family::new("x_{n+1}", Settings::default())?.measure(1..=3, Control::new())?;
//! assert!(table.members.iter().map(|member| member.length).eq([3, 5, 7]));
//! # Ok::<(), thompson_f::family::FamilyError>(())
//! ```

use std::{
    ops::RangeInclusive,
    sync::atomic::{AtomicI32, Ordering::Relaxed},
};

use num_bigint::BigUint;

use crate::{
    control::{Cancelled, Control},
    group::Element,
    notation::{self, NotationError, Reading, Settings, variable::has_variable},
};

/// The most values of n in one table.
pub const MAX_MEMBERS: usize = 10_000;
/// About what a letter takes while its word is multiplied out and measured, and what it adds to a count's digits.
const BYTES_PER_LETTER: u64 = 150;
const DIGITS_PER_LETTER: u64 = 1;

/// A text in which n may stand in any exponent or index, with arithmetic in brackets.
#[derive(Clone, Debug)]
pub struct Family {
    text: String,
    settings: Settings,
}

/// What is measured of one element of a family.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Member {
    /// Its n.
    pub n: i32,
    /// In x0 and x1.
    pub length: usize,
    /// In each tree of the reduced pair.
    pub carets: usize,
    /// The number of its shortest words.
    pub shortest_words: BigUint,
}

/// A family over a range of n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    /// By rising n.
    pub members: Vec<Member>,
}

/// Why a family was not measured.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FamilyError {
    /// The text does not depend on n.
    #[error("there is no n in this family; write it like x0^n x_{{n+1}}")]
    NoVariable,
    /// The text cannot be read for one n.
    #[error("for n = {n}, {error}; {}", error.hint())]
    Unreadable {
        /// The first such n.
        n: i32,
        /// The family's text, in which the error has its span.
        text: String,
        /// What is wrong with it.
        error: Box<NotationError>,
    },
    /// The range is empty, or has more than [`MAX_MEMBERS`] values.
    #[error("n must rise through 1 to {MAX_MEMBERS} values, and it goes from {0} to {1}")]
    Range(i32, i32),
    /// The listener of a [`Control`] asked to stop.
    #[error("it was cancelled")]
    Cancelled,
}

impl From<Cancelled> for FamilyError {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl Family {
    /// The text is read only once n is given.
    pub fn new(text: &str, settings: Settings) -> Result<Self, FamilyError> {
        if !has_variable(text) {
            return Err(FamilyError::NoVariable);
        }
        Ok(Self { text: text.to_owned(), settings })
    }

    /// The word for one n, and how it was read.
    pub fn read(&self, n: i32) -> Result<Reading, FamilyError> {
        let mut settings = self.settings;
        settings.n = Some(n);
        let unreadable =
            |error: NotationError| FamilyError::Unreadable { n, text: self.text.clone(), error: error.into() };
        notation::read_with(&self.text, settings).map_err(unreadable)
    }

    /// An estimate of the bytes that [`measure`](Self::measure) takes on each thread, from the words at the two ends of the range.
    pub fn expected_memory(&self, range: RangeInclusive<i32>) -> Result<u64, FamilyError> {
        let (first, last) = range.into_inner();
        let members = i64::from(last) - i64::from(first) + 1;
        if !(1..=MAX_MEMBERS as i64).contains(&members) {
            return Err(FamilyError::Range(first, last));
        }
        let letters = self.read(first)?.word.letter_count().max(self.read(last)?.word.letter_count()) as u64;
        Ok(letters * (BYTES_PER_LETTER + members as u64 * DIGITS_PER_LETTER))
    }

    /// Measures the members on the control's threads. Each takes about linear time.
    pub fn measure(&self, range: RangeInclusive<i32>, mut control: Control) -> Result<Table, FamilyError> {
        self.expected_memory(range.clone())?;
        control.expect_work(range.clone().count() as u64);
        // Only those after a failure are passed over, so the failure that is reported is the first.
        let first_failure = AtomicI32::new(i32::MAX);
        let members = control.map(range, |n, progress| {
            let member = (n <= first_failure.load(Relaxed)).then(|| self.member(n));
            if let Some(Err(_)) = member {
                first_failure.fetch_min(n, Relaxed);
            }
            progress(1).map(|()| member)
        })?;
        Ok(Table { members: members.into_iter().flatten().collect::<Result<_, _>>()? })
    }

    fn member(&self, n: i32) -> Result<Member, FamilyError> {
        let element = Element::from(&self.read(n)?.word);
        let carets = element.tree_pair().caret_count();
        Ok(Member { n, length: element.length(), carets, shortest_words: element.shortest_word_count() })
    }
}
