//! Each way of counting trivial words against the one before it, and against the published terms.

use std::io::Cursor;

use thompson_f::{
    cayley::{self, Generators},
    cogrowth::{CheckpointError, Cogrowth, CogrowthError, Order, Plan, count_literally},
    control::Control,
};

use crate::support::table;

#[track_caller]
fn assert_published(counts: &Cogrowth) {
    let [all, reduced] = [&counts.trivial_words, &counts.reduced_trivial_words].map(|series| series.terms());
    let rows = table::<3>("cogrowth.tsv");
    for length in (0..all.len()).step_by(2) {
        assert_eq!([length.to_string(), all[length].to_string(), reduced[length].to_string()], rows[length / 2]);
    }
}

#[test]
fn the_literal_rewriting_agrees_with_the_search() {
    for last in [0, 1, 9, 10, 21] {
        let searched = cayley::cogrowth_by_search(&Generators::standard(), last, Control::new()).unwrap();
        assert_eq!(count_literally(last, Control::new()).unwrap(), searched);
    }
    assert_published(&count_literally(30, Control::new()).unwrap());
}

fn packed(last: usize, order: Order, threads: usize) -> Cogrowth {
    Plan::new(last, order).unwrap().count(Control::new().threads(threads)).unwrap()
}

#[test]
fn the_packed_rewriting_agrees_with_the_literal_one() {
    for last in 0..=26 {
        assert_eq!(packed(last, Order::Usual, 1), count_literally(last, Control::new()).unwrap());
    }
}

#[test]
fn every_order_and_number_of_threads_gives_the_published_terms() {
    for (order, threads) in [(Order::Usual, 1), (Order::Usual, 3), (Order::Other, 2)] {
        assert_published(&packed(50, order, threads));
    }
}

#[test]
fn the_record_is_reproduced() {
    assert_published(&packed(62, Order::Usual, 2));
}

#[test]
fn the_shares_add_up_to_the_whole() {
    for (last, shares) in [(0, 2), (11, 3), (40, 2), (40, 5), (36, 17)] {
        let plan = Plan::new(last, Order::Usual).unwrap().in_shares(shares).unwrap();
        assert_published(&plan.count(Control::new()).unwrap());
    }
}

#[test]
fn a_share_that_is_counted_twice_fails_the_check() {
    let plan = Plan::new(40, Order::Usual).unwrap().in_shares(2).unwrap();
    let outcome = plan.count_by(Control::new(), |_, control| plan.start(0).finish(control, |_| Ok(())));
    assert!(matches!(outcome, Err(CogrowthError::FailedCheck(_))));
}

/// What a share writes after each of its steps, and its sums.
fn checkpoints(plan: &Plan, share: usize) -> (Vec<Vec<u8>>, Vec<num_bigint::BigUint>) {
    let mut files = Vec::new();
    let sums = plan.start(share).finish(Control::new(), |run| {
        files.push(Vec::new());
        run.write(files.last_mut().unwrap()).unwrap();
        Ok::<(), CogrowthError>(())
    });
    (files, sums.unwrap())
}

#[test]
fn a_share_resumes_from_every_step() {
    let plan = Plan::new(36, Order::Other).unwrap().in_shares(2).unwrap();
    let (files, sums) = checkpoints(&plan, 1);
    assert_eq!(files.len(), 18);
    for file in files {
        let run = plan.resume(1, Cursor::new(file)).unwrap();
        assert_eq!(run.finish(Control::new(), |_| Ok::<(), CogrowthError>(())).unwrap(), sums);
    }
}

#[test]
fn a_checkpoint_that_is_changed_cut_short_or_anothers_is_refused() {
    let plan = Plan::new(16, Order::Usual).unwrap().in_shares(2).unwrap();
    let file = checkpoints(&plan, 0).0.remove(1);
    for place in 0..file.len() {
        let mut changed = file.clone();
        changed[place] ^= 4;
        assert!(plan.resume(0, Cursor::new(changed)).is_err() && plan.resume(0, Cursor::new(&file[..place])).is_err());
    }
    assert!(matches!(plan.resume(1, Cursor::new(file)), Err(CheckpointError::OtherCount)));
}

/// The table of Haagerup, Haagerup and Ramirez-Solano, which is four times ours, to five places.
#[test]
fn the_bounds_on_the_norm_are_the_published_ones() {
    let bounds = packed(48, Order::Usual, 1).norm_bounds();
    let published = [
        (10, 3.08298, 3.19184),
        (16, 3.21963, 3.36276),
        (20, 3.27358, 3.42682),
        (24, 3.31368, 3.47272),
        (48, 3.44071, 3.60613),
    ];
    for (length, ratio, eigenvalue) in published {
        let found = &bounds[length / 2 - 1];
        assert!((4.0 * found.from_ratio.to_f64() - ratio).abs() < 1e-5, "{found:?}");
        assert!((4.0 * found.from_eigenvalue.as_ref().unwrap().to_f64() - eigenvalue).abs() < 1e-5, "{found:?}");
    }
}

/// For Z the polynomials are Chebyshev's, so length 2n gives cos(π/(2n + 2)).
#[test]
fn the_eigenvalue_is_rounded_down_for_other_generators() {
    let integers = Generators::new([thompson_f::group::x(3)]).unwrap();
    let bounds = cayley::cogrowth(&integers, 103, Control::new()).unwrap().norm_bounds();
    for found in &bounds[..50] {
        let lack =
            (std::f64::consts::PI / (found.n + 2) as f64).cos() - found.from_eigenvalue.as_ref().unwrap().to_f64();
        assert!((-1e-15..1e-12).contains(&lack), "{found:?}");
    }
    assert_eq!(bounds[50].from_eigenvalue, None);
}
