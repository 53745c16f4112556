//! The bumps and fixed intervals of a map, and the exact points between them.
//!
//! A cell starts at leaf i of the domain and at leaf j of the range. The map takes that point to the start of leaf i of
//! the range, so the sign of i − j says which way it moves. Where the sign changes within a cell, one leaf holds its
//! own image or lies in it, and so holds a fixed point that is not dyadic.

use std::cmp::Ordering;

use num_bigint::BigInt;

use super::{
    TooLarge,
    cells::{Cell, Cells},
};
use crate::group::{Breakpoint, Dyadic, Element, Fraction, MAX_ODD_BITS, Model};

/// The binary digits that the ends may have in all.
const MAX_DIGITS: u64 = 4_000_000;

/// What a map does to the points inside a [`Stretch`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Motion {
    /// It moves them all towards 0.
    Left,
    /// It moves none.
    Fixed,
    /// It moves them all towards 1.
    Right,
}

/// A *bump*, which is an interval with fixed ends and no fixed point inside, or else a whole interval of fixed points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    motion: Motion,
    log_slopes: [i64; 2],
    /// The leaf at whose start it starts, or in which it starts if that point is not dyadic.
    pub(crate) first_leaf: usize,
    starts_at_dyadic: bool,
}

impl Motion {
    /// `left`, `fixed` or `right`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Fixed => "fixed",
            Self::Right => "right",
        }
    }

    fn of_point(domain_leaf: usize, range_leaf: usize) -> Self {
        match domain_leaf.cmp(&range_leaf) {
            Ordering::Less => Self::Left,
            Ordering::Equal => Self::Fixed,
            Ordering::Greater => Self::Right,
        }
    }

    fn reversed(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Fixed => Self::Fixed,
            Self::Right => Self::Left,
        }
    }
}

impl Stretch {
    /// Which way its points move.
    pub fn motion(&self) -> Motion {
        self.motion
    }

    /// The slopes just inside its left and its right end are 2 to these powers.
    pub fn log_slopes(&self) -> [i64; 2] {
        self.log_slopes
    }

    /// Whether its left end is dyadic. If not, the map is linear across that point.
    pub fn starts_at_dyadic(&self) -> bool {
        self.starts_at_dyadic
    }

    /// The same stretch of the inverse.
    pub(super) fn reversed(self) -> Self {
        Self { motion: self.motion.reversed(), log_slopes: self.log_slopes.map(|power| -power), ..self }
    }
}

/// A slope as it is written: `4`, `1/8` or `2^40`.
pub(crate) fn power_of_two(exponent: i64) -> String {
    match exponent {
        0..=16 => (1 << exponent).to_string(),
        -16..0 => format!("1/{}", 1 << -exponent),
        17.. => format!("2^{exponent}"),
        _ => format!("1/2^{}", -exponent),
    }
}

impl Cell {
    /// The leaf that holds the cell's fixed point, if its two ends move in opposite directions.
    fn leaf_with_fixed_point(&self) -> Option<usize> {
        let at_start = Motion::of_point(self.domain.start, self.range.start);
        let at_end = Motion::of_point(self.domain.end, self.range.end);
        let single_leaf = if self.domain.len() == 1 { self.domain.start } else { self.range.start };
        (at_start != Motion::Fixed && at_end == at_start.reversed()).then_some(single_leaf)
    }
}

impl Cells {
    /// For maps that act on the left.
    pub fn stretches(&self) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for piece in &self.pieces {
            let mut first_leaf = piece.leaves.start;
            let mut starts_at_dyadic = true;
            let inner_ends = self.cells[piece.cells.clone()].iter().filter_map(Cell::leaf_with_fixed_point);
            for last_leaf in inner_ends.chain([piece.leaves.end - 1]) {
                let log_slopes = [self.log_slope(first_leaf), self.log_slope(last_leaf)];
                let motion = match log_slopes[0] {
                    ..0 => Motion::Left,
                    0 => Motion::Fixed,
                    1.. => Motion::Right,
                };
                stretches.push(Stretch { motion, log_slopes, first_leaf, starts_at_dyadic });
                (first_leaf, starts_at_dyadic) = (last_leaf, false);
            }
        }
        stretches
    }

    /// Where each of these stretches starts, and then 1. They must be in order.
    pub(super) fn ends(&self, element: &Element, stretches: &[Stretch]) -> Result<Vec<Fraction>, TooLarge> {
        let digits = |leaf: usize| u64::from(self.domain_depths[leaf].max(self.range_depths[leaf]));
        let all_digits = stretches.iter().filter(|stretch| stretch.first_leaf > 0).map(|s| digits(s.first_leaf)).sum();
        TooLarge::check("the fixed points", all_digits, "binary digits", MAX_DIGITS)?;

        let map = element.map(Model::Interval);
        let corners = map.leaf_starts(stretches.iter().map(|stretch| stretch.first_leaf));
        let start = |(stretch, corner): (&Stretch, Breakpoint)| match stretch.starts_at_dyadic {
            true => Ok(corner.x.into()),
            false => fixed_point_of_line(corner, self.log_slope(stretch.first_leaf)),
        };
        stretches.iter().zip(corners).map(start).chain([Ok(Dyadic::from(1).into())]).collect()
    }
}

/// The line through (x, y) with slope 2^s meets the diagonal at (2^s·x − y)/(2^s − 1).
fn fixed_point_of_line(Breakpoint { x, y }: Breakpoint, log_slope: i64) -> Result<Fraction, TooLarge> {
    // The inverse has the same fixed point.
    let (x, y) = if log_slope > 0 { (x, y) } else { (y, x) };
    let power = log_slope.unsigned_abs();
    TooLarge::check("the period of a fixed point", power, "binary digits", MAX_ODD_BITS)?;
    let numerator = Dyadic::new(x.numerator() << power, x.exponent()).minus(&y);
    let denominator = (BigInt::from(1) << power) - 1;
    Ok(Fraction::reduced(&numerator, &denominator).expect("the denominator is within the limit"))
}

pub(crate) fn fixed_set(stretches: &[Stretch], ends: &[Fraction]) -> Vec<[Fraction; 2]> {
    let mut fixed = vec![[ends[0].clone(), ends[0].clone()]];
    for (stretch, end) in stretches.iter().zip(&ends[1..]) {
        match fixed.last_mut() {
            Some([_, last]) if stretch.motion == Motion::Fixed => *last = end.clone(),
            _ => fixed.push([end.clone(), end.clone()]),
        }
    }
    fixed
}

/// The stretches that move, each with its two [`ends`](super::Dynamics::ends).
pub fn bumps<'a>(
    stretches: &'a [Stretch],
    ends: &'a [Fraction],
) -> impl Iterator<Item = (&'a Stretch, [&'a Fraction; 2])> {
    let with_ends = stretches.iter().zip(ends.windows(2).map(|pair| [&pair[0], &pair[1]]));
    with_ends.filter(|(stretch, _)| stretch.motion != Motion::Fixed)
}
