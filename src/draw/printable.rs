//! What a picture must do to be exported. It is apart from `Scene`, so that the page's own module has none of it.

use super::{
    figure::{Figure, Role},
    options::FigureOptions,
};

/// An option that only some pictures have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "snake_case"))]
pub enum Choice {
    Labels,
    Weights,
    Pointers,
    LeafNumbers,
    Bumps,
    SideBySide,
    /// It exchanges the picture for the page's drawing, so no picture offers it itself.
    #[cfg(feature = "wasm")]
    Unreduced,
}

pub(crate) trait Printable {
    fn offers(&self) -> Vec<Choice>;

    /// The picture at its natural size, but no wider than `widest` pixels if it can help it.
    fn lay_out(&self, options: &FigureOptions, widest: f64) -> Figure;

    /// The size in pixels of the text that is to be as large as the document's.
    fn type_size(&self) -> f64 {
        20.0
    }

    /// Whether the leaves are numbered unless the options say otherwise.
    fn numbers_its_leaves(&self) -> bool {
        false
    }
}

impl Choice {
    /// The option that hides marks of this role.
    pub(crate) fn hiding(role: Role) -> Option<Self> {
        match role {
            Role::Label => Some(Self::Labels),
            Role::Weight | Role::Plus | Role::Sum => Some(Self::Weights),
            Role::PointerShaft | Role::PointerHead => Some(Self::Pointers),
            Role::LeafNumber => Some(Self::LeafNumbers),
            Role::Bump | Role::FixedPoint | Role::Repelling => Some(Self::Bumps),
            _ => None,
        }
    }

    pub(crate) fn is_taken(self, options: &FigureOptions, usual_leaf_numbers: bool) -> bool {
        match self {
            Self::Labels => options.labels,
            Self::Weights => options.weights,
            Self::Pointers => options.pointers,
            Self::LeafNumbers => options.leaf_numbers.unwrap_or(usual_leaf_numbers),
            Self::Bumps => options.bumps,
            Self::SideBySide => options.side_by_side,
            #[cfg(feature = "wasm")]
            Self::Unreduced => false,
        }
    }
}

/// A picture that has one layout, and no options.
impl Printable for Figure {
    fn offers(&self) -> Vec<Choice> {
        Vec::new()
    }

    fn lay_out(&self, _: &FigureOptions, _: f64) -> Figure {
        self.clone()
    }
}
