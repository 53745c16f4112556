//! `thompson cogrowth`: killed, sharded and damaged runs must all end with the terms of `data/cogrowth.tsv`.

use std::{
    fs,
    path::PathBuf,
    process::{Command, Stdio},
    time::Duration,
};

use tempfile::TempDir;

use crate::support::{
    command::{Outcome, THOMPSON, thompson},
    table,
};

struct Work {
    folder: TempDir,
    last: String,
}

impl Work {
    fn new(last: usize) -> Self {
        Self { folder: TempDir::new().unwrap(), last: last.to_string() }
    }

    fn arguments(&self) -> [&str; 6] {
        ["cogrowth", &self.last, "--format", "bfile", "--work", self.folder.path().to_str().unwrap()]
    }

    fn run(&self, more: &[&str]) -> Outcome {
        thompson(&[&self.arguments(), more].concat())
    }

    /// Checks the terms, and returns the messages.
    fn finish(&self, more: &[&str]) -> String {
        let outcome = self.run(more);
        let messages = outcome.err.clone();
        assert_published(&outcome.success(), self.last.parse().unwrap());
        messages
    }

    fn checkpoint(&self, share: usize, shares: usize) -> PathBuf {
        self.folder.path().join(format!("cogrowth-{}-share-{share:03}-of-{shares:03}.checkpoint", self.last))
    }
}

#[track_caller]
fn assert_published(bfile: &str, last: usize) {
    let rows = table::<3>("cogrowth.tsv");
    let line = |n: usize| format!("{n} {}\n", if n.is_multiple_of(2) { &rows[n / 2][1] } else { "0" });
    assert_eq!(bfile, String::from_iter((0..=last).map(line)));
}

#[test]
fn every_method_writes_the_same_bfile() {
    let ways: [&[&str]; 5] =
        [&[], &["--method", "literal"], &["--method", "search"], &["--other-order"], &["--shares", "3"]];
    for way in ways {
        assert_published(&thompson(&[&["cogrowth", "18", "--format", "bfile"], way].concat()).success(), 18);
    }
}

#[test]
fn a_run_that_is_killed_carries_on() {
    let work = Work::new(54);
    let mut child = Command::new(THOMPSON).args(work.arguments()).stdout(Stdio::null()).spawn().unwrap();
    while !work.checkpoint(1, 1).exists() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(1));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let messages = work.finish(&[]);
    assert!(messages.contains("found share 1 with") && !messages.contains("warning"), "{messages}");
}

#[test]
fn shards_are_joined_and_a_missing_one_is_counted() {
    let work = Work::new(40);
    for shard in ["3/3", "1/3"] {
        assert_eq!(work.run(&["--shard", shard]).success(), "");
    }
    let messages = work.finish(&[]);
    assert!(messages.contains("share 3 with 20 of its 20") && !messages.contains("share 2"), "{messages}");
    work.run(&["--shard", "1/2"]).success();
    work.run(&[]).fails(2, "choose with --shares");
    work.finish(&["--shares", "2"]);
}

#[test]
fn a_damaged_or_misnamed_checkpoint_is_set_aside() {
    let work = Work::new(30);
    work.finish(&["--shares", "2"]);
    let first = fs::read(work.checkpoint(1, 2)).unwrap();
    fs::write(work.checkpoint(2, 2), &first).unwrap();
    fs::write(work.checkpoint(1, 2), &first[..first.len() - 1]).unwrap();
    let messages = work.finish(&[]);
    assert!(messages.contains("it is damaged") && messages.contains("from another count"), "{messages}");
    assert_eq!(fs::read_dir(&work.folder).unwrap().count(), 4);
}

#[test]
fn a_checkpoint_from_a_later_release_is_left_alone() {
    let (work, later) = (Work::new(20), "thompson-f cogrowth checkpoint, format 2\n");
    fs::write(work.checkpoint(1, 1), later).unwrap();
    work.run(&[]).fails(1, "from a later release");
    assert_eq!(fs::read_to_string(work.checkpoint(1, 1)).unwrap(), later);
}

/// The other share is counted afresh, so the two must still part the words in the same way.
#[test]
fn a_stored_checkpoint_is_carried_on() {
    let work = Work::new(30);
    fs::copy("tests/data/stored/cogrowth-30-share-002-of-002.checkpoint", work.checkpoint(2, 2)).unwrap();
    let messages = work.finish(&[]);
    assert!(messages.contains("with 4 of its 15 steps") && !messages.contains("warning"), "{messages}");
}

#[test]
fn the_search_cannot_be_saved() {
    Work::new(10).run(&["--generators", "x0, x2"]).fails(1, "only the rewriting");
}
