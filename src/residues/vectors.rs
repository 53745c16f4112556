//! Residues in the 64-bit lanes of a vector, kept small without a division.

use fearless_simd::{Level, dispatch, prelude::*, u32x4, u32x8, u32x16, u64x2, u64x4, u64x8};

use super::MODULUS_BITS;

pub(crate) trait Vector<S: Simd>: SimdInt<S, Element = u64> + 'static {
    /// The product, if it fits 32 bits. Every instruction set has that multiplication, but few have a wider one.
    fn small_product(self, other: Self) -> Self;
}

impl<S: Simd> Vector<S> for u64x2<S> {
    #[inline(always)]
    fn small_product(self, other: Self) -> Self {
        (self.bitcast::<u32x4<S>>() * other.bitcast::<u32x4<S>>()).bitcast()
    }
}

impl<S: Simd> Vector<S> for u64x4<S> {
    #[inline(always)]
    fn small_product(self, other: Self) -> Self {
        (self.bitcast::<u32x8<S>>() * other.bitcast::<u32x8<S>>()).bitcast()
    }
}

impl<S: Simd> Vector<S> for u64x8<S> {
    #[inline(always)]
    fn small_product(self, other: Self) -> Self {
        (self.bitcast::<u32x16<S>>() * other.bitcast::<u32x16<S>>()).bitcast()
    }
}

/// Brings any lane down to just over 2⁵⁸ at most, by using that 2⁵⁸ ≡ c modulo 2⁵⁸ − c.
#[derive(Clone, Copy)]
pub(crate) struct Folder<V> {
    low_bits: V,
    c: V,
}

impl<V> Folder<V> {
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, moduli: V) -> Self
    where
        V: Vector<S>,
    {
        Self { low_bits: V::splat(simd, (1 << MODULUS_BITS) - 1), c: V::splat(simd, 1 << MODULUS_BITS) - moduli }
    }

    #[inline(always)]
    pub fn fold<S: Simd>(self, lanes: V) -> V
    where
        V: Vector<S>,
    {
        (lanes & self.low_bits) + (lanes >> MODULUS_BITS).small_product(self.c)
    }
}

/// How many 64-bit lanes the instruction set's own vectors have.
pub(crate) fn lane_count(level: Level) -> usize {
    fn lanes<S: Simd>(_: S) -> usize {
        S::u64s::LEN
    }
    dispatch!(level, simd => lanes(simd))
}

/// Every instruction set that this processor has, for tests of each against a plain form.
#[cfg(test)]
pub(crate) fn available_levels() -> Vec<Level> {
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let between = [best.as_sse4_2().map(Level::Sse4_2), best.as_avx2().map(Level::Avx2)];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let between = [None];
    [Level::baseline(), best].into_iter().chain(between.into_iter().flatten()).collect()
}
