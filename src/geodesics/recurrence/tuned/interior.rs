//! The inner loop of the tuned form: the columns I/I, I/N, N/I and N/N, for the heights 1 ≤ a ≤ b.
//!
//! Let Sₐ sum over the top heights from a up, and let Rₐ raise the top height by 1, and likewise for b. Then
//!
//! ```text
//! II = SₐS_b P[n−2]      NI = RₐS_b K[n−4]      IN = SₐR_b K[n−4]      NN = RₐR_b K[n−4]
//!
//! P[n] = II + NI + IN
//! K[n] = S_b(II + NI) + Sₐ(II + IN) + NI + IN + NN
//! ```
//!
//! P leaves out NN, the paths that would make a common caret. So those are never stored, and nothing is subtracted.
//!
//! Rows are taken from the highest a down, and each from the highest b down, so every sum is a running one. P[n] is
//! written over P[n − 2], and K[n] over K[n − 4].
//!
//! Row a needs only rows a and a − 1 of earlier weights. So a *band* of weights goes down the rows together, each just
//! behind the one before, and a row is fetched from memory once for the whole band.

use fearless_simd::prelude::*;

use super::lanes::mirror_lane;
use crate::{
    geodesics::recurrence::states::greatest_height_sum,
    residues::vectors::{Folder, Vector},
};

/// How many even weights are in a band. Their rows and sums should fit the level-2 cache.
pub(super) const BAND: usize = 16;
/// The sums along a row are folded only this often. In units of 2⁵⁸, a folded value is just over 1, so NI stays within
/// 5, a stored P within 7, the sum of P within 29, and K before its fold within 33. A lane holds 64.
const CELLS_BETWEEN_FOLDS: usize = 4;
/// Row 1 is not finished until the edge has added to it.
const FIRST_PLAIN_ROW: usize = 2;

/// How many rows an even weight keeps behind the first of its band. It reads one row ahead in the weight 4 before it.
fn lag(weight: usize) -> usize {
    weight % (2 * BAND) / 4
}

/// Where the cells with a ≤ b and a + b up to a limit are stored. Row 0 is kept too, and stays zero.
pub(super) struct Triangle {
    /// Cell (a, b) is at `row_origins[a] + b`.
    row_origins: Vec<usize>,
    cell_count: usize,
}

impl Triangle {
    pub fn new(height_sum: usize) -> Self {
        let mut row_origins = Vec::new();
        let mut cell_count = 0;
        for a in 0..=height_sum / 2 {
            row_origins.push(cell_count - a);
            cell_count += height_sum - 2 * a + 1;
        }
        Self { row_origins, cell_count }
    }

    /// How many cells have 1 ≤ a ≤ b and at most this sum.
    pub fn cells_within(height_sum: usize) -> u64 {
        (height_sum as u64).pow(2) / 4
    }
}

/// As many lanes of the interior as one vector holds.
pub(super) struct Sheet<V> {
    first_lane: usize,
    p: Vec<V>,
    /// At the latest weight, and at the one two before it. They take turns.
    k: [Vec<V>; 2],
    /// For each even weight of the band, by b.
    column_sums: [Vec<ColumnSums<V>>; BAND],
}

/// Sums down one column of cells, over the rows that are done.
#[derive(Clone, Copy)]
struct ColumnSums<V> {
    ii: V,
    i_n: V,
    /// Sₐ(II + IN).
    top_carets: V,
}

/// Sums along one row, over the cells that are done.
struct RowSums<V> {
    p: V,
    ni: V,
    /// S_b(II + NI).
    bottom_carets: V,
}

/// What all the sheets of a pass share.
pub(super) struct Sweeper<S, V> {
    simd: S,
    folder: Folder<V>,
    triangle: Triangle,
}

impl<S: Simd, V: Vector<S>> Sweeper<S, V> {
    #[inline(always)]
    pub fn new(simd: S, modulus: u64, height_sum: usize) -> Self {
        let folder = Folder::new(simd, V::splat(simd, modulus));
        Self { simd, folder, triangle: Triangle::new(height_sum) }
    }

    #[inline(always)]
    pub fn new_sheet(&self, first_lane: usize) -> Sheet<V> {
        let zeros = || vec![V::splat(self.simd, 0); self.triangle.cell_count];
        Sheet { first_lane, p: zeros(), k: [zeros(), zeros()], column_sums: Default::default() }
    }

