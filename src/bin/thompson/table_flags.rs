//! The flags of every command whose answer has tables and plots.

use std::{io::Write, marker::PhantomData};

use anyhow::{Context, Result};
use clap::{
    ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use thompson_f::{
    draw::plot::Plot,
    operations::{
        Exhibit, Maker,
        export::{TableFormat, latex},
    },
    table::Table,
};

use crate::{bad_usage, destination::Destination};

#[derive(clap::Args)]
pub struct TableFlags<E: Exhibit> {
    /// [default: that of --output's extension, or else text]
    #[arg(long, ignore_case = true, value_parser = format_parser::<E>())]
    format: Option<Format>,
    /// Give this table instead
    #[arg(long, value_name = "NAME", value_parser = names(E::TABLES), hide = E::TABLES.is_empty())]
    table: Option<String>,
    /// Give this plot instead
    #[arg(long, value_name = "NAME", value_parser = names(E::PLOTS), conflicts_with = "table")]
    plot: Option<String>,
    #[arg(skip)]
    answer: PhantomData<E>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// For reading
    #[value(aliases = ["table", "words"])]
    Text,
    Csv,
    Tsv,
    /// Big integers are decimal strings
    Json,
    Latex,
    /// For a spreadsheet. Long integers and fractions are text, so that no digit is lost
    Xlsx,
    /// An OEIS b-file: "n value" on each line
    Bfile,
    /// A plot, for LaTeX
    Pgfplots,
    /// A plot
    Svg,
}

/// What is to be written.
pub enum Choice<E: Exhibit> {
    Text,
    Json,
    Bfile,
    MainTable(TableFormat),
    Other(Other<E>),
}

/// A plot, or a table other than the main one.
pub enum Other<E: Exhibit> {
    /// With no format, it is for reading.
    Table(&'static Maker<E, Table>, Option<TableFormat>),
    Plot(&'static Maker<E, Plot>, fn(&Plot) -> String),
}

fn names<E, Made>(makers: &[Maker<E, Made>]) -> PossibleValuesParser {
    PossibleValuesParser::new(makers.iter().map(|maker| maker.0))
}

fn formats<E: Exhibit>() -> Vec<Format> {
    Format::value_variants().iter().copied().filter(|&format| format != Format::Bfile || E::IS_SERIES).collect()
}

fn format_parser<E: Exhibit>() -> impl TypedValueParser<Value = Format> {
    let names = PossibleValuesParser::new(formats::<E>().iter().filter_map(Format::to_possible_value));
    names.try_map(|name| Format::from_str(&name, true))
}

impl Format {
    fn of_table(self) -> Option<TableFormat> {
        match self {
            Self::Csv => Some(TableFormat::Csv),
            Self::Tsv => Some(TableFormat::Tsv),
            Self::Json => Some(TableFormat::Json),
            Self::Latex => Some(TableFormat::Latex),
            Self::Xlsx => Some(TableFormat::Xlsx),
            Self::Text | Self::Bfile | Self::Pgfplots | Self::Svg => None,
        }
    }
}

impl<E: Exhibit> TableFlags<E> {
    /// Call it before the work starts, since it refuses flags that do not go together.
    pub fn choose(&self, out: &Destination) -> Result<Choice<E>> {
        let format = match self.plot {
            Some(_) => out.format_among(&[Format::Pgfplots, Format::Svg], self.format, Format::Pgfplots)?,
            None => out.format_among(&formats::<E>(), self.format, Format::Text)?,
        };
        let table = E::TABLES.iter().find(|maker| Some(maker.0) == self.table.as_deref());
        let plot = E::PLOTS.iter().find(|maker| Some(maker.0) == self.plot.as_deref());
        Ok(match (format, table) {
            (Format::Pgfplots, None) => Choice::Other(Other::Plot(plot.unwrap_or(&E::PLOTS[0]), latex::pgfplots)),
            (Format::Svg, None) => Choice::Other(Other::Plot(plot.unwrap_or(&E::PLOTS[0]), Plot::to_svg)),
            _ if plot.is_some() => bad_usage("--plot needs --format pgfplots or svg"),
            (Format::Pgfplots | Format::Svg | Format::Bfile, Some(_)) => bad_usage("--table needs a table's format"),
            (_, Some(table)) => Choice::Other(Other::Table(table, format.of_table())),
            (Format::Json, None) => Choice::Json,
            (Format::Bfile, None) => Choice::Bfile,
            (_, None) => format.of_table().map_or(Choice::Text, Choice::MainTable),
        })
    }
}

impl<E: Exhibit> Other<E> {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Table(maker, _) => maker.0,
            Self::Plot(maker, _) => maker.0,
        }
    }

    pub fn write(&self, answer: &E, out: &mut dyn Write) -> Result<()> {
        let lack = |kind: &str| format!("this answer has no {kind} “{}”", self.name());
        let file = match self {
            Self::Plot((_, make), write) => write(&make(answer).with_context(|| lack("plot"))?).into_bytes(),
            Self::Table((_, make), format) => {
                let table = make(answer).with_context(|| lack("table"))?;
                format.map_or_else(|| Ok(table.to_text().into()), |format| format.file(&table))?
            }
        };
        Ok(out.write_all(&file)?)
    }
}
