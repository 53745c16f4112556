//! Writes a figure as a PDF of one page, which is exactly as large as the figure. Text is drawn as outlines.

use std::collections::BTreeSet;

use pdf_writer::{
    Content, Finish, Name, Pdf, Rect, Ref, TextStr,
    types::{LineCapStyle, LineJoinStyle},
};

use super::{
    BEFORE_LINK, plain_link,
    typeset::{Segment, TO_BASELINE, outline},
};
use crate::draw::figure::{Colour, DASHES, Figure, Mark, Point, Shape};

/// PDF's point is a little larger than TeX's.
const PDF_POINTS_PER_POINT: f64 = 72.0 / 72.27;
/// The control points that make a cubic curve most like a quarter of the unit circle are this far from its ends.
const QUARTER_CIRCLE_HANDLE: f64 = 0.5523;

pub(crate) fn write(figure: &Figure, points_per_pixel: f64, link: &str) -> Vec<u8> {
    let scale = (points_per_pixel * PDF_POINTS_PER_POINT) as f32;
    let (width, height) = (figure.width as f32 * scale, figure.height as f32 * scale);
    let mut content = Content::new();
    content.transform([scale, 0.0, 0.0, -scale, 0.0, height]);
    content.set_line_cap(LineCapStyle::RoundCap).set_line_join(LineJoinStyle::RoundJoin);
    figure.marks.iter().for_each(|mark| draw(mark, &mut content));

    let [catalog, pages, page, stream, information] = [1, 2, 3, 4, 5].map(Ref::new);
    let mut pdf = Pdf::new();
    // pdfTeX warns of any later version than its own.
    pdf.set_version(1, 4);
    pdf.catalog(catalog).pages(pages);
    pdf.pages(pages).kids([page]).count(1);
    let mut sheet = pdf.page(page);
    sheet.parent(pages).media_box(Rect::new(0.0, 0.0, width, height)).contents(stream);
    let mut resources = sheet.resources();
    let mut states = resources.ext_g_states();
    for percent in BTreeSet::from_iter(figure.marks.iter().filter_map(percent_opaque)) {
        let alpha = f32::from(percent) / 100.0;
        let mut state = states.insert(Name(state_name(percent).as_bytes())).dict();
        state.pair(Name(b"CA"), alpha).pair(Name(b"ca"), alpha);
    }
    states.finish();
    resources.finish();
    sheet.finish();
    pdf.stream(stream, &content.finish());
    let subject = format!("{BEFORE_LINK} {}", plain_link(link));
    pdf.document_info(information).title(TextStr(&figure.description)).subject(TextStr(&subject));
    pdf.finish()
}

/// `None` for a mark that is wholly opaque.
fn percent_opaque(mark: &Mark) -> Option<u8> {
    (mark.opacity < 1.0).then(|| (100.0 * mark.opacity).round() as u8)
}

fn state_name(percent: u8) -> String {
    format!("Opacity{percent}")
}

/// Greys are written as such, since a printer would otherwise make black from coloured inks.
fn set_colour(colour: Colour, content: &mut Content) {
    let [red, green, blue] = colour.channels().map(|channel| f32::from(channel) / 255.0);
    if red == green && green == blue {
        content.set_fill_gray(red).set_stroke_gray(red);
    } else {
        content.set_fill_rgb(red, green, blue).set_stroke_rgb(red, green, blue);
    }
}

fn draw(mark: &Mark, content: &mut Content) {
    content.save_state();
    set_colour(mark.colour, content);
    if let Some(percent) = percent_opaque(mark) {
        content.set_parameters(Name(state_name(percent).as_bytes()));
    }
    let (x, y) = mark.points[0];
    let polyline = || [Segment::Move((x, y))].into_iter().chain(mark.points[1..].iter().copied().map(Segment::Line));
    match &mark.shape {
        Shape::Line { width, dashed } => {
            content.set_line_width(*width as f32);
            if *dashed {
                content.set_dash_pattern(DASHES.map(|length| length as f32), 0.0);
            }
            trace(polyline(), content).stroke()
        }
        Shape::Area => trace(polyline(), content).fill_nonzero(),
        Shape::Disc { radius } => trace_circle((x, y), *radius, content).fill_nonzero(),
        Shape::Text { text, size, anchor } => {
            let segments = outline(text, (x, y + TO_BASELINE * size), *size, *anchor);
            trace(segments.into_iter(), content).fill_nonzero()
        }
    };
    content.restore_state();
}

/// To a hundredth of a pixel, which keeps the file short.
fn rounded((x, y): Point) -> [f32; 2] {
    [x, y].map(|coordinate| (100.0 * coordinate).round() as f32 / 100.0)
}

fn cubic(points: [Point; 3], content: &mut Content) {
    let [[x1, y1], [x2, y2], [x3, y3]] = points.map(rounded);
    content.cubic_to(x1, y1, x2, y2, x3, y3);
}

fn trace(segments: impl Iterator<Item = Segment>, content: &mut Content) -> &mut Content {
    let mut pen = (0.0, 0.0);
    for segment in segments {
        match segment {
            Segment::Move(to) | Segment::Line(to) => {
                let draw = if matches!(segment, Segment::Move(_)) { Content::move_to } else { Content::line_to };
                let [x, y] = rounded(to);
                draw(content, x, y);
                pen = to;
            }
            Segment::Quadratic { control, end } => {
                let handle = |from: Point| ((from.0 + 2.0 * control.0) / 3.0, (from.1 + 2.0 * control.1) / 3.0);
                cubic([handle(pen), handle(end), end], content);
                pen = end;
            }
            Segment::Close => _ = content.close_path(),
        }
    }
    content
}

fn trace_circle((x, y): Point, radius: f64, content: &mut Content) -> &mut Content {
    trace([Segment::Move((x + radius, y))].into_iter(), content);
    for (dx, dy) in [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)] {
        let at = |along: f64, across: f64| {
            (x + radius * (along * dx - across * dy), y + radius * (along * dy + across * dx))
        };
        cubic([at(1.0, QUARTER_CIRCLE_HANDLE), at(QUARTER_CIRCLE_HANDLE, 1.0), at(0.0, 1.0)], content);
    }
    content
}
