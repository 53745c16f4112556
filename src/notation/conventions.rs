//! The choices on which a reading depends, so that each can be shown beside the answer.

use std::fmt;

use crate::group::Action;

/// What the capital letters A and B mean. Authors differ, so the reader must say.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm-core", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "lowercase"))]
pub enum Capitals {
    /// A = x0⁻¹ and B = x1⁻¹, the inverses of a and b.
    #[default]
    Inverses,
    /// A = x0 and B = x1, as Cannon, Floyd and Parry write them.
    Generators,
}

impl fmt::Display for Capitals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Inverses { "A = x0^-1, B = x1^-1" } else { "A = x0, B = x1" })
    }
}

/// A choice on which a reading depends, and on which authors and tools disagree. It prints as a short statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Convention {
    /// a and b.
    SmallLetters,
    /// A and B.
    Capitals(Capitals),
    /// X0, X1, ….
    CapitalX,
    /// f1 and f2, or F.1 and F.2.
    NumberedFromOne,
    /// A list of signed integers.
    IntegerList,
    /// `x1-1`.
    FlattenedExponent,
    /// `[g, h]`.
    Commutator,
    /// `g^h`.
    Conjugate,
    /// `domain -> range`.
    TreePair,
    /// `(0, 0) (1/2, 1/4) …`.
    Breakpoints,
    /// `0 -> 00, 10 -> 01, …`, or an `.aut` file.
    LeafAddresses,
    /// A map was read, and maps act on the right.
    RightAction,
    /// `[1 => 2, 2 => -1]` or `((x0, 2), (x1, -1))`.
    Syllables,
    /// F.0 and F.1, in a transcript of Sage.
    NumberedFromZero,
    /// `p100,p0.0`.
    Forests,
    /// `\bar{a}`.
    Bar,
    /// Tree pairs or other maps were multiplied, under this action.
    OrderOfMaps(Action),
}

impl fmt::Display for Convention {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::SmallLetters => "a = x0, b = x1",
            Self::Capitals(capitals) => return capitals.fmt(f),
            Self::CapitalX => "X0 is x0, not its inverse",
            Self::NumberedFromOne => "generator 1 is x0, generator 2 is x1",
            Self::IntegerList => "one entry a letter: 1 is x0, 2 is x1, a minus sign inverts",
            Self::FlattenedExponent => "a negative number after a factor is its exponent",
            Self::Commutator => "[g, h] = g^-1 h^-1 g h",
            Self::Conjugate => "g^h = h^-1 g h",
            Self::TreePair => "the first tree is the domain, the second the range",
            Self::Breakpoints => "each pair is a point of [0, 1] and its image",
            Self::LeafAddresses => "leaves of the domain come first, and those of the range second",
            Self::RightAction => "maps act on the right",
            Self::Syllables => "each pair is a generator and its exponent",
            Self::NumberedFromZero => "generator 0 is x0, generator 1 is x1, as in Sage",
            Self::Forests => "the top forest comes first, and p marks the pointed tree",
            Self::Bar => "a bar is the inverse",
            Self::OrderOfMaps(Action::Left) => "in a product the right factor acts first",
            Self::OrderOfMaps(Action::Right) => "in a product the left factor acts first",
        })
    }
}

/// What a reader must be told, because no text shows it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// What A and B mean. If it is not set they are inverses, but a text that inverts one of them is refused.
    pub capitals: Option<Capitals>,
    /// Which element a tree pair or a map is.
    pub action: Action,
    /// Whether the reader may be running in Sage, where `F.1` is x1. Then the text must show its program.
    pub may_be_in_sage: bool,
    /// The value of the variable, if the text is a family's.
    pub(crate) n: Option<i32>,
}

impl Settings {
    /// These two settings.
    pub fn new(capitals: impl Into<Option<Capitals>>, action: Action) -> Self {
        Self { capitals: capitals.into(), action, ..Self::default() }
    }
}
