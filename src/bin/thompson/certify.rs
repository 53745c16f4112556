//! `thompson certify`.

use std::{io::Write, path::PathBuf};

use anyhow::{Context, Result};
use thompson_f::growth::certificate::{Proof, STANDING, Table, check};

use crate::input::{open, text_of};

/// Check the certificate that the growth rate is (3 + √5)/2
#[derive(clap::Args)]
pub struct Arguments {
    /// Check this table of the witness U, and not the one that is built in
    #[arg(long, value_name = "FILE")]
    pub table: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    let table = match &arguments.table {
        Some(path) => text_of(open(path)?, path)?.parse().with_context(|| format!("cannot use {}", path.display()))?,
        None => Table::default(),
    };
    let Proof { states, inequalities, raising_conditions, bound, .. } = check(&table).context("the check failed")?;
    Ok(writeln!(
        out,
        "Checked exactly in Q(√5), at the {states} states whose excesses are at most 2:

  {inequalities} inequalities: U > 0, V ≥ 0, TV ≤ V and TU ≤ U + V at every state, and TU ≤ U
      except where one half is left of its pointer and the other right of it with excess 0;
  {raising_conditions} conditions that carry them to all greater excesses.

All of them hold. So, with γ = (3 + √5)/2, for every n

  {bound}

and with Guba’s lower bound, the growth rate of F is γ.

{}",
        STANDING.replace(". ", ".\n")
    )?)
}
