//! Writes a figure as SVG with live text, and one element for each mark.

use std::fmt::{self, Write};

use super::{
    runs::{Script, runs},
    typeset::TO_BASELINE,
};
use crate::draw::figure::{Anchor, DASHES, Figure, Mark, Rounded, Shape, Text};

const FONTS: &str = "'STIX Two Text Variable', 'STIX Two Text', 'Times New Roman', serif";

impl Figure {
    /// A complete SVG file, with a transparent background. Its text can be edited, and is set in the reader's fonts.
    pub fn to_svg(&self) -> String {
        self.svg_around(|svg| self.marks.iter().try_for_each(|mark| write_mark(svg, mark)))
    }

    pub(crate) fn svg_around(&self, write_content: impl FnOnce(&mut String) -> fmt::Result) -> String {
        let (width, height, description) = (Rounded(self.width), Rounded(self.height), &self.description);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{description}\" font-family=\"{FONTS}\" \
             text-anchor=\"middle\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
        );
        write_content(&mut svg).expect("a string takes any text");
        svg + "</svg>\n"
    }
}

/// Not every editor honours dominant-baseline, so text is centred by hand.
pub(crate) fn baseline(middle: f64, size: f64) -> Rounded {
    Rounded(middle + TO_BASELINE * size)
}

pub(crate) fn write_mark(svg: &mut String, mark: &Mark) -> fmt::Result {
    let (name, hex) = mark.colour.name_and_hex();
    let (x, y) = mark.points[0];
    let mut write_points = |element: &str| {
        write!(svg, "<{element} points=\"")?;
        mark.points.iter().try_for_each(|&(x, y)| write!(svg, "{},{} ", Rounded(x), Rounded(y)))?;
        svg.pop();
        svg.write_char('"')
    };
    match &mark.shape {
        Shape::Line { width, dashed } => {
            write_points("polyline")?;
            write!(svg, " fill=\"none\" stroke-width=\"{}\"", Rounded(*width))?;
            if *dashed {
                write!(svg, " stroke-dasharray=\"{} {}\"", Rounded(DASHES[0]), Rounded(DASHES[1]))?;
            }
        }
        Shape::Area => write_points("polygon")?,
        Shape::Disc { radius } => {
            write!(svg, "<circle cx=\"{}\" cy=\"{}\" r=\"{}\"", Rounded(x), Rounded(y), Rounded(*radius))?
        }
        Shape::Text { size, anchor, .. } => {
            write!(svg, "<text x=\"{}\" y=\"{}\" font-size=\"{}\"", Rounded(x), baseline(y, *size), Rounded(*size))?;
            svg.push_str(match anchor {
                Anchor::Start => " text-anchor=\"start\"",
                Anchor::Middle => "",
                Anchor::End => " text-anchor=\"end\"",
            });
        }
    }
    let paint = if matches!(mark.shape, Shape::Line { .. }) { "stroke" } else { "fill" };
    write!(svg, " class=\"{name}\" {paint}=\"#{hex}\"")?;
    if mark.opacity < 1.0 {
        write!(svg, " opacity=\"{}\"", Rounded(mark.opacity))?;
    }
    match &mark.shape {
        Shape::Text { text: Text::Number(number), .. } => writeln!(svg, ">{}</text>", number.replace('-', "−")),
        Shape::Text { text: Text::Italic(words), .. } => writeln!(svg, " font-style=\"italic\">{words}</text>"),
        Shape::Text { text: Text::Letter(letter), .. } => {
            let (index, sign) = letter.index_and_sign();
            let power =
                if sign < 0 { "<tspan dx=\"-0.45em\" dy=\"-0.85em\" font-size=\"70%\">−1</tspan>" } else { "" };
            let index = format!("<tspan dy=\"0.3em\" font-size=\"70%\">{index}</tspan>");
            writeln!(svg, "><tspan font-style=\"italic\">x</tspan>{index}{power}</text>")
        }
        Shape::Text { text: words @ Text::Words(_), size, .. } => write_runs(svg, words, *size),
        _ => svg.write_str("/>\n"),
    }
}

fn write_runs(svg: &mut String, text: &Text, size: f64) -> fmt::Result {
    svg.write_char('>')?;
    let mut script = Script::Normal;
    for run in runs(text) {
        let style = if run.is_italic { "italic" } else { "normal" };
        let (drop, size) = (Rounded(size * (run.script.drop() - script.drop())), Rounded(size * run.script.scale()));
        write!(svg, "<tspan dy=\"{drop}\" font-size=\"{size}\" font-style=\"{style}\">{}</tspan>", run.text)?;
        script = run.script;
    }
    svg.write_str("</text>\n")
}
