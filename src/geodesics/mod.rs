//! Algorithm A: g(n), the number of geodesic words of length n, and f(n) from the same walk, in any [`Group`].
//!
//! For F, the [`recurrence`] goes much further than the walk or the merged count, which remain as checks on it.
//!
//! ```
//! use thompson_f::geodesics::{Control, ThompsonF, count_geodesics, walk};
//!
//! // OEIS A156945 and A156946.
//! let counts = walk(&ThompsonF, 5, Control::new())?;
//! assert_eq!(counts.elements.terms()[5], 314u32.into());
//! assert_eq!(counts.geodesics.terms()[5], 324u32.into());
//! assert_eq!(count_geodesics(5, Control::new())?, counts.geodesics);
//! # Ok::<(), thompson_f::geodesics::GeodesicError>(())
//! ```

mod group_name;
mod groups;
mod in_turn;
mod listing;
mod merged;
pub mod recurrence;
mod rosenbluth;
mod walk;

pub use group_name::GroupName;
pub(crate) use group_name::with_group;
pub use groups::{Effect, FreeGroup, Group, SquareLattice, ThompsonF, TriangularLattice};
pub use listing::{Geodesic, Geodesics};
pub use merged::{MAX_LAST, count_geodesics, expected_memory};
pub use rosenbluth::{Doubt, Estimate, Estimates, MAX_ESTIMATED_LENGTH, estimate};
pub use walk::{Counts, MAX_WALK, walk};

#[doc(inline)]
pub use crate::control::Control;
use crate::{control::Cancelled, residues::ResidueError};

/// The last n for which Elder, Fusy and Rechnitzer give g(n), as does OEIS A156946.
pub const LAST_PUBLISHED: usize = 22;

/// Why a count or an estimate did not finish.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GeodesicError {
    /// The length is past the method's limit.
    #[error("n = {length} is past this method's limit of {limit}")]
    TooLong {
        /// The length that was asked for.
        length: usize,
        /// The greatest that the method takes.
        limit: usize,
    },
    /// The weights of the geodesics of this length do not sum to a whole number, so the [`Group`] has a fault.
    #[error("the weights at length {0} do not sum to a whole number, so the group's answers contradict each other")]
    Inconsistent(usize),
    /// An estimate was asked for from fewer than two samples.
    #[error("a standard error needs at least 2 samples")]
    TooFewSamples,
    /// The listener of a [`Control`] asked to stop.
    #[error("it was cancelled")]
    Cancelled,
    /// Two residues disagree on this term, so one of them is wrong.
    #[error("term {0} failed its check against a spare modulus")]
    FailedCheck(usize),
}

impl From<Cancelled> for GeodesicError {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

#[doc(hidden)]
impl From<ResidueError> for GeodesicError {
    fn from(error: ResidueError) -> Self {
        match error {
            ResidueError::FailedCheck { n, .. } => Self::FailedCheck(n),
            ResidueError::Cancelled(_) => Self::Cancelled,
            ResidueError::UnwantedPart => unreachable!("a whole count makes only the parts of its own plan"),
        }
    }
}

fn within_limit(length: usize, limit: usize) -> Result<(), GeodesicError> {
    if length <= limit { Ok(()) } else { Err(GeodesicError::TooLong { length, limit }) }
}
