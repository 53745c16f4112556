//! What an element does to \[0, 1\], and what follows from that: its roots, its centraliser and its conjugacy class.
//!
//! ```
//! use thompson_f::group::{Element, x};
//!
//! let g: Element = "x0 x1^2 x4^-1 x3^-1 x0^-2".parse()?;
//! let fixed = g.dynamics().fixed_set()?;
//! assert!(fixed.iter().any(|[from, to]| from == to && from.to_string() == "1/3"));
//!
//! let c = x(1).conjugator(&x(3))?.expect("they are conjugate");
//! assert_eq!(x(1).conjugated_by(&c), x(3));
//! assert!(!x(0).is_conjugate_to(&x(1)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! In the source, `cells.rs` lays the two trees over each other, and `stretches.rs` reads the fixed points off that.
//! `strands/` has Belk and Matucci's annular strand diagrams, from which the rest follows. Nothing recurses on depth.

pub(crate) mod cells;
mod centraliser;
mod conjugacy;
mod element;
mod obstruction;
mod orbit;
pub(crate) mod strands;
pub(crate) mod stretches;
mod subsets;
mod too_large;

pub use centraliser::{CentraliserFactor, Root};
pub use conjugacy::Conjugacy;
pub use element::Dynamics;
pub use obstruction::{Obstruction, ObstructionKind};
pub(crate) use stretches::power_of_two;
pub use stretches::{Motion, Stretch, bumps};
pub use subsets::{Membership, Subset};
pub use too_large::TooLarge;
