//! `thompson analyse`.

use std::{
    io::Write,
    path::{Path, PathBuf},
    sync::Arc,
};

use anyhow::{Context, Result, anyhow};
use thompson_f::{
    operations::{
        CountElements, CountGeodesics,
        analyse::{Analysis, Convergence, FindRecurrences, Fit, Overview, OwnSeries, SearchReport, Subject, text},
    },
    series::{Approximants, PAPERS_SEARCHES, ReadError, ReadOptions, Sequence},
};

use crate::{
    destination::Destination,
    input::{cannot_read, open},
    machine::Threads,
    output::{tell, write_json},
    table_flags::{Choice, TableFlags},
};

/// Analyse a series: its growth rate, amplitude, singularities and recurrences
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct Arguments {
    /// A table in CSV, TSV or xlsx, a b-file, a list, a power series, JSON or an OEIS entry, or - for standard input
    #[arg(group = "source")]
    pub file: Option<PathBuf>,
    /// Analyse f(0), …, f(N)
    #[arg(long, group = "source", value_name = "N")]
    growth: Option<usize>,
    /// Analyse g(0), …, g(N)
    #[arg(long, group = "source", value_name = "N")]
    geodesics: Option<usize>,
    /// The file's column or list that holds the terms, where it has several
    #[arg(long, value_name = "NAME", conflicts_with_all = ["growth", "geodesics"])]
    column: Option<String>,
    /// The index of the first term, where the file gives none [default: 0]
    #[arg(long, value_name = "N", allow_negative_numbers = true, conflicts_with_all = ["growth", "geodesics"])]
    first_index: Option<i32>,
    /// How many terms the differential approximants may use. Twice as many take about 20 times as long
    #[arg(long, value_name = "K", default_value_t = Approximants::USUAL_TERMS as u16)]
    #[arg(value_parser = clap::value_parser!(u16).range(0..=Approximants::MAX_TERMS as i64))]
    approximant_terms: u16,
    /// Search for a recurrence of at most this order and degree. Repeat it for more, or give `paper` for the paper's
    /// twelve, or `none` [default: the paper's, or with fewer terms the greatest that they can decide]
    #[arg(long, value_name = "ORDER,DEGREE", value_parser = searches)]
    recurrence: Vec<Searches>,
    #[command(flatten)]
    tables: TableFlags<Analysis>,
    #[command(flatten)]
    threads: Threads,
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

fn read_file(path: &Path, arguments: &Arguments) -> Result<Subject> {
    let mut options = ReadOptions::default();
    options.column = arguments.column.clone();
    options.first_index = arguments.first_index;
    let with_remedy = |error: ReadError| match error {
        ReadError::SeveralColumns(_) => anyhow!("{error}; choose one with --column"),
        ReadError::OwnIndices(_) => anyhow!("{error}; leave out --first-index"),
        _ => error.into(),
    };
    let reading = open(path)?.into_series(&options).with_context(|| cannot_read(path))?.map_err(with_remedy);
    let reading = reading.with_context(|| format!("cannot use {}", path.display()))?;
    Ok(Subject::from_file(reading.sequence, &reading.notes))
}

fn subject(arguments: &Arguments) -> Result<Subject> {
    if let Some(path) = &arguments.file {
        return read_file(path, arguments);
    }
    let (series, own) = match arguments.geodesics {
        Some(last) => (arguments.threads.compute(CountGeodesics::new(last))?, OwnSeries::G),
        None => (arguments.threads.compute(CountElements::new(arguments.growth.unwrap_or_default()))?, OwnSeries::F),
    };
    Ok(Subject::computed(Sequence::from(&series), own))
}

fn search(subject: &Arc<Subject>, arguments: &Arguments) -> Result<Vec<SearchReport>> {
    let given = arguments.recurrence.iter().flat_map(|Searches(pairs)| pairs.clone());
    let searches = (!arguments.recurrence.is_empty()).then(|| given.collect());
    arguments.threads.compute(FindRecurrences { subject: subject.clone(), searches })
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let choice = arguments.tables.choose(out)?;
    let subject = Arc::new(subject(arguments)?);
    subject.notes.iter().for_each(|note| tell(format_args!("note: {note}")));
    let summary = Overview::new(&subject);
    let convergence = Convergence::new(&subject);
    let approximant_terms = arguments.approximant_terms.into();
    let fit = || arguments.threads.compute(Fit { subject: subject.clone(), approximant_terms });
    match choice {
        Choice::MainTable(format) => out.write_all(&format.file(&summary.table(convergence.as_ref()))?)?,
        Choice::Json => {
            let analysis =
                Analysis { summary, convergence, estimates: fit()?, recurrences: search(&subject, arguments)? };
            write_json(&analysis, out)?;
        }
        Choice::Other(other) => {
            let recurrences = if other.name() == "recurrences" { search(&subject, arguments)? } else { Vec::new() };
            other.write(&Analysis { summary, convergence, estimates: fit()?, recurrences }, out)?;
        }
        // The later stages can take seconds, so what is known is shown meanwhile.
        Choice::Text | Choice::Bfile => {
            text::write_summary(&summary, out)?;
            out.flush()?;
            let estimates = fit()?;
            text::write_estimates(&estimates, out)?;
            if let Some(convergence) = &convergence {
                text::write_against_guba(convergence, out)?;
            }
            text::write_singularities(&estimates, &subject, out)?;
            out.flush()?;
            text::write_searches(&search(&subject, arguments)?, out)?;
        }
    }
    Ok(())
}
