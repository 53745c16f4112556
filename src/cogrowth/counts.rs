//! The trivial words and the reduced trivial words.

use crate::series::Series;

/// Exact counts for each length from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cogrowth {
    /// The words that equal the identity.
    pub trivial_words: Series,
    /// Those of them in which no letter stands next to its own inverse.
    pub reduced_trivial_words: Series,
    /// The generators and their inverses.
    pub(crate) letters: usize,
}
