//! Any sequence's own growth rate, exponent, amplitude and singularities. Every digit that is claimed must be true.
//! `margins.rs` tries the growth rate on many more series.

use std::f64::consts::{E, PI};

use num_bigint::BigInt;
use thompson_f::{
    control::Control,
    growth::count_elements,
    series::{Approximants, Findings, Sequence, Singularity, StableDigits},
};

use crate::support::sequences::{self, binomial, factorial, partitions};

/// How many places it has, once it is seen to be the true value rounded to them.
#[track_caller]
fn true_places(estimate: &Option<StableDigits>, truth: f64) -> Option<usize> {
    let text = estimate.as_ref()?.to_string();
    let (digits, power) = text.split_once('e').unwrap_or((&text, "0"));
    let places = digits.split_once('.').map_or(0, |(_, places)| places.len());
    let half_unit = 0.5 * 10f64.powi(power.parse::<i32>().unwrap() - places as i32);
    assert!((text.parse::<f64>().unwrap() - truth).abs() <= half_unit + 1e-13 * truth.abs(), "{text} is not {truth}");
    Some(places)
}

/// With no terms for the approximants.
fn extrapolated(sequence: &Sequence) -> Findings {
    sequence.analyse(0, Control::new()).unwrap()
}

/// How many places its margin leaves alone, once the true rate is seen to be within it.
#[track_caller]
fn sure_places(findings: &Findings, truth: f64) -> Option<usize> {
    let estimate = findings.estimate.as_ref()?;
    let margin: f64 = estimate.margin.parse().unwrap();
    assert!((estimate.growth_rate.parse::<f64>().unwrap() - truth).abs() <= margin, "{estimate} misses {truth}");
    Some(-(2.0 * margin).log10() as usize)
}

/// μ, θ and A are from the OEIS entries, by Stirling's formula and Binet's.
#[test]
fn the_stable_digits_are_true_for_any_number_of_terms_and_grow_in_number() {
    let catalan = sequences::catalan(100);
    let motzkin = (0..100).map(|n| (0..=n / 2).map(|k| binomial(n, 2 * k) * &catalan[k as usize]).sum::<BigInt>());
    let fibonacci = (0..100).map(|n| (0..=n / 2).map(|k| binomial(n - k, k)).sum::<BigInt>());
    let phi = (1.0 + 5f64.sqrt()) / 2.0;
    let cases = [
        ("A000108", Sequence::new(0, catalan.clone()), [4.0, -1.5, 1.0 / PI.sqrt()]),
        ("signed", Sequence::new(0, sequences::alternating(&catalan)), [4.0, -1.5, 1.0 / PI.sqrt()]),
        ("from 30", Sequence::new(30, catalan[30..].to_vec()), [4.0, -1.5, 1.0 / PI.sqrt()]),
        ("A002894", Sequence::new(0, (0..100).map(|n| binomial(2 * n, n).pow(2))), [16.0, -1.0, 1.0 / PI]),
        ("A001006", Sequence::new(0, motzkin), [3.0, -1.5, 1.5 * (3.0 / PI).sqrt()]),
        ("A000045", Sequence::new(0, fibonacci), [phi, 0.0, phi / 5f64.sqrt()]),
        ("cubes", Sequence::new(0, (0..100).map(|n| 5 * n * n * n + n)), [1.0, 3.0, 5.0]),
        (
            "A055775",
            Sequence::new(0, (0..100).map(|n| BigInt::from(n).pow(n) / factorial(n))),
            [E, -0.5, 1.0 / (2.0 * PI).sqrt()],
        ),
    ];
    for (name, sequence, [growth, exponent, amplitude]) in cases {
        let places = |count: usize| {
            let found = extrapolated(&sequence.truncated(count));
            [
                sure_places(&found, growth),
                true_places(&found.exponent, exponent),
                true_places(&found.amplitude, amplitude),
            ]
        };
        (0..14).chain((14..60).step_by(5)).for_each(|count| _ = places(count));
        assert!(places(100).iter().all(|&places| places >= Some(5)), "{name}: {:?}", places(100));
    }
}

/// As in `analysis.rs`.
#[test]
fn f_has_gubas_rate_and_a_simple_pole() {
    let f = Sequence::from(&count_elements(700).unwrap());
    for count in (0..300).step_by(11).chain([10, 12, 701]) {
        let found = extrapolated(&f.truncated(count));
        let places = [
            sure_places(&found, 2.618033988749895),
            true_places(&found.exponent, 0.0),
            true_places(&found.amplitude, 8.023741870206635),
        ];
        assert!(count < 250 || places[0] >= Some(4), "{count}: {places:?}");
        assert!(count < 701 || places.iter().all(|&places| places >= Some(3)), "{places:?}");
    }
}

/// 3ⁿ·√n + 1000·2ⁿ·n⁴, whose ratio first settles geometrically and then creeps towards 3.
#[test]
fn a_slow_error_under_a_geometric_one_gives_no_false_digits() {
    let term = |n: u32| (BigInt::from(9).pow(n) * n).sqrt() + BigInt::from(2).pow(n) * 1000 * BigInt::from(n).pow(4);
    let sequence = Sequence::new(0, (0..300).map(term));
    let places = |count: usize| sure_places(&extrapolated(&sequence.truncated(count)), 3.0);
    let estimates = (70..300).step_by(10).filter_map(places).count();
    assert!(estimates >= 10 && places(300) >= Some(5), "{estimates} estimates, and then {:?}", places(300));
}

