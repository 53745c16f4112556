//! Lays a plot out as a figure, for the page and for SVG files.

use super::{Axis, Kind, Layer, Plot, Shape};
use crate::draw::{
    figure::{Anchor, Colour, Figure, Mark, Point, Text},
    render::outlined_svg,
};

/// All in pixels.
const TYPE_SIZE: f64 = 14.0;
const CHARACTER_WIDTH: f64 = 7.2;
const TICK_LENGTH: f64 = 5.0;
/// Between a tick and its label, and at the figure's edge.
const GAP: f64 = 4.0;
const TOP_MARGIN: f64 = 30.0;
const BOTTOM_MARGIN: f64 = 44.0;
const TALLEST: f64 = 360.0;
const WIDEST_SQUARE: f64 = 480.0;
const FILE_WIDTH: f64 = 640.0;

/// Where the axes' ranges lie in the figure.
struct Frame<'a> {
    plot: &'a Plot,
    left: f64,
    right: f64,
    bottom: f64,
}

fn width_of(text: &str) -> f64 {
    CHARACTER_WIDTH * text.chars().count() as f64
}

fn words(at: Point, text: &str, anchor: Anchor, colour: Colour) -> Mark {
    Mark::text(at, Text::Words(text.to_owned()), TYPE_SIZE, anchor, colour)
}

impl Frame<'_> {
    fn place(&self, (x, y): Point) -> Point {
        let share = |axis: &Axis, value: f64| (value - axis.range.0) / (axis.range.1 - axis.range.0);
        let across = self.left + share(&self.plot.x, x) * (self.right - self.left);
        (across, self.bottom - share(&self.plot.y, y) * (self.bottom - TOP_MARGIN))
    }

    fn axes(&self) -> Vec<Mark> {
        let Self { plot, left, right, bottom } = *self;
        let grid_line = |ends: [Point; 2]| Mark::line(ends, 1.0, Colour::Ink).faded(0.1);
        let mut marks = Vec::new();
        for (value, text) in &plot.y.ticks {
            let (_, y) = self.place((0.0, *value));
            marks.push(grid_line([(left, y), (right, y)]));
            marks.push(Mark::line([(left - TICK_LENGTH, y), (left, y)], 1.0, Colour::Ink));
            marks.push(words((left - TICK_LENGTH - GAP, y), text, Anchor::End, Colour::Ink));
        }
        marks.push(words((GAP, TYPE_SIZE * 0.7), &plot.y.label, Anchor::Start, Colour::Ink));
        for (value, text) in &plot.x.ticks {
            let (x, _) = self.place((*value, 0.0));
            marks.extend((plot.shape == Shape::Square).then(|| grid_line([(x, TOP_MARGIN), (x, bottom)])));
            marks.push(Mark::line([(x, bottom), (x, bottom + TICK_LENGTH)], 1.0, Colour::Ink));
            marks.push(words((x, bottom + TICK_LENGTH + TYPE_SIZE * 0.8), text, Anchor::Middle, Colour::Ink));
        }
        let under_middle = (left.midpoint(right), bottom + BOTTOM_MARGIN - TYPE_SIZE * 0.7);
        marks.push(words(under_middle, &plot.x.label, Anchor::Middle, Colour::Ink));
        marks
    }

    fn marks_of(&self, Layer { kind, points, colour }: &Layer) -> Vec<Mark> {
        let (points, colour) = (Vec::from_iter(points.iter().map(|&point| self.place(point))), *colour);
        match *kind {
            Kind::Line { width, is_dashed: false } => vec![Mark::line(points, width, colour)],
            Kind::Line { width, is_dashed: true } => vec![Mark::dashed_line(points, width, colour)],
            Kind::Dots { radius, is_hollow } => {
                let hollow = |at: Point| is_hollow.then(|| Mark::disc(at, radius - 0.7, Colour::Paper));
                let dot = |at: Point| [Some(Mark::disc(at, radius + 0.5, colour)), hollow(at)];
                points.into_iter().flat_map(dot).flatten().collect()
            }
            Kind::Boxes => points.chunks_exact(2).map(|ends| Mark::rectangle(ends[0], ends[1], colour)).collect(),
            Kind::Text { ref text, anchor, shift } => {
                points.into_iter().map(|(x, y)| words((x + shift.0, y + shift.1), text, anchor, colour)).collect()
            }
        }
    }
}

impl Plot {
    /// The text that may reach past the right of the frame, and the share of it that does.
    pub(crate) fn overhanging(&self) -> impl Iterator<Item = (&str, f64)> {
        let labels = self.layers.iter().filter_map(|layer| match &layer.kind {
            Kind::Text { text, anchor: Anchor::Start, .. } if layer.points[0].0 >= self.x.range.1 => {
                Some((text.as_str(), 1.0))
            }
            _ => None,
        });
        labels.chain(self.x.ticks.last().map(|tick| (tick.1.as_str(), 0.5)))
    }

    /// At most so many pixels wide.
    pub fn figure(&self, width: f64) -> Figure {
        let width = if self.shape == Shape::Square { width.min(WIDEST_SQUARE) } else { width };
        let widest_tick = self.y.ticks.iter().map(|tick| width_of(&tick.1)).fold(0.0, f64::max);
        let left = widest_tick + TICK_LENGTH + 2.0 * GAP;
        let right =
            width - 2.0 * GAP - self.overhanging().map(|(text, share)| share * width_of(text)).fold(0.0, f64::max);
        let height = match self.shape {
            Shape::Usual => (0.66 * width).max(0.9 * width - 100.0).min(TALLEST),
            Shape::Low => (0.7 * width).min(TALLEST * 2.0 / 3.0),
            Shape::Square => right - left + TOP_MARGIN + BOTTOM_MARGIN,
        };
        let frame = Frame { plot: self, left, right, bottom: height - BOTTOM_MARGIN };
        let marks = frame.axes().into_iter().chain(self.layers.iter().flat_map(|layer| frame.marks_of(layer)));
        Figure { width, height, description: self.description.clone(), greatest_zoom: 1.0, marks: marks.collect() }
    }

    /// A file that needs no font.
    pub fn to_svg(&self) -> String {
        outlined_svg::write(&self.figure(FILE_WIDTH), None, None)
    }
}
