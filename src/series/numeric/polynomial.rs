//! Roots of polynomials whose coefficients cancel too heavily for floats.

use num_bigint::BigInt;
use num_complex::{Complex, Complex64};
use num_integer::Integer;
use num_traits::{FromPrimitive, ToPrimitive, Zero};

use super::decimal::log2;

const MAX_ROUNDS: usize = 200;
const TOLERANCE: f64 = 1e-14;
const POINT_BITS: i32 = 60;
/// A value is wrong by a few units, so small coefficients are first given this many more bits.
const GUARD_BITS: usize = 256;

/// From the constant term up.
#[derive(Clone)]
pub(crate) struct Polynomial(pub Vec<BigInt>);

/// A complex float times a power of 2.
#[derive(Clone, Copy)]
pub(crate) struct Scaled(Complex64, i64);

impl Scaled {
    pub fn over(self, divisor: Self) -> Complex64 {
        self.0 / divisor.0 * ((self.1 - divisor.1) as f64).exp2()
    }
}

impl Polynomial {
    pub fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(power, coefficient)| coefficient * power).collect())
    }

    /// Horner's rule on integers, so the error is a unit of the coefficients and not a share of them.
    pub fn at(&self, z: Complex64) -> Scaled {
        let shift = (POINT_BITS - z.norm().max(f64::MIN_POSITIVE).log2().ceil() as i32).clamp(0, 1000);
        let whole = |part: f64| BigInt::from_f64(part * f64::from(shift).exp2()).unwrap_or_default();
        let (x, y) = (whole(z.re), whole(z.im));
        let step = |sum: Complex<BigInt>, coefficient: &BigInt| {
            let (re, im) = (&sum.re * &x - &sum.im * &y, sum.re * &y + sum.im * &x);
            Complex::new((re >> shift) + coefficient, im >> shift)
        };
        let value = self.0.iter().rfold(Complex::zero(), step);
        let dropped = value.re.bits().max(value.im.bits()).saturating_sub(64);
        let float = |part: BigInt| (part >> dropped).to_f64().unwrap_or_default();
        Scaled(Complex::new(float(value.re), float(value.im)), dropped as i64)
    }

    /// The nonzero roots that settle, by Aberth's method. Multiple roots may not.
    pub fn roots(&self) -> Vec<Complex64> {
        let (slope, mut roots) = (self.derivative(), self.first_guesses());
        let mut is_settled = vec![false; roots.len()];
        for _ in 0..MAX_ROUNDS {
            for place in 0..roots.len() {
                if is_settled[place] {
                    continue;
                }
                let z = roots[place];
                let newton = self.at(z).over(slope.at(z));
                let repulsion: Complex64 =
                    roots.iter().filter(|&&other| other != z).map(|other| (z - other).inv()).sum();
                let step = newton / (1.0 - newton * repulsion);
                roots[place] -= if step.is_finite() { step } else { z * 1e-3 };
                is_settled[place] = step.norm() <= TOLERANCE * z.norm();
            }
        }
        roots.into_iter().zip(is_settled).filter_map(|(root, is_settled)| is_settled.then_some(root)).collect()
    }

    /// Every root, each once. Neither the first coefficient nor the last is zero. `None` if a root does not settle.
    pub fn roots_with_multiplicities(self) -> Option<Vec<(Complex64, usize)>> {
        // The kth of these has each root k fewer times.
        let next = |p: &Self| (p.0.len() > 1).then(|| p.gcd(p.derivative()));
        let mut chain = Vec::from_iter(std::iter::successors(Some(self), next));
        chain.push(Self(vec![1.into()]));
        let repeated_at_least = Vec::from_iter(chain.windows(2).map(|pair| pair[0].divided_by(&pair[1]).0));
        let mut all = Vec::new();
        for (multiplicity, pair) in (1..).zip(repeated_at_least.windows(2)) {
            let repeated_exactly = pair[0].divided_by(&pair[1]).0;
            let roots = Self(repeated_exactly.0.iter().map(|c| c << GUARD_BITS).collect()).roots();
            if roots.len() + 1 < repeated_exactly.0.len() {
                return None;
            }
            all.extend(roots.into_iter().map(|root| (root, multiplicity)));
        }
        Some(all)
    }

    /// By Euclid's algorithm, up to a constant factor.
    fn gcd(&self, mut divisor: Self) -> Self {
        let mut dividend = self.clone();
        while !divisor.0.is_empty() {
            let remainder = dividend.divided_by(&divisor).1;
            dividend = std::mem::replace(&mut divisor, remainder);
        }
        dividend
    }

    /// The quotient and the remainder, each up to a constant factor, so that they stay in the integers.
    fn divided_by(&self, divisor: &Self) -> (Self, Self) {
        let (leading, lower) = divisor.0.split_last().expect("the divisor is not zero");
        let mut remainder = self.0.clone();
        let mut quotient = Vec::new();
        while remainder.len() > lower.len() {
            let top = remainder.pop().expect("it is not empty");
            remainder.iter_mut().chain(&mut quotient).for_each(|coefficient| *coefficient *= leading);
            remainder.iter_mut().rev().zip(lower.iter().rev()).for_each(|(coefficient, d)| *coefficient -= &top * d);
            quotient.insert(0, top);
        }
        (Self::primitive(quotient), Self::primitive(remainder))
    }

    /// Without a common factor or leading zeros.
    fn primitive(mut coefficients: Vec<BigInt>) -> Self {
        while coefficients.pop_if(|leading| leading.is_zero()).is_some() {}
        // Taking the remainder first spares a slow gcd once the factor has been found.
        let shared = |factor: BigInt, c: &BigInt| if factor.is_zero() { c.clone() } else { factor.gcd(&(c % &factor)) };
        let factor = coefficients.iter().fold(BigInt::ZERO, shared);
        Self(coefficients.iter().map(|coefficient| coefficient / &factor).collect())
    }

    /// Each edge of the upper hull of the points (k, log|cₖ|) gives the size of as many roots as it is wide.
    fn first_guesses(&self) -> Vec<Complex64> {
        let points = self.0.iter().enumerate().filter(|(_, c)| !c.is_zero()).map(|(k, c)| (k, log2(c.magnitude())));
        let slope = |from: (usize, f64), to: (usize, f64)| (to.1 - from.1) / (to.0 - from.0) as f64;
        let mut hull: Vec<(usize, f64)> = Vec::new();
        for point in points {
            while matches!(hull[..], [.., before, last] if slope(before, last) <= slope(last, point)) {
                hull.pop();
            }
            hull.push(point);
        }
        // The golden angle spreads the guesses, and keeps them off the real axis.
        let on_edge = |edge: &[(usize, f64)]| {
            let radius = (-slope(edge[0], edge[1])).clamp(-300.0, 300.0).exp2();
            (edge[0].0..edge[1].0).map(move |k| Complex::from_polar(radius, 0.7 + 2.399963 * k as f64))
        };
        hull.windows(2).flat_map(on_edge).collect()
    }
}
