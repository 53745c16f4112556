//! The words that equal the identity, and the bounds that they give on the norm of the random walk.

mod counts;
mod error;
mod literal;
mod norm;
mod rules;

pub use counts::Cogrowth;
pub use error::{CogrowthError, MAX_LAST, MAX_SHARES};
pub use literal::count_literally;
pub use norm::NormBounds;
