//! Lets Ctrl-C through during work on a large element, which takes seconds and reports no progress.

use std::{
    panic::resume_unwind,
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::Duration,
};

use pyo3::prelude::*;

use crate::long_work::check_room;

/// Work on this many leaves is over before anyone could press a key, and a thread would cost as much again.
const MAX_LEAVES_AT_ONCE: usize = 1000;
/// Up to this many, the work takes less memory than Python itself.
const MAX_LEAVES_UNCHECKED: usize = 20_000;
const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

/// Waits for `work` without Python's lock. After Ctrl-C the work runs on unseen, so it must soon end by itself.
pub fn interruptibly<T: Send + 'static>(
    py: Python,
    leaves: usize,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    if leaves <= MAX_LEAVES_AT_ONCE {
        return Ok(work());
    }
    if leaves > MAX_LEAVES_UNCHECKED {
        check_room(py, leaves)?;
    }
    // Nothing is sent. The sender is dropped when the work returns or panics, and that ends the wait.
    let (sender, receiver) = mpsc::channel::<()>();
    let worker = thread::Builder::new().spawn(move || {
        let _sender = sender;
        work()
    })?;
    py.detach(move || {
        loop {
            Python::attach(|py| py.check_signals())?;
            if receiver.recv_timeout(BETWEEN_LOOKS) != Err(RecvTimeoutError::Timeout) {
                return Ok(worker.join().unwrap_or_else(|panic| resume_unwind(panic)));
            }
        }
    })
}
