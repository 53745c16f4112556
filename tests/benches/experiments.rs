//! The sphere, the ball and cogrowth, each at the size of its target.

use thompson_f::{cayley::Generators, group::x};

use crate::measure::{Goal::*, best_of, on_one_thread_and_two, report};

/// The later terms of OEIS A246877, which the tests cannot afford.
const REDUCED_AT_28_AND_30: [&str; 2] = [",12142320", ",59416808"];

pub fn measure() {
    let [small, large] = ["10", "14"].map(|length| best_of(1, &["sphere", length]));
    report("the sphere of length 14", large.seconds, "s", AtMost(10.0));
    report("  its peak memory against length 10", large.megabytes / small.megabytes, "times", AtMost(1.5));
    drop(large);

    let three = Generators::new([x(0), x(1), x(2)]).expect("three are allowed");
    let ball = best_of(1, &["ball", "10", "--generators", "x0, x1, x2"]);
    ball.report("radius 10 in x0, x1, x2", 10.0, 1000.0);
    report("  its estimate", three.memory_for_ball(10) as f64 / 1e6, "MB", None);

    let [short, long] = ["100000", "1000000"]
        .map(|steps| best_of(3, &["walk", steps, "--count", "20", "--seed", "1", "--threads", "1"]));
    report("20 random walks of 1,000,000 steps", long.seconds, "s", None);
    report("  against 100,000 steps", long.seconds / short.seconds, "times", AtMost(15.0));

    let cogrowth = best_of(1, &["cogrowth", "30", "--method", "search", "--format", "csv"]);
    let rows = Vec::from_iter(cogrowth.output.lines().skip(1 + 28).step_by(2));
    assert!(
        rows.len() == 2 && rows.iter().zip(REDUCED_AT_28_AND_30).all(|(row, term)| row.ends_with(term)),
        "{rows:?}"
    );
    cogrowth.report("cogrowth to length 30, by the search", 60.0, 2000.0);
    report("  its estimate", Generators::standard().memory_for_cogrowth_by_search(30) as f64 / 1e6, "MB", None);
}

pub fn compare_threads() {
    let commands: [&[&str]; 3] = [
        &["estimate", "40", "--count", "500000", "--seed", "1"],
        &["ball", "10", "--generators", "x0, x1, x2"],
        &["family", "[x0^n, x_{n+1}]", "4000"],
    ];
    for command in commands {
        let [one, two] = on_one_thread_and_two(3, command);
        report(&format!("{}, two threads against one", command[0]), one.seconds / two.seconds, "times", AtLeast(1.5));
    }
}
