//! `thompson show`.

use std::{
    io::{Cursor, Write},
    path::PathBuf,
};

use anyhow::{Context, Result, bail, ensure};
use thompson_f::{
    draw::FileFormat,
    group::{Element, Model, PairNotation, Word},
    machine::InputFile,
    notation::{Content, Wanted},
    operations::{
        Remarks,
        export::{self, Fractions, Program, TableFormat, WordFormat, latex},
        show::{
            Questions,
            dynamics::{MAX_ORBIT_STEPS, USUAL_ORBIT_STEPS},
            text,
        },
        word_file::{WordFile, WordSource},
    },
};

use crate::{
    bad_usage,
    destination::Destination,
    each,
    input::{Notation, open, text_of, words_of},
    machine::Threads,
    output::{tell_remarks, write_json},
    show_figure,
};

/// Describe or draw an element, check a relation, or tabulate a list
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct Arguments {
    /// A word, such as "x0^2 x1^-1", a relation such as "ab = ba", or a list such as "x0, x1"
    #[arg(group = "source")]
    word: Option<String>,
    /// A file that holds the word, or - for standard input
    #[arg(long, group = "source")]
    pub file: Option<PathBuf>,
    /// Take each line of the file by itself, or each row of a CSV, TSV or xlsx sheet, and give a record for it
    #[arg(long, requires = "file", conflicts_with = "word")]
    each: bool,
    /// The heading or the number of the sheet's column of words, where it has several
    #[arg(long, value_name = "NAME", conflicts_with = "word")]
    column: Option<String>,
    /// Show only this element of a list, or this side of a relation, counting from 1
    #[arg(long, value_name = "N", conflicts_with = "each")]
    item: Option<usize>,
    /// [default: that of --output's extension, or else text, or json with --each]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Where the map acts, for its graph, its breakpoints, --at and --orbit
    #[arg(long, value_enum, default_value = "interval")]
    on: Model,
    /// Also compare with this word: equal or not, the distance, a shortest path, and conjugacy
    #[arg(long, value_name = "WORD")]
    to: Option<String>,
    /// Also evaluate the map at this rational number, such as 3/8, 1/3 or 0.1
    #[arg(long, value_name = "POINT", allow_hyphen_values = true)]
    at: Option<String>,
    /// Also follow this rational number under the map
    #[arg(long, value_name = "POINT", allow_hyphen_values = true)]
    orbit: Option<String>,
    /// How many times to apply the map for --orbit
    #[arg(long, value_name = "N", requires = "orbit", default_value_t = USUAL_ORBIT_STEPS)]
    orbit_steps: usize,
    /// Also draw one of the shortest words, each with the same chance. A seed always gives the same word
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// Add the fields of Jones's link to the table, or to the JSON
    #[arg(long)]
    knot: bool,
    #[command(flatten)]
    notation: Notation,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    figure: show_figure::Flags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    /// A row for each element
    Csv,
    Tsv,
    /// The same for a spreadsheet, with long integers as text
    Xlsx,
    Svg,
    Tikz,
    Pdf,
    /// Every breakpoint, however many, as CSV. Or as the table that --output's extension names
    Breakpoints,
    /// The same with numerators and denominators in columns of their own, for a spreadsheet
    BreakpointsSplit,
    /// A file for the Python package thompsons_v
    Aut,
    /// The word or the list as LaTeX, or with --each the table
    Latex,
    /// Its normal form as LaTeX
    LatexNormalForm,
    /// Its map as a LaTeX formula by cases
    LatexCases,
    /// Statements that define F and the word or the list in GAP
    Gap,
    /// The same for Sage
    Sage,
}

impl Format {
    /// Those of --each.
    const OF_RECORDS: [Self; 5] = [Self::Json, Self::Csv, Self::Tsv, Self::Xlsx, Self::Latex];

    fn of_table(self) -> Option<TableFormat> {
        match self {
            Self::Csv => Some(TableFormat::Csv),
            Self::Tsv => Some(TableFormat::Tsv),
            Self::Xlsx => Some(TableFormat::Xlsx),
            _ => None,
        }
    }

    fn of_figure(self) -> Option<FileFormat> {
        match self {
            Self::Svg => Some(FileFormat::Svg),
            Self::Tikz => Some(FileFormat::Tikz),
            Self::Pdf => Some(FileFormat::Pdf),
            _ => None,
        }
    }
}

impl Arguments {
    fn questions(&self) -> Result<Questions> {
        ensure!(self.orbit_steps <= MAX_ORBIT_STEPS, "--orbit-steps is past the limit of {MAX_ORBIT_STEPS}");
        let start = self.orbit.as_deref().map(str::parse).transpose().context("--orbit")?;
        Ok(Questions {
            action: self.notation.action,
            model: self.on,
            seed: self.seed,
            to: self.to.as_deref().map(|text| self.notation.word("--to", text)).transpose()?,
            at: self.at.as_deref().map(str::parse).transpose().context("--at")?,
            orbit: start.map(|point| (point, self.orbit_steps)),
            knot: self.knot,
        })
    }
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let format = match arguments.each {
        true => out.format_among(&Format::OF_RECORDS, arguments.format, Format::Json)?,
        false => out.format(arguments.format, Format::Text)?,
    };
    let figure_format = format.of_figure();
    let asks_for_values = arguments.at.is_some() || arguments.seed.is_some();
    let asks_more = asks_for_values || arguments.to.is_some() || arguments.orbit.is_some();
    let is_answered = matches!(format, Format::Text | Format::Json) || (figure_format.is_some() && !asks_for_values);
    if asks_more && !is_answered {
        bad_usage("--to, --at, --orbit and --seed need --format text or json");
    }
    if arguments.knot && !arguments.each && format != Format::Json && format.of_table().is_none() {
        bad_usage(
            "--knot needs --each, or --format json, csv, tsv or xlsx; see also the command knot, and --diagram knot",
        );
    }
    if figure_format.is_none() && arguments.figure.are_given() {
        bad_usage("the options for a figure need --format svg, tikz or pdf");
    }
    let (notation, questions) = (&arguments.notation, arguments.questions()?);
    let source = notation.source(arguments.column.as_deref(), Wanted::Anything);
    let write_each = |file: WordFile, format: TableFormat, out: &mut Destination| {
        each::write(file, &questions, format, arguments.threads.control()?, out)
    };
    if let Some(path) = arguments.file.as_deref().filter(|_| arguments.each) {
        let format = match format {
            Format::Json => TableFormat::Json,
            Format::Latex => TableFormat::Latex,
            other => {
                other.of_table().unwrap_or_else(|| bad_usage("--each needs --format json, csv, tsv, xlsx or latex"))
            }
        };
        return write_each(words_of(open(path)?, path, &source)?, format, out);
    }

