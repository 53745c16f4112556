//! Why a count of trivial words did not finish.

use crate::control::Cancelled;

/// The greatest length for the rewriting. Past it, a word would not fit its key.
pub const MAX_LAST: usize = 91;

/// More shares would hardly be smaller.
pub const MAX_SHARES: usize = 256;

/// Why a count did not finish.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CogrowthError {
    /// This length is past [`MAX_LAST`].
    #[error("length {0} is past the limit of {MAX_LAST}")]
    TooLong(usize),
    /// This many shares is none, or is past [`MAX_SHARES`].
    #[error("there must be from 1 to {MAX_SHARES} shares, and not {0}")]
    Shares(usize),
    /// The count at this length does not split into whole classes of words, so the machine or the program is at fault.
    #[error("the count at length {0} failed its check of divisibility, so it is wrong")]
    FailedCheck(usize),
    /// The listener of a [`Control`](crate::control::Control) asked to stop.
    #[error("it was cancelled")]
    Cancelled,
}

impl From<Cancelled> for CogrowthError {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

pub(super) fn within_limit(last: usize) -> Result<(), CogrowthError> {
    if last <= MAX_LAST { Ok(()) } else { Err(CogrowthError::TooLong(last)) }
}
