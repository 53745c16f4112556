//! Uniform elements of one length, as the paper's outlook proposes.
//!
//! The counts of completions give every element its own number below their total: choose each column by subtracting
//! the counts of the choices before it. The counts are rounded up to save memory, so a few numbers belong to no
//! element. Drawing again when one of those comes up leaves the elements exactly equally likely.

mod completions;
mod rounded_up_count;

use completions::Completions;
use num_bigint::BigUint;

use super::{
    GrowthError,
    automaton::{path, states::State},
};
use crate::{control::Control, group::Element, random::Random};

/// The greatest length that a [`Sampler`] takes. It needs 4.8 GB there.
pub const MAX_SAMPLED_LENGTH: usize = 2000;
/// This leaves 12 bits for a shift, enough for counts below 2⁴⁰⁹⁵.
const SIGNIFICANT_BITS: u32 = 20;

/// Draws elements of one length, each with exactly the same chance.
///
/// ```
/// let sampler = thompson_f::growth::Sampler::new(40)?;
/// assert!(sampler.elements(7).take(10).all(|element| element.length() == 40));
/// # Ok::<(), thompson_f::growth::GrowthError>(())
/// ```
#[derive(Clone)]
pub struct Sampler(Numbering<SIGNIFICANT_BITS>);

impl Sampler {
    /// Counts what is needed, in time and memory that grow as the cube of the length, on this thread.
    pub fn new(length: usize) -> Result<Self, GrowthError> {
        Self::with_control(length, Control::on_this_thread())
    }

    /// The same, on the control's threads.
    pub fn with_control(length: usize, control: Control) -> Result<Self, GrowthError> {
        if length > MAX_SAMPLED_LENGTH {
            return Err(GrowthError::TooLongToSample(length));
        }
        Ok(Self(Numbering { length, completions: Completions::new(length, control)? }))
    }

    /// An estimate of the bytes that a sampler of any length would take.
    pub fn expected_memory(length: usize) -> u64 {
        completions::bytes(length)
    }

    /// Independent elements without end. A seed gives the same ones on every platform and in every release.
    pub fn elements(&self, seed: u64) -> impl Iterator<Item = Element> + '_ {
        let (mut random, bits) = (Random::new(seed), self.0.total().bits());
        std::iter::repeat_with(move || self.0.element(random.bits(bits))).flatten()
    }
}

#[derive(Clone)]
struct Numbering<const BITS: u32> {
    length: usize,
    completions: Completions<BITS>,
}

impl<const BITS: u32> Numbering<BITS> {
    /// An L/L column at the start would be padding.
    fn choices(&self, state: State, remaining: usize) -> impl Iterator<Item = (State, BigUint)> + '_ {
        let legal = state.successors().filter(move |&next| remaining < self.length || next != State::START);
        legal.map(move |next| (next, self.completions.through(next, remaining).value()))
    }

    /// Every element's number is below this.
    fn total(&self) -> BigUint {
        self.choices(State::START, self.length).map(|(_, count)| count).sum::<BigUint>().max(1u8.into())
    }

    fn element(&self, mut number: BigUint) -> Option<Element> {
        let (mut states, mut remaining) = (vec![State::START], self.length);
        while remaining > 0 {
            let (next, _) = self.choices(states[states.len() - 1], remaining).find(|(_, count)| {
                let is_chosen = number < *count;
                if !is_chosen {
                    number -= count;
                }
                is_chosen
            })?;
            remaining -= next.column().weight();
            states.push(next);
        }
        (number == BigUint::ZERO).then(|| path::element_of(&states[1..]))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::growth::count_elements;

    /// Three bits round at once, so that many numbers are unused.
    #[test]
    fn every_element_has_exactly_one_number_however_coarse_the_counts() {
        for (length, expected) in count_elements(9).unwrap().terms().iter().enumerate() {
            let numbering = Numbering::<3> { length, completions: Completions::new(length, Control::new()).unwrap() };
            let total = u64::try_from(numbering.total()).unwrap();
            let elements = Vec::from_iter((0..total + 10).filter_map(|number| numbering.element(number.into())));
            assert_eq!(BigUint::from(elements.len()), *expected);
            assert_eq!(HashSet::<&Element>::from_iter(&elements).len(), elements.len());
            assert!(elements.iter().all(|element| element.length() == length));
            assert!(length < 6 || total > elements.len() as u64);
        }
    }

    /// A state wrongly left out of the table would show as a total below f(n).
    #[test]
    fn the_total_is_just_above_the_number_of_elements() {
        let exact = count_elements(120).unwrap();
        for length in (0..=40).chain([119, 120]) {
            let (total, expected) = (Sampler::new(length).unwrap().0.total(), &exact.terms()[length]);
            assert!(*expected <= total && total <= expected + expected / 2000u32, "{length}");
        }
    }

    /// The checksum was recorded from this code. It pins the draw, on both targets, and says nothing of its fairness.
    #[cfg_attr(not(target_arch = "wasm32"), test)]
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
    fn a_seed_gives_what_it_gave_when_it_was_released() {
        let drawn = Vec::from_iter(Sampler::new(30).unwrap().elements(2010).take(100).map(|g| g.to_string()));
        assert_eq!(crc32fast::hash(drawn.join("\n").as_bytes()), 3_686_874_597);
    }
}
