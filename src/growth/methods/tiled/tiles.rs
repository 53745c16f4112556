//! Which cells the fast recurrence needs, and an order for them that stays in the cache.
//!
//! A cell (n; a, b) reads only cells that are no greater in a + n/2 and in b + n. So a tile, a rectangle in those two
//! coordinates, can be taken through every weight before the next tile starts.

use std::ops::Range;

/// The four planes that a tile uses at a time then take 0.3 MB a modulus, which fits a level-2 cache.
const TILE_ROWS: usize = 24;
pub(crate) const TILE_COLUMNS: usize = 96;

/// The cells with a ≤ b that matter to f(0), …, f(last).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Region {
    pub last: usize,
}

/// The part of a tile at one weight. None of its rows is empty.
pub(crate) struct Patch {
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
        self.last_weight() / 3 + 1 + 2
    }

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

    pub fn tiles(self) -> impl Iterator<Item = impl Iterator<Item = Patch>> {
        // a + n/2 and b + n are greatest at the last weight.
        let last = self.last_weight();
        let tops = (0..=last / 2).step_by(TILE_ROWS);
        let corners = tops.flat_map(move |top| (0..=last).step_by(TILE_COLUMNS).map(move |left| (top, left)));
        corners.map(move |(top, left)| {
            // Before these weights, the tile lies outside a + b ≤ n/2 + 1.
            let first = (top + left).saturating_sub(2) / 2;
            let (first, end) = (first.max(1), (last + 1).min(2 * (top + TILE_ROWS)).min(left + TILE_COLUMNS));
            // Odd and even weights meet only in rows 0 and 1. Until then, one parity at a time needs half the cache.
            let meeting = (2 * top).saturating_sub(2).min(end).max(first);
            let weights = (first..meeting).step_by(2).chain((first + 1..meeting).step_by(2)).chain(meeting..end);
            weights.filter_map(move |weight| {
                let level_sum = self.level_sum(weight);
                let columns = left.saturating_sub(weight)..left + TILE_COLUMNS - weight;
                let inside = (level_sum / 2 + 1).min((level_sum + 1).saturating_sub(columns.start)).min(columns.end);
                let rows = top.saturating_sub(weight / 2)..inside.min(top + TILE_ROWS - weight / 2);
                (!rows.is_empty()).then_some(Patch { weight, rows, columns, level_sum })
            })
        })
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
