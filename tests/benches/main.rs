//! Measures each speed and memory target on the `thompson` command. Run it with `./run bench`.
//!
//! Arguments choose suites by name. The suite `records` takes minutes and gigabytes, so it runs only when named.

mod additions;
mod cogrowth;
mod conjugacy;
mod experiments;
mod measure;
mod readers;
mod series_readers;
mod subgroups;

use std::{fs, hint::black_box, time::Instant};

use measure::{Goal::*, Run, best_of, on_one_thread_and_two, report};
use thompson_f::{
    control::Control,
    geodesics::recurrence::rate_bounds,
    group::Generator,
    growth::{self, formula},
    series::{ReadOptions, Sequence},
};

const SUITES: [(&str, fn()); 18] = [
    ("words", words),
    ("readers", readers::compare_sizes),
    ("series-readers", series_readers::compare_sizes),
    ("each", each),
    ("growth", growth),
    ("additions", additions::compare_with_bare_loop),
    ("geodesics", geodesics),
    ("recurrence", recurrence),
    ("shortest-words", shortest_words),
    ("conjugacy", conjugacy::measure),
    ("subgroups", subgroups::measure),
    ("experiments", experiments::measure),
    ("cogrowth", cogrowth::measure),
    ("threads", experiments::compare_threads),
    ("analysis", analysis),
    ("constants", constants),
    ("refusals", refusals),
    ("records", records),
];

fn main() {
    let named = Vec::from_iter(std::env::args().skip(1).filter(|argument| !argument.starts_with('-')));
    for (name, suite) in SUITES {
        if named.iter().any(|wanted| wanted == name) || (named.is_empty() && name != "records") {
            println!("\n{name}");
            suite();
        }
    }
}

fn scratch_file(name: &str, content: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&path, content).expect("the scratch folder can be written");
    path
}

fn random_letters() -> impl Iterator<Item = Generator> {
    let next = |state: &u64| Some(state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407));
    std::iter::successors(Some(1), next).map(|state| Generator::ALL[(state >> 62) as usize])
}

fn random_word(letters: usize) -> String {
    let word = Vec::from_iter(random_letters().take(letters).map(|letter| letter.to_string()));
    scratch_file(&format!("{letters}-letters.txt"), &word.join(" "))
}

fn words() {
    let (shorter, longer) = (random_word(100_000), random_word(1_000_000));
    report("length of x1^1000000", best_of(3, &["length", "x1^1000000"]).seconds, "s", AtMost(1.0));
    report("length of 1,000,000 random letters", best_of(3, &["length", "--file", &longer]).seconds, "s", AtMost(1.0));
    let [shorter, longer] = [shorter, longer].map(|file| best_of(3, &["show", "--file", &file]).seconds);
    report("show, 100,000 random letters", shorter, "s", AtMost(1.0));
    report("show, 1,000,000 against 100,000", longer / shorter, "times", AtMost(15.0));
    // Each has 1,000,000 letters, and a leaf for each. All have roots, or a factor that has.
    for word in ["x0^1000000", "x1^1000000", "((x0 x1)^249999 x1^2)^2", "x0 x1^-1 x2^999996"] {
        let bytes_per_letter = best_of(1, &["show", word]).megabytes;
        report(&format!("show {word}, for each letter"), bytes_per_letter, "bytes", AtMost(300.0));
    }
}

fn each() {
    let [few, many] = [10_000, 100_000]
        .map(|lines| scratch_file(&format!("{lines}-words.txt"), &readers::lines_of(random_letters(), lines)));
    for format in ["json", "csv"] {
        // A child's peak memory starts from this process's, so the answers are not brought here.
        let answers = scratch_file("answers.txt", "");
        let run = |file| best_of(3, &["show", "--each", "--file", file, "--format", format, "--output", &answers]);
        let [few, many] = [few.as_str(), &many].map(run);
        report(&format!("100,000 words of 20 letters, as {format}"), many.seconds, "s", AtMost(3.0));
        report("  its peak memory against 10,000 words", many.megabytes / few.megabytes, "times", AtMost(1.5));
    }
}

