//! The words that equal the identity, and the bounds that they give on the norm of the random walk.
//!
//! ```
//! use thompson_f::cogrowth::{Order, Plan};
//! use thompson_f::control::Control;
//!
//! // OEIS A246877.
//! let counts = Plan::new(30, Order::Usual)?.count(Control::new())?;
//! assert_eq!(counts.reduced_trivial_words.terms()[30], 59_416_808u32.into());
//! # Ok::<(), thompson_f::cogrowth::CogrowthError>(())
//! ```
//!
//! There are three ways to count them, and each is tested against the one before.
//!
//! 1. [A search](crate::cayley::cogrowth_by_search) of the Cayley graph, which takes any generators.
//! 2. `literal` rewrites cyclic words, as strings, for x0 and x1. `docs/mathematics/cogrowth.md` has the argument, which
//!    is not peer-reviewed.
//! 3. `packed` does the same on masks of bits, and is the one that is used.

mod counts;
mod error;
mod jacobi;
mod literal;
mod norm;
mod packed;
mod rules;

pub use counts::Cogrowth;
pub use error::{CogrowthError, MAX_LAST, MAX_SHARES};
pub use literal::count_literally;
pub use norm::NormBounds;
pub use packed::{CheckpointError, Order, Plan, Run};
