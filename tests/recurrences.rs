//! What is said of a sequence's recurrences is true: from where one holds, what breaks it, and what confirms it.

use num_bigint::BigInt;
use proptest::prelude::*;
use thompson_f::{
    control::Control,
    series::{Fit, GeneratingFunction, Sequence, Verdict},
};

use crate::support::{seeded, sequences};

fn verdict(sequence: &Sequence, order: usize, degree: usize) -> Verdict {
    sequence.find_recurrences(&[(order, degree)], Control::new()).unwrap().remove(0)
}

#[track_caller]
fn fit(sequence: &Sequence, order: usize, degree: usize) -> Fit {
    match verdict(sequence, order, degree) {
        Verdict::Fits(fit) => fit,
        other => panic!("({order}, {degree}): {other:?}"),
    }
}

#[test]
fn the_free_groups_recurrence_starts_at_1_whatever_is_searched() {
    for (order, degree) in [(1, 0), (1, 3), (2, 0), (2, 1), (4, 0)] {
        let found = fit(&sequences::in_file("late-recurrence.txt"), order, degree);
        // Ten equations hold, and one number fixes the recurrence.
        assert_eq!(
            (found.recurrence.to_string().as_str(), found.from, found.spare_terms),
            ("a(n+1) - 3 a(n) = 0", 1, 9)
        );
    }
}

#[test]
fn a_wrong_term_is_named_and_not_hidden_in_a_common_factor() {
    for (order, degree) in [(1, 0), (1, 2), (1, 5)] {
        let found = fit(&sequences::in_file("one-wrong-term.txt"), order, degree);
        assert_eq!((found.recurrence.to_string().as_str(), found.from), ("a(n+1) - 2 a(n) = 0", 0));
        let suspects =
            Vec::from_iter(found.suspects.into_iter().map(|suspect| (suspect.n, suspect.given, suspect.expected)));
        assert_eq!(suspects, [(6, 65.into(), 64.into())]);
    }
}

/// OEIS A000108 gives the recurrence.
#[test]
fn it_is_written_in_the_files_own_indices_and_signs() {
    let cases = [
        ("offset-5.txt", "(n + 2) a(n+1) - (4n + 2) a(n) = 0", 5),
        ("signed.txt", "(n + 2) a(n+1) + (4n + 2) a(n) = 0", 0),
        ("even-indices.txt", "(n + 4) a(n+2) - (4n + 4) a(n) = 0", 0),
        ("every-fourth.txt", "a(n+4) - 16 a(n) = 0", 0),
        ("large-coefficient.txt", "a(n+1) - 2000000011 a(n) = 0", 0),
    ];
    for (name, recurrence, from) in cases {
        let found = fit(&sequences::in_file(name).without_regular_zeros(), 1, 1);
        assert_eq!((found.recurrence.to_string().as_str(), found.from), (recurrence, from));
    }
}

#[test]
fn runs_of_zeros_confirm_nothing() {
    let dies_out = Sequence::new(0, [3, 1, 4, 1, 5].into_iter().chain([0; 25]));
    for (order, degree) in [(0, 0), (1, 0), (1, 8), (2, 3), (10, 0)] {
        assert!(
            matches!(verdict(&dies_out, order, degree), Verdict::Unconfirmed | Verdict::NoneFrom(_)),
            "({order}, {degree})"
        );
    }
    assert_eq!(verdict(&Sequence::new(0, [0; 12]), 1, 1), Verdict::Unconfirmed);
    let row_of_pascal = Sequence::new(0, (0..=10).map(|k| sequences::binomial(10, k)).chain(vec![BigInt::ZERO; 30]));
    assert_eq!(fit(&row_of_pascal, 1, 15).recurrence.to_string(), "(n + 1) a(n+1) + (n - 10) a(n) = 0");
}

#[test]
fn none_says_from_where() {
    // 28 equations, of which the last 3 + 3 are solved.
    assert_eq!(verdict(&Sequence::new(7, sequences::catalan(30)), 2, 0), Verdict::NoneFrom(7 + 22));
    let gives_out = Sequence::new(0, (0..12).map(|n| 1 << n).chain([5, 9, 2, 6, 5, 3, 5, 8, 9, 7]));
    assert!(matches!(verdict(&gives_out, 1, 0), Verdict::NoneFrom(_)));
}

#[test]
fn multiples_of_the_prime_are_not_taken_for_zeros() {
    let multiples = Sequence::new(0, sequences::catalan(20).iter().map(|term| term * ((1u64 << 61) - 1)));
    assert_eq!(verdict(&multiples, 1, 0), Verdict::OnlyModular);
}

fn generating_function(sequence: &Sequence) -> GeneratingFunction {
    GeneratingFunction::new(&fit(sequence, 6, 0), sequence).unwrap()
}

