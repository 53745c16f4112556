//! Roots and centralisers.
//!
//! Whatever commutes with g keeps each of g's pieces. On a fixed interval it may be anything. On any other piece it is a
//! power of one map, which turns that piece's annular diagram by its least symmetry.

use num_integer::Integer;

use super::{Dynamics, TooLarge, cells::Piece};
use crate::group::Element;

/// An r with g = r^k, for the greatest k. In F there is only one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Root {
    /// r.
    pub element: Element,
    /// k.
    pub power: usize,
}

/// One factor of a centraliser, which is their direct product.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CentraliserFactor {
    /// All the elements that move nothing outside a fixed interval. These two are its x0 and x1.
    F([Element; 2]),
    /// The powers of this element, which is the [`Root`] of one of the [`factors`](Dynamics::factors).
    Z(Element),
}

impl CentraliserFactor {
    /// `F` or `Z`.
    pub fn group_name(&self) -> &'static str {
        if matches!(self, Self::F(_)) { "F" } else { "Z" }
    }

    /// The two elements, or the one.
    pub fn generators(&self) -> &[Element] {
        match self {
            Self::F(generators) => generators,
            Self::Z(generator) => std::slice::from_ref(generator),
        }
    }
}

impl Dynamics {
    /// The greatest k for which the element is a k-th power. The identity has none, being every power of itself.
    pub fn greatest_power(&self) -> Option<usize> {
        self.reduced().components().map(|component| component.symmetries()).reduce(|one, other| one.gcd(&other))
    }

    /// The root for the [`greatest_power`](Self::greatest_power), multiplied out as a check. It may be as long as a
    /// [conjugator](super::Conjugacy::conjugator).
    pub fn root(&self) -> Result<Option<Root>, TooLarge> {
        let Some(power) = self.greatest_power() else { return Ok(None) };
        let element = if power == 1 { self.element.clone() } else { self.proper_root(power)? };
        Ok(Some(Root { element, power }))
    }

    /// The factors of the centraliser from left to right: F for each fixed interval, and Z for each of the
    /// [`factors`](Self::factors). Each takes linear time, or that of a [`root`](Self::root).
    pub fn centraliser(&self) -> impl Iterator<Item = Result<CentraliserFactor, TooLarge>> + '_ {
        self.cells.pieces.iter().zip(self.powers_on_pieces()).map(|(piece, power)| self.centraliser_on(piece, power))
    }

    /// The same in less memory. A factor's root needs a diagram of its own, so the element's is dropped first.
    pub(crate) fn into_centraliser(mut self) -> impl Iterator<Item = Result<CentraliserFactor, TooLarge>> {
        let powers = Vec::from_iter(self.powers_on_pieces());
        self.reduced.take();
        (0..powers.len()).map(move |place| self.centraliser_on(&self.cells.pieces[place], powers[place]))
    }

    /// The greatest power of each piece's factor. A fixed interval has none.
    fn powers_on_pieces(&self) -> impl Iterator<Item = Option<usize>> + '_ {
        self.reduced().rings.iter().map(|ring| ring.component().map(|component| component.symmetries()))
    }

    fn centraliser_on(&self, piece: &Piece, power: Option<usize>) -> Result<CentraliserFactor, TooLarge> {
        let generator = match power {
            None => return Ok(CentraliserFactor::F(self.cells.copy_of_f(piece))),
            Some(1) => self.factor(piece),
            Some(power) if self.has_several_factors() => self.factor(piece).dynamics().proper_root(power)?,
            Some(power) => self.proper_root(power)?,
        };
        Ok(CentraliserFactor::Z(generator))
    }

    /// `power` must be the greatest.
    fn proper_root(&self, power: usize) -> Result<Element, TooLarge> {
        let checked_root = || {
            let root = self.reduced().root(power)?;
            assert!(root.pow(power as i64) == self.element, "a root failed its check");
            Ok(root)
        };
        self.root.get_or_init(checked_root).clone()
    }
}
