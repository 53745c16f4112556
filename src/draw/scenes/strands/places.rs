//! Spaces the strands of a sheet, so that they bend little and stay at least one unit apart.
//!
//! Each strand moves to the mean of where the rows before and after would have it. The level is then spread out by the
//! least change that restores the gaps. That is repeated until it settles.

use crate::dynamics::strands::{Fork, Sheet};

const ROUNDS: usize = 200;
/// At first the strands are also drawn together, so that no ring is left far from its neighbours.
const GATHERING_ROUNDS: usize = 150;
const GATHERING: f64 = 0.98;

/// Where a strand is at one level.
#[derive(Clone, Copy)]
pub(super) struct Course {
    /// Its distance from the innermost strand.
    pub place: f64,
    /// How fast that changes, for each row.
    pub drift: f64,
}

/// For each level, each strand's course.
pub(super) fn courses(sheet: &Sheet) -> Vec<Vec<Course>> {
    let rows = sheet.rows.len();
    let wishes = |places: &[Vec<f64>], level: usize| {
        let (before, after) = ((level + rows - 1) % rows, (level + 1) % rows);
        let from_before = carried(&sheet.rows[before], &places[before], Fork::Split);
        from_before.into_iter().zip(carried(&sheet.rows[level], &places[after], Fork::Merge))
    };
    let mut places = Vec::from_iter(sheet.levels[..rows].iter().map(|level| spread(level.iter().map(|_| 0.0))));
    for round in 0..ROUNDS {
        let pull = if round < GATHERING_ROUNDS { GATHERING } else { 1.0 };
        for level in (0..rows).chain((0..rows).rev()) {
            places[level] = spread(wishes(&places, level).map(|(before, after)| pull * (before + after) / 2.0));
        }
    }

    let least = places.iter().map(|level| level[0]).fold(f64::INFINITY, f64::min);
    let course =
        |(place, (before, after)): (&f64, (f64, f64))| Course { place: place - least, drift: (after - before) / 2.0 };
    let mut courses: Vec<Vec<Course>> =
        (0..rows).map(|level| places[level].iter().zip(wishes(&places, level)).map(course).collect()).collect();
    // Strands cross the cut squarely.
    courses[0].iter_mut().for_each(|course| course.drift = 0.0);
    courses.push(courses[0].clone());
    courses
}

/// Where the strands would be on the far side of a row. Going that way, the fork `opening` makes two of one.
fn carried(row: &[Option<Fork>], places: &[f64], opening: Fork) -> Vec<f64> {
    let mut places = places.iter().copied();
    let mut next = || places.next().unwrap_or_default();
    let mut carried = Vec::new();
    for &slot in row {
        let place = next();
        match slot {
            None => carried.push(place),
            Some(fork) if fork == opening => carried.extend([place - 0.5, place + 0.5]),
            Some(_) => carried.push((place + next()) / 2.0),
        }
    }
    carried
}

/// The nearest places that are a unit apart and in order, by pooling neighbours that are too close.
fn spread(wanted: impl Iterator<Item = f64>) -> Vec<f64> {
    // Each pool is a run of strands at unit gaps: the mean of their wanted places less their numbers, and their count.
    let mut pools: Vec<(f64, usize)> = Vec::new();
    for (number, place) in wanted.enumerate() {
        let (mut mean, mut count) = (place - number as f64, 1);
        while let Some((other_mean, other_count)) = pools.pop_if(|pool| pool.0 > mean) {
            mean = (mean * count as f64 + other_mean * other_count as f64) / (count + other_count) as f64;
            count += other_count;
        }
        pools.push((mean, count));
    }
    let means = pools.into_iter().flat_map(|(mean, count)| std::iter::repeat_n(mean, count));
    means.enumerate().map(|(number, mean)| mean + number as f64).collect()
}
