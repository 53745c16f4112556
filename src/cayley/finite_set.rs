//! How a finite set sits in the Cayley graph, whose edges join g to g·s for each letter s.

use std::collections::HashSet;

use foldhash::fast::FixedState;

use super::{generators::Generators, packed::Packed};
use crate::{
    control::{Cancelled, Control},
    group::Element,
};

/// The edges at the elements of a finite set. An edge inside it is counted at both its ends.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Boundary {
    /// The number of distinct elements.
    pub size: usize,
    /// The edges that stay inside. Over the size, this is the set's *density*: the mean degree of its subgraph.
    pub edges_inside: usize,
    /// The edges that leave it.
    pub edges_leaving: usize,
    /// The elements that those edges leave, [sorted](Element::cmp).
    pub inner: Vec<Element>,
    /// The elements that they reach, likewise.
    pub outer: Vec<Element>,
}

/// The boundary of a set. An element that is listed twice counts once.
pub fn boundary(generators: &Generators, elements: &[Element], mut control: Control) -> Result<Boundary, Cancelled> {
    let set = HashSet::<Packed, FixedState>::from_iter(elements.iter().map(Packed::new));
    control.expect_work(set.len() as u64);
    let mut edges_leaving = 0;
    let mut inner = Vec::new();
    let mut outer = HashSet::<Packed, FixedState>::default();
    for element in set.iter().map(Packed::element) {
        let outside = Vec::from_iter(generators.neighbours(&element).filter(|neighbour| !set.contains(neighbour)));
        edges_leaving += outside.len();
        inner.extend((!outside.is_empty()).then_some(element));
        outer.extend(outside);
        control.advance(1)?;
    }
    Ok(Boundary {
        size: set.len(),
        edges_inside: set.len() * generators.letters.len() - edges_leaving,
        edges_leaving,
        inner: sorted(inner, &mut control)?,
        outer: sorted(outer.iter().map(Packed::element), &mut control)?,
    })
}

/// In the order of [`Element::cmp`], with each one's shortest word found only once.
pub(super) fn sorted(
    elements: impl IntoIterator<Item = Element>,
    control: &mut Control,
) -> Result<Vec<Element>, Cancelled> {
    let with_word =
        |element: Element| control.advance(0).map(|()| (Vec::from_iter(element.shortest_word().letters()), element));
    let mut keyed = elements.into_iter().map(with_word).collect::<Result<Vec<_>, _>>()?;
    keyed.sort_unstable_by(|(one, _), (other, _)| (one.len(), one).cmp(&(other.len(), other)));
    Ok(keyed.into_iter().map(|(_, element)| element).collect())
}
