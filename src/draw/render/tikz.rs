//! Writes a figure as a `tikzpicture`, with its link and its named styles at the top.

use std::collections::BTreeSet;

use super::{BEFORE_LINK, plain_link, runs::with_dollars, space_before, tex, tikz_styles::Styles};
use crate::draw::figure::{Anchor, Colour, Figure, Mark, Rounded, Shape, Text};

/// TeX's input buffer holds 200,000 characters a line.
const MAX_LINE_LENGTH: usize = 100_000;
/// From the middle of a digit down to TikZ's anchor `mid`, which is half an ex above the baseline, in ems.
const TO_MID: f64 = 0.11;

pub(crate) fn write(figure: &Figure, points_per_pixel: f64, link: &str) -> String {
    let mut lines = vec![format!("% {}", figure.description), format!("% Needs \\usepackage{{tikz}}. {BEFORE_LINK}")];
    let mut link = plain_link(link);
    if link.len() > MAX_LINE_LENGTH {
        // The % of an escape that started a line would be read as part of the comment's mark.
        link = link.replace("%5E", "^");
    }
    let pieces = link.as_bytes().chunks(MAX_LINE_LENGTH).map(String::from_utf8_lossy);
    lines.extend(pieces.map(|piece| format!("%{}{piece}", space_before(&piece))));

    let styles = Styles::new(&figure.marks, points_per_pixel);
    let colours = Vec::from_iter(BTreeSet::from_iter(figure.marks.iter().map(|mark| mark.colour)));
    lines.push("\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt,".to_owned());
    lines.extend(styles.definitions(&colours).iter().map(|style| format!("    {style},")));
    lines.push("  ]".to_owned());
    lines.extend(colours.into_iter().map(colour_definition));
    let [width, height] = [figure.width, figure.height].map(|pixels| Rounded(pixels * points_per_pixel));
    lines.push(format!("  \\useasboundingbox (0,0) rectangle ({width},{height}); % The same in any font."));
    lines.extend(figure.marks.iter().map(|mark| format!("  {};", command(mark, &styles.of(mark), points_per_pixel))));
    lines.join("\n") + "\n\\end{tikzpicture}\n"
}

/// Greys are written as such, since a printer would otherwise make black from coloured inks.
fn colour_definition(colour: Colour) -> String {
    let (name, hex) = colour.name_and_hex();
    match colour.channels() {
        [red, green, blue] if red == green && green == blue => {
            format!("  \\definecolor{{tf{name}}}{{gray}}{{{}}}", Rounded(f64::from(red) / 255.0))
        }
        _ => format!("  \\definecolor{{tf{name}}}{{HTML}}{{{hex}}}"),
    }
}

fn command(mark: &Mark, style: &str, scale: f64) -> String {
    let point = |&(x, y): &(f64, f64)| format!("({},{})", Rounded(x * scale), Rounded(y * scale));
    let lines = Vec::from_iter(mark.points.chunks(8).map(|line| Vec::from_iter(line.iter().map(point)).join(" -- ")));
    let path = lines.join("\n    -- ");
    match &mark.shape {
        Shape::Line { .. } => format!("\\draw[{style}] {path}"),
        Shape::Area => format!("\\fill[{style}] {path} -- cycle"),
        Shape::Disc { .. } => format!("\\fill[{style}] {path} circle[]"),
        Shape::Text { text, size, anchor } => {
            let anchor = match anchor {
                Anchor::Start => "mid west",
                Anchor::Middle => "mid",
                Anchor::End => "mid east",
            };
            let (x, y) = mark.points[0];
            format!("\\node[{style}, anchor={anchor}] at {} {{{}}}", point(&(x, y + TO_MID * size)), source(text))
        }
    }
}

fn source(text: &Text) -> String {
    match text {
        Text::Italic(words) => format!("\\textit{{{}}}", tex::prose(words)),
        _ => tex::mixed(&with_dollars(text)),
    }
}
