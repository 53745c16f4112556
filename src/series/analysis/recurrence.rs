//! The search for p₀(n)a(n) + … + pᵣ(n)a(n + r) = 0, with polynomials p of degree at most d.
//!
//! Each n gives a linear equation in the (r + 1)(d + 1) coefficients. If the equations have no solution but zero
//! modulo a prime, they have none in the rationals, so a negative answer is a proof.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::control::{Cancelled, Control, Progress};
use crate::series::{
    Series,
    numeric::modular::{self, Elimination},
};

/// The orders and degrees for which the paper found no recurrence in f(0), …, f(1500).
pub const PAPERS_SEARCHES: [(usize, usize); 12] = [
    (749, 0),
    (165, 7),
    (99, 13),
    (61, 22),
    (52, 26),
    (43, 32),
    (35, 39),
    (26, 52),
    (23, 60),
    (17, 81),
    (10, 134),
    (4, 298),
];
/// The most equations times unknowns that a search takes.
pub const MAX_SEARCH_SIZE: usize = 16_000_000;
/// For progress, searches count alike, since the usual ones are all of about one size.
const UNITS_PER_SEARCH: u64 = 1_000_000;

/// The outcome of a search up to an order and a degree. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// No such recurrence holds for all the terms. That is proved.
    NoRecurrence,
    /// This one holds exactly for all the terms given. That does not prove it for later ones.
    Found(Recurrence),
    /// The equations have a solution modulo the prime, but it gave no recurrence with small integer coefficients.
    OnlyModular,
    /// With fewer than this many terms some recurrence always fits, so nothing can be decided.
    TooFewTerms(usize),
    /// The search is past [`MAX_SEARCH_SIZE`].
    TooLarge,
}

/// Σ pᵢ(n)·a(n + i) = 0 for all n ≥ 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recurrence {
    /// Each pᵢ, from its constant term up.
    pub polynomials: Vec<Vec<BigInt>>,
}

impl Series {
    /// Looks for a recurrence of at most this order and degree, modulo 2⁶¹ − 1, and finds one of the least order.
    ///
    /// The time is the number of terms times the square of (order + 1)(degree + 1). `progress` gets the share done.
    pub fn find_recurrence(&self, order: usize, degree: usize, progress: impl FnMut(f64)) -> Search {
        self.find_recurrences(&[(order, degree)], Control::watched_by(progress)).expect("nothing cancels it").remove(0)
    }

    /// The same for each order and degree, with the searches shared among the control's threads.
    pub fn find_recurrences(&self, bounds: &[(usize, usize)], mut control: Control) -> Result<Vec<Search>, Cancelled> {
        control.expect_work(bounds.len() as u64 * UNITS_PER_SEARCH);
        control.map(bounds, |&(order, degree), progress| self.search(order, degree, progress))
    }

    fn search(&self, order: usize, degree: usize, progress: Progress) -> Result<Search, Cancelled> {
        let unknowns = order.saturating_add(1).saturating_mul(degree.saturating_add(1));
        let equations = self.terms.len().saturating_sub(order);
        if equations < unknowns {
            return Ok(Search::TooFewTerms(unknowns.saturating_add(order)));
        }
        if equations * unknowns > MAX_SEARCH_SIZE {
            return Ok(Search::TooLarge);
        }
        let (residues, mut elimination) =
            (Vec::from_iter(self.terms.iter().map(modular::residue)), Elimination::new(equations));
        // A column costs more the more there are before it.
        let units_after = |columns: usize| {
            let share = columns as f64 / unknowns as f64;
            (UNITS_PER_SEARCH as f64 * share * share * (3.0 - share) / 2.0) as u64
        };
        for shift in 0..=order {
            let mut column = residues[shift..][..equations].to_vec();
            for power in 0..=degree {
                if let Some(weights) = elimination.add(&column) {
                    let recurrence = Recurrence::lifted(&weights, degree);
                    return Ok(if recurrence.fits(self) { Search::Found(recurrence) } else { Search::OnlyModular });
                }
                (0..).zip(&mut column).for_each(|(n, entry)| *entry = modular::product(*entry, n));
                let columns_done = shift * (degree + 1) + power + 1;
                progress(units_after(columns_done) - units_after(columns_done - 1))?;
            }
        }
        Ok(Search::NoRecurrence)
    }
}

impl Recurrence {
    fn lifted(weights: &[u64], degree: usize) -> Self {
        let fractions = Vec::from_iter(weights.iter().copied().map(modular::small_fraction));
        let denominator = fractions.iter().fold(BigInt::one(), |multiple, fraction| multiple.lcm(fraction.denom()));
        let whole =
            Vec::from_iter(fractions.iter().map(|fraction| fraction.numer() * (&denominator / fraction.denom())));
        let trimmed =
            |all: &[BigInt]| all[..all.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1)].to_vec();
        Self { polynomials: whole.chunks(degree + 1).map(trimmed).collect() }
    }

    fn fits(&self, series: &Series) -> bool {
        series.terms.windows(self.polynomials.len()).enumerate().all(|(n, terms)| {
            let value = |polynomial: &Vec<BigInt>| polynomial.iter().rfold(BigInt::ZERO, |sum, c| sum * n + c);
            self.polynomials
                .iter()
                .zip(terms)
                .map(|(p, term)| value(p) * BigInt::from(term.clone()))
                .sum::<BigInt>()
                .is_zero()
        })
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
            Some((is_negative, if shift == 0 { factor + "a(n)" } else { format!("{factor}a(n+{shift})") }))
        };
        write!(f, "{} = 0", signed_sum(self.polynomials.iter().enumerate().rev().filter_map(summand)))
    }
}

impl fmt::Display for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoRecurrence => f.write_str("none exists (proved)"),
            Self::Found(recurrence) => write!(f, "{recurrence} fits every term given"),
            Self::OnlyModular => {
                f.write_str("undecided: one fits modulo the prime, but none with small integers was found")
            }
            Self::TooFewTerms(needed) => write!(f, "too few terms to decide: it takes {needed}"),
            Self::TooLarge => {
                write!(f, "not searched: equations times unknowns is past the limit of {MAX_SEARCH_SIZE}")
            }
        }
    }
}
