//! The commands that draw at random: `sample` and `estimate`.

use std::{
    hash::{BuildHasher, RandomState},
    io::Write,
};

use anyhow::Result;
use thompson_f::{
    geodesics::{Doubt, Estimate, GroupName},
    operations::{self, Member, PrepareSampler, export::TableFormat},
};

use crate::{
    machine::Threads,
    output::{TextOrJson, tell, write_json},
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
    #[arg(long, value_enum, default_value = "words")]
    format: ElementsFormat,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum ElementsFormat {
    /// One normal form on each line
    Words,
    /// Each normal form with its length, carets, width and number of shortening letters
    Csv,
}

pub fn sample(arguments: &SampleArguments, out: &mut dyn Write) -> Result<()> {
    let sampler = arguments.threads.compute(PrepareSampler { length: arguments.length })?;
    let mut elements = sampler.elements(arguments.seed.get()).take(arguments.count);
    if arguments.format == ElementsFormat::Words {
        return Ok(elements.try_for_each(|element| writeln!(out, "{element}"))?);
    }
    Ok(TableFormat::Csv.write_rows(Member::HEADINGS, elements.map(|element| Member::new(&element).cells()), out)?)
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
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
}

pub fn estimate(arguments: &EstimateArguments, out: &mut dyn Write) -> Result<()> {
    let &EstimateArguments { length: n, count: samples, group, .. } = arguments;
    let answer =
        Threads::ONE.compute(operations::Estimate { group, length: n, samples, seed: arguments.seed.get() })?;
    if arguments.format == TextOrJson::Json {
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
