//! Forgets what the remaining steps cannot read, so that more contexts are equal.
//!
//! Let F(i, j) be a context with only its nearest i entries on the left and j on the right. If no continuation reads
//! both the ith and the jth, then F(i, j) = F(i − 1, j) + F(i, j − 1) − F(i − 1, j − 1). Applied until it cannot be,
//! that leaves the corners of a staircase, with alternating signs.
//!
//! With r steps left, an entry that takes r steps to reach is never read, and is dropped. A fault here would spoil the
//! last term of a run first, so the tests make each length the last once.

use super::{
    context::{Base, Mode, Peelable, PointerContext, Sign},
    stacks::{Cell, Item},
};

impl PointerContext {
    /// Gives contexts whose signed sum has the same continuations as this one, for up to `steps` letters.
    #[inline(always)]
    pub fn within_horizon(self, steps: u32, mut emit: impl FnMut(Sign, Self)) {
        // A leaf after an I must split or join before the pointer can leave it leftwards.
        let leaves_after_i = self.cells.places_of(Cell::LeafAfterI);
        let stuck = if self.mode == Mode::Covered { leaves_after_i.without_nearest() } else { leaves_after_i };
        let runs = self.items.places_of(Item::SplitRun);
        // The steps that it takes to reach the furthest of so many entries. The current cell is not one of them.
        let left_distance = |kept: u32| kept + stuck.count_among_nearest(kept);
        let right_distance = |kept: u32| kept - 1 - runs.count_among_nearest(kept - 1);
        // The join that frees the current cell may also use up an item.
        let spent_on_left = |kept: u32| kept + stuck.without_nearest().count_among_nearest(kept);
        let right_within = |most: u32, steps: u32| (1..=most).rfind(|&kept| right_distance(kept) < steps).unwrap_or(0);

        let base_is_blank = self.base == Base::Tree && !self.base_is_first;
        let on_left = self.cells.count.saturating_sub(base_is_blank.into());
        let on_right = right_within(self.items.count(), steps);
        let mut kept_left = (1..=on_left).rfind(|&kept| left_distance(kept) < steps).unwrap_or(0);
        let mut kept_right = right_within(on_right, steps - spent_on_left(kept_left));
        emit(Sign::Plus, self.keeping(kept_left, kept_right));
        while kept_right < on_right {
            kept_left -= 1;
            let further = right_within(on_right, steps - spent_on_left(kept_left));
            if further > kept_right {
                emit(Sign::Minus, self.keeping(kept_left, kept_right));
                emit(Sign::Plus, self.keeping(kept_left, further));
                kept_right = further;
            }
        }
    }

    /// Puts a blank base and a wall in place of the rest, and forgets a peelable tree that is no longer there.
    #[inline(always)]
    fn keeping(mut self, left: u32, right: u32) -> Self {
        if left < self.cells.count {
            self.cells = self.cells.nearest(left + 1);
            self.base = Base::Tree;
            self.base_is_first = false;
        }
        self.items = self.items.nearest(right);
        if self.base != Base::Peelable && self.items.places_of(Item::PeelableAfterL).is_empty() {
            self.peelable = Peelable::NONE;
        }
        self
    }
}
