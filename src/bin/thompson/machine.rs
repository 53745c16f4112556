//! What this machine can give a computation.

use std::num::NonZeroUsize;

use anyhow::{Result, ensure};
use indicatif::DecimalBytes;

#[derive(clap::Args)]
pub struct Threads {
    /// How many threads to use [default: one for each core]
    #[arg(long, value_name = "K")]
    pub threads: Option<NonZeroUsize>,
}

impl Threads {
    pub fn count(&self) -> usize {
        self.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get)
    }
}

fn free_memory() -> u64 {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    // A container's own use counts its file cache, which would make way.
    let allowed = system.cgroup_limits().map_or(u64::MAX, |limits| limits.total_memory.saturating_sub(limits.rss));
    if sysinfo::IS_SUPPORTED_SYSTEM { system.available_memory().min(allowed) } else { u64::MAX }
}

pub fn has_memory(bytes: u64) -> bool {
    // The reservation finds a limit on address space, such as `ulimit -v` sets.
    let can_reserve = |bytes| std::hint::black_box(Vec::<u8>::new()).try_reserve_exact(bytes).is_ok();
    bytes <= free_memory() && usize::try_from(bytes).is_ok_and(can_reserve)
}

pub fn require_memory(job: &str, bytes: u64) -> Result<()> {
    let (needed, free) = (DecimalBytes(bytes), free_memory());
    let available = if bytes > free {
        format!("{} is free", DecimalBytes(free))
    } else {
        "this process may not have that much".to_owned()
    };
    ensure!(has_memory(bytes), "{job} needs about {needed} of memory, and {available}");
    Ok(())
}
