//! A tree's code word as letters: the paper's five conditions on it, and its count of trees by excess.

use num_bigint::BigUint;

use crate::{
    group::flat_forest::FlatForest,
    growth::automaton::code_word::{Pair, decode, encode},
};

/// The first of the paper's five conditions that a word fails. Places count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Inadmissible {
    #[error("letter {0} is not n, N, i or I")]
    Letter(usize),
    #[error("it does not start with n")]
    Start,
    #[error("it does not end with I")]
    End,
    #[error("letter {0} has the same case as the one before it")]
    Alternation(usize),
    #[error("the first {0} letters have more of i and I than of n and N")]
    Prefix(usize),
    #[error("it has {0} more of n and N than of i and I")]
    Balance(usize),
}

impl Inadmissible {
    pub fn condition(self) -> Option<u8> {
        match self {
            Self::Letter(_) => None,
            Self::Start => Some(1),
            Self::End => Some(2),
            Self::Alternation(_) => Some(3),
            Self::Prefix(_) => Some(4),
            Self::Balance(_) => Some(5),
        }
    }
}

/// Spaces are ignored.
pub(crate) fn read(word: &str) -> Result<FlatForest, Inadmissible> {
    let letters = Vec::from_iter(word.chars().filter(|letter| !letter.is_whitespace()));
    let is_left = |letter: char| letter.eq_ignore_ascii_case(&'n');
    let places = || (1..).zip(letters.iter().copied());
    if let Some((place, _)) = places().find(|&(_, letter)| !"nNiI".contains(letter)) {
        return Err(Inadmissible::Letter(place));
    }
    if letters.first() != Some(&'n') {
        return Err(Inadmissible::Start);
    }
    if letters.last() != Some(&'I') {
        return Err(Inadmissible::End);
    }
    if let Some((place, _)) = places().find(|&(place, letter)| letter.is_uppercase() != (place % 2 == 0)) {
        return Err(Inadmissible::Alternation(place));
    }
    let balance = places().try_fold(0usize, |balance, (place, letter)| {
        if is_left(letter) { Ok(balance + 1) } else { balance.checked_sub(1).ok_or(Inadmissible::Prefix(place)) }
    })?;
    if balance > 0 {
        return Err(Inadmissible::Balance(balance));
    }
    let pairs = letters.chunks(2).map(|two| Pair { caret_is_left: is_left(two[0]), leaf_is_left: is_left(two[1]) });
    Ok(FlatForest { opens: decode(pairs.map(Some)), pointer: 0 })
}

pub(crate) fn write(tree: &FlatForest) -> String {
    let letters = |pair: Pair| [if pair.caret_is_left { 'n' } else { 'i' }, if pair.leaf_is_left { 'N' } else { 'I' }];
    encode(tree).into_iter().flatten().flat_map(letters).collect()
}

/// The paper's CountBinaryTrees: for each size from 1, how many words have each excess from 0.
///
/// It starts from `nN` as well as `nI`, which the paper leaves out but needs.
pub(crate) fn count_binary_trees() -> impl Iterator<Item = Vec<BigUint>> {
    std::iter::successors(Some(vec![BigUint::from(1u8); 2]), |words| {
        let mut longer = vec![BigUint::ZERO; words.len() + 1];
        for (excess, count) in words.iter().enumerate() {
            longer[excess + 1] += count;
            longer[excess] += count;
            if excess > 0 {
                longer[excess] += count;
                longer[excess - 1] += count;
            }
        }
        Some(longer)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// OEIS A000108, from one caret.
    const CATALAN: [u32; 7] = [1, 2, 5, 14, 42, 132, 429];

    #[test]
    fn count_binary_trees_gives_the_catalan_numbers() {
        assert!(count_binary_trees().map(|words| words[0].clone()).take(7).eq(CATALAN.map(BigUint::from)));
    }

    #[test]
    fn the_admissible_words_are_the_codes_of_distinct_trees() {
        for (size, catalan) in (1..).zip(CATALAN) {
            let word =
                |code: u32| (0..size).map(|at| ["nN", "nI", "iN", "iI"][code as usize >> (2 * at) & 3]).collect();
            let words = (0..1 << (2 * size)).map(word);
            let trees = words.filter_map(|word: String| read(&word).ok().inspect(|tree| assert_eq!(write(tree), word)));
            assert_eq!(trees.count() as u32, catalan);
        }
    }

    /// Worked out from the rule. The third is (((a b) (c d)) ((e f) g)).
    #[test]
    fn small_trees_and_the_papers_example() {
        assert_eq!(read("nInI").unwrap().opens, [2, 0, 0]);
        assert_eq!(read("nNiI").unwrap().opens, [1, 1, 0]);
        assert_eq!(read("nInNiInNnIiI").unwrap().opens, [3, 0, 1, 0, 2, 0, 0]);
    }

    #[test]
    fn each_condition_is_named() {
        let words = ["", "iI", "nN", "nnII", "nIiI", "nNnI", "nX"];
        let conditions = words.map(|word| read(word).unwrap_err().condition());
        assert_eq!(conditions, [Some(1), Some(1), Some(2), Some(3), Some(4), Some(5), None]);
    }
}