#[test]
fn what_is_not_of_that_form_gets_no_false_digits() {
    for count in [10, 20, 50, 200] {
        let fast = extrapolated(&Sequence::new(0, (0..count).map(factorial)));
        assert_eq!((fast.estimate, fast.exponent, fast.amplitude), (None, None, None));
        // They grow as exp(c√n), by Hardy and Ramanujan.
        let slow = extrapolated(&Sequence::new(0, partitions(count)));
        assert_eq!((slow.estimate, slow.exponent, slow.amplitude), (None, None, None));
    }
    // 2·√2ⁿ at even n, and 3/√2·√2ⁿ at odd n.
    let two_amplitudes = extrapolated(&Sequence::new(0, (0..30).map(|n| (2 + n % 2) << (n / 2))));
    assert!(sure_places(&two_amplitudes, 2f64.sqrt()) > Some(10) && two_amplitudes.amplitude.is_none());
}

fn singularities(name: &str) -> Vec<Singularity> {
    let sequence = sequences::in_file(name).without_regular_zeros();
    sequence.approximants(Approximants::USUAL_TERMS, Control::new()).unwrap().agreed
}

#[test]
fn singularities_are_in_z_and_need_evidence() {
    let positions = |name: &str| {
        let mut all = Vec::from_iter(singularities(name).into_iter().map(|point| (point.position, point.growth)));
        all.sort();
        all
    };
    let point = |position: &str, growth: &str| (position.to_owned(), growth.to_owned());
    assert_eq!(positions("few-terms.txt"), []);
    assert_eq!(positions("signed.txt"), [point("-0.250000000000", "4.000000000000")]);
    assert_eq!(positions("offset-5.txt"), [point("0.250000000000", "4.000000000000")]);
    assert_eq!(
        positions("even-indices.txt"),
        ["-0.500000000000", "0.500000000000"].map(|r| point(r, "2.000000000000"))
    );
}

/// The closed walks in the tree of degree d have the series 2(d − 1)/(d − 2 + d·√(1 − 4(d − 1)z)), by Kesten. Its pole
/// at 1/d² is on the other sheet of the square root.
#[test]
fn a_pole_on_another_sheet_is_no_singularity() {
    for degree in [3, 4, 6, 10] {
        let branch_point = 1.0 / f64::from(4 * (degree - 1));
        for count in [24, 30, 45, 70] {
            let sequence = Sequence::new(0, sequences::free_cogrowth(degree, count));
            let found = sequence.approximants(Approximants::USUAL_TERMS, Control::new()).unwrap();
            let [only] = &found.agreed[..] else { panic!("{degree}, {count}: {:?}", found.agreed) };
            assert!((only.median.re - branch_point).abs() < 1e-12, "{only:?}");
            let mut roots = found.each.iter().flat_map(|each| &each.roots);
            assert!(roots.all(|root| (root.re - 1.0 / f64::from(degree * degree)).abs() > 1e-9));
        }
    }
}

/// The singularities of f are as in `analysis.rs`. The branch cuts start at ±(√2 − 1), and roots gather along them.
#[test]
fn a_singularity_is_within_a_unit_of_its_last_place() {
    let f = Sequence::from(&count_elements(130).unwrap());
    let mut listed = 0;
    for count in (31..=131).step_by(10) {
        let agreed = f.approximants(count, Control::new()).unwrap().agreed;
        for point in agreed.iter().filter(|point| point.median.re.abs() < 0.4135 && point.im == "0") {
            let unit = 10f64.powi(-(point.re.split_once('.').unwrap().1.len() as i32));
            let is_near = |truth: &f64| (point.re.parse::<f64>().unwrap() - truth).abs() <= unit;
            assert!([0.38196601125, 0.411253, -0.411253].iter().any(is_near), "{count}: {point:?}");
            listed += 1;
        }
    }
    assert!(listed >= 10, "{listed}");
}

/// Σ C(2n, n)²zⁿ is an elliptic integral, with a logarithm at 1/16. 1/√(1 + 4z²) is singular at ±i/2.
#[test]
fn zero_has_no_sign() {
    for count in 20..40 {
        let squares = Sequence::new(0, (0..count).map(|n| binomial(2 * n, n).pow(2)));
        let logarithm = &squares.approximants(40, Control::new()).unwrap().agreed[0];
        assert_eq!(logarithm.exponent.as_deref(), Some("0.00000000"));
    }
    let terms = (0..60).map(|n| binomial(n, n / 2) * [1, 0, -1, 0][n as usize % 4]);
    let agreed = Sequence::new(0, terms).approximants(60, Control::new()).unwrap().agreed;
    assert_eq!(Vec::from_iter(agreed.iter().map(|point| &point.re)), ["0.000000000000"; 2]);
}

#[test]
fn the_approximants_use_as_many_terms_as_they_are_allowed() {
    let catalan = Sequence::new(0, sequences::catalan(260));
    for allowed in [30, 204, 254] {
        let used =
            catalan.approximants(allowed, Control::new()).unwrap().each.iter().map(|each| each.terms).max().unwrap();
        assert!(used <= allowed && used + 5 > allowed, "{used} of {allowed}");
    }
}
