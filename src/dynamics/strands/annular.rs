//! An annular strand diagram, and its three reductions.
//!
//! A point enters the domain tree at its root. Each *split* reads one binary digit and sends it left or right. It then
//! runs down the range tree, where each *merge* writes a digit. Joining the end to the start makes a ring. The join is
//! the *cut*, a path from the hole to the outside, and each edge counts how often it crosses that.

use std::{collections::VecDeque, mem};

use super::{
    cut::{Change, Cut},
    place::Place,
};
use crate::{dynamics::cells::Cells, group::flat_forest::Node};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fork {
    Split,
    Merge,
}

/// Left is the digit 0, and the side of the hole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Arm {
    Stem,
    Left,
    Right,
}

pub(super) const ARMS: [Arm; 3] = [Arm::Stem, Arm::Left, Arm::Right];
pub(super) const BRANCHES: [Arm; 2] = [Arm::Left, Arm::Right];

/// An arm of a vertex. Ports are ordered by the vertex, and then by the arm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Port(Place);

#[derive(Clone)]
pub(super) struct Vertex {
    pub fork: Fork,
    /// By [`Arm`].
    edges: [Place; 3],
    pub is_gone: bool,
}

#[derive(Clone)]
pub(super) struct Edge {
    pub tail: Port,
    pub head: Port,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reduction {
    /// Type I: a split whose two branches meet again at once becomes one edge.
    Bubble { split: usize, merge: usize },
    /// Type II: a merge that runs into a split becomes two edges side by side.
    Neck { merge: usize, split: usize },
    /// Type III: the free loop that is this edge takes in the next one.
    Loops { inner: usize },
}

#[derive(Clone)]
pub(super) struct Annular {
    /// The splits by the gaps of the domain that they span, and then the merges by those of the range.
    pub vertices: Vec<Vertex>,
    /// The first are the leaves. A free loop is always a leaf that the element fixes.
    pub edges: Vec<Edge>,
    /// By edge. They are dropped once the diagram is reduced and numbered.
    pub crossings: Vec<u64>,
    /// The one edge that crossed the cut before any reduction.
    closing_edge: usize,
    /// What the reductions have done on the cut since.
    changes: Vec<Change>,
    /// How many strands on the cut have been halved or joined.
    pub work: u64,
    /// The vertices at which a reduction may start.
    unchecked: VecDeque<usize>,
    /// The fixed leaves that are followed by another.
    unjoined_loops: Vec<usize>,
}

impl Fork {
    pub(super) fn inputs(self) -> &'static [Arm] {
        if self == Self::Split { &[Arm::Stem] } else { &BRANCHES }
    }

    pub(super) fn outputs(self) -> &'static [Arm] {
        if self == Self::Split { &BRANCHES } else { &[Arm::Stem] }
    }
}

impl Port {
    pub fn new(vertex: usize, arm: Arm) -> Self {
        Self(Place::new(ARMS.len() * vertex + arm as usize))
    }

    pub fn vertex(self) -> usize {
        self.0.get() / ARMS.len()
    }

    pub fn arm(self) -> Arm {
        ARMS[self.0.get() % ARMS.len()]
    }
}

impl Vertex {
    pub fn edge(&self, arm: Arm) -> usize {
        self.edges[arm as usize].get()
    }
}

