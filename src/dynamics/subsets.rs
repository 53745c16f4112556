//! Whether an element is positive, in the commutator subgroup, or in Jones's oriented subgroup, and why.

use crate::group::{Element, Tree};

/// A well-known subset of F.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Subset {
    /// The products of x0, x1, x2, …, with no inverses.
    Positive,
    /// \[F, F\]: the maps that have slope 1 at both ends.
    Commutator,
    /// Jones's subgroup. Golan and Sapir show that x0 x1, x1 x2 and x2 x3 generate it.
    Oriented,
}

/// Whether an element is in a [`Subset`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Membership {
    /// The answer.
    pub is_member: bool,
    /// What a reader can check, as a phrase. Its wording may change.
    pub reason: String,
}

impl Element {
    /// Whether the element is in the subset, with the reason.
    pub fn membership(&self, subset: Subset) -> Membership {
        let (is_member, reason) = match subset {
            Subset::Positive => match self.normal_form().syllables().iter().find(|power| power.exponent < 0) {
                None => (true, "its normal form has no negative power".to_owned()),
                Some(power) => (false, format!("its normal form has {power}")),
            },
            Subset::Commutator => match self.abelianisation() {
                (0, 0) => (true, "its exponent sums are 0, so its slope is 1 at both ends".to_owned()),
                (0, sum) => (false, format!("its exponent sum in x1 is {sum}, not 0")),
                (sum, _) => (false, format!("its exponent sum in x0 is {sum}, not 0")),
            },
            Subset::Oriented => match self.first_leaf_that_changes_parity() {
                None => (true, "the paths to each leaf in the two trees turn right equally often, modulo 2".to_owned()),
                Some((leaf, [one, other])) => {
                    (false, format!("the paths to leaf {leaf} in the two trees have {one} and {other} right turns"))
                }
            },
        };
        Membership { is_member, reason }
    }

    /// Splitting a leaf in both trees changes no answer, so the reduced pair decides.
    fn first_leaf_that_changes_parity(&self) -> Option<(usize, [u32; 2])> {
        let pair = self.tree_pair();
        let ones = ones_in_addresses(pair.domain()).zip(ones_in_addresses(pair.range()));
        ones.map(<[u32; 2]>::from).enumerate().find(|(_, [one, other])| one % 2 != other % 2)
    }
}

/// For each leaf, how often the path from the root turns right.
fn ones_in_addresses(tree: &Tree) -> impl Iterator<Item = u32> + '_ {
    let mut right_children = vec![0];
    tree.0.opens.iter().map(move |&carets| {
        let ones = right_children.pop().unwrap_or_default();
        right_children.extend(std::iter::repeat_n(ones + 1, carets as usize));
        ones
    })
}
