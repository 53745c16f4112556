//! What the certificate can claim at a state, and how each claim reads.

use std::fmt;

use super::{surd::Surd, witness::Function};
use crate::group::Forest;

/// A claim with the values of its two sides.
pub(crate) struct Condition {
    pub claim: Claim,
    pub left: Surd,
    pub right: Surd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Claim {
    UIsPositive,
    VIsNotNegative,
    TvAtMostV,
    TuAtMostUPlusV,
    TuAtMostU,
    /// A premise for raising this forest's excess.
    Raising(Forest, Premise),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Premise {
    MovesStay,
    ValuesScale(Function),
    NoGreaterBase(Function),
    BasesAgree,
}

impl Condition {
    pub fn holds(&self) -> bool {
        match self.claim {
            Claim::UIsPositive => self.left > self.right,
            Claim::VIsNotNegative => self.left >= self.right,
            Claim::TvAtMostV | Claim::TuAtMostUPlusV | Claim::TuAtMostU => self.left <= self.right,
            Claim::Raising(_, Premise::NoGreaterBase(_)) => self.left <= self.right,
            Claim::Raising(_, Premise::MovesStay | Premise::ValuesScale(_) | Premise::BasesAgree) => {
                self.left == self.right
            }
        }
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UIsPositive => write!(f, "U > 0"),
            Self::VIsNotNegative => write!(f, "V ≥ 0"),
            Self::TvAtMostV => write!(f, "(1) TV ≤ V"),
            Self::TuAtMostUPlusV => write!(f, "(2) TU ≤ U + V"),
            Self::TuAtMostU => write!(f, "TU ≤ U"),
            Self::Raising(Forest::Top, premise) => write!(f, "raising the top excess: {premise}"),
            Self::Raising(Forest::Bottom, premise) => write!(f, "raising the bottom excess: {premise}"),
        }
    }
}

impl fmt::Display for Premise {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MovesStay => write!(f, "moves that change = 0"),
            Self::ValuesScale(function) => write!(f, "values of {function:?} that do not scale by their base = 0"),
            Self::NoGreaterBase(function) => write!(f, "greatest base in T{function:?} ≤ base of {function:?}"),
            Self::BasesAgree => write!(f, "base of U = base of V"),
        }
    }
}
