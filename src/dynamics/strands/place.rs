//! A place in a list, in four bytes even as an `Option`. A diagram has some twenty of them for each leaf.

use std::num::NonZeroU32;

/// It holds one more than the place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place(NonZeroU32);

impl Place {
    pub const FIRST: Self = Self(NonZeroU32::MIN);

    pub fn new(place: usize) -> Self {
        let stored = u32::try_from(place + 1).ok().and_then(NonZeroU32::new);
        Self(stored.expect("a diagram has fewer than 700,000,000 leaves"))
    }

    pub fn get(self) -> usize {
        self.0.get() as usize - 1
    }
}
