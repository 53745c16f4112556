//! A plot, as data. The page, a notebook and pgfplots all show this one description of it.
//!
//! Its numbers are floats, and serve only to place the marks.

mod axis;
mod layout;

pub use axis::Axis;
use serde::{Deserialize, Serialize};

use super::figure::{Anchor, Colour, Point};

/// More dots on a curve would run into each other.
pub(crate) const MAX_DOTS: usize = 60;
const DOT_RADIUS: f64 = 2.5;

#[derive(Clone, Serialize, Deserialize)]
pub struct Plot {
    /// The text equivalent.
    pub description: String,
    pub(crate) shape: Shape,
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) layers: Vec<Layer>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum Shape {
    Usual,
    Low,
    /// With a grid both ways.
    Square,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Layer {
    pub kind: Kind,
    pub points: Vec<Point>,
    pub colour: Colour,
}

/// Sizes are in pixels.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Kind {
    Line {
        width: f64,
        is_dashed: bool,
    },
    Dots {
        radius: f64,
        is_hollow: bool,
    },
    /// Each has two points, at opposite corners.
    Boxes,
    /// It is moved right and down from its point by `shift`.
    Text {
        text: String,
        anchor: Anchor,
        shift: Point,
    },
}

impl Kind {
    pub const LINE: Self = Self::Line { width: 1.7, is_dashed: false };
    pub const THIN_LINE: Self = Self::Line { width: 1.1, is_dashed: false };
    pub const DASHED_LINE: Self = Self::Line { width: 1.3, is_dashed: true };
    pub const DOTS: Self = Self::Dots { radius: DOT_RADIUS, is_hollow: false };
    pub const HOLLOW_DOTS: Self = Self::Dots { radius: DOT_RADIUS, is_hollow: true };
}

/// A known value, drawn across the plot.
pub(crate) struct Level {
    pub value: f64,
    pub label: String,
}

/// A sequence on its way to a limit, with known bounds drawn in.
pub(crate) struct Approach<'a> {
    pub label: &'a str,
    /// Each n with its value.
    pub points: Vec<Point>,
    /// The axis runs to here, so that it stands still while terms arrive.
    pub last: f64,
    pub against_inverse: bool,
    pub levels: Vec<Level>,
    /// Points past this n are drawn hollow.
    pub last_solid: f64,
}

/// The axis for n, or for 1/n.
pub(crate) fn index_axis(first: f64, last: f64, against_inverse: bool) -> Axis {
    if against_inverse { Axis::reals("1/n", [0.0, first.recip()]) } else { Axis::integers("n", first, last) }
}

impl Plot {
    pub(crate) fn new(description: String, x: Axis, y: Axis) -> Self {
        Self { description, shape: Shape::Usual, x, y, layers: Vec::new() }
    }

    /// A point that is not finite is left out.
    pub(crate) fn with(mut self, kind: Kind, colour: Colour, points: impl IntoIterator<Item = Point>) -> Self {
        let points = Vec::from_iter(points.into_iter().filter(|(x, y)| x.is_finite() && y.is_finite()));
        self.layers.extend((!points.is_empty()).then_some(Layer { kind, points, colour }));
        self
    }

    /// A line, with dots if there is room for them. So many of the first are solid.
    pub(crate) fn with_curve(self, points: &[Point], solid: usize) -> Self {
        if points.len() > MAX_DOTS {
            return self.with(Kind::LINE, Colour::Top, points.to_vec());
        }
        let (solid, hollow) = points.split_at(solid.min(points.len()));
        let plot = self.with(Kind::THIN_LINE, Colour::Top, points.to_vec());
        plot.with(Kind::DOTS, Colour::Top, solid.to_vec()).with(Kind::HOLLOW_DOTS, Colour::Top, hollow.to_vec())
    }

    /// One that is told from the first by its dashes and hollow dots, as well as its colour.
    pub(crate) fn with_second_curve(self, points: &[Point]) -> Self {
        let dots = if points.len() > MAX_DOTS { &[] } else { points };
        let plot = self.with(Kind::DASHED_LINE, Colour::Bottom, points.to_vec());
        plot.with(Kind::HOLLOW_DOTS, Colour::Bottom, dots.to_vec())
    }

    pub(crate) fn with_text(self, text: &str, anchor: Anchor, shift: Point, colour: Colour, at: Point) -> Self {
        self.with(Kind::Text { text: text.to_owned(), anchor, shift }, colour, [at])
    }

    /// For curves that rise through it.
    pub(crate) fn with_level_named_on_left(self, value: f64, label: &str) -> Self {
        let (left, right) = self.x.range;
        let plot = self.with(Kind::DASHED_LINE, Colour::Faint, [(left, value), (right, value)]);
        plot.with_text(label, Anchor::Start, (4.0, 12.0), Colour::Faint, (left, value))
    }

    /// Its label hangs under its right end.
    pub(crate) fn with_level(self, Level { value, label }: &Level) -> Self {
        let (left, right) = self.x.range;
        let plot = self.with(Kind::DASHED_LINE, Colour::Bottom, [(left, *value), (right, *value)]);
        plot.with_text(label, Anchor::End, (0.0, 12.0), Colour::Bottom, (right, *value))
    }
}

impl Approach<'_> {
    pub fn plot(self, description: String) -> Plot {
        let Self { label, points, last, against_inverse, levels, last_solid } = self;
        let x = index_axis(points.first().map_or(1.0, |point| point.0), last, against_inverse);
        let values = points.iter().map(|point| point.1).chain(levels.iter().map(|level| level.value));
        let y = Axis::reals(label, values).padded(0.17, 0.03);
        let solid = points.partition_point(|point| point.0 <= last_solid);
        let placed = points.iter().map(|&(n, value)| (if against_inverse { n.recip() } else { n }, value));
        levels.iter().fold(Plot::new(description, x, y), Plot::with_level).with_curve(&Vec::from_iter(placed), solid)
    }
}
