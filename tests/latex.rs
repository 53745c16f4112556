//! Words, maps and tables as LaTeX, and words for GAP and Sage. `./run exports` gives them to those programs.

use proptest::prelude::*;
use thompson_f::{
    group::{Action, Element, Model, Word},
    operations::export::{
        Program,
        latex::{self, TooLarge},
    },
    series::{ReadOptions, Sequence},
    table::{Cell, Table},
};

use crate::support::{
    command::thompson,
    element, element_of, letters, long_word,
    model::{Map, ONE},
    published_elements, seeded,
};

fn show(word: &str, flags: &str) -> String {
    thompson(&Vec::from_iter(["show", word, "--format"].into_iter().chain(flags.split(' ')))).success()
}

/// A number of a formula, as a multiple of the model's unit.
fn value(source: &str) -> i128 {
    let whole = |digits: &str| match digits.strip_prefix("2^{") {
        Some(exponent) => 1 << exponent.trim_end_matches('}').parse::<u32>().unwrap(),
        None => digits.trim_end_matches('}').parse::<i128>().unwrap(),
    };
    match source.strip_prefix("\\frac{").map(|rest| rest.split_once("}{").unwrap()) {
        Some((above, below)) => ONE as i128 / whole(below) * whole(above),
        None => ONE as i128 * whole(source),
    }
}

/// `\frac{1}{2}t + \frac{1}{8}` at a point.
fn evaluated(formula: &str, at: i128) -> i128 {
    let (factor, term) = formula.split_once('t').unwrap();
    let (slope, one) = (if factor.is_empty() { ONE as i128 } else { value(factor) }, ONE as i128);
    let product = if slope >= one { at * (slope / one) } else { at / (one / slope) };
    match term.trim().split_once(' ') {
        Some(("+", term)) => product + value(term),
        Some((_, term)) => product - value(term),
        None => product,
    }
}

fn table_of<const N: usize>(headings: [&str; N], rows: impl IntoIterator<Item = [Cell; N]>) -> String {
    latex::table(&Table::new(headings, rows))
}

#[test]
fn a_word_and_its_normal_form() {
    // x1 x0 = x0 x2.
    assert_eq!(show("x1 x0 x12^-10", "latex"), "$x_1 x_0 x_{12}^{-10}$\n");
    assert_eq!(show("x1 x0", "latex-normal-form"), "$x_0 x_2$\n");
    assert_eq!(show("x0 x0^-1", "latex-normal-form"), "$1$\n");
}

/// docs/reference/notation.md defines x0 and x1 on the line.
#[test]
fn the_generators_as_formulas() {
    assert_eq!(show("x0", "latex-cases --on line"), "\\[ g(t) = t - 1 \\]\n");
    assert_eq!(show("x0", "latex-cases --on line --action right"), "\\[ (t)g = t + 1 \\]\n");
    assert_eq!(show("1", "latex-cases"), "\\[ g(t) = t \\]\n");
    let x1 = show("x1", "latex-cases --on line");
    let rows = Vec::from_iter(
        x1.lines().filter(|line| line.contains('&')).map(|row| row.trim().trim_end_matches(" \\\\[2pt]")),
    );
    assert_eq!(
        rows,
        [r"t & \text{if } t \le 0", r"\frac{1}{2}t & \text{if } 0 \le t \le 2", r"t - 1 & \text{if } t \ge 2"]
    );
}

#[test]
fn what_no_page_could_hold_is_refused() {
    let cases = |g: &Element| latex::cases(g, Action::Left, Model::Interval);
    assert_eq!(cases(&element("x90")), Err(TooLarge::Fractions));
    assert_eq!(cases(&Element::from(&long_word(50_000))), Err(TooLarge::Pieces));
    assert!(matches!(latex::word(&long_word(50_000)), Err(TooLarge::Word(_))));
}

#[test]
fn a_table_with_too_many_columns_is_set_in_parts_that_each_have_the_first() {
    let source = table_of(["heading"; 30], [std::array::from_fn(|place| Cell::from(1000 + place))]);
    let parts = source.matches("\\begin{tabular}").count();
    assert!(parts > 1 && source.matches("1000").count() == parts);
    assert!((1001..1030).all(|cell| source.matches(&cell.to_string()).count() == 1));
}

