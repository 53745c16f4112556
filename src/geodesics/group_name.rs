//! The groups that are built in, by the names that a flag or a link gives them.

use super::{Control, Estimates, GeodesicError, estimate};

/// A group that is built in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum GroupName {
    /// Thompson's group F
    F,
    /// The free group of rank 2
    Free,
    /// Z^2 on the square lattice
    Z2,
    /// Z^2 on the triangular lattice
    Triangular,
}

/// Evaluates an expression with `$group` bound to the named group.
macro_rules! with_group {
    ($name:expr, $group:ident => $body:expr) => {
        match $name {
            GroupName::F => {
                let $group = &$crate::geodesics::ThompsonF;
                $body
            }
            GroupName::Free => {
                let $group = &$crate::geodesics::FreeGroup;
                $body
            }
            GroupName::Z2 => {
                let $group = &$crate::geodesics::SquareLattice;
                $body
            }
            GroupName::Triangular => {
                let $group = &$crate::geodesics::TriangularLattice;
                $body
            }
        }
    };
}
pub(crate) use with_group;

impl GroupName {
    /// Rosenbluth's [`estimate`] in this group.
    pub fn estimate(
        self,
        length: usize,
        samples: u64,
        seed: u64,
        control: Control,
    ) -> Result<Estimates, GeodesicError> {
        with_group!(self, group => estimate(group, length, samples, seed, control))
    }
}
