//! `length`, `show` and `growth`, as a user runs them. Expected lengths and counts are from `tests/data`.

use serde_json::json;
use sha2::{Digest, Sha256};

use crate::support::command::{in_shell, thompson, with_input};

#[test]
fn length_prints_one_number() {
    assert_eq!(thompson(&["length", "x1^2 x2"]).success(), "5\n");
    thompson(&["length", "x0 y1"]).fails(1, "unknown generator y1\n  x0 y1\n     ^^\n  hint: ");
    thompson(&["length"]).fails(2, "required");
    thompson(&["length", "--file", "no-such-file"]).fails(1, "cannot read no-such-file");
}

#[test]
fn the_other_meaning_of_capitals_is_offered_and_obeyed() {
    let relator = "[AB^-1, A^-1BA]";
    thompson(&["length", relator]).fails(1, "--capitals");
    let outcome = thompson(&["length", relator, "--capitals", "generators"]);
    assert_eq!((outcome.out.as_str(), outcome.err.as_str()), ("0\n", ""));
}

#[test]
fn a_file_is_read_however_it_was_saved() {
    let text = "# words\nx₁² x₂\n\n  x5  # a comment\n\"[x0 x1^-1, x2]\"";
    for ending in ["\n", "\r\n", "\r"] {
        let plain = text.replace('\n', ending);
        let marked = format!("\u{feff}{plain}");
        let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
        for bytes in [plain.into_bytes(), marked.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
        {
            assert_eq!(with_input(&["length", "--file", "-"], bytes).success(), "\n5\n\n9\n0\n");
        }
    }
}

#[test]
fn utf16_with_no_byte_order_mark_is_refused_as_such() {
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let file = Vec::from_iter("1\n1\n".encode_utf16().flat_map(bytes));
        for command in [&["length", "--file", "-"][..], &["show", "--file", "-"], &["analyse", "-"]] {
            with_input(command, file.clone()).fails(1, "UTF-16 with no byte-order mark");
        }
    }
}

#[test]
fn a_bad_line_is_named_and_the_others_are_answered() {
    let outcome = with_input(&["length", "--file", "-"], *b"x0\n\nx0^\nx1 \xff\nx2 # caf\xe9\n");
    assert_eq!((outcome.code, outcome.out.as_str()), (Some(1), "1\n\n\n\n3\n"));
    assert!(
        outcome.err.contains("line 3: the exponent is missing") && outcome.err.contains("line 4: "),
        "{}",
        outcome.err
    );
}

#[test]
fn an_empty_file_is_not_taken_for_the_identity() {
    with_input(&["show", "--file", "-"], "# nothing\n").fails(1, "there is no word");
}

#[test]
fn show_answers_in_json() {
    let answer = thompson(&["show", "x0^2 x1 x6 x3^-1 x0^-2", "--format", "json"]).json();
    assert_eq!((&answer["length"], &answer["geodesic_count"]), (&json!(11), &json!("12")));
    assert_eq!((&answer["right"]["dead_end"], &answer["left"]["lengthen"]), (&json!(true), &json!(["x1^-1"])));
    let geodesic = answer["geodesic"].as_str().unwrap();
    let again = thompson(&["show", geodesic, "--format", "json"]).json();
    assert_eq!((&again["normal_form"], &again["is_geodesic"]), (&answer["normal_form"], &json!(true)));
    assert_eq!(again["geodesic_count"], "12");
}

