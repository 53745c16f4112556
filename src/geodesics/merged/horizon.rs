//! Forgets what the remaining steps cannot read, so that more contexts are equal.
//!
//! Let F(i, j) be a context with only its nearest i entries on the left and j on the right. If no continuation reads
//! both the ith and the jth, then F(i, j) = F(i − 1, j) + F(i, j − 1) − F(i − 1, j − 1). Applied until it cannot be,
//! that leaves the corners of a staircase, with alternating signs.
//!
//! With r steps left, an entry that takes r steps to reach is never read, and is dropped. A fault here would spoil the
//! last term of a run first, so the tests make each length the last once.

use super::context::{BITS, Base, Cell, Item, Mode, Peelable, PointerContext, nearest};

/// The lowest bit of every entry.
const ENTRIES: u64 = 0o111111111111111111111;

/// Marks the entries of a stack that equal `value` in the bits of `mask`.
fn matching(stack: u64, value: u64, mask: u64) -> u64 {
    let differing = (stack ^ (value * ENTRIES)) & (mask * ENTRIES);
    !(differing | differing >> 1 | differing >> 2) & ENTRIES
}

fn count_among(marks: u64, count: u32) -> u32 {
    nearest(marks, count).count_ones()
}

impl PointerContext {
    /// Gives contexts whose signed sum has the same continuations as this one, for up to `steps` letters.
    #[inline(always)]
    pub fn within_horizon(self, steps: u32, mut emit: impl FnMut(Self, bool)) {
        // A leaf after an I must split or join before the pointer can leave it leftwards.
        let stuck = matching(self.cells, Cell::LeafAfterI as u64, 3) & !u64::from(self.mode == Mode::Covered);
        let runs = matching(self.items, Item::SplitRun as u64, 7);
        // The steps that it takes to reach the furthest of so many entries. The current cell is not one of them.
        let left_distance = |kept: u32| kept + count_among(stuck, kept);
        let right_distance = |kept: u32| kept - 1 - count_among(runs, kept - 1);
        // The join that frees the current cell may also use up an item.
        let spent_on_left = |kept: u32| kept + count_among(stuck & !1, kept);
        let right_within = |most: u32, steps: u32| (1..=most).rfind(|&kept| right_distance(kept) < steps).unwrap_or(0);

        let base_is_blank = self.base == Base::Tree && !self.base_is_first;
        let on_left = self.cell_count.saturating_sub(base_is_blank.into());
        let on_right = right_within((u64::BITS - self.items.leading_zeros()).div_ceil(BITS), steps);
        let mut kept_left = (1..=on_left).rfind(|&kept| left_distance(kept) < steps).unwrap_or(0);
        let mut kept_right = right_within(on_right, steps - spent_on_left(kept_left));
        emit(self.keeping(kept_left, kept_right), false);
        while kept_right < on_right {
            kept_left -= 1;
            let further = right_within(on_right, steps - spent_on_left(kept_left));
            if further > kept_right {
                emit(self.keeping(kept_left, kept_right), true);
                emit(self.keeping(kept_left, further), false);
                kept_right = further;
            }
        }
    }

    /// Puts a blank base and a wall in place of the rest, and forgets a peelable tree that is no longer there.
    #[inline(always)]
    fn keeping(mut self, left: u32, right: u32) -> Self {
        if left < self.cell_count {
            self.cell_count = left + 1;
            (self.cells, self.base, self.base_is_first) = (nearest(self.cells, self.cell_count), Base::Tree, false);
        }
        self.items = nearest(self.items, right);
        if self.base != Base::Peelable && matching(self.items, Item::PeelableAfterL as u64, 7) == 0 {
            self.peelable = Peelable::default();
        }
        self
    }
}
