//! The inner loop of the fast form: the recurrence of `plain.rs`, regrouped so that a cell takes six additions.
//!
//! Q[n](a, b) is the signed count of partial diagrams of weight n whose halves are at levels a and b. With
//! P = (1 + x)(1 + y), where x and y raise a and b,
//!
//! ```text
//! U    = Q[n−2] + P·Q[n−4]   off the axes, plus what the axes feed in
//! D[n] = P/(xy)·U
//! Q[n] = D[n] − D[n−2]
//! ```
//!
//! The first two lines are the step t²P/(xy) + t⁴P²/(xy), and the last is the factor 1 − t².
//! Only a ≤ b is computed, since (b, a) is the mirror image of (a, b).

use fearless_simd::{Level, dispatch, prelude::*, u64x4, u64x8};

use super::{
    lanes::{Lanes, RR, SIDES},
    tiles::{Patch, Region, TILE_COLUMNS},
};
use crate::{
    control::{Cancelled, Progress},
    residues::vectors::{Vector, lane_count},
};

/// Q[n] takes the place of Q[n − 6]. Q[n − 4] is still needed, by the tiles next to the current one.
const Q_PLANES: usize = 6;
const D_PLANES: usize = 2;
/// Rows 0 and 1 are fed by the axis a = 0. The others follow the plain recurrence.
const FIRST_PLAIN_ROW: usize = 2;

/// How many moduli fit one vector.
pub(super) fn moduli_per_pass(level: Level) -> usize {
    (lane_count(level) / SIDES).clamp(1, 2)
}

pub(super) fn bytes_per_modulus(region: Region) -> u64 {
    region.stored_cells() * ((Q_PLANES + D_PLANES) * SIDES * size_of::<u64>()) as u64
}

/// Runs passes one after another in the same memory, because fresh pages cost a tenth of a pass.
#[derive(Default)]
pub struct Kernel {
    planes: Option<Box<dyn Pass>>,
}

impl Kernel {
    /// For one modulus or two, Q\[n\](0, 0) right of both pointers, at every weight and not fully reduced.
    /// `progress` gets the number of cells just done.
    pub(super) fn pass(
        &mut self,
        level: Level,
        region: Region,
        moduli: &[u64],
        progress: Progress,
    ) -> Result<Vec<Vec<u64>>, Cancelled> {
        self.planes.take_if(|planes| planes.modulus_count() != moduli.len());
        let planes = self.planes.get_or_insert_with(|| match moduli.len() {
            1 => dispatch!(level, simd => Planes::<_, u64x4<_>>::boxed(simd)),
            _ => dispatch!(level, simd => Planes::<_, u64x8<_>>::boxed(simd)),
        });
        planes.pass(region, moduli, progress)
    }
}

/// A pass on whichever type of vector was chosen for this processor.
trait Pass: Send {
    fn modulus_count(&self) -> usize;

    fn pass(&mut self, region: Region, moduli: &[u64], progress: Progress) -> Result<Vec<Vec<u64>>, Cancelled>;
}

/// Q at its six latest weights, and D at its two. `S` is the instruction set, and `V` its vector for one cell.
struct Planes<S, V> {
    simd: S,
    q: [Vec<V>; Q_PLANES],
    d: [Vec<V>; D_PLANES],
}

impl<S: Simd, V: Vector<S>> Pass for Planes<S, V> {
    fn modulus_count(&self) -> usize {
        V::LEN / SIDES
    }

    fn pass(&mut self, region: Region, moduli: &[u64], progress: Progress) -> Result<Vec<Vec<u64>>, Cancelled> {
        // Only what is inlined into this closure is compiled with the processor's wider instructions.
        self.simd.vectorize(
            #[inline(always)]
            || self.sweep(region, moduli, progress),
        )
    }
}

impl<S: Simd, V: Vector<S>> Planes<S, V> {
    fn boxed(simd: S) -> Box<dyn Pass> {
        Box::new(Self { simd, q: Default::default(), d: Default::default() })
    }

