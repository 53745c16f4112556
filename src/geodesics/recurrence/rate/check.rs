//! The checker: all that the bounds on the rate rest on, besides the recurrence's own rules. It uses only integers.
//!
//! Put t = 1/λ. `docs/mathematics/geodesic-growth.md` shows that TX < X in every block gives μ ≤ λ, and that TX ≥ X in
//! the plane of the bridges gives μ ≥ λ. It does not matter how X was found.

use num_bigint::BigUint;
use num_traits::Zero;

use super::vector::{BLOCKS, Entry, Sum, Vector, entries};
use crate::geodesics::recurrence::layer::BRIDGE_PLANE;

/// X goes on past H with the ratio 1/3. These are its values at H and H + 1, in twelfths of the first.
const TAIL: [u8; 2] = [12, 4];
/// The heights up to H + 1 get from that endless tail only its sum, 1/2, and its first moment about H, 3/4. This has
/// the same two.
pub(super) const SHORT_TAIL: [u8; 3] = [12, 3, 3];

pub(super) struct Lambda {
    pub numerator: BigUint,
    pub denominator: BigUint,
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error("{0} fails for {sum:?} at the heights ({top}, {bottom}) of the plane {plane}",
        sum = .1.sum, top = .1.top, bottom = .1.bottom, plane = .1.plane)]
    Inequality(&'static str, Entry),
    #[error("the witness is 0, or is not on the right planes")]
    Shape,
}

/// TX, times the fourth power of λ's numerator.
fn image(x: Vector<BigUint>, lambda: &Lambda) -> Vector<BigUint> {
    x.after_a_column(&lambda.denominator, Some(&lambda.numerator))
}

/// The number of inequalities, if all of them hold. TX < X also shows that X is positive.
pub(super) fn supersolution(witness: &[Vector<BigUint>; 6], lambda: &Lambda) -> Result<usize, Fault> {
    let (scale, mut checked) = (lambda.numerator.pow(4), 0);
    for (place, x) in witness.iter().enumerate() {
        let tx = image(x.with_tail(&SHORT_TAIL.map(BigUint::from)), lambda);
        let mut earlier = BLOCKS[..place].iter().flat_map(|&block| entries(block, tx.height));
        if x.block != BLOCKS[place] || x.height == 0 || earlier.any(|entry| !tx[entry].is_zero()) {
            return Err(Fault::Shape);
        }
        // From H + 1 on, both sides have the ratio 1/3.
        let x = x.with_tail(&TAIL.map(BigUint::from));
        if let Some(entry) = x.entries().find(|&entry| tx[entry] >= &x[entry] * &scale) {
            return Err(Fault::Inequality("TX < X", entry));
        }
        checked += x.entries().count();
    }
    Ok(checked)
}

/// The same for P and K in the plane of the bridges, with nothing above H.
pub(super) fn subsolution(x: &Vector<BigUint>, lambda: &Lambda) -> Result<usize, Fault> {
    let kept = Vec::from_iter(x.entries().filter(|entry| entry.sum != Sum::M));
    if x.block != [BRIDGE_PLANE] || kept.iter().all(|&entry| x[entry].is_zero()) {
        return Err(Fault::Shape);
    }
    let without_m = |entry: Entry| if entry.sum == Sum::M { BigUint::ZERO } else { x[entry].clone() };
    let (tx, scale) = (image(Vector::new(x.block, x.height, without_m), lambda), lambda.numerator.pow(4));
    match kept.iter().find(|&&entry| tx[entry] < &x[entry] * &scale) {
        Some(&entry) => Err(Fault::Inequality("TX ≥ X", entry)),
        None => Ok(kept.len()),
    }
}
