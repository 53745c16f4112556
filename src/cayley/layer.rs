//! A table of elements, each with a number of words, and the step from it by one more letter.

use std::{collections::HashMap, ops::AddAssign};

use foldhash::fast::FixedState;
use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::{generators::Generators, packed::Packed};
use crate::{
    control::{Cancelled, Control},
    group::{Element, Walker},
};

/// Progress is reported after about this many letters and leaves have been handled.
const WORK_BETWEEN_REPORTS: usize = 200_000;

/// A number of words: a `u64` where that is sure to hold it, which halves the memory, and otherwise a big integer.
pub(super) trait Count: Clone + Zero + One + Into<BigUint> + for<'a> AddAssign<&'a Self> {}
impl<T: Clone + Zero + One + Into<BigUint> + for<'a> AddAssign<&'a Self>> Count for T {}

pub(super) type Layer<C> = HashMap<Packed, C, FixedState>;

pub(super) fn identity_layer<C: Count>() -> Layer<C> {
    Layer::from_iter([(Packed::new(&Element::identity()), C::one())])
}

impl Generators {
    /// Whether the number of all words of this length fits in a `u64`.
    pub(super) fn has_few_words(&self, length: usize) -> bool {
        (self.letters.len() as u64).checked_pow(length as u32).is_some()
    }

    /// The element times each letter in turn.
    pub(super) fn neighbours(&self, element: &Element) -> impl Iterator<Item = Packed> + use<'_> {
        let mut walker = Walker::from(element);
        (0..self.letters.len()).map(move |letter| {
            walker.extend(self.letters[letter].iter().copied());
            let neighbour = Packed::new(&walker.element());
            walker.extend(self.letters[letter ^ 1].iter().copied());
            neighbour
        })
    }

    /// Visits each element's neighbours, with that element's count. The control's unit of work is an element.
    pub(super) fn spread<C>(
        &self,
        layer: &Layer<C>,
        control: &mut Control,
        mut visit: impl FnMut(Packed, &C),
    ) -> Result<(), Cancelled> {
        let mut work = 0;
        let mut elements = 0;
        control.advance(0)?;
        for (packed, count) in layer {
            let element = packed.element();
            for (neighbour, letter) in self.neighbours(&element).zip(&self.letters) {
                visit(neighbour, count);
                work += element.leaf_count() + letter.len();
                if work > WORK_BETWEEN_REPORTS {
                    control.advance(std::mem::take(&mut elements))?;
                    work = 0;
                }
            }
            elements += 1;
        }
        control.advance(elements)
    }

    /// The next sphere, with each element's number of geodesics, from the last two.
    pub(super) fn next_sphere<C: Count>(
        &self,
        [before, last]: [&Layer<C>; 2],
        control: &mut Control,
    ) -> Result<Layer<C>, Cancelled> {
        let mut next = Layer::<C>::default();
        self.spread(last, control, |neighbour, geodesics| {
            if !before.contains_key(&neighbour) && !last.contains_key(&neighbour) {
                *next.entry(neighbour).or_insert_with(C::zero) += geodesics;
            }
        })?;
        Ok(next)
    }
}
