//! All that decides how a geodesic in F can go on, when letters are put on its left.
//!
//! Such a letter acts on the top forest, and changes the weight of one gap. Whether it lengthens the element depends
//! only on the *context* of the top pointer, which is kept in two stacks.
//!
//! The left stack has *cells*, from a *base* up to the pointed tree, which is the *current* cell. A cell is a top tree
//! with the bottom label on its left: a leaf after I, a leaf after N or X, a leaf after R, or any larger tree. The base
//! is the nearest tree after an L.
//!
//! The right stack has *items*, nearest first: a leaf after I, a tree after L, or anything else, which can only be
//! joined. It stops at the *end* of the support, or at a *wall*, which no geodesic can pass.
//!
//! By the table of weights, these moves lengthen the element, and all others shorten it.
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
//! | x1 | The end is next | The cell gains a *removable* caret |
//! | x1⁻¹ | The cell is a leaf | A leaf after I is pushed on the right, and a cell other than the base becomes a leaf after N or X |
//! | x1⁻¹ | The cell has a removable caret, and the end is not next | It loses that caret, and the right stack becomes a wall |
//!
//! Three facts let the rest of the diagram be forgotten.
//!
//! 1. Removing a top caret lengthens only over an I/R gap, and geodesics make those only at the end.
//! 2. An L inside the support cannot be crossed again leftwards, nor an R/R gap rightwards.
//! 3. A bottom caret cancels exactly when a leaf that is a left child joins a leaf after I, which the labels show.
//!
//! Two linear identities merge more contexts, at the price of signed counts. Let x mark one step.
//!
//! - Making p removable carets and then moving right, summed over p, is 1/(1 − x) times the *mixture*
//!   (1 − x) Σ xᵖ (the cell under p carets). The first factor is a context that may wait a step. The mixture is one
//!   symbol, which is opened only when the pointer returns to it. So only the base needs to count its carets.
//! - Splitting a leaf at the left end j times and then moving left is summed over j in the same way.

/// A top tree, with the bottom label of the gap on its left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cell {
    LeafAfterI,
    LeafAfterNOrX,
    LeafAfterR,
    Tree,
}

/// A bottom label and the top tree on its right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Item {
    /// Nothing can get past it, so what lies beyond is forgotten.
    Wall,
    /// The support ends.
    End,
    LeafAfterI,
    /// It can be joined but not passed.
    JoinOnly,
    LeafAfterL,
    TreeAfterL,
    /// The tree is the state's [`Peelable`] one.
    PeelableAfterL,
    /// (1 − x) Σ xʲ (j of `LeafAfterI`), where x marks a step.
    SplitRun,
}

/// The tree of the base, which is the nearest cell after an L.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Base {
    Tree,
    Leaf,
    Peelable,
}

/// The one tree, if any, whose removable root carets are counted. They are made only at the end of the support.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Peelable {
    pub carets: u8,
    pub over_leaf: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Plain,
    /// It may also stay as it is for a step, which stands for 1/(1 − x).
    Waiting,
    /// It is part of an opened `SplitRun`, and may only move right or join.
    Frozen,
    /// The current cell was joined at the end of the support. Its moves to the right have been counted.
    Capped,
    /// The current cell is a mixture with one more caret: it acts as a tree, and can lose that caret.
    Covered,
}

/// Three bits an entry, with the nearest lowest. For cells, the third bit marks the mixture (1 − x) Σ xᵖ (the cell
/// under p removable carets). Up to length 40, the horizon keeps each side to 20 entries, and a step adds one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct PointerContext {
    pub cells: u64,
    pub cell_count: u32,
    pub items: u64,
    pub base: Base,
    /// Whether the gap left of the base is outside the support, so that the pointer can cross it.
    pub base_is_first: bool,
    pub peelable: Peelable,
    pub mode: Mode,
}

pub(super) const BITS: u32 = 3;
const MIXED: u64 = 4;

impl Cell {
    pub fn nearest(stack: u64) -> Self {
        [Self::LeafAfterI, Self::LeafAfterNOrX, Self::LeafAfterR, Self::Tree][stack as usize & 3]
    }
}

impl Item {
    pub fn nearest(stack: u64) -> Self {
        use Item::*;
        [Wall, End, LeafAfterI, JoinOnly, LeafAfterL, TreeAfterL, PeelableAfterL, SplitRun][stack as usize & 7]
    }
}

