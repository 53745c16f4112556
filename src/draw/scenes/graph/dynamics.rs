//! What the graph shows of the map's dynamics: shaded bumps, marked fixed points, and an orbit as a cobweb.

use std::f64::consts::PI;

use super::frame::Frame;
use crate::{
    draw::figure::{Colour, Mark, Point, Role},
    dynamics::{Motion, Stretch},
    group::Model,
};

const RADIUS: f64 = 4.6;
const RIM: f64 = 1.3;
const MAX_FIXED_POINTS_MARKED: usize = 40;
const CORNERS_OF_HALF_DISC: u32 = 8;
/// A shorter line of a cobweb has no room for an arrow.
const SHORTEST_WITH_ARROW: f64 = 16.0;

/// An end of a bump.
pub(super) struct FixedPoint {
    at: f64,
    /// Whether it attracts on its left, and on its right. A side with no bump is given the other side's answer.
    attracts: [bool; 2],
}

/// `corners` are the graph's points at the starts of the tree pair's leaves. On the line, 0 and 1 are at infinity.
pub(super) fn stretch_ends(stretches: &[Stretch], model: Model, corners: &[Point]) -> Vec<f64> {
    let start = |stretch: &Stretch| match stretch.starts_at_dyadic() {
        true => corners[stretch.first_leaf].0,
        false => crossing(corners[stretch.first_leaf], stretch.log_slopes()[0]),
    };
    let [first, last] = if model == Model::Line { [f64::NEG_INFINITY, f64::INFINITY] } else { [0.0, 1.0] };
    [first].into_iter().chain(stretches[1..].iter().map(start)).chain([last]).collect()
}

/// A band over this part of the domain, and the same part of the diagonal.
pub(super) fn highlight(frame: &Frame, from: f64, to: f64) -> [Mark; 2] {
    let [from, to] = [from, to].map(|end| frame.clamped((end, end)));
    let band = Mark::rectangle((from.0 - 1.5, frame.top), (to.0 + 1.5, frame.top + frame.side), Colour::Marked);
    [band.faded(0.25), Mark::line([from, to], 7.0, Colour::Marked)]
}

impl FixedPoint {
    pub fn all(stretches: &[Stretch], ends: &[f64]) -> Vec<Self> {
        let fixed_point = |(place, &at): (usize, &f64)| {
            let attracts = |place: Option<usize>, towards: Motion| {
                let motion = stretches.get(place?)?.motion();
                (motion != Motion::Fixed).then_some(motion == towards)
            };
            let on_left = attracts(place.checked_sub(1), Motion::Right);
            let on_right = attracts(Some(place), Motion::Left);
            Some(Self { at, attracts: [on_left.or(on_right)?, on_right.or(on_left)?] })
        };
        ends.iter().enumerate().filter(|(_, end)| end.is_finite()).filter_map(fixed_point).collect()
    }

    /// A ring, filled on each side from which the point attracts.
    pub fn draw_all(all: &[Self], frame: &Frame, marks: &mut Vec<Mark>) {
        let shown = Vec::from_iter(all.iter().filter(|point| frame.holds((point.at, point.at))));
        for point in shown.iter().filter(|_| shown.len() <= MAX_FIXED_POINTS_MARKED) {
            let centre = frame.pixel((point.at, point.at));
            marks.push(Mark::disc(centre, RADIUS, Colour::Top).named(Role::FixedPoint));
            let hollow = match point.attracts {
                [true, true] => continue,
                [false, false] => Mark::disc(centre, RADIUS - RIM, Colour::Paper),
                [false, true] => half_disc(centre, -1.0),
                [true, false] => half_disc(centre, 1.0),
            };
            marks.push(hollow.named(Role::Repelling));
        }
    }
}

/// Where the line through a point, with slope 2 to this power, meets the diagonal.
fn crossing((x, y): Point, log_slope: i64) -> f64 {
    x + (y - x) / (1.0 - (log_slope as f64).exp2())
}

fn half_disc((x, y): Point, side: f64) -> Mark {
    let corner = |step: u32| {
        let (sine, cosine) = (PI * f64::from(step) / f64::from(CORNERS_OF_HALF_DISC)).sin_cos();
        (x + side * (RADIUS - RIM) * sine, y + (RADIUS - RIM) * cosine)
    };
    Mark::area(Vec::from_iter((0..=CORNERS_OF_HALF_DISC).map(corner)), Colour::Paper)
}

/// All that lies between the curve and the diagonal. Both are in pixels, and missing if they pass outside the frame.
pub(super) fn shade_bumps(
    frame: &Frame,
    corners: &[Point],
    curve: Option<&[Point]>,
    diagonal: Option<[Point; 2]>,
) -> Mark {
    let (low, high) = (frame.low, frame.high());
    let corner_passed = |is_above: bool| frame.pixel(if is_above { (low.0, high.1) } else { (high.0, low.1) });
    let curve_is_above = || {
        let next = corners.partition_point(|corner| corner.0 <= low.0).clamp(1, corners.len() - 1);
        let (from, to) = (corners[next - 1], corners[next]);
        from.1 + (low.0 - from.0) * (to.1 - from.1) / (to.0 - from.0) > low.1
    };
    let mut outline = vec![frame.pixel(low)];
    outline.extend(curve.map_or_else(|| vec![corner_passed(curve_is_above())], <[Point]>::to_vec));
    outline.push(frame.pixel(high));
    outline.extend(diagonal.map_or_else(|| vec![corner_passed(low.0 > low.1)], |[start, end]| vec![end, start]));
    Mark::area(outline, Colour::Top).faded(0.13).named(Role::Bump)
}

/// From the axis up to the graph, across to the diagonal, to the graph again, and so on.
pub(super) fn draw_cobweb(frame: &Frame, orbit: &[f64]) -> Vec<Mark> {
    let Some(&start) = orbit.first() else { return Vec::new() };
    let mut path = vec![(start, frame.low.1.min(start)), (start, start)];
    path.extend(orbit.windows(2).flat_map(|step| [(step[0], step[1]), (step[1], step[1])]));

    let mut marks = Vec::new();
    for (number, ends) in path.windows(2).enumerate() {
        let [from, to] = [ends[0], ends[1]].map(|end| frame.clamped(end));
        let middle = ((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0);
        let length = (to.0 - from.0).abs() + (to.1 - from.1).abs();
        // Clamping would lay a line that passes outside the frame along its edge.
        let is_upright = ends[0].0 == ends[1].0;
        let is_in_frame = frame.holds(if is_upright { (ends[0].0, frame.low.1) } else { (frame.low.0, ends[0].1) });
        if !is_in_frame || length == 0.0 {
            continue;
        }
        let line = if number == 0 { Mark::dashed_line } else { Mark::line };
        marks.push(line([from, to], 1.3, Colour::Bottom).named(Role::Orbit));
        if number > 0 && length >= SHORTEST_WITH_ARROW {
            let direction = ((to.0 - from.0) / length, (to.1 - from.1) / length);
            let tip = (middle.0 + 3.0 * direction.0, middle.1 + 3.0 * direction.1);
            marks.push(Mark::arrowhead(tip, direction, 6.5, Colour::Bottom).named(Role::Orbit));
        }
    }
    marks
}
