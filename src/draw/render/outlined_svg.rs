//! Writes a figure as an SVG file that needs no font, and holds the link that reopens it.

use std::{
    collections::HashSet,
    fmt::{self, Write},
};

use super::{
    BEFORE_LINK, plain_link,
    runs::runs,
    space_before,
    svg::write_mark,
    typeset::{Segment, TO_BASELINE, outline},
};
use crate::draw::figure::{Figure, Point, Rounded, Shape};

const MILLIMETRES_PER_POINT: f64 = 25.4 / 72.27;

/// With `points_per_pixel` it has a size on paper. Without, it is sized in pixels.
pub(crate) fn write(figure: &Figure, points_per_pixel: Option<f64>, link: Option<&str>) -> String {
    let mut svg = String::new();
    write_file(&mut svg, figure, points_per_pixel, link).expect("a string takes any text");
    svg
}

fn write_file(svg: &mut String, figure: &Figure, points_per_pixel: Option<f64>, link: Option<&str>) -> fmt::Result {
    let size = |pixels: f64| match points_per_pixel {
        Some(scale) => format!("{}mm", Rounded(pixels * scale * MILLIMETRES_PER_POINT)),
        None => Rounded(pixels).to_string(),
    };
    writeln!(
        svg,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"{}\" \
         height=\"{}\" viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"{}\" stroke-linecap=\"round\" \
         stroke-linejoin=\"round\">",
        size(figure.width),
        size(figure.height),
        Rounded(figure.width),
        Rounded(figure.height),
        escaped(&figure.description),
    )?;
    if let Some(link) = link {
        // An editor keeps a description, where it might drop a comment.
        writeln!(svg, "<desc>{BEFORE_LINK}{}{}</desc>", space_before(link), escaped(&plain_link(link)))?;
    }
    // A diagram has the same few labels many times, so each outline is written once.
    let mut outlines = HashSet::new();
    for mark in &figure.marks {
        let Shape::Text { text, size, anchor } = &mark.shape else {
            write_mark(svg, mark)?;
            continue;
        };
        let path = path_data(&outline(text, (0.0, TO_BASELINE * size), *size, *anchor));
        // A name comes from the outline, so that it keeps its meaning if two files are merged.
        let name = format!("text-{:08x}", crc32fast::hash(path.as_bytes()));
        if outlines.insert(name.clone()) {
            writeln!(svg, "<defs><path id=\"{name}\" d=\"{path}\"/></defs>")?;
        }
        let ((x, y), (class, hex)) = (mark.points[0], mark.colour.name_and_hex());
        let spoken = escaped(&String::from_iter(runs(text).into_iter().map(|run| run.text)));
        write!(svg, "<use xlink:href=\"#{name}\" x=\"{}\" y=\"{}\" aria-label=\"{spoken}\"", Rounded(x), Rounded(y))?;
        write!(svg, " class=\"{class}\" fill=\"#{hex}\"")?;
        if mark.opacity < 1.0 {
            write!(svg, " opacity=\"{}\"", Rounded(mark.opacity))?;
        }
        svg.write_str("/>\n")?;
    }
    svg.write_str("</svg>\n")
}

fn path_data(segments: &[Segment]) -> String {
    let pair = |(x, y): Point| format!("{},{}", Rounded(x), Rounded(y));
    let command = |segment: &Segment| match *segment {
        Segment::Move(to) => format!("M{}", pair(to)),
        Segment::Line(to) => format!("L{}", pair(to)),
        Segment::Quadratic { control, end } => format!("Q{} {}", pair(control), pair(end)),
        Segment::Close => "Z".to_owned(),
    };
    segments.iter().map(command).collect()
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
