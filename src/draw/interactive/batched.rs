//! SVG for the screen, in which marks that look alike share one element. A browser's time goes by the element, and a
//! long word has thousands of marks. Files keep one for each, so that an editor can move it.

use std::fmt::{self, Write};

use crate::draw::{
    figure::{Anchor, Colour, Figure, Mark, Point, Rounded, Shape, Text},
    render::svg::{baseline, write_mark},
};

/// Up to this many marks cost little as they are.
const FEW_MARKS: usize = 150;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Lines,
    /// A disc is a line of no length, with round ends.
    Discs,
    Characters {
        is_italic: bool,
    },
}

#[derive(Clone, Copy, PartialEq)]
struct Look {
    kind: Kind,
    /// Of the stroke, or of the font.
    size: f64,
    colour: Colour,
    opacity: f64,
}

fn look_of(mark: &Mark) -> Option<Look> {
    let (kind, size) = match &mark.shape {
        Shape::Line { width, dashed: false } => (Kind::Lines, *width),
        Shape::Disc { radius } if mark.colour != Colour::Marked => (Kind::Discs, 2.0 * radius),
        Shape::Text { text, size, anchor: Anchor::Middle } if characters(mark).len() == 1 => {
            (Kind::Characters { is_italic: matches!(text, Text::Italic(_)) }, *size)
        }
        _ => return None,
    };
    Some(Look { kind, size, colour: mark.colour, opacity: mark.opacity })
}

fn characters(mark: &Mark) -> &str {
    match &mark.shape {
        Shape::Text { text: Text::Number(text) | Text::Italic(text), .. } => text,
        _ => "",
    }
}

impl Figure {
    /// Batches go on top, so this suits only figures in which nothing else must.
    pub(crate) fn to_batched_svg(&self) -> String {
        self.svg_around(|svg| {
            let mut batches: Vec<(Look, Vec<&Mark>)> = Vec::new();
            for mark in &self.marks {
                match look_of(mark).filter(|_| self.marks.len() > FEW_MARKS) {
                    None => write_mark(svg, mark)?,
                    Some(look) => match batches.iter_mut().find(|batch| batch.0 == look) {
                        Some((_, marks)) => marks.push(mark),
                        None => batches.push((look, vec![mark])),
                    },
                }
            }
            batches.iter().try_for_each(|(look, marks)| write_batch(svg, *look, marks))
        })
    }
}

fn write_batch(svg: &mut String, Look { kind, size, colour, opacity }: Look, marks: &[&Mark]) -> fmt::Result {
    let shared = format!("class=\"{}\" opacity=\"{}\"", colour.name_and_hex().0, Rounded(opacity));
    if let Kind::Characters { is_italic } = kind {
        let style = if is_italic { "italic" } else { "normal" };
        // Chromium drops a list that starts with a space.
        let list = |number: &dyn Fn(Point) -> Rounded| {
            Vec::from_iter(marks.iter().map(|mark| number(mark.points[0]).to_string())).join(" ")
        };
        let (xs, ys) = (list(&|(x, _)| Rounded(x)), list(&|(_, y)| baseline(y, size)));
        write!(svg, "<text {shared} font-size=\"{}\" font-style=\"{style}\" x=\"{xs}\" y=\"{ys}", Rounded(size))?;
        return writeln!(svg, "\">{}</text>", String::from_iter(marks.iter().map(|mark| characters(mark))));
    }
    write!(svg, "<path {shared} fill=\"none\" stroke-width=\"{}\" d=\"", Rounded(size))?;
    for mark in marks {
        svg.write_char('M')?;
        mark.points.iter().try_for_each(|&(x, y)| write!(svg, " {},{}", Rounded(x), Rounded(y)))?;
        svg.write_str(if kind == Kind::Discs { "h0" } else { "" })?;
    }
    svg.write_str("\"/>\n")
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use crate::draw::{Diagram, figure};

    #[wasm_bindgen_test::wasm_bindgen_test]
    fn batching_keeps_every_line_disc_and_label_in_few_elements() {
        let figure = figure(&"(x1 x0^-1 x1^2 x0^-1)^20".parse().unwrap(), Diagram::Forest);
        let (plain, batched) = (figure.to_svg(), figure.to_batched_svg());
        assert_eq!(
            batched.matches("M ").count(),
            plain.matches("<polyline").count() + plain.matches("<circle").count()
        );
        let sorted_text = |svg: &str| {
            let mut text = Vec::from_iter(svg.split('<').flat_map(|tag| tag.split('>').nth(1)).flat_map(str::chars));
            text.retain(|character| !character.is_whitespace());
            text.sort();
            text
        };
        assert_eq!(sorted_text(&batched), sorted_text(&plain));
        assert!(batched.lines().count() < 20);
    }
}
