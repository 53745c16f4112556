//! `thompson certify`.

use std::{io::Write, path::PathBuf};

use anyhow::{Context, Result};
use thompson_f::{
    control::Control,
    geodesics::recurrence::Witnesses,
    growth::certificate::{Proof, STANDING, Table, check},
    operations::{Need, USUAL_PLACES},
};

use crate::{
    input::{open, text_of},
    machine::Threads,
};

/// Check the certificates that the growth rate is (3 + √5)/2, and that the geodesic rate lies between two bounds
#[derive(clap::Args)]
pub struct Arguments {
    /// Check this table of the witness U, and not the one that is built in
    #[arg(long, value_name = "FILE")]
    pub table: Option<PathBuf>,
    /// Find the witnesses for the geodesic rate to so many decimal places, up to 30
    #[arg(long, value_name = "D", default_value_t = USUAL_PLACES)]
    digits: usize,
    /// Check this lower bound on the geodesic rate, and not the best one
    #[arg(long, value_name = "NUMBER")]
    lower: Option<String>,
    /// Likewise an upper bound
    #[arg(long, value_name = "NUMBER")]
    upper: Option<String>,
    #[command(flatten)]
    threads: Threads,
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    // Nothing is written unless both pass.
    let reports = [growth_rate(arguments)?, geodesic_rate(arguments)?];
    Ok(writeln!(out, "{}", reports.join("\n\n"))?)
}

fn geodesic_rate(arguments: &Arguments) -> Result<String> {
    let find = |control: Control| Witnesses::find(arguments.digits, control);
    let witnesses = arguments.threads.run("the witnesses", Need::LITTLE, find)?;
    let best = witnesses.bounds()?;
    let lower = arguments.lower.clone().unwrap_or(best.lower.to_string());
    let upper = arguments.upper.clone().unwrap_or(best.upper.to_string());
    let below = witnesses.check_lower(&lower.parse().context("--lower")?).context("the check failed")?;
    let above = witnesses.check_upper(&upper.parse().context("--upper")?).context("the check failed")?;
    Ok(format!(
        "Checked exactly in integers, on one column T of the recurrence for geodesics:

  {below} inequalities TX ≥ X for a subsolution, and {above} inequalities TX < X for a supersolution.

All of them hold. So the geodesic growth rate μ has

  {lower} ≤ μ ≤ {upper}.

That rests on the product formula for shortest words. It is not checked in Coq, and not peer-reviewed."
    ))
}

fn growth_rate(arguments: &Arguments) -> Result<String> {
    let table = match &arguments.table {
        Some(path) => text_of(open(path)?, path)?.parse().with_context(|| format!("cannot use {}", path.display()))?,
        None => Table::default(),
    };
    let Proof { states, inequalities, raising_conditions, bound, .. } = check(&table).context("the check failed")?;
    Ok(format!(
        "Checked exactly in Q(√5), at the {states} states whose excesses are at most 2:

  {inequalities} inequalities: U > 0, V ≥ 0, TV ≤ V and TU ≤ U + V at every state, and TU ≤ U
      except where one half is left of its pointer and the other right of it with excess 0;
  {raising_conditions} conditions that carry them to all greater excesses.

All of them hold. So, with γ = (3 + √5)/2, for every n

  {bound}

and with Guba’s lower bound, the growth rate of F is γ.

{}",
        STANDING.replace(". ", ".\n")
    ))
}
