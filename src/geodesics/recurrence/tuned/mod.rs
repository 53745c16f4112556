//! The tuned form: the recurrence of `plain.rs`, made fast. It differs from that in five ways.
//!
//! 1. Counts are residues in machine words, and `residues/` puts them together.
//! 2. The planes that are not zero, at two weights, are the lanes of a few vectors: `lanes.rs`.
//! 3. Only the cells with a ≤ b are computed, since the others are their mirror images.
//! 4. Inside the trees, a cell gathers its four columns from six running sums: `interior.rs`. The rest is `edge.rs`.
//! 5. The rows are taken in an order that stays in the cache.

mod edge;
mod interior;
mod lanes;

use edge::{Edge, Line};
use fearless_simd::{Level, dispatch, prelude::*, u64x2, u64x4, u64x8};
use interior::{BAND, Sheet, Sweeper, Triangle};
use lanes::lanes;

use super::{
    layer::{Paths, Tally},
    states::{ByPlane, Plane, greatest_height_sum},
};
use crate::{
    control::{Cancelled, Progress},
    residues::{
        Method, SeriesName,
        vectors::{Vector, lane_count},
    },
};

/// P, and K at two weights. A column has as many sums.
const WORDS_PER_CELL: u64 = 3;

/// g(0), …, g(N), or if `IS_BRIDGES` then b(0), …, b(N), modulo a given number.
#[derive(Clone, Copy, Debug)]
pub struct Tuned<const IS_BRIDGES: bool> {
    last: usize,
    /// The processor's vector instructions.
    level: Level,
}

impl<const IS_BRIDGES: bool> Tuned<IS_BRIDGES> {
    const PATHS: Paths = if IS_BRIDGES { Paths::Bridges } else { Paths::Elements };

    pub(super) fn new(last: usize) -> Self {
        Self { last, level: Level::new() }
    }

    fn lanes_per_vector(&self) -> usize {
        lane_count(self.level).min(lanes(Self::PATHS).len().next_power_of_two())
    }

    fn stored_lanes(&self) -> u64 {
        lanes(Self::PATHS).len().next_multiple_of(self.lanes_per_vector()) as u64
    }
}

impl<const IS_BRIDGES: bool> Method for Tuned<IS_BRIDGES> {
    const SERIES: SeriesName = if IS_BRIDGES {
        SeriesName { word: "bridges", letter: 'b' }
    } else {
        SeriesName { word: "geodesics", letter: 'g' }
    };
    type Workspace = ();

    fn parts_per_pass(&self) -> usize {
        1
    }

    fn work_per_part(&self) -> u64 {
        (0..=self.last).step_by(2).map(|weight| Triangle::cells_within(greatest_height_sum(weight))).sum()
    }

    fn bytes_per_part(&self) -> u64 {
        // Row 0 is stored too.
        let height_sum = greatest_height_sum(self.last);
        let cells_and_columns = Triangle::cells_within(height_sum + 2) + (BAND * height_sum) as u64;
        cells_and_columns.saturating_mul(WORDS_PER_CELL * self.stored_lanes() * size_of::<u64>() as u64)
    }

    fn pass(&self, moduli: &[u64], (): &mut (), progress: Progress) -> Result<Vec<Vec<u64>>, Cancelled> {
        let pass = Pass { paths: Self::PATHS, last: self.last, modulus: moduli[0] };
        let terms = match self.lanes_per_vector() {
            2 => dispatch!(self.level, simd => pass.run::<_, u64x2<_>>(simd, progress)),
            4 => dispatch!(self.level, simd => pass.run::<_, u64x4<_>>(simd, progress)),
            _ => dispatch!(self.level, simd => pass.run::<_, u64x8<_>>(simd, progress)),
        }?;
        Ok(vec![terms])
    }
}

struct Pass {
    paths: Paths,
    last: usize,
    modulus: u64,
}

