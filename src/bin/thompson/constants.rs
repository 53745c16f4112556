//! `thompson constants` and `thompson expansion`, which come from the growth series in closed form.

use anyhow::{Context, Result};
use thompson_f::operations::{Expand, ExpansionTable, FindConstants, USUAL_PLACES};

use crate::{
    destination::Destination,
    experiments::{write_answer, write_record},
    machine::Threads,
    output::TextOrJson,
    table_flags::TableFlags,
};

/// Give the growth rate, the amplitude, the correction's rate and the geodesic rate, to many digits
#[derive(clap::Args)]
pub struct ConstantsArguments {
    /// Decimal places. The geodesic rate has at most 30
    #[arg(long, value_name = "D", default_value_t = USUAL_PLACES)]
    digits: usize,
    /// Also sum the growth series at this rational point, such as 1/4 or 0.3
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    at: Option<String>,
    /// [default: that of --output's extension, or else text]
    #[arg(long, value_enum, ignore_case = true)]
    format: Option<TextOrJson>,
    #[command(flatten)]
    threads: Threads,
}

pub fn constants(arguments: &ConstantsArguments, out: &mut Destination) -> Result<()> {
    let is_json = out.format(arguments.format, TextOrJson::Text)? == TextOrJson::Json;
    let at = arguments.at.as_deref().map(str::parse).transpose().context("--at")?;
    write_record(&arguments.threads.compute(FindConstants { digits: arguments.digits, at })?, is_json, out)
}

/// Compare f(n) with its expansion, as each term of that is added
#[derive(clap::Args)]
pub struct ExpansionArguments {
    /// The greatest length
    #[arg(value_name = "N")]
    last: usize,
    #[command(flatten)]
    tables: TableFlags<ExpansionTable>,
    #[command(flatten)]
    threads: Threads,
}

pub fn expansion(arguments: &ExpansionArguments, out: &mut Destination) -> Result<()> {
    let choice = arguments.tables.choose(out)?;
    write_answer(&arguments.threads.compute(Expand { last: arguments.last })?, choice, out)
}
