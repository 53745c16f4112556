//! Words and series from sheets as people save them, and tables back into them.

use std::{fs, path::Path};

use serde_json::json;
use thompson_f::table::{Cell, Table, xlsx};

use crate::support::{
    command::{Outcome, thompson},
    long_word,
};

fn saved_as(name: &str, content: impl AsRef<[u8]>, arguments: &[&str]) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, content).unwrap();
    thompson(&[arguments, &[path.to_str().unwrap()]].concat())
}

fn annotated(name: &str, content: impl AsRef<[u8]>) -> Outcome {
    saved_as(name, content, &["show", "--each", "--format", "csv", "--file"])
}

fn column(csv: &str, heading: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    let place = reader.headers().unwrap().iter().position(|name| name == heading).expect(csv);
    reader.records().map(|row| row.unwrap()[place].to_owned()).collect()
}

fn workbook<const COLUMNS: usize>(headings: [&str; COLUMNS], rows: &[[&str; COLUMNS]]) -> Vec<u8> {
    xlsx::write(&Table::new(headings, rows.iter().map(|row| row.map(Cell::typed)))).unwrap()
}

fn cells_in(path: &Path) -> Vec<Vec<Cell>> {
    xlsx::read(&fs::read(path).unwrap()).unwrap().remove(0).rows.into_iter().map(|row| row.cells).collect()
}

#[test]
fn each_row_comes_out_in_its_place_with_its_other_cells() {
    let outcome = annotated("words.csv", include_str!("data/words-in-a-sheet.csv"));
    assert_eq!(column(&outcome.out, "name"), ["first", "second", "third", "fourth", "fifth"]);
    assert_eq!(column(&outcome.out, "length"), ["2", "", "6", "", "5"]);
    let has_error = Vec::from_iter(column(&outcome.out, "error").iter().map(|error| !error.is_empty()));
    assert_eq!((has_error, outcome.code), (vec![false, false, false, true, false], Some(1)));
}

#[test]
fn a_sheet_as_people_save_it_gives_what_a_clean_one_does() {
    let clean = annotated("clean.csv", "name,word\nfirst,x0 x1\nsecond,\nthird,\"[x0, x1]\"\n").success();
    let texts = [
        "name;word\r\nfirst;x0 x1\r\nsecond;\r\nthird;[x0, x1]\r\n;\r\n",
        "\u{feff}Table 2\n\nname\tword\nfirst\tx0 x1\nsecond\t\nthird\t[x0, x1]\n\n",
        "Words for Monday,\n,\n\"name\",\"word\"\n\"first\",\"x0 x1\"\n\"second\",\"\"\n\"third\",\"[x0, x1]\"",
    ];
    for text in texts {
        assert_eq!(annotated("saved.CSV", text).success(), clean, "{text}");
    }
    let rows = [["", ""], ["name", "word"], ["first", "x0 x1"], ["second", ""], ["third", "[x0, x1]"]];
    assert_eq!(annotated("saved.xlsx", workbook(["Table 2", ""], &rows)).success(), clean);
}

#[test]
fn two_columns_of_words_are_offered_by_name() {
    let sheet = "g,Its Square\nx0 x1,(x0 x1)^2\nx1^-1,x1^-2\n";
    annotated("two.csv", sheet).fails(1, "“g”, “Its Square”");
    let lengths = |name| saved_as("two.csv", sheet, &["length", "--column", name, "--file"]);
    assert_eq!(lengths("its square").success(), "4\n2\n");
    assert_eq!(lengths("1").success(), "2\n1\n");
    lengths("h").fails(1, "no column “h”");
}

#[test]
fn a_users_cell_never_becomes_a_formula() {
    let sheet = "=2+2,word\n=1+1,x0 x1\n@SUM(A1),x0 x1\n-0.5,x0 x1\n\"a;=1+1\",x0 x1\n";
    let csv = annotated("mine.csv", sheet).success();
    assert_eq!(column(&csv, "'=2+2"), ["'=1+1", "'@SUM(A1)", "-0.5", "a;=1+1"]);
    assert!(csv.contains("\"a;=1+1\""));
    let latex =
        saved_as("mine.csv", "name,word\n\\input{x} 5%,x0 x1\n", &["show", "--each", "--format", "latex", "--file"]);
    assert!(!latex.success().contains("\\input"));
}

