//! g(n) by the recurrence in both its forms, the bridges, and the lower bound that they give.

use std::ops::ControlFlow;

use num_bigint::BigUint;
use thompson_f::{
    control::Control,
    geodesics::{GeodesicError, count_geodesics, recurrence},
    group::Label,
    series::Series,
};

use crate::support::{self, element_of, model::ball, reference_geodesics};

#[test]
fn both_forms_give_the_published_terms_and_the_merged_count() {
    let merged = count_geodesics(26, Control::new()).unwrap();
    for count in [recurrence::count, recurrence::count_plainly] {
        assert_eq!(count(22, Control::new()).unwrap(), Series::from_iter(support::published_geodesics()));
        for last in 0..=26 {
            assert_eq!(count(last, Control::new()).unwrap().terms(), &merged.terms()[..=last]);
        }
    }
}

/// From 201 on, the moduli come from a pilot run.
#[test]
fn the_tuned_form_gives_the_terms_of_separate_programs() {
    for (last, threads) in [(199, 1), (200, 2), (201, 3), (300, 2)] {
        let counted = recurrence::count(last, Control::new().threads(threads)).unwrap();
        assert!(counted.terms() == &reference_geodesics().terms()[..=last], "N = {last}");
    }
}

#[test]
fn the_plain_form_gives_the_terms_of_separate_programs() {
    assert!(recurrence::count_plainly(300, Control::new()).unwrap() == reference_geodesics());
}

#[test]
fn the_bridges_are_those_of_a_breadth_first_search() {
    let mut found = [0; 10];
    for reached in ball(9).values() {
        let columns = Vec::from_iter(element_of(&reached.word).columns());
        let is_right = |label| matches!(label, Label::R | Label::X);
        let starts_between_trees = columns.first().is_none_or(|first| first.top == Label::L && is_right(first.bottom));
        if starts_between_trees && columns.iter().all(|column| !is_right(column.top) && column.bottom != Label::L) {
            found[reached.word.len()] += reached.shortest_words;
        }
    }
    assert_eq!(recurrence::count_bridges(9, Control::new()).unwrap(), Series::from_iter(found));
}

fn lower_bound(last: usize) -> String {
    recurrence::lower_bound(last, Control::new()).unwrap().unwrap().value.to_string()
}

/// From a separate program that checks them in rationals.
#[test]
fn the_bounds_on_the_growth_rate() {
    for (last, digits) in
        [(18, "2.6233"), (100, "2.705000"), (200, "2.706250"), (300, "2.7062858"), (500, "2.70628715")]
    {
        assert!(lower_bound(last).starts_with(digits), "{last}: {}", lower_bound(last));
    }
    let upper = recurrence::count(500, Control::new()).unwrap().upper_bound().unwrap();
    assert!(upper.n == 500 && upper.value.to_string().starts_with("2.721402"), "{upper:?}");
}

/// b starts 1, 1, 2, so E(t) starts t + t². That is 1 where 1/t is the golden ratio, 1.618033988749 89….
#[test]
fn the_lower_bound_is_rounded_down_and_may_be_exact() {
    assert_eq!(recurrence::lower_bound(0, Control::new()), Ok(None));
    assert_eq!([lower_bound(1), lower_bound(2)], ["1.000000000000", "1.618033988749"]);
}

#[test]
fn it_can_be_cancelled_and_too_long_is_refused() {
    let cancelling = || Control::new().on_progress(|_| ControlFlow::Break(()));
    for count in [recurrence::count, recurrence::count_plainly, recurrence::count_bridges] {
        assert_eq!(count(2000, cancelling()), Err(GeodesicError::Cancelled));
        assert!(matches!(count(recurrence::MAX_LAST + 1, Control::new()), Err(GeodesicError::TooLong { .. })));
    }
    assert!(recurrence::least_memory(usize::MAX) > recurrence::least_memory(recurrence::MAX_LAST));
}

#[test]
fn the_longest_plan_keeps_its_moduli_near_two_to_the_58() {
    let plan = recurrence::plan(recurrence::MAX_LAST).unwrap();
    assert_eq!(plan.moduli().iter().product::<BigUint>().bits(), 58 * plan.moduli().len() as u64);
    // A fold multiplies c by up to 63 in 32 bits.
    assert!(plan.moduli().iter().all(|modulus| (1 << 58) - modulus < 1 << 26));
}
