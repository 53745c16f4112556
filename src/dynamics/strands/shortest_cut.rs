//! A cut through a component that crosses the fewest edges, chosen by the component's shape alone.
//!
//! Each face of the diagram opens at a split and closes at a merge. A cut crosses every edge from its left to its right,
//! so it is a path through faces, and a breadth-first search from the hole finds a shortest one.

use std::{iter, mem};

use super::{
    annular::{Annular, Arm, Fork},
    component::Component,
    place::Place,
};

pub(super) struct Faces<'a> {
    diagram: &'a Annular,
    /// For each edge, the split that opens the face on its right. An edge of an outer cycle has none.
    right_of: Vec<Option<Place>>,
    /// For each split, whether the search has been in its face.
    is_entered: Vec<bool>,
}

/// An edge that the search has reached.
struct Reached {
    edge: Place,
    /// Where the edge before it is, in the list of these.
    from: Option<Place>,
}

/// The edges on the left or the right of the face that a split opens.
fn side_of_face(diagram: &Annular, split: usize, side: Arm) -> impl Iterator<Item = usize> + '_ {
    let other_side = if side == Arm::Left { Arm::Right } else { Arm::Left };
    iter::successors(Some(diagram.vertices[split].edge(side)), move |&edge| {
        let head = diagram.edges[edge].head;
        let vertex = &diagram.vertices[head.vertex()];
        match vertex.fork {
            Fork::Split => Some(vertex.edge(other_side)),
            Fork::Merge => (head.arm() == other_side).then(|| vertex.edge(Arm::Stem)),
        }
    })
}

impl<'a> Faces<'a> {
    pub fn new(diagram: &'a Annular) -> Self {
        let mut right_of = vec![None; diagram.edges.len()];
        for (split, vertex) in diagram.vertices.iter().enumerate() {
            if vertex.fork == Fork::Split && !vertex.is_gone {
                side_of_face(diagram, split, Arm::Left).for_each(|edge| right_of[edge] = Some(Place::new(split)));
            }
        }
        Self { diagram, right_of, is_entered: vec![false; diagram.vertices.len()] }
    }

    /// The edges that it crosses, from the hole outwards.
    pub fn shortest_cut(&mut self, component: &Component) -> Vec<usize> {
        let diagram = self.diagram;
        let on_inner_cycle = component.inner_cycle().map(|vertex| diagram.leftmost_edge_out(vertex));
        let mut reached = Vec::from_iter(on_inner_cycle.map(|edge| Reached { edge: Place::new(edge), from: None }));
        let mut place = 0;
        loop {
            let Some(face) = self.right_of[reached[place].edge.get()].map(Place::get) else {
                let way_back = iter::successors(Some(place), |&place| reached[place].from.map(Place::get));
                let mut cut = Vec::from_iter(way_back.map(|place| reached[place].edge.get()));
                cut.reverse();
                return cut;
            };
            if !mem::replace(&mut self.is_entered[face], true) {
                let from = Some(Place::new(place));
                let far_side = side_of_face(diagram, face, Arm::Right);
                reached.extend(far_side.map(|edge| Reached { edge: Place::new(edge), from }));
            }
            place += 1;
        }
    }
}