#[test]
fn a_users_text_stays_text() {
    for (typed, expected) in [
        (r"\input{x}", r"\textbackslash{}input\{x\}"),
        ("a_b_c ^^5c", r"a\_b\_c \^{}\^{}5c"),
        ("[x0, x1]", "{}[x0, x1]"),
        ("x₀²", r"x\textsubscript{0}${}^{2}$"),
    ] {
        let table = table_of(["n"], [[Cell::text(typed)]]);
        assert!(table.contains(&format!("\n{expected} \\\\\n")), "{table}");
    }
}

#[test]
fn a_cell_is_set_as_prose_or_as_mathematics() {
    for (plain, expected) in [
        ("status of g(n)", "status of $g(n)$"),
        ("nth root, rounded up", "$n$th root, rounded up"),
        ("x0^-1 x12^3", "$x_0^{-1} x_{12}^3$"),
        ("−1.5e-7", r"$-1.5 \times 10^{-7}$"),
        ("3/2^70", "$3/2^{70}$"),
        ("10⁻¹⁶", "$10^{-16}$"),
        ("Guba’s bound (3 + √5)/2", r"Guba's bound $(3 + \sqrt{5})/2$"),
        ("order ≤", r"order $\le$"),
        ("a gap of 5% & more", r"a gap of 5\% \& more"),
    ] {
        let table = table_of(["n"], [[Cell::formula(plain)]]);
        assert!(table.contains(&format!("\n{expected} \\\\\n")), "{table}");
    }
}

#[test]
fn a_table_of_terms_reads_back_as_the_series() {
    let terms = published_elements();
    let rows = terms.iter().enumerate().map(|(n, term)| [n.into(), Cell::Integer(term.to_string())]);
    let table = table_of(["n", "f(n)"], rows);
    assert_eq!(Sequence::read(&table, &ReadOptions::default()).unwrap().sequence, Sequence::new(0, terms));
}

#[test]
fn a_term_that_is_taller_than_a_page_keeps_every_digit() {
    let term = num_bigint::BigUint::from(3u8).pow(9000).to_string();
    let table = table_of(["n", "term"], [[Cell::formula("n"), Cell::Integer(term.clone())]]);
    let body = table.split_once("\\endhead").unwrap().1;
    assert_eq!(String::from_iter(body.chars().filter(char::is_ascii_digit)), term);
    assert!(body.matches("\\tabularnewline").count() > 1);
}

#[test]
fn the_relators_for_gap_and_sage_hold() {
    for program in [Program::Gap, Program::Sage] {
        let relators = program.group().split(['[', ']']).nth(1).unwrap();
        let content = thompson_f::notation::read_any(relators, Default::default()).unwrap().content;
        assert_eq!(content.words().len(), 2);
        assert!(
            content.words().iter().all(|word| word.letter_count() >= 10 && Map::of(word.letters()) == Map::identity())
        );
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_piece_of_the_cases_agrees_with_the_model(word in letters(24)) {
        let (g, model) = (element_of(&word), Map::of(word));
        prop_assume!(!g.is_identity());
        let source = latex::cases(&g, Action::Left, Model::Interval).unwrap();
        let rows = Vec::from_iter(source.lines().filter_map(|line| line.trim().split_once(" & \\text{if } ")));
        prop_assert_eq!(rows.len() + 1, model.0.len());
        for ((formula, interval), piece) in rows.into_iter().zip(model.0.windows(2)) {
            let (from, to) = interval.trim_end_matches(" \\\\[2pt]").split_once(" \\le t \\le ").unwrap();
            for (end, (x, y)) in [from, to].into_iter().zip(piece) {
                prop_assert_eq!((value(end), evaluated(formula, value(end))), (*x as i128, *y as i128));
            }
        }
    }

    #[test]
    fn every_word_reads_back(word in letters(400)) {
        let g = element_of(&word);
        for word in [Word::from_iter(word), g.normal_form()] {
            prop_assert_eq!(&element(&latex::word(&word).unwrap()), &g);
            for program in [Program::Gap, Program::Sage] {
                prop_assert_eq!(&element(&format!("{}{}", program.group(), program.word(&word))), &g);
            }
        }
    }
}
