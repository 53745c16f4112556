//! Exact arithmetic and order in Q(√5).

use std::{
    cmp::Ordering,
    fmt,
    iter::Sum,
    ops::{Add, Mul, Sub},
};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{One, Signed, Zero};

pub(crate) type Rational = Ratio<BigInt>;

/// a + b√5, with a and b rational.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Surd {
    a: Rational,
    b: Rational,
}

impl Surd {
    /// (a + b√5)/divisor.
    pub fn new(a: i32, b: i32, divisor: i32) -> Self {
        Self { a: Ratio::new(a.into(), divisor.into()), b: Ratio::new(b.into(), divisor.into()) }
    }

    pub fn whole(value: i32) -> Self {
        Self::new(value, 0, 1)
    }

    pub fn pow(&self, exponent: u32) -> Self {
        (0..exponent).fold(Self::whole(1), |power, _| &power * self)
    }

    /// The digits to six places, cut and not rounded. They are for people: no check uses them.
    pub fn decimal(&self) -> String {
        let is_negative = *self < Self::whole(0);
        let (a, b, divisor) =
            (self * &Self::whole(if is_negative { -1_000_000 } else { 1_000_000 })).over_one_divisor();
        let root = (&b * &b * 5u8).sqrt();
        let units = (a + if b.is_negative() { -root - 1 } else { root }).div_floor(&divisor);
        format!("{}{}.{:06}", if is_negative { "-" } else { "" }, &units / 1_000_000, &units % 1_000_000)
    }

    /// a and b.
    #[cfg(all(test, not(target_family = "wasm")))]
    pub fn parts(&self) -> [&Rational; 2] {
        [&self.a, &self.b]
    }

    fn over_one_divisor(&self) -> (BigInt, BigInt, BigInt) {
        let divisor = self.a.denom().lcm(self.b.denom());
        ((&self.a * &divisor).to_integer(), (&self.b * &divisor).to_integer(), divisor)
    }
}

impl From<Rational> for Surd {
    fn from(a: Rational) -> Self {
        Self { a, b: Ratio::zero() }
    }
}

impl Add for &Surd {
    type Output = Surd;

    fn add(self, other: Self) -> Surd {
        Surd { a: &self.a + &other.a, b: &self.b + &other.b }
    }
}

impl Sub for &Surd {
    type Output = Surd;

    fn sub(self, other: Self) -> Surd {
        Surd { a: &self.a - &other.a, b: &self.b - &other.b }
    }
}

impl Mul for &Surd {
    type Output = Surd;

    fn mul(self, other: Self) -> Surd {
        Surd {
            a: &self.a * &other.a + &self.b * &other.b * BigInt::from(5),
            b: &self.a * &other.b + &self.b * &other.a,
        }
    }
}

impl Sum for Surd {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::whole(0), |sum, term| &sum + &term)
    }
}

impl Ord for Surd {
    /// x ↦ x|x| is increasing, so a > −b√5 exactly when a|a| > −5b|b|.
    fn cmp(&self, other: &Self) -> Ordering {
        let Self { a, b } = self - other;
        (a.abs() * a).cmp(&(b.abs() * b * BigInt::from(-5)))
    }
}

impl PartialOrd for Surd {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Surd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (a, b, divisor) = self.over_one_divisor();
        if b.is_zero() {
            return self.a.fmt(f);
        }
        let multiple = if b.abs().is_one() { "√5".to_owned() } else { format!("{}√5", b.abs()) };
        let dividend = match (a.is_zero(), b.is_negative()) {
            (true, false) => multiple,
            (true, true) => format!("-{multiple}"),
            (false, false) => format!("{a} + {multiple}"),
            (false, true) => format!("{a} - {multiple}"),
        };
        match (divisor.is_one(), a.is_zero()) {
            (true, _) => f.write_str(&dividend),
            (false, true) => write!(f, "{dividend}/{divisor}"),
            (false, false) => write!(f, "({dividend})/{divisor}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As they are written by hand.
    #[test]
    fn no_zero_term_or_unit_factor_is_printed() {
        let surds = [(0, 2, 5), (0, -1, 1), (3, 1, 2), (7, -3, 1), (4, 0, 6)];
        let printed = surds.map(|(a, b, divisor)| Surd::new(a, b, divisor).to_string());
        assert_eq!(printed, ["2√5/5", "-√5", "(3 + √5)/2", "7 - 3√5", "2/3"]);
    }

    /// Floats are the independent check: these numbers are small, and far enough apart.
    #[test]
    fn order_and_arithmetic_agree_with_floats() {
        let small = || (-9..=9).flat_map(|a| (-4..=4).map(move |b| (a, b)));
        let both = |(a, b): (i32, i32)| (Surd::new(a, b, 3), (f64::from(a) + f64::from(b) * 5f64.sqrt()) / 3.0);
        for ((p, x), (q, y)) in small().flat_map(|p| small().step_by(7).map(move |q| (both(p), both(q)))) {
            assert_eq!(p.partial_cmp(&q), x.partial_cmp(&y));
            let digits: f64 = (&(&p * &q) - &(&p + &q)).decimal().parse().unwrap();
            assert!((digits - (x * y - x - y)).abs() < 1.1e-6);
        }
    }
}
