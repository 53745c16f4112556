//! `thompson growth`.

use std::io::Write;

use anyhow::Result;
use serde_json::json;
use thompson_f::operations::{CountElements, GrowthMethod, GrowthTable};

use crate::{
    bad_usage,
    destination::Destination,
    machine::Threads,
    output::{bound_as_json, decimal_strings, write_bfile, write_bound, write_json},
    resumable::Saving,
    table_flags::{Choice, TableFlags},
};

/// Count the elements of each length from 0 to N
#[derive(clap::Args)]
pub struct Arguments {
    /// The greatest length
    #[arg(value_name = "N")]
    last: usize,
    #[command(flatten)]
    tables: TableFlags<GrowthTable>,
    #[arg(long, value_enum, default_value = "fast")]
    method: GrowthMethod,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    saving: Saving,
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let &Arguments { last, ref tables, method, ref threads, ref saving } = arguments;
    let choice = tables.choose(out)?;
    saving.check(out);
    let series = match (saving.is_asked_for(), method) {
        (false, _) => Some(threads.compute(CountElements { last, method })?),
        (true, GrowthMethod::Fast) => {
            saving.run(&CountElements::parts(last, &threads.context(Default::default()))?, threads)?
        }
        (true, _) => bad_usage("only --method fast has parts to save, so the others take no --work"),
    };
    series.map_or(Ok(()), |series| write_series(&GrowthTable(series), choice, out))
}

fn write_series(table: &GrowthTable, choice: Choice<GrowthTable>, out: &mut dyn Write) -> Result<()> {
    let series = &table.0;
    match choice {
        Choice::Bfile => write_bfile(series, out)?,
        Choice::MainTable(format) => out.write_all(&format.file(&table.terms())?)?,
        Choice::Other(other) => other.write(table, out)?,
        Choice::Json => {
            write_json(&json!({ "terms": decimal_strings(series), "upper_bound": bound_as_json(series) }), out)?
        }
        Choice::Text => {
            write!(out, "{}", table.for_reading().to_text())?;
            write_bound("growth rate", 'f', series, out)?;
        }
    }
    Ok(())
}
