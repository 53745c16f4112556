//! Reading what people paste, and refusing what could be misread.

use proptest::prelude::*;
use thompson_f::{
    group::{Element, Word},
    notation::{Capitals, Convention, ErrorKind, MAX_LETTERS, read},
};

use crate::support::{element, element_of, letters, long_word, seeded, table};

fn word(text: &str) -> String {
    text.parse::<Word>().unwrap_or_else(|error| panic!("{}", error.render(text))).to_string()
}

fn refusal(text: &str) -> String {
    text.parse::<Word>().map(|word| word.letter_count()).expect_err(text).render(text)
}

#[test]
fn every_row_of_the_reference_table() {
    let mut refusals = Vec::new();
    for [input, normal_form, reason] in table("notation.tsv") {
        if reason == "-" {
            assert_eq!(element(&input).to_string(), normal_form, "{input}");
        } else {
            refusals.push(format!("[{reason}]\n{}", refusal(&input)));
        }
    }
    insta::assert_snapshot!(refusals.join("\n\n"));
}

/// Each expansion is worked by hand from the conventions.
#[test]
fn other_members_of_each_kind() {
    let cases = [
        (r"\[ x^{-1}_0 \circ \mathrm{x}_{12}^2 \quad \bar{b} \overline{x_0 x_1} \]", "x0^-1 x12^2 x1^-2 x0^-1"),
        (r"$x_0x_1$.", "x0 x1"),
        (r"\bigl(x_0^{x_1}\bigr)^{-2}", "x1^-1 x0^-1 x1 x1^-1 x0^-1 x1"),
        (r"x_1^{-x_0}", "x0^-1 x1^-1 x0"),
        (r"x_1^{x_0^{-1}}x_1", "x0 x1 x0^-1 x1"),
        (r"x_1^{x_0x_1}", "x1^-1 x0^-1 x1 x0 x1"),
        ("𝒙₁₂⁻³ ⋅ 𝑥𝟎\u{200b}\u{a0}ｘ１", "x12^-3 x0 x1"),
        ("x 0 x 1 −1", "x0 x1^-1"),
        ("x[0]*x[2]^(-2)", "x0 x2^-2"),
        ("gap> w := (f1*f2^-1)^2*\nf2^1\\\n2;; # a comment", "x0 x1^-1 x0 x1^-1 x1^12"),
        ("gap> a := F.2;; b := F.1;;\ngap> Comm(a, Inverse(b)) * One(F);", "x1^-1 x0 x1 x0^-1"),
        ("<identity> of ...", "1"),
        ("sage: (1, -2, -2)", "x0 x1^-2"),
        ("(2,)", "x1"),
        ("(1)", "1"),
        ("[]", "1"),
        ("[1]", "x0"),
        ("> $.1^-1 * ($.1, $.2) * Id(G);", "x0^-2 x1^-1 x0 x1"),
        ("[a, b, a]", "x1^-1 x0^-1 x1 x0 x0^-2 x1^-1 x0 x1 x0"),
        ("Comm([1,2], [2])", "x1^-1 x0^-1 x1^-1 x0 x1^2"),
        ("((a^2 b)^2 A)^-1", "x0 x1^-1 x0^-2 x1^-1 x0^-2"),
        ("1/x0 * x1/(x0 x1)", "x0^-1 x1 x1^-1 x0^-1"),
        ("g = x0 x1; [g, x2]", "x1^-1 x0^-1 x2^-1 x0 x1 x2"),
        ("g_1 = x0\ng2 = g₁ x1\ng1g_{2}'", "x0 x1^-1 x0^-1"),
        ("α = a; foo = b; α foo²", "x0 x1^2"),
        ("g = a; g := g b", "x0 x1"),
        ("(10100, 11000)^2 (0 -> 0)", "x0^2"),
    ];
    for (text, expansion) in cases {
        assert_eq!(word(text), expansion, "{text}");
    }
}

#[test]
fn what_could_be_misread_is_refused() {
    let texts = [
        "x0^2^3",
        "b^ab",
        "b^a'",
        "a/b a",
        "a2",
        "x1 1",
        "1 2 -1",
        "(ab)2",
        "~a",
        "x0 + x1",
        "x0^1/2",
        "x0^{0.5}",
        "x_n",
        "x0 *",
        "[x0,]",
        "(x0]",
        "x0)",
        r"x_0 \ldots x_3",
        "F.0*F.1",
        "a_1",
        "ab = ba",
        "x2 = x1^x0",
        "x0 x1 = x1 x0",
        "a = x2; A",
        "x0; x1",
        "Comm(a)",
        "10100 ->",
        "x₀^{}",
        "x0 − x1",
    ];
    insta::assert_snapshot!(texts.map(refusal).join("\n\n"));
}

