//! A word as a formula.

use super::{DIGIT_WIDTH, LINE_WIDTH, TooLarge};
use crate::group::{Syllable, Word};

/// They fill about fifteen pages. A formula is one paragraph, which TeX must hold whole.
pub(super) const MAX_SYLLABLES: usize = 20_000;
/// This keeps a line of source within TeX's input buffer.
const SYLLABLES_ON_A_LINE: usize = 2000;
/// Of the letter x, and of a sign or a digit in an index, in digits.
const LETTER_WIDTH: f64 = 1.3;
const SCRIPT_WIDTH: f64 = 1.0;

/// `$x_0^2 x_1^{-1}$`. A word that is too long for a line is a paragraph, which may break after any power.
pub fn word(word: &Word) -> Result<String, TooLarge> {
    let syllables = word.syllables();
    if syllables.len() > MAX_SYLLABLES {
        return Err(TooLarge::Word(syllables.len()));
    }
    if syllables.iter().map(width).sum::<f64>() <= LINE_WIDTH {
        return Ok(format!("${}$\n", formula(word)));
    }
    Ok(format!("\\begin{{flushleft}}${}$\\end{{flushleft}}\n", breakable(word)))
}

/// The words as formulas, with commas between, in a paragraph that may break after any power.
pub fn list(words: &[Word]) -> Result<String, TooLarge> {
    let syllables = words.iter().map(|word| word.syllables().len().max(1)).sum();
    if syllables > MAX_SYLLABLES {
        return Err(TooLarge::Word(syllables));
    }
    let formulas = Vec::from_iter(words.iter().map(|word| format!("${}$", breakable(word))));
    Ok(format!("\\begin{{flushleft}}\n{}\n\\end{{flushleft}}\n", formulas.join(",\n")))
}

/// Without dollars, on one line.
pub fn formula(word: &Word) -> String {
    let powers = Vec::from_iter(word.syllables().iter().map(power));
    if powers.is_empty() { "1".to_owned() } else { powers.join(" ") }
}

fn breakable(word: &Word) -> String {
    let powers = Vec::from_iter(word.syllables().iter().map(power));
    let lines = Vec::from_iter(powers.chunks(SYLLABLES_ON_A_LINE).map(|line| line.join(" \\allowbreak ")));
    if lines.is_empty() { formula(word) } else { lines.join(" \\allowbreak\n") }
}

/// An index or an exponent, in braces if it needs them.
pub(super) fn script(text: impl ToString) -> String {
    let text = text.to_string();
    if text.len() == 1 { text } else { format!("{{{text}}}") }
}

fn power(syllable: &Syllable) -> String {
    match syllable.exponent {
        1 => format!("x_{}", script(syllable.index)),
        exponent => format!("x_{}^{}", script(syllable.index), script(exponent)),
    }
}

fn width(syllable: &Syllable) -> f64 {
    let longer_script = syllable.index.to_string().len().max(syllable.exponent.to_string().len());
    DIGIT_WIDTH * (LETTER_WIDTH + SCRIPT_WIDTH * longer_script as f64)
}
