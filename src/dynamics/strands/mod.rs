//! Belk and Matucci's annular strand diagrams, from *Conjugacy and dynamics in Thompson's groups*.
//!
//! 1. `annular.rs` closes an element's strand diagram into a ring, and reduces it.
//! 2. `component.rs` numbers each component in a way that only its shape decides.
//! 3. `cut.rs` follows the intervals that the strands stand for, which is how a conjugator is found.
//! 4. `shortest_cut.rs` opens a reduced diagram again, at a place that only its shape decides.
//! 5. `reduced.rs` puts those together, and `sheet.rs` lays any stage out in rows for a picture.

mod annular;
mod component;
mod cut;
mod place;
mod queues;
mod reduced;
mod sheet;
mod shortest_cut;

pub(crate) use annular::{Fork, Reduction};
pub(crate) use reduced::Reduced;
pub(crate) use sheet::{Sheet, reductions};
