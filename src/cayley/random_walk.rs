//! Simple random walks on the Cayley graph for x0 and x1, and how fast they leave the identity.
//!
//! A [`Walker`] takes a letter and updates its length in constant time, so a walk takes time linear in its steps.

use crate::{
    control::{Cancelled, Control, Progress},
    group::{Element, Generator, Side, Walker},
    random::Random,
};

/// The lengths are noted at no more than this many times after the start.
const MAX_STOPS: usize = 1000;
/// Progress is reported after about this many steps.
const STEPS_BETWEEN_REPORTS: usize = 100_000;
/// The walks are dealt out in at most this many jobs.
const MAX_JOBS: usize = 4096;

/// The lengths of all the walks at one time. The sums are exact, so they do not depend on the threads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stop {
    /// The number of steps so far.
    pub n: usize,
    /// The sum of the lengths.
    pub sum: u128,
    /// The sum of their squares.
    pub sum_of_squares: u128,
}

/// Some independent walks from the identity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RandomWalks {
    /// How many there are.
    pub count: usize,
    /// At evenly spaced times from 0, and at the last step.
    pub stops: Vec<Stop>,
    /// Where the first of them ends.
    pub end: Element,
}

/// The letters of one walk. A seed and a number give the same ones on every platform and in every release.
pub fn random_letters(seed: u64, number: u64) -> impl Iterator<Item = Generator> {
    let mut random = Random::stream(seed, number);
    std::iter::repeat_with(move || Generator::ALL[random.index(Generator::ALL.len())])
}

/// Runs `count` walks, each of which multiplies on the right by `steps` uniform letters. There is at least one walk.
pub fn random_walks(steps: usize, count: usize, seed: u64, mut control: Control) -> Result<RandomWalks, Cancelled> {
    let count = count.max(1);
    let times = (0..steps).step_by(steps.div_ceil(MAX_STOPS).max(1)).chain([steps]);
    let mut stops = Vec::from_iter(times.map(|n| Stop { n, ..Stop::default() }));
    let walk_some = |stops: &mut Vec<Stop>, numbers: std::ops::Range<usize>, progress: Progress| {
        let mut first_end = None;
        let mut unreported = 0;
        for number in numbers {
            let (mut walker, mut letters, mut taken) = (Walker::new(), random_letters(seed, number as u64), 0);
            for stop in stops.iter_mut() {
                letters.by_ref().take(stop.n - taken).for_each(|letter| _ = walker.multiply(Side::Right, letter));
                unreported += stop.n - std::mem::replace(&mut taken, stop.n);
                stop.sum += walker.length() as u128;
                stop.sum_of_squares += (walker.length() as u128).pow(2);
                if unreported > STEPS_BETWEEN_REPORTS {
                    progress(std::mem::take(&mut unreported) as u64)?;
                }
            }
            first_end = first_end.or_else(|| (number == 0).then(|| walker.element()));
        }
        progress(unreported as u64).map(|()| first_end)
    };

    control.expect_work((steps as u64).saturating_mul(count as u64));
    let size = count.div_ceil(MAX_JOBS);
    let jobs = (0..count).step_by(size).map(|first| first..count.min(first + size)).collect();
    let mut end = Element::identity();
    let keep_end = |found: Option<Element>| {
        found.into_iter().for_each(|element| end = element);
        Ok::<(), Cancelled>(())
    };
    for of_one_thread in control.run_jobs(jobs, || stops.clone(), walk_some, keep_end)? {
        for (total, part) in stops.iter_mut().zip(of_one_thread) {
            total.sum += part.sum;
            total.sum_of_squares += part.sum_of_squares;
        }
    }
    Ok(RandomWalks { count, stops, end })
}

impl RandomWalks {
    /// The mean length at a stop.
    pub fn mean(&self, stop: &Stop) -> f64 {
        stop.sum as f64 / self.count as f64
    }

    /// The standard error of that mean. One walk gives none.
    pub fn standard_error(&self, stop: &Stop) -> Option<f64> {
        let count = self.count as u128;
        let spread = (count * stop.sum_of_squares - stop.sum * stop.sum) as f64;
        (count > 1).then(|| (spread / (count - 1) as f64).sqrt() / count as f64)
    }
}
