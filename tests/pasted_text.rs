//! What other programs print and papers hold is read rightly or refused, and what is skipped or assumed is said.

use proptest::prelude::*;
use thompson_f::{
    group::{Action, Drawing, DrawingKind, Dyadic, Element, Model, PairNotation},
    notation::{Capitals, Content, Convention, ErrorKind, Settings, read, read_any, read_with},
    operations::{
        export::{self, Fractions, latex},
        sentences,
    },
};

use crate::support::{element, element_of, letters, model, seeded, table};

/// What is wrong with the reading of one row of `tests/data/words/cases.tsv`.
fn check(text: &str, result: &str, said: &str) -> Result<(), String> {
    let passage = match read_any(text, Settings::default()) {
        Err(error) if result == "refused" && error.render(text).contains(said) => return Ok(()),
        Err(error) => return Err(error.render(text)),
        Ok(passage) => passage,
    };
    let is_right = match (&passage.content, result) {
        (Content::Relation(relation), _) => result == if relation.holds() { "holds" } else { "fails" },
        (_, "holds" | "fails" | "refused") => false,
        (content, _) => content.words().iter().map(Element::from).eq(result.split(", ").map(element)),
    };
    let expected = Vec::from_iter(said.split(';').filter(|part| *part != "-"));
    let notes = sentences(&passage.notes);
    let is_said = notes.len() == expected.len() && notes.iter().zip(expected).all(|(note, part)| note.contains(part));
    let words = sentences(passage.content.words());
    if is_right && is_said { Ok(()) } else { Err(format!("{words:?} with {notes:?}")) }
}