#[test]
fn capitals_follow_the_setting_and_without_one_an_inverted_capital_is_refused() {
    let relator = "[AB^-1, A^-1BA]";
    assert_eq!(relator.parse::<Word>().unwrap_err().kind(), &ErrorKind::AmbiguousCapitals);
    assert!(!Element::from(&read(relator, Capitals::Inverses).unwrap().word).is_identity());
    let as_generators = read(relator, Capitals::Generators).unwrap();
    assert!(Element::from(&as_generators.word).is_identity());
    assert_eq!(as_generators.conventions, [Convention::Capitals(Capitals::Generators), Convention::Commutator]);
}

#[test]
fn the_limits_are_exact_and_cannot_be_got_round() {
    let kind = |text: &str| text.parse::<Word>().map(|word| word.letter_count()).map_err(|error| error.kind().clone());
    assert_eq!(kind(&format!("x0^{MAX_LETTERS}")), Ok(MAX_LETTERS));
    assert_eq!(kind(&format!("x0^{MAX_LETTERS} x1")), Err(ErrorKind::TooManyLetters));
    let doubling: String = std::iter::once("g = a b;").chain(["g = g^2;"; 60]).collect();
    assert_eq!(kind(&doubling), Err(ErrorKind::TooManyLetters));
    assert_eq!(kind(&"g = (ab)^2000000;".repeat(100)), Err(ErrorKind::TooMuchExpansion));
    assert_eq!(kind(&format!("[{}1]", "1,".repeat(MAX_LETTERS))), Err(ErrorKind::TooManyLetters));
    assert_eq!(kind(&format!("0 -> {}0", "10".repeat(MAX_LETTERS + 4))), Err(ErrorKind::TooManyLetters));
    for opening in ["(", "a^(", r"\bar ", "Inverse("] {
        assert_eq!(kind(&format!("{}a", opening.repeat(100_000))), Err(ErrorKind::TooDeep));
    }
}

#[test]
fn the_printed_forms_of_a_long_word_read_back() {
    for g in [Element::from(&long_word(100_000)), element("(x0 x1)^500000"), element("(x1 x0^-1)^500000")] {
        for printed in [g.to_string(), g.tree_pair().to_string(), g.shortest_word().to_string()] {
            assert!(element(&printed) == g);
        }
    }
}

const PIECES: &[&str] = &[
    "x",
    "x0",
    "x1",
    "X",
    "a",
    "B",
    "g",
    "f",
    "F.",
    "e",
    "0",
    "1",
    "2",
    "100",
    "99999999999",
    "^",
    "_",
    "-",
    "+",
    "'",
    "*",
    "/",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ",",
    ";",
    "=",
    "->",
    ".",
    " ",
    "\n",
    "\\",
    "\\bar",
    "\\mathrm{",
    "$",
    "#",
    "⁻",
    "²",
    "₁",
    "𝑥",
    "é",
    "Comm",
    "<identity",
    "gap>",
    "sage:",
    "o",
    "(0,0)",
    "1/2",
    "=>",
    ":=",
    "\\frac",
    "\u{304}",
];

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_printed_form_reads_back(word in letters(100)) {
        let g = element_of(&word);
        let typed = Word::from_iter(word);
        prop_assert_eq!(typed.to_string().parse(), Ok(typed));
        for printed in [g.to_string(), g.tree_pair().to_string(), g.shortest_word().to_string()] {
            prop_assert_eq!(element(&printed), g.clone());
        }
    }

    /// xₙ = x0¹⁻ⁿ x1 x0ⁿ⁻¹.
    #[test]
    fn higher_generators_are_conjugates(powers in prop::collection::vec((1..12i32, -3..4i32), 0..10)) {
        let short: String = powers.iter().map(|(n, e)| format!("x{n}^{e} ")).collect();
        let long: String = powers.iter().map(|(n, e)| format!("x0^{} x1^{e} x0^{} ", 1 - n, n - 1)).collect();
        prop_assert_eq!(element(&format!("1 {short}")), element(&format!("1 {long}")));
    }
}

proptest! {
    #![proptest_config(seeded(30_000))]

    #[test]
    fn any_text_is_read_or_refused_at_a_place_within_it(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..9)) {
        let text = pieces.concat();
        match text.parse::<Word>() {
            Ok(word) => prop_assert!(word.letter_count() <= MAX_LETTERS),
            Err(error) => prop_assert!(text.get(error.span()).is_some() && error.render(&text).contains("hint: ")),
        }
    }
}
