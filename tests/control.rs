//! One `Control` runs every long computation: each reports progress, can be cancelled, and does not depend on threads.

use std::ops::ControlFlow;

use thompson_f::{
    control::Control,
    geodesics::{ThompsonF, count_geodesics, estimate, walk},
    growth::{Sampler, count_elements, count_elements_as_in_paper_with, count_elements_plainly, count_elements_with},
    series::Sequence,
};

/// Each gives its answer as text, or `None` if it was cancelled.
type Computation = fn(Control) -> Option<String>;

fn text<T: std::fmt::Debug, E: ToString>(outcome: Result<T, E>) -> Option<String> {
    outcome
        .inspect_err(|error| assert_eq!(error.to_string(), "it was cancelled"))
        .ok()
        .map(|answer| format!("{answer:?}"))
}

const COMPUTATIONS: [(&str, Computation); 9] = [
    ("growth", |control| text(count_elements_with(400, control))),
    ("the plain form", |control| text(count_elements_plainly(40, control))),
    ("the paper's form", |control| text(count_elements_as_in_paper_with(30, control))),
    ("sampling", |control| {
        text(Sampler::with_control(120, control).map(|sampler| Vec::from_iter(sampler.elements(1).take(20))))
    }),
    ("estimates", |control| text(estimate(&ThompsonF, 50, 8000, 1, control))),
    ("approximants", |control| text(Sequence::from(&count_elements(60).unwrap()).approximants(204, control))),
    ("searches", |control| {
        text(Sequence::from(&count_elements(200).unwrap()).find_recurrences(&[(4, 30), (9, 15), (90, 0)], control))
    }),
    ("the merged count", |control| text(count_geodesics(20, control))),
    ("the walk", |control| text(walk(&ThompsonF, 10, control))),
];

#[test]
fn progress_rises_and_the_answer_is_the_same_on_any_threads() {
    for (name, compute) in COMPUTATIONS {
        let answers = [1, 3].map(|threads| {
            let mut shares = Vec::new();
            let answer = compute(Control::new().threads(threads).on_progress(|share| {
                shares.push(share);
                ControlFlow::Continue(())
            }));
            let last = shares[shares.len() - 1];
            assert!(shares.is_sorted() && shares[0] < 0.5 && (0.5..=1.0).contains(&last), "{name} ends at {last}");
            answer.unwrap()
        });
        assert!(answers[0] == answers[1], "{name}");
    }
}

#[test]
fn each_can_be_cancelled_once_under_way_and_then_reports_no_more() {
    for (name, compute) in COMPUTATIONS {
        for threads in [1, 3] {
            let mut has_cancelled = false;
            let control = Control::new().threads(threads).on_progress(|share| {
                assert!(!has_cancelled, "{name}");
                has_cancelled = share > 0.0;
                if has_cancelled { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
            assert_eq!(compute(control), None, "{name}");
        }
    }
}
