//! Relations, lists, files of words and the right action, as a user of `length` and `show` meets them.

use serde_json::{Value, json};
use thompson_f::notation::{Settings, read_any};

use crate::support::{
    command::{in_shell, thompson, with_input},
    table,
};

fn gap_file(name: &str) -> String {
    format!("{}/tests/data/words/gap-{name}.txt", env!("CARGO_MANIFEST_DIR"))
}

fn records(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn each(file: &str) -> Vec<Value> {
    records(&thompson(&["show", "--each", "--file", file]).success())
}

fn words(records: &[Value]) -> Vec<&Value> {
    records.iter().map(|record| &record["word"]).collect()
}

#[test]
fn what_gap_prints_at_any_width_is_what_it_prints_unbroken() {
    let unbroken = each(&gap_file("unbroken"));
    let lengths = thompson(&["length", "--file", &gap_file("unbroken")]).success();
    assert_eq!(unbroken.len(), 3);
    for width in [20, 47, 80] {
        let file = |shape| gap_file(&format!("{width}-{shape}"));
        assert_eq!(words(&each(&file("lines"))), words(&unbroken));
        let column = thompson(&["length", "--file", &file("lines")]).success();
        assert!(column.split_whitespace().eq(lengths.lines()));
        assert_eq!(column.lines().count(), std::fs::read_to_string(file("lines")).unwrap().lines().count());
        let list = format!("gap> {}", std::fs::read_to_string(file("list")).unwrap());
        let listed = with_input(&["show", "--each", "--file", "-"], list).json();
        assert_eq!(words(listed["elements"].as_array().unwrap()), words(&unbroken));
        for shape in ["word", "letters"] {
            assert_eq!(words(&each(&file(shape))), words(&unbroken[..1]));
            assert_eq!(
                thompson(&["show", "--file", &file(shape), "--format", "json"]).json()["word"],
                unbroken[0]["word"]
            );
        }
    }
}

#[test]
fn each_line_has_a_record_and_a_bad_one_has_an_error() {
    let text = "# words\r\nx2\r\n\r\nx0#x1\r\ng = a; b\r\nab = ba";
    for bytes in
        [text.as_bytes().to_vec(), format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect()]
    {
        let outcome = with_input(&["show", "--each", "--file", "-", "--format", "json"], bytes);
        let [good, bad, noted, relation] = &records(&outcome.out)[..] else { panic!("{}", outcome.out) };
        assert_eq!(
            (&good["line"], &good["length"], &bad["line"], outcome.code),
            (&json!(2), &json!(3), &json!(4), Some(1))
        );
        assert!(
            bad["error"].as_str().unwrap().contains("nvTrees")
                && noted["notes"][0].as_str().unwrap().contains("not used")
        );
        assert_eq!(relation["holds"], json!(false));
    }
    let table = with_input(&["show", "--each", "--file", "-", "--format", "csv"], "x0\ny\n").out;
    let rows = Vec::from_iter(table.lines());
    assert_eq!(rows[1], "1,1,x0,1,x0,x0,1,true,2,10100 -> 11000,left,,,,,x0");
    assert!(
        rows[0].starts_with("line,item,word,length,") && rows[2].starts_with("2,,,,,,,,,,,,,,\"unknown generator y")
    );
    thompson(&["show", "--each", "x0"]).fails(2, "--each");
}

#[test]
fn a_file_of_words_may_be_past_the_limit_of_other_files() {
    let script = r##"{ yes "# $(printf %01000d 0)" | head -n 65000; echo x2; } | "$0" show --each --file -"##;
    assert_eq!(in_shell(script).json()["line"], json!(65_001));
}

#[test]
fn lines_that_belong_together_are_one_record() {
    let aut = thompson(&["show", "x5", "--format", "aut"]).success();
    let table = thompson(&["show", "x5", "--format", "breakpoints-split"]).success();
    for text in [&aut, &table, "gap> a := f2^(f1^4);;\ngap> a;\nf1^-4*f2*f1^4\n"] {
        assert_eq!(with_input(&["length", "--file", "-"], text).success(), "9\n");
    }
    assert_eq!(with_input(&["length", "--file", "-"], "(x0\nx5\n").out, "\n9\n");
}

/// xₙ has length 2n − 1, and x2 x3 is x0⁻¹ x1 x0⁻¹ x1 x0².
#[test]
fn one_line_comes_out_for_each_line_that_goes_in() {
    let cases = [
        ("x0\n\nx2\ny\n#N/A\n# mine\nx3\n\n", "1\n\n3\n\n\n\n5\n\n"),
        ("\n,,\nx0, x2\na\tx0 x1\n", "\n\n1\t3\n1\t2\n"),
        ("x0*\nx1\nx2", "2\n\n3\n"),
        ("a := x2;\nb := x3;\na*b;", "3\n5\n6\n"),
        ("F.<b,a> = FreeGroup()\nF.1^-1*a\na*x1^-1", "\n0\n0\n"),
        ("G.1\nH.2", "1\n1\n"),
    ];
    for (text, lengths) in cases {
        assert_eq!(with_input(&["length", "--file", "-"], text).out, lengths, "{text}");
    }
}

#[test]
fn a_name_whose_definition_was_refused_has_no_meaning_until_it_is_defined() {
    let outcome = with_input(&["length", "--file", "-"], "a := x2 y;\na*b;\nb;\na := x2;\na;");
    assert_eq!(outcome.out, "\n\n1\n3\n3\n");
    assert!(outcome.err.contains("the line that defines a was refused"));
    assert_eq!(with_input(&["length", "--file", "-"], "H := Group(a*b, b);\nH.1;").out, "\n\n");
}

#[test]
fn a_file_with_no_word_is_refused() {
    for text in ["", "\n\n", "# mine\n", "F := FreeGroup(2);\n"] {
        with_input(&["length", "--file", "-"], text).fails(1, "the identity is written 1");
        with_input(&["show", "--each", "--file", "-"], text).fails(1, "the identity is written 1");
    }
}

#[test]
fn plain_show_lists_the_lines() {
    let outcome = with_input(&["show", "--file", "-", "--format", "json"], "x0\nx1\n");
    assert_eq!(words(outcome.json()["elements"].as_array().unwrap()), ["x0", "x1"]);
}

#[test]
fn a_note_goes_wherever_the_answer_does() {
    let noted = "x1 # mine";
    assert!(thompson(&["length", noted]).err.contains("comment"));
    assert!(thompson(&["length", "x1-1"]).err.contains("is its exponent"));
    assert!(thompson(&["show", noted, "--format", "svg"]).err.contains("comment"));
    assert!(
        thompson(&["show", "x0", "--to", noted, "--format", "svg", "--diagram", "annular"]).err.contains("comment")
    );
    for format in ["text", "json", "csv"] {
        assert!(thompson(&["show", noted, "--format", format]).success().contains("comment"));
    }
    for format in ["text", "json"] {
        assert!(thompson(&["show", "x0", "--to", noted, "--format", format]).success().contains("comment"));
    }
}

/// x1 x0 = x0 x2.
#[test]
fn a_relation_is_checked_and_a_list_is_tabulated() {
    let failed = thompson(&["show", "ab = ba", "--format", "json"]).json();
    assert_eq!((&failed["holds"], &failed["sides"][1]["normal_form"]), (&json!(false), &json!("x0 x2")));
    assert!(thompson(&["show", "ab = ba"]).success().contains("side 2          x1 x0"));
    assert!(thompson(&["show", "x3 x1 = x1 x4"]).success().contains("holds"));
    thompson(&["length", "ab = ba"]).fails(1, "this is a relation");

    let list = "x_0x_1, x_1x_2, x_2x_3";
    assert_eq!(thompson(&["length", list]).success(), "2\n4\n6\n");
    assert_eq!(thompson(&["show", list, "--item", "2"]).success(), thompson(&["show", "x1 x2"]).success());
    thompson(&["show", list, "--item", "4"]).fails(1, "from 1 to 3");
    thompson(&["show", list, "--format", "svg"]).fails(1, "--item");
}

#[test]
fn on_the_right_each_map_is_the_inverse_and_the_word_is_the_same() {
    let show = |word, action, format| thompson(&["show", word, "--action", action, "--format", format]);
    let (right, inverse) = (show("x0 x1^2", "right", "json").json(), show("x1^-2 x0^-1", "left", "json").json());
    for field in ["tree_pair", "breakpoints", "leaf_addresses", "bracketed_trees", "length"] {
        assert_eq!(right[field], inverse[field], "{field}");
    }
    assert_eq!(right["normal_form"], json!("x0 x1^2"));
    assert_eq!(show("x0", "right", "breakpoints-split").success().lines().nth(2), Some("1,4,1,2,right"));
    assert!(show("x0", "right", "tikz").success().contains("#word=x0&action=right"));
    assert!(show("x0", "right", "svg").success().contains("the top forest is the domain"));
    assert_eq!(thompson(&["length", "(11000 -> 10100) x0^-1", "--action", "right"]).success(), "0\n");
}

#[test]
fn the_command_reads_the_tables_of_texts_as_the_library_does() {
    let rows = table("words/cases.tsv").into_iter().map(|[text, _, _]| text);
    for text in rows.chain(table("words/readings.tsv").into_iter().map(|[text, _]| text)) {
        let text = text.replace('⏎', "\n");
        let outcome = thompson(&["show", "--format", "csv", "--", &text]);
        match read_any(&text, Settings::default()) {
            Ok(passage) => {
                let table = outcome.success();
                let words = table.lines().skip(1).map(|row| row.split(',').nth(2).unwrap());
                assert!(words.eq(passage.content.words().iter().map(ToString::to_string)), "{text}");
            }
            Err(error) => outcome.fails(1, &error.render(&text)),
        }
    }
    let ball = |generators: &str| thompson(&["ball", "3", "--generators", &generators.replace('⏎', "\n")]);
    for [text, list] in table("words/generators.tsv") {
        match list.as_str() {
            "refused" => ball(&text).fails(1, "--generators"),
            list => assert_eq!(ball(&text).success(), ball(list).success(), "{text}"),
        }
    }
}
