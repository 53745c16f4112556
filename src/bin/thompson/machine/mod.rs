//! What this machine can give a computation: its threads and its memory.

mod allocator;
mod cgroup;
mod memory;

use std::num::NonZeroUsize;

use anyhow::{Error, Result, anyhow, bail};
use indicatif::DecimalBytes;
use memory::Room;
use thompson_f::control::Control;

use crate::output::{tell, with_progress_bar};

#[derive(clap::Args)]
pub struct Threads {
    /// How many threads to use [default: one for each core]
    #[arg(long, value_name = "K")]
    threads: Option<NonZeroUsize>,
}

/// The memory that a computation is expected to take.
#[derive(Clone, Copy)]
pub struct Need {
    pub shared: u64,
    pub per_thread: u64,
    /// Past this, more threads would have nothing to do.
    pub most_threads: usize,
}

impl Need {
    /// Too little to be worth an estimate.
    pub const LITTLE: Self = Self::shared(0);

    pub const fn shared(bytes: u64) -> Self {
        // Each thread takes a stack, and no job here has more pieces worth a thread.
        Self { shared: bytes, per_thread: 0, most_threads: 1024 }
    }

    fn on(self, threads: usize) -> u64 {
        self.shared.saturating_add(self.per_thread.saturating_mul(threads as u64))
    }
}

impl Threads {
    /// Runs `work` with a progress bar, on as many threads as there is memory for. If there is too little for one,
    /// it refuses, and the message starts with `job`.
    pub fn run<T, E: Into<Error>>(
        &self,
        job: &str,
        need: Need,
        work: impl FnOnce(Control) -> Result<T, E>,
    ) -> Result<T> {
        let room = Room::now();
        if let Some(shortage) = room.shortage(need.on(1), 1) {
            bail!("{job} needs {} of memory, and {shortage}", estimate(need.on(1)));
        }
        let cores = || std::thread::available_parallelism().ok();
        let wanted = self.threads.or_else(cores).map_or(1, NonZeroUsize::get).min(need.most_threads);
        let fits = |&threads: &usize| room.shortage(need.on(threads), threads).is_none();
        let threads = (2..=wanted).rev().find(fits).unwrap_or(1);
        if threads < wanted {
            tell(format_args!("note: there is memory for {threads} of the {wanted} threads"));
        }
        with_progress_bar(|control| work(control.threads(threads))).map_err(Into::into)
    }

    pub const ONE: Self = Self { threads: Some(NonZeroUsize::MIN) };
}

/// A refusal for passing a fixed limit. That comes first, since no other machine would help.
pub fn past_limit(refusal: impl std::fmt::Display, bytes: u64) -> Error {
    anyhow!("{refusal}; it needs {} of memory", estimate(bytes))
}

/// The estimates stop at the greatest `u64`, which is then only a floor.
fn estimate(bytes: u64) -> String {
    if bytes == u64::MAX { "more than 18 EB".to_owned() } else { format!("about {}", DecimalBytes(bytes)) }
}
