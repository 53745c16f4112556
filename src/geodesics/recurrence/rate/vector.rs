//! Vectors of the recurrence's sums, and T: one column of the recurrence, with its weight w turned into a factor tʷ.

use std::ops::{Index, IndexMut, MulAssign};

use num_traits::Zero;

use crate::{
    geodesics::recurrence::{
        layer::{Count, Layer},
        plain::{HEAVIEST_COLUMN, add_column, steps},
        states::{
            Plane,
            Status::{self, First, Left, Right},
        },
    },
    group::Column,
};

pub(super) type Block = &'static [Plane];

/// A path can leave a block only for a later one. The checker sees to that.
pub(super) const BLOCKS: [Block; 6] = [
    &[Plane::new(Left, Left), Plane::new(Left, First), Plane::new(First, Left), Plane::new(First, First)],
    &[Plane::new(First, Right)],
    &[Plane::new(Right, First)],
    &[Plane::new(Left, Right)],
    &[Plane::new(Right, Left)],
    &[Plane::new(Right, Right)],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sum {
    P,
    K,
    M,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub sum: Sum,
    pub plane: Plane,
    pub top: usize,
    pub bottom: usize,
}

/// Those with both heights at most this. A first forest has height at least 1, and M exists only at (0, 0).
pub(super) fn entries(block: Block, height: usize) -> impl Iterator<Item = Entry> {
    let heights = move |status: Status| usize::from(status == First)..height + 1;
    block.iter().flat_map(move |&plane| {
        let pairs = heights(plane.top).flat_map(move |top| heights(plane.bottom).map(move |bottom| (top, bottom)));
        let p_and_k =
            pairs.flat_map(move |(top, bottom)| [Sum::P, Sum::K].map(|sum| Entry { sum, plane, top, bottom }));
        p_and_k.chain(plane.is_marked().then_some(Entry { sum: Sum::M, plane, top: 0, bottom: 0 }))
    })
}

pub(super) struct Vector<T> {
    pub block: Block,
    /// H, the greatest height that it has.
    pub height: usize,
    layer: Layer<T>,
}

impl<T> Index<Entry> for Vector<T> {
    type Output = T;

    fn index(&self, Entry { sum, plane, top, bottom }: Entry) -> &T {
        match sum {
            Sum::P => &self.layer.cells[plane][top][bottom].p,
            Sum::K => &self.layer.cells[plane][top][bottom].k,
            Sum::M => &self.layer.span_marks[plane],
        }
    }
}

impl<T> IndexMut<Entry> for Vector<T> {
    fn index_mut(&mut self, Entry { sum, plane, top, bottom }: Entry) -> &mut T {
        match sum {
            Sum::P => &mut self.layer.cells[plane][top][bottom].p,
            Sum::K => &mut self.layer.cells[plane][top][bottom].k,
            Sum::M => &mut self.layer.span_marks[plane],
        }
    }
}

impl<T: Count + Zero + for<'a> MulAssign<&'a T>> Vector<T> {
    pub fn new(block: Block, height: usize, value: impl Fn(Entry) -> T) -> Self {
        let mut vector = Self { block, height, layer: Layer::square(block.iter().copied(), height) };
        vector.entries().for_each(|entry| vector[entry] = value(entry));
        vector
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry> + use<T> {
        entries(self.block, self.height)
    }

    /// b⁴·TX for t = a/b, within the block. What reaches other blocks is there too, but its factors are wrong.
    pub fn after_a_column(mut self, a: &T, b: Option<&T>) -> Self {
        let Self { block, height, .. } = self;
        let mut image = Self { block, height: height + 1, layer: Layer::square(Plane::all(), height + 1) };
        // By Horner's rule, so that a column of weight w gets aʷ·b⁴⁻ʷ.
        for weight in (1..=HEAVIEST_COLUMN).rev() {
            for &plane in block {
                for (top, bottom) in steps(plane.top).flat_map(|top| steps(plane.bottom).map(move |step| (top, step))) {
                    if (Column { top: top.label, bottom: bottom.label }).weight() == weight {
                        add_column(&self.layer, plane, top, bottom, &mut image.layer);
                    }
                }
            }
            image.entries().for_each(|entry| image[entry] *= a);
            b.inspect(|b| self.entries().for_each(|entry| self[entry] *= b));
        }
        image
    }

    /// X with a tail, in which each step past H multiplies by the next factor, for either height.
    pub fn with_tail(&self, factors: &[T]) -> Self {
        Self::new(self.block, self.height + factors.len() - 1, |entry| {
            let [top, bottom] = [entry.top, entry.bottom].map(|height| height.min(self.height));
            let mut value = self[Entry { top, bottom, ..entry }].clone();
            value *= &factors[entry.top - top];
            value *= &factors[entry.bottom - bottom];
            value
        })
    }
}
