//! Algorithm B: f(n), the number of elements of length n.
//!
//! The paper builds forest diagrams one column at a time, and remembers only a small state of each. In the source,
//! `automaton/` has those states, and `methods/` counts their paths in three ways, each faster than the last. The same
//! states give the uniform [`Sampler`] and the [`certificate`] of the growth rate. [`formula`] has the series in closed form.
//!
//! ```
//! let series = thompson_f::growth::count_elements(50)?;
//! // The first table of Elder, Fusy and Rechnitzer.
//! assert_eq!(series.terms()[50].to_string(), "6015840076078706884412");
//! # Ok::<(), thompson_f::growth::GrowthError>(())
//! ```

pub(crate) mod automaton;
pub mod certificate;
pub mod formula;
mod methods;
mod parts;
mod sampler;

use methods::tiled::Tiled;
pub use methods::{paper::count_elements_as_in_paper_with, plain::count_elements_plainly};
pub use parts::Plan;
pub use sampler::{MAX_SAMPLED_LENGTH, Sampler};

#[doc(inline)]
pub use crate::residues::{Assembly, Part, PartError, ResidueError};
use crate::{
    control::{Cancelled, Control},
    residues::Method,
    series::Series,
};

/// The greatest N that can be planned. One part of it would need 71 GB.
pub const MAX_LAST: usize = 100_000;

/// Why a count did not finish.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GrowthError {
    /// This N is past [`MAX_LAST`].
    #[error("N = {0} is past the limit of {MAX_LAST}")]
    TooLong(usize),
    /// This length is past [`MAX_SAMPLED_LENGTH`].
    #[error("length {0} is past the sampler's limit of {MAX_SAMPLED_LENGTH}")]
    TooLongToSample(usize),
    /// The part is too short, has another modulus, or has been added already.
    #[error("this part is not one that the count still needs")]
    UnwantedPart,
    /// Two parts disagree on this term, so one of them is wrong.
    #[error("f({0}) failed its check against a spare modulus")]
    FailedCheck(usize),
    /// The listener of a [`Control`] asked to stop.
    #[error("it was cancelled")]
    Cancelled,
}

impl From<Cancelled> for GrowthError {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl From<ResidueError> for GrowthError {
    fn from(error: ResidueError) -> Self {
        match error {
            ResidueError::UnwantedPart => Self::UnwantedPart,
            ResidueError::FailedCheck { n, .. } => Self::FailedCheck(n),
            ResidueError::Cancelled(_) => Self::Cancelled,
        }
    }
}

/// f(0), …, f(`last`), exact and checked against a spare modulus, on this thread.
///
/// It takes O(N⁴) machine additions and O(N²) memory: about two seconds for 1500 terms.
pub fn count_elements(last: usize) -> Result<Series, GrowthError> {
    count_elements_with(last, Control::on_this_thread())
}

/// The same, on the control's threads. Each takes [`least_memory`] for each part that it computes at once: two with
/// AVX-512, and otherwise one.
pub fn count_elements_with(last: usize, control: Control) -> Result<Series, GrowthError> {
    Ok(Plan::new(last)?.count(control)?)
}

/// The bytes that one part of f(0), …, f(`last`) takes while it is computed. Any N can be asked about.
pub fn least_memory(last: usize) -> u64 {
    // Past this the figure is beyond any machine, and would soon overflow.
    Tiled::new(last.min(1 << 30)).bytes_per_part()
}
