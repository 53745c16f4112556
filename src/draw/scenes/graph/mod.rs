//! The graph of the piecewise-linear map. Floats place the pixels; the ticks are exact.

mod dynamics;
mod frame;

use dynamics::{FixedPoint, draw_cobweb, highlight, shade_bumps, stretch_ends};
use frame::Frame;

use super::{
    Scene,
    viewport::{Target, Viewport},
};
use crate::draw::figure::{Anchor, Colour, Figure, Mark, Point, Role, Text};
use crate::dynamics::cells::Cells;
use crate::group::{Dyadic, Element, Model};

const LEFT_MARGIN: f64 = 52.0;
const BOTTOM_MARGIN: f64 = 28.0;
const MARGIN: f64 = 12.0;
pub(super) const TICK_SIZE: f64 = 13.0;
const LEAST_TICK_SPACING: f64 = 52.0;
/// Keeps every tick's denominator short enough to print in full.
const MAX_PIXELS_PER_UNIT: f64 = LEAST_TICK_SPACING * 65536.0;
const MAX_BREAKPOINTS_MARKED: usize = 120;
/// A click chooses the simplest dyadic point among about this many pixels.
const CLICK_PIXELS: f64 = 4.0;

pub(super) struct Graph {
    model: Model,
    /// The graph's point at the start of each leaf and at the end of the last. On the line it has a spare leaf at
    /// each end.
    corners: Vec<Point>,
    breakpoints: Vec<Point>,
    fixed_points: Vec<FixedPoint>,
    /// Where each bump or fixed interval starts, and where the last ends.
    stretch_ends: Vec<f64>,
}

impl Graph {
    pub fn new(element: &Element, model: Model) -> Self {
        let map = element.map(model);
        let mut corners = map.approximate_leaf_starts();
        let breakpoints = map.breakpoint_leaves().into_iter().map(|leaf| corners[leaf]).collect();
        if model == Model::Line {
            let (first, last) = (corners[0], corners[corners.len() - 1]);
            corners.insert(0, (first.0 - 1.0, first.1 - 1.0));
            corners.push((last.0 + 1.0, last.1 + 1.0));
        }
        let stretches = Cells::new(element).stretches();
        let stretch_ends = stretch_ends(&stretches, model, &corners);
        Self { fixed_points: FixedPoint::all(&stretches, &stretch_ends), stretch_ends, model, corners, breakpoints }
    }

    fn frame(&self, viewport: &Viewport) -> Frame {
        let (width, height) = (viewport.width - LEFT_MARGIN - MARGIN, viewport.height - BOTTOM_MARGIN - MARGIN);
        let side = width.min(height).max(1.0);
        let (left, top) = (LEFT_MARGIN + (width - side) / 2.0, MARGIN + (height - side) / 2.0);
        let (first, last) = (self.corners[0], self.corners[self.corners.len() - 1]);
        let (least, greatest) = (first.0.min(first.1), last.0.max(last.1));
        let fitted = side / (greatest - least);
        let corner = viewport.unshow((left, top + side));
        let low = (least + (corner.0 - left) / fitted, least + (top + side - corner.1) / fitted);
        Frame { left, top, side, low, pixels_per_unit: fitted * viewport.zoom }
    }

    fn curve(&self, frame: &Frame) -> Vec<Point> {
        let (first, last) = (self.corners[0], self.corners[self.corners.len() - 1]);
        // On the line the map goes on as a translation, for as far as the frame reaches.
        let reach = if self.model == Model::Line { last.0.max(last.1) - first.0.min(first.1) } else { 0.0 };
        let ends = [(first.0 - reach, first.1 - reach), (last.0 + reach, last.1 + reach)];
        let starts = [&ends[0]].into_iter().chain(&self.breakpoints);
        let segments = starts.zip(self.breakpoints.iter().chain([&ends[1]]));
        let mut curve: Vec<Point> = segments.filter_map(|(&from, &to)| frame.clip(from, to)).flatten().collect();
        curve.dedup_by(|later, kept| (later.0 - kept.0).abs() + (later.1 - kept.1).abs() < 0.3);
        curve
    }
}

