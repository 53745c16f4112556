//! How much more memory this process may take, and what sets that limit.

use std::{fs, path::Path};

use indicatif::DecimalBytes;

use super::cgroup;

/// A thread's stack, and the heap that glibc reserves for it. They take addresses, and hardly any memory.
const ADDRESSES_PER_THREAD: u64 = 70 << 20;

/// Bytes that are still to be had. `None` is unlimited or unknown.
pub struct Room {
    system: Option<u64>,
    control_group: Option<u64>,
    addresses: Option<u64>,
}

impl Room {
    pub fn now() -> Self {
        let mut system = sysinfo::System::new();
        system.refresh_memory();
        let addresses = address_limit().map(|limit| limit.saturating_sub(addresses_in_use().unwrap_or(0)));
        Self::new(system.available_memory(), cgroup::room(Path::new("/")), addresses)
    }

    /// A system that cannot tell what is available says 0.
    fn new(system: u64, control_group: Option<u64>, addresses: Option<u64>) -> Self {
        Self { system: Some(system).filter(|&bytes| bytes > 0), control_group, addresses }
    }

    /// Why so many bytes cannot be had by so many threads, naming the tightest limit.
    pub fn shortage(&self, bytes: u64, threads: usize) -> Option<String> {
        let for_threads = if threads > 1 { threads as u64 * ADDRESSES_PER_THREAD } else { 0 };
        let limits = [
            (self.system, "is free"),
            (self.control_group, "is left under the limit of this job or container"),
            (self.addresses.map(|left| left.saturating_sub(for_threads)), "is left under the limit of ulimit -v"),
        ];
        let (left, wording) = limits.into_iter().filter_map(|(left, wording)| Some((left?, wording))).min()?;
        (bytes > left).then(|| format!("{} {wording}", DecimalBytes(left)))
    }
}

/// What `ulimit -v` has set. It allocates nothing.
pub fn address_limit() -> Option<u64> {
    #[cfg(unix)]
    return rustix::process::getrlimit(rustix::process::Resource::As).current;
    #[cfg(not(unix))]
    None
}

fn addresses_in_use() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let size = status.lines().find_map(|line| line.strip_prefix("VmSize:"))?;
    Some(1024 * size.trim().strip_suffix(" kB")?.parse::<u64>().ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_system_that_reports_no_memory_refuses_nothing() {
        assert_eq!(Room::new(0, None, None).shortage(1 << 40, 8), None);
        assert_eq!(Room::new(1000, None, None).shortage(1001, 1).unwrap(), "1.00 kB is free");
    }

    #[test]
    fn the_tightest_limit_is_named() {
        let room = Room::new(1 << 40, Some(150 << 20), Some(200 << 20));
        assert_eq!(room.shortage(100 << 20, 1), None);
        assert!(room.shortage(1 << 50, 1).unwrap().contains("job or container"));
        assert!(room.shortage(100 << 20, 2).unwrap().contains("ulimit -v"));
    }
}
