//! What the strands that cross the cut stand for.
//!
//! At first one strand crosses, and it is all of [0, 1]. When a vertex passes through the cut, a strand is halved or two
//! neighbours are joined. So each strand is a dyadic interval, or a pair of strands. Matching the strands of two cuts
//! therefore matches two subdivisions of [0, 1], which is an element of F: the conjugator.

use std::mem;

use super::{place::Place, queues::Queues};
use crate::group::{Element, Tree, TreePair};

/// A place in [`Cut::halves`].
type Strand = Place;
const WHOLE_INTERVAL: Strand = Place::FIRST;

/// What a reduction does to the strands on some edges.
#[derive(Clone, Copy)]
pub(super) enum Change {
    /// Each strand of an edge is halved, onto the ends of two others.
    Halve { edge: Place, onto: [Place; 2] },
    /// The strands of two edges are joined in pairs, onto the end of one.
    Join { sides: [Place; 2], onto: Place },
    /// One edge runs on as another.
    Append { kept: Place, dropped: Place },
}

#[derive(Clone)]
pub(super) struct Cut {
    /// For an interval that has been halved, or for a pair that has been joined, its left and right half.
    halves: Vec<Option<[Strand; 2]>>,
    /// For each edge, the strands in which it crosses, from its tail.
    on_edge: Queues,
}

impl Cut {
    /// The cut that crosses these edges from the hole outwards, as [0, 1/2], [1/2, 3/4], and so on.
    pub fn across(edges: &[usize], edge_count: usize) -> Self {
        let mut cut = Self { halves: vec![None], on_edge: Queues::new(edge_count) };
        let mut rest = WHOLE_INTERVAL;
        let (&last, others) = edges.split_last().expect("a cut crosses something");
        for &edge in others {
            let [left, right] = cut.halve(rest);
            cut.on_edge.push_back(edge, left);
            rest = right;
        }
        cut.on_edge.push_back(last, rest);
        cut
    }

    /// Makes room for so many more strands, where growing by doubling would waste as much again.
    pub fn reserve(&mut self, strands: usize) {
        self.halves.reserve_exact(strands);
        self.on_edge.reserve(self.halves.len() + strands);
    }

    fn new_strand(&mut self, halves: Option<[Strand; 2]>) -> Strand {
        self.halves.push(halves);
        Place::new(self.halves.len() - 1)
    }

    fn halve(&mut self, strand: Strand) -> [Strand; 2] {
        let halves = self.halves[strand.get()].unwrap_or_else(|| [self.new_strand(None), self.new_strand(None)]);
        self.halves[strand.get()] = Some(halves);
        halves
    }

    pub fn crosses(&self, edge: usize) -> bool {
        !self.on_edge.is_empty(edge)
    }

    pub fn follow(&mut self, change: Change) {
        match change {
            Change::Halve { edge, onto } => self.halve_all(edge.get(), onto.map(Place::get)),
            Change::Join { sides, onto } => self.join_all(sides.map(Place::get), onto.get()),
            Change::Append { kept, dropped } => self.on_edge.append(kept.get(), dropped.get()),
        }
    }

    fn halve_all(&mut self, edge: usize, [left, right]: [usize; 2]) {
        for strand in self.on_edge.take(edge) {
            let [left_half, right_half] = self.halve(strand);
            self.on_edge.push_back(left, left_half);
            self.on_edge.push_back(right, right_half);
        }
    }

    fn join_all(&mut self, sides: [usize; 2], onto: usize) {
        let [left, right] = sides.map(|edge| self.on_edge.take(edge));
        for pair in left.into_iter().zip(right) {
            let joined = self.new_strand(Some(pair.into()));
            self.on_edge.push_back(onto, joined);
        }
    }

    fn take_last(&mut self, edge: usize) -> Strand {
        self.on_edge.pop_back(edge).expect("the cut crosses this edge")
    }

    pub fn pass_split(&mut self, stem: usize, [left, right]: [usize; 2]) {
        let strand = self.take_last(stem);
        let [left_half, right_half] = self.halve(strand);
        self.on_edge.push_front(left, left_half);
        self.on_edge.push_front(right, right_half);
    }

    pub fn pass_merge(&mut self, branches: [usize; 2], stem: usize) {
        let halves = branches.map(|edge| self.take_last(edge));
        let joined = self.new_strand(Some(halves));
        self.on_edge.push_front(stem, joined);
    }

    /// The strand and all that it is made of, in preorder.
    fn parts(&self, strand: Strand) -> impl Iterator<Item = Strand> + '_ {
        let mut waiting = vec![strand];
        std::iter::from_fn(move || {
            let part = waiting.pop()?;
            waiting.extend(self.halves[part.get()].into_iter().flat_map(|[left, right]| [right, left]));
            Some(part)
        })
    }

    fn is_undivided(&self, strand: Strand) -> bool {
        self.halves[strand.get()].is_none()
    }

    /// The tree that has these strands over [0, 1/2], [1/2, 3/4], and so on.
    fn tree(&self, strands: &[Strand]) -> Tree {
        let mut opens = Vec::new();
        for (place, &strand) in strands.iter().enumerate() {
            let is_left_child = place + 1 < strands.len();
            let mut carets = u32::from(is_left_child);
            for part in self.parts(strand) {
                if self.is_undivided(part) { opens.push(mem::take(&mut carets)) } else { carets += 1 }
            }
        }
        Tree::from_opens(opens)
    }

    /// The map that takes each strand of this cut to its partner in the other, along these pairs of edges.
    pub fn map_onto(mut self, mut other: Self, edges: impl Iterator<Item = (usize, usize)>) -> Element {
        let mut partners = Vec::new();
        for (own_edge, other_edge) in edges {
            partners.extend(self.on_edge.take(own_edge).into_iter().zip(other.on_edge.take(other_edge)));
            while let Some((own, partner)) = partners.pop() {
                if !self.is_undivided(own) || !other.is_undivided(partner) {
                    partners.extend(self.halve(own).into_iter().zip(other.halve(partner)));
                }
            }
        }
        let trees = [self, other].map(|cut| cut.tree(&[WHOLE_INTERVAL]));
        element_of(trees)
    }

    /// The element whose diagram this cut has gone once around, from [`across`](Self::across) the same edges.
    pub fn element_passed(mut self, edges: &[usize]) -> Element {
        let strands = Vec::from_iter(edges.iter().map(|&edge| self.take_last(edge)));
        let trees = [self.tree(&[WHOLE_INTERVAL]), self.tree(&strands)];
        drop(self);
        element_of(trees)
    }

    /// From the hole outwards, each crossing's edge, and how many more times that crosses before its head.
    pub fn crossings_in_order(mut self) -> Vec<(usize, u64)> {
        let mut place_in_interval = vec![0; self.halves.len()];
        for (place, part) in self.parts(WHOLE_INTERVAL).enumerate() {
            place_in_interval[part.get()] = place;
        }
        let mut crossings = Vec::new();
        for edge in 0..self.on_edge.count() {
            for (later, strand) in (0..).zip(self.on_edge.take(edge).into_iter().rev()) {
                let start = self.parts(strand).find(|&part| self.is_undivided(part)).unwrap_or(strand);
                crossings.push((place_in_interval[start.get()], edge, later));
            }
        }
        crossings.sort_unstable();
        crossings.into_iter().map(|(_, edge, later)| (edge, later)).collect()
    }
}

fn element_of([domain, range]: [Tree; 2]) -> Element {
    Element::from(&TreePair::new(domain, range).expect("the leaves were matched").word())
}
