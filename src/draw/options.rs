//! What an author can choose about a figure. The page and the command line both fill in this one type.

use std::str::FromStr;

use crate::group::Fraction;

/// Each unit, in TeX's points.
const UNITS: [(&str, f64); 6] = [
    ("pt", 1.0),
    ("cm", 72.27 / 2.54),
    ("mm", 72.27 / 25.4),
    ("in", 72.27),
    ("bp", 72.27 / 72.0),
    ("px", 72.27 / 96.0),
];
/// From 1 cm, to 2 m. TeX cannot measure much past 5 m, and a figure may be taller than it is wide.
const WIDTHS: std::ops::RangeInclusive<f64> = 28.4..=5691.0;

/// How a figure is drawn. An option that a picture has no use for is ignored.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FigureOptions {
    /// Black and white, with greys only for what is faint.
    pub mono: bool,
    /// The labels of a forest diagram's gaps, or the numbers on a graph's axes or vertices.
    pub labels: bool,
    /// The weights of a forest diagram's columns, and their sum.
    pub weights: bool,
    /// The pointers of a forest diagram.
    pub pointers: bool,
    /// Numbers on the leaves, from 0. With `None`, trees have them and forests do not.
    pub leaf_numbers: Option<bool>,
    /// The shading of a graph's bumps, and the marks on its fixed points.
    pub bumps: bool,
    /// Points that a graph joins in a cobweb, such as the start of an [`orbit`](crate::group::PiecewiseLinearMap::orbit).
    pub orbit: Vec<Fraction>,
    /// A tree pair as domain → range, and not as one tree above the other.
    pub side_by_side: bool,
    /// With `None`, TikZ and PDF are at most 325 pt wide, and SVG has its natural size.
    pub width: Option<Width>,
    /// The greatest height. A taller figure is made smaller, and then does not reach its `width`.
    pub height: Option<Width>,
    /// The part that is shown. With `None`, it is all.
    pub zoom: Option<Zoom>,
}

impl Default for FigureOptions {
    fn default() -> Self {
        Self {
            mono: false,
            labels: true,
            weights: true,
            pointers: true,
            leaf_numbers: None,
            bumps: true,
            orbit: Vec::new(),
            side_by_side: false,
            width: None,
            height: None,
            zoom: None,
        }
    }
}

/// A magnified part of a picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zoom {
    pub(crate) factor: f64,
    pub(crate) centre: (f64, f64),
    /// The pixels of the page's panel, for a view that is saved as it was seen.
    pub(crate) panel: Option<(f64, f64)>,
}

impl Zoom {
    /// `centre` is in shares of the whole picture, from its left and from its top. It moves inwards if the view would
    /// reach past an edge.
    pub fn new(factor: f64, centre: (f64, f64)) -> Result<Self, OptionError> {
        if !(factor.is_finite() && factor >= 1.0) {
            return Err(OptionError::Zoom);
        }
        if ![centre.0, centre.1].iter().all(|share| (0.0..=1.0).contains(share)) {
            return Err(OptionError::Centre);
        }
        Ok(Self { factor, centre, panel: None })
    }
}

/// A width or a height on paper. It is read from text such as `8cm`, `3.5in` or `240pt`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Width(f64);

impl Width {
    /// In TeX's points, of which an inch has 72.27.
    pub fn points(self) -> f64 {
        self.0
    }
}

/// Why an option was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is explained once, by its message")]
pub enum OptionError {
    #[error("a width or a height is a number and one of the units cm, mm, in, pt, bp and px, such as 8cm or 7.5cm")]
    WidthUnclear,
    #[error("a width or a height must be from 1cm to 200cm")]
    WidthOutOfRange,
    #[error("the zoom must be a number, and at least 1")]
    Zoom,
    #[error("the centre is a share of the picture, from 0 to 1")]
    Centre,
}

impl FromStr for Width {
    type Err = OptionError;

    fn from_str(text: &str) -> Result<Self, OptionError> {
        let text = text.trim().to_ascii_lowercase();
        let in_unit = |(unit, points): (&str, f64)| Some(points * text.strip_suffix(unit)?.trim().parse::<f64>().ok()?);
        let points = UNITS.into_iter().find_map(in_unit).ok_or(OptionError::WidthUnclear)?;
        WIDTHS.contains(&points).then_some(Self(points)).ok_or(OptionError::WidthOutOfRange)
    }
}
