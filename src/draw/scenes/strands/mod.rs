//! Strand diagrams: open, from top to bottom, or closed into a ring that runs clockwise from its cut.

mod places;

use std::f64::consts::TAU;

use places::{Course, courses};

use crate::{
    draw::{
        figure::{Anchor, Colour, Figure, Mark, Point, Role, Text},
        options::FigureOptions,
        printable::{Choice, Printable},
    },
    dynamics::strands::{Fork, Sheet},
};

/// At the natural size, in pixels: between neighbouring strands, and from one level to the next.
const PITCH: f64 = 20.0;
const ROW: f64 = 34.0;
/// At the hole, where a ring's rows are shortest.
const SHORTEST_ROW: f64 = 17.0;
const SMALLEST_HOLE: f64 = 44.0;
/// The plain run before the first row and after the last, in rows.
const LEAD: f64 = 0.4;
/// The share of its row that a fork's stem takes.
const STEM: f64 = 0.35;
const MARGIN: f64 = 16.0;
const NAME_HEIGHT: f64 = 30.0;
/// A curve is drawn as lines of about this many pixels.
const CHORD: f64 = 6.0;

/// One diagram, or two side by side.
pub(crate) struct Strands {
    panels: Vec<Panel>,
    description: String,
}

pub(crate) struct Panel {
    sheet: Sheet,
    courses: Vec<Vec<Course>>,
    is_closed: bool,
    /// A letter, for under it.
    name: Option<char>,
}

/// Turns a place across the strands, and a number of rows along them, into a pixel.
struct Pen<'a> {
    panel: &'a Panel,
    centre: Point,
    scale: f64,
}

impl Panel {
    pub fn new(sheet: Sheet, is_closed: bool, name: Option<char>) -> Self {
        Self { courses: courses(&sheet), sheet, is_closed, name }
    }

    fn breadth(&self) -> f64 {
        self.courses.iter().flatten().fold(0.0, |greatest, course| course.place.max(greatest))
    }

    fn rows(&self) -> f64 {
        self.sheet.rows.len() as f64
    }

    fn hole(&self) -> f64 {
        SMALLEST_HOLE.max(SHORTEST_ROW * (self.rows() + 2.0 * LEAD) / TAU)
    }

    fn natural_size(&self) -> Point {
        let diameter = 2.0 * (self.hole() + PITCH * self.breadth());
        if self.is_closed {
            (diameter, diameter)
        } else {
            (1.5 * PITCH * self.breadth(), ROW * (self.rows() + 2.0 * LEAD))
        }
    }
}

/// The cubic that leaves one course at time 0 and joins another at time 1.
fn glide(from: Course, to: Course, time: f64) -> f64 {
    let rest = 1.0 - time;
    let level = from.place + (to.place - from.place) * time * time * (1.0 + 2.0 * rest);
    level + time * rest * (rest * from.drift - time * to.drift)
}

/// The course halfway between the first and the last of some strands.
fn middle(strands: &[(Course, bool)]) -> Course {
    let (first, last) = (strands[0].0, strands[strands.len() - 1].0);
    Course { place: (first.place + last.place) / 2.0, drift: (first.drift + last.drift) / 2.0 }
}

/// How far apart a split's branches are, from 0 at the fork to 1. Its neighbours make room as fast.
fn opening(time: f64) -> f64 {
    1.0 - (1.0 - (time - STEM) / (1.0 - STEM)).powi(2)
}