    #[inline(always)]
    fn sweep(&mut self, region: Region, moduli: &[u64], progress: Progress) -> Result<Vec<Vec<u64>>, Cancelled> {
        let lanes = Lanes::<S, V>::new(self.simd, moduli);
        for plane in self.q.iter_mut().chain(&mut self.d) {
            plane.clear();
            plane.resize(region.stored_cells() as usize, lanes.zero());
        }
        self.q[0][0] = lanes.start();
        let mut sweep = Sweep {
            lanes,
            row_origins: region.row_origins(),
            q: self.q.each_mut().map(Vec::as_mut_slice),
            d: self.d.each_mut().map(Vec::as_mut_slice),
        };

        let mut at_origin = vec![lanes.zero(); region.last_weight() + 1];
        let mut rows_of_u = [[lanes.zero(); TILE_COLUMNS + 1]; 2];
        for tile in region.tiles() {
            let mut cells = 0;
            for patch in tile.patches() {
                cells += sweep.advance(&patch, &mut rows_of_u);
                if patch.rows.start == 0 && patch.columns.start == 0 {
                    at_origin[patch.weight] = sweep.row(patch.weight, 0, 0, 0)[0];
                }
            }
            progress(cells)?;
        }
        let of_modulus = |modulus: usize| at_origin.iter().map(|cell| cell.as_slice()[modulus * SIDES + RR]).collect();
        Ok((0..moduli.len()).map(of_modulus).collect())
    }
}

