//! What multiplying by one letter does to a forest diagram, and the sentence that says so.

use std::fmt;

use super::{Generator, Side};

/// What a letter does to the forest on its side: the top one for the left, the bottom one for the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// The pointer moves one tree right.
    PointerRight,
    /// The pointer moves one tree left.
    PointerLeft,
    /// A new caret joins the pointed tree to the next one.
    CaretAdded,
    /// The pointed tree loses its root caret.
    CaretRemoved,
    /// The new caret would mirror one in the other forest, so that one goes and its two leaves merge.
    CaretCancelled,
    /// The pointed tree is one leaf, so it splits in two under a new caret in the other forest.
    LeafSplit,
}

/// One multiplication by a letter. It prints as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The side on which the letter goes.
    pub side: Side,
    /// The letter.
    pub letter: Generator,
    /// What happens to the diagram.
    pub change: Change,
    /// Whether the length rises by one. Otherwise it falls by one, since F has no relator of odd length.
    pub lengthens: bool,
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (side, own, other) = match self.side {
            Side::Left => ("left", "top", "bottom"),
            Side::Right => ("right", "bottom", "top"),
        };
        write!(f, "{} on the {side} ", self.letter)?;
        match self.change {
            Change::PointerRight => write!(f, "moves the {own} pointer one tree to the right"),
            Change::PointerLeft => write!(f, "moves the {own} pointer one tree to the left"),
            Change::CaretAdded => write!(f, "adds a caret that joins the pointed {own} tree to the next"),
            Change::CaretRemoved => write!(f, "removes the root caret of the pointed {own} tree"),
            Change::CaretCancelled => write!(f, "cancels a {other} caret, and its two leaves become one"),
            Change::LeafSplit => write!(f, "splits the pointed {own} leaf in two, which adds a {other} caret"),
        }?;
        write!(f, ". The length {} by 1.", if self.lengthens { "rises" } else { "falls" })
    }
}
