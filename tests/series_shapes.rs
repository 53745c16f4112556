//! Series in the shapes that programs print them. Each is read as the right terms or refused, and never as others.

use std::{fs, path::Path};

use num_bigint::BigInt;
use proptest::prelude::*;
use thompson_f::series::{Note, ReadError, ReadOptions, Sequence, SequenceReading};

use crate::support::{files_under, seeded, sequences};

fn read(text: &str) -> Result<SequenceReading, ReadError> {
    Sequence::read(text, &ReadOptions::default())
}

fn with_column(text: &str, column: &str) -> Result<Sequence, ReadError> {
    let mut options = ReadOptions::default();
    options.column = Some(column.into());
    Sequence::read(text, &options).map(|reading| reading.sequence)
}

fn file(name: &str) -> String {
    fs::read_to_string(format!("tests/data/series/{name}")).unwrap()
}

#[track_caller]
fn sequence(text: &str) -> Sequence {
    read(text).unwrap_or_else(|error| panic!("{text}\n{error}")).sequence
}

#[test]
fn the_catalan_numbers_from_each_program() {
    let names = "assigned-wrapped-list.txt labelled-wrapped-list.txt latex-table.txt list-with-dots.txt maple-assignment.txt \
        mathematica-pairs.txt oeis-internal.seq oeis-stripped.txt pari-column.txt pari-power-series.txt pari-result.txt";
    for name in names.split_whitespace() {
        assert_eq!(sequence(&file(name)), Sequence::new(0, sequences::catalan(24)), "{name}");
    }
    assert_eq!(sequence(&file("indexed-names.txt")), Sequence::new(0, sequences::catalan(10)));
    assert_eq!(sequence(&file("maple-strings.mpl")), Sequence::new(0, sequences::catalan(12)));
    assert_eq!(sequence(&file("maple-continued.mpl")), Sequence::new(0, sequences::catalan(13)));
    assert_eq!(sequence(&file("terms-across-a-row.csv")), Sequence::new(0, sequences::catalan(25)));
}

