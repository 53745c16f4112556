//! The rewriting, literally, on strings and big integers. Its steps and cases are those of
//! `docs/mathematics/cogrowth.md`.

use std::collections::BTreeMap;

use num_bigint::BigInt;

use super::{
    counts::{Cogrowth, scale},
    error::{CogrowthError, within_limit},
    rules::{PAIR_RULES, peeling_rule, shapes},
};
use crate::control::Control;

fn count(word: &str, letters: &str) -> usize {
    word.chars().filter(|&letter| letters.contains(letter)).count()
}

fn val(word: &str) -> usize {
    count(word, "DU") + 2 * count(word, "RVv")
}

/// q to this power divides the word's trace. `None` is infinite.
fn bound(word: &str) -> Option<usize> {
    let d = count(word, "U").abs_diff(count(word, "D"));
    let p = count(word, "v");
    let m = count(word, "RV");
    match d > p {
        true if p == 0 => None,
        true => Some(val(word) + d - p + m % 2),
        false => Some(val(word) + usize::from((d + p) % 2 == 1 || m % 2 == 1)),
    }
}

fn rotations(word: &str) -> impl Iterator<Item = String> + '_ {
    (0..word.len()).map(|start| format!("{}{}", &word[start..], &word[..start]))
}

fn adjoint(word: &str) -> String {
    let exchanged = |letter| match letter {
        'D' => 'U',
        'U' => 'D',
        other => other,
    };
    word.chars().rev().map(exchanged).collect()
}

/// It starts with v, and ends with the longest stretch that has none.
fn canonical(word: &str) -> String {
    let adjoint = adjoint(word);
    let forms = rotations(word).chain(rotations(&adjoint)).filter(|form| form.starts_with('v'));
    let order = |form: &String| (Vec::from_iter(form.chars().rev().map(|letter| letter == 'v')), form.clone());
    forms.min_by_key(order).expect("it has a v")
}

/// A piece D Rʲ U or the whole of a word Rʲ, and the rest of the word.
fn piece_to_peel(word: &str) -> Option<(String, String)> {
    if count(word, "R") == word.len() {
        return Some((word.to_owned(), String::new()));
    }
    rotations(word).find_map(|form| {
        let rest = form.strip_prefix('D')?.trim_start_matches('R').strip_prefix('U')?;
        Some((form[..form.len() - rest.len()].to_owned(), rest.to_owned()))
    })
}

fn with_lowest_valleys_pending(word: &str) -> String {
    let height = |place: usize| count(&word[..place], "U") as i64 - count(&word[..place], "D") as i64;
    let least = word.match_indices('V').map(|(place, _)| height(place)).min();
    let changed = |(place, letter)| if letter == 'V' && Some(height(place)) == least { 'v' } else { letter };
    word.char_indices().map(changed).collect()
}

struct Rewriting {
    /// N, which is half the greatest length.
    half: usize,
    tables: Vec<BTreeMap<String, BigInt>>,
    closed: Vec<BigInt>,
}

impl Rewriting {
    fn put(&mut self, word: &str, degree: usize, weight: BigInt) {
        let pair = |form: String| {
            let (_, terms) = PAIR_RULES.iter().find(|(pair, _)| form.starts_with(pair))?;
            Some((*terms, form[2..].to_owned()))
        };
        if bound(word).is_none_or(|bound| degree + bound > self.half) {
            // Case 1 drops it.
        } else if word.is_empty() {
            self.closed[degree] += weight;
        } else if let Some((terms, rest)) = rotations(word).find_map(pair) {
            for &(factor, power, letters) in terms {
                self.put(&format!("{letters}{rest}"), degree + power, &weight * factor);
            }
        } else if let Some((piece, rest)) = piece_to_peel(word) {
            self.peel("", &piece, &rest, degree, weight);
        } else if !word.contains('v') {
            self.put(&with_lowest_valleys_pending(word), degree, weight);
        } else {
            *self.tables[degree].entry(canonical(word)).or_default() += weight;
        }
    }

    /// Replaces each letter of `piece`, which stands between what is `done` and the `rest`.
    fn peel(&mut self, done: &str, piece: &str, rest: &str, degree: usize, weight: BigInt) {
        let Some(letter) = piece.chars().next() else { return self.put(&format!("{done}{rest}"), degree, weight) };
        if degree + val(done) + val(piece) + val(rest) <= self.half {
            for &(factor, power, letters) in peeling_rule(letter) {
                self.peel(&format!("{done}{letters}"), &piece[1..], rest, degree + power, &weight * factor);
            }
        }
    }
}

/// Counts the trivial words in x0 and x1 up to this length, by the rules as they are written.
pub fn count_literally(last: usize, mut control: Control) -> Result<Cogrowth, CogrowthError> {
    within_limit(last)?;
    let half = last / 2;
    let mut rewriting =
        Rewriting { half, tables: vec![BTreeMap::new(); half + 1], closed: vec![BigInt::ZERO; half + 1] };
    for m in 1..=half / 4 {
        let sign = if m % 2 == 1 { 1 } else { -1 };
        rewriting.put(&"vR".repeat(m), 0, BigInt::from(scale(half)) / m * sign);
    }
    control.expect_work(half as u64);
    for degree in 0..half {
        for (word, weight) in std::mem::take(&mut rewriting.tables[degree]) {
            let rest = &word[1..];
            for shape in shapes(half - degree - 1 - val(rest)) {
                rewriting.put(&format!("{shape}{rest}"), degree + 1, weight.clone());
                rewriting.put(&format!("{shape}Rv{rest}"), degree + 1, weight.clone());
            }
            control.advance(0)?;
        }
        control.advance(1)?;
    }
    Cogrowth::from_closed(&Vec::from_iter(rewriting.closed.into_iter().map(|sum| sum.into_parts().1)), last)
}
