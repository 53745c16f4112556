use std::{
    io::Write,
    path::{Path, PathBuf},
    str::FromStr,
    sync::{Arc, Mutex, mpsc},
    thread,
};

use anyhow::{Context, Result, ensure};
use serde_json::json;
use thompson_f::{
    growth::{self, Assembly, GrowthError, Part, Plan},
    series::Series,
};

use crate::{
    bad_usage,
    machine::{Threads, has_memory, require_memory},
    output::{
        SeriesFormat, bound_as_json, decimal_strings, progress_bar, spinner, tell, write_bound, write_json, write_table,
    },
    work_folder::WorkFolder,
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
    /// Save each finished part in this folder, and carry on from those that are there
    #[arg(long, value_name = "DIR")]
    work: Option<PathBuf>,
    /// Compute only share I of K, with I from 1 to K, and print no series
    #[arg(long, value_name = "I/K", requires = "work")]
    shard: Option<Shard>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    /// The dense recurrence on residues
    Fast,
    /// Algorithm B as published: seconds for N = 200, hours for 1500
    Paper,
}

#[derive(Clone, Copy)]
struct Shard {
    number: usize,
    count: usize,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let shard =
            text.split_once('/').and_then(|(i, k)| Some(Self { number: i.parse().ok()?, count: k.parse().ok()? }));
        shard.filter(|shard| (1..=shard.count).contains(&shard.number)).ok_or("write I/K with I from 1 to K, as in 2/8")
    }
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<()> {
    if arguments.method == Method::Paper {
        if arguments.work.is_some() {
            bad_usage("--method paper has no parts to save, so it takes no --work");
        }
        return write_series(&count_as_in_paper(arguments.last)?, arguments.format, out);
    }
    let run = Run::new(arguments.last, arguments.work.as_deref(), &arguments.threads)?;
    match arguments.shard {
        Some(Shard { number, count }) => {
            let share = run.gather((number - 1..run.plan.moduli().len()).step_by(count))?;
            tell(format_args!("share {number}/{count} is saved: {} of {} parts", share.len(), run.plan.moduli().len()));
            Ok(())
        }
        None => write_series(&run.whole_series()?, arguments.format, out),
    }
}

fn count_as_in_paper(last: usize) -> Result<Series> {
    // Its map holds about 2N² states, each with a count of 1.4N bits.
    let n = last as f64;
    require_memory(&format!("N = {last} by the paper's method"), (2.0 * n * n * (130.0 + 0.2 * n)) as u64)?;
    let _spinner = spinner();
    Ok(growth::count_elements_as_in_paper(last))
}

/// The fast form, on every core.
pub fn count(last: usize, threads: &Threads) -> Result<Series> {
    Run::new(last, None, threads)?.whole_series()
}

struct Run {
    plan: Arc<Plan>,
    folder: Option<WorkFolder>,
    threads: usize,
}

impl Run {
    fn new(last: usize, work: Option<&Path>, threads: &Threads) -> Result<Self> {
        require_memory(&format!("N = {last}"), growth::least_memory(last))?;
        let plan = Plan::new(last)?;
        let folder = work.map(|path| WorkFolder::open(path, &plan)).transpose()?;
        Ok(Self { plan: Arc::new(plan), folder, threads: threads.count() })
    }

    fn whole_series(&self) -> Result<Series> {
        let places = 0..self.plan.moduli().len();
        let parts = self.gather(places.clone())?;
        match (self.assemble(&parts), &self.folder) {
            // A sound checksum on wrong residues: the machine that computed them was at fault.
            (Err(failure), Some(folder)) => {
                tell(format_args!("warning: {failure}, so every part is being computed again to find the wrong one"));
                let fresh = self.compute(places.collect(), |part| {
                    if parts.contains(part) { Ok(()) } else { folder.replace(part, "its residues are wrong") }
                })?;
                Ok(self.assemble(&fresh)?)
            }
            (outcome, _) => Ok(outcome?),
        }
    }

    fn assemble(&self, parts: &[Part]) -> Result<Series, GrowthError> {
        let mut assembly = Assembly::new(&self.plan);
        parts.iter().try_for_each(|part| assembly.add(part))?;
        Ok(assembly.checked_terms())
    }

    /// The parts at these places, from the folder where it has them.
    fn gather(&self, places: impl Iterator<Item = usize>) -> Result<Vec<Part>> {
        let Some(folder) = &self.folder else { return self.compute(places.collect(), |_| Ok(())) };
        let (mut parts, mut missing) = (Vec::new(), Vec::new());
        for place in places {
            match folder.load(place)? {
                Some(part) => parts.push(part),
                None => missing.push(place),
            }
        }
        if !parts.is_empty() {
            tell(format_args!("found {} saved parts; {} to compute", parts.len(), missing.len()));
        }
        if !missing.is_empty() {
            folder.check_writable()?;
        }
        parts.extend(self.compute(missing, |part| folder.save(part))?);
        Ok(parts)
    }

    fn compute(&self, places: Vec<usize>, mut on_finished: impl FnMut(&Part) -> Result<()>) -> Result<Vec<Part>> {
        let (wanted, threads) = (places.len(), self.threads_that_fit(places.len())?);
        let bar = progress_bar(wanted as u64 * self.plan.cells_per_part());
        let (queue, (sender, finished)) = (Arc::new(Mutex::new(places.into_iter())), mpsc::channel());
        // The threads are not joined, so that an error, such as a full disk, ends the command at once.
        for _ in 0..threads {
            let (plan, queue, sender, bar) = (self.plan.clone(), queue.clone(), sender.clone(), bar.downgrade());
            let work = move || {
                let mut in_pass = 0;
                let places = std::iter::from_fn(|| {
                    let mut queue = queue.lock().ok()?;
                    // The last parts go one to a thread, even where a pass could take two, so that all end together.
                    if in_pass > 0 && queue.len() < threads {
                        in_pass = 0;
                        return None;
                    }
                    in_pass = (in_pass + 1) % plan.parts_per_pass();
                    queue.next()
                });
                plan.compute(places, |cells| bar.upgrade().iter().for_each(|bar| bar.inc(cells)))
                    .try_for_each(|part| sender.send(part))
            };
            thread::Builder::new().spawn(work).context("cannot start a thread")?;
        }
        drop(sender);
        let parts: Vec<Part> =
            finished.iter().map(|part| bar.suspend(|| on_finished(&part)).map(|()| part)).collect::<Result<_>>()?;
        ensure!(parts.len() == wanted, "a thread stopped before its work was done");
        Ok(parts)
    }

    fn threads_that_fit(&self, parts: usize) -> Result<usize> {
        let wanted = self.threads.min(parts.div_ceil(self.plan.parts_per_pass()));
        let each = growth::least_memory(self.plan.last()) * self.plan.parts_per_pass().min(parts) as u64;
        require_memory(&format!("N = {}", self.plan.last()), each)?;
        let threads = (2..=wanted).rev().find(|&threads| has_memory(each * threads as u64)).unwrap_or(wanted.min(1));
        if threads < wanted {
            tell(format_args!("note: there is memory for {threads} of the {wanted} threads"));
        }
        Ok(threads)
    }
}

fn write_series(series: &Series, format: SeriesFormat, out: &mut dyn Write) -> Result<()> {
    match format {
        SeriesFormat::Bfile => write!(out, "{}", series.to_bfile())?,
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
