//! The window on a graph: from values to pixels.

use crate::draw::figure::{Point, within};

/// The square in which the graph is drawn, and the values at its edges.
pub(super) struct Frame {
    pub left: f64,
    pub top: f64,
    pub side: f64,
    pub low: Point,
    pub pixels_per_unit: f64,
}

impl Frame {
    pub fn high(&self) -> Point {
        let span = self.side / self.pixels_per_unit;
        (self.low.0 + span, self.low.1 + span)
    }

    pub fn pixel(&self, (x, y): Point) -> Point {
        (
            self.left + (x - self.low.0) * self.pixels_per_unit,
            self.top + self.side - (y - self.low.1) * self.pixels_per_unit,
        )
    }

    pub fn clamped(&self, (x, y): Point) -> Point {
        self.pixel((within(x, self.low.0, self.high().0), within(y, self.low.1, self.high().1)))
    }

    pub fn holds(&self, point: Point) -> bool {
        let (shown, clamped) = (self.pixel(point), self.clamped(point));
        (shown.0 - clamped.0).abs() + (shown.1 - clamped.1).abs() < 0.5
    }

    /// The part of a rising segment that is in the frame, in pixels.
    pub fn clip(&self, from: Point, to: Point) -> Option<[Point; 2]> {
        let (run, rise) = ((to.0 - from.0).max(f64::MIN_POSITIVE), (to.1 - from.1).max(f64::MIN_POSITIVE));
        let reach = |edge: Point| ((edge.0 - from.0) / run, (edge.1 - from.1) / rise);
        let (enters, leaves) = (reach(self.low), reach(self.high()));
        let (start, end) = (enters.0.max(enters.1).max(0.0), leaves.0.min(leaves.1).min(1.0));
        (start <= end).then(|| [start, end].map(|t| self.pixel((from.0 + t * run, from.1 + t * rise))))
    }
}