impl Annular {
    /// The closure of the element's strand diagram.
    pub fn closure(cells: &Cells) -> Self {
        let leaves = cells.leaf_count();
        let carets = leaves - 1;
        let nowhere = Port::new(0, Arm::Stem);
        let fixed_pieces = cells.pieces.iter().filter(|piece| piece.is_fixed);
        let mut diagram = Self {
            vertices: Vec::with_capacity(2 * carets),
            edges: vec![Edge { tail: nowhere, head: nowhere }; leaves + 2 * carets],
            crossings: vec![0; leaves + 2 * carets],
            closing_edge: 0,
            changes: Vec::new(),
            work: 0,
            unchecked: VecDeque::new(),
            unjoined_loops: fixed_pieces.flat_map(|piece| piece.leaves.start..piece.leaves.end - 1).collect(),
        };

        // The stem of vertex v is edge `leaves + v`, except that the two roots share one.
        let edge_above = |node: Node, first_vertex: usize| match node {
            Node::Leaf(leaf) => leaf,
            Node::Caret(gap) => leaves + first_vertex + gap,
        };
        let mut closing_edge = 0;
        for (tree, fork) in [(cells.pair.domain(), Fork::Split), (cells.pair.range(), Fork::Merge)] {
            let tree = tree.0.trees();
            let first_vertex = diagram.vertices.len();
            if fork == Fork::Split {
                closing_edge = edge_above(tree.pointed_root, first_vertex);
            }
            for (gap, caret) in tree.carets.iter().flatten().enumerate() {
                let [stem, left, right] =
                    [Node::Caret(gap), caret.left, caret.right].map(|n| edge_above(n, first_vertex));
                let is_root = Node::Caret(gap) == tree.pointed_root;
                diagram.add_vertex(fork, [if is_root { closing_edge } else { stem }, left, right]);
            }
        }
        diagram.crossings[closing_edge] = 1;
        diagram.closing_edge = closing_edge;
        diagram.unchecked.extend((carets > 0).then_some(diagram.edges[closing_edge].tail.vertex()));
        diagram
    }

    fn add_vertex(&mut self, fork: Fork, edges: [usize; 3]) {
        let vertex = self.vertices.len();
        for &arm in fork.inputs() {
            self.edges[edges[arm as usize]].head = Port::new(vertex, arm);
        }
        for &arm in fork.outputs() {
            self.edges[edges[arm as usize]].tail = Port::new(vertex, arm);
        }
        self.vertices.push(Vertex { fork, edges: edges.map(Place::new), is_gone: false });
    }

    /// The other end of the edge at this arm.
    pub fn across(&self, vertex: usize, arm: Arm) -> Port {
        let edge = &self.edges[self.vertices[vertex].edge(arm)];
        if edge.tail == Port::new(vertex, arm) { edge.head } else { edge.tail }
    }

    /// The vertex that an edge runs into. A free loop meets none.
    pub fn head_of(&self, edge: usize) -> Option<usize> {
        let head = self.edges[edge].head.vertex();
        self.vertices.get(head).is_some_and(|vertex| !vertex.is_gone).then_some(head)
    }

    fn reduction_from(&self, vertex: usize) -> Option<Reduction> {
        let is = |port: Port, fork: Fork| self.vertices[port.vertex()].fork == fork;
        match self.vertices[vertex] {
            Vertex { is_gone: true, .. } => None,
            Vertex { fork: Fork::Merge, .. } => {
                let next = self.across(vertex, Arm::Stem);
                is(next, Fork::Split).then_some(Reduction::Neck { merge: vertex, split: next.vertex() })
            }
            Vertex { fork: Fork::Split, .. } => {
                let [left, right] = BRANCHES.map(|arm| self.across(vertex, arm));
                let meet_again = is(left, Fork::Merge) && left.vertex() == right.vertex() && left.arm() == Arm::Left;
                meet_again.then_some(Reduction::Bubble { split: vertex, merge: left.vertex() })
            }
        }
    }

    /// The next reduction, which must then be applied.
    pub fn next_reduction(&mut self) -> Option<Reduction> {
        while let Some(vertex) = self.unchecked.pop_front() {
            if let Some(reduction) = self.reduction_from(vertex) {
                return Some(reduction);
            }
        }
        self.unjoined_loops.pop().map(|inner| Reduction::Loops { inner })
    }

    /// In any order, the reductions end at the same diagram.
    pub fn reduced(mut self) -> Self {
        while let Some(reduction) = self.next_reduction() {
            self.apply(reduction);
        }
        self
    }

