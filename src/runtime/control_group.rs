//! The limit on memory that Linux's control groups put on this process, as under Slurm or systemd.

use std::path::{Component, Path, PathBuf};

/// The least limit of this process's groups and their ancestors. `root` is `/`, except in tests.
pub fn memory_limit(root: &Path) -> Option<u64> {
    let read = |path: &str| {
        String::from_utf8_lossy(&std::fs::read(root.join(path)).unwrap_or_default()).into_owned()
    };
    let (groups, mounts) = (read("proc/self/cgroup"), read("proc/self/mountinfo"));
    let limits = [Version::One, Version::Two].into_iter().flat_map(|version| {
        let group = version.group(&groups);
        let usual = (Path::new("/"), Path::new(version.usual_mount()));
        let folders = version.mounts(&mounts).chain([usual]).flat_map(move |(shown, mount)| {
            // A container's mount shows only a subtree, whose path is a prefix of the group's.
            let below = group.strip_prefix(shown).unwrap_or(Path::new(""));
            let below = if below.components().any(|part| part == Component::ParentDir) {
                Path::new("")
            } else {
                below
            };
            below.ancestors().map(move |ancestor| mount.join(ancestor))
        });
        folders.map(move |folder: PathBuf| folder.join(version.limit_file()))
    });
    let limit = |file: PathBuf| {
        // Version 2 writes `max` for no limit.
        std::fs::read_to_string(root.join(file.strip_prefix("/").ok()?)).ok()?.trim().parse::<u64>().ok()
    };
    limits.filter_map(limit).min()
}

#[derive(Clone, Copy, PartialEq)]
enum Version {
    One,
    Two,
}

fn names_memory(controllers: &str) -> bool {
    controllers.split(',').any(|name| name == "memory")
}

impl Version {
    fn usual_mount(self) -> &'static str {
        if self == Self::One { "/sys/fs/cgroup/memory" } else { "/sys/fs/cgroup" }
    }

    fn limit_file(self) -> &'static str {
        if self == Self::One { "memory.limit_in_bytes" } else { "memory.max" }
    }

    /// The process's group, from lines `number:controllers:path`.
    fn group(self, lines: &str) -> &Path {
        let mut groups = lines.lines().filter_map(|line| line.split_once(':')?.1.split_once(':'));
        let ours =
            groups.find(|(names, _)| if self == Self::One { names_memory(names) } else { names.is_empty() });
        Path::new(ours.map_or("/", |(_, path)| path))
    }

    /// The group at the top of each mount of this hierarchy, and the mount's folder.
    fn mounts(self, lines: &str) -> impl Iterator<Item = (&Path, &Path)> {
        lines.lines().filter_map(move |line| {
            let (place, system) = line.split_once(" - ")?;
            let ours = match system.split(' ').collect::<Vec<_>>()[..] {
                ["cgroup", _, options, ..] => self == Self::One && names_memory(options),
                ["cgroup2", ..] => self == Self::Two,
                _ => false,
            };
            let mut fields = place.split(' ').skip(3).map(Path::new);
            ours.then_some((fields.next()?, fields.next()?))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn limit_with(name: &str, files: &[(&str, &str)]) -> Option<u64> {
        let root = std::env::temp_dir().join(format!("cylcad-groups-{}-{name}", std::process::id()));
        for (path, text) in files {
            let path = root.join(path);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        let limit = memory_limit(&root);
        _ = std::fs::remove_dir_all(root);
        limit
    }

    #[test]
    fn version_two_takes_the_least_along_the_path() {
        let files = [
            ("proc/self/cgroup", "0::/slurm/job:7/step\n"),
            ("sys/fs/cgroup/slurm/memory.max", "9000\n"),
            ("sys/fs/cgroup/slurm/job:7/memory.max", "4000\n"),
            ("sys/fs/cgroup/slurm/job:7/step/memory.max", "max\n"),
            ("sys/fs/cgroup/slurm/other/memory.max", "10\n"),
        ];
        assert_eq!(limit_with("two", &files), Some(4000));
    }

    #[test]
    fn version_one_follows_the_memory_controller_to_its_mount() {
        let files = [
            ("proc/self/cgroup", "5:cpu:/other\n4:blkio,memory:/box/job\n0::/\n"),
            (
                "proc/self/mountinfo",
                "31 24 0:27 /box /groups/m rw shared:9 - cgroup cgroup rw,blkio,memory\n",
            ),
            ("groups/m/memory.limit_in_bytes", "9223372036854771712\n"),
            ("groups/m/job/memory.limit_in_bytes", "5000\n"),
            ("groups/m/other/memory.limit_in_bytes", "10\n"),
        ];
        assert_eq!(limit_with("one", &files), Some(5000));
    }

    #[test]
    fn the_top_counts_when_the_group_is_out_of_sight() {
        let top = ("sys/fs/cgroup/memory.max", "7000");
        let outside = [("proc/self/cgroup", "0::/../job\n"), top, ("sys/fs/job/memory.max", "10")];
        assert_eq!(limit_with("outside", &outside), Some(7000));
        assert_eq!(limit_with("no-proc", &[top]), Some(7000));
        assert_eq!(limit_with("nothing", &[("proc/self/cgroup", "nonsense")]), None);
    }
}
