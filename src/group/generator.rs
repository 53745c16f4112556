//! The four letters x0, x1 and their inverses, and the two sides on which one can multiply.

use std::fmt;

/// One of the four letters in which length is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Generator {
    /// x0.
    X0,
    /// x0⁻¹.
    X0Inverse,
    /// x1.
    X1,
    /// x1⁻¹.
    X1Inverse,
}

impl Generator {
    /// All four, in the order that sorts words.
    pub const ALL: [Self; 4] = [Self::X0, Self::X0Inverse, Self::X1, Self::X1Inverse];

    /// The letter that undoes this one.
    pub fn inverse(self) -> Self {
        match self {
            Self::X0 => Self::X0Inverse,
            Self::X0Inverse => Self::X0,
            Self::X1 => Self::X1Inverse,
            Self::X1Inverse => Self::X1,
        }
    }

    /// The letter as xᵢ to the power ±1.
    pub(crate) fn index_and_sign(self) -> (u32, i32) {
        match self {
            Self::X0 => (0, 1),
            Self::X0Inverse => (0, -1),
            Self::X1 => (1, 1),
            Self::X1Inverse => (1, -1),
        }
    }
}

impl fmt::Display for Generator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (index, sign) = self.index_and_sign();
        write!(f, "x{index}{}", if sign < 0 { "^-1" } else { "" })
    }
}

/// The side on which an element is multiplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[cfg_attr(
    feature = "wasm-page",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "lowercase")
)]
pub enum Side {
    /// x·g, which changes the top forest.
    Left,
    /// g·x, which changes the bottom forest. Typing a letter does this.
    Right,
}
