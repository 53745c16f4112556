//! The number of shortest words of an element, as a product with one factor for each gap of its forest diagram.
//!
//! ```text
//! a free gap u    k(u), its number of spans; twice that if it is R/R
//! an L/L gap l    1 + (carets that start at l) + Σ e(u)/k(u), over the spans from l to a free gap u
//! any other       1
//! ```
//!
//! Here e(u) = 3 − 2/2ʳ, where r gaps in a row from u on are R/R. So e(u) = 1 unless u is R/R.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::spans::{BOTH_LEFT, BOTH_RIGHT, Spans};
use crate::group::Element;

/// Not in lowest terms. Only an L/L gap's is ever a fraction.
pub(crate) struct Factor {
    pub numerator: BigUint,
    pub denominator: BigUint,
}

impl Factor {
    /// In lowest terms, as `3` or `7/2`. One with too many digits to take in at a glance gives `None`.
    pub fn short_text(&self) -> Option<String> {
        let (numerator, denominator) = (self.numerator.to_u64()?, self.denominator.to_u64()?);
        let shared = numerator.gcd(&denominator);
        Some(match (numerator / shared, denominator / shared) {
            (whole, 1) => whole.to_string(),
            (numerator, denominator) => format!("{numerator}/{denominator}"),
        })
    }
}

impl Element {
    /// The exact number of shortest words, read off the forest diagram. It costs little more than a few
    /// multiplications of numbers of the answer's size.
    ///
    /// ```
    /// assert_eq!(thompson_f::group::x(60).shortest_word_count(), (1u64 << 58).into());
    /// ```
    pub fn shortest_word_count(&self) -> BigUint {
        let spans = Spans::new(self);
        let mut numerators = Vec::new();
        let mut denominators = Vec::new();
        for Factor { numerator, denominator } in (1..self.leaf_count()).filter_map(|gap| spans.factor(gap)) {
            numerators.push(numerator);
            denominators.push(denominator);
        }
        product(&numerators) / product(&denominators)
    }
}

/// By halves, so that large numbers are multiplied only by others of about their size.
fn product(factors: &[BigUint]) -> BigUint {
    match factors {
        [] => BigUint::one(),
        [only] => only.clone(),
        _ => {
            let (earlier, later) = factors.split_at(factors.len() / 2);
            product(earlier) * product(later)
        }
    }
}

impl Spans {
    /// The factor of a gap from 1 on, or `None` if its column leaves a shortest word no choice.
    pub fn factor(&self, gap: usize) -> Option<Factor> {
        let whole = |number: usize| Factor { numerator: number.into(), denominator: BigUint::one() };
        match self.columns()[gap] {
            BOTH_LEFT => Some(self.mean_moments(gap)),
            BOTH_RIGHT => Some(whole(2 * self.count_ending_at(gap))),
            column => column.is_free().then(|| whole(self.count_ending_at(gap))),
        }
    }

    /// The mean number of moments at which the pointer is at this L/L gap, and so could go off to the left.
    fn mean_moments(&self, gap: usize) -> Factor {
        let span_counts = self.passages_from(gap).map(|span| self.count_ending_at(span.end));
        let common = span_counts.fold(BigUint::one(), least_common_multiple);
        let chance = |end: usize| &common / self.count_ending_at(end);

        // One span is the leaf, which stands for the 1, and the others are the carets.
        let mut numerator = &common * self.starting_at(gap).len();
        let mut runs = Vec::new();
        for span in self.passages_from(gap) {
            numerator += chance(span.end);
            runs.extend(Some((span.end, self.run_of_both_right(span.end))).filter(|&(_, run)| run > 0));
        }
        // What is left is e(u) − 1 = 2 − 2/2ʳ for each R/R end. It comes last because 2ʳ can be huge.
        let longest_run = runs.iter().map(|&(_, run)| run).max().unwrap_or(0);
        numerator <<= longest_run;
        for (end, run) in runs {
            numerator += (chance(end) << (longest_run + 1)) - (chance(end) << (longest_run + 1 - run));
        }
        Factor { numerator, denominator: common << longest_run }
    }
}

fn least_common_multiple(large: BigUint, small: usize) -> BigUint {
    let remainder = (&large % small).to_usize().expect("a remainder is below its divisor");
    large * (small / small.gcd(&remainder))
}
