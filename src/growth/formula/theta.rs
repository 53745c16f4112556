//! Theta series, summed until their terms no longer matter.

use super::number::Number;

/// θ(x; q) = Σ (−x)ⁿ q^(n(n−1)/2), over all integers n.
pub(super) fn theta(x: &Number, q: &Number, digits: usize) -> Number {
    let mut sum = Number::from(1);
    // The ratio of each term to the one before, for n ≥ 1 and for n ≤ −1.
    for mut ratio in [-x, -&(q / x)] {
        let mut term = ratio.clone();
        while term.magnitude() > -(digits as f64) {
            sum = sum + &term;
            ratio = ratio * q;
            term = term * &ratio;
        }
    }
    sum
}

/// (q; q)∞³ = Σ (−1)ⁿ (2n + 1) q^(n(n+1)/2), over n ≥ 0.
pub(super) fn euler_cubed(q: &Number, digits: usize) -> Number {
    let term = |n: i32| (-1i32).pow(n as u32) * (2 * n + 1) * q.pow(n * (n + 1) / 2);
    (0..).map(term).take_while(|term| term.magnitude() > -(digits as f64)).sum()
}
