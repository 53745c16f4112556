//! Any series of huge counts, computed modulo many machine words and put together again.
//!
//! A [`Method`] computes the series modulo given numbers. A [`Plan`] chooses enough moduli for a proved bound on the
//! terms, and one more as a check. Each modulus gives a [`Part`], which can be computed on any thread or machine, and
//! saved. An [`Assembly`] joins the parts by the Chinese remainder theorem.

mod assembly;
mod bounds;
mod moduli;
mod part;
mod plan;
mod run;
pub(crate) mod vectors;

pub use assembly::Assembly;
pub(crate) use bounds::BitBounds;
pub(crate) use moduli::MODULUS_BITS;
pub use part::{Part, PartError};
pub use plan::{Method, Plan};

use crate::control::Cancelled;

/// Why parts did not become a series.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ResidueError {
    #[error("this part is not one that the count still needs")]
    UnwantedPart,
    #[error("{letter}({n}) failed its check against a spare modulus")]
    FailedCheck { letter: char, n: usize },
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// Which series a part belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SeriesName {
    /// As in the names and the first lines of saved parts, so it must never change.
    pub word: &'static str,
    /// As in f(n).
    pub letter: char,
}
