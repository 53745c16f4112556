//! One of the page's plots as pgfplots, with its data in the file and its styles named at the top.

use std::collections::BTreeSet;

use serde::Deserialize;

use super::cells;
use crate::{
    draw::figure::{Colour, Rounded},
    table::Cell,
};

/// With its labels, in type of 10 pt. In 12 pt and after an indent it still fits `amsart`.
const WIDTH: f64 = 305.0;
/// Of the vertical axis's name, and the gaps beside its numbers.
const AXIS_NAME_WIDTH: f64 = 26.0;
const POINTS_PER_PIXEL: f64 = 0.5;
/// pgfplots keeps about five digits, so an axis that is shorter than this share of its values is moved to 0.
const SHORTEST_AXIS: f64 = 0.02;

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct PlotData {
    pub description: String,
    /// The frame's height, as a share of its width.
    pub shape: f64,
    pub x: PlotAxis,
    pub y: PlotAxis,
    pub layers: Vec<PlotLayer>,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct PlotAxis {
    pub label: String,
    pub range: (f64, f64),
    pub ticks: Vec<(f64, String)>,
    pub has_grid: bool,
    pub is_logarithmic: bool,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct PlotLayer {
    pub kind: PlotKind,
    pub points: Vec<(f64, f64)>,
    /// A colour's name, as in a figure.
    pub colour: String,
    pub opacity: f64,
}

/// Sizes are in pixels.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum PlotKind {
    Line {
        width: f64,
        dashes: Vec<f64>,
    },
    Dots {
        radius: f64,
        is_hollow: bool,
    },
    /// Each has two points, at opposite corners.
    Boxes,
    /// The points go round it.
    Area,
    /// `anchor` is that of SVG.
    Text {
        text: String,
        anchor: String,
        shift: (f64, f64),
    },
}

impl PlotAxis {
    /// What is taken from every value: a round number near the axis, if it is short, and otherwise 0.
    fn origin(&self) -> f64 {
        let (low, high) = self.range;
        let unit = 10f64.powf((high - low).abs().log10().ceil());
        let is_short = !self.is_logarithmic && (high - low).abs() < SHORTEST_AXIS * low.abs();
        if is_short { (low / unit).floor() * unit } else { 0.0 }
    }

    fn value(&self, value: f64) -> String {
        number(value - self.origin(), value.abs().max(self.origin().abs()))
    }

    fn keys(&self, letter: char) -> String {
        let ticks = Vec::from_iter(self.ticks.iter().map(|tick| self.value(tick.0))).join(", ");
        let labels =
            Vec::from_iter(self.ticks.iter().map(|tick| format!("{{{}}}", cells::whole(&Cell::formula(&tick.1)))))
                .join(", ");
        let (low, high, name) =
            (self.value(self.range.0), self.value(self.range.1), cells::whole(&Cell::formula(&self.label)));
        let grid = if self.has_grid { format!(" {letter}majorgrids,") } else { String::new() };
        let mode = if self.is_logarithmic { format!(" {letter}mode=log,") } else { String::new() };
        let origin = match self.origin() {
            0.0 => String::new(),
            origin => {
                format!("    % Each {letter} below has {} taken from it, to keep its digits.\n", number(origin, origin))
            }
        };
        format!(
            "{origin}    {letter}label={{{name}}}, {letter}min={low}, {letter}max={high},{grid}{mode}\n    \
             {letter}tick={{{ticks}}},\n    {letter}ticklabels={{{labels}}},\n"
        )
    }
}

/// Without the digits past the twelfth of `magnitude`, which are a float's noise.
fn number(value: f64, magnitude: f64) -> String {
    let lost = if value == 0.0 { 0.0 } else { (magnitude / value).abs().log10().clamp(0.0, 11.0) };
    let rounded: f64 = format!("{value:.0$e}", 11 - lost as usize).parse().unwrap_or(value);
    if rounded == 0.0 || (1e-4..1e9).contains(&rounded.abs()) {
        format!("{}", rounded + 0.0)
    } else {
        format!("{rounded:e}")
    }
}

fn length(pixels: f64) -> String {
    format!("{}pt", Rounded(pixels * POINTS_PER_PIXEL))
}

impl PlotLayer {
    fn colour(&self) -> Colour {
        Colour::ALL.into_iter().find(|colour| colour.name_and_hex().0 == self.colour).unwrap_or(Colour::Ink)
    }

    /// The name of its kind of style, and the style.
    fn style(&self) -> (&'static str, String) {
        let (name, settings) = match &self.kind {
            PlotKind::Line { width, dashes } => match dashes[..] {
                [on, off, ..] => (
                    "dashed",
                    format!(", line width={}, dash pattern=on {} off {}", length(*width), length(on), length(off)),
                ),
                _ => ("line", format!(", line width={}", length(*width))),
            },
            PlotKind::Dots { radius, is_hollow } => {
                let (name, mark) = if *is_hollow { ("rings", "o") } else { ("dots", "*") };
                (name, format!(", only marks, mark={mark}, mark size={}", length(*radius)))
            }
            PlotKind::Boxes => ("bars", String::new()),
            PlotKind::Area => ("area", ", fill, draw=none".to_owned()),
            PlotKind::Text { .. } => ("text", ", inner sep=0pt".to_owned()),
        };
        let opacity = if self.opacity < 1.0 { format!(", opacity={}", Rounded(self.opacity)) } else { String::new() };
        (name, format!("color=tf{}{settings}{opacity}", self.colour().name_and_hex().0))
    }

    fn commands(&self, style: &str, plot: &PlotData) -> String {
        let point = |&(x, y): &(f64, f64)| format!("{},{}", plot.x.value(x), plot.y.value(y));
        let finite = Vec::from_iter(self.points.iter().filter(|(x, y)| x.is_finite() && y.is_finite()).map(point));
        match &self.kind {
            PlotKind::Boxes => {
                let fill = |corners: &[String]| {
                    format!("  \\fill[{style}] (axis cs:{}) rectangle (axis cs:{});\n", corners[0], corners[1])
                };
                finite.chunks_exact(2).map(fill).collect()
            }
            PlotKind::Text { text, anchor, shift } => {
                let anchor = match anchor.as_str() {
                    "start" => "west",
                    "end" => "east",
                    _ => "center",
                };
                let place = format!("anchor={anchor}, shift={{({},{})}}", length(shift.0), length(-1.4 * shift.1));
                finite
                    .iter()
                    .map(|at| {
                        format!(
                            "  \\node[{style}, {place}] at (axis cs:{at}) {{{}}};\n",
                            cells::whole(&Cell::formula(text))
                        )
                    })
                    .collect()
            }
            _ => {
                let lines = finite.chunks(4).map(|line| format!("    ({})\n", line.join(") (")));
                format!("  \\addplot[{style}] coordinates {{\n{}  }};\n", String::from_iter(lines))
            }
        }
    }

    /// How far it may reach past the right of the frame, in points.
    fn overhang(&self) -> f64 {
        match &self.kind {
            PlotKind::Text { text, anchor, .. } if anchor == "start" => cells::width(text) + 4.0,
            _ => 0.0,
        }
    }
}

/// A `tikzpicture` that needs only `\usepackage{pgfplots}`.
pub fn pgfplots(plot: &PlotData) -> String {
    let widest_tick = |axis: &PlotAxis| axis.ticks.iter().map(|tick| cells::width(&tick.1)).fold(0.0, f64::max);
    let overhang = plot.layers.iter().map(PlotLayer::overhang).fold(widest_tick(&plot.x) / 2.0, f64::max);
    let width = (WIDTH - AXIS_NAME_WIDTH - widest_tick(&plot.y) - overhang).max(WIDTH / 4.0).floor();

    let layers = Vec::from_iter(plot.layers.iter().filter(|layer| !layer.points.is_empty()));
    let mut styles: Vec<(String, String)> = Vec::new();
    let mut commands = String::new();
    for layer in &layers {
        let (kind, settings) = layer.style();
        let known = styles.iter().position(|style| style.1 == settings).unwrap_or_else(|| {
            let number = 1 + styles.iter().filter(|style| style.0.contains(kind)).count();
            styles.push((format!("tf {kind} {number}"), settings));
            styles.len() - 1
        });
        commands += &layer.commands(&styles[known].0, plot);
    }
    let styles =
        String::from_iter(styles.iter().map(|(name, settings)| format!("    {name}/.style={{{settings}}},\n")));
    let colours = BTreeSet::from_iter(layers.iter().map(|layer| layer.colour().name_and_hex()));
    let colours =
        String::from_iter(colours.iter().map(|(name, hex)| format!("  \\definecolor{{tf{name}}}{{HTML}}{{{hex}}}\n")));
    format!(
        "% {}\n% Needs \\usepackage{{pgfplots}}.\n\\begin{{tikzpicture}}[\n{styles}  ]\n{colours}  \\begin{{axis}}[\n    \
         scale only axis, width={width}pt, height={}pt, clip mode=individual, scaled ticks=false,\n    \
         xlabel near ticks, ylabel near ticks, grid style={{black!12}},\n{}{}  ]\n{commands}  \\end{{axis}}\n\\end{{tikzpicture}}\n",
        plot.description.replace(['\n', '\r'], " "),
        Rounded(width * plot.shape),
        plot.x.keys('x'),
        plot.y.keys('y'),
    )
}
