//! What earlier releases saved still opens. `data/stored/README.md` says what wrote each file.

use std::fs;

use crate::support::{self, command::thompson};

fn stored(name: &str) -> String {
    format!("{}/tests/data/stored/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// Finishes a count in a work folder that has only its first part, and gives the b-file.
fn finished_from_stored_part(series: &str, last: &str) -> String {
    let name = format!("{series}-{last}-part-001.txt");
    let folder = tempfile::tempdir().unwrap();
    fs::copy(stored(&name), folder.path().join(&name)).unwrap();
    let outcome = thompson(&[series, last, "--format", "bfile", "--work", folder.path().to_str().unwrap()]);
    assert!(outcome.err.contains("found 1 saved parts") && !outcome.err.contains("warning"), "{}", outcome.err);
    assert_eq!(fs::read(folder.path().join(&name)).unwrap(), fs::read(stored(&name)).unwrap());
    outcome.success()
}

#[test]
fn a_part_of_f_is_used() {
    let bfile = finished_from_stored_part("growth", "300");
    // The paper's table of f(n).
    assert_eq!(bfile.lines().nth(50), Some("50 6015840076078706884412"));
    assert_eq!(bfile.lines().count(), 301);
}

#[test]
fn a_part_of_g_is_used() {
    let bfile = finished_from_stored_part("geodesics", "201");
    assert!(bfile.lines().eq(support::reference_geodesics().to_bfile().lines().take(202)));
}

#[test]
fn a_figure_reopens_or_says_that_it_has_no_link() {
    let show = |name: &str| thompson(&["show", "--file", &stored(name), "--format", "json"]);
    for name in ["forest-dee7ac8.tex", "forest-27420dd.tex", "forest-27420dd.svg", "forest-27420dd.pdf"] {
        assert_eq!(show(name).json()["normal_form"], "x1^2 x2", "{name}");
    }
    show("forest-dee7ac8.svg").fails(1, "has no link");
}
