//! Words, forest diagrams, and what can be read from them.

mod dyadic;
mod element;
pub(crate) mod flat_forest;
mod generator;
mod label;
mod map;
mod operations;
mod shortest;
mod step;
mod tree;
mod tree_pair;
mod walker;
mod word;

pub use dyadic::{Dyadic, DyadicError};
pub use element::Element;
pub use generator::{Generator, Side};
pub use label::{Column, Label};
pub use map::{Breakpoint, Model, PiecewiseLinearMap};
pub use operations::x;
pub use shortest::{DEFAULT_COUNT_BUDGET, ShortestWords};
pub use step::{Change, Step};
pub use tree::{Forest, PointedForest, Tree};
pub use tree_pair::{TreePair, TreePairError};
pub use walker::Walker;
pub(crate) use word::conjugating_power;
pub use word::{Syllable, Word};
