//! An annular diagram opened along its cut and set out in rows, for a picture.

use super::{
    annular::{Annular, Arm, BRANCHES, Fork, Reduction},
    reduced::{Reduced, Ring},
};
use crate::dynamics::cells::Cells;

/// The last level is the first one again.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sheet {
    /// For each strand at each level, from the hole outwards, whether it is marked.
    pub levels: Vec<Vec<bool>>,
    /// What happens from each level to the next, from the hole outwards. `None` is a strand that runs on.
    pub rows: Vec<Vec<Option<Fork>>>,
}

/// An edge, and how many more times it crosses the cut before its head.
type Strand = (usize, u64);

impl Sheet {
    /// Each vertex goes in the first row that all its edges in have reached.
    fn new(diagram: &Annular, cut: Vec<Strand>, crossings: impl Fn(usize) -> u64, marked: &[usize]) -> Self {
        let arriving_at = |strand: Option<&Strand>| {
            let &(edge, later_crossings) = strand?;
            diagram.head_of(edge).filter(|_| later_crossings == 0)
        };
        let marks = |level: &[Strand]| level.iter().map(|(edge, _)| marked.contains(edge)).collect();
        let mut level = cut;
        let mut sheet = Self { levels: vec![marks(&level)], rows: Vec::new() };
        loop {
            let (mut row, mut next_level, mut place) = (Vec::new(), Vec::new(), 0);
            while place < level.len() {
                let reached = arriving_at(level.get(place)).filter(|&vertex| {
                    diagram.vertices[vertex].fork == Fork::Split || arriving_at(level.get(place + 1)) == Some(vertex)
                });
                let vertex = reached.map(|vertex| &diagram.vertices[vertex]);
                match vertex {
                    None => next_level.push(level[place]),
                    Some(vertex) => {
                        let edges_out = vertex.fork.outputs().iter().map(|&arm| vertex.edge(arm));
                        next_level.extend(edges_out.map(|edge| (edge, crossings(edge))));
                    }
                }
                row.push(vertex.map(|vertex| vertex.fork));
                place += vertex.map_or(1, |vertex| vertex.fork.inputs().len());
            }
            if row.iter().all(Option::is_none) && !sheet.rows.is_empty() {
                return sheet;
            }
            level = next_level;
            sheet.levels.push(marks(&level));
            sheet.rows.push(row);
        }
    }

    fn of_followed(diagram: &Annular, marked: &[usize]) -> Self {
        let cut = diagram.cut().crossings_in_order();
        Self::new(diagram, cut, |edge| diagram.crossings[edge], marked)
    }

    /// The element's own strand diagram.
    pub fn of_element(cells: &Cells) -> Self {
        Self::of_followed(&Annular::closure(cells), &[])
    }

    /// Along the shortest cut, so that conjugates have the same sheet. One ring may be marked.
    pub fn of_reduced(reduced: &Reduced, marked_ring: Option<usize>) -> Self {
        let marked = match marked_ring.map(|place| &reduced.rings[place]) {
            None => Vec::new(),
            Some(Ring::FreeLoop(edge)) => vec![*edge],
            Some(Ring::Component(ring)) => ring.vertices().flat_map(|vertex| reduced.edges_out(vertex)).collect(),
        };
        let cut = reduced.shortest_cut();
        let strands = cut.iter().map(|&edge| (edge, 0)).collect();
        Self::new(&reduced.diagram, strands, |edge| cut.contains(&edge).into(), &marked)
    }

    pub fn count(&self, fork: Fork) -> usize {
        self.rows.iter().flatten().filter(|&&slot| slot == Some(fork)).count()
    }
}

/// The reductions of the closure in turn. With a number, also the diagram after that many, with the next one marked.
pub(crate) fn reductions(cells: &Cells, shown: Option<usize>) -> (Vec<Reduction>, Option<Sheet>) {
    let mut diagram = Annular::closure(cells);
    let (mut all, mut sheet) = (Vec::new(), None);
    loop {
        let next = diagram.next_reduction();
        if shown == Some(all.len()) {
            let marked = match next {
                None => Vec::new(),
                Some(Reduction::Neck { merge, .. }) => vec![diagram.vertices[merge].edge(Arm::Stem)],
                Some(Reduction::Bubble { split, .. }) => BRANCHES.map(|arm| diagram.vertices[split].edge(arm)).into(),
                Some(Reduction::Loops { inner }) => vec![inner, inner + 1],
            };
            sheet = Some(Sheet::of_followed(&diagram, &marked));
        }
        let Some(reduction) = next else { return (all, sheet) };
        diagram.apply(reduction);
        all.push(reduction);
    }
}
