//! The Chinese remainder theorem, one part at a time, with a spare modulus to check each term.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::{Method, Part, Plan, ResidueError, SeriesName};
use crate::series::Series;

/// Joins the parts of a plan by the Chinese remainder theorem, in whatever order they come.
///
/// A term is known once the moduli so far multiply to more than a proved bound on it. It is released only when a
/// further part agrees with it, and every later part must agree too. So the small terms come early.
#[derive(Clone, Debug)]
pub struct Assembly {
    series: SeriesName,
    bit_bounds: Vec<u64>,
    /// The moduli whose parts have not come.
    awaited: Vec<u64>,
    /// Of the other moduli.
    product: BigUint,
    /// Each term, modulo that product.
    values: Vec<BigUint>,
    /// How many terms are known and checked.
    checked: usize,
}

impl Assembly {
    /// Starts with no parts.
    pub fn new<M: Method>(plan: &Plan<M>) -> Self {
        Self {
            series: M::SERIES,
            bit_bounds: plan.bit_bounds.clone(),
            awaited: plan.moduli().to_vec(),
            product: BigUint::one(),
            values: vec![BigUint::ZERO; plan.last() + 1],
            checked: 0,
        }
    }

    /// Takes in a part. On an error nothing changes.
    pub fn add(&mut self, part: &Part) -> Result<(), ResidueError> {
        let modulus = part.modulus;
        if part.series != self.series || !self.awaited.contains(&modulus) || part.residues.len() < self.values.len() {
            return Err(ResidueError::UnwantedPart);
        }
        let residue = |value: &BigUint| (value % modulus).to_u64().expect("a residue is below its modulus");
        let known = self.bit_bounds.iter().take_while(|&&bits| bits < self.product.bits()).count();
        if let Some(n) = (0..known).find(|&n| residue(&self.values[n]) != part.residues[n]) {
            return Err(ResidueError::FailedCheck { letter: self.series.letter, n });
        }
        let inverse = residue(&(&self.product % modulus).modinv(&modulus.into()).expect("the moduli are coprime"));
        for (value, &wanted) in self.values.iter_mut().zip(&part.residues).skip(known) {
            let shortfall = u128::from(wanted + modulus - residue(value));
            *value += &self.product * (shortfall * u128::from(inverse) % u128::from(modulus)) as u64;
        }
        self.product *= modulus;
        self.awaited.retain(|&awaited| awaited != modulus);
        self.checked = known;
        Ok(())
    }

    /// Whether every part has come, so that every term is known and checked.
    pub fn is_complete(&self) -> bool {
        self.awaited.is_empty()
    }

    /// The terms from 0, as far as they are known and checked against a spare modulus.
    pub fn checked_terms(&self) -> Series {
        self.values[..self.checked].iter().cloned().collect()
    }
}
