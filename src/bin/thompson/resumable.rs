//! A count on residues whose parts may be saved in a work folder, found there, and shared among machines.

use std::{
    path::{Path, PathBuf},
    str::FromStr,
};

use anyhow::Result;
use thompson_f::{
    operations::Need,
    residues::{Assembly, Method, Part, Plan, ResidueError},
    series::Series,
};

use crate::{bad_usage, destination::Destination, machine::Threads, output::tell, work_folder::WorkFolder};

#[derive(clap::Args)]
pub struct Saving {
    /// Save the work in this folder as it goes, and carry on from what is there
    #[arg(long, value_name = "DIR")]
    pub work: Option<PathBuf>,
    /// Compute only share I of K, with I from 1 to K, and print no series
    #[arg(long, value_name = "I/K", requires = "work")]
    pub shard: Option<Shard>,
}

impl Saving {
    pub fn is_asked_for(&self) -> bool {
        self.work.is_some()
    }

    /// A share has no answer to write, and an empty file might pass for one.
    pub fn check(&self, out: &Destination) {
        if self.shard.is_some() && out.is_file() {
            bad_usage("--shard prints nothing, so it takes no --output");
        }
    }

    /// The series, unless only a share of it is asked for.
    pub fn run<M: Method>(&self, plan: &Plan<M>, threads: &Threads) -> Result<Option<Series>> {
        let run = ResumableRun::new(plan, self.work.as_deref(), threads)?;
        match self.shard {
            Some(shard) => run.save_share(shard).map(|()| None),
            None => run.whole_series().map(Some),
        }
    }
}

/// Share I of K. Of a count on residues, that is every Kth part from the Ith.
#[derive(Clone, Copy)]
pub struct Shard {
    pub number: usize,
    pub count: usize,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let shard =
            text.split_once('/').and_then(|(i, k)| Some(Self { number: i.parse().ok()?, count: k.parse().ok()? }));
        shard.filter(|shard| (1..=shard.count).contains(&shard.number)).ok_or("write I/K with I from 1 to K, as in 2/8")
    }
}

struct ResumableRun<'a, M> {
    plan: &'a Plan<M>,
    folder: Option<WorkFolder>,
    threads: &'a Threads,
}

impl<'a, M: Method> ResumableRun<'a, M> {
    fn new(plan: &'a Plan<M>, work: Option<&Path>, threads: &'a Threads) -> Result<Self> {
        let folder = work.map(|path| WorkFolder::open(path, plan)).transpose()?;
        Ok(Self { plan, folder, threads })
    }

    fn save_share(&self, Shard { number, count }: Shard) -> Result<()> {
        let all = self.plan.moduli().len();
        let share = self.gather(&Vec::from_iter((number - 1..all).step_by(count)))?;
        tell(format_args!("share {number}/{count} is saved: {} of {all} parts", share.len()));
        Ok(())
    }

    fn whole_series(&self) -> Result<Series> {
        let places = Vec::from_iter(0..self.plan.moduli().len());
        let parts = self.gather(&places)?;
        match (self.assemble(&parts), &self.folder) {
            // A sound checksum on wrong residues: the machine that computed them was at fault.
            (Err(failure), Some(folder)) => {
                tell(format_args!("warning: {failure}, so every part is being computed again to find the wrong one"));
                let fresh = self.compute(&places, |part| {
                    if parts.contains(part) { Ok(()) } else { folder.replace(part, "its residues are wrong") }
                })?;
                Ok(self.assemble(&fresh)?)
            }
            (outcome, _) => Ok(outcome?),
        }
    }

    fn assemble(&self, parts: &[Part]) -> Result<Series, ResidueError> {
        let mut assembly = Assembly::new(self.plan);
        parts.iter().try_for_each(|part| assembly.add(part))?;
        Ok(assembly.checked_terms())
    }

    /// The parts at these places, from the folder where it has them.
    fn gather(&self, places: &[usize]) -> Result<Vec<Part>> {
        let Some(folder) = &self.folder else { return self.compute(places, |_| Ok(())) };
        let mut parts = Vec::new();
        let mut missing = Vec::new();
        for &place in places {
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
        parts.extend(self.compute(&missing, |part| folder.save(part))?);
        Ok(parts)
    }

    fn compute(&self, places: &[usize], mut on_finished: impl FnMut(&Part) -> Result<()>) -> Result<Vec<Part>> {
        let need = Need::of_parts(&self.plan.method, places.len());
        let mut parts = Vec::new();
        let keep = |part: Part| on_finished(&part).map(|()| parts.push(part));
        self.threads
            .run(&format!("N = {}", self.plan.last()), need, |control| self.plan.compute_with(places, control, keep))?;
        Ok(parts)
    }
}
