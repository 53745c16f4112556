//! The certificate and its table. The changes that must break it, other than to the table, are beside the checker.

use num_bigint::BigInt;
use proptest::prelude::*;
use thompson_f::growth::{
    certificate::{Table, check},
    count_elements,
};

use crate::support;

const TABLE: &str = include_str!("../src/growth/certificate/table.tsv");

fn with_entry(row: usize, column: usize, entry: &str) -> String {
    let mut rows = Vec::from_iter(TABLE.lines().map(|line| Vec::from_iter(line.split('\t'))));
    rows[row][column] = entry;
    rows.iter().map(|row| row.join("\t") + "\n").collect()
}

/// γᵐ = (L + F√5)/2 is more than L − 1, where L is the Lucas number of index 2m.
#[test]
fn the_bound_holds_for_the_computed_terms() {
    let proof = check(&Table::default()).unwrap();
    assert_eq!(proof.states, 169);
    let (bound, start) = (proof.bound, (BigInt::from(7), BigInt::from(18)));
    let lucas = std::iter::successors(Some(start), |(one, next)| Some((next.clone(), next * 3 - one)));
    for ((n, term), (power, _)) in count_elements(600).unwrap().terms().iter().enumerate().zip(lucas) {
        let allowed = (&bound.slope * n + &bound.constant) * (n + 2) * (power - 1);
        assert!(BigInt::from(term.clone()) * &bound.divisor <= allowed, "n = {n}");
    }
}

#[test]
fn lowering_row_l_column_x_breaks_the_second_inequality_there() {
    let failure = check(&with_entry(1, 6, "3").parse().unwrap()).unwrap_err();
    assert_eq!((failure.state.as_str(), failure.claim.as_str()), ("(L, left, 0) / (X, right, 0)", "(2) TU ≤ U + V"));
}

#[test]
fn a_table_of_zeros_proves_nothing() {
    let zeros = TABLE.lines().skip(1).map(|line| format!("{}{}\n", line.split('\t').next().unwrap(), "\t0".repeat(9)));
    let text = format!("{}\n{}", TABLE.lines().next().unwrap(), String::from_iter(zeros));
    assert_eq!(check(&text.parse().unwrap()).unwrap_err().claim, "U > 0");
}

fn each_line(write: fn(usize, &str, &str) -> String) -> String {
    let lines = TABLE.lines().map(|line| line.split_once('\t').unwrap());
    lines.enumerate().map(|(number, (name, entries))| write(number, name, entries) + "\n").collect()
}

#[test]
fn a_table_is_read_however_it_was_saved() {
    let (headings, rows) = TABLE.split_once('\n').unwrap();
    let reversed = format!("{headings}\n{}", Vec::from_iter(rows.lines().rev()).join("\n\n"));
    let texts = [
        TABLE.replace('\t', ";").replace('\n', "\r\n"),
        format!("\u{feff}The witness U\n# from a linear program\n{}", TABLE.replace('\t', ",")),
        TABLE.replace('\t', "  ").replace("629", "1258/2").replace("506", "506.0"),
        reversed,
        TABLE.replace("629", "6.29E+02").replace("506", "50600e-2").replace("387", "3,87E+02"),
        TABLE.replacen("top\\bottom\t", "", 1),
        each_line(|_, name, entries| format!("{entries}\t{name}")),
        each_line(|number, name, entries| format!("{number}\t{name}\t{entries}\t{number}")),
        each_line(|_, name, entries| {
            format!("\"a\tb\nc\",<a href='#x'>&amp;</a>,{name},{}", entries.replace('\t', ","))
        }),
    ];
    for text in texts {
        assert_eq!(text.parse(), Ok(Table::default()), "{text}");
    }
}

#[test]
fn a_faulty_table_is_refused_with_its_line() {
    let cases = [
        (with_entry(2, 3, "1/0"), "line 3: “1/0” is not a number"),
        (with_entry(2, 3, "1e99"), "line 3: “1e99” is not a number"),
        (with_entry(2, 3, "1,000"), "line 3: “1,000” is not a number"),
        (with_entry(2, 3, &"9".repeat(41)), "line 3: “999"),
        (with_entry(2, 3, "1\t2"), "line 3: row I0l needs 9 entries, and has 10"),
        (with_entry(2, 0, "L"), "line 3: this is a second row for L"),
        (with_entry(2, 0, "Q"), "line 3: “Q” is not one of the classes"),
        (with_entry(9, 0, "# gone"), "the row for N1r is missing"),
        (with_entry(0, 2, "L"), "no line has the column headings"),
    ];
    for (text, message) in cases {
        let error = text.parse::<Table>().unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

proptest! {
    #![proptest_config(support::seeded(3000))]

    #[test]
    fn a_changed_cell_is_read_or_refused(row in 0..10usize, column in 0..10usize, cell in "[-+0-9./,;\"#LRé \t\n]{0,5}") {
        if let Ok(table) = with_entry(row, column, &cell).parse::<Table>() {
            prop_assert!(row == 0 || column == 0 || cell.contains(|c: char| c.is_ascii_digit()), "{:?}", table);
        }
    }
}
