//! An element's reduced annular diagram, and what it gives: conjugators, roots and one element of each class.
//!
//! Two elements are conjugate just when their reduced diagrams have the same components in the same order.

use super::{
    annular::Annular,
    component::{Component, Entry, Numbering},
    cut::Cut,
    shortest_cut::Faces,
};
use crate::{
    dynamics::{TooLarge, cells::Cells},
    group::Element,
};

/// Following the cut takes about 40 bytes for each.
const MAX_CARETS: u64 = 4_000_000;

/// What one piece of [0, 1] becomes.
pub(crate) enum Ring {
    /// A fixed interval, as this edge.
    FreeLoop(usize),
    Component(Component),
}

pub(crate) struct Reduced {
    pub(super) diagram: Annular,
    /// From the hole outwards.
    pub rings: Vec<Ring>,
}

/// Two vertices that correspond, and by how many laps the first one's cut is behind the second's.
struct Partners {
    own: usize,
    other: usize,
    lag: i64,
}

impl Ring {
    pub fn component(&self) -> Option<&Component> {
        if let Self::Component(component) = self { Some(component) } else { None }
    }

    /// It has an entry for each vertex, and half of those are splits.
    pub fn shape(&self) -> &[Entry] {
        self.component().map_or(&[], |component| &component.shape)
    }
}

fn partners(own: &Component, other: &Component, places: usize) -> impl Iterator<Item = Partners> {
    let pair = |((own, own_lap), (other, other_lap))| Partners { own, other, lag: own_lap - other_lap };
    own.turned(0).zip(other.turned(places)).map(pair)
}

fn median_lag(partners: impl Iterator<Item = Partners>) -> i64 {
    let mut lags = Vec::from_iter(partners.map(|pair| pair.lag));
    let middle = lags.len() / 2;
    *lags.select_nth_unstable(middle).1
}

impl Reduced {
    pub fn new(cells: &Cells) -> Self {
        let mut diagram = Annular::closure(cells).reduced();
        let mut numbering = Numbering::new(&diagram);
        let rings = Vec::from_iter(cells.pieces.iter().map(|piece| {
            if piece.is_fixed {
                return Ring::FreeLoop(piece.leaves.start);
            }
            let splits = piece.leaves.start..piece.leaves.end - 1;
            Ring::Component(
                numbering.component(
                    splits
                        .flat_map(|split| [split, split + cells.leaf_count() - 1])
                        .filter(|&vertex| !diagram.vertices[vertex].is_gone),
                ),
            )
        }));
        diagram.crossings = Vec::new();
        Self { diagram, rings }
    }

    pub fn components(&self) -> impl Iterator<Item = &Component> {
        self.rings.iter().filter_map(Ring::component)
    }

    fn shapes(&self) -> impl Iterator<Item = &[Entry]> {
        self.rings.iter().map(Ring::shape)
    }

    pub fn has_shape_of(&self, other: &Self) -> bool {
        self.shapes().eq(other.shapes())
    }

    /// Whether the two have the same rings in some order.
    pub fn has_rings_of(&self, other: &Self) -> bool {
        let [mut own, mut others] = [self, other].map(|reduced| Vec::from_iter(reduced.shapes()));
        own.sort_unstable();
        others.sort_unstable();
        own == others
    }

    /// A c with c⁻¹gc = h, where g is this element. The two must have the same shape.
    pub fn conjugator(&self, other: &Self) -> Result<Element, TooLarge> {
        let pairs = || self.components().zip(other.components());
        // Any whole number of laps may be added to one component. The median moves the cuts least.
        let medians = Vec::from_iter(pairs().map(|(own, other)| median_lag(partners(own, other, 0))));
        let all = || {
            pairs().zip(&medians).flat_map(|((own, other), median)| {
                partners(own, other, 0).map(move |pair| Partners { lag: pair.lag - median, ..pair })
            })
        };
        self.matching(other, all, "a conjugator")
    }

    /// Turning each component once around is the element itself, so a share of that turn is its root.
    pub fn root(&self, power: usize) -> Result<Element, TooLarge> {
        let all = || self.components().flat_map(|own| partners(own, own, own.shape.len() / power));
        self.matching(self, all, "the root")
    }

    /// Moves the two cuts until they agree, and gives the map from the other's strands to this one's.
    fn matching<All: Iterator<Item = Partners>>(
        &self,
        other: &Self,
        partners: impl Fn() -> All,
        what: &'static str,
    ) -> Result<Element, TooLarge> {
        let moves: u64 = partners().map(|pair| pair.lag.unsigned_abs()).sum();
        TooLarge::check(what, self.diagram.work + other.diagram.work + moves, "carets", MAX_CARETS)?;

        let own_cut = self.moved_cut(partners().map(|pair| (pair.own, pair.lag)));
        let other_cut = other.moved_cut(partners().map(|pair| (pair.other, -pair.lag)));
        let edges = partners().flat_map(|pair| other.edges_out(pair.other).zip(self.edges_out(pair.own)));
        Ok(other_cut.map_onto(own_cut, edges.chain(other.free_loops().zip(self.free_loops()))))
    }

    /// The cut, moved past each vertex at which it lags. No lag is past [`MAX_CARETS`].
    fn moved_cut(&self, lags: impl Iterator<Item = (usize, i64)>) -> Cut {
        let mut turns = vec![0; self.diagram.vertices.len()];
        lags.for_each(|(vertex, lag)| turns[vertex] = lag.max(0) as u32);
        self.diagram.turned(self.diagram.cut(), turns)
    }

    pub(super) fn edges_out(&self, vertex: usize) -> impl Iterator<Item = usize> + '_ {
        let vertex = &self.diagram.vertices[vertex];
        vertex.fork.outputs().iter().map(|&arm| vertex.edge(arm))
    }

    fn free_loops(&self) -> impl Iterator<Item = usize> + '_ {
        self.rings.iter().filter_map(|ring| if let Ring::FreeLoop(edge) = ring { Some(*edge) } else { None })
    }

    /// The edges of a shortest cut through all the rings.
    pub(super) fn shortest_cut(&self) -> Vec<usize> {
        let mut faces = Faces::new(&self.diagram);
        let through = |ring: &Ring| match ring {
            Ring::FreeLoop(edge) => vec![*edge],
            Ring::Component(component) => faces.shortest_cut(component),
        };
        self.rings.iter().flat_map(through).collect()
    }

    /// The diagram opened along its shortest cut.
    pub fn representative(&self) -> Element {
        let edges = self.shortest_cut();
        let once_around = self.diagram.vertices.iter().map(|vertex| u32::from(!vertex.is_gone)).collect();
        self.diagram.turned(Cut::across(&edges, self.diagram.edges.len()), once_around).element_passed(&edges)
    }
}
