//! A [`PointerContext`] in 16 bytes, for tables that hold tens of millions.
//!
//! From the lowest bit it has six small fields, then the cells, and then the items.

use super::{
    context::{Base, Mode, Peelable, PointerContext},
    stacks::{BITS_PER_ENTRY, Cells, Items},
};

/// Two halves, since a `u128` would be aligned to 16 bytes and waste 8 beside each count.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Packed {
    low: u64,
    high: u64,
}

/// Some bits of the low half.
struct Field {
    start: u32,
    width: u32,
}

const CELL_COUNT: Field = Field { start: 0, width: 5 };
const PEELABLE_CARETS: Field = CELL_COUNT.then(6);
const PEELABLE_IS_OVER_LEAF: Field = PEELABLE_CARETS.then(1);
const BASE_IS_FIRST: Field = PEELABLE_IS_OVER_LEAF.then(1);
const BASE: Field = BASE_IS_FIRST.then(2);
const MODE: Field = BASE.then(3);
const START_OF_STACKS: u32 = MODE.start + MODE.width;

const BASES: [Base; 3] = [Base::Tree, Base::Leaf, Base::Peelable];
const MODES: [Mode; 5] = [Mode::Plain, Mode::Waiting, Mode::Frozen, Mode::Capped, Mode::Covered];

/// Each stack must have room in its word for the entry that a step may add.
const MAX_CELLS: u32 = 20;

impl Field {
    /// The field of this width that comes next.
    const fn then(self, width: u32) -> Self {
        Self { start: self.start + self.width, width }
    }

    fn write(self, value: u32) -> u32 {
        value << self.start
    }

    fn read(self, low: u64) -> u32 {
        (low >> self.start) as u32 & ((1 << self.width) - 1)
    }
}

impl From<PointerContext> for Packed {
    #[inline(always)]
    fn from(context: PointerContext) -> Self {
        let PointerContext { base, base_is_first, cells, items, peelable, mode } = context;
        let bits_of_cells = BITS_PER_ENTRY * cells.count;
        let bits_of_items = u64::BITS - items.entries.leading_zeros();
        assert!(cells.count <= MAX_CELLS && bits_of_items + BITS_PER_ENTRY <= u64::BITS);
        assert!(START_OF_STACKS + bits_of_cells + bits_of_items <= u128::BITS);

        let fields = CELL_COUNT.write(cells.count)
            | PEELABLE_CARETS.write(peelable.carets.into())
            | PEELABLE_IS_OVER_LEAF.write(peelable.over_leaf.into())
            | BASE_IS_FIRST.write(base_is_first.into())
            | BASE.write(base as u32)
            | MODE.write(mode as u32);
        let stacks = u128::from(items.entries) << bits_of_cells | u128::from(cells.entries);
        let all = stacks << START_OF_STACKS | u128::from(fields);
        Self { low: all as u64, high: (all >> u64::BITS) as u64 }
    }
}

impl From<Packed> for PointerContext {
    #[inline(always)]
    fn from(Packed { low, high }: Packed) -> Self {
        let stacks = (u128::from(high) << u64::BITS | u128::from(low)) >> START_OF_STACKS;
        let count = CELL_COUNT.read(low);
        Self {
            base: BASES[BASE.read(low) as usize],
            base_is_first: BASE_IS_FIRST.read(low) == 1,
            cells: Cells { entries: stacks as u64, count }.nearest(count),
            items: Items { entries: (stacks >> (BITS_PER_ENTRY * count)) as u64 },
            peelable: Peelable {
                carets: PEELABLE_CARETS.read(low) as u8,
                over_leaf: PEELABLE_IS_OVER_LEAF.read(low) == 1,
            },
            mode: MODES[MODE.read(low) as usize],
        }
    }
}
