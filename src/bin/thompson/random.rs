//! The commands that draw at random: `sample`, `walk` and `estimate`.

use std::{
    hash::{BuildHasher, RandomState},
    io::Write,
};

use anyhow::Result;
use thompson_f::{
    geodesics::{Doubt, Estimate, GroupName},
    operations::{self, Escape, Histograms, PrepareSampler, RandomWalk},
};

use crate::{
    destination::Destination,
    experiments::{write_answer, write_elements},
    machine::Threads,
    output::{TextOrJson, tell, write_json},
    table_flags::TableFlags,
};

#[derive(clap::Args)]
struct Seed {
    /// The same seed gives the same result everywhere [default: a new one, which is printed]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
}

impl Seed {
    fn get(&self) -> u64 {
        self.seed.unwrap_or_else(|| {
            let seed = RandomState::new().hash_one(()) >> 32;
            tell(format_args!("note: to repeat this run, add --seed {seed}"));
            seed
        })
    }
}

/// Draw elements of length N, each with exactly the same chance
#[derive(clap::Args)]
pub struct SampleArguments {
    /// The length
    #[arg(value_name = "N")]
    length: usize,
    /// How many to draw
    #[arg(long, value_name = "K", default_value_t = 1)]
    count: usize,
    #[command(flatten)]
    seed: Seed,
    #[command(flatten)]
    tables: TableFlags<Histograms>,
    #[command(flatten)]
    threads: Threads,
}

pub fn sample(arguments: &SampleArguments, out: &mut Destination) -> Result<()> {
    let choice = arguments.tables.choose(out)?;
    let sampler = arguments.threads.compute(PrepareSampler { length: arguments.length })?;
    write_elements(sampler.elements(arguments.seed.get()).take(arguments.count), choice, out)
}

/// Follow simple random walks of N steps, and estimate their rate of escape
#[derive(clap::Args)]
pub struct WalkArguments {
    /// The number of steps
    #[arg(value_name = "N")]
    steps: usize,
    /// How many walks to average
    #[arg(long, value_name = "K", default_value_t = 100)]
    count: usize,
    #[command(flatten)]
    seed: Seed,
    #[command(flatten)]
    tables: TableFlags<Escape>,
    #[command(flatten)]
    threads: Threads,
}

pub fn walk(arguments: &WalkArguments, out: &mut Destination) -> Result<()> {
    let choice = arguments.tables.choose(out)?;
    let request = RandomWalk { steps: arguments.steps, walks: arguments.count, seed: arguments.seed.get() };
    write_answer(&arguments.threads.compute(request)?, choice, out)
}

/// Estimate f(N) and g(N) from weighted random geodesics, by Rosenbluth's method
#[derive(clap::Args)]
pub struct EstimateArguments {
    /// The length
    #[arg(value_name = "N")]
    length: usize,
    /// How many geodesics to draw
    #[arg(long, value_name = "K", default_value_t = 100_000)]
    count: u64,
    #[command(flatten)]
    seed: Seed,
    #[arg(long, value_enum, default_value = "f", ignore_case = true)]
    group: GroupName,
    /// [default: that of --output's extension, or else text]
    #[arg(long, value_enum)]
    format: Option<TextOrJson>,
    #[command(flatten)]
    threads: Threads,
}

pub fn estimate(arguments: &EstimateArguments, out: &mut Destination) -> Result<()> {
    let format = out.format(arguments.format, TextOrJson::Text)?;
    let &EstimateArguments { length: n, count: samples, group, .. } = arguments;
    let answer =
        arguments.threads.compute(operations::Estimate { group, length: n, samples, seed: arguments.seed.get() })?;
    if format == TextOrJson::Json {
        return Ok(write_json(&answer, out)?);
    }
    let found = answer.counts;
    writeln!(out, "Estimates from {samples} random geodesics, each with one standard error:")?;
    for (name, estimate) in [('f', found.elements), ('g', found.geodesics)] {
        let Estimate { value, standard_error, effective_samples, doubt, .. } = estimate;
        let warning = match doubt {
            None => "",
            Some(Doubt::NoSurvivors) => {
                writeln!(out, "{name}({n}) has no estimate: every word met a dead end first; raise --count")?;
                continue;
            }
            Some(Doubt::TooFewSamples) => "; that is too few for this to be trusted, so raise --count",
            Some(_) => "; the weights are too uneven for this to be trusted",
        };
        writeln!(out, "{name}({n}) ≈ {value} ± {standard_error}  ({effective_samples:.0} effective samples{warning})")?;
    }
    Ok(())
}
