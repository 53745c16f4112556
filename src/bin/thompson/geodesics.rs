//! `thompson geodesics`.

use std::io::Write;

use anyhow::Result;
use serde_json::json;
use thompson_f::{
    geodesics::{self, GeodesicError},
    report::{geodesics::GeodesicTable, group_name::GroupName},
};

use crate::{
    bad_usage,
    machine::{Need, Threads, past_limit},
    output::{SeriesFormat, bound_as_json, decimal_strings, tell, write_bfile, write_bound, write_json, write_table},
};

/// Count the geodesic words of each length from 0 to N
#[derive(clap::Args)]
pub struct Arguments {
    /// The greatest length
    #[arg(value_name = "N")]
    last: usize,
    #[arg(long, value_enum, default_value = "table")]
    format: SeriesFormat,
    /// [default: merged for F, and walk for the other groups]
    #[arg(long, value_enum)]
    method: Option<Method>,
    #[arg(long, value_enum, default_value = "f", ignore_case = true)]
    group: GroupName,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    /// Count together the words that can go on in the same ways. Only for F
    Merged,
    /// Algorithm A as published: visit every geodesic, in almost no memory
    Walk,
}

pub fn count(group: GroupName, last: usize, must_walk: bool, threads: &Threads) -> Result<GeodesicTable> {
    let is_merged = group == GroupName::F && !must_walk;
    let bytes = if is_merged { geodesics::expected_memory(last) } else { 0 };
    if is_merged && last > geodesics::MAX_LAST {
        return Err(past_limit(GeodesicError::TooLong { length: last, limit: geodesics::MAX_LAST }, bytes));
    }
    threads
        .run(&format!("n = {last}"), Need::shared(bytes), |control| GeodesicTable::new(group, last, must_walk, control))
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    if arguments.method == Some(Method::Merged) && arguments.group != GroupName::F {
        bad_usage("--method merged is only for F");
    }
    let table = count(arguments.group, arguments.last, arguments.method == Some(Method::Walk), &arguments.threads)?;
    match arguments.format {
        SeriesFormat::Csv => write!(out, "{}", table.to_csv())?,
        SeriesFormat::Bfile => {
            if let Some(last) = table.last_published.filter(|&last| last < arguments.last) {
                tell(format_args!("note: the terms past n = {last} are computed here and not published"));
            }
            write_bfile(&table.geodesics, out)?;
        }
        SeriesFormat::Json => {
            let answer = json!({
                "terms": decimal_strings(&table.geodesics),
                "elements": decimal_strings(&table.elements),
                "last_published": table.last_published,
                "upper_bound": bound_as_json(&table.geodesics),
            });
            write_json(&answer, out)?;
        }
        SeriesFormat::Table => {
            let rows =
                table.rows().map(|row| [row.n.to_string(), row.elements, row.geodesics, row.root, row.status.into()]);
            write_table(["n", "f(n)", "g(n)", "g(n)^(1/n)", "status of g(n)"], rows.collect(), out)?;
            write_bound("geodesic growth rate", 'g', &table.geodesics, out)?;
        }
    }
    Ok(())
}
