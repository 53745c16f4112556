//! The memory limits of Linux's control groups, which is how containers and Slurm set one.
//!
//! A process is bound by its own group and by every group above it. Slurm limits a job, and runs its tasks some levels
//! further down. sysinfo 0.38 reads only the top group. Version 0.40 reads them all, but counts the file cache as used,
//! and so would refuse work that fits.

use std::{
    fs,
    path::{Path, PathBuf},
};

/// Where one version of control groups keeps things.
struct Version {
    file_system: &'static str,
    /// Its name in the lists of controllers. Version 2 has one hierarchy for all, with no name.
    controller: &'static str,
    limit_file: &'static str,
    /// The line of `memory.stat` for what processes hold. The total would count the file cache, which makes way.
    held: &'static str,
}

const VERSIONS: [Version; 2] = [
    Version { file_system: "cgroup", controller: "memory", limit_file: "memory.limit_in_bytes", held: "total_rss " },
    Version { file_system: "cgroup2", controller: "", limit_file: "memory.max", held: "anon " },
];

/// The fewest bytes left under any limit on this process, in the file system under `root`.
pub fn room(root: &Path) -> Option<u64> {
    let memberships = fs::read_to_string(root.join("proc/self/cgroup")).ok()?;
    let mounts = fs::read_to_string(root.join("proc/self/mountinfo")).ok()?;
    let room_in = |version: &Version| {
        let own_group = memberships.lines().find_map(|line| version.group(line))?;
        let (mount_point, below) = mounts.lines().find_map(|line| version.locate(own_group, line))?;
        below.ancestors().filter_map(|group| version.room(&root.join(&mount_point).join(group))).min()
    };
    VERSIONS.iter().filter_map(room_in).min()
}

impl Version {
    /// From a line such as `4:memory:/slurm/job_7`.
    fn group<'a>(&self, membership: &'a str) -> Option<&'a Path> {
        let (controllers, path) = membership.split_once(':')?.1.split_once(':')?;
        controllers.split(',').any(|name| name == self.controller).then(|| Path::new(path))
    }

    /// If this mount shows the group: its mount point, and the way down from there. A container mounts only a subtree.
    fn locate<'a>(&self, group: &'a Path, mount: &str) -> Option<(PathBuf, &'a Path)> {
        let (place, kind) = mount.split_once(" - ")?;
        let [_, _, _, subtree, mount_point, ..] = Vec::from_iter(place.split(' '))[..] else { return None };
        let [file_system, _, options] = Vec::from_iter(kind.split(' '))[..] else { return None };
        let has_memory = self.controller.is_empty() || options.split(',').any(|name| name == self.controller);
        let below = group.strip_prefix(subtree).ok().filter(|_| file_system == self.file_system && has_memory)?;
        Some((mount_point.trim_start_matches('/').into(), below))
    }

    /// `None` where there is no limit, which version 2 writes as `max`.
    fn room(&self, folder: &Path) -> Option<u64> {
        let limit: u64 = fs::read_to_string(folder.join(self.limit_file)).ok()?.trim().parse().ok()?;
        let statistics = fs::read_to_string(folder.join("memory.stat")).unwrap_or_default();
        let held = statistics.lines().find_map(|line| line.strip_prefix(self.held)?.parse().ok());
        Some(limit.saturating_sub(held.unwrap_or(0)))
    }
}

/// The files are laid out as in the kernel's guides to control groups.
#[cfg(test)]
mod tests {
    use super::*;

    fn room_with(files: &[(&str, &str)]) -> Option<u64> {
        let root = tempfile::tempdir().unwrap();
        for (name, content) in files {
            let path = root.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        room(root.path())
    }

    #[test]
    fn a_limit_on_a_job_binds_the_task_below_it() {
        let files = [
            ("proc/self/cgroup", "0::/slurm/job_7/task_0\n"),
            (
                "proc/self/mountinfo",
                "22 1 8:1 / / rw - ext4 /dev/a rw\n35 24 0:30 / /sys/fs/cgroup rw shared:9 - cgroup2 cgroup2 rw\n",
            ),
            ("sys/fs/cgroup/slurm/memory.max", "9000\n"),
            ("sys/fs/cgroup/slurm/job_7/memory.max", "5000\n"),
            ("sys/fs/cgroup/slurm/job_7/memory.stat", "anon 700\nfile 4000\nanon_thp 0\n"),
            ("sys/fs/cgroup/slurm/job_7/task_0/memory.max", "max\n"),
        ];
        assert_eq!(room_with(&files), Some(4300));
        assert_eq!(room_with(&files[..2]), None);
        assert_eq!(room_with(&[]), None);
    }

    #[test]
    fn version_1_in_a_container_that_mounts_its_own_subtree() {
        let files = [
            ("proc/self/cgroup", "5:cpu,cpuacct:/box\n4:memory:/box/job\n"),
            (
                "proc/self/mountinfo",
                "1 0 0:1 /box /cg/cpu ro - cgroup cgroup rw,cpu\n2 0 0:2 /box /cg/memory ro - cgroup cgroup rw,memory\n",
            ),
            ("cg/memory/memory.limit_in_bytes", "9223372036854771712\n"),
            ("cg/memory/job/memory.limit_in_bytes", "3000\n"),
            ("cg/memory/job/memory.stat", "rss 1\ntotal_rss 200\n"),
        ];
        assert_eq!(room_with(&files), Some(2800));
    }
}
