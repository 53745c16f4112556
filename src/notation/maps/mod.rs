//! Elements that are given as maps: tree pairs, leaf addresses, bracketed trees and breakpoints.
//!
//! Each reader gives `None` if its form does not start here, and otherwise a tree pair or the reason why it is not in F.

mod addresses;
mod breakpoints;
pub(super) mod files;
pub(super) mod forests;
mod graph;
mod leaves;
mod trees;

use super::{
    Convention, ErrorKind,
    generators::Alphabet,
    scanner::{Fault, Scanner},
};
use crate::group::{Action, TreePair, Word};
use leaves::MAX_LEAVES;
pub(super) use trees::unordered_trees;

/// How many leaves the maps of one text may have in all. A few breakpoints can stand for millions.
const MAX_LEAVES_WRITTEN: usize = 4 * MAX_LEAVES;

/// When it gives `None`, a reader leaves the scanner at the first place where its form could still start.
type Reader = fn(&mut Scanner) -> Option<Result<TreePair, Fault>>;

const READERS: [(Reader, Convention); 6] = [
    (breakpoints::read, Convention::Breakpoints),
    (addresses::rules, Convention::LeafAddresses),
    (addresses::two_lists, Convention::LeafAddresses),
    (trees::preorder_with_arrow, Convention::TreePair),
    (trees::preorder_in_brackets, Convention::TreePair),
    (trees::bracketed, Convention::TreePair),
];

/// The pair, if the text is one pair of trees and nothing else.
pub(super) fn lone_pair(text: &str) -> Option<TreePair> {
    let mut of_trees = READERS.into_iter().filter(|(_, form)| *form != Convention::Breakpoints);
    of_trees.find_map(|(reader, _)| {
        let mut scanner = Scanner::new(text.trim());
        reader(&mut scanner)?.ok().filter(|_| scanner.rest().trim().is_empty())
    })
}

#[derive(PartialEq)]
pub(super) enum Form {
    Map,
    /// `[[1, 2], [2, 1]]`, which is no map's graph.
    PairsOfIntegers,
}

/// The form that starts here, whether or not it is a sound element.
pub(super) fn form_at(scanner: Scanner) -> Option<Form> {
    Some(match READERS.into_iter().find_map(|(reader, _)| reader(&mut scanner.clone()))? {
        Err(Fault { kind: ErrorKind::AmbiguousPairs, .. }) => Form::PairsOfIntegers,
        _ => Form::Map,
    })
}

pub(super) struct MapReader {
    pub action: Action,
    /// How many maps have been read.
    pub count: usize,
    leaves_written: usize,
    /// For each reader, the place before which it has looked in vain. It never looks twice, so the time is linear.
    looked_until: [usize; READERS.len()],
}

impl MapReader {
    pub fn new(action: Action) -> Self {
        Self { action, count: 0, leaves_written: 0, looked_until: [0; READERS.len()] }
    }

    /// Whether the identity's `o -> o` starts here. No other map starts with a letter.
    pub fn sees_lone_leaf(mut scanner: Scanner) -> bool {
        scanner.eat("o") && scanner.eat_after_space("->")
    }

    /// Reads a map, if one starts here.
    pub fn read(&mut self, scanner: &mut Scanner, alphabet: &mut Alphabet) -> Option<Result<Word, Fault>> {
        let start = scanner.position;
        for ((reader, convention), looked_until) in READERS.into_iter().zip(&mut self.looked_until) {
            if start < *looked_until {
                continue;
            }
            let mut ahead = *scanner;
            let Some(pair) = reader(&mut ahead) else {
                *looked_until = ahead.position;
                continue;
            };
            *scanner = ahead;
            leaves::conventions(convention, self.action).for_each(|convention| alphabet.note(convention));
            self.count += 1;
            self.leaves_written += pair.as_ref().map_or(0, TreePair::caret_count);
            if self.leaves_written > MAX_LEAVES_WRITTEN {
                return Some(Err(scanner.fault_since(start, ErrorKind::TooMuchExpansion)));
            }
            return Some(pair.map(|pair| leaves::word_of(&pair, self.action)));
        }
        None
    }
}
