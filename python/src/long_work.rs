//! Runs long work without Python's lock, so that other threads go on, and stops it at Ctrl-C.

use std::{
    ops::ControlFlow,
    time::{Duration, Instant},
};

use pyo3::prelude::*;
use thompson_f::{
    control::Control,
    machine,
    operations::{Context, Job, Need, Operation},
};

use crate::{
    reading::{Reader, raised, warn},
    values::{Object, class},
};

/// Each look takes the lock, for which a busy thread makes it wait.
const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

/// Who hears of progress: nobody, a line on standard error, or the user's own function.
pub struct Listener {
    function: Option<Py<PyAny>>,
    last_look: Instant,
}

impl Listener {
    pub fn new(py: Python, progress: Option<&Object>) -> PyResult<Self> {
        let function = class(py, "listener_for")?.call1((progress,))?;
        Ok(Self { function: (!function.is_none()).then(|| function.unbind()), last_look: Instant::now() })
    }

    fn tell(&self, py: Python, share: f64) -> PyResult<()> {
        py.check_signals()?;
        self.function.iter().try_for_each(|function| function.call1(py, (share,)).map(drop))
    }

    /// Whatever a signal's handler or the user's function raises stops the work, and is raised here.
    pub fn watch<T: Send, E: Send>(
        &mut self,
        py: Python,
        work: impl FnOnce(Control) -> Result<T, E> + Send,
    ) -> PyResult<Result<T, E>> {
        let mut raised = None;
        let outcome = py.detach(|| {
            work(Control::new().on_progress(|share| {
                if raised.is_none() && self.last_look.elapsed() >= BETWEEN_LOOKS {
                    raised = Python::attach(|py| self.tell(py, share)).err();
                    self.last_look = Instant::now();
                }
                if raised.is_none() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            }))
        });
        raised.map_or(Ok(outcome), Err)
    }

    pub fn finish(&self, py: Python) -> PyResult<()> {
        self.tell(py, 1.0)
    }
}

/// Refuses work on an element that is too large for the memory that is free.
pub fn check_room(py: Python, leaves: usize) -> PyResult<()> {
    let context = Context::native(Default::default(), machine::room());
    let job = format!("an element with {leaves} leaves");
    context.threads_for(&job, Need::of_element(leaves)).map(drop).map_err(|refusal| raised(py, refusal))
}

pub fn plan<O: Operation>(py: Python, request: O, reader: &Reader) -> PyResult<Job<O::Answer>> {
    let job =
        request.plan(&Context::native(reader.settings, machine::room())).map_err(|refusal| raised(py, refusal))?;
    warn(py, &job.remarks.notes).map(|()| job)
}

/// Plans a request and runs it. Running out of memory would end Python itself, so work that cannot fit is refused.
pub fn perform<O: Operation<Answer: Send>>(
    py: Python,
    request: O,
    reader: &Reader,
    progress: Option<&Object>,
) -> PyResult<O::Answer> {
    let mut listener = Listener::new(py, progress)?;
    let job = plan(py, request, reader)?;
    let answer = listener.watch(py, |control| job.run(control))?.map_err(|refusal| raised(py, refusal))?;
    listener.finish(py).map(|()| answer)
}

/// For a request that has no text to read.
pub fn compute<O: Operation<Answer: Send>>(py: Python, request: O, progress: Option<&Object>) -> PyResult<O::Answer> {
    perform(py, request, &Reader::default(), progress)
}
