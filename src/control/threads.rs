//! Runs jobs on a rayon pool, while the calling thread takes their answers and passes on their progress.

use std::{
    sync::{
        Mutex,
        atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
        mpsc::{self, RecvTimeoutError},
    },
    time::Duration,
};

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::{Cancelled, Progress};

/// Often enough for a progress bar, and for Cancel to feel instant.
const TIME_BETWEEN_REPORTS: Duration = Duration::from_millis(30);

/// Threads that are started when they are first needed, and kept for a computation's later stages.
#[derive(Default)]
pub(super) struct Pool(Option<ThreadPool>);

/// As many of a pool's threads as one list of jobs can use.
pub(super) struct Team<'a> {
    pool: &'a ThreadPool,
    size: usize,
}

/// What a team's threads tell the calling thread.
enum Message<Answer, Workspace> {
    Answered(Answer),
    OutOfJobs(Workspace),
}

impl Pool {
    /// `None` means that the caller should do the work itself: one thread is enough, or the system will start no more.
    pub fn team_of(&mut self, size: usize) -> Option<Team<'_>> {
        if size <= 1 {
            return None;
        }
        if self.0.as_ref().is_none_or(|pool| pool.current_num_threads() < size) {
            self.0 = ThreadPoolBuilder::new().num_threads(size).build().ok();
        }
        self.0.as_ref().map(|pool| Team { pool, size })
    }
}

impl Team<'_> {
    /// As `Control::run_jobs`. The jobs wait in one queue, because their order and their number of workspaces matter.
    pub fn run_jobs<Job: Send, Workspace: Send, Answer: Send, Error: From<Cancelled>>(
        &self,
        jobs: Vec<Job>,
        new_workspace: impl Fn() -> Workspace + Sync,
        work: impl Fn(&mut Workspace, Job, Progress) -> Result<Answer, Cancelled> + Sync,
        mut on_answer: impl FnMut(Answer) -> Result<(), Error>,
        report: Progress,
    ) -> Result<Vec<Workspace>, Error> {
        let queue = Mutex::new(jobs.into_iter());
        let unreported_units = AtomicU64::new(0);
        let must_stop = AtomicBool::new(false);
        let (sender, messages) = mpsc::channel();

        let take_jobs = |sender: mpsc::Sender<_>| {
            let next_job = || queue.lock().ok()?.next().filter(|_| !must_stop.load(Relaxed));
            let mut progress = |units: u64| {
                unreported_units.fetch_add(units, Relaxed);
                if must_stop.load(Relaxed) { Err(Cancelled) } else { Ok(()) }
            };
            let mut workspace = new_workspace();
            while let Some(job) = next_job() {
                let Ok(answer) = work(&mut workspace, job, &mut progress) else { return };
                _ = sender.send(Message::Answered(answer));
            }
            _ = sender.send(Message::OutOfJobs(workspace));
        };
        let mut listen = || {
            let mut workspaces = Vec::new();
            loop {
                match messages.recv_timeout(TIME_BETWEEN_REPORTS) {
                    Ok(Message::Answered(answer)) => on_answer(answer)?,
                    Ok(Message::OutOfJobs(workspace)) => workspaces.push(workspace),
                    Err(RecvTimeoutError::Timeout) => {}
                    Err(RecvTimeoutError::Disconnected) => return Ok(workspaces),
                }
                report(unreported_units.swap(0, Relaxed))?;
            }
        };
        self.pool.in_place_scope(|scope| {
            for sender in vec![sender; self.size] {
                scope.spawn(|_| take_jobs(sender));
            }
            listen().inspect_err(|_| must_stop.store(true, Relaxed))
        })
    }
}
