//! Sets text as outlines, so that a file looks the same whatever fonts its reader has.
//!
//! The two fonts are cut from STIX Two, the page's own, by `scripts/cut-fonts.py`.

use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId, OutlineBuilder};

use super::runs::{Script, runs};
use crate::draw::figure::{Anchor, Point, Text};

static UPRIGHT: LazyLock<Face> = LazyLock::new(|| face(include_bytes!("fonts/upright.ttf")));
static ITALIC: LazyLock<Face> = LazyLock::new(|| face(include_bytes!("fonts/italic.ttf")));

/// From the middle of a digit down to the baseline, in ems.
pub(crate) const TO_BASELINE: f64 = 0.33;

fn face(file: &'static [u8]) -> Face<'static> {
    Face::parse(file, 0).expect("the font is built in")
}

/// A piece of an outline, which starts where the last one ended.
#[derive(Clone, Copy)]
pub(crate) enum Segment {
    Move(Point),
    Line(Point),
    Quadratic { control: Point, end: Point },
    Close,
}

struct Glyph {
    face: &'static Face<'static>,
    id: GlyphId,
    /// Of its origin from the text's, in ems.
    offset: Point,
    ems_per_unit: f64,
}

/// The glyphs of a text, and its width in ems. A character that the fonts lack is a box.
fn glyphs(text: &Text) -> (Vec<Glyph>, f64) {
    let mut glyphs = Vec::new();
    let (mut width, mut script_start) = (0.0f64, 0.0);
    for run in runs(text) {
        // An exponent stands over the index before it.
        let mut x = if run.script == Script::Normal { width } else { script_start };
        for character in run.text.chars() {
            let face: &Face = if run.is_italic && ITALIC.glyph_index(character).is_some() { &ITALIC } else { &UPRIGHT };
            let id = face.glyph_index(character).unwrap_or_default();
            let ems_per_unit = run.script.scale() / f64::from(face.units_per_em());
            glyphs.push(Glyph { face, id, offset: (x, run.script.drop()), ems_per_unit });
            x += ems_per_unit * f64::from(face.glyph_hor_advance(id).unwrap_or(0));
        }
        width = width.max(x);
        if run.script == Script::Normal {
            script_start = width;
        }
    }
    (glyphs, width)
}

pub(crate) fn width(text: &Text, size: f64) -> f64 {
    size * glyphs(text).1
}

/// Where a text starts, if it is anchored at `x`.
pub(crate) fn start(x: f64, width: f64, anchor: Anchor) -> f64 {
    match anchor {
        Anchor::Start => x,
        Anchor::Middle => x - width / 2.0,
        Anchor::End => x - width,
    }
}

/// The outline of a text whose baseline is anchored at this point.
pub(crate) fn outline(text: &Text, (x, baseline): Point, size: f64, anchor: Anchor) -> Vec<Segment> {
    let (glyphs, width) = glyphs(text);
    let left = start(x, size * width, anchor);
    let mut segments = Vec::new();
    for Glyph { face, id, offset, ems_per_unit } in glyphs {
        let origin = (left + size * offset.0, baseline + size * offset.1);
        face.outline_glyph(id, &mut Pen { origin, scale: size * ems_per_unit, segments: &mut segments });
    }
    segments
}

struct Pen<'a> {
    origin: Point,
    scale: f64,
    segments: &'a mut Vec<Segment>,
}

impl Pen<'_> {
    /// A font's y goes up.
    fn point(&self, x: f32, y: f32) -> Point {
        (self.origin.0 + self.scale * f64::from(x), self.origin.1 - self.scale * f64::from(y))
    }
}

impl OutlineBuilder for Pen<'_> {
    fn move_to(&mut self, x: f32, y: f32) {
        self.segments.push(Segment::Move(self.point(x, y)));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.segments.push(Segment::Line(self.point(x, y)));
    }

    fn quad_to(&mut self, control_x: f32, control_y: f32, x: f32, y: f32) {
        self.segments.push(Segment::Quadratic { control: self.point(control_x, control_y), end: self.point(x, y) });
    }

    fn curve_to(&mut self, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32) {
        unreachable!("TrueType has no cubic curves");
    }

    fn close(&mut self) {
        self.segments.push(Segment::Close);
    }
}
