//! What a front end tells every operation: how to read texts, the limits, and the machine.

use std::{fmt::Display, num::NonZeroUsize, thread};

use super::{
    limits::Limits,
    memory::{Need, Room, bytes_in_words},
    refusal::Refusal,
};
use crate::notation::Settings;

#[derive(Clone, Copy)]
pub struct Context {
    pub settings: Settings,
    pub limits: &'static Limits,
    pub room: Room,
    /// The most threads that may be used.
    pub threads: usize,
}

impl Context {
    /// For the command and Python, with a thread for each core.
    pub fn native(settings: Settings, room: Room) -> Self {
        let threads = thread::available_parallelism().map_or(1, NonZeroUsize::get);
        Self { settings, limits: &Limits::NATIVE, room, threads }
    }

    /// WebAssembly has 4 GB of addresses, and an estimate may be out by a half.
    pub fn npm(settings: Settings) -> Self {
        let room = Room { webassembly: Some(2_500_000_000), ..Room::default() };
        Self { settings, limits: &Limits::NPM, room, threads: 1 }
    }

    /// A browser may give less.
    pub fn page(settings: Settings) -> Self {
        let room = Room { webassembly: Some(2_000_000_000), ..Room::default() };
        Self { settings, limits: &Limits::PAGE, room, threads: 1 }
    }

    /// As many threads as there is work and memory for. If there is too little for one, the refusal starts with `job`.
    pub fn threads_for(&self, job: &str, need: Need) -> Result<usize, Refusal> {
        if let Some(shortage) = self.room.shortage(need, 1) {
            return Err(Refusal::Memory(format!(
                "{job} needs {} of memory, and {shortage}",
                bytes_in_words(need.bytes(1))
            )));
        }
        let fits = |&threads: &usize| self.room.shortage(need, threads).is_none();
        Ok((2..=self.threads_wanted(need)).rev().find(fits).unwrap_or(1))
    }

    /// As many threads as there is work for.
    pub fn threads_wanted(&self, need: Need) -> usize {
        self.threads.min(need.max_threads)
    }
}

/// `what` is such as "N =" or "length".
pub(super) fn within_limit<T: PartialOrd + Display>(what: &str, value: T, limit: T) -> Result<(), Refusal> {
    if value <= limit { Ok(()) } else { Err(Refusal::Request(format!("{what} {value} is past the limit of {limit}"))) }
}

/// The same, and it says what the work would need, which shows that another machine would hardly help.
pub(super) fn within_limit_of_memory(what: &str, value: usize, limit: usize, bytes: u64) -> Result<(), Refusal> {
    let with_need =
        |refusal: Refusal| Refusal::Request(format!("{refusal}; it needs {} of memory", bytes_in_words(bytes)));
    within_limit(what, value, limit).map_err(with_need)
}