impl Pass {
    /// Only what is inlined into `dispatch!` is compiled with the processor's wider instructions.
    #[inline(always)]
    fn run<S: Simd, V: Vector<S>>(&self, simd: S, progress: Progress) -> Result<Vec<u64>, Cancelled> {
        let sweeper = Sweeper::<S, V>::new(simd, self.modulus, greatest_height_sum(self.last));
        let first_lanes = (0..lanes(self.paths).len()).step_by(V::LEN);
        let mut sheets = Vec::from_iter(first_lanes.map(|first_lane| sweeper.new_sheet(first_lane)));
        let mut edge = Edge::new(self.paths, self.modulus);
        let mut terms = Vec::new();
        for band in Vec::from_iter((0..=self.last).step_by(2)).chunks(BAND) {
            for sheet in &mut sheets {
                sweeper.start_band(sheet, band);
            }
            for &even_weight in band {
                for sheet in &mut sheets {
                    sweeper.finish_rows(sheet, even_weight);
                }
                for weight in even_weight..=self.last.min(even_weight + 1) {
                    terms.push(self.finish_weight(weight, &sweeper, &mut sheets, &mut edge));
                }
                progress(Triangle::cells_within(greatest_height_sum(even_weight)))?;
            }
        }
        Ok(terms)
    }

    /// Takes the cells (1, b) out of their lanes, through the edge, and back. Gives the term of this weight.
    fn finish_weight<S: Simd, V: Vector<S>>(
        &self,
        weight: usize,
        sweeper: &Sweeper<S, V>,
        sheets: &mut [Sheet<V>],
        edge: &mut Edge,
    ) -> u64 {
        let planes = || lanes(self.paths).iter().enumerate().filter(|(_, (_, parity))| *parity == weight % 2);
        let mut first_row = ByPlane::<Line>::default();
        for plane in Plane::all() {
            first_row[plane] = vec![Tally::default(); greatest_height_sum(weight)];
        }
        for (lane, &(plane, _)) in planes() {
            let (p, k) = sweeper.first_row(&mut sheets[lane / V::LEN], weight);
            for (tally, (p, k)) in first_row[plane][1..].iter_mut().zip(p.iter().zip(k)) {
                *tally = Tally { p: p.as_slice()[lane % V::LEN], k: k.as_slice()[lane % V::LEN] };
            }
        }
        let corner = edge.advance(weight, &mut first_row);
        for (lane, &(plane, _)) in planes() {
            let (p, k) = sweeper.first_row(&mut sheets[lane / V::LEN], weight);
            for (tally, (p, k)) in first_row[plane][1..].iter().zip(p.iter_mut().zip(k)) {
                p.as_mut_slice()[lane % V::LEN] = tally.p;
                k.as_mut_slice()[lane % V::LEN] = tally.k;
            }
        }
        (corner.term(self.paths) % u128::from(self.modulus)) as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        control::Control,
        geodesics::recurrence::{MAX_LAST, plain, plan},
        residues::{Plan, vectors::available_levels},
    };

    fn check_against_the_plain_form<const IS_BRIDGES: bool>() {
        let reference = plain::count(Tuned::<IS_BRIDGES>::PATHS, 70, Control::on_this_thread()).unwrap();
        for level in available_levels() {
            for last in (0..=9).chain([33, 70]) {
                let plan = Plan::with_bounds(Tuned::<IS_BRIDGES> { last, level }, vec![128; last + 1]);
                let counted = plan.count(Control::on_this_thread()).unwrap();
                assert_eq!(counted.terms(), &reference.terms()[..=last], "{level:?}, N = {last}");
            }
        }
    }

    #[cfg_attr(not(target_arch = "wasm32"), test)]
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
    fn every_vector_width_agrees_with_the_plain_form() {
        check_against_the_plain_form::<false>();
        check_against_the_plain_form::<true>();
    }

    /// Eight lanes are tried whatever the processor, as two or four of its own vectors.
    #[test]
    fn every_vector_width_gives_the_same_residues_on_a_long_run() {
        let pass = Pass { paths: Paths::Elements, last: 400, modulus: plan(MAX_LAST).unwrap().moduli()[1000] };
        let widest = dispatch!(Level::new(), simd => pass.run::<_, u64x8<_>>(simd, &mut |_| Ok(())));
        for level in available_levels() {
            let method = Tuned::<false> { last: pass.last, level };
            assert!(method.pass(&[pass.modulus], &mut (), &mut |_| Ok(())).map(|terms| terms.concat()) == widest);
        }
    }

    #[test]
    fn progress_adds_up_to_the_planned_cells() {
        for last in [0, 7, 100] {
            let (method, mut cells) = (Tuned::<false>::new(last), 0);
            let mut progress = |done| {
                cells += done;
                Ok(())
            };
            method.pass(&[(1 << 58) - 1], &mut (), &mut progress).unwrap();
            assert_eq!(cells, method.work_per_part());
        }
    }
}