/// The planes during one pass.
struct Sweep<'a, S, V> {
    lanes: Lanes<S, V>,
    /// Cell (a, b) of a plane is at `row_origins[a] + b`.
    row_origins: Vec<usize>,
    q: [&'a mut [V]; Q_PLANES],
    d: [&'a mut [V]; D_PLANES],
}

impl<S: Simd, V: Vector<S>> Sweep<'_, S, V> {
    /// Computes a patch row by row. `u` carries the current row of U from one row to the next.
    #[inline(always)]
    fn advance(&mut self, patch: &Patch, [u, next_u]: &mut [[V; TILE_COLUMNS + 1]; 2]) -> u64 {
        let (n, offset, mut cells) = (patch.weight, patch.columns.start, 0);
        let first = patch.columns_of_row(patch.rows.start);
        self.gather(n, patch.rows.start, first.start, &mut u[first.start - offset..=first.end - offset]);
        for a in patch.rows.clone() {
            let columns = patch.columns_of_row(a);
            let u = &mut u[columns.start - offset..=columns.end - offset];
            if a >= FIRST_PLAIN_ROW {
                self.plain_row(n, a, columns.start, u);
            } else {
                self.row_near_axis(n, a, columns.start, u, &mut next_u[..u.len()]);
            }
            // Plain rows read up to two cells past the diagonal.
            for b in (columns.start.max(a + 1)..columns.end.min(a + 3)).filter(|_| a > 0) {
                let q = &mut self.q[n % Q_PLANES];
                q[self.row_origins[b] + a] = self.lanes.mirror(q[self.row_origins[a] + b]);
            }
            cells += columns.len() as u64;
        }
        cells
    }

    /// Writes row a from column b on, and turns `u` from row a of U into row a + 1. Nearly all the time is here.
    ///
    /// It runs right to left because a tile drifts left, so the processor's prefetching runs on into cells that the
    /// next weight needs.
    #[inline(always)]
    fn plain_row(&mut self, n: usize, a: usize, b: usize, u: &mut [V]) {
        let (lanes, width) = (self.lanes, u.len() - 1);
        let (here, below) = (self.row_origins[a] + b, self.row_origins[a + 1] + b);
        let planes = [0, 2, 4].map(|back| (n + Q_PLANES - back) % Q_PLANES);
        let [q, two_back, four_back] = self.q.get_disjoint_mut(planes).expect("the three planes differ");
        let (q, d) = (&mut q[here..][..width], &mut self.d[n % D_PLANES][here..][..width]);
        let two_back = &two_back[below..][..=width];
        let (upper, lower) = (&four_back[here - 1..][..width + 2], &four_back[below - 1..][..width + 2]);

        let mut right_pair = upper[width] + lower[width];
        let new_u = two_back[width] + right_pair + upper[width + 1] + lower[width + 1];
        let mut right_u_pair = new_u + std::mem::replace(&mut u[width], new_u);
        let sources = two_back[..width].iter().zip(&upper[..width]).zip(&lower[..width]);
        for (((q, d), u), ((&two_back, &upper), &lower)) in q.iter_mut().zip(d).zip(&mut u[..width]).zip(sources).rev()
        {
            let pair = upper + lower;
            let new_u = two_back + pair + right_pair;
            let u_pair = new_u + std::mem::replace(u, new_u);
            *q = lanes.step(d, u_pair + right_u_pair);
            (right_pair, right_u_pair) = (pair, u_pair);
        }
    }

    /// The same job as [`Self::plain_row`], for rows 0 and 1.
    #[inline(always)]
    fn row_near_axis(&mut self, n: usize, a: usize, b: usize, u: &mut [V], next_u: &mut [V]) {
        let past_diagonal = usize::from(a == b);
        self.gather(n, a + 1, b + past_diagonal, &mut next_u[past_diagonal..]);
        if a == b {
            next_u[0] = self.lanes.mirror(u[1]);
        }
        let here = self.row_origins[a] + b;
        let (q, d) = (&mut self.q[n % Q_PLANES][here..], &mut self.d[n % D_PLANES][here..]);
        for ((q, d), (upper, lower)) in q.iter_mut().zip(d).zip(u.windows(2).zip(next_u.windows(2))) {
            *q = self.lanes.step(d, upper[0] + upper[1] + lower[0] + lower[1]);
        }
        u.copy_from_slice(next_u);
    }

    /// Row a of Q[n − back], from column b on. Before weight 0 that is a plane which is still zero.
    #[inline(always)]
    fn row(&self, n: usize, back: usize, a: usize, b: usize) -> &[V] {
        &self.q[(n + Q_PLANES - back) % Q_PLANES][self.row_origins[a] + b..]
    }

    /// Fills `u` with U(a, b), U(a, b + 1), …. The axis has steps of its own, but each is P/(xy) times something,
    /// so it too can be written into U.
    #[inline(always)]
    fn gather(&self, n: usize, a: usize, b: usize, u: &mut [V]) {
        let lanes = self.lanes;
        if a == 0 {
            for (u, &one_back) in u.iter_mut().zip(self.row(n, 1, 0, b)) {
                *u = lanes.top_right_only(one_back);
            }
            if b == 0 {
                u[0] = lanes.zero();
            }
        } else if a == 1 {
            let (axis_two_back, axis_three_back) = (self.row(n, 2, 0, b - 1), self.row(n, 3, 0, b - 1));
            let mut left = lanes.fold(if b == 1 {
                let from_other_axis = lanes.mirror(lanes.leaving_axis(axis_two_back[1], axis_three_back[1]));
                from_other_axis + lanes.leaving_origin(self.row(n, 1, 0, 0)[0], axis_two_back[0])
            } else {
                self.row(n, 4, 1, b - 1)[0] + lanes.leaving_axis(axis_two_back[0], axis_three_back[0])
            });
            let (two_back, four_back) = (self.row(n, 2, 1, b), self.row(n, 4, 1, b));
            for (i, u) in u.iter_mut().enumerate() {
                let here = lanes.fold(four_back[i] + lanes.leaving_axis(axis_two_back[i + 1], axis_three_back[i + 1]));
                *u = two_back[i] + here + std::mem::replace(&mut left, here);
            }
        } else {
            let four_back = self.row(n, 4, a - 1, b - 1).windows(2).zip(self.row(n, 4, a, b - 1).windows(2));
            for ((u, &two_back), (upper, lower)) in u.iter_mut().zip(self.row(n, 2, a, b)).zip(four_back) {
                *u = two_back + upper[0] + upper[1] + lower[0] + lower[1];
            }
        }
    }
}
