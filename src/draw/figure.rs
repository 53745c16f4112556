//! A picture as a list of marks, which is all that a scene hands to a renderer.

use serde::{Deserialize, Serialize};

use crate::group::Generator;

/// In pixels, with y downwards.
pub(crate) type Point = (f64, f64);

/// The length of a dash and of the gap after it, in pixels.
pub(crate) const DASHES: [f64; 2] = [3.0, 4.0];

/// A finished layout: lines, discs and text, with nothing left to decide.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub(crate) width: f64,
    pub(crate) height: f64,
    /// The text equivalent.
    pub(crate) description: String,
    /// Past this, zooming in shows nothing more.
    pub(crate) greatest_zoom: f64,
    pub(crate) marks: Vec<Mark>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub shape: Shape,
    pub points: Vec<Point>,
    pub colour: Colour,
    pub opacity: f64,
    /// Marks with the same key in two figures are the same thing, and glide from one to the other.
    pub key: Option<Key>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Line {
        width: f64,
        dashed: bool,
    },
    Area,
    Disc {
        radius: f64,
    },
    /// Centred on its point vertically.
    Text {
        text: Text,
        size: f64,
        anchor: Anchor,
    },
}

/// Never a user's own text, so no renderer has anything to escape.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Text {
    /// Digits and signs, set as mathematics.
    Number(String),
    Italic(String),
    Letter(Generator),
    /// Upright words, with any mathematics between dollars, as in `the inverse $g^{-1}$`.
    Words(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Colour {
    Ink,
    Faint,
    Paper,
    Top,
    Bottom,
    Marked,
    /// This and the greys are only in figures in black and white.
    Black,
    DarkGrey,
    Grey,
}

/// What a mark shows, and the leaf that it goes with. A gap goes with the leaf on its right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    pub role: Role,
    pub leaf: Option<i32>,
}

/// It decides which marks an option hides, and names their style in TikZ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Leaf,
    LeafNumber,
    Caret,
    AddedCaret,
    CommonCaret,
    Label,
    Weight,
    Plus,
    PointerShaft,
    PointerHead,
    Sum,
    Factor,
    Times,
    Caption,
    Arrow,
    Axis,
    Grid,
    Diagonal,
    Curve,
    Breakpoint,
    Bump,
    FixedPoint,
    /// The hollow of a fixed point.
    Repelling,
    Orbit,
    Strand,
    Fork,
    Cut,
    Vertex,
    /// Of the Cayley graph, for x0 or x1.
    Edge(u32),
}

impl Colour {
    /// The name is also a class, through which the page gives it a colour for its theme.
    pub fn name_and_hex(self) -> (&'static str, &'static str) {
        match self {
            Self::Ink => ("ink", "1F2430"),
            Self::Faint => ("faint", "6B7280"),
            Self::Paper => ("paper", "FFFFFF"),
            Self::Top => ("top", "1D5C9E"),
            Self::Bottom => ("bottom", "B2452B"),
            Self::Marked => ("marked", "E9A800"),
            Self::Black => ("black", "000000"),
            Self::DarkGrey => ("darkgrey", "4D4D4D"),
            Self::Grey => ("grey", "999999"),
        }
    }

    /// Red, green and blue.
    pub fn channels(self) -> [u8; 3] {
        let [_, channels @ ..] = u32::from_str_radix(self.name_and_hex().1, 16).unwrap_or(0).to_be_bytes();
        channels
    }
}

impl Mark {
    fn new(shape: Shape, points: Vec<Point>, colour: Colour) -> Self {
        Self { shape, points, colour, opacity: 1.0, key: None }
    }

    pub fn line(points: impl Into<Vec<Point>>, width: f64, colour: Colour) -> Self {
        Self::new(Shape::Line { width, dashed: false }, points.into(), colour)
    }

    pub fn dashed_line(points: impl Into<Vec<Point>>, width: f64, colour: Colour) -> Self {
        Self::new(Shape::Line { width, dashed: true }, points.into(), colour)
    }

    pub fn area(points: impl Into<Vec<Point>>, colour: Colour) -> Self {
        Self::new(Shape::Area, points.into(), colour)
    }

    pub fn rectangle((left, top): Point, (right, bottom): Point, colour: Colour) -> Self {
        Self::area([(left, top), (right, top), (right, bottom), (left, bottom)], colour)
    }

    /// A triangle whose tip is at `tip`, pointing along the unit vector `(dx, dy)`.
    pub fn arrowhead(tip: Point, (dx, dy): Point, size: f64, colour: Colour) -> Self {
        let corner = |side: f64| (tip.0 - size * (dx + side * dy), tip.1 - size * (dy - side * dx));
        Self::area([tip, corner(0.45), corner(-0.45)], colour)
    }

    pub fn disc(centre: Point, radius: f64, colour: Colour) -> Self {
        Self::new(Shape::Disc { radius }, vec![centre], colour)
    }

    pub fn text(at: Point, text: Text, size: f64, anchor: Anchor, colour: Colour) -> Self {
        Self::new(Shape::Text { text, size, anchor }, vec![at], colour)
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }

    pub fn keyed(self, role: Role, leaf: Option<i32>) -> Self {
        Self { key: Some(Key { role, leaf }), ..self }
    }

    pub fn named(self, role: Role) -> Self {
        self.keyed(role, None)
    }

    pub fn role(&self) -> Option<Role> {
        self.key.map(|key| key.role)
    }
}

/// `f64::clamp` can panic with a message that prints floats, and that code is too large for the page's module.
pub(crate) fn within(value: f64, least: f64, greatest: f64) -> f64 {
    value.max(least).min(greatest)
}

/// A coordinate to two decimal places, with no trailing zeros.
pub(crate) struct Rounded(pub f64);

impl std::fmt::Display for Rounded {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let hundredths = (self.0 * 100.0).round() as i64;
        let (sign, whole, rest) =
            (if hundredths < 0 { "-" } else { "" }, hundredths.abs() / 100, hundredths.abs() % 100);
        match rest {
            0 => write!(f, "{sign}{whole}"),
            _ if rest % 10 == 0 => write!(f, "{sign}{whole}.{}", rest / 10),
            _ => write!(f, "{sign}{whole}.{rest:02}"),
        }
    }
}
