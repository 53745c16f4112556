//! Series analysis. The figures for f are from a separate program's f(0..1500), analysed in high precision.

use std::sync::LazyLock;

use num_bigint::BigUint;
use thompson_f::{
    growth::count_elements,
    series::{PAPERS_SEARCHES, Series, Singularity, Verdict},
};

use crate::support::{approximants, search};

static F: LazyLock<Series> = LazyLock::new(|| count_elements(1500).unwrap());
const AMPLITUDE: &str = "8.023741870206635491896093036918148522028851016";

fn first(terms: usize) -> Series {
    F.terms()[..terms].iter().cloned().collect()
}

fn fibonacci(terms: usize) -> Series {
    let pairs = std::iter::successors(Some((BigUint::ZERO, BigUint::from(1u8))), |(a, b)| Some((b.clone(), a + b)));
    pairs.map(|(a, _)| a).take(terms).collect()
}

/// C(2n, n)/(n + 1), from Pascal's triangle, so that the recurrence to be found is not put in.
fn catalan(terms: usize) -> Series {
    let next = |row: &Vec<BigUint>| {
        let inner = row.windows(2).map(|two| &two[0] + &two[1]);
        Some([1u8.into()].into_iter().chain(inner).chain([1u8.into()]).collect())
    };
    let rows = std::iter::successors(Some(vec![BigUint::from(1u8)]), next);
    rows.step_by(2).take(terms).enumerate().map(|(n, row)| &row[n] / (n + 1)).collect()
}

#[test]
fn the_distances_from_gubas_bound() {
    let distances = F.distances_from_guba();
    let ratios = [500, 1000, 1500].map(|n| distances[n - 1].ratio.unwrap().to_string());
    assert_eq!(ratios, ["1.13408e-16", "1.06312e-32", "9.65611e-49"]);
    // 2.62167105061 − 2.61803398875.
    assert_eq!(distances[1499].root.unwrap().to_string(), "3.63706e-3");
    assert!(distances[749].doubling.is_some() && distances[750].doubling.is_none());
}

/// The slow, obvious way: each estimator by an integer root, to 80 places.
#[test]
fn every_estimator_agrees_with_long_arithmetic() {
    let unit = BigUint::from(10u8).pow(80);
    let gamma = (&unit * 3u8 + (&unit * &unit * 5u8).sqrt()) / 2u8;
    for series in [first(601), fibonacci(200), catalan(100)] {
        let terms = series.terms();
        for row in series.distances_from_guba().iter().skip(2).step_by(37) {
            let (n, one) = (row.n, BigUint::from(1u8));
            let cases = [(row.root, n, &one, n), (row.ratio, n, &terms[n - 1], 1), (row.doubling, 2 * n, &terms[n], n)];
            for (found, index, divisor, degree) in cases.into_iter().filter(|case| case.1 < terms.len()) {
                let value = (&terms[index] * unit.pow(degree as u32) / divisor).nth_root(degree as u32);
                let difference = num_bigint::BigInt::from(value) - num_bigint::BigInt::from(gamma.clone());
                let expected = difference.to_string().parse::<f64>().unwrap() * 1e-80;
                assert!((found.unwrap().to_f64() / expected - 1.0).abs() < 1e-8, "n = {n}");
            }
        }
    }
}

#[test]
fn the_amplitude_has_only_true_digits_and_nearly_all_of_them() {
    for terms in (1..400).step_by(3).chain([700, 1001, 1400]) {
        let digits = first(terms).amplitude().unwrap_or_default();
        assert!(AMPLITUDE.starts_with(&digits), "{terms} terms give {digits}");
    }
    assert!(F.amplitude().unwrap().starts_with(&AMPLITUDE[..46]), "{:?}", F.amplitude());
    assert_eq!((catalan(300).amplitude(), fibonacci(300).amplitude()), (None, None));
}

/// The paper gives 2.432, and the poles at ±0.411253 give 2.43159.
#[test]
fn the_growth_of_the_correction() {
    let (n, rate) = *F.correction_growth().last().unwrap();
    assert_eq!(n, 1500);
    assert!((rate.to_f64() - 2.43159).abs() < 1e-4, "{rate}");
}

#[track_caller]
fn expect_singularity(agreed: &[Singularity], position: f64, tolerance: f64, exponent: f64) {
    let is_it = |point: &&Singularity| (point.median.re - position).hypot(point.median.im) < tolerance;
    let found = agreed.iter().find(is_it).unwrap_or_else(|| panic!("no {position} in {agreed:#?}"));
    assert!((found.median.exponent.unwrap() - exponent).abs() < 0.01, "{found:?}");
}

#[test]
fn the_approximants_agree_on_the_singularities_of_f() {
    let found = approximants(&F);
    assert_eq!(found.each.len(), 6);
    expect_singularity(&found.agreed[..1], 0.3819660113, 1e-10, -1.0);
    expect_singularity(&found.agreed, 0.411253, 1e-6, -1.0);
    expect_singularity(&found.agreed, -0.411253, 1e-6, -1.0);
    expect_singularity(&found.agreed, -0.414214, 1e-6, 0.5);
}

/// The generating functions are (1 − √(1 − 4z))/2z and z/(1 − z − z²).
#[test]
fn the_approximants_find_known_singularities() {
    expect_singularity(&approximants(&catalan(60)).agreed, 0.25, 1e-12, 0.5);
    let poles = approximants(&fibonacci(60)).agreed;
    expect_singularity(&poles, (5f64.sqrt() - 1.0) / 2.0, 1e-12, -1.0);
    expect_singularity(&poles, (-(5f64.sqrt()) - 1.0) / 2.0, 1e-12, -1.0);
}

#[test]
fn the_papers_twelve_searches_find_nothing() {
    for (order, degree) in PAPERS_SEARCHES {
        assert!(matches!(search(&F, order, degree), Verdict::NoneFrom(_)), "({order}, {degree})");
    }
}

/// OEIS A000045 and A000108 give these recurrences.
#[test]
fn known_recurrences_are_found_in_their_least_form() {
    for (order, degree) in [(2, 1), (5, 4)] {
        let found = |series: Series| match search(&series, order, degree) {
            Verdict::Fits(fit) if fit.from == 0 && fit.suspects.is_empty() => fit.recurrence.to_string(),
            other => panic!("{other:?}"),
        };
        assert_eq!(found(fibonacci(60)), "a(n+2) - a(n+1) - a(n) = 0");
        assert_eq!(found(catalan(60)), "(n + 2) a(n+1) - (4n + 2) a(n) = 0");
    }
    assert!(matches!(search(&catalan(60), 10, 0), Verdict::NoneFrom(_)));
}

#[test]
fn too_few_terms_decide_nothing() {
    assert_eq!(search(&first(13), 2, 3), Verdict::TooFewTerms(14));
    assert!(matches!(search(&first(14), 2, 3), Verdict::NoneFrom(_)));
    assert!(matches!(search(&first(14), usize::MAX, usize::MAX), Verdict::TooFewTerms(_)));
}
