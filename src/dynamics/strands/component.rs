//! A numbering of each component's vertices that only its shape decides, so that equal shapes are equal lists.
//!
//! The *inner cycle* is the one around the hole. Every other vertex hangs from a neighbour that is nearer to that cycle:
//! the first such, in the order stem, left, right. The cycle's vertices are listed in turn, each followed by the tree
//! that hangs from it. An entry says how far on in the list the vertex's edges lead. So turning the annulus only rotates
//! the list. Its least rotation is the *shape*, and its period gives the symmetries.

use std::{cmp::Ordering, collections::VecDeque};

use super::{
    annular::{ARMS, Annular, Arm, Fork, Port},
    place::Place,
};

const ON_CYCLE: Option<Place> = Some(Place::FIRST);

/// The order of these fields decides the key of every conjugacy class, so it must never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Entry {
    is_off_inner_cycle: bool,
    fork: Fork,
    /// For each edge out: how many places on its head is, and at which arm. A merge has its one edge twice.
    heads: [Port; 2],
}

pub(crate) struct Component {
    pub(super) shape: Vec<Entry>,
    /// In the order of the shape.
    vertices: Vec<Place>,
    /// For each, how often the way to it along the cycle and down its tree crosses the cut, less the crossings backwards.
    laps: Vec<i64>,
    period: usize,
}

/// Numbers the components of one reduced diagram.
pub(super) struct Numbering<'a> {
    diagram: &'a Annular,
    is_tried_for_cycle: Vec<bool>,
    distance_from_cycle: Vec<Option<Place>>,
    place: Vec<Place>,
}

impl<'a> Numbering<'a> {
    pub fn new(diagram: &'a Annular) -> Self {
        let count = diagram.vertices.len();
        Self {
            diagram,
            is_tried_for_cycle: vec![false; count],
            distance_from_cycle: vec![None; count],
            place: vec![Place::FIRST; count],
        }
    }

    /// The only cycle that keeps left at every vertex. It reads or writes only zeros, so it is the piece's left end.
    fn inner_cycle(&mut self, vertices: impl Iterator<Item = usize>) -> Vec<usize> {
        for start in vertices {
            let mut path = Vec::new();
            let mut next = Some(start);
            while let Some(vertex) = next.filter(|&vertex| !self.is_tried_for_cycle[vertex]) {
                self.is_tried_for_cycle[vertex] = true;
                path.push(vertex);
                let head = self.diagram.edges[self.diagram.leftmost_edge_out(vertex)].head;
                next = (head.arm() != Arm::Right).then_some(head.vertex());
            }
            if next == Some(start) && !path.is_empty() {
                return path;
            }
        }
        unreachable!("a component surrounds the hole")
    }

    fn measure_distances(&mut self, cycle: &[usize]) {
        cycle.iter().for_each(|&vertex| self.distance_from_cycle[vertex] = ON_CYCLE);
        let mut queue = VecDeque::from_iter(cycle.iter().copied());
        while let Some(vertex) = queue.pop_front() {
            let further = self.distance_from_cycle[vertex].map(|distance| Place::new(distance.get() + 1));
            for arm in ARMS {
                let neighbour = self.diagram.across(vertex, arm).vertex();
                if self.distance_from_cycle[neighbour].is_none() {
                    self.distance_from_cycle[neighbour] = further;
                    queue.push_back(neighbour);
                }
            }
        }
    }

    /// Whether this is the arm by which its vertex hangs.
    fn hangs_by(&self, port: Port) -> bool {
        let vertex = port.vertex();
        let distance = self.distance_from_cycle[vertex];
        let leads_nearer = |&arm: &Arm| self.distance_from_cycle[self.diagram.across(vertex, arm).vertex()] < distance;
        ARMS.into_iter().find(leads_nearer) == Some(port.arm())
    }