    let mut remarks = Remarks::default();
    let content = match (whole_input(arguments, &source)?, format.of_table().filter(|_| arguments.item.is_none())) {
        (Input::Sheet(file), Some(format)) => return write_each(file, format, out),
        (Input::Sheet(file), None) => file.into_list(&mut remarks)?,
        (Input::Text(text), _) => {
            if let Some(format) = figure_format.filter(|_| arguments.figure.unreduced) {
                return arguments.figure.write_unreduced(&text, notation, format, out);
            }
            remarks.read("", &text, Wanted::Anything, notation.settings())?
        }
    };
    let content = chosen(content, arguments.item)?;
    // A list has no picture, so for it a name in .tex means its formulas.
    let is_list_by_name =
        format == Format::Tikz && arguments.format.is_none() && !matches!(content, Content::Element(_));
    let format = if is_list_by_name && !arguments.figure.are_given() { Format::Latex } else { format };
    if let Some(format) = format.of_table() {
        return Ok(out.write_all(&format.file(&questions.table(&content, &remarks))?)?);
    }
    match (format, &content) {
        (Format::Json, _) => write_json(&questions.document(&content, remarks)?, out)?,
        (Format::Text, Content::Element(word)) => {
            text::write_element(word, questions.answers(word)?, &remarks, notation.action, out)?
        }
        (Format::Text, Content::Relation(relation)) if !asks_more => {
            text::write_relation(relation, &remarks, notation.action, out)?
        }
        (Format::Text, _) if !asks_more => text::write_list(content.words(), &remarks, out)?,
        (Format::Latex | Format::LatexNormalForm | Format::Gap | Format::Sage, _) => {
            tell_remarks("", &remarks);
            write!(out, "{}", for_another_program(&content, format)?)?;
        }
        (_, Content::Element(word)) => {
            tell_remarks("", &remarks);
            questions.to.iter().for_each(|(_, remarks)| tell_remarks("--to: ", remarks));
            export(word, format, arguments, &questions, out)?;
        }
        _ => bail!("this needs one element, and the text has {}; choose one with --item", content.words().len()),
    }
    Ok(())
}

enum Input {
    Text(String),
    Sheet(WordFile),
}

fn whole_input(arguments: &Arguments, source: &WordSource) -> Result<Input> {
    let Some(path) = &arguments.file else { return Ok(Input::Text(arguments.word.clone().unwrap_or_default())) };
    let text = match open(path)? {
        workbook @ InputFile::Workbook(_) => return Ok(Input::Sheet(words_of(workbook, path, source)?)),
        text => text_of(text, path)?,
    };
    let file = words_of(InputFile::Text(Box::new(Cursor::new(text.clone()))), path, source)?;
    Ok(if file.headings.is_some() { Input::Sheet(file) } else { Input::Text(text) })
}

fn chosen(content: Content, item: Option<usize>) -> Result<Content> {
    let Some(item) = item else { return Ok(content) };
    let words = content.words();
    let word = item.checked_sub(1).and_then(|place| words.get(place));
    Ok(Content::Element(word.with_context(|| format!("--item must be from 1 to {}", words.len()))?.clone()))
}

fn for_another_program(content: &Content, format: Format) -> Result<String> {
    let normal_form = |word: &Word| Element::from(word).normal_form();
    Ok(match (format, content) {
        (Format::Gap, _) => WordFormat::For(Program::Gap).write(content),
        (Format::Sage, _) => WordFormat::For(Program::Sage).write(content),
        (Format::Latex, _) => WordFormat::Latex.write(content),
        (_, Content::Element(word)) => latex::word(&normal_form(word)),
        _ => latex::list(&Vec::from_iter(content.words().iter().map(normal_form))),
    }?)
}

fn export(
    word: &Word,
    format: Format,
    arguments: &Arguments,
    questions: &Questions,
    out: &mut Destination,
) -> Result<()> {
    let &Questions { action, model, .. } = questions;
    if let Some(format) = format.of_figure() {
        return arguments.figure.write(word, questions, format, out);
    }
    let element = Element::from(word);
    Ok(match format {
        Format::Breakpoints => match out.other_table_format() {
            Some(format) => out.write_all(&format.file(&export::breakpoint_table(&element, action, model)?)?),
            None => export::write_breakpoints(&element, action, model, Fractions::Whole, out),
        },
        Format::BreakpointsSplit => export::write_breakpoints(&element, action, model, Fractions::Split, out),
        Format::LatexCases => write!(out, "{}", latex::cases(&element, action, model)?),
        _ => {
            write!(out, "{}{}", element.tree_pair_under(action).display(PairNotation::Aut), export::aut_ending(action))
        }
    }?)
}