#[test]
fn every_case_under_every_line_end() {
    let mut wrong = Vec::new();
    for [text, result, said] in table("words/cases.tsv") {
        let mut outcomes = ["\n", "\r\n", "\r"].into_iter().map(|end| check(&text.replace('⏎', end), &result, &said));
        wrong.extend(outcomes.find_map(Result::err).map(|outcome| format!("{text}\n  is not {result}: {outcome}")));
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn where_one_element_is_wanted_a_relation_or_a_list_is_refused_at_its_place() {
    for (text, kind, place) in [("x₀b = ba", ErrorKind::Relation, "="), ("x₀, b", ErrorKind::SeveralElements, "b")]
    {
        let error = read(text, Capitals::Inverses).unwrap_err();
        assert_eq!((error.kind(), &text[error.span()]), (&kind, place));
    }
}

/// With maps on the right, (S, T)(T, U) = (S, U).
#[test]
fn tree_pairs_multiply_in_the_order_of_the_action() {
    let right = Settings::new(Capitals::Inverses, Action::Right);
    let product = read_with("(1010100, 1011000)(1011000, 1101000)", right).unwrap();
    assert_eq!(Element::from(&product.word).tree_pair_under(Action::Right).to_string(), "1010100 -> 1101000");
    assert!(product.conventions.contains(&Convention::OrderOfMaps(Action::Right)));
    assert_eq!(read_with("11000 -> 10100", right).unwrap().word.to_string(), "x0");
}

/// The two tables of breakpoints, and then the `.aut` file.
fn files(g: &Element, action: Action, model: Model) -> [String; 3] {
    let table = |fractions| {
        let mut bytes = Vec::new();
        export::write_breakpoints(g, action, model, fractions, &mut bytes).unwrap();
        String::from_utf8(bytes).unwrap()
    };
    let aut = format!("{}{}", g.tree_pair_under(action).display(PairNotation::Aut), export::aut_ending(action));
    [table(Fractions::Whole), table(Fractions::Split), aut]
}

/// x1² x2⁻¹ x1⁻¹ moves only points of [0, 1] on the line, where its graph is that of x0 on the interval.
#[test]
fn a_table_for_the_line_is_not_taken_for_one_for_the_interval() {
    let g = element("x1^2 x2^-1 x1^-1");
    let [table, ..] = files(&g, Action::Left, Model::Line);
    assert!(table.starts_with("x,y,on\n0,0,line\n"), "{table}");
    assert_eq!(table.parse::<Element>().unwrap_err().kind(), &ErrorKind::WrongEnds);
}

fn printed_forms(g: &Element, action: Action) -> Vec<String> {
    let (pair, map) = (g.tree_pair_under(action), g.map_under(action, Model::Interval));
    let mut forms = vec![pair.to_string(), export::points_as_text(&export::breakpoints(&map).unwrap())];
    forms.extend(files(g, action, Model::Interval));
    let notations = [PairNotation::Addresses, PairNotation::Brackets, PairNotation::Aut];
    forms.extend(notations.map(|notation| pair.display(notation).to_string()));
    forms.push(Drawing::new(g, DrawingKind::Forests).to_string());
    forms
}

#[test]
fn a_formula_by_cases_is_refused_as_such() {
    for (word, action, model) in [
        ("x0", Action::Left, Model::Interval),
        ("1", Action::Right, Model::Interval),
        ("x0", Action::Left, Model::Line),
    ] {
        let formula = latex::cases(&element(word), action, model).unwrap();
        assert_eq!(formula.parse::<Element>().unwrap_err().kind(), &ErrorKind::FormulaByCases);
    }
}

#[test]
fn deep_trees_are_read_without_recursion() {
    let g = element("x200000");
    assert!(element(&g.tree_pair().display(PairNotation::Brackets).to_string()) == g);
    let points =
        g.map(Model::Interval).breakpoints().map(|point| format!("({}, {})", point.x, point.y)).collect::<String>();
    assert!(element(&points) == g);
}

/// A shift by 2^-60 over a quarter of the interval needs 2^58 leaves.
#[test]
fn a_few_breakpoints_that_stand_for_too_many_leaves_are_refused() {
    let unit = 1u64 << 60;
    let points = [(0, 0), (1, 2), (unit - 2, unit - 1), (unit, unit)].map(|(x, y)| format!("({x}/2^60, {y}/2^60)"));
    assert_eq!(points.concat().parse::<Element>().unwrap_err().kind(), &ErrorKind::TooManyLetters);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_printed_form_reads_back_under_both_actions(word in letters(60)) {
        let g = element_of(&word);
        for action in [Action::Left, Action::Right] {
            for text in printed_forms(&g, action) {
                let reading = read_with(&text, Settings::new(Capitals::Inverses, action));
                prop_assert_eq!(reading.map(|reading| Element::from(&reading.word)), Ok(g.clone()), "{}", text);
            }
        }
    }

    #[test]
    fn a_file_written_under_the_right_action_says_so(word in letters(60)) {
        let g = element_of(&word);
        for file in files(&g, Action::Right, Model::Interval) {
            prop_assert_eq!(element(&file), g.clone(), "{}", file);
        }
    }

    /// The model composes maps by their definition. On the right, each letter is inverted and the first acts first.
    #[test]
    fn the_models_breakpoints_are_read_as_the_word(word in letters(30)) {
        let on_the_left = model::Map::of(word.iter().copied());
        let on_the_right = model::Map::of(word.iter().rev().map(|letter| letter.inverse()));
        for (action, map) in [(Action::Left, on_the_left), (Action::Right, on_the_right)] {
            let exact = |units: u128| Dyadic::new(units.into(), model::PLACES.into());
            let text: String = map.0.iter().map(|&(x, y)| format!("({}, {})", exact(x), exact(y))).collect();
            let reading = read_with(&text, Settings::new(Capitals::Inverses, action)).unwrap();
            prop_assert_eq!(Element::from(&reading.word), element_of(&word));
        }
    }

    /// Between two of the model's breakpoints the map is linear, so n/d goes to y + (n/d − x)·rise/run.
    #[test]
    fn any_rational_point_is_mapped_as_the_model_says(word in letters(30), d in 1..2000u32, share: prop::sample::Index) {
        let big = num_bigint::BigInt::from;
        let (n, d) = (share.index(d as usize + 1) as u128, u128::from(d));
        let points = model::Map::of(word.iter().copied()).0;
        let piece = points.windows(2).find(|piece| n * model::ONE <= piece[1].0 * d).unwrap();
        let ((x, y), run, rise) = (piece[0], piece[1].0 - piece[0].0, piece[1].1 - piece[0].1);
        let numerator = big(y) * d * run + big(n * model::ONE - x * d) * rise;
        let expected = format!("{numerator}/{}", big(d) * run * model::ONE).parse().unwrap();
        let image = element_of(&word).map(Model::Interval).evaluate_fraction(&format!("{n}/{d}").parse().unwrap());
        prop_assert_eq!(image, Some(expected));
    }

    /// GAP breaks a line anywhere, even inside a number.
    #[test]
    fn a_word_broken_at_any_width_is_the_same(word in letters(60), width in 1..30usize) {
        let g = element_of(&word);
        let text = g.to_string().replace(' ', "*");
        let lines = Vec::from_iter(text.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()));
        prop_assert_eq!(element(&lines.join("\\\n")), g);
    }
}
