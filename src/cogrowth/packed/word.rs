//! A cyclic word as three masks, with its first letter in bit 0.
//!
//! | Letter    | D | U | R | V | v |
//! |-----------|---|---|---|---|---|
//! | `pending` | 0 | 0 | 0 | 0 | 1 |
//! | `flat`    | 0 | 0 | 1 | 1 | 1 |
//! | `d_or_r`  | 1 | 0 | 1 | 0 | 0 |
//!
//! Only words that pass case 1 are built. They have fewer letters than N, and so fit.

use std::ops::{Add, Sub};

/// All that the bound needs to know.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Size {
    pub letters: i32,
    /// #U − #D.
    pub rise: i32,
    /// #v.
    pub pending: i32,
    /// #R + #V.
    pub settled: i32,
}

impl Size {
    #[inline(always)]
    pub fn val(self) -> i32 {
        self.letters + self.pending + self.settled
    }

    /// q to this power divides the word's trace.
    #[inline(always)]
    pub fn bound(self) -> i32 {
        const INFINITE: i32 = 1000;
        let unmet = self.rise.abs() - self.pending;
        let excess = match unmet > 0 {
            true if self.pending == 0 => INFINITE,
            true => unmet + (self.settled & 1),
            false => (unmet | self.settled) & 1,
        };
        self.val() + excess
    }
}

impl Add for Size {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            letters: self.letters + other.letters,
            rise: self.rise + other.rise,
            pending: self.pending + other.pending,
            settled: self.settled + other.settled,
        }
    }
}

impl Sub for Size {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self {
            letters: self.letters - other.letters,
            rise: self.rise - other.rise,
            pending: self.pending - other.pending,
            settled: self.settled - other.settled,
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Word {
    pending: u64,
    flat: u64,
    d_or_r: u64,
    pub size: Size,
}

/// What is to be rewritten next. `last` is the place of its last letter.
pub(super) enum Pattern {
    /// With its place in `PAIR_RULES`.
    Pair { rule: usize, last: i32 },
    /// D Rʲ U.
    Piece { marks: usize, last: i32 },
    /// Rʲ, which is the whole word.
    Ring,
}

#[inline(always)]
fn below(place: i32) -> u64 {
    (1 << place) - 1
}

#[inline(always)]
fn rotated(mask: u64, start: i32, letters: i32) -> u64 {
    (mask >> start | mask << (letters - start)) & below(letters)
}

#[inline(always)]
fn places(mut mask: u64) -> impl Iterator<Item = i32> {
    std::iter::from_fn(move || {
        let place = (mask != 0).then(|| mask.trailing_zeros() as i32);
        mask &= mask.wrapping_sub(1);
        place
    })
}

impl Word {
    pub fn new(text: &str) -> Self {
        let mask =
            |letters: &str| text.chars().rev().fold(0, |mask, letter| mask << 1 | u64::from(letters.contains(letter)));
        Self::of_masks(mask("v"), mask("RVv"), mask("DR"), text.len() as i32)
    }

    #[inline(always)]
    fn of_masks(pending: u64, flat: u64, d_or_r: u64, letters: i32) -> Self {
        let [pendings, flats, downs] = [pending, flat, d_or_r & !flat].map(|mask| mask.count_ones() as i32);
        let size = Size { letters, rise: letters - flats - 2 * downs, pending: pendings, settled: flats - pendings };
        Self { pending, flat, d_or_r, size }
    }

    #[inline(always)]
    pub fn then(self, other: Self) -> Self {
        let joined = |first: u64, second: u64| first | second << self.size.letters;
        Self {
            pending: joined(self.pending, other.pending),
            flat: joined(self.flat, other.flat),
            d_or_r: joined(self.d_or_r, other.d_or_r),
            size: self.size + other.size,
        }
    }

