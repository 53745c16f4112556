//! The named styles at the top of a TikZ picture: one for each colour, and one for each kind of mark.

use crate::draw::figure::{Colour, DASHES, Mark, Role, Rounded, Shape};

/// LaTeX's sizes of type in a document of 10 pt, and their commands. Text of the first takes the document's font.
const TYPE_SIZES: [(f64, &str); 5] =
    [(10.0, ""), (9.0, "\\small"), (8.0, "\\footnotesize"), (7.0, "\\scriptsize"), SMALLEST_TYPE];
pub(crate) const SMALLEST_TYPE: (f64, &str) = (5.0, "\\tiny");

/// The largest of LaTeX's sizes that is no larger than this, or only by a hair.
pub(crate) fn type_size_within(points: f64) -> Option<(f64, &'static str)> {
    TYPE_SIZES.into_iter().find(|size| size.0 <= 1.04 * points)
}

/// A key of TikZ, and its value.
type Setting = (&'static str, String);

pub(super) struct Styles {
    points_per_pixel: f64,
    /// In order of first use. Each has the settings that most marks of its kind have.
    kinds: Vec<(&'static str, Vec<Setting>)>,
}

fn kind_of(mark: &Mark) -> &'static str {
    match (mark.role(), &mark.shape) {
        (Some(Role::Leaf), Shape::Disc { .. }) => "leaf",
        (Some(Role::LeafNumber), _) => "leaf number",
        (Some(Role::Caret), _) => "caret",
        (Some(Role::AddedCaret), Shape::Line { .. }) => "added caret",
        (Some(Role::CommonCaret), Shape::Line { .. }) => "common caret",
        (Some(Role::Label), _) => "label",
        (Some(Role::Weight | Role::Sum), _) => "weight",
        (Some(Role::Plus), _) => "plus",
        (Some(Role::PointerShaft), _) => "pointer",
        (Some(Role::PointerHead), _) => "pointer head",
        (Some(Role::Caption), _) => "caption",
        (Some(Role::Arrow), Shape::Line { .. }) => "arrow",
        (Some(Role::Axis), _) => "axis",
        (Some(Role::Grid), _) => "grid",
        (Some(Role::Diagonal), _) => "diagonal",
        (Some(Role::Curve), _) => "curve",
        (Some(Role::Breakpoint), _) => "breakpoint",
        (Some(Role::Bump), _) => "bump",
        (Some(Role::FixedPoint), _) => "fixed point",
        (Some(Role::Orbit), Shape::Line { .. }) => "orbit",
        (Some(Role::Strand), _) => "strand",
        (Some(Role::Fork), _) => "fork",
        (Some(Role::Cut), _) => "cut",
        (Some(Role::Vertex), _) => "vertex",
        (Some(Role::Edge(0)), _) => "x0 edge",
        (Some(Role::Edge(_)), _) => "x1 edge",
        (_, Shape::Line { .. }) => "line",
        (_, Shape::Area) => "area",
        (_, Shape::Disc { .. }) => "dot",
        (_, Shape::Text { .. }) => "text",
    }
}

/// Whether a setting says only what TikZ would do anyway.
fn is_usual((key, value): &Setting) -> bool {
    matches!((*key, value.as_str()), ("opacity", "1") | ("font" | "dash pattern", ""))
}

fn written((key, value): &Setting) -> String {
    format!("{key}={value}")
}

impl Styles {
    pub fn new(marks: &[Mark], points_per_pixel: f64) -> Self {
        let mut styles = Self { points_per_pixel, kinds: Vec::new() };
        for kind in marks.iter().map(kind_of) {
            if styles.kinds.iter().all(|known| known.0 != kind) {
                let mut looks =
                    Vec::from_iter(marks.iter().filter(|mark| kind_of(mark) == kind).map(|mark| styles.settings(mark)));
                looks.sort();
                let commonest = looks.chunk_by(|one, other| one == other).max_by_key(|alike| alike.len());
                styles.kinds.push((kind, commonest.map_or_else(Vec::new, |alike| alike[0].clone())));
            }
        }
        styles
    }

    fn settings(&self, mark: &Mark) -> Vec<Setting> {
        let length = |pixels: f64| format!("{}pt", Rounded(pixels * self.points_per_pixel));
        let mut settings = match &mark.shape {
            Shape::Line { width, dashed } => {
                let [on, off] = DASHES.map(length);
                let dashes = if *dashed { format!("on {on} off {off}") } else { String::new() };
                vec![("line width", length(*width)), ("dash pattern", dashes)]
            }
            Shape::Area => Vec::new(),
            Shape::Disc { radius } => vec![("radius", length(*radius))],
            Shape::Text { size, .. } => {
                let (_, font) = type_size_within(size * self.points_per_pixel).unwrap_or(SMALLEST_TYPE);
                vec![("font", font.to_owned())]
            }
        };
        settings.push(("opacity", Rounded(mark.opacity).to_string()));
        settings
    }

    /// One a line, for the picture's options.
    pub fn definitions(&self, colours: &[Colour]) -> Vec<String> {
        let colour = |colour: &Colour| format!("tf {0}/.style={{color=tf{0}}}", colour.name_and_hex().0);
        let kind = |(kind, settings): &(&str, Vec<Setting>)| {
            let settings = Vec::from_iter(settings.iter().filter(|setting| !is_usual(setting)).map(written));
            format!("tf {kind}/.style={{{}}}", settings.join(", "))
        };
        colours.iter().map(colour).chain(self.kinds.iter().map(kind)).collect()
    }

    /// The mark's two styles, and whatever sets it apart from others of its kind.
    pub fn of(&self, mark: &Mark) -> String {
        let kind = kind_of(mark);
        let shared = self.kinds.iter().find(|known| known.0 == kind).map_or(&[][..], |known| &known.1);
        let mut options = vec![format!("tf {}", mark.colour.name_and_hex().0), format!("tf {kind}")];
        options.extend(self.settings(mark).iter().filter(|setting| !shared.contains(setting)).map(written));
        // A scale would be multiplied by a style's, so no style has one.
        if let Shape::Text { size, .. } = mark.shape
            && type_size_within(size * self.points_per_pixel).is_none()
        {
            options.push(format!("scale={}", Rounded((size * self.points_per_pixel / SMALLEST_TYPE.0).max(0.01))));
        }
        options.join(", ")
    }
}
