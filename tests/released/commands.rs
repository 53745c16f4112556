//! The released command's recorded output, and its work folder.

use std::{fs, path::Path};

use serde_json::Value;

use crate::support::command::{in_shell, thompson};

const RELEASE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/dee7ac8");

fn recorded(file: &str) -> String {
    fs::read_to_string(Path::new(RELEASE).join(file)).unwrap()
}

/// The path to the first thing in `old` that `new` has lost or changed.
fn json_loss(old: &Value, new: &Value) -> Option<String> {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old.iter().find_map(|(name, old)| match new.get(name) {
            Some(new) => json_loss(old, new).map(|loss| format!(".{name}{loss}")),
            None => Some(format!(".{name} is gone")),
        }),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            (0..old.len()).find_map(|at| json_loss(&old[at], &new[at]).map(|loss| format!("[{at}]{loss}")))
        }
        (Value::Number(one), Value::Number(other)) if one.is_f64() && other.is_f64() => {
            let (one, other) = (one.as_f64()?, other.as_f64()?);
            ((one - other).abs() > 1e-8 * one.abs().max(1.0)).then(|| format!(" was {old} and is {new}"))
        }
        _ => (old != new).then(|| format!(" was {old} and is {new}")),
    }
}

fn csv_loss(old: &str, new: &str) -> Option<String> {
    if old.lines().count() != new.lines().count() {
        return Some("the number of rows has changed".into());
    }
    let is_kept = |(old, new): &(&str, &str)| new == old || new.starts_with(&format!("{old},"));
    old.lines().zip(new.lines()).find(|rows| !is_kept(rows)).map(|(old, new)| format!("{old} is now {new}"))
}

fn loss(file: &str, old: &str, new: &str) -> Option<String> {
    let missing = |piece: &str| (!new.contains(piece)).then(|| format!("{piece} is gone"));
    match file.rsplit('.').next().unwrap() {
        "txt" => (old != new).then(|| format!("it is now {new}")),
        "json" => json_loss(&serde_json::from_str(old).unwrap(), &serde_json::from_str(new).unwrap()),
        "csv" => csv_loss(old, new),
        "svg" => missing(old.split("aria-label=\"").nth(1).unwrap().split('"').next().unwrap()),
        "tex" => old.lines().filter(|line| line.starts_with('%')).step_by(2).find_map(missing),
        other => panic!("there is no rule for .{other}"),
    }
}

#[test]
fn no_command_has_lost_or_changed_anything() {
    let commands = recorded("commands.txt");
    let mut losses = Vec::new();
    for line in commands.lines().filter(|line| !line.starts_with('#')) {
        let [file, status, arguments] = Vec::from_iter(line.splitn(3, ' ')).try_into().unwrap();
        let outcome = in_shell(&format!("cd '{RELEASE}' && \"$0\" {arguments}"));
        assert_eq!(outcome.code, status.parse().ok(), "{arguments}: {}", outcome.err);
        if !file.ends_with(".status") {
            let old = recorded(&format!("output/{file}"));
            losses.extend(loss(file, &old, &outcome.out).map(|loss| format!("{arguments}: {loss}")));
        }
    }
    assert!(losses.is_empty(), "{}", losses.join("\n"));
}

#[test]
fn the_comparison_allows_a_gain_and_notices_a_loss() {
    let old = r#"{"a": [{"b": 1.5, "c": null}]}"#;
    assert_eq!(loss(".json", old, r#"{"a": [{"b": 1.5, "c": null, "d": 2}], "e": 3}"#), None);
    for new in [r#"{"a": [{"b": 1.5}]}"#, r#"{"a": [{"b": 1.5001, "c": null}]}"#, r#"{"a": []}"#] {
        assert!(loss(".json", old, new).is_some(), "{new}");
    }
    assert_eq!(loss(".csv", "n,f\n0,1\n", "n,f,g\n0,1,1\n"), None);
    for new in ["n,f\n0,10\n", "n,g,f\n0,1,1\n", "n,f\n"] {
        assert!(loss(".csv", "n,f\n0,1\n", new).is_some(), "{new}");
    }
}

#[test]
fn a_half_finished_work_folder_is_used_and_finished() {
    let folder = tempfile::tempdir().unwrap();
    let parts = Vec::from_iter(fs::read_dir(Path::new(RELEASE).join("half-finished")).unwrap().flatten());
    for part in &parts {
        fs::copy(part.path(), folder.path().join(part.file_name())).unwrap();
    }
    let run = ["growth", "300", "--format", "bfile", "--work", folder.path().to_str().unwrap()];
    assert!(thompson(&[&run[..], &["--shard", "1/2"]].concat()).err.contains("found 5 saved parts; 0 to compute"));
    let outcome = thompson(&run);
    assert!(outcome.err.contains("found 5 saved parts; 4 to compute") && !outcome.err.contains("warning"));
    assert!(outcome.success() == recorded("output/half-finished.txt"));
    for part in &parts {
        assert_eq!(fs::read(folder.path().join(part.file_name())).unwrap(), fs::read(part.path()).unwrap());
    }
}
