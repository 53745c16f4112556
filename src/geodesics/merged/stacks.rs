//! The two stacks of a [context](super::context), each in one machine word.
//!
//! An entry is one octal digit, and the one nearest the pointer is lowest. Up to length 40 the horizon keeps each side
//! to 20 entries, and a step adds one, so a word is enough.

pub(super) const BITS_PER_ENTRY: u32 = 3;
const WHOLE_ENTRY: u64 = 0b111;
/// A cell's entry has its kind, and a bit that says whether it is mixed.
const KIND_OF_CELL: u64 = 0b011;
const IS_MIXED: u64 = 0b100;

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
    /// No geodesic can get past it, so what lies beyond is forgotten.
    Wall,
    /// The support ends.
    End,
    LeafAfterI,
    /// It can be joined but not passed.
    JoinOnly,
    LeafAfterL,
    TreeAfterL,
    /// The tree is the context's [`Peelable`](super::context::Peelable) one.
    PeelableAfterL,
    /// Any number of leaves after I, as a sum.
    SplitRun,
}

/// The left stack, without its base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cells {
    pub entries: u64,
    pub count: u32,
}

/// The right stack. A wall is the digit 0, so there are walls beyond the last item, and it needs no count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Items {
    pub entries: u64,
}

/// Some of the places in a stack, as the lowest bit of each one's entry.
#[derive(Clone, Copy)]
pub(super) struct Places(u64);

impl Cells {
    pub const NONE: Self = Self { entries: 0, count: 0 };

    /// `None` when the pointer is on the base.
    pub fn current(self) -> Option<Cell> {
        const BY_DIGIT: [Cell; 4] = [Cell::LeafAfterI, Cell::LeafAfterNOrX, Cell::LeafAfterR, Cell::Tree];
        (self.count > 0).then_some(BY_DIGIT[(self.entries & KIND_OF_CELL) as usize])
    }

    pub fn current_is_mixed(self) -> bool {
        self.entries & IS_MIXED != 0
    }

    pub fn with_current_mixed(self) -> Self {
        Self { entries: self.entries | IS_MIXED, ..self }
    }

    /// The new cell is not mixed.
    pub fn with_current(self, cell: Cell) -> Self {
        Self { entries: self.entries & !WHOLE_ENTRY | cell as u64, ..self }
    }

    pub fn pushed(self, cell: Cell) -> Self {
        Self { entries: self.entries << BITS_PER_ENTRY | cell as u64, count: self.count + 1 }
    }

    pub fn popped(self) -> Self {
        Self { entries: self.entries >> BITS_PER_ENTRY, count: self.count - 1 }
    }

    /// Only the nearest so many.
    pub fn nearest(self, count: u32) -> Self {
        Self { entries: nearest(self.entries, count), count }
    }

    /// Mixed or not. It means nothing past the last cell.
    pub fn places_of(self, cell: Cell) -> Places {
        Places::matching(self.entries, cell as u64, KIND_OF_CELL)
    }
}

impl Items {
    pub const WALL: Self = Self { entries: Item::Wall as u64 };
    pub const END: Self = Self { entries: Item::End as u64 };

    pub fn next(self) -> Item {
        use Item::*;
        const BY_DIGIT: [Item; 8] = [Wall, End, LeafAfterI, JoinOnly, LeafAfterL, TreeAfterL, PeelableAfterL, SplitRun];
        BY_DIGIT[(self.entries & WHOLE_ENTRY) as usize]
    }

    /// How many there are before the walls.
    pub fn count(self) -> u32 {
        (u64::BITS - self.entries.leading_zeros()).div_ceil(BITS_PER_ENTRY)
    }

    pub fn pushed(self, item: Item) -> Self {
        Self { entries: self.entries << BITS_PER_ENTRY | item as u64 }
    }

    pub fn popped(self) -> Self {
        Self { entries: self.entries >> BITS_PER_ENTRY }
    }

    /// Only the nearest so many, and then a wall.
    pub fn nearest(self, count: u32) -> Self {
        Self { entries: nearest(self.entries, count) }
    }

    pub fn places_of(self, item: Item) -> Places {
        Places::matching(self.entries, item as u64, WHOLE_ENTRY)
    }
}

impl Places {
    const ALL: u64 = 0o111111111111111111111;

    /// The entries that agree with `digit` in the bits of `mask`. All are compared at once.
    fn matching(entries: u64, digit: u64, mask: u64) -> Self {
        let differing = (entries ^ (digit * Self::ALL)) & (mask * Self::ALL);
        Self(!(differing | differing >> 1 | differing >> 2) & Self::ALL)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn without_nearest(self) -> Self {
        Self(self.0 & !1)
    }

    pub fn count_among_nearest(self, count: u32) -> u32 {
        nearest(self.0, count).count_ones()
    }
}

fn nearest(entries: u64, count: u32) -> u64 {
    entries & ((1 << (BITS_PER_ENTRY * count)) - 1)
}
