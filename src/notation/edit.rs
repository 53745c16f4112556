//! Multiplying the word in a text, while keeping as much as possible of what its writer typed.

use super::{Settings, normalise::Source, read_with};
use crate::group::{Side, Word};

/// Each guess at where the last expression starts costs a reading of the whole text, so only so many lines are tried.
const MAX_LINES_TRIED: usize = 4;

/// `text` with `factor` put on one side of its last expression, if that reads as `product`.
///
/// Definitions, comments and punctuation stay as they were typed.
pub(crate) fn with_factor(text: &str, settings: Settings, side: Side, factor: &Word, product: &Word) -> Option<String> {
    let reads_right = |edited: &String| read_with(edited, settings).is_ok_and(|reading| reading.word == *product);
    let source = Source::new(text);
    let plain = source.plain().text;
    let plain = plain.trim_end_matches([' ', '\n', ';', '.', ',']);
    let (last, _) = plain.char_indices().next_back()?;
    let end = source.original_span(last..plain.len()).end;
    let edited = |start: usize, needs_brackets: bool| {
        let first = source.original_span(start..start + plain[start..].chars().next()?.len_utf8()).start;
        let before = text[..first].trim_end_matches(r"\left");
        let expression = text.get(before.len()..end)?;
        let after = &text[end..];
        let (opening, closing) = if needs_brackets { ("(", ")") } else { ("", "") };
        Some(match side {
            Side::Left => format!("{before}{factor} {opening}{expression}{closing}{after}"),
            Side::Right => format!("{before}{opening}{expression}{closing} {factor}{after}"),
        })
    };
    let starts = possible_starts(plain);
    let edits = |needs_brackets| starts.iter().filter_map(move |&start| edited(start, needs_brackets));
    edits(false).chain(edits(true)).find(reads_right)
}

/// Where the last expression may start: with its statement, on one of the last lines, or after `=`.
fn possible_starts(plain: &str) -> Vec<usize> {
    let statement = plain.rfind(';').map_or(0, |at| at + 1);
    let places_after = |mark| plain[statement..].rmatch_indices(mark).map(|(at, _)| statement + at + 1);
    let guesses =
        [statement].into_iter().chain(places_after('\n').take(MAX_LINES_TRIED)).chain(places_after('=').take(1));
    guesses.map(|at| plain.len() - plain[at..].trim_start().len()).filter(|&at| at < plain.len()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times_x1(text: &str, side: Side) -> Option<String> {
        let word: Word = text.parse().unwrap();
        let x1: Word = "x1".parse().unwrap();
        let product = if side == Side::Left { format!("{x1} ({word})") } else { format!("({word}) {x1}") };
        with_factor(text, Settings::default(), side, &x1, &product.parse().unwrap())
    }

    #[cfg_attr(not(target_arch = "wasm32"), test)]
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
    fn only_the_last_expression_gains_the_letter() {
        let cases = [
            ("[a, b]", "x1 [a, b]", "[a, b] x1"),
            ("g = ab; g^2", "g = ab; x1 g^2", "g = ab; g^2 x1"),
            ("g = ab; h = g^2; [g,h x1];", "g = ab; h = g^2; x1 [g,h x1];", "g = ab; h = g^2; [g,h x1] x1;"),
            ("g = ab; g^3 # mine; é", "g = ab; x1 g^3 # mine; é", "g = ab; g^3 x1 # mine; é"),
            ("g = ab # one\ng # two\n", "g = ab # one\nx1 g # two\n", "g = ab # one\ng x1 # two\n"),
            ("g := ab;;", "g := x1 ab;;", "g := ab x1;;"),
            (r"$\left[a, b\right]$.", r"$x1 \left[a, b\right]$.", r"$\left[a, b\right] x1$."),
            ("x₀⁻¹", "x1 x₀⁻¹", "x₀⁻¹ x1"),
            ("a/b # mine", "x1 a/b # mine", "(a/b) x1 # mine"),
        ];
        for (text, left, right) in cases {
            assert_eq!(times_x1(text, Side::Left).as_deref(), Some(left));
            assert_eq!(times_x1(text, Side::Right).as_deref(), Some(right));
        }
    }

    #[cfg_attr(not(target_arch = "wasm32"), test)]
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
    fn a_text_that_cannot_take_the_letter_is_not_edited() {
        assert_eq!(times_x1("X0", Side::Right), None);
    }

    #[cfg_attr(not(target_arch = "wasm32"), test)]
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
    fn an_edit_of_any_reference_text_only_adds_to_it() {
        let tables = [include_str!("../../tests/data/notation.tsv"), include_str!("../../tests/data/words/cases.tsv")];
        let texts = tables.iter().flat_map(|table| table.lines()).filter_map(|line| line.split('\t').next());
        for text in texts.map(|text| text.replace('⏎', "\n")).filter(|text| text.parse::<Word>().is_ok()) {
            for edited in [Side::Left, Side::Right].into_iter().filter_map(|side| times_x1(&text, side)) {
                let mut rest = edited.chars();
                assert!(text.chars().all(|typed| rest.any(|kept| kept == typed)), "{text} became {edited}");
            }
        }
    }
}
