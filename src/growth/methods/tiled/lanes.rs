//! One cell of the fast recurrence as one vector.
//!
//! Its lanes are the sides of their pointers on which the top and the bottom half are, for one modulus or for two.
//! With all four pairs of sides in one vector, the axes need no scalar code of their own. AVX-512 is wide enough for two
//! moduli at once, and the source is the same for every width.

use fearless_simd::prelude::*;

use crate::residues::vectors::{Folder, Vector};

pub(super) const SIDES: usize = 4;
const LL: usize = 0;
const LR: usize = 1;
const RL: usize = 2;
pub(super) const RR: usize = 3;

/// Arithmetic on cells modulo 2⁵⁸ − c.
///
/// In units of 2⁵⁸, a folded value is just over 1 at most, and a Q just over 3. A D sums at most twenty Q, or
/// fewer and some folded values, so it stays below the 64 that a lane holds.
#[derive(Clone, Copy)]
pub(super) struct Lanes<S, V> {
    simd: S,
    folder: Folder<V>,
    twice_modulus: V,
}

impl<S: Simd, V: Vector<S>> Lanes<S, V> {
    #[inline(always)]
    pub fn new(simd: S, moduli: &[u64]) -> Self {
        let modulus = V::from_fn(simd, |lane| moduli[lane / SIDES]);
        Self { simd, folder: Folder::new(simd, modulus), twice_modulus: modulus + modulus }
    }

    /// Q[0](0, 0): one empty diagram, left of both pointers.
    #[inline(always)]
    pub fn start(self) -> V {
        V::from_fn(self.simd, |lane| u64::from(lane % SIDES == LL))
    }

    /// Replaces D[n − 2] by D[n], and returns their difference Q[n].
    #[inline(always)]
    pub fn step(self, d: &mut V, unfolded: V) -> V {
        let folded = self.fold(unfolded);
        folded + self.twice_modulus - std::mem::replace(d, folded)
    }

    #[inline(always)]
    pub fn zero(self) -> V {
        V::splat(self.simd, 0)
    }

    #[inline(always)]
    pub fn fold(self, cell: V) -> V {
        self.folder.fold(cell)
    }

    /// Each side takes the value of the side that `sources` names for it, or zero.
    #[inline(always)]
    fn route(self, cell: V, sources: [Option<usize>; SIDES]) -> V {
        let mut routed = self.zero();
        for lane in 0..V::LEN {
            if let Some(source) = sources[lane % SIDES] {
                routed.as_mut_slice()[lane] = cell.as_slice()[lane - lane % SIDES + source];
            }
        }
        routed
    }

    #[inline(always)]
    pub fn mirror(self, cell: V) -> V {
        self.route(cell, [Some(LL), Some(RL), Some(LR), Some(RR)])
    }

    #[inline(always)]
    pub fn top_right_only(self, cell: V) -> V {
        self.route(cell, [None, None, Some(RL), Some(RR)])
    }

    /// What (0, b) passes on as it starts a tree: after 2 from the left, staying there or not, and after 3 from the right.
    #[inline(always)]
    pub fn leaving_axis(self, two_back: V, three_back: V) -> V {
        self.route(two_back, [Some(LL), Some(LR), Some(LL), Some(LR)]) + self.top_right_only(three_back)
    }

    /// What (0, 0) passes on: after 1 from opposite sides, after 2 from the same side. Left may become right.
    #[inline(always)]
    pub fn leaving_origin(self, one_back: V, two_back: V) -> V {
        self.route(one_back, [None, Some(LR), Some(RL), Some(LR)])
            + self.route(one_back, [None, None, None, Some(RL)])
            + self.route(two_back, [Some(LL); SIDES])
            + self.route(two_back, [None, None, None, Some(RR)])
    }
}
