//! An element of F as its reduced forest diagram, and what is read straight off it.

use std::{fmt, iter};

use super::{Column, Word, flat_forest::FlatForest};

/// An element of F, held as its reduced forest diagram.
///
/// The diagram is unique, so `==` decides equality in the group. Unless it says otherwise, a method takes time and
/// space linear in the element's length. To multiply by many letters in turn, use a
/// [`Walker`](super::Walker).
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Element {
    /// The range. Both forests have the same leaves, and neither end leaf is bare and unpointed in both.
    pub(crate) top: FlatForest,
    /// The domain.
    pub(crate) bottom: FlatForest,
}

impl Element {
    /// The identity: one leaf, under both pointers.
    pub fn identity() -> Self {
        let leaf = FlatForest { opens: vec![0], pointer: 0 };
        Self { top: leaf.clone(), bottom: leaf }
    }

    /// Whether this is the identity.
    pub fn is_identity(&self) -> bool {
        self.leaf_count() == 1
    }

    /// The inverse, which swaps the forests.
    pub fn inverse(&self) -> Self {
        Self { top: self.bottom.clone(), bottom: self.top.clone() }
    }

    /// The labels of the gaps, from the first column that is not L/L to the last that is not R/R.
    pub fn columns(&self) -> impl Iterator<Item = Column> + '_ {
        self.top.labels().zip(self.bottom.labels()).map(|(top, bottom)| Column { top, bottom })
    }

    /// The number of letters in a shortest word in x0 and x1: the sum of the columns' weights (Belk and Brown).
    pub fn length(&self) -> usize {
        self.columns().map(Column::weight).sum()
    }

    /// The number of leaves in the forest diagram, which is one more than the number of columns.
    pub fn leaf_count(&self) -> usize {
        self.top.leaf_count()
    }

    /// The number of carets in the two forests together. See also [`super::TreePair::caret_count`].
    pub fn caret_count(&self) -> usize {
        self.top.caret_count() + self.bottom.caret_count()
    }

    /// The unique word with positive letters by rising index, then negative letters by falling index, in which xᵢ₊₁
    /// or its inverse occurs whenever both xᵢ and xᵢ⁻¹ do. [`Word::syllables`] gives its indices and exponents.
    pub fn normal_form(&self) -> Word {
        fn exponents(forest: &FlatForest) -> impl Iterator<Item = u32> + '_ {
            iter::once(forest.trees_left_of_pointer() as u32).chain(forest.opens.iter().copied())
        }
        Word::from_exponents(exponents(&self.top), exponents(&self.bottom))
    }

    /// The image in F/[F, F] = Z²: the exponent sums of x0 and of x1 in any word in those two letters.
    pub fn abelianisation(&self) -> (i64, i64) {
        let difference = |count: fn(&FlatForest) -> usize| count(&self.top) as i64 - count(&self.bottom) as i64;
        (difference(FlatForest::trees_left_of_pointer), difference(FlatForest::caret_count))
    }
}

/// Prints the normal form.
impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.normal_form().fmt(f)
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Element({self})")
    }
}
