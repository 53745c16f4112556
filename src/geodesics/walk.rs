//! The paper's ComputeSphere: f(n) = Σ Π 1/|d−(wᵢ)|, over the geodesics w of length n and their prefixes wᵢ.
//!
//! It departs from the paper in tallying the words by the product's denominator, so that no fraction is added until
//! the end, and in giving every length up to n from one walk.

use std::collections::HashMap;

use foldhash::fast::FixedState;
use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::{One, Zero};

use super::{Effect, Geodesic, GeodesicError, Geodesics, Group, within_limit};
use crate::{
    control::{Cancelled, Control, Progress},
    series::Series,
};

/// The greatest length that [`walk`] takes, since it recurses that deep.
pub const MAX_WALK: usize = 1000;
/// The walk is cut at the first length with this many geodesics, and threads take the pieces in turn.
const PIECES: usize = 5000;
/// A group that grows slowly would take too long to reach that many.
const LATEST_CUT: usize = 20;
/// One piece can take for ever, so cancelling is looked for whenever a multiple of this many letters remain.
const LETTERS_BETWEEN_REPORTS: usize = 12;

/// What a walk finds, for each length from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// f(n), the size of the sphere.
    pub elements: Series,
    /// g(n), the number of geodesic words.
    pub geodesics: Series,
}

/// Visits every geodesic of up to `last` letters, and counts them and their elements exactly.
///
/// The time is proportional to the number of geodesics, and the memory to `last`.
pub fn walk<G: Group>(group: &G, last: usize, mut control: Control) -> Result<Counts, GeodesicError> {
    within_limit(last, MAX_WALK)?;
    let of_length = |length| Geodesics::new(group, length).filter(move |word| word.letters.len() == length);
    let cut = (0..last.min(LATEST_CUT))
        .find(|&length| of_length(length).nth(PIECES).is_some())
        .unwrap_or(last.min(LATEST_CUT));
    let (mut total, pieces) = (Tally::new(last), Vec::from_iter(of_length(cut)));
    for word in Geodesics::new(group, cut).filter(|word| word.letters.len() < cut) {
        total.levels[word.letters.len()].add(1, Ratio::new(BigUint::one(), nonzero(word.weight_denominator())));
    }
    control.expect_work(pieces.len() as u64);
    let add_piece = |tally: &mut Tally, prefix: Geodesic, progress: Progress| {
        tally.add_piece(group, &prefix, progress)?;
        progress(1)
    };
    let tallies = control.run_jobs(pieces, || Tally::new(last), add_piece, Ok::<(), GeodesicError>)?;
    tallies.into_iter().for_each(|tally| total.absorb(tally, 0, &BigUint::one()));

    let whole = |(n, level): (usize, &Level)| {
        level.weight.is_integer().then(|| level.weight.to_integer()).ok_or(GeodesicError::Inconsistent(n))
    };
    Ok(Counts {
        elements: total.levels.iter().enumerate().map(whole).collect::<Result<_, _>>()?,
        geodesics: total.levels.iter().map(|level| level.words).collect(),
    })
}

/// A faulty group may say that nothing shortens a word that has just been lengthened.
fn nonzero(denominator: BigUint) -> BigUint {
    denominator.max(BigUint::one())
}

/// The words of one length.
#[derive(Clone)]
struct Level {
    words: u64,
    weight: Ratio<BigUint>,
    /// Words not yet in those two totals, by their weights' denominators.
    recent: HashMap<u64, u64, FixedState>,
}

impl Level {
    fn add(&mut self, words: u64, weight: Ratio<BigUint>) {
        self.words += words;
        self.weight += weight;
    }
}

struct Tally {
    levels: Vec<Level>,
    /// The d+ of each prefix of the current word, as far as it is still to be tried.
    untried: Vec<usize>,
}

impl Tally {
    fn new(last: usize) -> Self {
        let empty = Level { words: 0, weight: Ratio::zero(), recent: HashMap::default() };
        Self { levels: vec![empty; last + 1], untried: Vec::new() }
    }

    fn add_piece<G: Group>(&mut self, group: &G, prefix: &Geodesic, progress: Progress) -> Result<(), Cancelled> {
        let mut element = group.identity();
        prefix.letters.iter().for_each(|&letter| group.multiply(&mut element, letter));
        let before_last = prefix.shortening_counts.iter().rev().skip(1).product();
        let back = prefix.letters.last().map(|&letter| group.inverse(letter));
        self.visit_afresh(group, &mut element, back, prefix.letters.len(), &nonzero(before_last), progress)
    }

    /// Tallies a word and all that extends it. `back` undoes its last letter, and `earlier` is the product of the
    /// |d−| before that letter.
    fn visit<G: Group>(
        &mut self,
        group: &G,
        element: &mut G::Element,
        back: Option<usize>,
        n: usize,
        earlier: u64,
        progress: Progress,
    ) -> Result<(), Cancelled> {
        let (first_untried, generators, mut shortening) = (self.untried.len(), group.generators().len(), 1);
        if earlier.checked_mul(generators as u64).is_none() {
            return self.visit_afresh(group, element, back, n, &earlier.into(), progress);
        }
        if (self.levels.len() - n).is_multiple_of(LETTERS_BETWEEN_REPORTS) {
            progress(0)?;
        }
        let is_last = n + 1 == self.levels.len();
        for letter in 0..generators {
            if Some(letter) == back {
                continue;
            }
            let effect = group.effect(element, letter);
            shortening += u64::from(effect == Effect::Shortens);
            if !is_last && effect == Effect::Lengthens {
                self.untried.push(letter);
            }
        }
        *self.levels[n].recent.entry(earlier * shortening).or_default() += 1;
        for place in first_untried..self.untried.len() {
            let letter = self.untried[place];
            group.multiply(element, letter);
            self.visit(group, element, Some(group.inverse(letter)), n + 1, earlier * shortening, progress)?;
            group.multiply(element, group.inverse(letter));
        }
        self.untried.truncate(first_untried);
        Ok(())
    }

    /// The same, for an `earlier` of any size.
    #[cold]
    fn visit_afresh<G: Group>(
        &mut self,
        group: &G,
        element: &mut G::Element,
        back: Option<usize>,
        n: usize,
        earlier: &BigUint,
        progress: Progress,
    ) -> Result<(), Cancelled> {
        let mut rest = Self::new(self.levels.len() - 1 - n);
        rest.visit(group, element, back, 0, 1, progress)?;
        self.absorb(rest, n, earlier);
        Ok(())
    }

    /// Adds in a tally that began `offset` letters into a word, with its weights divided by `earlier`.
    fn absorb(&mut self, other: Self, offset: usize, earlier: &BigUint) {
        for (own, mut level) in self.levels[offset..].iter_mut().zip(other.levels) {
            for (denominator, words) in std::mem::take(&mut level.recent) {
                level.add(words, Ratio::new(words.into(), denominator.into()));
            }
            own.add(level.words, level.weight / earlier);
        }
    }
}
