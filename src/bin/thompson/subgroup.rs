//! `thompson subgroup`.

use std::path::PathBuf;

use anyhow::Result;
use thompson_f::{
    draw::FileFormat,
    group::Element,
    operations::{CoreView, Effort, ExamineSubgroup, Given, Picture, Refusal, Remarks},
};

use crate::{
    bad_usage,
    destination::Destination,
    experiments::write_record,
    figure_flags::{self, FigureFlags},
    input::{Notation, open, text_of},
    machine::Threads,
    output::tell_remarks,
};

/// Find a subgroup's core, whether it is F, and whether it contains an element
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct Arguments {
    /// Its generators, with commas between, such as "x0 x1, x1 x2, x2 x3"
    #[arg(group = "source", value_name = "LIST")]
    generators: Option<String>,
    /// A file that lists them, or - for standard input
    #[arg(long, group = "source")]
    pub file: Option<PathBuf>,
    /// Ask whether this element is in it. A figure then traces the element through the core
    #[arg(long, value_name = "WORD")]
    contains: Option<String>,
    /// Search for a word of up to so many letters, as far as memory allows [default: for about a second]
    #[arg(long, value_name = "L", requires = "contains")]
    within: Option<usize>,
    /// Compare its closure with that of the subgroup that these generate
    #[arg(long, value_name = "LIST")]
    versus: Option<String>,
    /// [default: that of --output's extension, or else text]
    #[arg(long, value_enum, ignore_case = true)]
    format: Option<Format>,
    #[command(flatten)]
    notation: Notation,
    #[command(flatten)]
    threads: Threads,
    /// Draw this step of the folding, from 1, and not the core
    #[arg(long, value_name = "N", conflicts_with = "contains", help_heading = "Figures")]
    step: Option<usize>,
    #[command(flatten)]
    figure: FigureFlags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Svg,
    Tikz,
    Pdf,
}

/// Names a text as this command takes it.
fn with_own_flag(mut error: anyhow::Error) -> anyhow::Error {
    if let Some(Refusal::Text { argument, .. }) = error.downcast_mut() {
        *argument = match argument.as_str() {
            "generators" => "the generators",
            "other generators" => "--versus",
            _ => "--contains",
        }
        .to_owned();
    }
    error
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    answer(arguments, out).map_err(with_own_flag)
}

fn answer(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let format = out.format(arguments.format, Format::Text)?;
    let generators = Given::Text(match &arguments.file {
        Some(path) => text_of(open(path)?, path)?,
        None => arguments.generators.clone().unwrap_or_default(),
    });
    match format {
        Format::Svg => draw(generators, arguments, FileFormat::Svg, out),
        Format::Tikz => draw(generators, arguments, FileFormat::Tikz, out),
        Format::Pdf => draw(generators, arguments, FileFormat::Pdf, out),
        _ if arguments.figure.are_given() || arguments.step.is_some() => {
            bad_usage("the options for a figure need --format svg, tikz or pdf")
        }
        Format::Text | Format::Json => {
            let request = ExamineSubgroup {
                generators,
                contains: arguments.contains.clone().map(Given::Text),
                effort: Effort::of(arguments.within),
                versus: arguments.versus.clone().map(Given::Text),
            };
            write_record(
                &arguments.threads.perform(request, arguments.notation.settings())?,
                format == Format::Json,
                out,
            )
        }
    }
}

fn draw(
    generators: Given<Vec<Element>>,
    arguments: &Arguments,
    format: FileFormat,
    out: &mut Destination,
) -> Result<()> {
    if arguments.versus.is_some() || arguments.within.is_some() {
        bad_usage("--versus and --within need --format text or json");
    }
    let (mut remarks, settings) = (Remarks::default(), arguments.notation.settings());
    let subgroup = remarks.subgroup("generators", generators, &arguments.threads.context(settings))?;
    let view = match (&arguments.contains, arguments.step) {
        (Some(text), _) => CoreView::Trace(remarks.word("--contains", text, settings)?, None),
        (None, Some(step)) => CoreView::Folding(step),
        (None, None) => CoreView::Core,
    };
    tell_remarks("", &remarks);
    figure_flags::write(&arguments.figure.request(Picture::Subgroup(subgroup, view), settings.action, format), out)
}
