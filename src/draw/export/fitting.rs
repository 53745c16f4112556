//! Gives a figure its size on paper, with type at the size of the document's wherever there is room.

use crate::draw::{
    figure::{Figure, Role, Shape},
    options::{FigureOptions, Width},
    render::tikz_styles::type_size_within,
};

/// The size of the document's type, in points.
pub(super) const DOCUMENT_TYPE: f64 = 10.0;
/// It fits the text of `article` and of `amsart`, even after a paragraph's indent.
pub(super) const USUAL_WIDTH: f64 = 325.0;
/// It leaves room for a caption on a page of either.
const USUAL_HEIGHT: f64 = 500.0;
/// Text does not scale smoothly, so a frame that it touches is measured again, this many times.
const ROUNDS: usize = 4;

/// Trims the figure, sets its type in LaTeX's sizes, and gives the points to each pixel.
/// Text of `type_size` pixels is meant to be as large as the document's.
pub(super) fn fit(figure: &mut Figure, type_size: f64, options: &FigureOptions) -> f64 {
    let natural = DOCUMENT_TYPE / type_size;
    let scale_of = |figure: &Figure| {
        let by_width =
            options.width.map_or(natural.min(USUAL_WIDTH / figure.width), |width| width.points() / figure.width);
        let usual_height = options.width.is_none().then_some(USUAL_HEIGHT);
        let height = options.height.map(Width::points).or(usual_height);
        height.map_or(by_width, |height| by_width.min(height / figure.height))
    };
    let original = figure.clone();
    figure.trim();
    for _ in 0..ROUNDS {
        let scale = scale_of(figure);
        figure.clone_from(&original);
        set_sizes(figure, scale, natural);
        figure.trim();
    }
    scale_of(figure)
}

/// A larger figure has more room, and no heavier lines.
fn set_sizes(figure: &mut Figure, scale: f64, natural: f64) {
    let thinning = (natural / scale).min(1.0);
    for mark in &mut figure.marks {
        let is_dot = matches!(mark.role(), Some(Role::Leaf | Role::Breakpoint));
        match &mut mark.shape {
            Shape::Text { size, .. } => *size = type_size_within(*size * scale).map_or(*size, |named| named.0 / scale),
            Shape::Line { width, .. } => *width *= thinning,
            Shape::Disc { radius } if is_dot => *radius *= thinning,
            Shape::Disc { .. } | Shape::Area => {}
        }
    }
}
