//! What a method must do to be run on residues, and how many moduli its terms need.

use super::{MODULUS_BITS, Part, SeriesName, moduli::moduli};
use crate::control::{Cancelled, Progress};

/// A way to compute the terms 0 to N of one series, modulo numbers just below 2⁵⁸.
pub trait Method: Sync {
    const SERIES: SeriesName;

    /// Memory that one thread keeps from each pass to the next.
    type Workspace: Default + Send;

    /// How many moduli a pass can take at once.
    fn parts_per_pass(&self) -> usize;

    /// The units that a pass reports for each modulus.
    fn work_per_part(&self) -> u64;

    /// The memory that a pass takes for each modulus.
    fn bytes_per_part(&self) -> u64;

    /// For each modulus, the terms reduced below it.
    fn pass(
        &self,
        moduli: &[u64],
        workspace: &mut Self::Workspace,
        progress: Progress,
    ) -> Result<Vec<Vec<u64>>, Cancelled>;
}

/// A count split into independent parts: one for each modulus, and one more as a check.
#[derive(Clone, Debug)]
pub struct Plan<M> {
    pub method: M,
    moduli: Vec<u64>,
    pub(super) bit_bounds: Vec<u64>,
}

impl<M: Method> Plan<M> {
    /// Term n must be below 2 to the power `bit_bounds[n]`, by proof.
    pub fn with_bounds(method: M, bit_bounds: Vec<u64>) -> Self {
        let greatest = bit_bounds.iter().copied().max().unwrap_or_default();
        // The moduli are so close to 2⁵⁸ that the product of k of them has 58k bits.
        let needed = (greatest / u64::from(MODULUS_BITS) + 1) as usize;
        Self { method, moduli: moduli().take(needed + 1).collect(), bit_bounds }
    }

    /// N.
    pub fn last(&self) -> usize {
        self.bit_bounds.len() - 1
    }

    /// The modulus of each part. A part's place is its place in this list.
    pub fn moduli(&self) -> &[u64] {
        &self.moduli
    }

    /// The parts at these places, which are no more than one pass can take.
    pub(crate) fn pass(
        &self,
        places: &[usize],
        workspace: &mut M::Workspace,
        progress: Progress,
    ) -> Result<Vec<Part>, Cancelled> {
        let moduli = Vec::from_iter(places.iter().map(|&place| self.moduli[place]));
        let all_residues = self.method.pass(&moduli, workspace, progress)?;
        let part = |(modulus, residues)| Part { series: M::SERIES, modulus, residues };
        Ok(moduli.into_iter().zip(all_residues).map(part).collect())
    }
}
