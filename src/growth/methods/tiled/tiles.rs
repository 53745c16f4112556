//! Which cells the fast recurrence needs, and an order for them that stays in the cache.
//!
//! For f(0), …, f(N), the cells of weight n that matter have a ≤ b and a + b ≤ min(n/2 + 1, N + 2 − n). That is about
//! N³/108 cells in all.
//!
//! A cell (n; a, b) reads only cells that are no greater in a + n/2 and in b + n. So a tile, a rectangle in those two
//! coordinates, can be taken through every weight before the next tile starts. Seen in (a, b), it drifts towards the
//! origin: by one column at each weight, and by one row at every second weight.

use std::ops::Range;

/// The four planes that a tile uses at a time then take 0.3 MB a modulus, which fits a level-2 cache.
const TILE_ROWS: usize = 24;
pub(super) const TILE_COLUMNS: usize = 96;

/// The cells with a ≤ b that matter to f(0), …, f(last).
#[derive(Clone, Copy, Debug)]
pub(super) struct Region {
    pub last: usize,
}

/// The cells with a + n/2 from `top` on and b + n from `left` on, for [`TILE_ROWS`] and [`TILE_COLUMNS`].
#[derive(Clone, Copy)]
pub(super) struct Tile {
    region: Region,
    top: usize,
    left: usize,
}

/// The part of a tile at one weight. None of its rows is empty.
pub(super) struct Patch {
    pub weight: usize,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    level_sum: usize,
}

impl Region {
    /// f(n) needs the count at weight n + 2.
    pub fn last_weight(self) -> usize {
        self.last + 2
    }

    /// The greatest a + b at a weight. A greater sum has not been reached yet, or cannot return to 0 in time.
    fn level_sum(self, weight: usize) -> usize {
        (weight / 2 + 1).min(self.last_weight() - weight)
    }

    /// A cell reads cells whose a + b is up to 2 greater.
    fn stored_level_sum(self) -> usize {
        // The two bounds of `level_sum` cross two thirds of the way through.
        let greatest_computed = self.last_weight() / 3 + 1;
        greatest_computed + 2
    }

    /// With two more in each row, for the mirror images just past the diagonal.
    pub fn stored_cells(self) -> u64 {
        cells_within(self.stored_level_sum() + 2)
    }

    pub fn computed_cells(self) -> u64 {
        (1..=self.last_weight()).map(|weight| cells_within(self.level_sum(weight))).sum()
    }

    /// Row a holds the columns from a − 2 to `stored_level_sum` − a. Its origin is where its column 0 would be.
    pub fn row_origins(self) -> Vec<usize> {
        let sum = self.stored_level_sum();
        (0..=sum / 2).map(|a| a * (sum + 3 - a)).collect()
    }

    /// Each comes after those that it reads.
    pub fn tiles(self) -> impl Iterator<Item = Tile> {
        // a + n/2 and b + n are greatest at the last weight.
        let tops = (0..=self.last_weight() / 2).step_by(TILE_ROWS);
        let lefts = (0..=self.last_weight()).step_by(TILE_COLUMNS);
        tops.flat_map(move |top| lefts.clone().map(move |left| Tile { region: self, top, left }))
    }
}

impl Tile {
    /// Each comes after those that it reads.
    pub fn patches(self) -> impl Iterator<Item = Patch> {
        self.weights_in_order().filter_map(move |weight| self.patch_at(weight))
    }

    /// From when the tile meets a + b ≤ n/2 + 1, until it has drifted past an axis or the count is over.
    fn weights(self) -> Range<usize> {
        let first = ((self.top + self.left).saturating_sub(2) / 2).max(1);
        let past_row_0 = 2 * (self.top + TILE_ROWS);
        let past_column_0 = self.left + TILE_COLUMNS;
        first..past_row_0.min(past_column_0).min(self.region.last_weight() + 1)
    }

    /// Odd and even weights meet only in rows 0 and 1. Until then, one parity at a time needs half the cache.
    fn weights_in_order(self) -> impl Iterator<Item = usize> {
        let Range { start, end } = self.weights();
        let reaches_row_1 = (2 * self.top).saturating_sub(2).min(end).max(start);
        let one_parity = (start..reaches_row_1).step_by(2);
        let other_parity = (start + 1..reaches_row_1).step_by(2);
        one_parity.chain(other_parity).chain(reaches_row_1..end)
    }

    fn patch_at(self, weight: usize) -> Option<Patch> {
        let level_sum = self.region.level_sum(weight);
        let columns = self.left.saturating_sub(weight)..self.left + TILE_COLUMNS - weight;
        let own_rows = self.top.saturating_sub(weight / 2)..self.top + TILE_ROWS - weight / 2;
        // Row a needs a column b with a ≤ b and a + b ≤ level_sum.
        let rows_within_sum = (level_sum + 1).saturating_sub(columns.start).min(level_sum / 2 + 1);
        let rows = own_rows.start..own_rows.end.min(rows_within_sum).min(columns.end);
        (!rows.is_empty()).then_some(Patch { weight, rows, columns, level_sum })
    }
}

/// The number of (a, b) with a ≤ b and a + b ≤ `sum`.
fn cells_within(sum: usize) -> u64 {
    (sum as u64 + 2).pow(2) / 4
}

impl Patch {
    #[inline(always)]
    pub fn columns_of_row(&self, a: usize) -> Range<usize> {
        self.columns.start.max(a)..self.columns.end.min(self.level_sum + 1 - a)
    }
}
