//! The side on which maps act. It decides which map an element is, and nothing about words or lengths.

use std::fmt;

use super::{Element, Model, PiecewiseLinearMap, TreePair};

/// The side on which maps act, and so the order in which they compose.
///
/// Words, lengths and relations are the same under both. An element's map under one is the inverse of its map under
/// the other, so domain and range change places. The default is the left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm-core", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "lowercase"))]
pub enum Action {
    /// In fg, g acts first.
    #[default]
    Left,
    /// In fg, f acts first, as in GAP.
    Right,
}

/// Prints `left` or `right`.
impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Left { "left" } else { "right" })
    }
}

impl Element {
    /// The [`map`](Self::map), for maps that act on this side.
    pub fn map_under(&self, action: Action, model: Model) -> PiecewiseLinearMap {
        match action {
            Action::Left => self.map(model),
            Action::Right => self.inverse().map(model),
        }
    }

    /// The [`tree_pair`](Self::tree_pair), for maps that act on this side.
    ///
    /// ```
    /// use thompson_f::group::{Action, x};
    ///
    /// assert_eq!(x(0).tree_pair_under(Action::Left).to_string(), "10100 -> 11000");
    /// assert_eq!(x(0).tree_pair_under(Action::Right).to_string(), "11000 -> 10100");
    /// ```
    pub fn tree_pair_under(&self, action: Action) -> TreePair {
        match action {
            Action::Left => self.tree_pair(),
            Action::Right => self.inverse().tree_pair(),
        }
    }
}