impl PointerContext {
    pub const IDENTITY: Self = Self {
        cells: 0,
        cell_count: 0,
        items: Item::End as u64,
        base: Base::Leaf,
        base_is_first: true,
        peelable: Peelable { carets: 0, over_leaf: false },
        mode: Mode::Plain,
    };

    /// Gives each context that is one step on, and whether it counts negatively.
    #[inline(always)]
    pub fn successors(self, mut emit: impl FnMut(Self, bool)) {
        let mut plain = self.in_mode(Mode::Plain);
        if self.mode == Mode::Waiting {
            emit(self, false);
        }
        let cell = self.current_cell();
        if self.mode == Mode::Covered {
            emit(Self { items: Item::Wall as u64, ..plain }, false);
            plain = plain.with_cell(Cell::Tree);
        } else if let Some(cell) = cell.filter(|_| self.cells & MIXED != 0) {
            plain = plain.with_cell(cell);
            emit(plain, true);
            emit(self.in_mode(Mode::Covered), false);
        }
        if self.mode != Mode::Frozen {
            [plain.left(), plain.split(), plain.peel()].into_iter().flatten().for_each(|next| emit(next, false));
        }
        if plain.next() == Item::SplitRun {
            emit(plain.popped().in_mode(Mode::Frozen), true);
            emit(plain.pushed(Item::LeafAfterI).in_mode(Mode::Frozen), false);
            plain = plain.popped();
        }
        let right = plain.right().filter(|_| self.mode != Mode::Capped);
        [right, plain.join()].into_iter().flatten().for_each(|next| emit(next, false));
    }

    /// x0.
    fn right(self) -> Option<Self> {
        let onto_base = |base| {
            let moved = Self { cells: 0, cell_count: 0, base, base_is_first: false, ..self.past_item() };
            (!self.is_on_first_leaf()).then_some(moved)
        };
        match self.next() {
            Item::LeafAfterI => Some(self.popped().onto(Cell::LeafAfterI)),
            Item::LeafAfterL => onto_base(Base::Leaf),
            Item::TreeAfterL => onto_base(Base::Tree),
            Item::PeelableAfterL => onto_base(Base::Peelable),
            Item::End if self.cell_count == 0 => Some(self.onto(Cell::LeafAfterR)),
            Item::End => Some(Self { cells: self.cells | MIXED, mode: Mode::Waiting, ..self }.onto(Cell::LeafAfterR)),
            Item::Wall | Item::JoinOnly | Item::SplitRun => None,
        }
    }

    /// x0⁻¹.
    fn left(self) -> Option<Self> {
        let Some(cell) = self.current_cell() else {
            let moved = |item| self.base_is_first.then_some(Self { base: Base::Leaf, ..self.pushed(item) });
            return match self.base {
                Base::Leaf if self.next() == Item::LeafAfterI => None,
                Base::Leaf => moved(Item::LeafAfterL).map(|moved| moved.in_mode(Mode::Waiting)),
                Base::Tree => moved(Item::TreeAfterL),
                Base::Peelable => moved(Item::PeelableAfterL),
            };
        };
        let moved = Self { cells: self.cells >> BITS, cell_count: self.cell_count - 1, ..self };
        match cell {
            Cell::LeafAfterNOrX | Cell::Tree => Some(moved.pushed(Item::JoinOnly)),
            Cell::LeafAfterR if self.next() != Item::End => Some(Self { items: Item::Wall as u64, ..moved }),
            _ => None,
        }
    }

    /// x1.
    fn join(self) -> Option<Self> {
        let cell = self.current_cell();
        match self.next() {
            Item::Wall | Item::SplitRun => None,
            Item::LeafAfterI if self.is_on_leaf() && cell != Some(Cell::LeafAfterI) => None,
            Item::End if cell.is_some() => Some(self.with_cell(Cell::Tree).in_mode(Mode::Capped)),
            Item::End => {
                let over_leaf = self.base == Base::Leaf || self.peelable.over_leaf;
                let peelable = Peelable { carets: self.peelable.carets + 1, over_leaf };
                Some(Self { base: Base::Peelable, peelable, ..self })
            }
            _ if cell.is_some() => Some(self.past_item().with_cell(Cell::Tree)),
            _ => Some(Self { base: Base::Tree, ..self.past_item() }),
        }
    }

