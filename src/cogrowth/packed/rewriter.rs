//! Step 2 for one entry: replaces a v by every shape, and rewrites the results until they can be stored.

use std::collections::HashMap;

use foldhash::fast::FixedState;

use super::word::{Pattern, Size, Word};
use crate::cogrowth::rules::{self, PAIR_RULES, peeling_rule, shapes};

/// Which v of a word is replaced first. Every order gives the same counts, through other entries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    /// The one that follows the longest stretch without a v.
    #[default]
    Usual,
    /// The one before that stretch, in a word with more than two. It takes a quarter more time and memory.
    Other,
}

impl Order {
    /// For a word in canonical form.
    #[inline(always)]
    pub(super) fn place_in(self, word: Word) -> i32 {
        if self == Self::Other && word.size.pending > 2 { word.last_pending() } else { 0 }
    }
}

/// A word times an integer and a power of q.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub word: Word,
    pub factor: i64,
    pub degree: i32,
}

/// Nothing may wrap here, as a weight may. A factor is a product of a few small ones, far below this limit.
#[inline(always)]
fn product(one: i64, other: i64) -> i64 {
    one.checked_mul(other).expect("a factor fits 64 bits")
}

impl Term {
    fn new(&(factor, degree, letters): &rules::Term) -> Self {
        Self { word: Word::new(letters), factor, degree: degree as i32 }
    }

    #[inline(always)]
    fn then(self, other: Self) -> Self {
        Self {
            word: self.word.then(other.word),
            factor: product(self.factor, other.factor),
            degree: self.degree + other.degree,
        }
    }

    fn cost(&self) -> i32 {
        self.degree + self.word.size.val()
    }
}

/// A piece of a word, and the terms that replace it, cheapest first.
///
/// The terms have one rise and no v, and the parity of their R's and V's goes with that of their cost. So once one of
/// them is dropped by the bound, all the later ones would be.
struct Rule {
    piece: Size,
    terms: Vec<Term>,
}

impl Rule {
    fn new(piece: &str, mut terms: Vec<Term>) -> Self {
        terms.sort_by_key(Term::cost);
        Self { piece: Word::new(piece).size, terms }
    }

    /// Multiplies out, with like terms merged, as far as this cost.
    fn peeling(piece: &str, most_cost: i32) -> Self {
        let mut terms = vec![Term::new(&(1, 0, ""))];
        for (place, letter) in piece.char_indices() {
            let still_to_come = Word::new(&piece[place + 1..]).size.val();
            let mut merged = HashMap::<(Word, i32), i64, FixedState>::default();
            for next in peeling_rule(letter).iter().map(Term::new) {
                for term in terms.iter().filter(|term| term.cost() + next.cost() + still_to_come <= most_cost) {
                    let longer = term.then(next);
                    *merged.entry((longer.word, longer.degree)).or_default() += longer.factor;
                }
            }
            terms = merged.into_iter().map(|((word, degree), factor)| Term { word, factor, degree }).collect();
        }
        Self::new(piece, terms)
    }
}

/// The rules, multiplied out for one N.
pub(super) struct Rules {
    half: i32,
    pairs: [Rule; 3],
    /// For D Rʲ U and for Rʲ, by j.
    pieces: Vec<Rule>,
    rings: Vec<Rule>,
    /// By their rise plus N, and then cheapest first.
    shapes: Vec<Vec<Word>>,
}

impl Rules {
    pub fn new(half: usize) -> Self {
        // A word that is peeled has come from step 2, and so has a degree of at least 1.
        let peeling = |piece: String| Rule::peeling(&piece, half as i32 - 1);
        let mut by_rise = vec![Vec::new(); 2 * half + 1];
        for shape in shapes(half).iter().map(|shape| Word::new(shape)) {
            by_rise[(shape.size.rise + half as i32) as usize].push(shape);
        }
        by_rise.iter_mut().for_each(|shapes| shapes.sort_by_key(|shape| shape.size.val()));
        Self {
            half: half as i32,
            pairs: PAIR_RULES.map(|(pair, terms)| Rule::new(pair, terms.iter().map(Term::new).collect())),
            pieces: (0..=half / 2).map(|marks| peeling(format!("D{}U", "R".repeat(marks)))).collect(),
            rings: (0..=half / 2).map(|marks| peeling("R".repeat(marks))).collect(),
            shapes: by_rise,
        }
    }

    #[inline(always)]
    pub fn allows(&self, degree: i32, size: Size) -> bool {
        degree + size.bound() <= self.half
    }

    /// Puts q·x·rest and q·x·Rv·rest, for each shape x that case 1 allows.
    #[inline(always)]
    pub fn expand(&self, rest: Word, degree: i32, again: Word, mut put: impl FnMut(Term)) {
        let degree = degree + 1;
        for rest in [rest, again.then(rest)] {
            let room = self.half - degree - rest.size.val();
            // Only the v's can make up for a rise, and each step past their number costs 1.
            let reach = if rest.size.pending == 0 { 0 } else { rest.size.pending + room };
            for rise in (-room).max(-rest.size.rise - reach)..=room.min(reach - rest.size.rise) {
                for &shape in &self.shapes[(rise + self.half) as usize] {
                    match degree + (rest.size + shape.size).bound() - self.half {
                        ..=0 => put(Term { word: rest.then(shape), factor: 1, degree }),
                        // A later shape of the same val may have the better parity.
                        1 => {}
                        _ => break,
                    }
                }
            }
        }
    }

    /// Cases 2 to 5. It gives the term if that is empty or can be stored, and otherwise adds what it becomes to `open`.
    #[inline(always)]
    pub fn rewrite(&self, term: Term, open: &mut Vec<Term>) -> Option<Term> {
        let Term { word, degree, .. } = term;
        if word.size.letters == 0 {
            return Some(term);
        }
        let (rule, last) = match word.pattern() {
            Some(Pattern::Pair { rule, last }) => (&self.pairs[rule], last),
            Some(Pattern::Piece { marks, last }) => (&self.pieces[marks], last),
            Some(Pattern::Ring) => (&self.rings[word.size.letters as usize], 0),
            None if word.size.pending > 0 => return Some(term),
            None => {
                let word = word.with_lowest_valleys_pending();
                return self.allows(degree, word.size).then_some(Term { word, ..term });
            }
        };
        let rest = Term { word: word.without(rule.piece, last), ..term };
        for &replacement in &rule.terms {
            if !self.allows(degree + replacement.degree, rest.word.size + replacement.word.size) {
                break;
            }
            open.push(rest.then(replacement));
        }
        None
    }
}
