//! The words that equal the identity, and the bounds that they give on the norm of the random walk.

mod counts;
mod norm;

pub use counts::Cogrowth;
pub use norm::NormBounds;
