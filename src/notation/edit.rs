//! Multiplying the word in a text, while keeping as much as possible of what its writer typed.

use super::{Settings, read_with};
use crate::group::{Side, Word};

/// A text for `factor`·`word` or `word`·`factor`. It builds on `text` if that reads as `word` and allows it.
pub(crate) fn multiplied_text(text: &str, settings: Settings, word: &Word, side: Side, factor: &Word) -> String {
    let (mut product, second) = if side == Side::Left { (factor.clone(), word) } else { (word.clone(), factor) };
    product.append(second);
    let text = text.trim();
    let (definitions, last) = text.split_at(text.rfind(';').map_or(0, |at| at + 1));
    let edited = match side {
        Side::Left => format!("{definitions} {factor} {}", last.trim_start()).trim_start().to_owned(),
        Side::Right => format!("{text} {factor}"),
    };
    // Text in the printed form is simply printed again, so that x1 x1 becomes x1^2.
    let is_own_style = text != word.to_string() && !text.is_empty();
    let reads_right = || read_with(&edited, settings).is_ok_and(|reading| reading.word == product);
    if is_own_style && reads_right() { edited } else { product.to_string() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[cfg_attr(not(target_arch = "wasm32"), test)]
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
    fn the_writers_text_is_kept_where_that_reads_right() {
        let cases = [
            ("x0 x1", Side::Right, "x0 x1^2"),
            ("1", Side::Left, "x1"),
            ("[a, b]", Side::Right, "[a, b] x1"),
            ("g = ab; g^2", Side::Left, "g = ab; x1 g^2"),
            ("X0", Side::Right, "x0 x1"),
            ("a # a comment", Side::Right, "x0 x1"),
        ];
        for (text, side, expected) in cases {
            let (word, x1) = (text.parse().unwrap(), "x1".parse().unwrap());
            assert_eq!(multiplied_text(text, Settings::default(), &word, side, &x1), expected);
        }
    }
}
