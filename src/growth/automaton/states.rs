//! The states of Algorithm B and the columns that may follow each (Elder, Fusy and Rechnitzer, section 3).
//!
//! Where the paper's prose and pseudocode differ, this follows the pseudocode: (I, left, 0) goes to (I, left, 0),
//! and a caret closes on passing to I from L, N or X.

use std::fmt;

use crate::group::{Column, Forest, Label};

/// Where a gap lies in one forest, against the pointer. The pointed tree itself counts as right of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum PointerSide {
    Left,
    Right,
}

/// What the count remembers of one forest, at one gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Half {
    pub label: Label,
    pub side: PointerSide,
    /// How many more I labels the current tree needs before it can end.
    pub excess: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct State {
    pub top: Half,
    pub bottom: Half,
}

impl Half {
    pub const fn new(label: Label, side: PointerSide, excess: u32) -> Self {
        Self { label, side, excess }
    }

    /// Every half with at most this excess: those left of the pointer, and then the others.
    pub fn all(most_excess: u32) -> Vec<Self> {
        let on_side = |side, exterior: &[Label]| {
            let labels = (0..=most_excess).flat_map(|excess| [(Label::N, excess), (Label::I, excess)]).skip(1);
            let labels = exterior.iter().map(|&label| (label, 0)).chain(labels);
            Vec::from_iter(labels.map(|(label, excess)| Self::new(label, side, excess)))
        };
        [on_side(PointerSide::Left, &[Label::L]), on_side(PointerSide::Right, &[Label::R, Label::X])].concat()
    }

    pub fn successors(self) -> Vec<Self> {
        use {Label::*, PointerSide::*};
        let half = Self::new;
        let tree_starts = |side| [half(N, side, 1), half(I, side, 0)];
        let right_exterior = [half(R, Right, 0), half(X, Right, 0)];
        match (self.label, self.side, self.excess) {
            (L, ..) => [&[self][..], &tree_starts(Left), &tree_starts(Right), &right_exterior].concat(),
            (R, ..) => right_exterior.into(),
            (X, ..) => tree_starts(Right).into(),
            (_, Left, 0) => [&tree_starts(Left)[..], &[half(L, Left, 0)]].concat(),
            (_, Right, 0) => [tree_starts(Right), right_exterior].concat(),
            (_, side, h) => vec![half(N, side, h + 1), half(N, side, h), half(I, side, h), half(I, side, h - 1)],
        }
    }
}

impl State {
    /// The L/L column that pads a diagram on the left.
    pub const START: Self = Self::both(Half::new(Label::L, PointerSide::Left, 0));
    /// The R/R column that pads a diagram on the right.
    pub const END: Self = Self::both(Half::new(Label::R, PointerSide::Right, 0));

    const fn both(half: Half) -> Self {
        Self { top: half, bottom: half }
    }

    pub fn half(self, forest: Forest) -> Half {
        match forest {
            Forest::Top => self.top,
            Forest::Bottom => self.bottom,
        }
    }

    pub fn column(self) -> Column {
        Column { top: self.top.label, bottom: self.bottom.label }
    }

    /// Whether going on to `next` puts a caret on the same two leaves in both forests, which no reduced diagram has.
    pub fn makes_common_caret(self, next: Self) -> bool {
        let closes_on_two_leaves = |old: Half, new: Half| old.label != Label::I && new.label == Label::I;
        closes_on_two_leaves(self.top, next.top) && closes_on_two_leaves(self.bottom, next.bottom)
    }

    /// Every pair of the halves' successors, common carets included.
    pub fn candidates(self) -> impl Iterator<Item = Self> {
        let (tops, bottoms) = (self.top.successors(), self.bottom.successors());
        let width = bottoms.len();
        (0..tops.len() * width).map(move |pair| Self { top: tops[pair / width], bottom: bottoms[pair % width] })
    }

    pub fn successors(self) -> impl Iterator<Item = Self> {
        self.candidates().filter(move |&next| !self.makes_common_caret(next))
    }
}

impl fmt::Display for Half {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "({}, {}, {})",
            self.label,
            if self.side == PointerSide::Left { "left" } else { "right" },
            self.excess
        )
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} / {}", self.top, self.bottom)
    }
}
