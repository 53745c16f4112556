//! How near Algorithm B's kernel comes to the speed at which this machine can add.

use std::{hint::black_box, time::Instant};

use fearless_simd::{Level, dispatch, prelude::*};
use thompson_f::{growth::Plan, residues::Method};

use crate::measure::{Goal, report};

/// A cell has four lanes, and the recurrence makes six additions in each. Reducing the residue is not counted.
const ADDITIONS_PER_CELL: f64 = 24.0;
/// Two rows of this many vectors fit a level-1 cache.
const VECTORS: usize = 128;
const ROUNDS: usize = 2_000_000;

pub fn compare_with_bare_loop() {
    let best = |rate: fn() -> f64| (0..3).map(|_| rate()).fold(0.0, f64::max);
    let (kernel, bare) = (best(kernel_rate), best(|| dispatch!(Level::new(), simd => bare_rate(simd))));
    report("kernel at N = 1500, 64-bit additions", kernel / 1e9, "G/s", Goal::None);
    report("bare vector-add loop on cached data", bare / 1e9, "G/s", Goal::None);
}

fn kernel_rate() -> f64 {
    let (plan, start) = (Plan::new(1500).expect("it is within the limit"), Instant::now());
    let parts = plan.compute(0..8, |_| ()).map(black_box).count();
    parts as f64 * plan.method.work_per_part() as f64 * ADDITIONS_PER_CELL / start.elapsed().as_secs_f64()
}

#[inline(always)]
fn bare_rate<S: Simd>(simd: S) -> f64 {
    let (mut sums, terms) = ([S::u64s::splat(simd, 0); VECTORS], [S::u64s::splat(simd, 1); VECTORS]);
    let start = Instant::now();
    for _ in 0..ROUNDS {
        for (sum, &term) in black_box(&mut sums).iter_mut().zip(black_box(&terms)) {
            *sum += term;
        }
    }
    (ROUNDS * VECTORS * S::u64s::LEN) as f64 / start.elapsed().as_secs_f64()
}
