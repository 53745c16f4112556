//! Experiments over many elements: whole spheres, and balls, lengths and cogrowth for any generators.
//!
//! ```
//! use thompson_f::cayley::{Generators, Sphere, ball, cogrowth};
//! use thompson_f::{control::Control, group::x};
//!
//! // OEIS A156945 and A246877.
//! assert_eq!(Sphere::new(5)?.count(), 314);
//! assert_eq!(cogrowth(&Generators::standard(), 10, Control::new())?.reduced_trivial_words.terms()[10], 20u8.into());
//!
//! let counts = ball(&Generators::new([x(0), x(1), x(2)])?, 2, Control::new())?;
//! assert_eq!(counts.spheres.to_bfile(), "0 1\n1 6\n2 26\n");
//! # Ok::<(), thompson_f::cayley::CayleyError>(())
//! ```

mod abelian;
mod ball;
mod cogrowth;
mod dead_end;
mod error;
mod finite_set;
mod generators;
mod layer;
mod memory;
mod packed;
mod random_walk;
mod search;
mod sphere;

pub use ball::{Ball, ball, ball_elements};
pub use cogrowth::{cogrowth, cogrowth_by_search};
pub use error::{CayleyError, MAX_GENERATORS, MAX_LENGTH};
pub use finite_set::{Boundary, boundary};
pub use generators::{Generators, Spelling};
pub use random_walk::{RandomWalks, Stop, random_letters, random_walks};
pub use search::{find_word, find_word_within};
pub use sphere::Sphere;
