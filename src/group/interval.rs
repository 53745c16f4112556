//! The part of the Cayley graph that the geodesics from the identity to an element g pass through, near g.
//!
//! An element v lies on such a geodesic exactly when letters that each shorten lead from g to v. So the graph is found
//! from g downwards, one length at a time. A vertex g·w is known by the short word w alone, since g·w = g·w′ exactly
//! when w = w′ in F. After one pass over g, the work therefore does not grow with g.

use std::cmp::Reverse;

use super::{
    Element,
    Generator::{self, X0, X0Inverse, X1, X1Inverse},
    Side, Walker, Word,
};

/// [x0 x1⁻¹, x0⁻¹ x1 x0]. Its 10 rotations and their inverses are the shortest loops at any vertex.
const RELATOR: [Generator; 10] = [X1, X0Inverse, X0Inverse, X1Inverse, X0, X0, X1Inverse, X0Inverse, X1, X0];

/// The element g·w.
pub(crate) struct Vertex {
    /// The letters of w.
    pub path: Vec<Generator>,
    /// The value of w.
    offset: Element,
    pub length: usize,
    /// In how many ways a geodesic from the identity goes on from here to g. It is 0 off the geodesics.
    pub ways_on: u64,
}

/// The vertex at the place `from`, times the letter, is the vertex at the place `to`.
pub(crate) struct Edge {
    pub from: usize,
    pub letter: Generator,
    pub to: usize,
}

pub(crate) struct Interval {
    /// The first is g.
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    /// How many of the geodesics' last steps are here. Every vertex and edge of those steps is.
    pub steps: usize,
    /// If the geodesics close no loop in those steps, the letters of a loop from g that has been added.
    pub relator: Option<Word>,
}

impl Interval {
    /// Stops at the identity, after `most_steps`, or before a length that has more than `most_abreast` vertices.
    pub fn new(g: &Element, most_steps: usize, most_abreast: usize) -> Self {
        let mut walker = Walker::from(g);
        let top = Vertex { path: Vec::new(), offset: Element::identity(), length: walker.length(), ways_on: 1 };
        let mut interval = Self { vertices: vec![top], edges: Vec::new(), steps: 0, relator: None };
        let mut layer = 0..1;
        while interval.steps < most_steps.min(walker.length()) {
            let edges_before = interval.edges.len();
            layer.clone().for_each(|place| interval.descend_from(place, &mut walker));
            layer = layer.end..interval.vertices.len();
            if layer.len() > most_abreast {
                interval.vertices.truncate(layer.start);
                interval.edges.truncate(edges_before);
                break;
            }
            interval.steps += 1;
        }
        let is_tree = interval.edges.len() < interval.vertices.len();
        if is_tree {
            interval.add_lowest_loop(&mut walker);
        }
        interval
    }

    /// The length of g.
    pub fn length(&self) -> usize {
        self.vertices[0].length
    }

    /// The number of different endings, of [`steps`](Self::steps) letters, among the shortest words for g.
    pub fn endings(&self) -> u64 {
        let lowest = self.vertices.iter().filter(|vertex| vertex.length + self.steps == self.length());
        lowest.map(|vertex| vertex.ways_on).sum()
    }

    /// Adds the edges that shorten one vertex. The walker is at g before and after.
    fn descend_from(&mut self, from: usize, walker: &mut Walker) {
        let path = self.vertices[from].path.clone();
        walker.extend(path.iter().copied());
        for letter in walker.shortening(Side::Right) {
            let to = self.join(from, letter, walker.length() - 1);
            self.vertices[to].ways_on += self.vertices[from].ways_on;
        }
        walker.extend(path.iter().rev().map(|letter| letter.inverse()));
    }

    /// Adds, of the shortest loops at g, one whose lengths have the least sum: it keeps closest to the identity.
    /// Loops that go below the steps that are here are left out, so a vertex that is added lies on no geodesic.
    fn add_lowest_loop(&mut self, walker: &mut Walker) {
        let mut backwards = RELATOR.map(Generator::inverse);
        backwards.reverse();
        let rotations = |letters: [Generator; 10]| {
            (0..letters.len()).map(move |start| std::array::from_fn(|place| letters[(start + place) % letters.len()]))
        };
        // Each loop brings the walker back to g.
        let with_lengths = |letters: [Generator; 10]| {
            let lengths = letters.map(|letter| {
                walker.multiply(Side::Right, letter);
                walker.length()
            });
            (letters, lengths)
        };
        let loops = rotations(RELATOR).chain(rotations(backwards)).map(with_lengths);
        let least_length = self.length() - self.steps;
        let loops = loops.filter(|(_, lengths)| lengths.iter().all(|&length| length >= least_length));
        // Of a loop's two directions, the one that starts upwards is taken.
        let lowest = loops.min_by_key(|(_, lengths)| (lengths.iter().sum::<usize>(), Reverse(lengths[0])));
        let Some((letters, lengths)) = lowest else { return };
        let mut place = 0;
        for (letter, length) in letters.into_iter().zip(lengths) {
            place = self.join(place, letter, length);
        }
        self.relator = Some(Word::from_iter(letters));
    }

    /// The place of a vertex times a letter, which has this length. The vertex and the edge are added if they are new.
    fn join(&mut self, from: usize, letter: Generator, length: usize) -> usize {
        let (offset, _) = self.vertices[from].offset.multiplied(Side::Right, letter);
        let known = self.vertices.iter().position(|vertex| vertex.length == length && vertex.offset == offset);
        let to = known.unwrap_or(self.vertices.len());
        if known.is_none() {
            let path = [&self.vertices[from].path[..], &[letter]].concat();
            self.vertices.push(Vertex { path, offset, length, ways_on: 0 });
        }
        if !self.edges.iter().any(|edge| [(from, to), (to, from)].contains(&(edge.from, edge.to))) {
            self.edges.push(Edge { from, letter, to });
        }
        to
    }
}
