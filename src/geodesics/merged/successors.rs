//! The signed sum of the [contexts](super::context) that are one step on.
//!
//! A letter cannot act on a mixed cell M or on a split run S, so those are first opened:
//!
//! ```text
//! M = C − x·C + x·(M under one more caret)
//! S = 1 − x   + x·(a leaf after I, and then S)
//! ```
//!
//! The letter acts on the first term. The other two have the factor x, so each uses up the step and takes no letter.

use super::{
    context::{Mode, PointerContext, Sign},
    stacks::{Cell, Item, Items},
};

impl PointerContext {
    #[inline(always)]
    pub fn successors(self, mut emit: impl FnMut(Sign, Self)) {
        if self.mode == Mode::Waiting {
            emit(Sign::Plus, self);
        }

        let context = self.open_current_cell(&mut emit);
        // These letters do not reach into a split run, so they are taken once, before it is opened.
        if self.mode != Mode::Frozen {
            for next in [context.left(), context.split(), context.peel()].into_iter().flatten() {
                emit(Sign::Plus, next);
            }
        }

        let context = context.open_next_item(&mut emit);
        if self.mode != Mode::Capped
            && let Some(next) = context.right()
        {
            emit(Sign::Plus, next);
        }
        if let Some(next) = context.join() {
            emit(Sign::Plus, next);
        }
    }

    /// Gives the plain context on which a letter acts, and emits the other terms.
    #[inline(always)]
    fn open_current_cell(self, emit: &mut impl FnMut(Sign, Self)) -> Self {
        let plain = self.in_mode(Mode::Plain);
        if self.mode == Mode::Covered {
            // x1⁻¹ takes the caret off, and leaves M.
            emit(Sign::Plus, plain.with_items(Items::WALL));
            return plain.with_cells(self.cells.with_current(Cell::Tree));
        }
        let Some(cell) = self.cells.current().filter(|_| self.cells.current_is_mixed()) else { return plain };
        let unmixed = plain.with_cells(self.cells.with_current(cell));
        emit(Sign::Minus, unmixed);
        emit(Sign::Plus, self.in_mode(Mode::Covered));
        unmixed
    }

    /// Gives the context on which x0 and x1 act, and emits the other terms.
    #[inline(always)]
    fn open_next_item(self, emit: &mut impl FnMut(Sign, Self)) -> Self {
        if self.items.next() != Item::SplitRun {
            return self;
        }
        let without_run = self.with_items(self.items.popped());
        let with_one_more_leaf = self.with_items(self.items.pushed(Item::LeafAfterI));
        emit(Sign::Minus, without_run.in_mode(Mode::Frozen));
        emit(Sign::Plus, with_one_more_leaf.in_mode(Mode::Frozen));
        without_run
    }
}
