//! Series files as people save them. The terms are OEIS A156945.

use proptest::prelude::*;
use thompson_f::{
    growth::count_elements,
    operations::GrowthTable,
    series::{MAX_DIGITS, MAX_TERMS, ReadError, ReadOptions, Sequence, SequenceReading, Series, Verdict},
};

use crate::support::{approximants, counts_in, search, seeded};

fn read(text: &str) -> Result<SequenceReading, ReadError> {
    Sequence::read(text, &ReadOptions::default())
}

#[test]
fn what_we_write_reads_back() {
    let series = count_elements(80).unwrap();
    for text in [GrowthTable(series.clone()).terms().to_csv(), series.to_bfile()] {
        assert_eq!(counts_in(&text), series);
    }
}

#[test]
fn a_b_file_of_one_line_is_not_a_list_of_two_terms() {
    assert_eq!(counts_in("0 14\n"), Series::from_iter([14u8]));
}

#[test]
fn each_way_to_save_a_series() {
    let texts = [
        "1\n4\n12\n36",
        "1, 4, 12, 36",
        "1 4 12 36\n",
        "[1, 4, 12, 36];",
        "{1, 4, 12, 36}",
        "[ 1, 4,\n  12, 36 ]",
        "1, 4,\n12, 36",
        "\u{feff}# A156945\r\n0 1\r\n1 4\r\n\r\n2 12\r\n3 36\r\n\u{1a}",
        "Growth of F\n\nn;f(n);ratio\n0;1;\n1;4;4,0\n;;\n2;12;3,0\n3;36;3,0\n",
        "sep=;\nn;value\n0;1\n1;4\n2;12\n3;36",
        "n\tf(n)\r0\t1\r1\t4\r2\t12\r3\t36",
        "\"n\",\"f(n)\"\n\"0\",\"1\"\n\"1\",'4\n2,=\"12\"\n3,36.0",
        "ratio,f(n),n\n1,1,0\n4,4,1\n3,12,2\n3,36,3",
        "status,ratio,f(n),n\nnew,,1,0\nnew,4,4,1\n,3,12,2\n,,36,3",
        "ratio\tn\tf(n)\n\t0\t1\n4\t1\t4\n3\t2\t12\n3\t3\t36",
        ",n,f(n)\n0,0,1\n1,1,4\n2,2,12\n3,3,36",
        "```csv\n0,1\n1,4\n2,12\n3,36\n```",
        ",n,f(n),\n,0,1,\n,1,4,\n,2,12,\n,3,36,",
    ];
    for text in texts {
        assert_eq!(counts_in(text), Series::from_iter([1u8, 4, 12, 36]), "{text}");
    }
}