    /// The rest of the circle, without the piece of this size that ends at `last`.
    #[inline(always)]
    pub fn without(self, piece: Size, last: i32) -> Self {
        let size = self.size - piece;
        let rest = |mask: u64| rotated(mask, last + 1, self.size.letters) & below(size.letters);
        Self { pending: rest(self.pending), flat: rest(self.flat), d_or_r: rest(self.d_or_r), size }
    }

    #[inline(always)]
    pub fn last_pending(self) -> i32 {
        self.pending.ilog2() as i32
    }

    /// For cases 3 and 4. The word is not empty.
    #[inline(always)]
    pub fn pattern(self) -> Option<Pattern> {
        let Self { pending, flat, d_or_r, size: Size { letters, .. } } = self;
        let all = below(letters);
        let (d, u, r, v) = (d_or_r & !flat, all & !(d_or_r | flat), d_or_r & flat, flat & !(d_or_r | pending));
        let after = |mask: u64| (mask << 1 | mask >> (letters - 1)) & all;
        let pairs = (after(u) & (d | v)) | (after(v) & d);
        if pairs != 0 {
            let last = pairs.trailing_zeros() as i32;
            let rule = (after(v) >> last & 1) + 2 * (v >> last & 1);
            return Some(Pattern::Pair { rule: rule as usize, last });
        }
        // A carry runs from after each D through the R's, and round the end of the word.
        let sum = r + after(d);
        let pieces = ((sum & all) + (sum >> letters)) & u;
        if pieces != 0 {
            let last = pieces.trailing_zeros() as i32;
            let marks = (rotated(r, last, letters) << (64 - letters)).leading_ones() as usize;
            return Some(Pattern::Piece { marks, last });
        }
        (r == all).then_some(Pattern::Ring)
    }

    /// Case 5, for a word that has no v.
    #[inline(always)]
    pub fn with_lowest_valleys_pending(self) -> Self {
        let (downs, ups) = (self.d_or_r & !self.flat, !(self.d_or_r | self.flat));
        let mut least = i32::MAX;
        let mut pending = 0u64;
        for place in places(self.flat & !self.d_or_r) {
            let height = (ups & below(place)).count_ones() as i32 - (downs & below(place)).count_ones() as i32;
            pending = if height < least { 0 } else { pending } | u64::from(height <= least) << place;
            least = least.min(height);
        }
        let count = pending.count_ones() as i32;
        Self { pending, size: Size { pending: count, settled: self.size.settled - count, ..self.size }, ..self }
    }

    /// The canonical form: the least triple of masks, among the rotations of the word and its adjoint that start with v.
    ///
    /// The v is left out, and each mask takes `field` bits. A 1 above the `pending` mask shows the length.
    #[inline(always)]
    pub fn key(self, field: u32) -> u128 {
        let letters = self.size.letters;
        let reversed = |mask: u64| mask.reverse_bits() >> (64 - letters);
        let forward = [self.pending, self.flat, self.d_or_r];
        let adjoint = [self.pending, self.flat, self.d_or_r ^ !self.flat].map(reversed);
        let key_from = |masks: [u64; 3], start: i32| {
            let [pending, flat, d_or_r] = masks.map(|mask| rotated(mask, start, letters) >> 1);
            (u128::from(pending | 1 << (letters - 1)) << (field & 63) | u128::from(flat)) << (field & 63)
                | u128::from(d_or_r)
        };
        let mut least = u128::MAX;
        for start in places(self.pending) {
            least = least.min(key_from(forward, start).min(key_from(adjoint, letters - 1 - start)));
        }
        least
    }

    #[inline(always)]
    pub fn of_key(key: u128, field: u32) -> Self {
        let marked = (key >> (2 * field)) as u64;
        let rest = marked.ilog2() as i32;
        let [pending, flat, d_or_r] = [marked, (key >> field) as u64, key as u64].map(|mask| (mask & below(rest)) << 1);
        Self::of_masks(pending | 1, flat | 1, d_or_r, rest + 1)
    }
}
