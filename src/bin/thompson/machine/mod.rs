//! What this machine can give a computation: its threads and its memory.

mod allocator;

use std::{num::NonZeroUsize, sync::Once};

use anyhow::{Error, Result};
use thompson_f::{
    control::Control,
    machine,
    notation::Settings,
    operations::{Context, Need, Operation, bytes_in_words},
};

use crate::output::{tell, tell_remarks, with_progress_bar};

/// Work that needs more says so before it starts.
const BYTES_WORTH_A_NOTE: u64 = 200_000_000;

#[derive(clap::Args)]
pub struct Threads {
    /// How many threads to use [default: one for each core]
    #[arg(long, value_name = "K")]
    threads: Option<NonZeroUsize>,
}

impl Threads {
    pub const ONE: Self = Self { threads: Some(NonZeroUsize::MIN) };

    pub fn context(&self, settings: Settings) -> Context {
        let context = Context::native(settings, machine::room());
        Context { threads: self.threads.map_or(context.threads, NonZeroUsize::get), ..context }
    }

    /// For a request that has no text to read.
    pub fn compute<O: Operation>(&self, request: O) -> Result<O::Answer> {
        self.perform(request, Settings::default())
    }

    /// Plans a request, says how it was read, and runs it with a progress bar.
    pub fn perform<O: Operation>(&self, request: O, settings: Settings) -> Result<O::Answer> {
        let context = self.context(settings);
        let job = request.plan(&context)?;
        tell_remarks("", &job.remarks);
        announce(&job.name, job.need, &context)?;
        Ok(with_progress_bar(|control| job.run(control))?)
    }

    /// For work that writes as it goes, and so has no progress bar.
    pub fn control(&self) -> Result<Control<'static>> {
        Ok(Control::new().threads(announce("this", Need::LITTLE, &self.context(Settings::default()))?))
    }

    /// As `perform`, for work of the command's own, such as filling a work folder.
    pub fn run<T, E: Into<Error>>(
        &self,
        job: &str,
        need: Need,
        work: impl FnOnce(Control) -> Result<T, E>,
    ) -> Result<T> {
        let threads = announce(job, need, &self.context(Settings::default()))?;
        with_progress_bar(|control| work(control.threads(threads))).map_err(Into::into)
    }
}

/// Says what is worth saying of a job's memory, and gives its number of threads.
fn announce(job: &str, need: Need, context: &Context) -> Result<usize> {
    static FEWER_THREADS: Once = Once::new();
    let threads = context.threads_for(job, need)?;
    let wanted = context.threads_wanted(need);
    if threads < wanted {
        FEWER_THREADS.call_once(|| tell(format_args!("note: there is memory for {threads} of the {wanted} threads")));
    }
    if need.bytes(threads) > BYTES_WORTH_A_NOTE && !need.can_stop_short {
        tell(format_args!("note: {job} is estimated to need {}", bytes_in_words(need.bytes(threads))));
    }
    Ok(threads)
}