#[test]
fn what_could_be_misread_names_its_line_and_cause() {
    let cases = [
        ("n,f(n)\n0,1\n1,6.01584E+21", "line 3: “6.01584E+21” has been rounded to scientific notation"),
        ("0;1\n1;6,01584E+21", "line 2: “6,01584E+21” has been rounded"),
        ("0 1\n1 4\n\n3 36", "line 4: index 2 is missing"),
        ("0 1\n1 4\n1 4", "line 3: index 1 has come before"),
        ("0 1\n1\n2 12", "line 2: it needs an index and a term"),
        ("n,f(n)\n0,1\n1,2,576", "line 3: it has 3 cells, not 2"),
        ("1\n4\n2,576", "line 3: it has several numbers"),
        ("1, 4, , 36", "line 1: a term is missing"),
        ("1\n4\n#NUM!\n36", "line 3: “#NUM!” is not a number"),
        ("1\n2.576", "line 2: “2.576” may have a decimal point, or points that part the thousands"),
        ("0,1\n1,inf", "line 2: “inf” has overflowed"),
        ("1\n4\ntotal", "line 3: “total” is not a number"),
        ("n,f(n),g(n)\n0,1,1\n1,4,4", "it has several columns"),
        ("# nothing\n", "there are no terms"),
    ];
    for (text, message) in cases {
        let error = read(text).expect_err(text).to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_late_start_or_a_negative_term_is_read_but_is_no_series_of_counts() {
    for (text, expected) in [("1 4\n2 12", Sequence::new(1, [4, 12])), ("1\n-4", Sequence::new(0, [1, -4]))] {
        assert_eq!(read(text).unwrap().sequence, expected);
        assert_eq!(expected.to_series(), None);
    }
}

#[test]
fn terms_cut_to_a_spreadsheets_15_digits_are_pointed_out() {
    let reading = read("1\n6015840076078710000000\n15803000123456700000000").unwrap();
    assert!(reading.notes.iter().any(|note| note.to_string().contains("a spreadsheet may have rounded them")));
    assert_eq!(read(&count_elements(60).unwrap().to_bfile()).unwrap().notes, []);
}

#[test]
fn the_limits_are_exact() {
    assert!(read(&"1\n".repeat(MAX_TERMS)).is_ok() && read(&"1".repeat(MAX_DIGITS)).is_ok());
    for text in ["1\n".repeat(MAX_TERMS + 1), "1,".repeat(1_000_000), "1".repeat(MAX_DIGITS + 1)] {
        assert!(read(&text).unwrap_err().to_string().contains("past the limit"));
    }
}

/// These limits are those of docs/reference/limits.md.
#[test]
fn a_refusal_names_the_limit_on_titles_or_cells() {
    for terms in ["n,f(n)\n0,1\n1,4", "0,1\n1,4", "1\n4", "[1, 4]", "1 + 4*x + O(x^2)", "a(0) = 1\na(1) = 4"] {
        let after_titles = |count: usize| read(&("Table 1\n".repeat(count) + terms));
        assert_eq!(after_titles(1000).expect(terms).sequence, Sequence::new(0, [1, 4]));
        for count in [1001, 5000] {
            let error = after_titles(count).unwrap_err().to_string();
            assert!(error.starts_with("line 1001") && error.contains("limit of 1000 title lines"), "{terms}: {error}");
        }
    }
    let with_cells = |count: usize| read(&format!("n,f(n){}\n0,1\n1,4", ",note".repeat(count - 2)));
    assert_eq!(with_cells(200_000).unwrap().sequence, Sequence::new(0, [1, 4]));
    assert_eq!(with_cells(200_001).unwrap_err().to_string(), "line 1: it is past the limit of 200000 cells in a row");
}

const PIECES: &[&str] = &[
    "0", "1", "2", "12", "000", "\n", "\n", ",", ";", "\t", " ", "\"", "n", "f(n)", "[", "]", "#", ".", "E+", "-", "é",
];

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_is_read_or_refused(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..14)) {
        let text = pieces.concat();
        if let Ok(reading) = read(&text) {
            let digits = text.replace(|c: char| !c.is_ascii_digit(), "");
            prop_assert!(!reading.sequence.terms().is_empty());
            // A common denominator pads a decimal with zeros.
            let padding: &[char] = if reading.sequence.is_rounded() { &['0'] } else { &[] };
            for term in reading.sequence.terms() {
                prop_assert!(digits.contains(term.magnitude().to_string().trim_end_matches(padding)));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_series_is_analysed(terms in prop::collection::vec(prop_oneof![0u128..3, any::<u128>()], 1..24)) {
        let series = Series::from_iter(terms.clone());
        prop_assert_eq!(series.distances_from_guba().len(), terms.len() - 1);
        prop_assert!(series.amplitude().is_none_or(|digits| digits.parse::<f64>().is_ok()));
        prop_assert!(series.correction_growth().iter().all(|(_, rate)| rate.log10().is_finite()));
        let approximants = approximants(&series);
        prop_assert!(approximants.each.iter().flat_map(|each| &each.roots).all(|root| root.re.is_finite()));
        // Order 1 and degree 0 ask whether successive pairs of terms are all proportional, which minors decide.
        let pairs = Vec::from_iter(series.terms().windows(2));
        let has_rank_2 = |from: i64| {
            let later = &pairs[from as usize..];
            later.iter().any(|one| later.iter().any(|other| &one[0] * &other[1] != &one[1] * &other[0]))
        };
        match search(&series, 1, 0) {
            Verdict::TooFewTerms(needed) => prop_assert!(needed == 3 && terms.len() < 3),
            Verdict::NoneFrom(from) => prop_assert!(has_rank_2(from)),
            Verdict::Fits(fit) => prop_assert!(!fit.suspects.is_empty() || !has_rank_2(fit.from)),
            // A search is left undecided only if its last equations, five at most, have a solution.
            _ => prop_assert!(!has_rank_2(pairs.len().saturating_sub(5) as i64)),
        }
    }
}
