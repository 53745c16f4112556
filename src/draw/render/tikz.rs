//! Writes a figure as TikZ, scaled to fit a page of LaTeX.

use crate::draw::figure::{Anchor, Colour, Figure, Mark, Rounded, Shape, Text};

/// The text width of LaTeX's article class, so that a figure never runs into the margin.
const WIDEST_POINTS: f64 = 340.0;
const POINTS_PER_PIXEL: f64 = 0.62;
const FONT_POINTS: f64 = 10.0;
/// TeX's input buffer holds 200,000 characters a line.
const LONGEST_LINE: usize = 100_000;

impl Figure {
    /// A `tikzpicture` that needs only `\usepackage{tikz}`, after a comment with the link that reopens it.
    pub fn to_tikz(&self, link: &str) -> String {
        let scale = POINTS_PER_PIXEL.min(WIDEST_POINTS / self.width);
        let mut lines = vec![format!("% {}", self.description), "% Needs \\usepackage{tikz}. To reopen it:".to_owned()];
        let link: Vec<char> = link.chars().filter(char::is_ascii_graphic).collect();
        lines.extend(link.chunks(LONGEST_LINE).map(|piece| format!("% {}", String::from_iter(piece))));
        lines.push("\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]".to_owned());
        let used = Colour::ALL.into_iter().filter(|&colour| self.marks.iter().any(|mark| mark.colour == colour));
        lines.extend(
            used.map(Colour::name_and_hex).map(|(name, hex)| format!("  \\definecolor{{tf{name}}}{{HTML}}{{{hex}}}")),
        );
        lines.extend(self.marks.iter().map(|mark| format!("  {};", command(mark, scale))));
        lines.join("\n") + "\n\\end{tikzpicture}\n"
    }
}

fn command(mark: &Mark, scale: f64) -> String {
    let points = mark.points.iter().map(|(x, y)| format!("({},{})", Rounded(x * scale), Rounded(y * scale)));
    let lines: Vec<String> = Vec::from_iter(points).chunks(8).map(|line| line.join(" -- ")).collect();
    let path = lines.join("\n    -- ");
    let opacity = if mark.opacity < 1.0 { format!(", opacity={}", Rounded(mark.opacity)) } else { String::new() };
    let style = format!("tf{}{opacity}", mark.colour.name_and_hex().0);
    match &mark.shape {
        Shape::Line { width, dashed } => {
            let dashes = if *dashed { ", dash pattern=on 2pt off 2.5pt" } else { "" };
            format!("\\draw[{style}, line width={}pt{dashes}] {path}", Rounded(width * scale))
        }
        Shape::Area => format!("\\fill[{style}] {path} -- cycle"),
        Shape::Disc { radius } => format!("\\fill[{style}] {path} circle[radius={}pt]", Rounded(radius * scale)),
        Shape::Text { text, size, anchor } => {
            let anchor = match anchor {
                Anchor::Start => ", anchor=west",
                Anchor::Middle => "",
                Anchor::End => ", anchor=east",
            };
            let size = Rounded((size * scale / FONT_POINTS).max(0.01));
            format!("\\node[{style}, scale={size}{anchor}] at {path} {{{}}}", tex(text))
        }
    }
}

fn tex(text: &Text) -> String {
    match text {
        Text::Number(number) => format!("${number}$"),
        Text::Italic(words) => format!("\\textit{{{words}}}"),
        Text::Letter(letter) => match letter.index_and_sign() {
            (index, 1) => format!("$x_{index}$"),
            (index, _) => format!("$x_{index}^{{-1}}$"),
        },
    }
}