/// Each is a geometric series, or is in OEIS A000045.
#[test]
fn constant_coefficients_give_the_generating_function_in_the_files_own_indices() {
    let powers = || (0..20).map(|n| 1 << n);
    let cases = [
        (Sequence::new(0, sequences::quotient(&[0, 1], &[1, -1, -1], 20)), "z/(1 - z - z^2)"),
        (Sequence::new(0, [1].into_iter().chain((0..19).map(|n| 4 * 3i64.pow(n)))), "(1 + z)/(1 - 3*z)"),
        (Sequence::new(5, powers().map(|term| -3 * term)), "-3*z^5/(1 - 2*z)"),
        (Sequence::new(-2, powers()), "z^(-2)/(1 - 2*z)"),
        (Sequence::new(0, powers().rev()), "1048576/(2 - z)"),
        (
            Sequence::new(0, (0..60).map(|n| if n % 3 == 1 { 1 << (n / 3) } else { 0 })).without_regular_zeros(),
            "z/(1 - 2*z^3)",
        ),
    ];
    for (sequence, formula) in cases {
        assert_eq!(generating_function(&sequence).formula, formula);
    }
    let catalan = Sequence::new(0, sequences::catalan(20));
    assert_eq!(GeneratingFunction::new(&fit(&catalan, 1, 1), &catalan), None);
}

/// Σ n²zⁿ has a triple pole at 1, and Σ (−2)ⁿzⁿ a simple one at −1/2. Σ n³⁰zⁿ has a pole of order 31.
#[test]
fn a_multiple_pole_is_found_exactly() {
    let poles = |found: GeneratingFunction| {
        Vec::from_iter(found.poles.into_iter().map(|pole| format!("{} {}", pole.position, pole.exponent.unwrap())))
    };
    let mixed = Sequence::new(0, (0..20).map(|n| i64::from(n * n) + (-2i64).pow(n)));
    assert_eq!(poles(generating_function(&mixed)), ["-0.500000000000 -1", "1.000000000000 -3"]);
    let powers = Sequence::new(0, (0..80).map(|n| BigInt::from(n).pow(30)));
    assert_eq!(poles(GeneratingFunction::new(&fit(&powers, 35, 0), &powers).unwrap()), ["1.000000000000 -31"]);
}

fn holds_from(found: &Fit, sequence: &Sequence) -> bool {
    let mut terms = sequence.terms().to_vec();
    for suspect in &found.suspects {
        terms[(suspect.n - sequence.first_index()) as usize] = suspect.expected.clone();
    }
    let polynomials = &found.recurrence.polynomials;
    (sequence.first_index()..).zip(terms.windows(polynomials.len())).filter(|&(n, _)| n >= found.from).all(
        |(n, terms)| {
            let value = |polynomial: &Vec<BigInt>| {
                (0..).zip(polynomial).map(|(power, c)| c * BigInt::from(n).pow(power)).sum::<BigInt>()
            };
            polynomials.iter().zip(terms).map(|(p, term)| value(p) * term).sum::<BigInt>() == BigInt::ZERO
        },
    )
}

proptest! {
    #![proptest_config(seeded(150))]

    /// a(n + 2) = (pn + q)·a(n + 1) + r·a(n), with coefficients of up to 128 bits, a stray start and one wrong term.
    #[test]
    fn a_planted_recurrence_is_found(
        [p, q, r] in any::<[i128; 3]>(),
        first in -20i32..20,
        strays in 0usize..4,
        wrong in prop::option::of(8usize..40),
    ) {
        let mut terms = vec![BigInt::from(7); strays];
        terms.extend([BigInt::from(1), BigInt::from(2)]);
        for place in strays..38 {
            terms.push((BigInt::from(p) * (first + place as i32) + q) * &terms[place + 1] + r * &terms[place]);
        }
        wrong.iter().for_each(|&place| terms[place] += 1);
        let sequence = Sequence::new(first, terms);
        let found = fit(&sequence, 2, 1);
        prop_assert_eq!(&found.recurrence.polynomials, &[vec![-BigInt::from(r)], vec![-BigInt::from(q), -BigInt::from(p)], vec![1.into()]]);
        prop_assert_eq!(found.from, i64::from(first) + strays as i64);
        prop_assert!(found.suspects.iter().map(|suspect| suspect.n).eq(wrong.map(|place| sequence.index(place))));
    }

    #[test]
    fn whatever_is_said_to_fit_does(terms in prop::collection::vec(prop_oneof![Just(0), Just(1), -2..3], 6..24), order in 0usize..4, degree in 0usize..3) {
        let sequence = Sequence::new(-2, terms);
        if let Verdict::Fits(found) = verdict(&sequence, order, degree) {
            prop_assert!(holds_from(&found, &sequence) && found.spare_terms > 0, "{found:?}");
        }
    }
}
