//! Belk and Brown's length formula: label each gap in each forest, and add up the columns' weights.

use std::fmt;

/// The label of a gap between two leaves of one forest. The first rule that fits, of L, N, X, R and I, gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Label {
    /// Inside a tree, and not immediately left of a caret.
    I,
    /// Inside a tree, and immediately left of a caret.
    N,
    /// Between trees, left of the pointer.
    L,
    /// Between trees, right of the pointer, and not immediately left of a caret.
    R,
    /// Between trees, right of the pointer, and immediately left of a caret.
    X,
}

/// Where a gap lies in one forest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    LeftOfPointer,
    RightOfPointer,
    Interior,
}

impl Label {
    /// All five, in the order of the paper's table of weights.
    pub const ALL: [Self; 5] = [Self::I, Self::N, Self::L, Self::R, Self::X];

    /// A gap is "immediately left of a caret" when the leaf on its right is a left child.
    pub(crate) fn of_gap(place: Place, left_of_caret: bool) -> Self {
        // A lookup, since a branch here is mispredicted in every step of a walk.
        const BY_PLACE: [[Label; 2]; 3] = [
            [Label::L, Label::L], // left of the pointer
            [Label::R, Label::X], // right of the pointer
            [Label::I, Label::N], // interior
        ];
        BY_PLACE[place as usize][usize::from(left_of_caret)]
    }

    /// The rule that gives this label, as the end of the sentence "The gap is …".
    pub fn rule(self) -> &'static str {
        match self {
            Self::L => "between trees, left of the pointer",
            Self::N => "inside a tree, immediately left of a caret",
            Self::X => "between trees, right of the pointer, immediately left of a caret",
            Self::R => "between trees, right of the pointer, with no caret immediately to its right",
            Self::I => "inside a tree, with no caret immediately to its right",
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

/// The two labels of one gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Column {
    /// The label in the top forest.
    pub top: Label,
    /// The label in the bottom forest.
    pub bottom: Label,
}

/// Rows and columns in the order of [`Label::ALL`].
const WEIGHTS: [[u8; 5]; 5] = [
    [2, 4, 2, 1, 3], // I
    [4, 4, 2, 3, 3], // N
    [2, 2, 2, 1, 1], // L
    [1, 3, 1, 2, 2], // R
    [3, 3, 1, 2, 2], // X
];

impl Column {
    /// What the column adds to the length, from 1 to 4.
    pub fn weight(self) -> usize {
        WEIGHTS[self.top as usize][self.bottom as usize].into()
    }
}

/// Prints the top label first, as in `IR`.
impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.top, self.bottom)
    }
}