    /// P and K at the cells (1, b) of this weight, from b = 1.
    #[inline(always)]
    pub fn first_row<'a>(&self, sheet: &'a mut Sheet<V>, weight: usize) -> (&'a mut [V], &'a mut [V]) {
        let first = self.triangle.row_origins[1] + 1;
        (&mut sheet.p[first..], &mut sheet.k[weight / 2 % 2][first..])
    }

    /// Does all the rows of a band that need nothing from the edge. Each even weight takes the odd one after it along.
    #[inline(always)]
    pub fn start_band(&self, sheet: &mut Sheet<V>, even_weights: &[usize]) {
        let zero = V::splat(self.simd, 0);
        for (sums, &weight) in sheet.column_sums.iter_mut().zip(even_weights) {
            sums.clear();
            sums.resize(greatest_height_sum(weight), ColumnSums { ii: zero, i_n: zero, top_carets: zero });
        }
        let last_row = even_weights.last().map_or(0, |&weight| greatest_height_sum(weight) / 2);
        for front in (FIRST_PLAIN_ROW..=last_row).rev() {
            for &weight in even_weights {
                self.advance_row(sheet, weight, front + lag(weight));
            }
        }
    }

    /// Does the rest of one weight's rows, once the edge has finished the weights before it.
    #[inline(always)]
    pub fn finish_rows(&self, sheet: &mut Sheet<V>, even_weight: usize) {
        for a in (1..FIRST_PLAIN_ROW + lag(even_weight)).rev() {
            self.advance_row(sheet, even_weight, a);
        }
    }

    /// A row that this weight has not reached is left alone.
    #[inline(always)]
    fn advance_row(&self, sheet: &mut Sheet<V>, weight: usize, a: usize) {
        let Some(width) = (greatest_height_sum(weight) + 1).checked_sub(2 * a).filter(|&width| width > 0) else {
            return;
        };
        let folder = self.folder;
        let fold = |lanes: V| folder.fold(lanes);
        let simd = self.simd;
        let mirror = |lanes: V| {
            V::from_fn(simd, |lane| lanes.as_slice()[mirror_lane(sheet.first_lane + lane) - sheet.first_lane])
        };
        // Place i of these is at b = a + i, except in `below`, the row a − 1, where it is at b = a + i − 1.
        let diagonal = self.triangle.row_origins[a] + a;
        let (earlier_rows, later_rows) = sheet.k[weight / 2 % 2].split_at_mut(diagonal);
        let below = &earlier_rows[self.triangle.row_origins[a - 1] + a - 1..][..=width];
        let k = &mut later_rows[..width];
        let p = &mut sheet.p[diagonal..][..width];
        let columns = &mut sheet.column_sums[weight / 2 % BAND][a..][..width];

        let zero = V::splat(simd, 0);
        let mut row = RowSums { p: zero, ni: zero, bottom_carets: zero };
        for i in (1..width).rev() {
            let column = &mut columns[i];
            row.p += p[i];
            row.ni += below[i + 1];
            column.ii = fold(column.ii + row.p);
            column.i_n = fold(column.i_n + k[i - 1]);
            row.bottom_carets += column.ii + row.ni;
            column.top_carets = fold(column.top_carets + column.ii + column.i_n);
            let one_falls = row.ni + column.i_n;
            p[i] = column.ii + one_falls;
            k[i] = fold(row.bottom_carets + column.top_carets + one_falls + below[i]);
            if i % CELLS_BETWEEN_FOLDS == 0 {
                row = RowSums { p: fold(row.p), ni: fold(row.ni), bottom_carets: fold(row.bottom_carets) };
            }
        }

        // On the diagonal, a sum down the column is the mirror image of a sum along the row.
        let ii_to_the_right = columns.get(1).map_or(zero, |column| column.ii);
        let ii = fold(ii_to_the_right + mirror(row.p + p[0]));
        let ni = fold(row.ni + below[1]);
        let bottom_carets = fold(row.bottom_carets + ii + ni);
        columns[0] = ColumnSums { ii, i_n: mirror(ni), top_carets: mirror(bottom_carets) };
        let one_falls = ni + columns[0].i_n;
        p[0] = ii + one_falls;
        k[0] = fold(bottom_carets + columns[0].top_carets + one_falls + below[0]);
    }
}