    /// The vertices in the order of the list, and their laps.
    fn list(&mut self, cycle: &[usize]) -> (Vec<Place>, Vec<i64>) {
        let diagram = self.diagram;
        let mut vertices = Vec::new();
        let mut laps = Vec::new();
        let mut lap_on_cycle = 0;
        let mut waiting = Vec::new();
        for &root in cycle {
            waiting.push((root, lap_on_cycle));
            while let Some((vertex, lap)) = waiting.pop() {
                self.place[vertex] = Place::new(vertices.len());
                vertices.push(Place::new(vertex));
                laps.push(lap);
                for arm in ARMS.into_iter().rev() {
                    let child = diagram.across(vertex, arm);
                    if self.hangs_by(child) {
                        let edge = diagram.vertices[vertex].edge(arm);
                        let direction = if diagram.edges[edge].head == child { 1 } else { -1 };
                        waiting.push((child.vertex(), lap + direction * diagram.crossings[edge] as i64));
                    }
                }
            }
            lap_on_cycle += diagram.crossings[diagram.leftmost_edge_out(root)] as i64;
        }
        vertices.shrink_to_fit();
        laps.shrink_to_fit();
        (vertices, laps)
    }

    fn entry(&self, vertex: usize, count: usize) -> Entry {
        let fork = self.diagram.vertices[vertex].fork;
        let outputs = fork.outputs();
        let heads = [outputs[0], outputs[outputs.len() - 1]].map(|arm| {
            let head = self.diagram.across(vertex, arm);
            let places_on = (count + self.place[head.vertex()].get() - self.place[vertex].get()) % count;
            Port::new(places_on, head.arm())
        });
        Entry { is_off_inner_cycle: self.distance_from_cycle[vertex] != ON_CYCLE, fork, heads }
    }

    /// `vertices` are all those of one component.
    pub fn component(&mut self, vertices: impl Iterator<Item = usize>) -> Component {
        let cycle = self.inner_cycle(vertices);
        self.measure_distances(&cycle);
        let (mut vertices, mut laps) = self.list(&cycle);
        let mut shape = Vec::from_iter(vertices.iter().map(|vertex| self.entry(vertex.get(), vertices.len())));

        let start = least_rotation(&shape);
        laps[..start].iter_mut().for_each(|lap| *lap += 1);
        laps.rotate_left(start);
        vertices.rotate_left(start);
        shape.rotate_left(start);
        Component { period: period(&shape, cycle.len()), shape, vertices, laps }
    }
}

impl Annular {
    pub(super) fn leftmost_edge_out(&self, vertex: usize) -> usize {
        let vertex = &self.vertices[vertex];
        vertex.edge(vertex.fork.outputs()[0])
    }
}

/// Two starts are compared. Where they first differ, the greater is out, and so are the starts that it had passed.
fn least_rotation(list: &[Entry]) -> usize {
    let count = list.len();
    let (mut best, mut rival, mut agreeing) = (0, 1, 0);
    while rival < count && agreeing < count {
        match list[(best + agreeing) % count].cmp(&list[(rival + agreeing) % count]) {
            Ordering::Equal => {
                agreeing += 1;
                continue;
            }
            Ordering::Less => rival += agreeing + 1,
            Ordering::Greater => {
                best = rival.max(best + agreeing + 1);
                rival = best + 1;
            }
        }
        agreeing = 0;
    }
    best
}

/// The number of symmetries divides the length of the inner cycle, so only its prime factors are tried.
fn period(shape: &[Entry], cycle_length: usize) -> usize {
    let mut period = shape.len();
    let mut unfactored = cycle_length;
    for prime in 2..=cycle_length {
        while unfactored.is_multiple_of(prime) {
            unfactored /= prime;
            let shorter = period / prime;
            if period.is_multiple_of(prime) && shape[shorter..] == shape[..shape.len() - shorter] {
                period = shorter;
            }
        }
    }
    period
}

impl Component {
    /// How many turns of the annulus take it to itself. Its factor is a k-th power just when k divides this.
    pub fn symmetries(&self) -> usize {
        self.shape.len() / self.period
    }

    pub(super) fn vertices(&self) -> impl Iterator<Item = usize> + '_ {
        self.vertices.iter().map(|vertex| vertex.get())
    }

    pub(super) fn inner_cycle(&self) -> impl Iterator<Item = usize> + '_ {
        self.vertices().zip(&self.shape).filter(|(_, entry)| !entry.is_off_inner_cycle).map(|(vertex, _)| vertex)
    }

    /// Each vertex with its lap, starting so many places on.
    pub(super) fn turned(&self, places: usize) -> impl Iterator<Item = (usize, i64)> + '_ {
        let count = self.vertices.len();
        (places..places + count)
            .map(move |place| (self.vertices[place % count].get(), self.laps[place % count] + (place / count) as i64))
    }
}
