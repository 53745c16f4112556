//! All that decides how a geodesic in F can go on, when letters are put on its left.
//!
//! Such a letter acts on the top forest, and changes the weight of one gap. Whether it lengthens the element depends
//! only on the *context* of the top pointer, which is kept in two stacks:
//!
//! ```text
//! base  cell  …  cell  current cell  |  next item  item  …  item  end or wall
//!                           ↑
//! ```
//!
//! A *cell* is a top tree with the bottom label on its left, and the *base* is the nearest tree after an L. With no
//! cells, the pointer is on the base. An *item* is the same for a tree right of the pointer. The items stop at the
//! *end* of the support, or at a *wall*, which no geodesic can pass.
//!
//! Three facts let the rest of the diagram be forgotten.
//!
//! 1. Removing a top caret lengthens only over an I/R gap, and geodesics make those only at the end. Such a caret is
//!    *removable*.
//! 2. An L inside the support cannot be crossed again leftwards, nor an R/R gap rightwards.
//! 3. A bottom caret cancels exactly when a leaf that is a left child joins a leaf after I, which the labels show.
//!
//! Two sums are kept as one symbol each, which merges more contexts at the price of signed counts. Let x mark a step.
//!
//! - A cell C can gain p removable carets, which makes it Cₚ, before the pointer leaves it rightwards. Over all p that
//!   is 1/(1 − x) times the *mixed* cell M = (1 − x) Σ xᵖ Cₚ. So only the base needs to count its carets.
//! - A leaf at the left end can be split j times, which puts j leaves after I on its right, before the pointer leaves it
//!   leftwards. Over all j that is 1/(1 − x) times the *split run* S = (1 − x) Σ xʲ (j leaves after I).
//!
//! `moves.rs` has what each letter does, and `successors.rs` opens these sums when the pointer comes back to them.

use super::stacks::{Cells, Items};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct PointerContext {
    pub base: Base,
    /// Whether the gap left of the base is outside the support, so that the pointer can cross it.
    pub base_is_first: bool,
    pub cells: Cells,
    pub items: Items,
    pub peelable: Peelable,
    pub mode: Mode,
}

/// The tree of the base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Base {
    Tree,
    Leaf,
    Peelable,
}

/// The one tree, if any, whose removable root carets are counted. It is the base, or an item that was the base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Peelable {
    pub carets: u8,
    /// Whether a leaf is left once they are all removed.
    pub over_leaf: bool,
}

/// What the two sums ask of a context's next step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Plain,
    /// It may also stay as it is for a step, which stands for the factor 1/(1 − x).
    Waiting,
    /// It is a term of an opened split run, and may only move right or join.
    Frozen,
    /// The current cell was joined at the end of the support. A mixed cell has already counted its move to the right.
    Capped,
    /// The current cell is a mixed one under one more caret: it acts as a tree, and can lose that caret.
    Covered,
}

/// How a context counts in a sum of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sign {
    Plus,
    Minus,
}

impl Peelable {
    pub const NONE: Self = Self { carets: 0, over_leaf: false };
}

impl Sign {
    /// Modulo 2⁶⁴.
    pub fn times(self, count: u64) -> u64 {
        match self {
            Self::Plus => count,
            Self::Minus => count.wrapping_neg(),
        }
    }
}

impl PointerContext {
    pub const IDENTITY: Self = Self {
        base: Base::Leaf,
        base_is_first: true,
        cells: Cells::NONE,
        items: Items::END,
        peelable: Peelable::NONE,
        mode: Mode::Plain,
    };

    pub fn with_cells(self, cells: Cells) -> Self {
        Self { cells, ..self }
    }

    pub fn with_items(self, items: Items) -> Self {
        Self { items, ..self }
    }

    pub fn in_mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }
}