/// xₙ has 2ⁿ⁻² shortest words, of 2n − 1 letters.
#[test]
fn show_counts_shortest_words_and_draws_one_by_seed() {
    let count = (1u64 << 58).to_string();
    let answer = thompson(&["show", "x60", "--seed", "7", "--format", "json"]).json();
    assert_eq!(answer["geodesic_count"], count);
    assert!(thompson(&["show", "x60", "--format", "csv"]).success().contains(&count));
    let word = answer["random_geodesic"].as_str().unwrap();
    assert!(thompson(&["show", "x60", "--seed", "7"]).success().contains(word));
    assert!(!thompson(&["show", "x60", "--seed", "8"]).success().contains(word));
    let drawn = thompson(&["show", word, "--format", "json"]).json();
    assert_eq!((&drawn["normal_form"], &drawn["letters"]), (&json!("x60"), &json!(119)));
    thompson(&["show", "x60", "--seed", "7", "--format", "svg"]).fails(2, "--seed");
}

/// x0 sends 1/2 to 1/4 and 3/4 to 1/2, and is t − 1 on the line.
#[test]
fn show_evaluates_and_compares() {
    let answer = thompson(&["show", "x0", "--at", "0.625", "--to", "x0 x2", "--format", "json"]).json();
    assert_eq!(answer["at"], json!(["5/8", "3/8"]));
    let comparison = ["equal", "distance", "path", "conjugate"].map(|field| answer["to"][field].clone());
    assert_eq!(comparison, [json!(false), json!(3), json!("x0^-1 x1 x0"), json!(false)]);
    assert!(thompson(&["show", "x0", "--at", "-1/2", "--on", "line"]).success().contains("-1/2 -> -3/2"));
    assert_eq!(thompson(&["show", "x0", "--format", "breakpoints"]).success(), "x,y\n0,0\n1/2,1/4\n3/4,1/2\n1,1\n");
    assert!(thompson(&["show", "x0", "--at", "1/3"]).success().contains("1/3 -> 1/6"));
    assert!(thompson(&["show", "x0", "--at", "-0.1", "--on", "line"]).success().contains("-1/10 -> -11/10"));
    thompson(&["show", "x0", "--at", "1/0"]).fails(1, "not a fraction");
    thompson(&["show", "x0", "--at", "4/3"]).fails(1, "outside [0, 1]");
    thompson(&["show", "x0", "--at", "2"]).fails(1, "outside [0, 1]");
}

#[test]
fn show_as_text() {
    insta::assert_snapshot!(thompson(&["show", "x1 x3 x4 x3 [a, a]"]).success());
}

fn sha256(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}

#[test]
fn growth_to_1500_is_the_reference_file_and_the_papers_table() {
    let bfile = thompson(&["growth", "1500", "--format", "bfile"]).success();
    // The b-file of a separate program, which agrees with every digit that the paper prints.
    assert_eq!(sha256(&bfile), "ce77d7fcd81dda7f98c5c816e9e7d9a84d305775f541827fbb5fdb15eea66bf4");
    // M. Elder's b-file for OEIS A156945 has nine spaces between its columns, and four blank lines at its end.
    let as_in_the_oeis = bfile.replace(' ', &" ".repeat(9)) + &"\n".repeat(4);
    assert_eq!(sha256(&as_in_the_oeis), "c81fe628e207328a53ba07a8e59a0fb3e481b53fc75f717b5f1536570098d295");
    let papers_table = [
        (100, "5023", "5868", 43),
        (200, "3158", "3328", 85),
        (500, "7798", "8648", 210),
        (1000, "7579", "7676", 419),
        (1500, "7367", "9566", 628),
    ];
    for (n, start, end, digits) in papers_table {
        let term = bfile.lines().nth(n).unwrap().split_once(' ').unwrap().1;
        assert!(term.starts_with(start) && term.ends_with(end) && term.len() == digits, "f({n})");
    }
}

#[test]
fn a_bfile_with_lines_too_long_for_the_oeis_says_where_they_start() {
    let outcome = thompson(&["growth", "2380", "--format", "bfile"]);
    assert_eq!(outcome.out.lines().position(|line| line.len() > 1000), Some(2379));
    assert!(outcome.err.contains("1,000 characters") && outcome.err.contains("n = 2379"), "{}", outcome.err);
    assert_eq!(thompson(&["growth", "30", "--format", "bfile"]).err, "");
}

