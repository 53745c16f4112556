//! `thompson analyse`.

use std::{io::Write, path::PathBuf};

use anyhow::{Context, Result};
use serde::Serialize;
use thompson_f::{
    report::{
        analysis::{Convergence, SearchReport, distance_fields, usual_searches},
        group_name::GroupName,
    },
    series::{Approximants, PAPERS_SEARCHES, Series},
};

use crate::{
    geodesics, growth,
    input::read_text,
    machine::{Need, Threads},
    output::{tell, write_json, write_table},
};

/// Analyse a series: its growth rate, amplitude, singularities and recurrences
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct Arguments {
    /// A CSV file, a b-file or a list of terms from index 0, or - for standard input
    #[arg(group = "source")]
    file: Option<PathBuf>,
    /// Analyse f(0), …, f(N)
    #[arg(long, group = "source", value_name = "N")]
    growth: Option<usize>,
    /// Analyse g(0), …, g(N)
    #[arg(long, group = "source", value_name = "N")]
    geodesics: Option<usize>,
    /// Search for a recurrence of at most this order and degree. Repeat it for more, or give `paper` for the paper's
    /// twelve, or `none` [default: the paper's, or with fewer terms the greatest that they can decide]
    #[arg(long, value_name = "ORDER,DEGREE", value_parser = searches)]
    recurrence: Vec<Searches>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    /// Only the three estimators' distances from Guba's bound, at every n
    Csv,
}

#[derive(Clone)]
struct Searches(Vec<(usize, usize)>);

fn searches(text: &str) -> Result<Searches, &'static str> {
    let pair = || text.split_once(',').and_then(|(r, d)| Some((r.trim().parse().ok()?, d.trim().parse().ok()?)));
    Ok(Searches(match text {
        "paper" => PAPERS_SEARCHES.into(),
        "none" => Vec::new(),
        _ => vec![pair().ok_or("write ORDER,DEGREE, as in 2,1, or paper, or none")?],
    }))
}

#[derive(Serialize)]
struct Analysis {
    #[serde(flatten)]
    convergence: Convergence,
    approximants: Approximants,
    recurrences: Vec<SearchReport>,
}

fn load(arguments: &Arguments) -> Result<Series> {
    if let Some(path) = &arguments.file {
        let reading = Series::read(&read_text(path)?).with_context(|| format!("cannot use {}", path.display()))?;
        reading.notes.iter().for_each(|note| tell(format_args!("note: {note}")));
        return Ok(reading.series);
    }
    match arguments.geodesics {
        Some(last) => Ok(geodesics::count(GroupName::F, last, false, &arguments.threads)?.geodesics),
        None => growth::count(arguments.growth.unwrap_or_default(), &arguments.threads),
    }
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    let series = load(arguments)?;
    let convergence = Convergence::new(&series);
    if arguments.format == Format::Csv {
        return Ok(write!(out, "{}", convergence.distances_csv())?);
    }
    let approximants = arguments.threads.run("fitting", Need::LITTLE, |control| series.approximants_with(control))?;
    let pairs = match &arguments.recurrence[..] {
        [] => usual_searches(convergence.terms),
        given => given.iter().flat_map(|Searches(pairs)| pairs.clone()).collect(),
    };
    let search = || -> Result<Vec<SearchReport>> {
        let outcomes =
            arguments.threads.run("searching", Need::LITTLE, |control| series.find_recurrences(&pairs, control))?;
        Ok(pairs.iter().zip(&outcomes).map(|(&pair, outcome)| SearchReport::new(pair, outcome)).collect())
    };
    if arguments.format == Format::Json {
        let recurrences = search()?;
        return Ok(write_json(&Analysis { convergence, approximants, recurrences }, out)?);
    }
    write_convergence(&convergence, out)?;
    write_singularities(&approximants, out)?;
    if !pairs.is_empty() {
        writeln!(out, "\nLinear recurrences with polynomial coefficients, searched modulo 2^61 - 1\n")?;
    }
    // The searches can take seconds, so what is known is shown meanwhile.
    out.flush()?;
    for SearchReport { order, degree, sentence, .. } in search()? {
        writeln!(out, "order ≤ {order:<4} degree ≤ {degree:<4} {sentence}")?;
    }
    Ok(())
}

fn write_convergence(convergence: &Convergence, out: &mut dyn Write) -> Result<()> {
    let last = convergence.terms - 1;
    writeln!(out, "The series a(0), …, a({last})\n\nEstimators of its growth rate, less γ = (3 + √5)/2\n")?;
    let is_shown = |n: usize| [last / 6, last / 3, last / 2, 2 * last / 3, last].contains(&n);
    let rows = convergence.distances.iter().filter(|row| is_shown(row.n)).map(distance_fields);
    write_table(["n", "a(n)^(1/n)", "a(n)/a(n-1)", "(a(2n)/a(n))^(1/n)"], rows.collect(), out)?;
    let amplitude = convergence.amplitude.as_deref().unwrap_or("none, since no digit of a(n)/γ^n is stable");
    writeln!(out, "\nEstimated amplitude, to its stable digits: {amplitude}")?;
    let correction = convergence.correction_growth.last().map(|(n, rate)| format!("{rate} at n = {n}"));
    let correction = correction.as_deref().unwrap_or("none, since its coefficients are zero or too few");
    Ok(writeln!(out, "Estimated growth of (1 - 3z + z^2)·Σ a(n)z^n: {correction}")?)
}

fn write_singularities(Approximants { each, agreed, .. }: &Approximants, out: &mut dyn Write) -> Result<()> {
    writeln!(
        out,
        "\nEstimated singularities (1 - z/r)^α, where most of {} differential approximants agree\n",
        each.len()
    )?;
    if agreed.is_empty() {
        return Ok(writeln!(out, "There is none on which they agree. More terms may help.")?);
    }
    let rows = agreed.iter().map(|point| {
        let exponent = point.exponent.clone().unwrap_or("unsettled".to_owned());
        [point.position.clone(), point.growth.clone(), exponent, format!("{} of {}", point.agreeing, each.len())]
    });
    Ok(write_table(["r", "1/|r|", "α", "agreeing"], rows.collect(), out)?)
}
