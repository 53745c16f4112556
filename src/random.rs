//! Seeded random integers. A seed must give the same ones on every platform and in every release, so they are made
//! from ChaCha8's raw words, which are fixed, and not from a library's distributions, which are not.

use num_bigint::BigUint;
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};

pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Self(ChaCha8Rng::from_seed(key))
    }

    /// One of many independent streams for a seed, so that work can be shared out in blocks. Stream 0 is `new`'s.
    pub fn stream(seed: u64, number: u64) -> Self {
        let mut random = Self::new(seed);
        random.0.set_stream(number);
        random
    }

    /// The seed's stream, after so many of its numbers.
    pub fn from_place(seed: u64, place: u128) -> Self {
        let mut random = Self::new(seed);
        random.0.set_word_pos(place);
        random
    }

    pub fn place(&self) -> u128 {
        self.0.get_word_pos()
    }

    /// Uniform below `count`, which is not zero.
    pub fn index(&mut self, count: usize) -> usize {
        loop {
            let candidate = self.0.next_u32() as usize & (count.next_power_of_two() - 1);
            if candidate < count {
                return candidate;
            }
        }
    }

    /// Uniform below 2 to this power.
    pub fn bits(&mut self, bits: u64) -> BigUint {
        let words = bits.div_ceil(32);
        BigUint::new((0..words).map(|_| self.0.next_u32()).collect()) >> (32 * words - bits)
    }
}
