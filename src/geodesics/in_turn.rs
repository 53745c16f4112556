//! Random draws that each take up a seed's stream where the last one left off, made on several threads.
//!
//! Where a draw starts is not known until all before it are made. But a run of draws that is begun at any place in the
//! stream soon lands on a place where a true draw starts, and from there on it is the true run. So each thread runs
//! through one stretch of the stream, and the calling thread draws only from the start of a stretch until the two runs
//! meet. If they never do, nothing is lost but time.

use crate::{
    control::{Cancelled, Control, Progress},
    random::Random,
};

/// In one stretch. Two runs take about as many draws to meet as a draw takes numbers.
const MAX_DRAWS: u64 = 50_000;
const NUMBERS_BETWEEN_REPORTS: u64 = 100_000;

/// A draw, with the place in the stream where it starts and the place after it.
#[derive(Clone, Copy)]
struct Placed<T> {
    start: u128,
    end: u128,
    value: T,
}

/// Gives `take` the first `count` draws, in order. A draw usually takes at least `numbers` numbers from the stream.
pub(super) fn draw_in_turn<T: Copy + Send>(
    seed: u64,
    count: u64,
    numbers: u64,
    mut control: Control,
    draw: impl Fn(&mut Random) -> T + Sync,
    mut take: impl FnMut(T),
) -> Result<(), Cancelled> {
    let numbers = numbers.max(1);
    let draws_between_reports = NUMBERS_BETWEEN_REPORTS / numbers + 1;
    let next = |random: &mut Random| Placed { start: random.place(), value: draw(random), end: random.place() };
    let threads = control.thread_count() as u64;
    control.expect_work(count);

    let mut taken = 0;
    let mut place = 0;
    while taken < count {
        let most_draws = (count - taken).div_ceil(threads).min(MAX_DRAWS);
        let width = u128::from(most_draws * numbers);
        let starts = Vec::from_iter((0..threads).map(|thread| place + u128::from(thread) * width));
        let run_through = |start: u128, progress: Progress| {
            let mut random = Random::from_place(seed, start);
            let mut run = Vec::new();
            while random.place() < start + width && (run.len() as u64) < most_draws {
                run.push(next(&mut random));
                if (run.len() as u64).is_multiple_of(draws_between_reports) {
                    progress(draws_between_reports)?;
                }
            }
            Ok(run)
        };
        for run in control.map(starts, run_through)? {
            let mut run = run.into_iter().peekable();
            while taken < count {
                while run.next_if(|guess| guess.start < place).is_some() {}
                let drawn = match run.next_if(|guess| guess.start == place) {
                    Some(met) => met,
                    None if run.peek().is_none() => break,
                    None => control.advance(0).map(|()| next(&mut Random::from_place(seed, place)))?,
                };
                take(drawn.value);
                place = drawn.end;
                taken += 1;
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The draws take a varying number of numbers, a fixed one that is not the one expected, and none.
    #[test]
    fn any_number_of_threads_makes_the_draws_of_one_plain_loop() {
        for (times, choices) in [(9, 3), (7, 4), (0, 4)] {
            let draw = |random: &mut Random| (0..times).fold(0, |code, _| choices * code + random.index(choices));
            let mut random = Random::new(5);
            let expected = Vec::from_iter((0..3000).map(|_| draw(&mut random)));
            for threads in 1..=4 {
                let mut found = Vec::new();
                draw_in_turn(5, 3000, 9, Control::new().threads(threads), draw, |value| found.push(value)).unwrap();
                assert_eq!(found, expected);
            }
        }
    }
}