    pub fn apply(&mut self, reduction: Reduction) {
        match reduction {
            Reduction::Neck { merge, split } => {
                let neck = self.vertices[merge].edge(Arm::Stem);
                let crossings = mem::take(&mut self.crossings[neck]);
                let entering = BRANCHES.map(|arm| self.vertices[merge].edge(arm));
                self.record(Change::Halve { edge: Place::new(neck), onto: entering.map(Place::new) }, crossings);
                entering.iter().for_each(|&edge| self.crossings[edge] += crossings);
                self.work += crossings;
                BRANCHES.into_iter().for_each(|arm| self.splice(merge, split, arm));
            }
            Reduction::Bubble { split, merge } => {
                let sides = BRANCHES.map(|arm| self.vertices[split].edge(arm));
                self.join(sides, self.vertices[split].edge(Arm::Stem));
                self.splice(split, merge, Arm::Stem);
            }
            Reduction::Loops { inner } => self.join([inner, inner + 1], inner),
        }
    }

    /// Two edges that run side by side hand their crossings to the end of one edge.
    fn join(&mut self, sides: [usize; 2], onto: usize) {
        let [crossings, _] = sides.map(|edge| mem::take(&mut self.crossings[edge]));
        self.record(Change::Join { sides: sides.map(Place::new), onto: Place::new(onto) }, crossings);
        self.crossings[onto] += crossings;
        self.work += crossings;
    }

    /// Takes two vertices away. The edge that entered the first at this arm runs on as the one that left the second.
    fn splice(&mut self, first: usize, second: usize, arm: Arm) {
        self.vertices[first].is_gone = true;
        self.vertices[second].is_gone = true;
        let kept = self.vertices[first].edge(arm);
        let dropped = self.vertices[second].edge(arm);
        if kept == dropped {
            // It has closed up into a free loop.
            return;
        }
        let head = self.edges[dropped].head;
        self.edges[kept].head = head;
        self.vertices[head.vertex()].edges[head.arm() as usize] = Place::new(kept);
        let crossings = mem::take(&mut self.crossings[dropped]);
        self.crossings[kept] += crossings;
        self.record(Change::Append { kept: Place::new(kept), dropped: Place::new(dropped) }, crossings);
        self.unchecked.push_back(self.edges[kept].tail.vertex());
    }

    fn record(&mut self, change: Change, strands_changed: u64) {
        if strands_changed > 0 {
            self.changes.push(change);
        }
    }

    /// What the strands on the cut now stand for. It takes time and memory in proportion to the [`work`](Self::work),
    /// which can be quadratic.
    pub fn cut(&self) -> Cut {
        let mut cut = Cut::across(&[self.closing_edge], self.edges.len());
        self.changes.iter().for_each(|&change| cut.follow(change));
        cut
    }

    /// Moves the cut forwards past each vertex so many times, and gives what its strands then stand for.
    ///
    /// The cut can pass a vertex once it crosses all the edges into it. Any order reaches the same place.
    pub fn turned(&self, mut cut: Cut, mut turns: Vec<u32>) -> Cut {
        let strands_made = |(vertex, &turns): (&Vertex, &u32)| vertex.fork.outputs().len() * turns as usize;
        cut.reserve(self.vertices.iter().zip(&turns).map(strands_made).sum());
        let mut untried = 0..turns.len();
        let mut waiting = Vec::new();
        while let Some(place) = waiting.pop().map(Place::get).or_else(|| untried.next()) {
            let vertex = &self.vertices[place];
            if turns[place] == 0 || !vertex.fork.inputs().iter().all(|&arm| cut.crosses(vertex.edge(arm))) {
                continue;
            }
            let (stem, branches) = (vertex.edge(Arm::Stem), BRANCHES.map(|arm| vertex.edge(arm)));
            match vertex.fork {
                Fork::Split => cut.pass_split(stem, branches),
                Fork::Merge => cut.pass_merge(branches, stem),
            }
            turns[place] -= 1;
            if turns[place] > 0 {
                waiting.push(Place::new(place));
            }
            waiting.extend(vertex.fork.outputs().iter().map(|&arm| Place::new(self.across(place, arm).vertex())));
        }
        cut
    }
}
