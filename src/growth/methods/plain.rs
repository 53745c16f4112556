//! The second rung: Algorithm B without labels, as a dense recurrence on big integers.
//!
//! Give a half a *level*: 0 between trees, its excess at an N, and its excess plus 1 at an I. A column's weight then
//! follows from the levels and sides before it and the change that it makes, so the labels can go. Let t mark weight,
//! and x and y a rise in the top level a and the bottom level b. With X = 1 + x and Y = 1 + y, a column is
//!
//! ```text
//! a > 0, b > 0           t²·(X/x)(Y/y) + t⁴·(X²/x)(Y²/y)
//! a = 0 left, b > 0      t²·X(Y²/y)
//! a = 0 right, b > 0     t·(Y/y) + t³·X(Y²/y)
//! a > 0, b = 0           the mirror images of those two
//! a = b = 0              t²·XY on the same side, and t·XY on opposite sides
//! ```
//!
//! and a half at level 0 may also pass from left to right. The two columns of a common caret change the levels as any
//! one column does and weigh 2 more, so subtracting them multiplies each line by 1 − t².
//!
//! Start at levels (0, 0), left of both pointers. If c(n) is the count of weight n at (0, 0), right of both, then
//! f(n) = c(n + 2) − 2c(n) + c(n − 2), which removes the padding at both ends.

use std::collections::VecDeque;

use num_bigint::BigInt;

use crate::{
    control::{Cancelled, Control},
    growth::automaton::states::PointerSide::{self, Left, Right},
    series::Series,
};

/// A polynomial in x: each change of level, as often as its coefficient says.
type Changes = &'static [isize];
const ONE: Changes = &[0];
const X: Changes = &[0, 1];
const X_OVER_X: Changes = &[-1, 0];
const X_SQUARED_OVER_X: Changes = &[-1, 0, 0, 1];

/// t⁴ times t².
const HEAVIEST_STEP: usize = 6;

#[derive(Clone, Copy)]
struct Half {
    level: usize,
    side: PointerSide,
}

/// The table in the header. Each term is a weight, the top half's changes and the bottom half's.
fn column(top: Half, bottom: Half) -> Vec<(usize, Changes, Changes)> {
    match (top.level, bottom.level) {
        (1.., 1..) => vec![(2, X_OVER_X, X_OVER_X), (4, X_SQUARED_OVER_X, X_SQUARED_OVER_X)],
        (0, 1..) if top.side == Left => vec![(2, X, X_SQUARED_OVER_X)],
        (0, 1..) => vec![(1, ONE, X_OVER_X), (3, X, X_SQUARED_OVER_X)],
        (1.., 0) => column(bottom, top).into_iter().map(|(weight, one, other)| (weight, other, one)).collect(),
        (0, 0) if top.side == bottom.side => vec![(2, X, X)],
        (0, 0) => vec![(1, X, X)],
    }
}

impl Half {
    fn up_to(greatest_level: usize) -> impl Iterator<Item = Self> {
        (0..=greatest_level).flat_map(|level| [Left, Right].map(|side| Self { level, side }))
    }

    fn after(self, changes: Changes) -> impl Iterator<Item = Self> {
        let sides: &[PointerSide] = match (self.level, self.side) {
            (0, Left) => &[Left, Right],
            (_, Left) => &[Left],
            (_, Right) => &[Right],
        };
        let levels = changes.iter().map(move |&change| self.level.saturating_add_signed(change));
        levels.flat_map(move |level| sides.iter().map(move |&side| Self { level, side }))
    }
}

/// The signed counts at one weight, for the levels whose sum is at most `level_sum`.
struct Plane {
    level_sum: usize,
    counts: Vec<Vec<[[BigInt; 2]; 2]>>,
}

impl Plane {
    /// A greater sum has not been reached by this weight, or cannot return to 0 by the last.
    fn new(weight: usize, last_weight: usize) -> Self {
        let level_sum = (weight / 2 + 1).min(last_weight.saturating_sub(weight));
        Self { level_sum, counts: (0..=level_sum).map(|a| vec![Default::default(); level_sum - a + 1]).collect() }
    }

    fn count(&mut self, top: Half, bottom: Half) -> Option<&mut BigInt> {
        let by_sides = self.counts.get_mut(top.level)?.get_mut(bottom.level)?;
        Some(&mut by_sides[top.side as usize][bottom.side as usize])
    }

    fn add(&mut self, top: Half, bottom: Half, more: &BigInt) {
        if let Some(count) = self.count(top, bottom) {
            *count += more;
        }
    }
}

/// f(0), …, f(`last`), by the dense recurrence on big integers, on one thread. It takes O(N³) additions of O(N) digits.
pub fn count_elements_plainly(last: usize, mut control: Control) -> Result<Series, Cancelled> {
    let last_weight = last + 2;
    let start = Half { level: 0, side: Left };
    let end = Half { level: 0, side: Right };
    let mut ahead = VecDeque::from_iter((0..=HEAVIEST_STEP).map(|weight| Plane::new(weight, last_weight)));
    ahead[0].add(start, start, &1.into());
    // c(n) is at place n + 2.
    let mut padded = vec![BigInt::ZERO; 2];
    control.expect_work(last_weight as u64 + 1);
    for weight in 0..=last_weight {
        padded.push(ahead[0].count(end, end).cloned().unwrap_or_default());
        let level_sum = ahead[0].level_sum;
        for top in Half::up_to(level_sum) {
            for bottom in Half::up_to(level_sum - top.level) {
                let count = ahead[0].count(top, bottom).map(std::mem::take).unwrap_or_default();
                add_columns(top, bottom, count, &mut ahead);
            }
        }
        ahead.pop_front();
        ahead.push_back(Plane::new(weight + HEAVIEST_STEP + 1, last_weight));
        control.advance(1)?;
    }
    let unpadded = padded.windows(5).map(|c| &c[4] - 2 * &c[2] + &c[0]);
    Ok(unpadded.map(|term: BigInt| term.to_biguint().expect("a count is not negative")).collect())
}

/// Passes a count on through every column that may come next. `ahead[w]` is the plane that is heavier by w.
fn add_columns(top: Half, bottom: Half, count: BigInt, ahead: &mut VecDeque<Plane>) {
    let negated = -&count;
    for (weight, top_changes, bottom_changes) in column(top, bottom) {
        for next_top in top.after(top_changes) {
            for next_bottom in bottom.after(bottom_changes) {
                ahead[weight].add(next_top, next_bottom, &count);
                ahead[weight + 2].add(next_top, next_bottom, &negated);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::growth::count_elements_as_in_paper_with;

    /// Which cells are kept depends on N.
    #[test]
    fn it_agrees_with_the_papers_form() {
        let reference = count_elements_as_in_paper_with(100, Control::new()).unwrap();
        for last in (0..=20).chain([100]) {
            assert_eq!(count_elements_plainly(last, Control::new()).unwrap().terms(), &reference.terms()[..=last]);
        }
    }
}
