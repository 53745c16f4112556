//! The linear equations that a recurrence must satisfy, and their solution of least order and degree.

use std::ops::Range;

use num_bigint::BigInt;

use super::relation::Recurrence;
use crate::{
    control::{Cancelled, Progress},
    series::{
        Sequence,
        numeric::{
            lifting::lifted_dependence,
            modular::{self, Elimination},
        },
    },
};

/// The most equations times unknowns that a search takes.
pub const MAX_SEARCH_SIZE: usize = 16_000_000;
/// For progress, searches count alike, since the usual ones are all of about one size.
pub(super) const UNITS_PER_SEARCH: u64 = 1_000_000;

/// The equation at place k is about the terms from place k to k + `order`.
#[derive(Clone, Copy)]
pub(super) struct Equations<'a> {
    pub sequence: &'a Sequence,
    pub order: usize,
    pub degree: usize,
}

pub(super) enum Solution {
    /// There is none in the rationals.
    None,
    Exact(Recurrence),
    /// There is one modulo the prime, which could not be turned into integers.
    OnlyModular,
}

impl Equations<'_> {
    pub fn count(self) -> usize {
        self.sequence.terms().len().saturating_sub(self.order)
    }

    pub fn unknowns(self) -> usize {
        self.order.saturating_add(1).saturating_mul(self.degree.saturating_add(1))
    }

    /// How many terms it takes, if there are too few for any recurrence to be ruled out.
    pub fn terms_lacking(self) -> Option<usize> {
        (self.count() < self.unknowns()).then(|| self.unknowns().saturating_add(self.order))
    }

    pub fn is_too_large(self) -> bool {
        self.count().saturating_mul(self.unknowns()) > MAX_SEARCH_SIZE
    }

    /// Solves the equations at these places. The unknowns are taken by order and then by degree, and the first that
    /// depends on those before it gives the solution.
    pub fn solve(self, places: Range<usize>, progress: Progress) -> Result<Solution, Cancelled> {
        let residues =
            Vec::from_iter(self.sequence.terms()[places.start..places.end + self.order].iter().map(modular::residue));
        let indices = Vec::from_iter(places.clone().map(|place| modular::residue(&self.sequence.index(place).into())));
        // A column costs more the more there are before it.
        let units_after = |columns: usize| {
            let share = columns as f64 / self.unknowns() as f64;
            (UNITS_PER_SEARCH as f64 * share * share * (3.0 - share) / 2.0) as u64
        };
        let mut elimination = Elimination::new(places.len());
        for shift in 0..=self.order {
            let mut column = residues[shift..][..places.len()].to_vec();
            for power in 0..=self.degree {
                if let Some(weights) = elimination.add(&column) {
                    return self.in_integers(&weights, elimination, places, progress);
                }
                column.iter_mut().zip(&indices).for_each(|(entry, &n)| *entry = modular::product(*entry, n));
                let columns_done = shift * (self.degree + 1) + power + 1;
                progress(units_after(columns_done) - units_after(columns_done - 1))?;
            }
        }
        Ok(Solution::None)
    }

    fn in_integers(
        self,
        weights: &[u64],
        elimination: Elimination,
        places: Range<usize>,
        progress: Progress,
    ) -> Result<Solution, Cancelled> {
        let recurrence = |coefficients: &[BigInt]| Recurrence::new(coefficients, self.degree, self.sequence.step());
        let left_sides = |coefficients: &[BigInt]| {
            let recurrence = recurrence(coefficients);
            let at =
                |place: usize| recurrence.summands(self.sequence.index(place), &self.sequence.terms()[place..]).sum();
            places.clone().map(at).collect()
        };
        let lifted = lifted_dependence(weights, &elimination, left_sides, progress)?;
        Ok(lifted.map_or(Solution::OnlyModular, |coefficients| Solution::Exact(recurrence(&coefficients))))
    }
}
