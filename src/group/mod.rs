//! Words, forest diagrams, and what can be read from them.
//!
//! In the source, the way from a word to its length is:
//!
//! 1. `word.rs` spells the word in x0 and x1.
//! 2. `walker.rs` applies each letter to a forest diagram, and `element.rs` holds the result.
//! 3. `flat_forest.rs` finds where each gap lies in each forest.
//! 4. `label.rs` gives each gap two labels and so a weight. The weights add up to the length.

mod action;
pub(crate) mod drawing;
mod dyadic;
mod element;
pub(crate) mod flat_forest;
mod fraction;
mod generator;
pub(crate) mod interval;
mod label;
mod map;
mod operations;
mod order;
mod pair_notation;
pub(crate) mod shortest;
mod step;
mod tree;
mod tree_pair;
mod walker;
mod word;

pub use action::Action;
pub use drawing::{Drawing, DrawingError, DrawingKind, Edit, Stage, StageKind, product_stages};
pub use dyadic::{Dyadic, DyadicError};
pub use element::Element;
pub(crate) use fraction::MAX_ODD_BITS;
pub use fraction::{Fraction, FractionError};
pub use generator::{Generator, Side};
pub use label::{Column, Label};
pub use map::{Breakpoint, Model, PiecewiseLinearMap};
pub use operations::x;
pub use pair_notation::PairNotation;
pub use shortest::ShortestWords;
pub use step::{Change, Step};
pub use tree::{Forest, PointedForest, Tree};
pub use tree_pair::{TreePair, TreePairError};
pub use walker::Walker;
pub(crate) use word::conjugating_power;
pub use word::{Syllable, Word};
