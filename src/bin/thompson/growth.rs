//! `thompson growth`.

use std::io::Write;

use anyhow::Result;
use serde_json::json;
use thompson_f::operations::{CountElements, GrowthMethod, GrowthTable};

use crate::{
    bad_usage,
    machine::Threads,
    output::{SeriesFormat, bound_as_json, decimal_strings, write_bfile, write_bound, write_json},
    resumable::Saving,
};

/// Count the elements of each length from 0 to N
#[derive(clap::Args)]
pub struct Arguments {
    /// The greatest length
    #[arg(value_name = "N")]
    last: usize,
    #[arg(long, value_enum, default_value = "table")]
    format: SeriesFormat,
    #[arg(long, value_enum, default_value = "fast")]
    method: GrowthMethod,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    saving: Saving,
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    let &Arguments { last, format, method, ref threads, ref saving } = arguments;
    let series = match (saving.is_asked_for(), method) {
        (false, _) => Some(threads.compute(CountElements { last, method })?),
        (true, GrowthMethod::Fast) => {
            saving.run(&CountElements::parts(last, &threads.context(Default::default()))?, threads)?
        }
        (true, _) => bad_usage("only --method fast has parts to save, so the others take no --work"),
    };
    series.map_or(Ok(()), |series| write_series(&GrowthTable(series), format, out))
}

fn write_series(table: &GrowthTable, format: SeriesFormat, out: &mut dyn Write) -> Result<()> {
    let series = &table.0;
    match format {
        SeriesFormat::Bfile => write_bfile(series, out)?,
        SeriesFormat::Csv => write!(out, "{}", table.terms().to_csv())?,
        SeriesFormat::Json => {
            write_json(&json!({ "terms": decimal_strings(series), "upper_bound": bound_as_json(series) }), out)?
        }
        SeriesFormat::Table => {
            write!(out, "{}", table.for_reading().to_text())?;
            write_bound("growth rate", 'f', series, out)?;
        }
    }
    Ok(())
}
