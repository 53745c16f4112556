//! A table of elements, each with a number of words, and the step from it by one more letter.

use std::{
    collections::HashMap,
    hash::BuildHasher,
    ops::AddAssign,
    sync::{Mutex, PoisonError},
};

use foldhash::fast::FixedState;
use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::{generators::Generators, packed::Packed};
use crate::{
    control::{Cancelled, Control, Progress},
    group::{Element, Walker},
};

/// Progress is reported after about this many letters and leaves have been handled.
const WORK_BETWEEN_REPORTS: usize = 200_000;
/// A layer is spread over this many tables, so that threads seldom want the same one.
const SHARDS: usize = 64;
/// Neighbours go to a table this many at a time.
const BATCH: usize = 256;

/// A number of words: a `u64` where that is sure to hold it, which halves the memory, and otherwise a big integer.
pub(super) trait Count: Clone + Send + Sync + Zero + One + Into<BigUint> + for<'a> AddAssign<&'a Self> {}
impl<T: Clone + Send + Sync + Zero + One + Into<BigUint> + for<'a> AddAssign<&'a Self>> Count for T {}

type Shard<C> = HashMap<Packed, C, FixedState>;

pub(super) struct Layer<C>(Vec<Shard<C>>);

fn shard_of(element: &Packed) -> usize {
    // Another seed than the tables', whose own hashes would otherwise all share these bits.
    (FixedState::with_seed(1).hash_one(element) >> 32) as usize % SHARDS
}

impl<C: Count> Layer<C> {
    pub fn empty() -> Self {
        Self(vec![Shard::default(); SHARDS])
    }

    pub fn of_identity() -> Self {
        let (mut layer, identity) = (Self::empty(), Packed::new(&Element::identity()));
        layer.0[shard_of(&identity)].insert(identity, C::one());
        layer
    }

    pub fn get(&self, element: &Packed) -> Option<&C> {
        self.0[shard_of(element)].get(element)
    }

    pub fn has(&self, element: &Packed) -> bool {
        self.get(element).is_some()
    }

    pub fn size(&self) -> usize {
        self.0.iter().map(Shard::len).sum()
    }

    /// In no fixed order.
    pub fn entries(&self) -> impl Iterator<Item = (&Packed, &C)> {
        self.0.iter().flatten()
    }

    pub fn elements(&self) -> impl Iterator<Item = &Packed> {
        self.entries().map(|entry| entry.0)
    }

    /// For when only the elements matter, and their counts could overflow.
    pub fn without_counts(mut self) -> Self {
        self.0.iter_mut().flat_map(Shard::values_mut).for_each(|count| *count = C::one());
        self
    }
}

fn merge<C: Count>(batch: &mut Vec<(Packed, &C)>, shard: &Mutex<Shard<C>>) {
    let mut shard = shard.lock().unwrap_or_else(PoisonError::into_inner);
    batch.drain(..).for_each(|(element, count)| *shard.entry(element).or_insert_with(C::zero) += count);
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

    /// The neighbours that are wanted, each with the sum of the counts next to it. The control's unit of work is an element.
    pub(super) fn spread<'a, C: Count>(
        &self,
        layer: &'a Layer<C>,
        control: &mut Control,
        is_wanted: impl Fn(&Packed) -> bool + Sync,
    ) -> Result<Layer<C>, Cancelled> {
        let next = Vec::from_iter((0..SHARDS).map(|_| Mutex::new(Shard::default())));
        let visit = |batches: &mut Vec<Vec<(Packed, &'a C)>>, shard: &'a Shard<C>, progress: Progress| {
            let (mut work, mut elements) = (0, 0);
            for (packed, count) in shard {
                let element = packed.element();
                for (neighbour, letter) in self.neighbours(&element).zip(&self.letters) {
                    if is_wanted(&neighbour) {
                        let place = shard_of(&neighbour);
                        batches[place].push((neighbour, count));
                        if batches[place].len() == BATCH {
                            merge(&mut batches[place], &next[place]);
                        }
                    }
                    work += element.leaf_count() + letter.len();
                    if work > WORK_BETWEEN_REPORTS {
                        progress(std::mem::take(&mut elements))?;
                        work = 0;
                    }
                }
                elements += 1;
            }
            progress(elements)
        };
        let shards = Vec::from_iter(layer.0.iter().filter(|shard| !shard.is_empty()));
        for batches in control.run_jobs(shards, || vec![Vec::new(); SHARDS], visit, Ok::<(), Cancelled>)? {
            batches.into_iter().zip(&next).for_each(|(mut batch, shard)| merge(&mut batch, shard));
        }
        Ok(Layer(next.into_iter().map(|shard| shard.into_inner().unwrap_or_else(PoisonError::into_inner)).collect()))
    }

    /// The next sphere, with each element's number of geodesics, from the last two.
    pub(super) fn next_sphere<C: Count>(
        &self,
        [before, last]: [&Layer<C>; 2],
        control: &mut Control,
    ) -> Result<Layer<C>, Cancelled> {
        self.spread(last, control, |neighbour| !before.has(neighbour) && !last.has(neighbour))
    }
}
