//! Looks for the witnesses by iteration, in floats. Nothing here needs to be trusted, since `check.rs` has the last word.

use std::ops::MulAssign;

use num_bigint::{BigInt, BigUint};
use num_traits::{Float, FromPrimitive};
use twofloat::TwoFloat;

use super::{
    check::SHORT_TAIL,
    vector::{Block, Entry, Sum, Vector},
};
use crate::{
    control::{Cancelled, Progress},
    geodesics::recurrence::{
        layer::{BRIDGE_PLANE, Count},
        states::Plane,
    },
};

/// The iteration gains a digit in about so many steps.
const STEPS_FOR_A_DIGIT: usize = 70;
/// Plain floats take it as far as this many digits.
const DIGITS_OF_A_FLOAT: usize = 14;
/// Digits beyond the places that are asked for.
const SPARE_DIGITS: usize = 2;
/// At each step t takes back this share of the growth of X. More would make it swing.
const FEEDBACK: f64 = 0.2;
/// The other blocks shrink by 4% or more at each step for this t, which is too large for any upper bound.
const LENIENT_T: f64 = 0.37;
const LENIENT_HEIGHT: usize = 8;
const LENIENT_STEPS: usize = 300;

const ORIGIN: Entry = Entry { sum: Sum::P, plane: BRIDGE_PLANE, top: 0, bottom: 0 };

trait Real: Float + Count + From<f64> + Into<f64> + for<'a> MulAssign<&'a Self> {}

impl Real for f64 {}
impl Real for TwoFloat {}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Below,
    Above,
}

/// TX, up to the same height. From above, that is the least vector whose tail covers it.
fn step<T: Real>(x: Vector<T>, t: T, side: Side) -> Vector<T> {
    let Vector { block, height, .. } = x;
    if side == Side::Below {
        let image = x.after_a_column(&t, None);
        return Vector::new(block, height, |entry| image[entry]);
    }
    let image = x.with_tail(&SHORT_TAIL.map(|twelfths| (f64::from(twelfths) / 12.0).into())).after_a_column(&t, None);
    Vector::new(block, height, |entry| {
        let mut greatest = image[entry];
        for (up, right, factor) in [(1, 0, 3.0), (0, 1, 3.0), (1, 1, 9.0)] {
            let outside = Entry { top: entry.top + up, bottom: entry.bottom + right, ..entry };
            if (up == 0 || entry.top == height) && (right == 0 || entry.bottom == height) {
                greatest = greatest.max(image[outside] * factor.into());
            }
        }
        greatest
    })
}

/// Power iteration, in which t is steered to where X neither grows nor shrinks.
fn settle<T: Real>(
    (mut x, mut t): (Vector<T>, T),
    side: Side,
    digits: usize,
    progress: Progress,
) -> Result<(Vector<T>, T), Cancelled> {
    for _ in 0..digits * STEPS_FOR_A_DIGIT {
        let before = x[ORIGIN];
        x = step(x, t, side);
        let growth = (x[ORIGIN] - before).into() / x[ORIGIN].max(before).into();
        t = t - t * (FEEDBACK * growth).into();
        progress(1)?;
    }
    Ok((x, t))
}

/// x·2^bits, rounded down.
fn scaled<T: Real>(x: T, bits: usize) -> BigUint {
    let high: f64 = x.into();
    let parts = [high, (x - high.into()).into()].map(|part| BigInt::from_f64(part * (bits as f64).exp2()));
    parts.into_iter().flatten().sum::<BigInt>().to_biguint().unwrap_or_default()
}

/// An entry is about 3 times less for each step up either height. The 1 that is added makes M positive.
fn in_integers<T: Real>(x: &Vector<T>) -> Vector<BigUint> {
    Vector::new(x.block, x.height, |entry| scaled(x[entry], 160 + 5 * x.height) + 1u8)
}

/// The work of `critical`, in the units that it reports.
pub(super) fn steps_for(places: usize) -> u64 {
    ((places + SPARE_DIGITS) * STEPS_FOR_A_DIGIT) as u64
}

/// X for the plane of the bridges, and λ·10^places for the λ at which TX = X, rounded down.
pub(super) fn critical(side: Side, places: usize, progress: Progress) -> Result<(Vector<BigUint>, BigUint), Cancelled> {
    // Each further height about halves the error.
    let height = (places + SPARE_DIGITS) * 16 / 5;
    let start = Vector::new(&[BRIDGE_PLANE], height, |entry| LENIENT_T.powi((entry.top + entry.bottom) as i32));
    let rough_digits = (places + SPARE_DIGITS).min(DIGITS_OF_A_FLOAT);
    let (x, t) = settle((start, LENIENT_T), side, rough_digits, progress)?;
    let rough = (Vector::new(x.block, height, |entry| TwoFloat::from(x[entry])), t.into());
    let (x, t) = settle(rough, side, places + SPARE_DIGITS - rough_digits, progress)?;
    Ok((in_integers(&x), (BigUint::from(10u8).pow(places as u32) << 200) / scaled(t, 200).max(1u8.into())))
}

/// For a block in which the paths grow more slowly than μ. It solves X = TX + 1.
pub(super) fn lenient(block: Block) -> Vector<BigUint> {
    let next = |x: Vector<f64>, _| {
        let image = step(x, LENIENT_T, Side::Above);
        Vector::new(block, LENIENT_HEIGHT, |entry| image[entry] + 1.0)
    };
    in_integers(&(0..LENIENT_STEPS).fold(Vector::new(block, LENIENT_HEIGHT, |_| 1.0), next))
}

/// With top and bottom exchanged, for a block of one plane.
pub(super) fn mirrored(x: &Vector<BigUint>, block: Block) -> Vector<BigUint> {
    Vector::new(block, x.height, |Entry { sum, plane, top, bottom }| {
        x[Entry { sum, plane: Plane::new(plane.bottom, plane.top), top: bottom, bottom: top }].clone()
    })
}
