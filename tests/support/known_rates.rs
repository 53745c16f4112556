//! Series of many kinds whose growth rates are known. An A-number is the OEIS's, and the rate is from that entry's
//! asymptotic formula. The rate of any other is plain from its definition.

use num_bigint::BigInt;
use num_traits::Pow;

use super::sequences::{alternating, binomial, catalan, factorial, free_cogrowth, partitions, quotient};

pub struct Known {
    pub name: &'static str,
    /// The limit superior of |a(n)|^(1/n), or `None` if that is infinite.
    pub rate: Option<f64>,
    pub terms: Vec<BigInt>,
}

/// How many terms each has.
pub const COUNT: u32 = 110;

fn known(name: &'static str, rate: f64, terms: Vec<BigInt>) -> Known {
    Known { name, rate: Some(rate), terms }
}

fn without_rate(name: &'static str, terms: Vec<BigInt>) -> Known {
    Known { name, rate: None, terms }
}

fn each(term: impl Fn(u32) -> BigInt) -> Vec<BigInt> {
    (0..COUNT).map(term).collect()
}

/// Each term from its index and those before it.
fn recursively(start: &[i32], next: impl Fn(usize, &[BigInt]) -> BigInt) -> Vec<BigInt> {
    let mut terms = Vec::from_iter(start.iter().map(|&term| BigInt::from(term)));
    while terms.len() < COUNT as usize {
        terms.push(next(terms.len(), &terms));
    }
    terms
}

fn power(base: u32, exponent: u32) -> BigInt {
    BigInt::from(base).pow(exponent)
}

fn divisors(n: usize) -> impl Iterator<Item = usize> {
    (1..=n).filter(move |&d| n.is_multiple_of(d))
}

/// The compositions of n into the parts that are allowed.
fn compositions(is_allowed: impl Fn(usize) -> bool) -> Vec<BigInt> {
    recursively(&[1], |n, a| (1..=n).filter(|&part| is_allowed(part)).map(|part| &a[n - part]).sum())
}

/// 1 + 1/2 + … + 1/(n + 1), times (n + 1)!.
fn harmonic_numerator(n: u32) -> BigInt {
    let denominator = factorial(n + 1);
    (1..=n + 1).map(|k| &denominator / k).sum()
}

/// The margins' constants were chosen on these.
pub fn for_tuning() -> Vec<Known> {
    let root_2 = 2f64.sqrt();
    let catalan = catalan(COUNT);
    let partitions = partitions(COUNT);
    let motzkin = each(|n| (0..=n / 2).map(|k| binomial(n, 2 * k) * &catalan[k as usize]).sum());
    let schroeder = each(|n| (0..=n).map(|k| binomial(n + k, 2 * k) * &catalan[k as usize]).sum());
    let legendre = recursively(&[1, 1], |n, a| (&a[n - 1] * (2 * n - 1) - &a[n - 2] * 9 * (n - 1)) / n);
    let apery = each(|n| (0..=n).map(|k| (binomial(n, k) * binomial(n + k, k)).pow(2u8)).sum());
    let rooted_trees = recursively(&[0, 1], |n, a| {
        let weight = |k: usize| divisors(k).map(|d| &a[d] * d).sum::<BigInt>();
        (1..n).map(|k| weight(k) * &a[n - k]).sum::<BigInt>() / (n - 1)
    });
    let bell = recursively(&[1], |n, a| (0..n).map(|k| binomial(n as u32 - 1, k as u32) * &a[k]).sum());
    let is_prime = |n: usize| divisors(n).count() == 2;
    vec![
        // Rational.
        known("A000045, Fibonacci", 1.618033988749895, quotient(&[0, 1], &[1, -1, -1], COUNT)),
        known("A005899, spheres in Z^3", 1.0, quotient(&[1, 3, 3, 1], &[1, -3, 3, -1], COUNT)),
        known("a pair of complex poles", 5f64.sqrt(), quotient(&[1], &[1, -2, 5], COUNT)),
        known("a large, slower part", 3.0, each(|n| power(3, n) * n + power(2, n) * 1000 * power(n, 4))),
        // Algebraic.
        known("A000108, Catalan", 4.0, catalan.clone()),
        known("A001006, Motzkin", 3.0, motzkin),
        known("A035610, cogrowth of the free group", 12.0, free_cogrowth(4, COUNT)),
        known("A006318, Schröder, with signs", 3.0 + 2.0 * root_2, alternating(&schroeder)),
        known("A001405, singular at ±1/2", 2.0, each(|n| binomial(n, n / 2))),
        known("1/√(1 − 2z + 9z²)", 3.0, legendre),
        known("Catalan, under a large pole", 4.0, each(|n| &catalan[n as usize] + power(3, n) * 1000)),
        // D-finite.
        known("A005259, Apéry", 17.0 + 12.0 * root_2, apery),
        known("A002894, with a logarithm", 16.0, each(|n| binomial(2 * n, n).pow(2u8))),
        known(
            "A005789, with n^-4",
            27.0,
            each(|n| factorial(3 * n) * 2 / (factorial(n) * factorial(n + 1) * factorial(n + 2))),
        ),
        // Confluent, and with logarithms.
        known("3^n (n^(1/2) + n^(1/3))", 3.0, each(|n| (power(9, n) * n).sqrt() + (power(27, n) * n).cbrt())),
        known("3^n H(n + 1)", 3.0, each(|n| power(3, n) * harmonic_numerator(n) / factorial(n + 1))),
        known("4^n / H(n + 1)", 4.0, each(|n| power(4, n) * factorial(n + 1) / harmonic_numerator(n))),
        // With no differential equation.
        known("A000081, rooted trees", 2.955765285651995, rooted_trees),
        known("A023360, compositions into primes", 1.476228783620897, compositions(is_prime)),
        known("A055775, n^n/n!", std::f64::consts::E, each(|n| power(n, n) / factorial(n))),
        known("2^n √n, with a factor of period 3", 2.0, each(|n| (power(4, n) * n).sqrt() * (1 + n % 3))),
        // Stretched exponentials.
        known("A000041, partitions", 1.0, partitions.clone()),
        known("2^n p(n)", 2.0, each(|n| power(2, n) * &partitions[n as usize])),
        known("5^n / p(n)", 5.0, each(|n| power(5, n) / &partitions[n as usize])),
        known("8^n / e^(n^(1/3))", 8.0, each(|n| times_float(power(8, n), (-f64::from(n).cbrt()).exp()))),
        // Polynomial growth.
        known("n^(5/2)", 1.0, each(|n| power(n, 5).sqrt())),
        known("A024916, sums of divisors", 1.0, each(|n| (1..=n).map(|k| BigInt::from(n / k * k)).sum())),
        // Faster than any exponential.
        without_rate("A000142, n!", each(factorial)),
        without_rate("A000110, Bell", bell),
        without_rate("A000085, involutions", recursively(&[1, 1], |n, a| &a[n - 1] + &a[n - 2] * (n - 1))),
    ]
}