#[test]
fn indices_and_signs_are_kept() {
    let catalan = sequences::catalan(24);
    assert_eq!(sequence(&file("offset-1.txt")), Sequence::new(1, catalan[1..].to_vec()));
    assert_eq!(sequence(&file("offset-5.txt")), Sequence::new(5, catalan[5..].to_vec()));
    assert_eq!(sequence(&file("signed.txt")), Sequence::new(0, sequences::alternating(&catalan)));
    let even = sequence(&file("even-indices.txt"));
    assert_eq!((even.first_index(), even.step(), even.terms()), (0, 2, &catalan[..]));
    assert_eq!(
        sequence(&file("gap-continued-lines.txt")),
        Sequence::new(0, (0..30).map(|n| BigInt::from(1000).pow(n)))
    );
    assert_eq!(sequence("%S A000001 5,6,\n%V A000001 5,-6\n%O A000001 -1,2"), Sequence::new(-1, [5, -6]));
    assert_eq!(sequence("x^-1 + 3*x + O(x^3)"), Sequence::new(-1, [1, 0, 3, 0]));
    assert_eq!(sequence(r#"[{"number": 1, "data": "5,6,7", "offset": "2,1"}]"#), Sequence::new(2, [5, 6, 7]));
}

#[test]
fn what_gap_and_pari_print_at_each_width() {
    let powers = Vec::from_iter((0..24).map(|n| sequences::binomial(2 * n, n).pow(11)));
    let files = files_under(Path::new("tests/data/series/printed"));
    assert_eq!(files.len(), 19);
    for path in files {
        assert!(
            sequence(&fs::read_to_string(&path).unwrap()) == Sequence::new(0, sequences::alternating(&powers)),
            "{path:?}"
        );
    }
}

/// One test for each layout of a file that has no brackets. The terms are OEIS A156945.
mod layout {
    use super::*;

    #[track_caller]
    fn holds_four_terms(text: &str) {
        assert_eq!(sequence(text), Sequence::new(0, [1, 4, 12, 36]));
    }

    #[test]
    fn under_headings() {
        holds_four_terms("Growth of F\ncount,n\n1,0\n4,1\n12,2\n36,3\nThese are all that were counted");
    }

    #[test]
    fn index_first() {
        holds_four_terms("0 1\n1 4\n2 12\n3 36");
    }

    #[test]
    fn wrapped_pairs() {
        holds_four_terms("0 1\n1 4\n2 \n12\n3 \n36");
    }

    #[test]
    fn indices_above() {
        holds_four_terms("0;1;2;3\n1;4;12;36");
    }

    #[test]
    fn labelled_rows() {
        holds_four_terms("n,0,1,2,3\ncount,1,4,12,36");
    }

    #[test]
    fn labelled_list() {
        holds_four_terms("f: 1, 4,\n12, 36");
    }

    #[test]
    fn list() {
        holds_four_terms("1, 4,\n12, 36");
    }

    #[test]
    fn column() {
        holds_four_terms("1\n4\n12\n36");
    }
}

#[test]
fn more_ways_to_hold_four_terms() {
    let texts = [
        "gap> l := List([0..3], f);\n[ 1, 4, 12, 36 ]\ngap> ",
        "gap> l := [1, 4,\n> 12, 36];\n[ 1, 4, 12, 36 ]",
        "sage: [f(n) for n in range(4)]\n[1, 4, 12, 36]",
        "In[1]:= Table[f[n], {n, 0, 3}]\n\nOut[1]= {1, 4, 12, 36}",
        "(%i1) makelist(f(n), n, 0, 3);\n(%o1) [1, 4, 12, 36]",
        "? for(n=0,3,print(n,\" \",f(n)))\n0 1\n1 4\n2 12\n3 36",
        "array([ 1,  4, 12, 36])",
        "[ 1  4 12 36]",
        "BigInt[1, 4, 12, 36]",
        "(1, 4, 12, 36)",
        "[1; 4; 12; 36]",
        "[[1, 4, 12, 36]]",
        "[(0, 1), (1, 4), (2, 12), (3, 36)]",
        "[[0, 1, 2, 3], [1, 4, 12, 36]]",
        "{0: 1, 1: 4, 2: 12, 3: 36}",
        "{0 -> 1, 1 -> 4, 2 -> 12, 3 -> 36}",
        "[\n  \"1\",\n  \"4\",\n  \"12\",\n  \"36\"\n]",
        "[1n, 4n, 12n, 36n]",
        "{\"n\": [0, 1, 2, 3], \"count\": [1, 4, 12, 36]}",
        "L := [1, 4, 1\\\n    2, 36]:",
        "Growth of F: 1, 4,\n12, 36.",
        "1,\n4,\n12,\n36",
        "1, 4\n, 12, 36",
        "$1, 4, 12, 36, \\ldots$",
        "a(0) = 1\na(1) = 4\na(2) = 12\na(3) = 36",
        "1 + 4 x + 12 x^2 + 36 x^3 + O[x]^4",
        "1 + 4x + 12x^2 + 36x^3 + \\cdots + O(x^{10})",
        "... + 36x^3 + 12x^2 + 4x + 1",
        "Growth\n------\n1 + 4*x\n + 12*x^2 + 36*x^3 + O(x^4)",
        "f = 1 +\n4*x + 12*x^2 + 36*x^3",
        "G.f.: (1+x)/(1-3*x)\n1, 4, 12, 36",
        "a(n) = 4*3^(n-1)\n1\n4\n12\n36",
        "$a_0 = 1$, $a_1 = 4$,\n$a_{2} = 12$, $a_{3} = 36$, $\\ldots$",
        "c[0] := 1; c[1] := 4; c[2] := 12; c[3] := 36;",
        "a(0) = 1 # the identity\na(1) = 4\na(2) = 12\na(3) = 36",
        "1\n4\n12\n36\n...",
        "n,a(n)\n0,1\n1,4\n2,12\n3,36\n⋮,⋮",
        "f0=1 f1=4 f2=12 f3=36",
        "c := 1,\n4,\n12,\n3\\\n6:",
        "c := '1', '4',\n'12', '36';",
        "gap> l := [1, 4,\n> 12,\n> 36\n> ];;",
        "gap> l := List([f(0),\n> 1, 2,\n> 3], f);\n[ 1, 4, 12, 36 ]",
        "F = 36*z**3 + 12*z**2 + 4*z + 1",
        "$1 + 4q + 12q^{2} + 36q^{3} + \\cdots$",
        "\\begin{tabular}{rr}\n\\toprule\n$n$ & $f(n)$ \\\\ \\hline\n0 & 1 \\\\\n1 & 4 \\\\\n2 & 12 \\\\\n3 & 36\n\\end{tabular}",
        "| n | **count** |\n|---|--:|\n| 0 | 1 |\n| 1 | 4 |\n| 2 | 12 |\n| 3 | 36 |",
        "length,count\n0,1\n1,4\n2,12\n3,36",
        "count\n1\n4\n12\n36",
        "0,1,2,3\n1,4,12,36",
        "n,note,a(n)\n0,\"a\tb\",1\n1,\"two\nlines\",4\n2,<a href='#x'>it&#39;s</a>,12\n3,un\tquoted,36",
        "n,a(n),note\n0,1,5\" disk\n1,4,a; b\n2,12,[1] Elder\n3,36,x + 1",
    ];
    for text in texts {
        assert_eq!(sequence(text), Sequence::new(0, [1, 4, 12, 36]), "{text}");
    }
}

#[test]
fn what_has_two_readings_is_refused_for_its_true_cause() {
    let cases = [
        (&file("grouped-digits-list.txt")[..], "thousands separator"),
        (&file("grouped-digits-list.txt").replace(' ', ""), "thousands separator"),
        ("1 1 2 5 14 42 132 429 1 430 4 862", "thousands separator"),
        ("[1, 4, 12 360, 1080]", "two terms or one"),
        ("[1, 4, 12\n36, 108]", "two terms or one"),
        ("[1000, 1001, 1002, 1003, 1004, 1005\n10006, 10007, 10008, 10009,   10010\n10011]", "two terms or one"),
        ("1, 4, 12\n36, 108, 314", "rows of a table, or one list"),
        ("Growth 1, 4,\n12, 36", "may be a title or may hold terms"),
        ("first terms 1 4 12\n36\n108", "may be a title or may hold terms"),
        ("1 (the identity)\n4\n12\n36", "may be a title or may hold terms"),
        ("count\n-\n4\n12", "“-” is not a number"),
        ("n,count\nabout 0,1\n1,4\n2,12", "“about 0” is not an index"),
        ("n,count\n,1\n1,4\n2,12", "the index is missing"),
        ("1, 4,\n[12, 36]", "outside the list"),
        ("[1, 4, 12,", "never closed"),
        ("1, 4, 1\\", "ends with a backslash"),
        ("[1, 4, ..., 314]", "left out"),
        ("[ 1 .. 10 ]", "left out"),
        (&file("dots-inside.txt"), "left out"),
        ("1 + 4x + 12x^2 + . . . + 314x^5", "left out"),
        ("1\n4\n...\n314", "left out"),
        ("x^9 + ⋯ + 4*x + 1", "left out"),
        ("... + 12*x^2 + 36*x^3 + O(x^4)", "left out"),
        ("36*x^3 + 12*x^2 + ...", "left out"),
        ("[1, 4, 12] * 2", "follows the list"),
        ("np.cumsum([1, 3, 8, 24])", "“np.cumsum” may change the list"),
        ("range(1, 20)", "“range” may change the list"),
        ("a0=1, a1=4, ..., a5=314", "index 2 is missing"),
        ("a(0) = 1 (trivial)\na(1) = 4\na(2) = 12", "not written as the other terms"),
        ("a0=1, a1=4, a3=36, a4=108", "index 2 is missing"),
        ("a(0) = 1\na(1) = 4\na(2) = unknown", "not written as the other terms"),
        ("gap> l := [1, 4, 12,\n> 6*6\n> ];;", "“6*6” is not a number"),
        ("name,terms\nF,\"1, 4, 12, 36\"", "a whole list in one cell"),
        ("n,a(n)\n0,\"[1, 4, 12]\"", "a whole list in one cell"),
        ("           2      3\n1 + 4 x + 12 x + 36 x", "print it on one line"),
        ("n,a(n),note\n0,1,\"open\n1,4,\n2,12,", "never closed"),
        ("sage: f(1)\n4\nsage: f(5)\n314", "a command stands among the terms"),
        ("0 1\n2 4\n4 12\n8 108", "index 6 is missing"),
        ("2 12\n1 4\n0 1", "must rise"),
        ("n,a(n),digits\n0,1E+20,21\n1,4E+20,21", "scientific notation"),
        ("1 + x^99999", "limit of 20000 terms"),
    ];
    for (text, cause) in cases {
        let error = read(text).expect_err(text).to_string();
        assert!(error.contains(cause), "{text}\n{error}");
    }
}

#[test]
fn a_formula_is_refused_as_one() {
    let formulas = [
        &file("formula.txt"),
        "1/(1-x-x^2)",
        "Catalan numbers\nG.f.: (1 - sqrt(1 - 4*x))/(2*x)",
        "\\frac{1+x}{1-3x}",
        "x*(1 + x + x^2)",
        "a(n) = 2*a(n-1) + 1",
        "n^2 + n + 41",
        "Series[(1+x)/(1-3x), {x, 0, 10}]",
        "2^n",
        "n!",
    ];
    for text in formulas {
        let error = read(text).expect_err(text).to_string();
        assert!(error.contains("is a formula"), "{text}\n{error}");
    }
}

#[test]
fn among_several_columns_one_must_be_chosen() {
    let text = file("length-before-count.csv");
    let names = Vec::from(["word_length", "count"].map(String::from));
    assert_eq!(read(&text), Err(ReadError::SeveralColumns(names.clone())));
    assert_eq!(with_column(&text, "total"), Err(ReadError::NoSuchColumn(names)));
    assert_eq!(with_column(&text, "Count").unwrap().terms()[20], sequences::binomial(40, 20));
    let cases = [
        ("n,f(n),g(n)\n0,1,1\n1,4,5\n2,12,", "g(n)"),
        ("n,a(n),geodesics\n0,7,1\n1,9,5", "geodesics"),
        ("0 7 1\n1 8 5", "3"),
        ("f: 7, 8\ng: 1, 5", "g"),
        ("f(0) = 7, g(0) = 1\nf(1) = 8, g(1) = 5", "g"),
        ("f := [7, 8];\ng := [1, 5];", "g"),
        ("A000001 ,7,8,\nA000002 ,1,5,", "A000002"),
        ("{\"f\": [7, 8], \"g\": [1, 5]}", "g"),
    ];
    for (text, column) in cases {
        assert!(matches!(read(text), Err(ReadError::SeveralColumns(_))), "{text}: {:?}", read(text));
        assert_eq!(with_column(text, column), Ok(Sequence::new(0, [1, 5])), "{text}");
    }
}

#[test]
fn a_heading_like_f_of_n_is_enough_beside_columns_that_are_no_series() {
    for text in ["n,f(n),root\n0,1,1\n1,4,4\n2,12,3.46", "row,n,f(n),Ball Size\n1,0,1,1\n2,1,4,5\n3,2,12,17"] {
        assert_eq!(sequence(text), Sequence::new(0, [1, 4, 12]), "{text}");
    }
}

#[test]
fn indices_are_found_under_any_heading_and_in_any_place() {
    let texts = [
        "count,length\n12,2\n36,3\n108,4",
        ",length,count\n0,2,12\n1,3,36\n2,4,108",
        "index,n,f(n)\n0,2,12\n1,3,36\n2,4,108",
        "length: 2, 3, 4\ncount: 12, 36, 108",
    ];
    for text in texts {
        assert_eq!(sequence(text), Sequence::new(2, [12, 36, 108]), "{text}");
    }
    let refusal = |text: &str| with_column(text, "count").unwrap_err().to_string();
    assert!(refusal("id,length,count\n1,2,12\n2,3,36\n3,4,108").contains("may be “id” or “length”"));
    assert!(refusal("length,count\n4,108\n3,36\n2,12").contains("must rise"));
    assert!(refusal("length: 2, 3, 4\ncount: 12, 36, 108, 314").contains("more terms than indices"));
}

#[test]
fn whatever_is_skipped_is_said() {
    let notes = read("Some counts\ngap> f();\nl := [1, 4, ...];").unwrap().notes;
    assert_eq!(notes, [Note::Commands(vec![2]), Note::Titles(vec![1]), Note::Label("l".into())]);
}

#[test]
fn a_page_of_the_oeis_gives_its_terms_and_its_offset() {
    let catalan = sequences::catalan(14);
    let from_one = Sequence::new(1, catalan[1..].to_vec());
    assert_eq!(sequence(&file("oeis-line.txt")), Sequence::new(0, catalan));
    assert_eq!(sequence(&file("oeis-offset.txt")), from_one);
    let page = "A000001 Some counts: a(n) = n*(n + 1).\n2, 6, 12,\n20\n(list; graph; refs)\nOFFSET\n1,1\nCOMMENTS\nAlso 0, 2, 6, 12.";
    for text in [page, "2, 6, 12, 20\r\nOFFSET\t1,1\r\n", "Offset: 1\n2\n6\n12\n20", "offset 1\n[2, 6, 12, 20]"] {
        assert_eq!(sequence(text), Sequence::new(1, [2, 6, 12, 20]), "{text}");
    }
    assert!(read(&format!("{page}\n{page}")).unwrap_err().to_string().contains("a second offset"));
    assert!(read("offset 1\n0 5\n1 6").unwrap_err().to_string().contains("start at 0, but the offset is 1"));
}

#[test]
fn a_list_that_may_start_at_1_is_refused_with_both_readings() {
    let texts = [
        "gap> List([1..3], f);\n[ 4, 12, 36 ]",
        "sage: [f(n) for n in range(1, 4)]\n[4, 12, 36]",
        "? vector(3, n, f(n))\n%1 = [4, 12, 36]",
        "In[1]:= Table[f[n], {n, 3}]\nOut[1]= {4, 12, 36}",
        "> seq(f(n), n = 1..3);\n4, 12, 36",
        "Counts for n >= 1\n4\n12\n36",
        "# n = 1 to 3\n4 12 36",
        "a(1) = 4, 12, 36",
    ];
    for text in texts {
        let error = read(text).expect_err(text).to_string();
        assert!(error.contains("“offset 1” or “offset 0”"), "{text}\n{error}");
        for offset in [0, 1] {
            assert_eq!(sequence(&format!("{text}\noffset {offset}")), Sequence::new(offset, [4, 12, 36]));
        }
    }
    assert_eq!(sequence("Counted up to n = 2, in 2010\n1\n4\n12"), Sequence::new(0, [1, 4, 12]));
}

#[test]
fn a_first_index_is_for_a_file_that_gives_none() {
    let mut from_three = ReadOptions::default();
    from_three.first_index = Some(3);
    assert_eq!(Sequence::read("5, 6", &from_three).unwrap().sequence, Sequence::new(3, [5, 6]));
    assert_eq!(Sequence::read("0 5\n1 6", &from_three), Err(ReadError::OwnIndices(0)));
}

/// C(29) and C(30) have 16 digits.
#[test]
fn rounding_is_noticed_from_the_first_long_term() {
    assert!(read(&file("rounded-to-15-digits.csv")).unwrap().notes.contains(&Note::LooksRounded { from: 29 }));
    let catalan = sequences::catalan(60);
    let through_a_float = |write: fn(f64) -> String| {
        let rounded = catalan.iter().map(|term| write(term.to_string().parse().unwrap()).parse::<BigInt>().unwrap());
        Sequence::new(0, rounded).first_rounded()
    };
    // C(31) is the first past 2⁵³, and C(33) the first with 18 digits.
    assert_eq!(through_a_float(|float| format!("{float:.0}")), Some(31));
    assert_eq!(through_a_float(|float| format!("{float}")), Some(33));
    for base in [2, 3, 10, 1000] {
        assert_eq!(Sequence::new(0, (0..70).map(|n| BigInt::from(base).pow(n))).first_rounded(), None);
    }
    assert!((31..=60).all(|count| Sequence::new(0, catalan[..count].to_vec()).first_rounded().is_none()));
}

/// What comes first, each term with `N` for its index and `T` for itself, what parts them, and what comes last.
const SHAPES: [[&str; 4]; 19] = [
    ["", "T", ", ", ""],
    ["", "T", ",", ""],
    ["", "T", " ", ""],
    ["", "T", "\n", "\n"],
    ["Some terms: ", "T", ", ", ", ..."],
    ["a := [ ", "T", ", ", " ];"],
    ["%1 = [", "T", ", ", "]~"],
    ["Out[1]= {", "T", ", ", "}"],
    ["[", "T", " ", "]"],
    ["{", "{N, T}", ", ", "}"],
    ["{", "N: T", ", ", "}"],
    ["{\"terms\": [", "\"T\"", ", ", "]}"],
    ["A000000 ,", "T", ",", ","],
    ["", "T*x^N", " + ", ""],
    ["", "N T", "\n", "\n"],
    ["n,a(n)\n", "N,T", "\n", "\n"],
    ["n;a(n);note\n", "N;T;some text", "\n", "\n"],
    ["", "N & T \\\\", "\n", "\n"],
    ["", "a(N) = T", "\n", "\n"],
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Wrap {
    None,
    AtSpaces,
    WithBackslash,
    Anywhere,
}

fn wrapped(mut line: &str, wrap: Wrap, width: usize) -> String {
    let mut text = String::new();
    while line.len() > width && wrap != Wrap::None {
        let space = line[..width].rfind(' ').or_else(|| line.find(' '));
        let Some(end) = (if wrap == Wrap::AtSpaces { space } else { Some(width) }) else { break };
        text += &line[..end];
        text += if wrap == Wrap::WithBackslash { "\\\n" } else { "\n" };
        line = &line[end + usize::from(wrap == Wrap::AtSpaces)..];
    }
    text + line + "\n"
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_printed_and_wrapped_series_reads_back_or_is_refused(
        ratios in prop::collection::vec((2u32..3000, 0u32..10), 6..40),
        is_alternating: bool,
        wrap in prop::sample::select(&[Wrap::None, Wrap::AtSpaces, Wrap::WithBackslash, Wrap::Anywhere][..]),
        width in 30usize..140,
    ) {
        let grow = |term: &mut BigInt, (ratio, more): (u32, u32)| Some(std::mem::replace(term, &*term * ratio + more));
        let sizes = Vec::from_iter(ratios.into_iter().scan(BigInt::from(1), grow));
        let terms = if is_alternating { sequences::alternating(&sizes) } else { sizes };
        for [start, each, separator, end] in SHAPES {
            let entries = terms.iter().enumerate().map(|(n, term)| each.replace('N', &n.to_string()).replace('T', &term.to_string()));
            let printed = format!("{start}{}{end}", Vec::from_iter(entries).join(separator));
            let text = String::from_iter(printed.lines().map(|line| wrapped(line, wrap, width)));
            match read(&text) {
                Ok(reading) => prop_assert!(reading.sequence == Sequence::new(0, terms.clone()), "{text}"),
                Err(error) => prop_assert!(wrap != Wrap::None, "{text}\n{error}"),
            }
        }
    }
}

/// The limit is that of docs/reference/limits.md. A long line of shorter numbers is no such run.
#[test]
fn an_endless_number_is_refused_by_its_line() {
    let message = read(&format!("1\n{}", "9".repeat(1_000_001))).unwrap_err().to_string();
    assert!(message.contains("line 2") && message.contains("over 1000000 digits"), "{message}");
    let long_line = vec!["9".repeat(10_000); 101].join(",");
    assert_eq!(read(&long_line).unwrap().sequence.terms().len(), 101);
}

#[test]
fn fractions_are_read_in_every_shape() {
    for text in ["1, 1, 1/2", "0 1\n1 1\n2 1/2", "1 + x + 1/2*x^2 + O(x^3)", "1 + x + x^2/2 + O(x^3)"] {
        let sequence = Sequence::read(text, &ReadOptions::default()).unwrap().sequence;
        assert_eq!((sequence.terms(), sequence.denominator()), (&[2, 2, 1].map(Into::into)[..], &2u8.into()), "{text}");
    }
}
