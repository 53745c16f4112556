//! `thompson growth`.

use std::io::Write;

use anyhow::Result;
use serde_json::json;
use thompson_f::{
    growth::{self, Plan},
    operations::Need,
    series::Series,
};

use crate::{
    bad_usage,
    machine::{Threads, past_limit},
    output::{SeriesFormat, bound_as_json, decimal_strings, write_bfile, write_bound, write_json, write_table},
    resumable::{Saving, count_unsaved},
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
    method: Method,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    saving: Saving,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    /// The dense recurrence on residues
    Fast,
    /// The same recurrence on big integers, written plainly
    Plain,
    /// Algorithm B as published: seconds for N = 200, hours for 1500
    Paper,
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    if arguments.method != Method::Fast {
        if arguments.saving.is_asked_for() {
            bad_usage("only --method fast has parts to save, so the others take no --work");
        }
        return write_series(&count_slowly(arguments.last, arguments.method)?, arguments.format, out);
    }
    match arguments.saving.run(&plan(arguments.last)?.0, &arguments.threads)? {
        Some(series) => write_series(&series, arguments.format, out),
        None => Ok(()),
    }
}

fn plan(last: usize) -> Result<Plan> {
    Plan::new(last).map_err(|refusal| past_limit(refusal, growth::least_memory(last)))
}

fn count_slowly(last: usize, method: Method) -> Result<Series> {
    // Each holds up to about 2N² counts of 1.4N bits.
    let n = last as f64;
    let need = Need::shared((2.0 * n * n * (130.0 + 0.2 * n)) as u64);
    let count =
        if method == Method::Paper { growth::count_elements_as_in_paper_with } else { growth::count_elements_plainly };
    Threads::ONE.run(&format!("N = {last} by this method"), need, |control| count(last, control))
}

/// The fast form, on every core.
pub fn count(last: usize, threads: &Threads) -> Result<Series> {
    count_unsaved(&plan(last)?.0, threads)
}

fn write_series(series: &Series, format: SeriesFormat, out: &mut dyn Write) -> Result<()> {
    match format {
        SeriesFormat::Bfile => write_bfile(series, out)?,
        SeriesFormat::Csv => write!(out, "{}", growth::to_csv(series))?,
        SeriesFormat::Json => {
            write_json(&json!({ "terms": decimal_strings(series), "upper_bound": bound_as_json(series) }), out)?
        }
        SeriesFormat::Table => {
            let rows =
                series.rows().map(|row| row.fields()).map(|[n, value, _, root, ratio, _]| [n, root, ratio, value]);
            write_table(["n", "f(n)^(1/n)", "f(n)/f(n-1)", "f(n)"], rows.collect(), out)?;
            write_bound("growth rate", 'f', series, out)?;
        }
    }
    Ok(())
}
