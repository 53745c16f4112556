//! Runs long work without Python's lock, so that other threads go on, and stops it at Ctrl-C.

use std::{
    fmt::Display,
    ops::ControlFlow,
    time::{Duration, Instant},
};

use pyo3::{exceptions::PyMemoryError, prelude::*};
use thompson_f::{control::Control, report::experiments::bytes_in_words};

use crate::values::{Object, class, record, refusal};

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

/// Running out of memory would end Python itself, so work that cannot fit is refused.
pub fn need_memory(py: Python, bytes: u64) -> PyResult<()> {
    match record(py, "installed_memory", ())?.extract::<Option<u64>>()? {
        Some(installed) if bytes > installed => Err(PyMemoryError::new_err(format!(
            "this is estimated to need {}, and the machine has {}",
            bytes_in_words(bytes),
            bytes_in_words(installed)
        ))),
        _ => Ok(()),
    }
}

/// All of the above, for work that needs about so many bytes.
pub fn run<T: Send, E: Display + Send>(
    py: Python,
    progress: Option<&Object>,
    bytes: u64,
    work: impl FnOnce(Control) -> Result<T, E> + Send,
) -> PyResult<T> {
    need_memory(py, bytes)?;
    let mut listener = Listener::new(py, progress)?;
    let answer = listener.watch(py, work)?.map_err(refusal)?;
    listener.finish(py).map(|()| answer)
}
