//! One element's dynamics: its stretches, its fixed set, its factors and its class.

use std::sync::OnceLock;

use super::{
    Stretch, TooLarge,
    cells::{Cells, Piece},
    strands::Reduced,
    stretches::fixed_set,
};
use crate::group::{Action, Element, Fraction};

/// An element, with what has been worked out about its map.
///
/// Unless it says otherwise, a method takes time linear in the element's length.
pub struct Dynamics {
    pub(crate) element: Element,
    pub(crate) cells: Cells,
    pub(super) reduced: OnceLock<Reduced>,
    /// Only for a proper power.
    pub(super) root: OnceLock<Result<Element, TooLarge>>,
}

impl Element {
    /// Its fixed points, bumps, factors, roots, centraliser and conjugacy class.
    pub fn dynamics(&self) -> Dynamics {
        Dynamics { element: self.clone(), cells: Cells::new(self), reduced: OnceLock::new(), root: OnceLock::new() }
    }
}

impl Dynamics {
    /// The bumps and the fixed intervals from left to right, for maps that act on this side. They cover \[0, 1\].
    pub fn stretches(&self, action: Action) -> Vec<Stretch> {
        let stretches = self.cells.stretches().into_iter();
        stretches.map(|stretch| if action == Action::Left { stretch } else { stretch.reversed() }).collect()
    }

    /// The points between the [`stretches`](Self::stretches), with 0 and 1. Together they may have 4,000,000 binary
    /// digits.
    pub fn ends(&self) -> Result<Vec<Fraction>, TooLarge> {
        self.cells.ends(&self.element, &self.cells.stretches())
    }

    /// The fixed set, as closed intervals from left to right. An isolated point is one with equal ends.
    pub fn fixed_set(&self) -> Result<Vec<[Fraction; 2]>, TooLarge> {
        Ok(fixed_set(&self.cells.stretches(), &self.ends()?))
    }

    /// The element cut at its dyadic fixed points, from left to right, without the parts that are the identity.
    /// The factors commute, and their product is the element. Each takes linear time.
    pub fn factors(&self) -> impl Iterator<Item = Element> + '_ {
        self.cells.pieces.iter().filter(|piece| !piece.is_fixed).map(|piece| self.factor(piece))
    }

    /// One element of the conjugacy class, which is the same for all its members and in every later release.
    /// So it, or its normal form, is a key by which to sort elements into classes. It need not be the shortest.
    pub fn class_representative(&self) -> Element {
        self.reduced().representative()
    }

    pub(super) fn factor(&self, piece: &Piece) -> Element {
        if self.has_several_factors() { self.cells.factor(piece) } else { self.element.clone() }
    }

    pub(super) fn has_several_factors(&self) -> bool {
        self.cells.pieces.iter().filter(|piece| !piece.is_fixed).nth(1).is_some()
    }

    pub(crate) fn reduced(&self) -> &Reduced {
        self.reduced.get_or_init(|| Reduced::new(&self.cells))
    }
}
