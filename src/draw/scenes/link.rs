//! The way from a tree pair to Jones's link. A caret stands over its gap in all three pictures.

use std::f64::consts::PI;

use crate::{
    draw::figure::{Colour, Figure, Mark, Point, Role},
    dynamics::TooLarge,
    group::flat_forest::Node,
    knots::{LEFT, Link, MIDDLE, PARENT, RIGHT},
};

/// In more, the crossings of a figure of any ordinary size cannot be told apart.
const MAX_CROSSINGS: u64 = 400;
/// All in pixels: between leaves, and between levels.
const PITCH: f64 = 44.0;
const ROW: f64 = 30.0;
/// A strand that passes under stops this far from the crossing.
const BREAK: f64 = 7.0;
const CORNER: f64 = 13.0;
const MARGIN: f64 = 10.0;
/// The height of an edge of the Tait graph, as a share of its width. Arcs of one shape cannot cross.
const ARC: f64 = 0.36;
const CHORDS: usize = 8;
const TREE_COLOURS: [Colour; 2] = [Colour::Top, Colour::Bottom];
const COMPONENT_COLOURS: [Colour; 4] = [Colour::Top, Colour::Bottom, Colour::Ink, Colour::Faint];

/// One of the three pictures.
#[derive(Clone, Copy, PartialEq)]
pub enum KnotStage {
    /// The tree pair.
    Trees,
    /// The Tait graph, over the faded trees.
    Tait,
    /// The link.
    Link,
}

/// The gap left of the first leaf is at the origin, and the leaves are on the axis.
fn place(link: &Link, tree: usize, node: Node) -> Point {
    match node {
        Node::Leaf(leaf) => ((leaf as f64 + 0.5) * PITCH, 0.0),
        Node::Caret(gap) => ((gap + 1) as f64 * PITCH, [-ROW, ROW][tree] * link.carets[tree][gap].height as f64),
    }
}

fn trees(link: &Link) -> Vec<Mark> {
    let mut marks = Vec::new();
    for (tree, carets) in link.carets.iter().enumerate() {
        for (gap, caret) in carets.iter().enumerate() {
            let points = [caret.left, Node::Caret(gap), caret.right].map(|node| place(link, tree, node));
            marks.push(Mark::line(points, 2.0, TREE_COLOURS[tree]).named(Role::Caret));
        }
    }
    let leaf = |leaf| Mark::disc(place(link, 0, Node::Leaf(leaf)), 3.0, Colour::Ink).named(Role::Leaf);
    marks.into_iter().chain((0..=link.carets[0].len()).map(leaf)).collect()
}

/// Positive edges are solid and above, and negative ones dashed and below.
fn tait_graph(link: &Link) -> Vec<Mark> {
    let mut marks = Vec::from_iter(trees(link).into_iter().map(|mark| mark.faded(0.2)));
    for edge in link.tait_graph() {
        let [left, right] = edge.ends.map(|vertex| vertex as f64 * PITCH);
        let point = |chord: usize| {
            let (sine, cosine) = (PI * chord as f64 / (4 * CHORDS) as f64).sin_cos();
            (left.midpoint(right) - cosine * (right - left) / 2.0, -f64::from(edge.sign) * sine * ARC * (right - left))
        };
        let points = Vec::from_iter((0..=4 * CHORDS).map(point));
        marks.push(if edge.sign > 0 {
            Mark::line(points, 2.0, Colour::Top)
        } else {
            Mark::dashed_line(points, 2.0, Colour::Bottom)
        });
    }
    let vertex = |gap| Mark::disc((gap as f64 * PITCH, 0.0), 5.0, Colour::Ink).named(Role::Vertex);
    marks.into_iter().chain((0..=link.carets[0].len()).map(vertex)).collect()
}