fn count(last: &str, threads: &str) -> Run {
    best_of(1, &["growth", last, "--threads", threads, "--format", "bfile"])
}

fn growth() {
    // In this process, because starting the command takes longer than the fast form does.
    let paper = seconds(|| drop(black_box(growth::count_elements_as_in_paper_with(200, Control::new()))));
    let fast = (0..20).map(|_| seconds(|| drop(black_box(growth::count_elements(200))))).fold(f64::INFINITY, f64::min);
    report("N = 200, the paper's method", paper, "s", None);
    report("N = 200, the fast form against it", paper / fast, "times", AtLeast(2000.0));
    let [one, two] = on_one_thread_and_two(5, &["growth", "1500", "--format", "bfile"]).map(|run| run.seconds);
    report("N = 1500, one thread", one, "s", AtMost(3.5));
    report("N = 1500, two threads against one", one / two, "times", AtLeast(1.7));
    report("N = 3000 against 1500, two threads", count("3000", "2").seconds / two, "times", AtMost(20.0));
}

fn geodesics() {
    let walk = best_of(3, &["geodesics", "16", "--method", "walk", "--threads", "1"]);
    report("walk to n = 16, one thread", walk.seconds, "s", AtMost(4.0));
    report("g(0..22), merged", best_of(3, &["geodesics", "22", "--method", "merged"]).seconds, "s", AtMost(1.0));
    best_of(1, &["geodesics", "30", "--method", "merged"]).report("g(0..30), merged", 20.0, 1000.0);
    let sample = best_of(1, &["sample", "500", "--count", "1000", "--seed", "1"]);
    sample.report("1,000 elements of length 500", 60.0, 2000.0);
}

fn count_geodesics(last: &str, threads: &str) -> Run {
    best_of(1, &["geodesics", last, "--threads", threads, "--format", "bfile"])
}

fn recurrence() {
    // In turn, so that all three meet the same noise.
    let round = |()| [count("1000", "1"), count_geodesics("1000", "1"), count_geodesics("1000", "2")];
    let rounds = [(); 3].map(round);
    let [f, one, two] =
        [0, 1, 2].map(|which| rounds.iter().map(|runs| runs[which].seconds).fold(f64::INFINITY, f64::min));
    report("g(0..1000), one thread", one, "s", None);
    report("  against f(0..1000)", one / f, "times", AtMost(30.0));
    report("  two threads against one", one / two, "times", AtLeast(1.6));
    report("the same with f, the bounds and the estimate", best_of(1, &["geodesics", "1000"]).seconds, "s", None);
    report(
        "g(0..300), plain",
        best_of(1, &["geodesics", "300", "--method", "plain", "--format", "bfile"]).seconds,
        "s",
        None,
    );
}

/// Words of 100,000 letters with large factors, many fractions, or one huge fraction.
fn shortest_words() {
    let random = fs::read_to_string(random_word(100_000)).expect("it was just written");
    let words = [
        ("random letters", random.as_str()),
        ("x50000", "x50000"),
        ("small trees left of both pointers", "(x0 x1 x0^-1 x1 x0^3)^8000 x1 x0^-24000"),
        ("a long vine before many R/R gaps", "x0^2 x1 x5^30000 x65000 x0^-2"),
    ];
    for (name, word) in words {
        let file = scratch_file("counted.txt", word);
        report(
            &format!("show, {name}"),
            best_of(3, &["show", "--file", &file, "--seed", "1"]).seconds,
            "s",
            AtMost(1.0),
        );
    }
}

