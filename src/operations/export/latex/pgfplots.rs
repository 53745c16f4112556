//! A plot as pgfplots, with its data in the file and its styles named at the top.

use std::collections::BTreeSet;

use super::cells;
use crate::{
    draw::{
        figure::{Anchor, DASHES, Rounded},
        plot::{Axis, Kind, Layer, Plot, Shape},
    },
    table::Cell,
};

/// With its labels, in type of 10 pt. In 12 pt and after an indent it still fits `amsart`.
const WIDTH: f64 = 305.0;
/// Of the vertical axis's name, and the gaps beside its numbers.
const AXIS_NAME_WIDTH: f64 = 26.0;
const POINTS_PER_PIXEL: f64 = 0.5;
/// pgfplots keeps about five digits, so an axis that is shorter than this share of its values is moved to 0.
const SHORTEST_AXIS: f64 = 0.02;

fn set(label: &str) -> String {
    cells::whole(&Cell::formula(label))
}

/// What is taken from every value: a round number near the axis, if it is short, and otherwise 0.
fn origin(axis: &Axis) -> f64 {
    let (low, high) = axis.range;
    let unit = 10f64.powf((high - low).abs().log10().ceil());
    if (high - low).abs() < SHORTEST_AXIS * low.abs() { (low / unit).floor() * unit } else { 0.0 }
}

fn coordinate(axis: &Axis, value: f64) -> String {
    number(value - origin(axis), value.abs().max(origin(axis).abs()))
}

fn keys(axis: &Axis, letter: char, has_grid: bool) -> String {
    let ticks = Vec::from_iter(axis.ticks.iter().map(|tick| coordinate(axis, tick.0))).join(", ");
    let labels = Vec::from_iter(axis.ticks.iter().map(|tick| format!("{{{}}}", set(&tick.1)))).join(", ");
    let [low, high] = [axis.range.0, axis.range.1].map(|end| coordinate(axis, end));
    let name = set(&axis.label);
    let grid = if has_grid { format!(" {letter}majorgrids,") } else { String::new() };
    let comment = match origin(axis) {
        0.0 => String::new(),
        taken => format!("    % Each {letter} below has {} taken from it, to keep its digits.\n", number(taken, taken)),
    };
    format!(
        "{comment}    {letter}label={{{name}}}, {letter}min={low}, {letter}max={high},{grid}\n    \
         {letter}tick={{{ticks}}},\n    {letter}ticklabels={{{labels}}},\n"
    )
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

/// The name of its kind of style, and the style.
fn style(layer: &Layer) -> (&'static str, String) {
    let (name, settings) = match layer.kind {
        Kind::Line { width, is_dashed: true } => {
            let [on, off] = DASHES.map(length);
            ("dashed", format!(", line width={}, dash pattern=on {on} off {off}", length(width)))
        }
        Kind::Line { width, .. } => ("line", format!(", line width={}", length(width))),
        Kind::Dots { radius, is_hollow } => {
            let (name, mark) = if is_hollow { ("rings", "o") } else { ("dots", "*") };
            (name, format!(", only marks, mark={mark}, mark size={}", length(radius)))
        }
        Kind::Boxes => ("bars", String::new()),
        Kind::Text { .. } => ("text", ", inner sep=0pt".to_owned()),
    };
    (name, format!("color=tf{}{settings}", layer.colour.name_and_hex().0))
}

fn commands(layer: &Layer, style: &str, plot: &Plot) -> String {
    let point = |&(x, y): &(f64, f64)| format!("{},{}", coordinate(&plot.x, x), coordinate(&plot.y, y));
    let points = Vec::from_iter(layer.points.iter().map(point));
    match &layer.kind {
        Kind::Boxes => {
            let fill = |corners: &[String]| {
                format!("  \\fill[{style}] (axis cs:{}) rectangle (axis cs:{});\n", corners[0], corners[1])
            };
            points.chunks_exact(2).map(fill).collect()
        }
        Kind::Text { text, anchor, shift } => {
            let anchor = match anchor {
                Anchor::Start => "west",
                Anchor::Middle => "center",
                Anchor::End => "east",
            };
            let place = format!("anchor={anchor}, shift={{({},{})}}", length(shift.0), length(-1.4 * shift.1));
            points
                .iter()
                .map(|at| format!("  \\node[{style}, {place}] at (axis cs:{at}) {{{}}};\n", set(text)))
                .collect()
        }
        _ => {
            let lines = points.chunks(4).map(|line| format!("    ({})\n", line.join(") (")));
            format!("  \\addplot[{style}] coordinates {{\n{}  }};\n", String::from_iter(lines))
        }
    }
}

/// A `tikzpicture` that needs only `\usepackage{pgfplots}`.
pub fn pgfplots(plot: &Plot) -> String {
    let widest_tick = plot.y.ticks.iter().map(|tick| cells::width(&tick.1)).fold(0.0, f64::max);
    let overhang = plot.overhanging().map(|(text, share)| share * (cells::width(text) + 4.0)).fold(0.0, f64::max);
    let width = (WIDTH - AXIS_NAME_WIDTH - widest_tick - overhang).max(WIDTH / 4.0).floor();
    let height = match plot.shape {
        Shape::Usual => 0.62 * width,
        Shape::Low => 0.4 * width,
        Shape::Square => width,
    };

    let mut styles: Vec<(String, String)> = Vec::new();
    let mut body = String::new();
    for layer in &plot.layers {
        let (kind, settings) = style(layer);
        let known = styles.iter().position(|style| style.1 == settings).unwrap_or_else(|| {
            let number = 1 + styles.iter().filter(|style| style.0.contains(kind)).count();
            styles.push((format!("tf {kind} {number}"), settings));
            styles.len() - 1
        });
        body += &commands(layer, &styles[known].0, plot);
    }
    let styles =
        String::from_iter(styles.iter().map(|(name, settings)| format!("    {name}/.style={{{settings}}},\n")));
    let colours = BTreeSet::from_iter(plot.layers.iter().map(|layer| layer.colour.name_and_hex()));
    let colours =
        String::from_iter(colours.iter().map(|(name, hex)| format!("  \\definecolor{{tf{name}}}{{HTML}}{{{hex}}}\n")));
    format!(
        "% {}\n% Needs \\usepackage{{pgfplots}}.\n\\begin{{tikzpicture}}[\n{styles}  ]\n{colours}  \\begin{{axis}}[\n    \
         scale only axis, width={width}pt, height={}pt, clip mode=individual, scaled ticks=false,\n    \
         xlabel near ticks, ylabel near ticks, grid style={{black!12}},\n{}{}  ]\n{body}  \\end{{axis}}\n\\end{{tikzpicture}}\n",
        plot.description,
        Rounded(height),
        keys(&plot.x, 'x', plot.shape == Shape::Square),
        keys(&plot.y, 'y', true),
    )
}
