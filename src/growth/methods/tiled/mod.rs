//! The third rung: the recurrence of `plain.rs`, made fast. It differs from that in five ways.
//!
//! 1. Counts are residues in machine words, and `residues/` puts them together.
//! 2. A cell gathers from earlier cells, and neighbours share their sums, which leaves six additions: `kernel.rs`.
//! 3. A cell's four pairs of sides are the lanes of one vector: `lanes.rs`.
//! 4. Only the cells with a ≤ b are computed, since the others are their mirror images.
//! 5. The cells are taken in an order that stays in the cache: `tiles.rs`.

mod kernel;
mod lanes;
mod tiles;

use fearless_simd::Level;
use kernel::Kernel;
use tiles::Region;

use crate::{
    control::{Cancelled, Progress},
    residues::{BitBounds, Method, Plan, ResidueError, SeriesName},
};

/// f(0), …, f(N) modulo given numbers.
#[derive(Clone, Copy, Debug)]
pub struct Tiled {
    region: Region,
    /// The processor's vector instructions.
    level: Level,
}

impl Tiled {
    pub(crate) fn new(last: usize) -> Self {
        Self { region: Region { last }, level: Level::new() }
    }

    pub(crate) fn plan(self) -> Result<Plan<Self>, ResidueError> {
        static BOUNDS: BitBounds<Tiled> = BitBounds::new(Tiled::new);
        Ok(Plan::with_bounds(self, BOUNDS.up_to(self.region.last)?))
    }
}

impl Method for Tiled {
    const SERIES: SeriesName = SeriesName { word: "growth", letter: 'f' };
    type Workspace = Kernel;

    fn parts_per_pass(&self) -> usize {
        kernel::moduli_per_pass(self.level)
    }

    fn work_per_part(&self) -> u64 {
        self.region.computed_cells()
    }

    fn bytes_per_part(&self) -> u64 {
        kernel::bytes_per_modulus(self.region)
    }

    fn pass(&self, moduli: &[u64], kernel: &mut Kernel, progress: Progress) -> Result<Vec<Vec<u64>>, Cancelled> {
        let padded =
            kernel.pass(self.level, self.region, moduli, &mut |cells| progress(cells * moduli.len() as u64))?;
        Ok(padded.iter().zip(moduli).map(|(counts, &modulus)| unpadded(counts, modulus)).collect())
    }
}

/// f(n) = c(n + 2) − 2c(n) + c(n − 2), which removes the padding columns at both ends.
fn unpadded(counts: &[u64], modulus: u64) -> Vec<u64> {
    let two_before = |n: usize| n.checked_sub(2).map_or(0, |earlier| counts[earlier]);
    let term = |n: usize| (counts[n + 2] + two_before(n) + 2 * (modulus - counts[n] % modulus)) % modulus;
    (0..counts.len() - 2).map(term).collect()
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::{
        control::Control,
        growth::{MAX_LAST, count_elements_plainly},
        residues::vectors::available_levels,
    };

    fn plan_at(level: Level, last: usize) -> Plan<Tiled> {
        Tiled { level, ..Tiled::new(last) }.plan().unwrap()
    }

    /// 100 is past the first tile in both directions, and 210 is past the pilot run.
    #[cfg_attr(not(target_arch = "wasm32"), test)]
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
    fn every_vector_width_agrees_with_the_plain_form() {
        let reference = count_elements_plainly(210, Control::on_this_thread()).unwrap();
        for level in available_levels() {
            for last in [0, 1, 2, 3, 4, 5, 6, 33, 100, 210] {
                let counted = plan_at(level, last).count(Control::on_this_thread()).unwrap();
                assert_eq!(counted.terms(), &reference.terms()[..=last], "{level:?}, N = {last}");
            }
        }
    }

    /// Many tiles, and sums that come near a lane's limit.
    #[test]
    fn every_vector_width_gives_the_same_residues_on_a_long_run() {
        let parts_at = |level: Level| {
            let (plan, mut kernel) = (plan_at(level, 500), Kernel::default());
            let passes = [0, 12].chunks(plan.method.parts_per_pass());
            Vec::from_iter(passes.flat_map(|places| plan.pass(places, &mut kernel, &mut |_| Ok(())).unwrap()))
        };
        let widest = parts_at(Level::new());
        for level in available_levels() {
            assert!(parts_at(level) == widest, "{level:?}");
        }
    }

    #[test]
    fn the_longest_plan_keeps_its_moduli_near_two_to_the_58() {
        let plan = Tiled::new(MAX_LAST).plan().unwrap();
        let product: BigUint = plan.moduli().iter().product();
        assert_eq!(product.bits(), 58 * plan.moduli().len() as u64);
        // The kernel multiplies c by up to 63 in 32 bits.
        assert!(plan.moduli().iter().all(|modulus| (1 << 58) - modulus < 1 << 26));
    }
}