fn analysis() {
    let file = scratch_file("growth-0-1500.txt", &count("1500", "2").output);
    let series = Sequence::read(&fs::read_to_string(&file).expect("it was just written"), &ReadOptions::default());
    let series = series.expect("a b-file can be read").sequence;
    let seconds = thompson_f::series::PAPERS_SEARCHES.map(|(order, degree)| {
        let start = Instant::now();
        black_box(series.find_recurrences(&[(order, degree)], Control::new()).expect("nothing cancels it"));
        start.elapsed().as_secs_f64()
    });
    report("slowest of the paper's twelve searches", seconds.into_iter().fold(0.0, f64::max), "s", AtMost(10.0));
    report(
        "analyse 1501 terms, no searches",
        best_of(1, &["analyse", &file, "--recurrence", "none"]).seconds,
        "s",
        None,
    );
    report("certify", best_of(3, &["certify"]).seconds, "s", None);
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// In this process, since the command gives the formula's constants and the geodesic rate together.
fn constants() {
    for (places, goal) in [(30, AtMost(2.0)), (100, None), (200, None)] {
        let both = || {
            drop(black_box(
                [formula::amplitude, formula::correction_rate]
                    .map(|find| find(places, Control::new()).expect("they settle")),
            ))
        };
        report(&format!("A and the correction's rate, {places} places"), seconds(both), "s", goal);
    }
    for (places, most) in [(12, 1.0), (30, 60.0)] {
        let prove = || drop(black_box(rate_bounds(places, Control::new()).expect("they are proved")));
        report(&format!("the geodesic rate, {places} places"), seconds(prove), "s", AtMost(most));
    }
}

fn refusals() {
    let files = [
        ("letters.txt", "x0 ".repeat(5_000_001)),
        ("dense-letters.txt", "ab".repeat(15_000_000)),
        ("stars.txt", "x0*x1*".repeat(5_000_000)),
        ("unicode.txt", "x₀x₁²".repeat(3_000_000)),
        ("nested.txt", "(ab)^2400000 (".repeat(90)),
        ("brackets.txt", "(".repeat(30_000_000)),
        (
            "tree-pair.txt",
            format!("{0}{1} -> {2}0", "1".repeat(7_000_000), "0".repeat(7_000_001), "10".repeat(7_000_000)),
        ),
        ("list.txt", format!("[{}1]", "1,2,".repeat(7_000_000))),
        ("bytes.txt", " ".repeat(64_000_001)),
        ("terms.txt", "1\n".repeat(30_000_000)),
        ("cells.txt", "1,".repeat(30_000_000)),
        ("digits.txt", "9".repeat(60_000_000)),
    ]
    .map(|(name, content)| scratch_file(name, &content));
    let (words, series) = files.split_at(9);
    let mut commands = vec![
        vec!["length", "((x0 x1)^100000)^100000"],
        vec!["growth", "100001"],
        vec!["geodesics", "50001"],
        vec!["geodesics", "41", "--method", "merged"],
        vec!["sample", "2001"],
        vec!["estimate", "100001"],
    ];
    commands.extend(words.iter().map(|file| vec!["show", "--file", file]));
    commands.extend(series.iter().flat_map(|file| [vec!["analyse", file], vec!["certify", "--table", file]]));
    for command in commands {
        let short = Vec::from_iter(command.iter().filter_map(|argument| argument.rsplit('/').next()));
        Run::new(&command, 1).report(&short.join(" "), 1.0, 256.0);
    }
    files.iter().for_each(|file| drop(fs::remove_file(file)));
}

fn records() {
    let elements = count("5000", "2");
    elements.report("N = 5000, two threads", 600.0, 2000.0);
    println!("  saved as {}", scratch_file("growth-0-5000.txt", &elements.output));
    let geodesics = count_geodesics("1500", "2");
    geodesics.report("g(0..1500), two threads", 600.0, 4000.0);
    println!("  saved as {}", scratch_file("geodesics-0-1500.txt", &geodesics.output));
    best_of(1, &["geodesics", "34", "--method", "merged"]).report("g(0..34), merged", 300.0, 8000.0);
    cogrowth::record();
}