    /// x1⁻¹ on a leaf.
    fn split(self) -> Option<Self> {
        let halved = if self.cell_count == 0 { self } else { self.with_cell(Cell::LeafAfterNOrX) };
        self.is_on_leaf().then(|| halved.pushed(Item::LeafAfterI))
    }

    /// x1⁻¹ on the base's tree.
    fn peel(self) -> Option<Self> {
        if self.cell_count > 0 || self.base != Base::Peelable || self.next() == Item::End {
            return None;
        }
        let (base, peelable) = match self.peelable {
            Peelable { carets: 1, over_leaf } => (if over_leaf { Base::Leaf } else { Base::Tree }, Peelable::default()),
            Peelable { carets, over_leaf } => (Base::Peelable, Peelable { carets: carets - 1, over_leaf }),
        };
        Some(Self { base, peelable, items: Item::Wall as u64, ..self })
    }

    /// `None` when the pointer is on the base.
    fn current_cell(self) -> Option<Cell> {
        (self.cell_count > 0).then(|| Cell::nearest(self.cells))
    }

    fn is_on_leaf(self) -> bool {
        self.current_cell().map_or(self.base == Base::Leaf, |cell| cell != Cell::Tree)
    }

    fn is_on_first_leaf(self) -> bool {
        self.cell_count == 0 && self.base == Base::Leaf && self.base_is_first
    }

    fn next(self) -> Item {
        Item::nearest(self.items)
    }

    fn in_mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    fn with_cell(self, cell: Cell) -> Self {
        Self { cells: self.cells >> BITS << BITS | cell as u64, ..self }
    }

    fn onto(self, cell: Cell) -> Self {
        Self { cells: self.cells << BITS | cell as u64, cell_count: self.cell_count + 1, ..self }
    }

    fn pushed(self, item: Item) -> Self {
        Self { items: self.items << BITS | item as u64, ..self }
    }

    fn popped(self) -> Self {
        Self { items: self.items >> BITS, ..self }
    }

    /// Behind each `LeafAfterL` lie the splits that were made before the pointer left that leaf.
    fn past_item(self) -> Self {
        if self.next() == Item::LeafAfterL { self.popped().pushed(Item::SplitRun) } else { self.popped() }
    }
}

/// A [`PointerContext`] in 16 bytes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Packed(u64, u64);

const HEAD_BITS: u32 = 18;

impl From<PointerContext> for Packed {
    #[inline(always)]
    fn from(context: PointerContext) -> Self {
        let PointerContext { cells, cell_count, items, base, base_is_first, peelable, mode } = context;
        let head = cell_count
            | u32::from(peelable.carets) << 5
            | u32::from(peelable.over_leaf) << 11
            | u32::from(base_is_first) << 12
            | (base as u32) << 13
            | (mode as u32) << 15;
        assert!(
            cell_count <= 20
                && items.leading_zeros() >= BITS
                && 64 + items.leading_zeros() >= BITS * cell_count + HEAD_BITS
        );
        let all = (u128::from(items) << (BITS * cell_count) | u128::from(cells)) << HEAD_BITS | u128::from(head);
        Self(all as u64, (all >> 64) as u64)
    }
}

impl From<Packed> for PointerContext {
    #[inline(always)]
    fn from(Packed(low, high): Packed) -> Self {
        let (stacks, cell_count) = ((u128::from(high) << 64 | u128::from(low)) >> HEAD_BITS, low as u32 & 31);
        Self {
            cells: nearest(stacks as u64, cell_count),
            cell_count,
            items: (stacks >> (BITS * cell_count)) as u64,
            peelable: Peelable { carets: (low >> 5) as u8 & 63, over_leaf: low >> 11 & 1 == 1 },
            base_is_first: low >> 12 & 1 == 1,
            base: [Base::Tree, Base::Leaf, Base::Peelable][low as usize >> 13 & 3],
            mode: [Mode::Plain, Mode::Waiting, Mode::Frozen, Mode::Capped, Mode::Covered][low as usize >> 15 & 7],
        }
    }
}

pub(super) fn nearest(stack: u64, count: u32) -> u64 {
    stack & ((1 << (BITS * count)) - 1)
}
