//! `--work`, for `growth` and for `geodesics`: interrupted, damaged and sharded runs must end with the same series as a plain one.

use std::{
    fs,
    os::unix::process::ExitStatusExt,
    path::PathBuf,
    process::{Command, Stdio},
    time::Duration,
};

use tempfile::TempDir;
use thompson_f::{control::Control, geodesics::recurrence, growth::count_elements};

use crate::support::{
    self,
    command::{Outcome, THOMPSON, in_shell, thompson},
};

const BOTH: [&str; 2] = ["growth", "geodesics"];

struct Work {
    series: &'static str,
    folder: TempDir,
    last: usize,
}

impl Work {
    fn new(series: &'static str, last: usize) -> Self {
        Self { series, folder: TempDir::new().unwrap(), last }
    }

    fn arguments(&self) -> Vec<String> {
        [self.series, &self.last.to_string(), "--format", "bfile", "--work", self.folder.path().to_str().unwrap()]
            .map(String::from)
            .into()
    }

    fn run(&self, more: &[&str]) -> Outcome {
        thompson(&[Vec::from_iter(self.arguments().iter().map(String::as_str)), more.into()].concat())
    }

    /// Checks the series, and returns the messages.
    fn finish(&self) -> String {
        let outcome = self.run(&[]);
        let messages = outcome.err.clone();
        let expected = match self.series {
            "growth" => count_elements(self.last).unwrap(),
            _ => recurrence::count(self.last, Control::new()).unwrap(),
        };
        assert!(outcome.success() == expected.to_bfile());
        messages
    }

    fn part(&self, number: usize) -> PathBuf {
        self.folder.path().join(format!("{}-{}-part-{number:03}.txt", self.series, self.last))
    }

    fn saved(&self) -> Vec<usize> {
        (1..100).filter(|&number| self.part(number).exists()).collect()
    }

    fn edit(&self, number: usize, change: impl FnOnce(String) -> String) {
        fs::write(self.part(number), change(fs::read_to_string(self.part(number)).unwrap())).unwrap();
    }
}

#[test]
fn a_run_that_is_interrupted_or_killed_carries_on() {
    for (series, last) in [("growth", 1500), ("geodesics", 600)] {
        let work = Work::new(series, last);
        for (signal, number) in [("INT", 2), ("TERM", 15), ("KILL", 9)] {
            let before = work.saved().len();
            // A test runner in the background passes on an ignored SIGINT, which a shell cannot restore.
            let mut child = Command::new("perl")
                .args(["-e", "$SIG{INT} = $SIG{TERM} = 'DEFAULT'; exec @ARGV", THOMPSON])
                .args(work.arguments())
                .args(["--threads", "1"])
                .stderr(Stdio::null())
                .stdout(Stdio::null())
                .spawn()
                .unwrap();
            while work.saved().len() == before {
                assert!(child.try_wait().unwrap().is_none());
                std::thread::sleep(Duration::from_millis(1));
            }
            in_shell(&format!("kill -{signal} {}", child.id())).success();
            assert_eq!(child.wait().unwrap().signal(), Some(number), "SIG{signal} did not end the run");
        }
        let saved = work.saved().len();
        let messages = work.finish();
        assert!(
            messages.contains(&format!("found {saved} saved parts")) && !messages.contains("warning"),
            "{messages}"
        );
        assert!(work.saved().len() > saved);
    }
}

#[test]
fn a_full_disk_stops_the_run_and_loses_nothing() {
    let work = Work::new("growth", 300);
    work.run(&["--shard", "1/3"]).success();
    let saved = work.saved();
    // A limit on file size fails a write part of the way through, as a full disk does.
    in_shell(&format!("trap '' XFSZ; ulimit -f 2; $0 {}", work.arguments().join(" "))).fails(1, "cannot save");
    assert_eq!(work.saved(), saved);
    assert!(!work.finish().contains("warning"));
}

#[test]
fn damaged_and_foreign_files_are_named_kept_and_not_used() {
    for series in BOTH {
        let (work, other) = (Work::new(series, 300), Work::new(series, 301));
        work.finish();
        other.finish();
        work.edit(1, |text| text[..text.len() / 2].to_owned());
        work.edit(2, |text| text.replacen("\n108\n", "\n109\n", 1));
        work.edit(3, |_| "someone's notes".to_owned());
        work.edit(4, |_| fs::read_to_string(work.part(7)).unwrap());
        work.edit(5, |_| fs::read_to_string(other.part(5)).unwrap());
        work.edit(6, |_| String::new());
        fs::copy(other.part(1), work.folder.path().join(format!("{series}-301-part-001.txt"))).unwrap();

        let messages = work.finish();
        let causes = ["damaged", "damaged", "not a saved part", "another modulus", "N = 301", "not a saved part"];
        for (number, cause) in (1..).zip(causes) {
            let name = work.part(number).display().to_string();
            assert!(messages.lines().any(|line| line.contains(&name) && line.contains(cause)), "{messages}");
        }
        assert!(messages.contains(&format!("not parts for N = 300: {series}-301-part-001.txt")));
        assert_eq!(fs::read_to_string(work.part(3).with_extension("unused-1")).unwrap(), "someone's notes");
        assert!(work.finish().contains("0 to compute"));
    }
}

