//! The signed planar graph of a tree pair, and the determinant that it gives.

use std::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};
use num_rational::Ratio;
use num_traits::{One, Zero};

use crate::group::flat_forest::Caret;

/// The most crossings for a determinant.
pub const MAX_DETERMINANT_CROSSINGS: u64 = 4000;

/// A caret's edge, from the gap left of its first leaf to the gap between its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaitEdge {
    /// Its two vertices, the left one first.
    pub ends: [usize; 2],
    /// 1 for the upper tree, and −1 for the lower.
    pub sign: i8,
}

pub(super) fn edges([upper, lower]: &[Vec<Caret>; 2]) -> Vec<TaitEdge> {
    let of_tree = |carets: &[Caret], sign: i8| {
        Vec::from_iter((1..).zip(carets).map(|(gap, caret)| TaitEdge { ends: [caret.first_leaf, gap], sign }))
    };
    [of_tree(upper, 1), of_tree(lower, -1)].concat()
}

/// The entries that are not 0, by column.
type Row = BTreeMap<usize, Ratio<BigInt>>;

fn add(row: &mut Row, column: usize, amount: Ratio<BigInt>) {
    let sum = row.remove(&column).unwrap_or_else(Ratio::zero) + amount;
    row.extend((!sum.is_zero()).then_some((column, sum)));
}

/// Gaussian elimination on the Laplacian without vertex 0. Taking the shortest row first keeps the rows short.
pub(super) fn determinant(edges: &[TaitEdge]) -> BigUint {
    let mut rows = vec![Row::new(); edges.len() / 2];
    for &TaitEdge { ends: [a, b], sign } in edges {
        for (row, column, amount) in [(a, a, sign), (b, b, sign), (a, b, -sign), (b, a, -sign)] {
            if row > 0 && column > 0 {
                add(&mut rows[row - 1], column, BigInt::from(amount).into());
            }
        }
    }
    let mut product = Ratio::<BigInt>::one();
    while let Some(shortest) = (0..rows.len()).min_by_key(|&place| rows[place].len()) {
        let mut pivot_row = rows.swap_remove(shortest);
        let users = |column: &usize| rows.iter().filter(|row| row.contains_key(column)).count();
        let Some(column) = pivot_row.keys().copied().min_by_key(users) else { return BigUint::ZERO };
        let pivot = pivot_row.remove(&column).expect("it is one of the keys");
        for row in &mut rows {
            let Some(entry) = row.remove(&column) else { continue };
            let factor = -entry / &pivot;
            pivot_row.iter().for_each(|(&other, value)| add(row, other, &factor * value));
        }
        product *= pivot;
    }
    product.to_integer().into_parts().1
}
