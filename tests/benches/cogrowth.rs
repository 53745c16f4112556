//! The rewriting of cyclic words, at the length of the published record.

use thompson_f::cogrowth::{Order, Plan};

use crate::measure::{Goal::*, Run, best_of, report};

fn count(last: &str, more: &[&str]) -> Run {
    best_of(1, &[&["cogrowth", last, "--format", "bfile"], more].concat())
}

fn report_estimate(plan: Plan, run: &Run) {
    let error = (plan.expected_memory() + plan.memory_for_each_thread()) as f64 / 1e6 / run.megabytes - 1.0;
    report("  the error of its estimate", 100.0 * error.abs(), "%", AtMost(20.0));
}

fn plan(last: usize) -> Plan {
    Plan::new(last, Order::Usual).expect("it is within the limit")
}

pub fn measure() {
    // In turn, so that all three meet the same noise.
    let round = |()| {
        let growth = best_of(1, &["growth", "1500", "--threads", "1", "--format", "bfile"]);
        [growth, count("62", &["--threads", "1"]), count("62", &["--threads", "2"])]
    };
    let rounds = [(); 3].map(round);
    let [growth, one, two] =
        [0, 1, 2].map(|which| rounds.iter().map(|runs| runs[which].seconds).fold(f64::INFINITY, f64::min));
    let whole = &rounds[0][1];
    report("length 62, one thread", one, "s", None);
    report("  against f(0..1500)", one / growth, "times", AtMost(3.0));
    report("  two threads against one", one / two, "times", AtLeast(1.7));
    report("  its peak memory", whole.megabytes, "MB", AtMost(250.0));
    report_estimate(plan(62), whole);

    for shares in [4, 16] {
        let folder = tempfile::tempdir().expect("there is a scratch folder");
        let folder = folder.path().to_str().expect("its name is text");
        let share = count("62", &["--threads", "1", "--work", folder, "--shard", &format!("1/{shares}")]);
        report(&format!("one of {shares} shares, against the whole"), share.seconds / one, "times", None);
        report("  its peak memory, likewise", share.megabytes / whole.megabytes, "times", None);
        report_estimate(plan(62).in_shares(shares).expect("they are few"), &share);
    }
}

pub fn record() {
    let [usual, other] = [&[][..], &["--other-order"]].map(|order| count("76", order));
    assert_eq!(usual.output, other.output);
    for (order, run) in [("usual", &usual), ("other", &other)] {
        report(&format!("trivial words to length 76, the {order} order"), run.seconds, "s", None);
        report("  its peak memory", run.megabytes, "MB", None);
    }
    println!("  saved as {}", crate::scratch_file("cogrowth-0-76.txt", &usual.output));
}
