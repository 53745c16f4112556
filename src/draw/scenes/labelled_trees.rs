//! Trees with a state of a subgroup's core at each vertex. Pairs stand in a row, the lower tree of each upside down.

use crate::{
    draw::figure::{Anchor, Colour, Figure, Mark, Point, Role, Text},
    subgroups::steps::{Labelled, Step},
};

/// All in pixels: between leaves, between levels, and between pairs.
const PITCH: f64 = 36.0;
const ROW: f64 = 42.0;
const BETWEEN: f64 = 30.0;
const RADIUS: f64 = 14.0;
const MARGIN: f64 = 20.0;

/// Each vertex as its distance from the first leaf, and its height above the leaves.
fn places(labelled: &Labelled) -> Vec<Point> {
    let vertices = labelled.tree.vertices();
    let mut places = vec![Point::default(); vertices.len()];
    let mut leaves = labelled.tree.leaf_count();
    for (vertex, children) in vertices.into_iter().enumerate().rev() {
        places[vertex] = match children.map(|children| children.map(|child| places[child])) {
            Some([left, right]) => (left.0.midpoint(right.0), left.1.max(right.1) + ROW),
            None => {
                leaves -= 1;
                (leaves as f64 * PITCH, 0.0)
            }
        };
    }
    places
}

fn marks_of(labelled: &Labelled, colour: Colour, pixel: impl Fn(Point) -> Point) -> Vec<Mark> {
    let places = Vec::from_iter(places(labelled).into_iter().map(pixel));
    let mut marks = Vec::new();
    for (top, children) in labelled.tree.vertices().into_iter().enumerate() {
        let caret = children.map(|[left, right]| [places[left], places[top], places[right]]);
        marks.extend(caret.map(|points| Mark::line(points, 2.0, colour).named(Role::Caret)));
    }
    for (vertex, (&at, state)) in places.iter().zip(&labelled.states).enumerate() {
        // A thick ring shows a marked vertex without its colour too.
        let ring = if labelled.marked.contains(&vertex) { (4.0, Colour::Marked) } else { (1.0, colour) };
        marks.push(Mark::disc(at, RADIUS + ring.0, ring.1).named(Role::Vertex));
        marks.push(Mark::disc(at, RADIUS, Colour::Paper));
        marks.extend(
            state.map(|state| Mark::text(at, Text::Number(state.to_string()), 18.0, Anchor::Middle, Colour::Ink)),
        );
    }
    marks
}

pub(crate) fn figure(step: &Step) -> Figure {
    let tallest = |side: usize| step.trees.iter().skip(side).step_by(2).map(|tree| places(tree)[0].1).reduce(f64::max);
    let upper_leaves = MARGIN + tallest(0).unwrap_or(0.0);
    let lower_leaves = upper_leaves + PITCH;
    let (mut marks, mut left) = (Vec::new(), MARGIN);
    for pair in step.trees.chunks(2) {
        marks.extend(marks_of(&pair[0], Colour::Top, |(x, height)| (left + x, upper_leaves - height)));
        if let Some(lower) = pair.get(1) {
            marks.extend(marks_of(lower, Colour::Bottom, |(x, height)| (left + x, lower_leaves + height)));
        }
        left += pair[0].tree.leaf_count() as f64 * PITCH + BETWEEN;
    }
    Figure {
        width: (left - PITCH - BETWEEN).max(MARGIN) + MARGIN,
        height: tallest(1).map_or(upper_leaves, |height| lower_leaves + height) + MARGIN,
        description: step.sentence.clone(),
        greatest_zoom: 1.0,
        marks,
    }
}
