use std::{
    num::NonZeroUsize,
    ops::ControlFlow,
    panic,
    sync::{
        Mutex,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread,
};

use super::GeodesicError;

/// Fails once the computation has been cancelled.
pub(super) type Pulse<'a> = &'a mut dyn FnMut() -> Result<(), GeodesicError>;

/// How a long computation runs: on how many threads, and who hears of its progress.
pub struct Control<'a> {
    threads: usize,
    listener: Box<dyn FnMut(f64) -> ControlFlow<()> + 'a>,
}

impl<'a> Control<'a> {
    /// A thread for each core, and no listener.
    pub fn new() -> Self {
        let threads = thread::available_parallelism().map_or(1, NonZeroUsize::get);
        Self { threads, listener: Box::new(|_| ControlFlow::Continue(())) }
    }

    /// Uses at most this many threads. The calling thread is always one of them.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// `listener` often gets the estimated share of the work that is done, from 0 to 1, and may cancel the rest.
    pub fn on_progress(self, listener: impl FnMut(f64) -> ControlFlow<()> + 'a) -> Self {
        Self { listener: Box::new(listener), ..self }
    }

    pub(super) fn report(&mut self, share: f64) -> Result<(), GeodesicError> {
        (self.listener)(share.min(1.0)).continue_value().ok_or(GeodesicError::Cancelled)
    }

    /// Deals the jobs to the threads, each with a notebook of its own, and returns the notebooks.
    /// `share` turns the number of jobs dealt into progress. A long job should take its [`Pulse`] now and then.
    pub(super) fn deal<Job, Notebook: Send>(
        &mut self,
        jobs: impl Iterator<Item = Job> + Send,
        share: impl Fn(usize) -> f64,
        new_notebook: impl Fn() -> Notebook + Sync,
        work: impl Fn(&mut Notebook, Job, Pulse) -> Result<(), GeodesicError> + Sync,
    ) -> Result<Vec<Notebook>, GeodesicError> {
        let queue = Mutex::new(jobs.enumerate());
        let take = || queue.lock().ok()?.next();
        let is_cancelled = AtomicBool::new(false);
        let help = || {
            let mut notebook = new_notebook();
            let mut pulse = || if is_cancelled.load(Relaxed) { Err(GeodesicError::Cancelled) } else { Ok(()) };
            _ = std::iter::from_fn(take)
                .try_for_each(|(_, job)| pulse().and_then(|()| work(&mut notebook, job, &mut pulse)));
            notebook
        };
        thread::scope(|scope| {
            // If the system refuses a thread, the others do its share.
            let helpers =
                Vec::from_iter((1..self.threads).map_while(|_| thread::Builder::new().spawn_scoped(scope, help).ok()));
            let mut own = new_notebook();
            let outcome = std::iter::from_fn(take).try_for_each(|(dealt, job)| {
                work(&mut own, job, &mut || self.report(share(dealt)))?;
                self.report(share(dealt + 1))
            });
            is_cancelled.store(outcome.is_err(), Relaxed);
            let others = helpers.into_iter().map(|helper| helper.join().unwrap_or_else(|e| panic::resume_unwind(e)));
            outcome.map(|()| others.chain([own]).collect())
        })
    }
}

impl Default for Control<'_> {
    fn default() -> Self {
        Self::new()
    }
}
