//! What each letter does to a [context](super::context), if it lengthens the element.
//!
//! By the table of weights these moves lengthen, and all others shorten. A method gives `None` for one that shortens.
//!
//! | Letter | When | Then |
//! |---|---|---|
//! | x0 | A leaf after I is next | It becomes the current cell |
//! | x0 | A tree after L is next, and the pointer is not on a leaf at the left end | It becomes the base, alone on the stack |
//! | x0 | The end is next | A leaf after R is pushed |
//! | x0⁻¹ | The cell is a tree, or a leaf after N or X | It becomes an item that can only be joined |
//! | x0⁻¹ | The cell is a leaf after R, and the end is not next | It goes, and the right stack becomes a wall |
//! | x0⁻¹ | The cell is the base, at the left end | It becomes an item after L, and the base is a new leaf |
//! | x1 | The next item is after L, or can only be joined | The item goes, and the cell is a tree |
//! | x1 | A leaf after I is next, and the cell is a tree or a leaf after I | The same |
//! | x1 | The end is next | The cell gains a removable caret |
//! | x1⁻¹ | The cell is a leaf | A leaf after I is pushed on the right, and a cell other than the base becomes a leaf after N or X |
//! | x1⁻¹ | The cell has a removable caret, and the end is not next | It loses that caret, and the right stack becomes a wall |

use super::{
    context::{Base, Mode, Peelable, PointerContext},
    stacks::{Cell, Cells, Item, Items},
};

impl PointerContext {
    /// x0.
    pub(super) fn right(self) -> Option<Self> {
        match self.items.next() {
            Item::LeafAfterI => Some(self.past_item().with_cells(self.cells.pushed(Cell::LeafAfterI))),
            Item::LeafAfterL => self.onto_new_base(Base::Leaf),
            Item::TreeAfterL => self.onto_new_base(Base::Tree),
            Item::PeelableAfterL => self.onto_new_base(Base::Peelable),
            Item::End if self.is_on_base() => Some(self.with_cells(self.cells.pushed(Cell::LeafAfterR))),
            Item::End => {
                // This also stands for each number of removable carets that the cell could have gained first.
                let cells = self.cells.with_current_mixed().pushed(Cell::LeafAfterR);
                Some(self.with_cells(cells).in_mode(Mode::Waiting))
            }
            Item::Wall | Item::JoinOnly | Item::SplitRun => None,
        }
    }

    fn onto_new_base(self, base: Base) -> Option<Self> {
        if self.is_on_base() && self.base == Base::Leaf && self.base_is_first {
            return None;
        }
        Some(Self { base, base_is_first: false, cells: Cells::NONE, ..self.past_item() })
    }

    /// x0⁻¹.
    pub(super) fn left(self) -> Option<Self> {
        let items = match self.cells.current() {
            None => return self.left_from_base(),
            Some(Cell::Tree | Cell::LeafAfterNOrX) => self.items.pushed(Item::JoinOnly),
            Some(Cell::LeafAfterR) if self.items.next() != Item::End => Items::WALL,
            Some(Cell::LeafAfterR | Cell::LeafAfterI) => return None,
        };
        Some(self.with_cells(self.cells.popped()).with_items(items))
    }

    fn left_from_base(self) -> Option<Self> {
        if !self.base_is_first {
            return None;
        }
        let leaving = |item: Item| Self { base: Base::Leaf, items: self.items.pushed(item), ..self };
        match self.base {
            Base::Tree => Some(leaving(Item::TreeAfterL)),
            Base::Peelable => Some(leaving(Item::PeelableAfterL)),
            // This leaf has been split, so a split run has already counted its move.
            Base::Leaf if self.items.next() == Item::LeafAfterI => None,
            // This also stands for each number of times that the leaf could have been split first.
            Base::Leaf => Some(leaving(Item::LeafAfterL).in_mode(Mode::Waiting)),
        }
    }

    /// x1.
    pub(super) fn join(self) -> Option<Self> {
        let would_cancel_a_caret = self.is_on_leaf() && self.cells.current() != Some(Cell::LeafAfterI);
        match self.items.next() {
            Item::Wall | Item::SplitRun => None,
            Item::LeafAfterI if would_cancel_a_caret => None,
            Item::End if self.is_on_base() => Some(self.with_removable_caret_on_base()),
            Item::End => Some(self.on_a_tree().in_mode(Mode::Capped)),
            Item::LeafAfterI | Item::JoinOnly | Item::LeafAfterL | Item::TreeAfterL | Item::PeelableAfterL => {
                Some(self.past_item().on_a_tree())
            }
        }
    }

    fn with_removable_caret_on_base(self) -> Self {
        let carets = self.peelable.carets + 1;
        let over_leaf = self.base == Base::Leaf || self.peelable.over_leaf;
        Self { base: Base::Peelable, peelable: Peelable { carets, over_leaf }, ..self }
    }

    /// x1⁻¹ on a leaf.
    pub(super) fn split(self) -> Option<Self> {
        if !self.is_on_leaf() {
            return None;
        }
        let cells = if self.is_on_base() { self.cells } else { self.cells.with_current(Cell::LeafAfterNOrX) };
        Some(self.with_cells(cells).with_items(self.items.pushed(Item::LeafAfterI)))
    }

    /// x1⁻¹ on the base's removable caret. Any other cell loses its caret in [`Mode::Covered`].
    pub(super) fn peel(self) -> Option<Self> {
        if !self.is_on_base() || self.base != Base::Peelable || self.items.next() == Item::End {
            return None;
        }
        let walled = self.with_items(Items::WALL);
        Some(match self.peelable {
            Peelable { carets: 1, over_leaf: true } => Self { base: Base::Leaf, peelable: Peelable::NONE, ..walled },
            Peelable { carets: 1, over_leaf: false } => Self { base: Base::Tree, peelable: Peelable::NONE, ..walled },
            Peelable { carets, over_leaf } => Self { peelable: Peelable { carets: carets - 1, over_leaf }, ..walled },
        })
    }

    fn is_on_base(self) -> bool {
        self.cells.current().is_none()
    }

    fn is_on_leaf(self) -> bool {
        match self.cells.current() {
            None => self.base == Base::Leaf,
            Some(cell) => cell != Cell::Tree,
        }
    }

    /// The pointed tree becomes one that has no removable caret.
    fn on_a_tree(self) -> Self {
        if self.is_on_base() {
            Self { base: Base::Tree, ..self }
        } else {
            self.with_cells(self.cells.with_current(Cell::Tree))
        }
    }

    /// Takes the next item away. Behind a leaf after L lie the splits that were made before the pointer left that leaf.
    fn past_item(self) -> Self {
        let rest = self.items.popped();
        self.with_items(if self.items.next() == Item::LeafAfterL { rest.pushed(Item::SplitRun) } else { rest })
    }
}