/// From a crossing to where its edge turns towards the other end.
fn way_out(link: &Link, end: usize) -> Vec<Point> {
    let (gap, tree) = (end / 8, end / 4 % 2);
    let (caret, (x, y)) = (link.carets[tree][gap], place(link, tree, Node::Caret(gap)));
    let outwards = y.signum();
    let is_root = caret.first_leaf == 0 && caret.last_leaf == link.carets[tree].len();
    match end % 4 {
        LEFT => vec![(x, y), (place(link, tree, caret.left).0, y)],
        RIGHT => vec![(x, y), (place(link, tree, caret.right).0, y)],
        MIDDLE => vec![(x, y - outwards * BREAK)],
        PARENT if is_root => vec![(x, y + outwards * BREAK), (x, y + outwards * ROW), (0.0, y + outwards * ROW)],
        _ => vec![(x, y + outwards * BREAK)],
    }
}

/// The same path, with a parabola in each corner.
fn rounded(path: &[Point]) -> Vec<Point> {
    let mut points = vec![path[0]];
    for triple in path.windows(3) {
        let corner = triple[1];
        let [before, after] = [triple[0], triple[2]].map(|(x, y)| {
            let (dx, dy) = (x - corner.0, y - corner.1);
            (CORNER * dx / dx.hypot(dy), CORNER * dy / dx.hypot(dy))
        });
        points.extend((0..=CHORDS).map(|chord| {
            let share = chord as f64 / CHORDS as f64;
            let (early, late) = ((1.0 - share).powi(2), share.powi(2));
            (corner.0 + early * before.0 + late * after.0, corner.1 + early * before.1 + late * after.1)
        }));
    }
    points.extend(path.last());
    points
}

fn strands(link: &Link) -> Vec<Mark> {
    let strand = |points: Vec<Point>, colour| Mark::line(points, 3.0, colour).named(Role::Strand);
    if link.strands.is_empty() {
        let angles = (0..=8 * CHORDS).map(|chord| (PI * chord as f64 / (4 * CHORDS) as f64).sin_cos());
        return vec![strand(angles.map(|(sine, cosine)| (PITCH * cosine, PITCH * sine)).collect(), Colour::Top)];
    }
    let mut marks = Vec::new();
    for (component, colour) in link.strands.iter().zip(COMPONENT_COLOURS.into_iter().cycle()) {
        for &[leaving, entering] in component {
            let path =
                Vec::from_iter(way_out(link, leaving).into_iter().chain(way_out(link, entering).into_iter().rev()));
            marks.push(strand(rounded(&path), colour));
        }
    }
    marks
}

pub(crate) fn figure(link: &Link, stage: KnotStage) -> Result<Figure, TooLarge> {
    let (crossings, components) = (link.crossings(), link.components());
    TooLarge::check("a picture of the link", crossings as u64, "crossings", MAX_CROSSINGS)?;
    let (mut marks, description) = match stage {
        KnotStage::Trees => (trees(link), format!("The two trees, joined at their leaves. Carets: {crossings}.")),
        KnotStage::Tait => {
            (tait_graph(link), format!("The Tait graph. Vertices: {}. Edges: {crossings}.", crossings / 2 + 1))
        }
        KnotStage::Link => (strands(link), format!("Jones’s link. Components: {components}. Crossings: {crossings}.")),
    };
    // The frame holds all three pictures, so that nothing moves from one to the next.
    let all = [tait_graph(link), strands(link)].concat();
    let extreme = |pick: fn(f64, f64) -> f64| {
        all.iter().flat_map(|mark| &mark.points).fold((0.0, 0.0), |(x, y), point| (pick(x, point.0), pick(y, point.1)))
    };
    let (least, greatest) = (extreme(f64::min), extreme(f64::max));
    for point in marks.iter_mut().flat_map(|mark| &mut mark.points) {
        *point = (point.0 - least.0 + MARGIN, point.1 - least.1 + MARGIN);
    }
    let (width, height) = (greatest.0 - least.0 + 2.0 * MARGIN, greatest.1 - least.1 + 2.0 * MARGIN);
    Ok(Figure { width, height, description, greatest_zoom: 1.0, marks })
}
