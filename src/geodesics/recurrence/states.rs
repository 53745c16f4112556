//! The states of the geodesic recurrence, and the steps that one forest can take from one gap to the next.
//!
//! A forest's *height* at a gap is the number of carets whose left subtree is finished and whose right is not. A state
//! is a status and a height for each forest.

use std::{
    fmt,
    ops::{Index, IndexMut},
};

use crate::group::Label;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Status {
    /// It has had no label R or X.
    Left,
    /// Left, and still in its first tree after an L/L gap whose mark has not been picked.
    First,
    Right,
}

impl Status {
    pub const ALL: [Self; 3] = [Self::Left, Self::First, Self::Right];

    /// What it becomes once a mark is picked.
    pub fn marked(self) -> Self {
        if self == Self::First { Self::Left } else { self }
    }
}

/// The states that share a pair of statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Plane {
    pub top: Status,
    pub bottom: Status,
}

impl Plane {
    pub const fn new(top: Status, bottom: Status) -> Self {
        Self { top, bottom }
    }

    pub fn all() -> impl Iterator<Item = Self> {
        Status::ALL.into_iter().flat_map(|top| Status::ALL.map(|bottom| Self { top, bottom }))
    }

    pub fn is_marked(self) -> bool {
        self == self.marked()
    }

    pub fn marked(self) -> Self {
        Self { top: self.top.marked(), bottom: self.bottom.marked() }
    }
}

impl fmt::Display for Plane {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{:?}/{:?}", self.top, self.bottom).to_lowercase())
    }
}

/// One value for each of the nine planes.
#[derive(Clone, Default)]
pub(super) struct ByPlane<T>([[T; 3]; 3]);

impl<T> Index<Plane> for ByPlane<T> {
    type Output = T;

    fn index(&self, plane: Plane) -> &T {
        &self.0[plane.top as usize][plane.bottom as usize]
    }
}

impl<T> IndexMut<Plane> for ByPlane<T> {
    fn index_mut(&mut self, plane: Plane) -> &mut T {
        &mut self.0[plane.top as usize][plane.bottom as usize]
    }
}

/// A gap's label in one forest, and what happens over the next leaf.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Step {
    pub label: Label,
    /// Whether the leaf is a left child, so that the height goes up by 1.
    pub rises: bool,
}

impl Step {
    /// From a height h ≥ 1 to any from h down to 0.
    pub const FALL: Self = Self { label: Label::I, rises: false };
    /// From a height h ≥ 1 to h + 1.
    pub const CLIMB: Self = Self { label: Label::N, rises: true };
    pub const LEAF_ON_LEFT: Self = Self { label: Label::L, rises: false };
    pub const TREE_ON_LEFT: Self = Self { label: Label::L, rises: true };
    pub const LEAF_ON_RIGHT: Self = Self { label: Label::R, rises: false };
    pub const TREE_ON_RIGHT: Self = Self { label: Label::X, rises: true };

    /// The steps from height 0.
    pub fn between_trees(status: Status) -> &'static [Self] {
        match status {
            Status::Left => &[Self::LEAF_ON_LEFT, Self::TREE_ON_LEFT, Self::LEAF_ON_RIGHT, Self::TREE_ON_RIGHT],
            Status::First => &[],
            Status::Right => &[Self::LEAF_ON_RIGHT, Self::TREE_ON_RIGHT],
        }
    }

    pub fn is_inside_a_tree(self) -> bool {
        self == Self::FALL || self == Self::CLIMB
    }
}

/// A forest that had this status has taken this step, and is now at this height.
#[derive(Clone, Copy, Debug)]
pub(super) struct Landing {
    pub from: Status,
    pub step: Step,
    pub height: usize,
}

impl Landing {
    /// Its status now, if no mark is picked and the column is not L/L.
    pub fn status(self) -> Status {
        match self.step.label {
            Label::R | Label::X => Status::Right,
            _ if self.height == 0 => self.from.marked(),
            _ => self.from,
        }
    }

    /// Whether a caret that starts at the last L/L gap has just ended, while a mark was still to be picked.
    pub fn offers_a_mark(self) -> bool {
        self.from == Status::First && self.step == Step::FALL && self.height <= 1
    }
}

/// The greatest sum of the two heights at this weight.
pub(super) fn greatest_height_sum(weight: usize) -> usize {
    weight / 2 + 2
}