/// √12 = 3.4641016151377…, and ∛36 = 3.3019272488946….
#[test]
fn growth_in_each_format_by_each_method() {
    for method in ["fast", "plain", "paper"] {
        let growth = |format| thompson(&["growth", "3", "--format", format, "--method", method]);
        let csv = "n,f(n),ball_size,nth_root,ratio,digits\n0,1,1,,,1\n1,4,5,4.000000000000,4.000000000000,1\n\
                   2,12,17,3.464101615138,3.000000000000,2\n3,36,53,3.301927248895,3.000000000000,2\n";
        assert_eq!(growth("csv").success(), csv);
        assert_eq!(
            growth("json").json(),
            json!({ "terms": ["1", "4", "12", "36"], "upper_bound": { "n": 3, "value": "3.301927248895" } })
        );
        assert!(growth("table").success().contains("3  3.301927248895  3.000000000000  36\n"));
    }
    assert_eq!(thompson(&["growth", "0", "--format", "bfile"]).success(), "0 1\n");
}

#[test]
fn an_n_too_large_for_memory_is_refused_with_the_estimate() {
    thompson(&["growth", "10000000"]).fails(1, "TB of memory");
    thompson(&["growth", "18446744073709551615"]).fails(1, "of memory");
    thompson(&["growth", "1000000", "--method", "paper"]).fails(1, "of memory");
    if cfg!(target_os = "linux") {
        in_shell("ulimit -v 400000; $0 growth 12000").fails(1, "of memory");
        let need = |last: u32| {
            let refusal = in_shell(&format!("ulimit -v 400000; $0 growth {last}")).err;
            refusal.split("needs ").nth(1).unwrap().split(" of memory").next().unwrap().to_owned()
        };
        assert_eq!(need(100_001), need(100_000));
    }
}

#[test]
fn a_fixed_limit_is_named_before_the_memory() {
    for (command, limit, need) in
        [("growth", 100_000, "about"), ("geodesics", 50_000, "about"), ("sample", 2000, "more than")]
    {
        thompson(&[command, "2000000"]).fails(1, &format!("limit of {limit}; it needs {need}"));
    }
    thompson(&["geodesics", "9000000", "--method", "merged"]).fails(1, "limit of 40; it needs more than");
}

#[test]
#[cfg(target_os = "linux")]
fn under_a_limit_on_addresses_work_finishes_or_names_the_memory() {
    let cases = [
        (200, "growth 3000 --work $folder --shard 1/40"),
        (60, "growth 3000"),
        (220, "geodesics 26"),
        (140, "geodesics 26"),
        (200, "show x1^5000000"),
        (50, "length x1^5000000"),
        (100, "sample 300 --seed 1 --threads 64"),
        (100, "analyse --growth 60 --threads 64"),
        (100, "geodesics 100 --threads 4"),
    ];
    let folder = tempfile::tempdir().unwrap();
    let statuses = cases.map(|(megabytes, arguments)| {
        let outcome = in_shell(&format!("folder={:?}; ulimit -v {megabytes}000; $0 {arguments}", folder.path()));
        let is_explained =
            outcome.code == Some(1) && outcome.err.contains("memory") && outcome.err.contains("ulimit -v");
        assert!(outcome.code == Some(0) || is_explained, "{arguments}: {:?}, {}", outcome.code, outcome.err);
        outcome.code
    });
    assert_eq!([statuses[0], statuses[1], statuses[5], statuses[6], statuses[8]], [0, 1, 1, 0, 0].map(Some));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for format in ["csv", "json"] {
        let outcome = in_shell(&format!("set -o pipefail; $0 growth 700 --format {format} | head -c 1"));
        assert_eq!((outcome.code, outcome.err.as_str()), (Some(0), ""));
    }
}

#[test]
fn completions_name_the_commands_and_their_flags() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(thompson(&["completions", shell]).success().contains("shard"));
    }
}
