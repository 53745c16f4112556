//! Progress, cancelling and threads, for every long computation.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use thompson_f::{control::Control, geodesics::count_geodesics};
//!
//! let control = Control::new().threads(2).on_progress(|share| {
//!     eprintln!("{:.0}% done", 100.0 * share);
//!     ControlFlow::Continue(())
//! });
//! assert_eq!(count_geodesics(5, control)?.terms()[5], 324u32.into());
//! # Ok::<(), thompson_f::geodesics::GeodesicError>(())
//! ```

#[cfg(not(target_arch = "wasm32"))]
mod threads;

use std::{num::NonZeroUsize, ops::ControlFlow, thread};

/// The listener of a [`Control`] asked to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("it was cancelled")]
pub struct Cancelled;

/// A job calls this now and then with the units of work that it has just done. It fails once the job should stop.
#[doc(hidden)]
pub type Progress<'a> = &'a mut dyn FnMut(u64) -> Result<(), Cancelled>;

/// How a long computation runs: on how many threads, and who hears of its progress. No answer depends on it.
pub struct Control<'a> {
    threads: usize,
    meter: Meter<'a>,
    #[cfg(not(target_arch = "wasm32"))]
    pool: threads::Pool,
}

/// Turns units of work into the share that the listener hears.
struct Meter<'a> {
    listener: Box<dyn FnMut(f64) -> ControlFlow<()> + 'a>,
    done: u64,
    expected: u64,
}

impl Meter<'_> {
    fn advance(&mut self, units: u64) -> Result<(), Cancelled> {
        self.done += units;
        let share = self.done as f64 / self.expected.max(1) as f64;
        (self.listener)(share.min(1.0)).continue_value().ok_or(Cancelled)
    }
}

impl<'a> Control<'a> {
    /// A thread for each core, and no listener.
    pub fn new() -> Self {
        Self::on_this_thread().threads(thread::available_parallelism().map_or(1, NonZeroUsize::get))
    }

    /// Works on at most this many threads. With one, or in WebAssembly, that is the calling thread.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// `listener` often gets the estimated share of the work that is done, from 0 to 1, and may cancel the rest.
    /// It is always called on the thread that started the computation.
    pub fn on_progress(mut self, listener: impl FnMut(f64) -> ControlFlow<()> + 'a) -> Self {
        self.meter.listener = Box::new(listener);
        self
    }

    pub(crate) fn on_this_thread() -> Self {
        Self {
            threads: 1,
            meter: Meter { listener: Box::new(|_| ControlFlow::Continue(())), done: 0, expected: 0 },
            #[cfg(not(target_arch = "wasm32"))]
            pool: threads::Pool::default(),
        }
    }

    /// On the calling thread, with a listener that cannot cancel.
    #[cfg(feature = "wasm")]
    pub(crate) fn watched_by(mut listener: impl FnMut(f64) + 'a) -> Self {
        Self::on_this_thread().on_progress(move |share| {
            listener(share);
            ControlFlow::Continue(())
        })
    }

    /// For one stage of the work, which takes the progress from the first share to the second.
    pub(crate) fn stage(&mut self, from: f64, to: f64) -> Control<'_> {
        let control = Control::on_this_thread().threads(self.threads);
        control.on_progress(move |share| (self.meter.listener)(from + share * (to - from)))
    }

    pub(crate) fn thread_count(&self) -> usize {
        self.threads.max(1)
    }

    /// Starts a computation of about this many units of work. It chooses the unit itself.
    pub(crate) fn expect_work(&mut self, units: u64) {
        self.meter.done = 0;
        self.meter.expected = units;
    }

    /// The [`Progress`] of work that is done on the calling thread.
    pub(crate) fn advance(&mut self, units: u64) -> Result<(), Cancelled> {
        self.meter.advance(units)
    }

    /// For work that keeps its own count, from one call to the next.
    pub(crate) fn report(&mut self, share: f64) -> Result<(), Cancelled> {
        (self.meter.listener)(share.min(1.0)).continue_value().ok_or(Cancelled)
    }

    /// Deals out the jobs in order. Each thread keeps one workspace for all its jobs, and those are returned.
    ///
    /// `on_answer` runs on the calling thread as each job ends. An error from it stops the other jobs.
    pub(crate) fn run_jobs<Job: Send, Workspace: Send, Answer: Send, Error: From<Cancelled>>(
        &mut self,
        jobs: Vec<Job>,
        new_workspace: impl Fn() -> Workspace + Sync,
        work: impl Fn(&mut Workspace, Job, Progress) -> Result<Answer, Cancelled> + Sync,
        mut on_answer: impl FnMut(Answer) -> Result<(), Error>,
    ) -> Result<Vec<Workspace>, Error> {
        self.advance(0)?;
        #[cfg(not(target_arch = "wasm32"))]
        if let Some(team) = self.pool.team_of(self.threads.min(jobs.len())) {
            return team.run_jobs(jobs, new_workspace, work, on_answer, &mut |units| self.meter.advance(units));
        }
        let mut workspace = new_workspace();
        for job in jobs {
            on_answer(work(&mut workspace, job, &mut |units| self.advance(units))?)?;
        }
        Ok(vec![workspace])
    }

    /// Each job's answer, in the order of the jobs.
    pub(crate) fn map<Job: Send, Answer: Send>(
        &mut self,
        jobs: impl IntoIterator<Item = Job>,
        work: impl Fn(Job, Progress) -> Result<Answer, Cancelled> + Sync,
    ) -> Result<Vec<Answer>, Cancelled> {
        let numbered_jobs = Vec::from_iter(jobs.into_iter().enumerate());
        let mut answers = Vec::from_iter(numbered_jobs.iter().map(|_| None));
        let keep = |(place, answer): (usize, Answer)| -> Result<(), Cancelled> {
            answers[place] = Some(answer);
            Ok(())
        };
        self.run_jobs(numbered_jobs, || (), |(), (place, job), progress| Ok((place, work(job, progress)?)), keep)?;
        Ok(answers.into_iter().flatten().collect())
    }
}

impl Default for Control<'_> {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::{collections::HashSet, sync::Barrier};

    use super::*;

    /// No job can pass the barrier unless three run at once.
    #[test]
    fn jobs_share_the_threads_and_answer_in_order() {
        let barrier = Barrier::new(3);
        let work = |job: usize, _: Progress| {
            barrier.wait();
            Ok((job, thread::current().id()))
        };
        let answers = Control::new().threads(3).map(0..30, work).unwrap();
        assert!(answers.iter().map(|answer| answer.0).eq(0..30));
        assert_eq!(HashSet::<_>::from_iter(answers.iter().map(|answer| answer.1)).len(), 3);
    }

    #[test]
    fn an_error_in_taking_one_answer_stops_a_job_that_would_never_end() {
        let work = |(): &mut (), is_endless: bool, progress: Progress| {
            while is_endless && progress(0).is_ok() {}
            Ok(())
        };
        let outcome = Control::new().threads(2).run_jobs(vec![true, false], || (), work, |()| Err(Cancelled));
        assert_eq!(outcome, Err(Cancelled));
    }
}
