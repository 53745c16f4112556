//! Proved bounds on the size of f(n) and of g(n), which say how many moduli they need.

use std::{iter, sync::OnceLock};

use num_bigint::BigUint;

use super::{Method, Plan, ResidueError};
use crate::{control::Control, series::Series};

/// Up to here the bound is the number of reduced words. Past it, these terms are computed first and give a closer one.
const PILOT_LAST: usize = 200;

/// For a series that is at most the number of reduced words in two generators, and has a(m + n) ≤ a(m)·a(n). Both hold
/// for elements and for geodesics, since a shortest word splits into two shortest words.
pub(crate) struct BitBounds<M> {
    /// Gives the method that counts the terms up to N.
    method_to: fn(usize) -> M,
    pilot: OnceLock<Result<Series, ResidueError>>,
}

impl<M: Method> BitBounds<M> {
    pub const fn new(method_to: fn(usize) -> M) -> Self {
        Self { method_to, pilot: OnceLock::new() }
    }

    /// For each n up to `last`, a number of bits that the nth term fits.
    pub fn up_to(&self, last: usize) -> Result<Vec<u64>, ResidueError> {
        if last <= PILOT_LAST {
            return Ok(bits_of_reduced_words(last));
        }
        let pilot = self.pilot.get_or_init(|| {
            Plan::with_bounds((self.method_to)(PILOT_LAST), bits_of_reduced_words(PILOT_LAST))
                .count(Control::on_this_thread())
        });
        let terms = pilot.as_ref().map_err(Clone::clone)?.terms();
        let bound = |n: usize| (n / PILOT_LAST) as u64 * terms[PILOT_LAST].bits() + terms[n % PILOT_LAST].bits();
        Ok((0..=last).map(bound).collect())
    }
}

fn bits_of_reduced_words(last: usize) -> Vec<u64> {
    let counts = iter::successors(Some(BigUint::from(4u8)), |words| Some(words * 3u8));
    iter::once(1).chain(counts.map(|words| words.bits())).take(last + 1).collect()
}