impl Pen<'_> {
    fn pixel(&self, place: f64, row: f64) -> Point {
        let panel = self.panel;
        let (right, down) = if panel.is_closed {
            let (sine, cosine) = (TAU * (row + LEAD) / (panel.rows() + 2.0 * LEAD)).sin_cos();
            let radius = panel.hole() + PITCH * place;
            (radius * sine, -radius * cosine)
        } else {
            (1.5 * PITCH * (place - panel.breadth() / 2.0), ROW * (row - panel.rows() / 2.0))
        };
        (self.centre.0 + self.scale * right, self.centre.1 + self.scale * down)
    }

    /// Lines and dots shrink more slowly than the picture does.
    fn weight(&self) -> f64 {
        self.scale.sqrt().min(1.15)
    }

    /// The curve that has this place at each time, from one time to another within a row.
    fn curve(&self, row: f64, [start, end]: [f64; 2], place_at: impl Fn(f64) -> f64) -> Vec<Point> {
        let point = |share: f64| {
            let time = start + share * (end - start);
            self.pixel(place_at(time), row + time)
        };
        let distance = |from: Point, to: Point| (to.0 - from.0).hypot(to.1 - from.1);
        let length = distance(point(0.0), point(0.5)) + distance(point(0.5), point(1.0));
        let chords = (length / CHORD).ceil().max(3.0);
        (0..=chords as usize).map(|chord| point(chord as f64 / chords)).collect()
    }

    fn fork(&self, fork: Fork, at: Point) -> Vec<Mark> {
        let radius = 3.9 * self.weight();
        match fork {
            Fork::Split => vec![Mark::disc(at, radius, Colour::Bottom).named(Role::Fork)],
            Fork::Merge => vec![
                Mark::disc(at, radius, Colour::Top).named(Role::Fork),
                Mark::disc(at, 0.62 * radius, Colour::Paper),
            ],
        }
    }

    /// Adds the curves of one row, each with whether it is marked, and its forks.
    fn row(&self, row: usize, curves: &mut Vec<(Vec<Point>, bool)>, forks: &mut Vec<Mark>) {
        let Panel { sheet, courses, .. } = self.panel;
        let strands = |level: usize| courses[level].iter().copied().zip(sheet.levels[level].iter().copied());
        let (mut before, mut after) = (strands(row), strands(row + 1));
        for &slot in &sheet.rows[row] {
            let entering = Vec::from_iter(before.by_ref().take(if slot == Some(Fork::Merge) { 2 } else { 1 }));
            let leaving = Vec::from_iter(after.by_ref().take(if slot == Some(Fork::Split) { 2 } else { 1 }));
            let (from, to) = (middle(&entering), middle(&leaving));
            let axis = |time: f64| glide(from, to, time);
            let mut add = |times, place_at: &dyn Fn(f64) -> f64, is_marked| {
                curves.push((self.curve(row as f64, times, place_at), is_marked));
            };
            match slot {
                None => add([0.0, 1.0], &axis, entering[0].1),
                Some(Fork::Split) => {
                    add([0.0, STEM], &axis, entering[0].1);
                    for &(branch, is_marked) in &leaving {
                        add([STEM, 1.0], &|time| axis(time) + (branch.place - to.place) * opening(time), is_marked);
                    }
                    forks.extend(self.fork(Fork::Split, self.pixel(axis(STEM), row as f64 + STEM)));
                }
                Some(Fork::Merge) => {
                    for &(branch, is_marked) in &entering {
                        add(
                            [0.0, 1.0 - STEM],
                            &|time| axis(time) + (branch.place - from.place) * opening(1.0 - time),
                            is_marked,
                        );
                    }
                    add([1.0 - STEM, 1.0], &axis, leaving[0].1);
                    forks.extend(self.fork(Fork::Merge, self.pixel(axis(1.0 - STEM), row as f64 + 1.0 - STEM)));
                }
            }
        }
    }

    fn marks(&self) -> Vec<Mark> {
        let Panel { sheet, courses, is_closed, .. } = self.panel;
        let at_cut = Vec::from_iter(courses[0].iter().map(|course| course.place));
        let (mut curves, mut forks, mut marks) = (Vec::new(), Vec::new(), Vec::new());
        for (&place, &is_marked) in at_cut.iter().zip(&sheet.levels[0]) {
            curves.push((self.curve(0.0, [-LEAD, 0.0], |_| place), is_marked));
            let size = 8.0 * self.weight();
            let (x, y) = self.pixel(place, -LEAD);
            let (tip, direction) = if *is_closed { ((x + size, y), (1.0, 0.0)) } else { ((x, y + size), (0.0, 1.0)) };
            forks.push(Mark::arrowhead(tip, direction, size, Colour::Ink));
        }
        (0..sheet.rows.len()).for_each(|row| self.row(row, &mut curves, &mut forks));
        for (&place, &is_marked) in at_cut.iter().zip(&sheet.levels[sheet.rows.len()]) {
            curves.push((self.curve(self.panel.rows(), [0.0, LEAD], |_| place), is_marked));
        }

        let curves = joined(curves);
        let marked = curves.iter().filter(|(_, is_marked)| *is_marked);
        marks.extend(
            marked.map(|(curve, _)| Mark::line(curve.clone(), 8.0 * self.weight(), Colour::Marked).faded(0.55)),
        );
        if *is_closed {
            let outermost = at_cut[at_cut.len() - 1];
            let ends = [at_cut[0] - 0.8, outermost + 0.7].map(|place| self.pixel(place, -LEAD));
            marks.push(Mark::dashed_line(ends, 1.0, Colour::Faint).named(Role::Cut));
        }
        marks.extend(
            curves
                .into_iter()
                .map(|(curve, _)| Mark::line(curve, 1.5 * self.weight(), Colour::Ink).named(Role::Strand)),
        );
        marks.extend(forks);
        marks
    }
}