fn draw_axes(frame: &Frame, marks: &mut Vec<Mark>) {
    let (right, bottom) = (frame.left + frame.side, frame.top + frame.side);
    let power = (LEAST_TICK_SPACING / frame.pixels_per_unit).log2().ceil();
    let step = power.exp2();
    let ticks = |low: f64, high: f64| (low / step - 1e-6).ceil() as i64..=(high / step + 1e-6).floor() as i64;
    let label = |tick: i64| {
        Text::Number(Dyadic::new((tick << power.max(0.0) as u32).into(), (-power).max(0.0) as u64).to_string())
    };
    for tick in ticks(frame.low.0, frame.high().0) {
        let x = frame.pixel((tick as f64 * step, 0.0)).0;
        marks.push(Mark::line([(x, frame.top), (x, bottom)], 1.0, Colour::Faint).faded(0.18).named(Role::Grid));
        // Long fractions would run into each other.
        if power > -10.0 || tick % 2 == 0 {
            marks.push(
                Mark::text((x, bottom + 15.0), label(tick), TICK_SIZE, Anchor::Middle, Colour::Bottom)
                    .named(Role::Label),
            );
        }
    }
    for tick in ticks(frame.low.1, frame.high().1) {
        let y = frame.pixel((0.0, tick as f64 * step)).1;
        marks.push(Mark::line([(frame.left, y), (right, y)], 1.0, Colour::Faint).faded(0.18).named(Role::Grid));
        let (x, anchor) =
            if power > -8.0 { (frame.left - 7.0, Anchor::End) } else { (frame.left + 4.0, Anchor::Start) };
        marks.push(Mark::text((x, y), label(tick), TICK_SIZE, anchor, Colour::Top).named(Role::Label));
    }
    marks.push(Mark::line([(frame.left, bottom), (right, bottom)], 1.2, Colour::Bottom).named(Role::Axis));
    marks.push(Mark::line([(frame.left, bottom), (frame.left, frame.top)], 1.2, Colour::Top).named(Role::Axis));
}

impl Scene for Graph {
    fn natural_viewport(&self) -> Viewport {
        Viewport::fitted(320.0 + LEFT_MARGIN + MARGIN, 320.0 + BOTTOM_MARGIN + MARGIN)
    }

    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure {
        let (frame, mut marks) = (self.frame(viewport), Vec::new());
        draw_axes(&frame, &mut marks);
        if let Some(&Target::Stretches(first, end)) = marked
            && let Some((from, to)) = self.stretch_ends.get(first).zip(self.stretch_ends.get(end))
        {
            marks.extend(highlight(&frame, *from, *to));
        }
        let (least, greatest) = (frame.low.0.min(frame.low.1), frame.high().0.max(frame.high().1));
        let diagonal = frame.clip((least, least), (greatest, greatest));
        let curve = Some(self.curve(&frame)).filter(|curve| curve.len() > 1);
        marks.push(shade_bumps(&frame, &self.corners, curve.as_deref(), diagonal));
        marks.extend(diagonal.map(|line| Mark::dashed_line(line, 1.0, Colour::Faint).faded(0.6).named(Role::Diagonal)));
        marks.extend(curve.map(|curve| Mark::line(curve, 2.0, Colour::Ink).named(Role::Curve)));

        let shown = self.breakpoints.iter().filter(|&&point| frame.holds(point));
        let shown = Vec::from_iter(shown.take(MAX_BREAKPOINTS_MARKED + 1));
        if shown.len() <= MAX_BREAKPOINTS_MARKED {
            let dot = |&point| Mark::disc(frame.pixel(point), 2.8, Colour::Ink).named(Role::Breakpoint);
            marks.extend(shown.into_iter().map(dot));
        }
        FixedPoint::draw_all(&self.fixed_points, &frame, &mut marks);
        let (space, ends) = if self.model == Model::Line { ("the line", 0) } else { ("the unit interval", 2) };
        let description = format!("Graph of the map of {space}. Breakpoints: {}.", self.breakpoints.len() - ends);
        let greatest_zoom = MAX_PIXELS_PER_UNIT * viewport.zoom / frame.pixels_per_unit;
        Figure { width: viewport.width, height: viewport.height, description, greatest_zoom, marks }
    }

    fn target_at(&self, viewport: &Viewport, (x, _): Point) -> Option<Target> {
        let frame = self.frame(viewport);
        let at = frame.low.0 + (x - frame.left) / frame.pixels_per_unit;
        let passed = self.stretch_ends.partition_point(|&end| end <= at);
        let is_inside =
            (frame.left..=frame.left + frame.side).contains(&x) && (1..self.stretch_ends.len()).contains(&passed);
        is_inside.then(|| Target::Stretches(passed - 1, passed))
    }

    fn cobweb(&self, viewport: &Viewport, orbit: &[f64]) -> Vec<Mark> {
        draw_cobweb(&self.frame(viewport), orbit)
    }

    fn number_at(&self, viewport: &Viewport, (x, _): Point) -> Option<Dyadic> {
        let frame = self.frame(viewport);
        let value = frame.low.0 + (x - frame.left) / frame.pixels_per_unit;
        let places = (frame.pixels_per_unit / CLICK_PIXELS).log2().floor().max(0.0);
        let nearest = Dyadic::new(((value * places.exp2()).round() as i64).into(), places as u64);
        (frame.left..=frame.left + frame.side).contains(&x).then_some(nearest)
    }
}
