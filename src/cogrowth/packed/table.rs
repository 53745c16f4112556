//! A hash table from words to weights, in which an entry is one wide integer.
//!
//! The key is in its low bits and the weight in the rest. So adding a weight, or multiplying one, wraps modulo a power
//! of 2 and leaves the key alone.

use num_bigint::BigUint;
#[cfg(not(target_arch = "wasm32"))]
use prefetch_index::prefetch_index;

/// WebAssembly has no such instruction.
#[cfg(target_arch = "wasm32")]
fn prefetch_index<T>(_: &[T], _: usize) {}

/// A table grows when it is this many hundredths full, to this many hundredths of its size.
const MOST_LOAD: usize = 78;
const GROWTH: usize = 135;
const LEAST_SLOTS: usize = 8;

/// The least significant limb comes first. No key is 0, so an empty slot is all zeros.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Wide<const LIMBS: usize>(pub [u64; LIMBS]);

/// The low bits that hold a key. There are from 64 to 127 of them.
#[derive(Clone, Copy)]
pub(super) struct KeyBits(pub u32);

impl KeyBits {
    #[inline(always)]
    fn in_second_limb(self) -> u64 {
        (1 << (self.0 - 64)) - 1
    }
}

impl<const LIMBS: usize> Wide<LIMBS> {
    pub const ZERO: Self = Self([0; LIMBS]);

    pub fn of_weight(weight: i64, bits: KeyBits) -> Self {
        let mut one = Self::ZERO;
        one.0[1] = bits.in_second_limb() + 1;
        one.times(weight)
    }

    /// Read as unsigned.
    pub fn to_weight(self, bits: KeyBits) -> BigUint {
        BigUint::from_bytes_le(self.0.map(u64::to_le_bytes).as_flattened()) >> bits.0
    }

    #[inline(always)]
    pub fn key(self, bits: KeyBits) -> u128 {
        u128::from(self.0[1] & bits.in_second_limb()) << 64 | u128::from(self.0[0])
    }

    #[inline(always)]
    pub fn without_key(mut self, bits: KeyBits) -> Self {
        self.0[0] = 0;
        self.0[1] &= !bits.in_second_limb();
        self
    }

    /// It has none yet.
    #[inline(always)]
    pub fn with_key(mut self, key: u128) -> Self {
        self.0[0] = key as u64;
        self.0[1] |= (key >> 64) as u64;
        self
    }

    /// `weight` has no key.
    #[inline(always)]
    pub fn add(&mut self, weight: Self) {
        let mut carry = 0;
        for (limb, other) in self.0.iter_mut().zip(weight.0).skip(1) {
            let sum = u128::from(*limb) + u128::from(other) + carry;
            (*limb, carry) = (sum as u64, sum >> 64);
        }
    }

    /// It has no key.
    #[inline(always)]
    pub fn times(mut self, factor: i64) -> Self {
        let mut carry = 0;
        for limb in &mut self.0[1..] {
            let product = i128::from(*limb) * i128::from(factor) + carry;
            (*limb, carry) = (product as u64, product >> 64);
        }
        self
    }
}

/// Its high bits choose a slot, and its low bits a shard.
#[inline(always)]
pub(super) fn hash(key: u128) -> u64 {
    let mixed = (key as u64).wrapping_add(((key >> 64) as u64).wrapping_mul(0xd6e8_feb8_6659_fd93));
    let mixed = (mixed ^ mixed >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) ^ mixed >> 40
}

/// With linear probing. The slots are in the order of the hashes, so growing reads and writes in sequence.
#[derive(Default)]
pub(super) struct Table<const LIMBS: usize> {
    slots: Vec<Wide<LIMBS>>,
    count: usize,
}

impl<const LIMBS: usize> Table<LIMBS> {
    pub fn entries(&self, bits: KeyBits) -> impl Iterator<Item = Wide<LIMBS>> + '_ {
        self.slots.iter().copied().filter(move |slot| slot.without_key(bits) != Wide::ZERO)
    }

    pub fn count(&self) -> usize {
        self.count
    }

    #[inline(always)]
    fn home(&self, hash: u64) -> usize {
        (((hash >> 32) * self.slots.len() as u64) >> 32) as usize
    }

    /// A search nearly always ends within three lines of the cache.
    #[inline(always)]
    pub fn prefetch(&self, hash: u64) {
        for further in [0, 2, 5] {
            prefetch_index(&self.slots, self.home(hash) + further);
        }
    }

    #[inline(always)]
    pub fn add(&mut self, entry: Wide<LIMBS>, hash: u64, bits: KeyBits) {
        if 100 * self.count >= MOST_LOAD * self.slots.len() {
            self.resize(self.slots.len() * GROWTH / 100, bits);
        }
        let key = entry.key(bits);
        let mut place = self.home(hash);
        loop {
            let slot = &mut self.slots[place];
            if slot.key(bits) == key {
                return slot.add(entry.without_key(bits));
            }
            if slot.key(bits) == 0 {
                *slot = entry;
                self.count += 1;
                return;
            }
            place = if place + 1 == self.slots.len() { 0 } else { place + 1 };
        }
    }

    /// Entries that arrive in the order of their hashes would crowd into one end of a table that was still small.
    pub fn reserve(&mut self, entries: usize, bits: KeyBits) {
        self.resize((self.count + entries) * 100 / MOST_LOAD + 2, bits);
    }

    #[inline(never)]
    fn resize(&mut self, slots: usize, bits: KeyBits) {
        let old = std::mem::replace(&mut self.slots, vec![Wide::ZERO; slots.max(LEAST_SLOTS)]);
        for entry in old.into_iter().filter(|slot| slot.key(bits) != 0) {
            let mut place = self.home(hash(entry.key(bits)));
            while self.slots[place].key(bits) != 0 {
                place = if place + 1 == self.slots.len() { 0 } else { place + 1 };
            }
            self.slots[place] = entry;
        }
    }
}
