//! The limits of an experiment, and why one did not finish.

use crate::{cogrowth::CogrowthError, control::Cancelled};

/// The greatest length or radius. Only a slowly growing subgroup can reach it.
pub const MAX_LENGTH: usize = 1000;
/// The most elements in a list of generators.
pub const MAX_GENERATORS: usize = 1000;

/// Why an experiment did not finish.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CayleyError {
    /// This length or radius is past [`MAX_LENGTH`].
    #[error("length {0} is past the limit of {MAX_LENGTH}")]
    TooLong(usize),
    /// This many generators is past [`MAX_GENERATORS`].
    #[error("{0} generators are past the limit of {MAX_GENERATORS}")]
    TooManyGenerators(usize),
    /// The list is empty, or has only the identity.
    #[error("there must be a generator other than the identity")]
    NoGenerators,
    /// A search found no word of up to this many letters, and its next sphere would not fit in memory.
    #[error("there is no word of up to {searched} letters, and there is not enough memory to look for a longer one")]
    OutOfRoom {
        /// The greatest length that was ruled out.
        searched: usize,
    },
    /// The rewriting of trivial words did not finish.
    #[error(transparent)]
    Rewriting(CogrowthError),
    /// The listener of a [`Control`](crate::control::Control) asked to stop.
    #[error("it was cancelled")]
    Cancelled,
}

impl From<Cancelled> for CayleyError {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl From<CogrowthError> for CayleyError {
    fn from(error: CogrowthError) -> Self {
        if error == CogrowthError::Cancelled { Self::Cancelled } else { Self::Rewriting(error) }
    }
}

pub(super) fn within_limit(length: usize) -> Result<(), CayleyError> {
    if length <= MAX_LENGTH { Ok(()) } else { Err(CayleyError::TooLong(length)) }
}
