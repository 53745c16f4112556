//! Any run of numbers at evenly spaced indices, which is what the analysis takes.

use std::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{
    Series,
    term::{DenominatorTooLong, Term, common_denominator},
};

/// With fewer nonzero terms than this, a common spacing between them could be chance.
const FEWEST_SPACED_TERMS: usize = 4;

/// With fewer indices than this, a gap between them is more likely a lost term than a step.
const FEWEST_SPACED_INDICES: usize = 3;

/// There is no term for this index, though there are terms on both sides of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("index {0} is missing; give 0 for it if that is its term")]
pub struct MissingIndex(pub i64);

/// The numbers a(first), a(first + step), a(first + 2·step), …. A [`Series`] is the case of counts from a(0).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sequence {
    first_index: i64,
    step: i64,
    /// Each times the denominator.
    terms: Vec<BigInt>,
    denominator: BigUint,
    is_rounded: bool,
}

impl Sequence {
    /// The terms at consecutive indices.
    pub fn new(first_index: i32, terms: impl IntoIterator<Item = impl Into<BigInt>>) -> Self {
        Self::spaced(first_index.into(), 1, terms.into_iter().map(Into::into).collect())
    }

    /// The terms by their indices, which must be evenly spaced.
    pub fn indexed(terms: BTreeMap<i32, BigInt>) -> Result<Self, MissingIndex> {
        let indices = Vec::from_iter(terms.keys().map(|&index| i64::from(index)));
        let least_rise = indices.windows(2).map(|pair| pair[1] - pair[0]).min();
        let step = least_rise.filter(|_| indices.len() >= FEWEST_SPACED_INDICES).unwrap_or(1);
        match indices.windows(2).find(|pair| pair[1] != pair[0] + step) {
            Some(pair) => Err(MissingIndex(pair[0] + step)),
            None => Ok(Self::spaced(indices.first().copied().unwrap_or(0), step, terms.into_values().collect())),
        }
    }

    pub(crate) fn spaced(first_index: i64, step: i64, terms: Vec<BigInt>) -> Self {
        Self { first_index, step, terms, denominator: BigUint::one(), is_rounded: false }
    }

    /// The same indices with other terms, which may be fractions or decimals.
    ///
    /// ```
    /// use thompson_f::series::{Sequence, Term};
    ///
    /// let terms = ["1", "0.5", "0.25"].map(|text| Term::decimal(text).unwrap());
    /// let sequence = Sequence::new(0, [0; 0]).with_terms(terms.into())?;
    /// assert_eq!(sequence.terms(), [100, 50, 25].map(Into::into));
    /// assert!(sequence.is_rounded() && *sequence.denominator() == 100u8.into());
    /// # Ok::<(), thompson_f::series::DenominatorTooLong>(())
    /// ```
    pub fn with_terms(&self, terms: Vec<Term>) -> Result<Self, DenominatorTooLong> {
        let denominator = common_denominator(&terms)?;
        let is_rounded = terms.iter().any(|term| term.is_rounded);
        let scaled = |term: Term| term.numerator * BigInt::from(&denominator / term.denominator);
        Ok(Self { terms: terms.into_iter().map(scaled).collect(), denominator, is_rounded, ..*self })
    }

    /// What [`terms`](Self::terms) are all to be divided by. It is 1 for integers.
    pub fn denominator(&self) -> &BigUint {
        &self.denominator
    }

    /// Whether some terms were given as decimals. Then no recurrence is sought.
    pub fn is_rounded(&self) -> bool {
        self.is_rounded
    }

    /// One of [`terms`](Self::terms), or any such numerator, in lowest terms.
    pub(crate) fn written(&self, numerator: &BigInt) -> String {
        let denominator = BigInt::from(self.denominator.clone());
        let shared = numerator.gcd(&denominator);
        let (above, below) = (numerator / &shared, denominator / shared);
        if below.is_one() { above.to_string() } else { format!("{above}/{below}") }
    }

    /// The terms in order, each times the [`denominator`](Self::denominator).
    pub fn terms(&self) -> &[BigInt] {
        &self.terms
    }

    /// The index of the first term.
    pub fn first_index(&self) -> i64 {
        self.first_index
    }

    /// How far apart the indices are. It is 2 for a series in z².
    pub fn step(&self) -> i64 {
        self.step
    }

    /// The index of the term at this place in [`terms`](Self::terms).
    pub fn index(&self, place: usize) -> i64 {
        self.first_index + self.step * place as i64
    }

    /// The inverse of [`index`](Self::index).
    pub(crate) fn place(&self, index: i64) -> usize {
        ((index - self.first_index) / self.step) as usize
    }

    /// The first terms, or all if there are fewer.
    pub fn truncated(&self, count: usize) -> Self {
        Self { terms: self.terms.iter().take(count).cloned().collect(), denominator: self.denominator.clone(), ..*self }
    }

    /// If only every kth term is nonzero, those terms alone. Otherwise the same sequence.
    ///
    /// Ratios and recurrences make sense only for those terms, since the zeros between would fit anything.
    pub fn without_regular_zeros(&self) -> Self {
        let places = Vec::from_iter((0..self.terms.len()).filter(|&place| !self.terms[place].is_zero()));
        let spacing = places.windows(2).fold(0, |spacing: usize, pair| spacing.gcd(&(pair[1] - pair[0])));
        if places.len() < FEWEST_SPACED_TERMS || spacing == 1 {
            return self.clone();
        }
        let start = places[0] % spacing;
        let terms = self.terms[start..].iter().step_by(spacing).cloned().collect();
        let (first_index, step) = (self.index(start), self.step * spacing as i64);
        Self { first_index, step, terms, denominator: self.denominator.clone(), ..*self }
    }

    /// The same terms as a [`Series`], if they are at the indices 0, 1, 2, … and are exact counts.
    pub fn to_series(&self) -> Option<Series> {
        let has_every_index = self.first_index == 0 && self.step == 1;
        let are_whole = self.denominator.is_one() && !self.is_rounded;
        (has_every_index && are_whole).then(|| self.terms.iter().map(BigInt::to_biguint).collect())?
    }
}

impl From<&Series> for Sequence {
    fn from(series: &Series) -> Self {
        Self::new(0, series.terms().iter().cloned())
    }
}
