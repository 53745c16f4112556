//! What is asked of the operating system: how much more memory this process may take, and files.

mod cgroup;
mod input_file;
mod whole_file;

use std::{fs, path::Path};

pub use input_file::InputFile;
pub use whole_file::WholeFile;

use crate::operations::Room;

pub fn room() -> Room {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    Room {
        // A system that cannot tell what is available says 0.
        system: Some(system.available_memory()).filter(|&bytes| bytes > 0),
        container: cgroup::room(Path::new("/")),
        addresses: address_limit().map(|limit| limit.saturating_sub(addresses_in_use().unwrap_or(0))),
        webassembly: None,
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