#[test]
fn runs_that_share_a_folder_of_damaged_parts_all_finish() {
    let work = Work::new("growth", 300);
    work.finish();
    (2..=9).for_each(|number| work.edit(number, |_| format!("notes {number}")));
    fs::remove_file(work.part(1)).and_then(|()| fs::create_dir(work.part(1))).unwrap();
    work.run(&["--shard", "1/9"]).success();
    std::thread::scope(|scope| _ = [(); 6].map(|()| scope.spawn(|| work.finish())));
    let kept = Vec::from_iter(fs::read_dir(&work.folder).unwrap().flat_map(|entry| fs::read_to_string(entry?.path())));
    assert!((2..=9).all(|number| kept.contains(&format!("notes {number}"))));
    assert!(work.part(1).with_extension("unused-1").is_dir());
}

#[test]
fn a_wrong_part_with_a_sound_checksum_is_found() {
    for (series, letter) in [("growth", "f"), ("geodesics", "g")] {
        let work = Work::new(series, 300);
        work.finish();
        work.edit(2, |text| support::with_line(&text, 3 + 300, "7"));
        let messages = work.finish();
        assert!(
            messages.contains(&format!("{letter}(300) failed its check"))
                && messages.contains("part-002.txt: its residues are wrong")
        );
        assert_eq!(messages.matches("residues are wrong").count(), 1);
    }
}

#[test]
fn a_part_from_a_later_release_is_refused_and_left_alone() {
    for series in BOTH {
        let work = Work::new(series, 40);
        work.finish();
        work.edit(1, |text| support::with_line(&text, 0, &format!("thompson-f {series} part, format 2")));
        work.run(&[]).fails(1, "part-001.txt: it is in format 2");
        assert!(fs::read_to_string(work.part(1)).unwrap().contains("format 2"));
    }
}

#[test]
fn shares_print_nothing_and_are_joined_with_whatever_is_missing() {
    for series in BOTH {
        let work = Work::new(series, 300);
        for shard in ["1/3", "3/3", "3/3", "50/50"] {
            assert_eq!(work.run(&["--shard", shard]).success(), "");
        }
        assert_eq!(work.saved(), [1, 3, 4, 6, 7, 9]);
        assert!(work.finish().contains("found 6 saved parts; 3 to compute"));
    }
}

#[test]
fn bad_uses_of_the_work_flags_are_refused() {
    for series in BOTH {
        let work = Work::new(series, 10);
        for shard in ["0/3", "4/3", "1", "1/0", "a/b"] {
            work.run(&["--shard", shard]).fails(2, "I from 1 to K");
        }
        work.run(&["--method", "plain"]).fails(2, "no --work");
        work.run(&["--method", if series == "growth" { "paper" } else { "merged" }]).fails(2, "no --work");
        work.run(&["--threads", "0"]).fails(2, "--threads");
        thompson(&[series, "10", "--shard", "1/2"]).fails(2, "--work");
        thompson(&[series, "10", "--work", THOMPSON]).fails(1, "as a work folder");
    }
}

#[test]
fn parts_are_used_whatever_their_lines_end_with() {
    for series in ["growth", "geodesics"] {
        let work = Work::new(series, 300);
        work.finish();
        for (number, line_end) in (1..).zip(["\r", "  \n", "\r\n\r\n"]) {
            work.edit(number, |text| text.replace('\n', line_end));
        }
        let messages = work.finish();
        assert!(messages.contains("0 to compute") && !messages.contains("warning"), "{messages}");
    }
}

#[test]
fn a_part_of_f_is_not_taken_for_one_of_g() {
    let (geodesics, growth) = (Work::new("geodesics", 40), Work::new("growth", 40));
    growth.finish();
    fs::copy(growth.part(1), geodesics.part(1)).unwrap();
    assert!(geodesics.finish().contains("part-001.txt: it is not a saved part of this series"));
}

/// The format as `docs/reference/formats.md` gives it, with the published terms and a checksum from Python's zlib.
#[test]
fn a_part_of_g_is_in_format_1() {
    let work = Work::new("geodesics", 5);
    work.finish();
    let expected = "thompson-f geodesics part, format 1\nN 5\nmodulus 288230376151711743\n1\n4\n12\n36\n108\n324\ncrc32 232bc11d\n";
    assert_eq!(fs::read_to_string(work.part(1)).unwrap(), expected);
}

#[test]
fn the_slurm_script_saves_every_part_from_an_array_that_starts_at_0_or_1() {
    for tasks in ["0 1 2", "1 2 3"] {
        let work = Work::new("growth", 120);
        let job = format!("bash scripts/growth.sbatch 120 {:?}", work.folder.path());
        let task = format!("THOMPSON=$0 SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_ID=$task {job}");
        in_shell(&format!("set -e; for task in {tasks}; do {task}; done")).success();
        assert!(work.finish().contains("; 0 to compute"), "{tasks}");
    }
}

#[test]
fn control_characters_in_a_files_name_do_not_reach_the_terminal() {
    let work = Work::new("growth", 5);
    fs::write(work.folder.path().join("red\u{1b}[31m\r\u{9b}.txt"), "").unwrap();
    let messages = work.finish();
    assert!(messages.contains("red\u{fffd}[31m\u{fffd}\u{fffd}.txt"), "{messages:?}");
}
