use fearless_simd::Level;
use num_bigint::BigUint;

use super::{
    Assembly, GrowthError, MAX_LAST, Part,
    kernel::{self, Kernel},
    moduli,
    tiles::Region,
};
use crate::series::Series;

/// Up to here the moduli come from f(n) ≤ 4·3ⁿ⁻¹. Past it, these terms are computed first and give a closer bound.
const PILOT_LAST: usize = 200;

/// A count of f(0), …, f(N), split into independent parts: one for each modulus, and one more as a check.
///
/// Compute the parts in any order, on any threads or machines, and give them to an [`Assembly`].
#[derive(Clone, Debug)]
pub struct Plan {
    region: Region,
    level: Level,
    moduli: Vec<u64>,
    /// f(n) < 2 to this power, by proof.
    pub(super) bit_bounds: Vec<u64>,
}

impl Plan {
    /// Plans f(0), …, f(`last`), in a few milliseconds.
    pub fn new(last: usize) -> Result<Self, GrowthError> {
        if last > MAX_LAST {
            return Err(GrowthError::TooLong(last));
        }
        let bit_bounds = bit_bounds(last)?;
        let greatest = bit_bounds.iter().copied().max().unwrap_or_default();
        // The moduli are so close to 2⁵⁸ that the product of k of them has 58k bits.
        let needed = greatest / u64::from(moduli::MODULUS_BITS) + 1;
        let moduli = moduli::moduli().take(needed as usize + 1).collect();
        Ok(Self { region: Region { last }, level: Level::new(), moduli, bit_bounds })
    }

    /// N.
    pub fn last(&self) -> usize {
        self.region.last
    }

    /// The modulus of each part. A longer plan has the same ones first, so its parts serve a shorter plan too.
    pub fn moduli(&self) -> &[u64] {
        &self.moduli
    }

    /// How many parts this processor's vectors compute at once: 2 with AVX-512, else 1.
    pub fn parts_per_pass(&self) -> usize {
        kernel::moduli_per_pass(self.level)
    }

    /// The work in one part, in cells of 24 additions each. It grows as N³.
    pub fn cells_per_part(&self) -> u64 {
        self.region.computed_cells()
    }

    /// Computes the parts with these places in [`moduli`](Self::moduli), lazily and on this thread.
    ///
    /// It takes places only as it needs them, so threads can draw from one queue. A `None` among them ends a pass
    /// early, and one at the start of a pass ends the work.
    /// `progress` often gets the number of cells done since its last call.
    ///
    /// # Panics
    /// If there is no such place.
    pub fn compute(
        &self,
        places: impl IntoIterator<Item = usize>,
        mut progress: impl FnMut(u64),
    ) -> impl Iterator<Item = Part> {
        let (mut places, mut kernel) = (places.into_iter(), Kernel::new(self.level, self.region));
        let passes = std::iter::from_fn(move || {
            let moduli: Vec<u64> =
                places.by_ref().take(self.parts_per_pass()).map(|place| self.moduli[place]).collect();
            let count = moduli.len() as u64;
            let finished = (count > 0).then(|| kernel.pass(&moduli, &mut |cells| progress(cells * count)))?;
            Some(moduli.into_iter().zip(finished).map(|(modulus, counts)| unpadded(&counts, modulus)))
        });
        passes.flatten()
    }

    pub(super) fn count(&self) -> Result<Series, GrowthError> {
        let mut assembly = Assembly::new(self);
        self.compute(0..self.moduli.len(), |_| ()).try_for_each(|part| assembly.add(&part))?;
        Ok(assembly.checked_terms())
    }
}

/// f(n) = c(n + 2) − 2c(n) + c(n − 2), which removes the padding columns at both ends.
fn unpadded(counts: &[u64], modulus: u64) -> Part {
    let two_before = |n: usize| n.checked_sub(2).map_or(0, |earlier| counts[earlier]);
    let term = |n: usize| (counts[n + 2] + two_before(n) + 2 * (modulus - counts[n] % modulus)) % modulus;
    Part { modulus, residues: (0..counts.len() - 2).map(term).collect() }
}

fn bit_bounds(last: usize) -> Result<Vec<u64>, GrowthError> {
    if last <= PILOT_LAST {
        // No shortest word has a letter next to its inverse.
        let reduced_words = std::iter::successors(Some(BigUint::from(4u8)), |words| Some(words * 3u8));
        return Ok(std::iter::once(1).chain(reduced_words.map(|words| words.bits())).take(last + 1).collect());
    }
    // f(m + n) ≤ f(m)·f(n), since a shortest word splits into two shortest words.
    let pilot = Plan::new(PILOT_LAST)?.count()?;
    let bits = |n: usize| pilot.terms()[n].bits();
    Ok((0..=last).map(|n| (n / PILOT_LAST) as u64 * bits(PILOT_LAST) + bits(n % PILOT_LAST)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::growth::count_elements_as_in_paper;

    /// 100 is past the first tile in both directions.
    #[cfg_attr(not(target_arch = "wasm32"), test)]
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
    fn every_vector_width_agrees_with_the_papers_form() {
        let reference = count_elements_as_in_paper(100);
        for level in kernel::available_levels() {
            for last in [0, 1, 2, 3, 4, 5, 6, 33, 100] {
                let plan = Plan { level, ..Plan::new(last).unwrap() };
                assert_eq!(plan.count().unwrap().terms(), &reference.terms()[..=last], "{level:?}, N = {last}");
            }
        }
    }

    /// Many tiles, and sums that come near a lane's limit.
    #[test]
    fn every_vector_width_gives_the_same_residues_on_a_long_run() {
        let plan = Plan::new(500).unwrap();
        let widest = Vec::from_iter(plan.compute([0, 12], |_| ()));
        for level in kernel::available_levels() {
            assert!(Plan { level, ..plan.clone() }.compute([0, 12], |_| ()).eq(widest.clone()), "{level:?}");
        }
    }

    #[test]
    fn progress_adds_up_to_the_planned_cells() {
        for last in [0, 7, 100, 301] {
            let (plan, mut cells) = (Plan::new(last).unwrap(), 0);
            plan.compute([0, 1], |done| cells += done).for_each(drop);
            assert_eq!(cells, 2 * plan.cells_per_part());
        }
    }

    #[test]
    fn the_longest_plan_keeps_its_moduli_near_two_to_the_58() {
        let plan = Plan::new(MAX_LAST).unwrap();
        let product: BigUint = plan.moduli.iter().product();
        assert_eq!(product.bits(), 58 * plan.moduli.len() as u64);
        // The kernel multiplies c by up to 63 in 32 bits.
        assert!(plan.moduli.iter().all(|modulus| (1 << 58) - modulus < 1 << 26));
    }
}
