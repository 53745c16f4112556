//! The memory that a job needs, the memory that is free, and so the number of threads that it can have.

use crate::{cogrowth, residues::Method};

/// A thread's stack, and the heap that glibc reserves for it. They take addresses, and hardly any memory.
const ADDRESSES_PER_THREAD: u64 = 70 << 20;
/// Each thread takes a stack, and no job has more pieces that are worth one.
const MAX_THREADS: usize = 1024;
const BYTES_PER_LEAF: u64 = 300;

/// The memory that a computation is expected to take.
#[derive(Clone, Copy)]
pub struct Need {
    shared: u64,
    per_thread: u64,
    /// Past this, more threads would have nothing to do.
    pub(super) max_threads: usize,
    /// Whether the job watches its own memory, and so may start even if this much is not free.
    pub can_stop_short: bool,
}

impl Need {
    /// Too little to be worth an estimate.
    pub const LITTLE: Self = Self::shared(0);

    /// The same on any number of threads.
    pub const fn shared(bytes: u64) -> Self {
        Self { shared: bytes, per_thread: 0, max_threads: MAX_THREADS, can_stop_short: false }
    }

    pub const fn on_one_thread(bytes: u64) -> Self {
        Self { max_threads: 1, ..Self::shared(bytes) }
    }

    pub const fn for_each_thread(bytes: u64) -> Self {
        Self { per_thread: bytes, ..Self::LITTLE }
    }

    /// For a search on one thread, which may well end long before it needs this much.
    pub const fn at_most(bytes: u64) -> Self {
        Self { can_stop_short: true, ..Self::on_one_thread(bytes) }
    }

    /// For the dynamics of an element with so many leaves, as the benchmark of long words measures it.
    pub const fn of_element(leaves: usize) -> Self {
        Self::on_one_thread(BYTES_PER_LEAF * leaves as u64)
    }

    /// For so many parts of a count on residues.
    pub fn of_parts(method: &impl Method, parts: usize) -> Self {
        let per_thread = method.bytes_per_part() * method.parts_per_pass().min(parts) as u64;
        Self { per_thread, max_threads: parts.div_ceil(method.parts_per_pass()), ..Self::LITTLE }
    }

    /// For one share of a count of trivial words.
    pub fn of_rewriting(plan: &cogrowth::Plan) -> Self {
        Self { per_thread: plan.memory_for_each_thread(), ..Self::shared(plan.expected_memory()) }
    }

    pub fn bytes(self, threads: usize) -> u64 {
        self.shared.saturating_add(self.per_thread.saturating_mul(threads as u64))
    }
}

/// The bytes that are still to be had under each limit. `None` is unlimited or unknown.
#[derive(Clone, Copy, Default)]
pub struct Room {
    pub system: Option<u64>,
    pub container: Option<u64>,
    /// Under `ulimit -v`.
    pub addresses: Option<u64>,
    pub webassembly: Option<u64>,
}

impl Room {
    /// What is left for a job on so many threads under the tightest limit, and the words for that limit.
    pub(super) fn left(&self, threads: usize) -> Option<(u64, &'static str)> {
        let for_threads = if threads > 1 { threads as u64 * ADDRESSES_PER_THREAD } else { 0 };
        let limits = [
            (self.system, "is free"),
            (self.container, "is left under the limit of this job or container"),
            (self.addresses.map(|left| left.saturating_sub(for_threads)), "is left under the limit of ulimit -v"),
            (self.webassembly, "is all that WebAssembly can be relied on to give"),
        ];
        limits.into_iter().filter_map(|(left, wording)| Some((left?, wording))).min()
    }

    /// Why a job does not fit on so many threads, if it does not.
    pub(super) fn shortage(&self, need: Need, threads: usize) -> Option<String> {
        let (left, wording) = self.left(threads)?;
        (!need.can_stop_short && need.bytes(threads) >= left).then(|| format!("{} {wording}", bytes_in_words(left)))
    }
}

/// A size to two figures, such as `about 3.4 GB`.
pub fn bytes_in_words(bytes: u64) -> String {
    let units = [("MB", 1e6), ("GB", 1e9), ("TB", 1e12)];
    match units.into_iter().rfind(|(_, unit)| bytes as f64 >= *unit) {
        None => "under 1 MB".to_owned(),
        Some((_, unit)) if bytes as f64 >= 1000.0 * unit => "more than 1000 TB".to_owned(),
        Some((name, unit)) => {
            let size = bytes as f64 / unit;
            format!("about {size:.places$} {name}", places = usize::from(size < 10.0))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_limit_is_named() {
        let room =
            Room { system: Some(1 << 40), container: Some(150 << 20), addresses: Some(200 << 20), webassembly: None };
        assert_eq!(room.shortage(Need::shared(100 << 20), 1), None);
        assert!(room.shortage(Need::shared(1 << 50), 1).unwrap().contains("job or container"));
        assert!(room.shortage(Need::shared(100 << 20), 2).unwrap().contains("ulimit -v"));
        assert_eq!(Room::default().shortage(Need::shared(u64::MAX), 8), None);
    }

    #[test]
    fn threads_need_addresses_even_for_a_job_that_needs_no_memory() {
        let room = Room { addresses: Some(100 << 20), ..Room::default() };
        assert_eq!(room.shortage(Need::LITTLE, 1), None);
        assert!(room.shortage(Need::LITTLE, 2).is_some());
    }
}