/// One line for each run of curves that follow on from each other, so that a file has few and has no seams.
fn joined(curves: Vec<(Vec<Point>, bool)>) -> Vec<(Vec<Point>, bool)> {
    let mut lines: Vec<(Vec<Point>, bool)> = Vec::new();
    for (curve, is_marked) in curves {
        let leads_here = |(line, mark): &&mut (Vec<Point>, bool)| {
            let (x, y) = line[line.len() - 1];
            *mark == is_marked && (x - curve[0].0).abs() + (y - curve[0].1).abs() < 1e-6
        };
        match lines.iter_mut().rev().find(leads_here) {
            Some((line, _)) => line.extend(&curve[1..]),
            None => lines.push((curve, is_marked)),
        }
    }
    lines
}

impl Strands {
    pub fn new(panels: Vec<Panel>, description: String) -> Self {
        Self { panels, description }
    }

    /// As large as fits, up to `greatest_scale` times the natural size. Two diagrams have one scale.
    pub fn within(&self, (widest, tallest): Point, greatest_scale: f64) -> Figure {
        let count = self.panels.len() as f64;
        let sizes = Vec::from_iter(self.panels.iter().map(Panel::natural_size));
        let natural_width: f64 = sizes.iter().map(|size| size.0).sum();
        let natural_height = sizes.iter().fold(0.0, |tallest, size| size.1.max(tallest));
        let name_height = if self.panels.iter().any(|panel| panel.name.is_some()) { NAME_HEIGHT } else { 0.0 };
        let across = (widest - 2.0 * MARGIN * count).max(1.0) / natural_width;
        let down = (tallest - 2.0 * MARGIN - name_height).max(1.0) / natural_height;
        let scale = greatest_scale.min(across).min(down);

        let height = scale * natural_height + 2.0 * MARGIN;
        let (mut marks, mut left) = (Vec::new(), 0.0);
        for (panel, size) in self.panels.iter().zip(sizes) {
            let width = scale * size.0 + 2.0 * MARGIN;
            let centre = (left + width / 2.0, height / 2.0);
            marks.extend(Pen { panel, centre, scale }.marks());
            let name = |name| {
                Mark::text(
                    (centre.0, height + 10.0),
                    Text::Words(format!("${name}$")),
                    20.0,
                    Anchor::Middle,
                    Colour::Ink,
                )
            };
            marks.extend(panel.name.map(name).map(|mark| mark.named(Role::Caption)));
            left += width;
        }
        Figure {
            width: left,
            height: height + name_height,
            description: self.description.clone(),
            greatest_zoom: 1.0,
            marks,
        }
    }
}

impl Printable for Strands {
    fn offers(&self) -> Vec<Choice> {
        Vec::new()
    }

    fn lay_out(&self, _options: &FigureOptions, widest: f64) -> Figure {
        self.within((widest, 1.5 * widest), 1.5)
    }
}
