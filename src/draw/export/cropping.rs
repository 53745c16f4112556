//! Cuts a figure down: to what is inside its frame, and then its frame to what is drawn.

use crate::draw::{
    figure::{Figure, Mark, Point, Shape},
    render::typeset,
};

/// Left round a trimmed figure, in pixels.
const BORDER: f64 = 1.0;

/// The top left and the bottom right corner of all that a mark covers.
fn bounds(mark: &Mark) -> [Point; 2] {
    let reach = match &mark.shape {
        Shape::Line { width, .. } => width / 2.0,
        Shape::Area => 0.0,
        Shape::Disc { radius } => *radius,
        Shape::Text { text, size, anchor } => {
            let ((x, y), width) = (mark.points[0], typeset::width(text, *size));
            let left = typeset::start(x, width, *anchor);
            return [(left, y - 0.5 * size), (left + width, y + 0.55 * size)];
        }
    };
    enclosing(mark.points.iter().map(|&(x, y)| [(x - reach, y - reach), (x + reach, y + reach)]))
}

fn enclosing(boxes: impl Iterator<Item = [Point; 2]>) -> [Point; 2] {
    let both = |[low, high]: [Point; 2], [other_low, other_high]: [Point; 2]| {
        [(low.0.min(other_low.0), low.1.min(other_low.1)), (high.0.max(other_high.0), high.1.max(other_high.1))]
    };
    boxes.reduce(both).unwrap_or_default()
}

/// The part of a segment that is between the origin and `corner`.
fn clipped(from: Point, to: Point, corner: Point) -> Option<[Point; 2]> {
    let (mut enters, mut leaves) = (0.0f64, 1.0f64);
    for (start, end, side) in [(from.0, to.0, corner.0), (from.1, to.1, corner.1)] {
        if start.max(end) < 0.0 || start.min(end) > side {
            return None;
        }
        if start != end {
            let (at_zero, at_side) = (-start / (end - start), (side - start) / (end - start));
            (enters, leaves) = (enters.max(at_zero.min(at_side)), leaves.min(at_zero.max(at_side)));
        }
    }
    let at = |share: f64| {
        if share == 1.0 { to } else { (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)) }
    };
    (enters <= leaves).then(|| [at(enters), at(leaves)])
}

fn pieces_inside(line: &[Point], corner: Point) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for [from, to] in line.windows(2).filter_map(|ends| clipped(ends[0], ends[1], corner)) {
        match pieces.last_mut().filter(|piece| piece.last() == Some(&from)) {
            Some(piece) => piece.push(to),
            None => pieces.push(vec![from, to]),
        }
    }
    pieces
}

impl Figure {
    /// A zoomed view has edges that run far outside it, further than TeX can count.
    pub(super) fn crop(&mut self) {
        let corner = (self.width, self.height);
        let nearest_inside = |(x, y): Point| (x.clamp(0.0, corner.0), y.clamp(0.0, corner.1));
        let is_inside = |point: Point| nearest_inside(point) == point;
        for mark in std::mem::take(&mut self.marks) {
            match mark.shape {
                Shape::Line { .. } => {
                    let pieces = pieces_inside(&mark.points, corner);
                    self.marks.extend(pieces.into_iter().map(|points| Mark { points, ..mark.clone() }));
                }
                Shape::Area if mark.points.iter().copied().any(is_inside) => {
                    self.marks.push(Mark { points: mark.points.iter().copied().map(nearest_inside).collect(), ..mark });
                }
                Shape::Disc { .. } | Shape::Text { .. } if is_inside(mark.points[0]) => self.marks.push(mark),
                _ => {}
            }
        }
    }

    /// A document makes its own space round a figure.
    pub(super) fn trim(&mut self) {
        let [(left, top), (right, bottom)] = enclosing(self.marks.iter().map(bounds));
        for (x, y) in self.marks.iter_mut().flat_map(|mark| &mut mark.points) {
            (*x, *y) = (*x - left + BORDER, *y - top + BORDER);
        }
        (self.width, self.height) = (right - left + 2.0 * BORDER, bottom - top + 2.0 * BORDER);
    }
}
