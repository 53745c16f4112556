//! Finitely generated subgroups: whether one is F, and whether an element is in it.
//!
//! The method is the Stallings 2-core of Golan and Sapir, arXiv:1508.00493. `docs/mathematics/subgroups.md` says what is
//! proved there, and what is cited.
//!
//! ```
//! use thompson_f::{group::x, subgroups::Subgroup};
//!
//! assert!(Subgroup::new([x(0) * x(1), x(1)]).is_f());
//! // Jones's subgroup.
//! let oriented = Subgroup::new((0..3).map(|i| x(i) * x(i + 1)));
//! assert_eq!(oriented.image().index(), Some(2));
//! assert!(!oriented.core().accepts(&x(0)));
//! ```

mod core;
mod fixed;
mod image;
mod membership;
#[doc(hidden)]
pub mod steps;

use std::sync::OnceLock;

pub use self::core::{Core, Rejection};
pub use image::Image;
pub use membership::{Reach, Verdict};

use crate::{
    dynamics::{CentraliserFactor, TooLarge},
    group::{Element, Fraction, x},
};

/// The subgroup that some elements generate.
#[derive(Clone, Debug)]
pub struct Subgroup {
    generators: Vec<Element>,
    core: OnceLock<Core>,
    /// Whether it is known to be all of its closure.
    is_known_closed: bool,
}

impl Subgroup {
    /// The list may be empty, and may have repeats or the identity.
    pub fn new(generators: impl IntoIterator<Item = Element>) -> Self {
        Self { generators: generators.into_iter().collect(), core: OnceLock::new(), is_known_closed: false }
    }

    /// As they were given.
    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    /// It is found on the first call.
    pub fn core(&self) -> &Core {
        self.core.get_or_init(|| Core::new(&self.generators))
    }

    /// Its image in F/[F, F].
    pub fn image(&self) -> Image {
        Image::new(&self.generators)
    }

    /// The points that all of it fixes, as closed intervals from left to right. An isolated point has equal ends.
    pub fn fixed_set(&self) -> Result<Vec<[Fraction; 2]>, TooLarge> {
        fixed::fixed_by_all(&self.generators)
    }

    /// It is just when it maps onto Z² and its closure is F.
    pub fn is_f(&self) -> bool {
        self.why_not_f().is_none()
    }

    /// A reason that can be checked by hand, or `None` if it is F.
    pub fn why_not_f(&self) -> Option<String> {
        let image = self.image();
        if image.index() != Some(1) {
            return Some(format!("its generators' exponent sums in x0 and x1 give only {image}"));
        }
        (0..2).find_map(|index| Some(format!("its core rejects x{index}, whose {}", self.core().rejection(&x(index))?)))
    }

    /// The place, from 0, of a generator of the other that is outside this one's closure. If there is none, this closure
    /// contains the other's.
    pub fn first_outside_closure(&self, other: &Self) -> Option<usize> {
        other.generators.iter().position(|generator| !self.core().accepts(generator))
    }
}

/// A map that is piecewise in such a factor is in it, so the factor is its own closure, and membership is always decided.
impl From<&CentraliserFactor> for Subgroup {
    fn from(factor: &CentraliserFactor) -> Self {
        Self { is_known_closed: true, ..Self::new(factor.generators().iter().cloned()) }
    }
}
