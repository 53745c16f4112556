//! `thompson show`.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use serde::Serialize;
use thompson_f::{
    draw::{self, Diagram},
    group::{DEFAULT_COUNT_BUDGET, Dyadic, Element, Model},
    notation::Reading,
    report::{self, Comparison, Neighbours, Report},
    text_file::content_lines,
};

use crate::{
    bad_usage,
    input::{Notation, read_text},
    output::write_json,
};

/// Describe or draw one element
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct Arguments {
    /// A word, such as "x0^2 x1^-1"
    #[arg(group = "source")]
    word: Option<String>,
    /// A file that holds the word, or - for standard input
    #[arg(long, group = "source")]
    file: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The picture that svg and tikz draw
    #[arg(long, value_enum, default_value = "forest")]
    diagram: DiagramFlag,
    /// Where the map acts, for its graph, its breakpoints and --at
    #[arg(long, value_enum, default_value = "interval")]
    on: ModelFlag,
    /// Also compare with this word: equal or not, the distance, and a shortest path
    #[arg(long, value_name = "WORD")]
    to: Option<String>,
    /// Also evaluate the map at this dyadic fraction, such as 3/8
    #[arg(long, value_name = "POINT", allow_hyphen_values = true)]
    at: Option<String>,
    /// How many leaves may be handled in counting the shortest words
    #[arg(long, default_value_t = DEFAULT_COUNT_BUDGET)]
    budget: u64,
    /// The page's address, for the link in TikZ
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:4173/")]
    page_url: String,
    #[command(flatten)]
    notation: Notation,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Svg,
    Tikz,
    /// Every breakpoint, however many, as CSV
    Breakpoints,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum DiagramFlag {
    Forest,
    TreePair,
    Graph,
    Neighbourhood,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ModelFlag {
    /// The interval [0, 1]
    Interval,
    /// The real line
    Line,
}

#[derive(Serialize)]
struct Answers {
    #[serde(flatten)]
    report: Report,
    conventions: Vec<String>,
    breakpoints: Option<Vec<(String, String)>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    to: Option<Comparison>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at: Option<(String, String)>,
}

/// An empty file is more likely a failed export than the identity.
fn read_word(path: &Path) -> Result<String> {
    let text = read_text(path)?;
    ensure!(content_lines(&text).next().is_some(), "there is no word in {}; for the identity, write 1", path.display());
    Ok(text)
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    if (arguments.to.is_some() || arguments.at.is_some()) && !matches!(arguments.format, Format::Text | Format::Json) {
        bad_usage("--to and --at need --format text or json");
    }
    let text = arguments.file.as_deref().map(read_word).transpose()?.or_else(|| arguments.word.clone());
    let reading = arguments.notation.read(&text.unwrap_or_default(), "")?;
    let element = Element::from(&reading.word);
    let model = match arguments.on {
        ModelFlag::Interval => Model::Interval,
        ModelFlag::Line => Model::Line,
    };
    let diagram = match arguments.diagram {
        DiagramFlag::Forest => Diagram::Forest,
        DiagramFlag::TreePair => Diagram::TreePair,
        DiagramFlag::Graph => Diagram::Graph(model),
        DiagramFlag::Neighbourhood => Diagram::Neighbourhood,
    };
    let figure = || draw::figure(&element, diagram);
    match arguments.format {
        Format::Text => write_text(&answers(arguments, &reading, &element, model)?, &element, out)?,
        Format::Json => write_json(&answers(arguments, &reading, &element, model)?, out)?,
        Format::Svg => write!(out, "{}", figure().to_svg())?,
        Format::Tikz => {
            write!(out, "{}", figure().to_tikz(&report::link(&arguments.page_url, &reading.word, diagram)))?
        }
        Format::Breakpoints => report::write_breakpoints(&element.map(model), out)?,
    }
    Ok(())
}

fn answers(arguments: &Arguments, reading: &Reading, element: &Element, model: Model) -> Result<Answers> {
    let compare = |text: &str| -> Result<Comparison> {
        Ok(Comparison::new(element, &Element::from(&arguments.notation.read(text, "--to: ")?.word)))
    };
    let evaluate = |text: &str| -> Result<(String, String)> {
        let point: Dyadic = text.parse().context("--at")?;
        let value = element.map(model).evaluate(&point).context("--at: the point is outside [0, 1]; try --on line")?;
        Ok((point.to_string(), value.to_string()))
    };
    Ok(Answers {
        to: arguments.to.as_deref().map(compare).transpose()?,
        at: arguments.at.as_deref().map(evaluate).transpose()?,
        report: Report::new(&reading.word, element, arguments.budget),
        conventions: reading.conventions.iter().map(ToString::to_string).collect(),
        breakpoints: report::breakpoints(element, model),
    })
}

fn write_text(answers: &Answers, element: &Element, out: &mut dyn Write) -> Result<()> {
    let report = &answers.report;
    if let Some(picture) = draw::forest_as_text(element) {
        writeln!(out, "{picture}")?;
    }
    let mut line = |name: &str, value: &str| writeln!(out, "{name:<16}{value}");
    line("read as", &report.word)?;
    answers.conventions.iter().try_for_each(|convention| line("  with", convention))?;
    line("length", &report.length.to_string())?;
    let detour = |letter| format!("no: letter {letter} of {} shortens what comes before it", report.letters);
    line("word geodesic", &report.first_non_geodesic_letter.map_or("yes".to_owned(), detour))?;
    line("normal form", &report.normal_form)?;
    line("inverse", &report.inverse)?;
    line("image in Z^2", &format!("{:?}", report.abelianisation))?;
    line("tree pair", &report.tree_pair)?;
    line(
        "carets",
        &format!("{} in each tree of the pair, {} in the forest diagram", report.carets, report.forest_carets),
    )?;
    line("on the right", &describe(&report.right))?;
    line("on the left", &describe(&report.left))?;
    let points =
        answers.breakpoints.as_ref().map(|points| Vec::from_iter(points.iter().map(|(x, y)| format!("({x}, {y})"))));
    let listed = |points: Vec<String>| if points.is_empty() { "none".to_owned() } else { points.join(" ") };
    line("breakpoints", &points.map_or("too many to list here; use --format breakpoints".to_owned(), listed))?;
    line("shortest words", report.geodesic_count.as_deref().unwrap_or("not counted: past the budget; raise --budget"))?;
    report.geodesics.iter().try_for_each(|word| line("", word))?;
    if report.geodesic_count != Some(report.geodesics.len().to_string()) {
        line("", "…")?;
    }
    if let Some(Comparison { equal, distance, path }) = &answers.to {
        line("equal", if *equal { "yes" } else { "no" })?;
        line("distance", &distance.to_string())?;
        line("shortest path", path)?;
    }
    Ok(answers.at.iter().try_for_each(|(point, value)| line("value", &format!("{point} -> {value}")))?)
}

fn describe(neighbours: &Neighbours) -> String {
    let ending = if neighbours.dead_end { ": a dead end" } else { "" };
    format!("d- = {{{}}}, d+ = {{{}}}{ending}", neighbours.shorten.join(", "), neighbours.lengthen.join(", "))
}