#[test]
fn two_hundred_words_come_back_as_a_workbook_from_one_command() {
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["words.xlsx", "out.xlsx"].map(|name| folder.path().join(name));
    let words = Vec::from_iter((2..202).map(|index| format!("x{index}")));
    fs::write(&input, workbook(["note", "word"], &Vec::from_iter(words.iter().map(|word| ["=1+1", word])))).unwrap();
    thompson(&["show", "--each", "--file", input.to_str().unwrap(), "--output", output.to_str().unwrap()]).success();
    let rows = cells_in(&output);
    let count = rows[0].iter().position(|heading| heading.to_string() == "geodesic_count").unwrap();
    assert_eq!(rows.len(), 201);
    // x_n has 2^(n − 2) shortest words, as in docs/mathematics/shortest-words.md.
    for (power, row) in rows[1..].iter().enumerate() {
        assert_eq!(row[0], Cell::text("=1+1"));
        assert_eq!(row[count].to_string(), (num_bigint::BigUint::from(1u8) << power).to_string());
    }
}

#[test]
fn a_workbook_has_long_integers_and_fractions_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.xlsx");
    thompson(&["family", "x_{n+2}", "50", "--first", "49", "--output", path.to_str().unwrap()]).success();
    let counts = Vec::from_iter(cells_in(&path).into_iter().skip(1).map(|row| row[3].clone()));
    assert_eq!(counts, [Cell::Integer((1u64 << 49).to_string()), Cell::text(1u64 << 50)]);
    thompson(&["show", "x0", "--format", "breakpoints", "--output", path.to_str().unwrap()]).success();
    assert_eq!(cells_in(&path)[2], ["1/2", "1/4"].map(Cell::text));
}

#[test]
fn what_is_no_workbook_is_refused() {
    annotated("broken.xlsx", &workbook(["word"], &[["x0 x1"]])[..300]).fails(1, "not an xlsx workbook");
    annotated("numbers.xlsx", workbook(["n", "count"], &[["0", "1"], ["1", "4"]]))
        .fails(1, "no column of it holds words");
}

#[test]
fn the_output_is_the_same_on_any_number_of_threads() {
    let letters = Vec::from_iter(long_word(60_000).letters().map(|letter| letter.to_string()));
    let words = String::from_iter(letters.chunks(20).map(|word| word.join(" ") + "\n"));
    let on = |threads| {
        let run = |arguments: &[&str]| thompson(&[arguments, &["--format", "json", "--threads", threads]].concat());
        [
            saved_as("words.txt", &words, &["show", "--each", "--threads", threads, "--file"]),
            run(&["estimate", "30", "--seed", "3", "--count", "20000"]),
            run(&["ball", "7", "--generators", "x0, x1, x2"]),
            run(&["family", "x0^n x1^n", "300"]),
            run(&["walk", "300", "--count", "500", "--seed", "3"]),
        ]
        .map(Outcome::success)
    };
    assert!(on("1") == on("3"));
}

/// The chance that the walk on Z is at 0 after 2n steps is C(2n, n)/4ⁿ, so (n + 1)·2·p(n + 1) = (2n + 1)·p(n).
#[test]
fn fractions_are_exact_and_decimals_give_no_recurrence() {
    let chances = Vec::from_iter((0..30u32).scan(1u128, |central, n| {
        let next = *central * u128::from(4 * n + 2) / u128::from(n + 1);
        Some((std::mem::replace(central, next), 4u128.pow(n)))
    }));
    let analysis = |cell: fn(u128, u128) -> String| {
        let rows = chances.iter().zip(0..).map(|(&(above, below), n)| format!("{n};{}\n", cell(above, below)));
        let sheet = format!("Returns\n\nn;chance\n{}", String::from_iter(rows));
        saved_as("chances.csv", sheet, &["analyse", "--format", "json"]).json()
    };
    let exact = analysis(|above, below| format!("{above}/{below}"));
    let rounded = analysis(|above, below| format!("{:.12}", above as f64 / below as f64).replace('.', ","));
    assert_eq!(exact["recurrences"][0]["outcome"], json!("found"));
    assert!(rounded["recurrences"].as_array().unwrap().iter().all(|search| search["outcome"] == "undecided"));
    assert!(rounded["generating_function"].is_null());
    for estimate in [&exact["estimate"], &rounded["estimate"]] {
        let [rate, margin] =
            ["growth_rate", "margin"].map(|name| estimate[name].as_str().unwrap().parse::<f64>().unwrap());
        assert!((rate - 1.0).abs() <= margin, "{estimate}");
    }
}

#[test]
fn a_series_is_read_from_a_workbook() {
    let rows = [["n", "F(N)"], ["0", "1"], ["1", "4"], ["2", "12"], ["3", "36"], ["4", "108"], ["5", "314"]];
    let analysis = saved_as("f.xlsx", workbook(["Growth", ""], &rows), &["analyse", "--format", "json"]).json();
    assert_eq!((&analysis["is_f"], &analysis["last_index"]), (&json!(true), &json!(5)));
}