/// These were written after the margins' constants had been chosen.
pub fn held_out() -> Vec<Known> {
    let cannon = 3.0 + 17f64.sqrt();
    let genus_2 = quotient(&[1, 2, 2, 2, 1], &[1, -6, -6, -6, 1], COUNT);
    let structures = recursively(&[1, 1], |n, a| &a[n - 1] + (1..n - 1).map(|k| &a[k] * &a[n - 2 - k]).sum::<BigInt>());
    let cubic_walks =
        |n| binomial(2 * n, n) * (0..=n).map(|k| binomial(n, k).pow(2u8) * binomial(2 * k, k)).sum::<BigInt>();
    let baxter = |n| {
        let sum: BigInt = (0..=n).map(|k| (k..k + 3).map(|j| binomial(n + 2, j)).product::<BigInt>()).sum();
        sum / (binomial(n + 2, 1) * binomial(n + 2, 2))
    };
    let binary_trees = recursively(&[0, 1], |n, a| {
        let symmetric = if n % 2 == 0 { a[n / 2].clone() } else { BigInt::ZERO };
        ((1..n).map(|k| &a[k] * &a[n - k]).sum::<BigInt>() + symmetric) / 2
    });
    let odd_parts = recursively(&[1], |n, a| {
        (1..=n).map(|k| divisors(k).filter(|d| d % 2 == 1).sum::<usize>() * &a[n - k]).sum::<BigInt>() / n
    });
    let primes = (2..).filter(|&n| divisors(n).count() == 2).map(BigInt::from).take(COUNT as usize);
    let in_disc = |n: u32| (1 + 4 * (0..n).map(|x| (n * n - x * x).isqrt()).sum::<u32>()).into();
    let scaled = |base: u32, factor: fn(f64) -> f64| each(|n| times_float(power(base, n), factor(n.into())));
    vec![
        known("the surface group of genus 2", (cannon + (cannon * cannon - 4.0).sqrt()) / 2.0, genus_2),
        known("a cubic, rounded down", 1.0, each(|n| (n.pow(3) / 23).into())),
        known("A001764, ternary trees", 6.75, each(|n| binomial(3 * n, n) / (2 * n + 1))),
        known("closed walks in the tree of degree 3", 8.0, free_cogrowth(3, COUNT)),
        known("A004148, secondary structures", 2.618033988749895, structures),
        known("A000172, Franel", 8.0, each(|n| (0..=n).map(|k| binomial(n, k).pow(3u8)).sum())),
        known("A001181, Baxter", 8.0, each(baxter)),
        known("A002896, closed walks in Z^3", 36.0, each(cubic_walks)),
        known("A001190, Wedderburn and Etherington", 2.483253536172637, binary_trees),
        known("(3/2)^n", 1.5, each(|n| power(3, n) >> n)),
        known("5^n (n^(-1/4) + 3n^(-1/2))", 5.0, scaled(5, |n| (n + 1.0).powf(-0.25) + 3.0 / (n + 1.0).sqrt())),
        known("2^n ln² n", 2.0, scaled(2, |n| (n + 2.0).ln().powi(2))),
        known("3^n (2 + cos n)/n", 3.0, scaled(3, |n| (2.0 + n.cos()) / (n + 1.0))),
        known("4^n (2 + sin ln n)", 4.0, scaled(4, |n| 2.0 + (n + 1.0).ln().sin())),
        known("2^n d(n)", 2.0, each(|n| power(2, n) * divisors(n as usize).count())),
        known("A000009, partitions into odd parts", 1.0, odd_parts),
        known("4^n / e^(√n/2)", 4.0, scaled(4, |n| (-n.sqrt() / 2.0).exp())),
        known("6^n e^(n^(2/3)/4)", 6.0, scaled(6, |n| (n.powf(2.0 / 3.0) / 4.0).exp())),
        known("A000040, primes", 1.0, primes.collect()),
        known("A000328, points in a disc", 1.0, each(in_disc)),
        without_rate("A000166, derangements", recursively(&[1, 0], |n, a| (&a[n - 1] + &a[n - 2]) * (n - 1))),
        without_rate("2^n (n!)^(1/10)", each(|n| (factorial(n) << (10 * n)).nth_root(10))),
        without_rate("2^(n + n²/100)", each(|n| power(2, 100 * n + n * n).nth_root(100))),
    ]
}

/// Right to about 15 digits.
fn times_float(integer: BigInt, factor: f64) -> BigInt {
    (integer * (factor * 2f64.powi(100)) as u128) >> 100
}
