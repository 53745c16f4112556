//! A linear recurrence with polynomial coefficients: its value at an index, its simplest form, and how it prints.

use std::fmt;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// Σ pᵢ(n)·a(n + i·step) = 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recurrence {
    /// Each pᵢ, from its constant term up.
    pub polynomials: Vec<Vec<BigInt>>,
    /// How far apart the indices are. It is 1 unless the series is in a power of z.
    pub step: i64,
}

pub(super) fn value_at(polynomial: &[BigInt], n: i64) -> BigInt {
    polynomial.iter().rfold(BigInt::ZERO, |sum, coefficient| sum * n + coefficient)
}

/// Divides by n − `root`, and gives the remainder.
fn divide(polynomial: &mut Vec<BigInt>, root: i64) -> BigInt {
    for power in (1..polynomial.len()).rev() {
        let carried = &polynomial[power] * root;
        polynomial[power - 1] += carried;
    }
    if polynomial.is_empty() { BigInt::ZERO } else { polynomial.remove(0) }
}

impl Recurrence {
    /// From the coefficients of p₀, then those of p₁, and so on, with `degree` + 1 for each.
    pub(super) fn new(coefficients: &[BigInt], degree: usize, step: i64) -> Self {
        let trimmed =
            |all: &[BigInt]| all[..all.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1)].to_vec();
        Self { polynomials: coefficients.chunks(degree + 1).map(trimmed).collect(), step }
    }

    pub(super) fn order(&self) -> usize {
        self.polynomials.len() - 1
    }

    /// How many numbers it takes to write one of this order and degree, up to a common factor.
    pub(super) fn freedom(&self) -> usize {
        self.polynomials.len() * self.polynomials.iter().map(Vec::len).max().unwrap_or(1) - 1
    }

    /// Each pᵢ(n)·a(n + i·step), given the terms from a(n) on.
    pub(super) fn summands(&self, n: i64, terms: &[BigInt]) -> impl Iterator<Item = BigInt> {
        self.polynomials.iter().zip(terms).map(move |(polynomial, term)| value_at(polynomial, n) * term)
    }

    pub(super) fn holds_at(&self, n: i64, terms: &[BigInt]) -> bool {
        self.summands(n, terms).sum::<BigInt>().is_zero()
    }

    /// Takes out the two ways in which a recurrence can hide an index where it fails: a common factor n − k for one of
    /// these indices k, and zero polynomials at its start.
    pub(super) fn without_disguises(mut self, indices: impl Iterator<Item = i64>) -> Self {
        for index in indices {
            while self.polynomials.iter().all(|polynomial| value_at(polynomial, index).is_zero()) {
                self.polynomials.iter_mut().for_each(|polynomial| drop(divide(polynomial, index)));
            }
        }
        let unused = self.polynomials.drain(..self.polynomials.iter().take_while(|p| p.is_empty()).count()).count();
        let shift = unused as i64 * self.step;
        // The remainders on dividing by n + shift again and again are the coefficients of p(n − shift).
        for polynomial in &mut self.polynomials {
            *polynomial = (0..polynomial.len()).map(|_| divide(polynomial, -shift)).collect();
        }
        self
    }
}

/// Joins terms, each with whether it is negative. The first is positive.
fn signed_sum(terms: impl Iterator<Item = (bool, String)>) -> String {
    let joined = |sum: String, (is_negative, term)| format!("{sum} {} {term}", if is_negative { '-' } else { '+' });
    terms.fold(String::new(), joined).trim_start_matches(" + ").to_owned()
}

/// Prints as `(n + 2) a(n+1) - (4n + 2) a(n) = 0`.
impl fmt::Display for Recurrence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let summand = |(shift, polynomial): (usize, &Vec<BigInt>)| {
            let is_negative = polynomial.last()?.is_negative();
            let monomials = polynomial.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()).map(|(power, c)| {
                let size = if c.abs().is_one() && power > 0 { String::new() } else { c.abs().to_string() };
                let power = ["", "n"].get(power).map_or(format!("n^{power}"), |&short| short.to_owned());
                (c.is_negative() != is_negative, size + &power)
            });
            let factor = match signed_sum(monomials) {
                one if one == "1" => String::new(),
                sum if sum.contains(' ') => format!("({sum}) "),
                monomial => monomial + " ",
            };
            Some((
                is_negative,
                if shift == 0 { factor + "a(n)" } else { format!("{factor}a(n+{})", shift as i64 * self.step) },
            ))
        };
        write!(f, "{} = 0", signed_sum(self.polynomials.iter().enumerate().rev().filter_map(summand)))
    }
}
