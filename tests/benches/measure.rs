//! Times the command, and prints each figure beside its target.

use std::{
    io::Read,
    process::{Command, Stdio},
    time::Instant,
};

use wait4::Wait4;

pub enum Goal {
    AtMost(f64),
    AtLeast(f64),
    None,
}

pub fn report(work: &str, figure: f64, unit: &str, goal: Goal) {
    let verdict = |is_met: bool| if is_met { "met" } else { "MISSED" };
    let goal = match goal {
        Goal::AtMost(most) => format!("at most {most}: {}", verdict(figure <= most)),
        Goal::AtLeast(least) => format!("at least {least}: {}", verdict(figure >= least)),
        Goal::None => String::new(),
    };
    let places = if figure < 100.0 { 3 } else { 0 };
    println!("  {work:<46} {figure:>9.places$} {unit:<6} {goal}");
}

pub struct Run {
    pub seconds: f64,
    pub megabytes: f64,
    pub output: String,
}

impl Run {
    pub fn new(arguments: &[&str], expected_status: i32) -> Self {
        // On Linux a child starts with its parent's peak memory, so that is reset.
        _ = std::fs::write("/proc/self/clear_refs", "5");
        let (start, mut output) = (Instant::now(), String::new());
        let mut command = Command::new(env!("CARGO_BIN_EXE_thompson"));
        command.args(arguments).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut child = command.spawn().expect("the command starts");
        child.stdout.take().expect("it is piped").read_to_string(&mut output).expect("the output is text");
        let ended = child.wait4().expect("the command ends");
        assert_eq!(ended.status.code(), Some(expected_status), "thompson {arguments:?}");
        Self { seconds: start.elapsed().as_secs_f64(), megabytes: ended.rusage.maxrss as f64 / 1e6, output }
    }

    pub fn report(&self, work: &str, most_seconds: f64, most_megabytes: f64) {
        report(work, self.seconds, "s", Goal::AtMost(most_seconds));
        report("  its peak memory", self.megabytes, "MB", Goal::AtMost(most_megabytes));
    }
}

/// The quickest, since noise only ever adds time.
pub fn best_of(runs: usize, arguments: &[&str]) -> Run {
    (0..runs).map(|_| Run::new(arguments, 0)).min_by(|a, b| a.seconds.total_cmp(&b.seconds)).expect("there is a run")
}

/// The quickest of each. They take turns, so that both meet the same noise.
pub fn on_one_thread_and_two(rounds: usize, arguments: &[&str]) -> [Run; 2] {
    let round = || ["1", "2"].map(|threads| Run::new(&[arguments, &["--threads", threads]].concat(), 0));
    let quicker = |old: Run, new: Run| if new.seconds < old.seconds { new } else { old };
    (1..rounds).fold(round(), |[one, two], _| {
        let [new_one, new_two] = round();
        [quicker(one, new_one), quicker(two, new_two)]
    })
}
