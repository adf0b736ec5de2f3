//! The defaults that follow the machine.

use std::fs::read_to_string;
use std::path::Path;
use std::sync::OnceLock;

/// Stands in for the memory of a machine that does not tell.
const ASSUMED_MEMORY: usize = 8 << 30;

pub(super) fn threads() -> usize {
    static THREADS: OnceLock<usize> = OnceLock::new();
    *THREADS.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from))
}

/// Half of the machine's memory, or of the tightest cgroup limit on this process.
pub(super) fn memory_budget() -> usize {
    static BUDGET: OnceLock<usize> = OnceLock::new();
    *BUDGET.get_or_init(|| {
        let read = |path| read_to_string(path).unwrap_or_default();
        let physical = total_memory(&read("/proc/meminfo")).unwrap_or(ASSUMED_MEMORY);
        let limit = cgroup_limit(&read("/proc/self/cgroup"), Path::new("/sys/fs/cgroup"));
        physical.min(limit.unwrap_or(usize::MAX)) / 2
    })
}

fn total_memory(meminfo: &str) -> Option<usize> {
    let line = meminfo.lines().find_map(|line| line.strip_prefix("MemTotal:"))?;
    line.split_whitespace().next()?.parse::<usize>().ok()?.checked_mul(1024)
}

/// The least limit on the listed groups and their ancestors, in cgroup versions 1 and 2.
fn cgroup_limit(memberships: &str, root: &Path) -> Option<usize> {
    let limit_of = |line: &str| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (mount, file) = match controllers {
            "" => (root.to_path_buf(), "memory.max"),
            "memory" => (root.join("memory"), "memory.limit_in_bytes"),
            _ => return None,
        };
        Path::new(group.trim_start_matches('/'))
            .ancestors()
            .filter_map(|group| read_to_string(mount.join(group).join(file)).ok())
            .filter_map(|text| text.trim().parse().ok())
            .min()
    };
    memberships.lines().filter_map(limit_of).min()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::fs;

    #[test]
    fn the_tightest_ancestor_limits_a_group() {
        let root = std::env::temp_dir().join(format!("affine-cgroup-{}", std::process::id()));
        fs::create_dir_all(root.join("jobs/one")).unwrap();
        fs::create_dir_all(root.join("memory")).unwrap();
        fs::write(root.join("jobs/one/memory.max"), "max\n").unwrap();
        fs::write(root.join("jobs/memory.max"), "5000\n").unwrap();
        fs::write(root.join("memory/memory.limit_in_bytes"), "7000\n").unwrap();
        assert_eq!(cgroup_limit("0::/jobs/one\n", &root), Some(5000));
        assert_eq!(cgroup_limit("3:cpu:/jobs\n4:memory:/gone\n", &root), Some(7000));
        assert_eq!(cgroup_limit("0::/\n", &root), None);
        fs::remove_dir_all(root).unwrap();
        assert_eq!(total_memory("MemTotal:   16 kB\nMemFree: 1 kB\n"), Some(16384));
    }
}
