//! F from its definition, as exact piecewise-linear maps of [0, 1]. It knows nothing of trees, forests or labels.

use std::collections::HashMap;

use thompson_f::group::Generator;

/// Points are multiples of 2⁻¹⁰⁰, and a division that is not exact fails the test.
pub const PLACES: u32 = 100;
pub const ONE: u128 = 1 << PLACES;

/// The points of the graph where the slope changes, and its two ends.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Map(pub Vec<(u128, u128)>);

fn log_slope(from: (u128, u128), to: (u128, u128)) -> i32 {
    (to.1 - from.1).ilog2() as i32 - (to.0 - from.0).ilog2() as i32
}

impl Map {
    pub fn identity() -> Self {
        Self(vec![(0, 0), (ONE, ONE)])
    }

    pub fn generator(letter: Generator) -> Self {
        let eighths = |points: &[(u128, u128)]| Self(points.iter().map(|(x, y)| (x * ONE / 8, y * ONE / 8)).collect());
        match letter {
            Generator::X0 => eighths(&[(0, 0), (4, 2), (6, 4), (8, 8)]),
            Generator::X1 => eighths(&[(0, 0), (4, 4), (6, 5), (7, 6), (8, 8)]),
            _ => Self::generator(letter.inverse()).inverse(),
        }
    }

    pub fn of(letters: impl IntoIterator<Item = Generator>) -> Self {
        letters.into_iter().fold(Self::identity(), |map, letter| map.after(&Self::generator(letter)))
    }

    pub fn inverse(&self) -> Self {
        Self(self.0.iter().map(|&(x, y)| (y, x)).collect())
    }

    pub fn at(&self, x: u128) -> u128 {
        let piece = self.0.windows(2).find(|piece| x <= piece[1].0).unwrap();
        let (run, slope) = (x - piece[0].0, log_slope(piece[0], piece[1]));
        assert!(slope >= 0 || run.trailing_zeros() >= slope.unsigned_abs(), "the model has too few places");
        piece[0].1 + if slope >= 0 { run << slope } else { run >> -slope }
    }

    /// self∘first.
    pub fn after(&self, first: &Self) -> Self {
        let back = first.inverse();
        let mut xs: Vec<u128> = first.0.iter().map(|p| p.0).chain(self.0.iter().map(|p| back.at(p.0))).collect();
        xs.sort_unstable();
        xs.dedup();
        let points: Vec<_> = xs.into_iter().map(|x| (x, self.at(first.at(x)))).collect();
        let bends = points.windows(3).filter(|w| log_slope(w[0], w[1]) != log_slope(w[1], w[2])).map(|w| w[1]);
        Self([(0, 0)].into_iter().chain(bends).chain([(ONE, ONE)]).collect())
    }
}

pub struct Reached {
    /// Its first shortest word, in dictionary order.
    pub word: Vec<Generator>,
    pub shortest_words: u64,
}

/// The ball, by breadth-first search of the Cayley graph.
pub fn ball(radius: usize) -> HashMap<Map, Reached> {
    let mut ball = HashMap::from([(Map::identity(), Reached { word: vec![], shortest_words: 1 })]);
    let mut sphere = vec![Map::identity()];
    for distance in 1..=radius {
        for map in std::mem::take(&mut sphere) {
            let (word, count) = (ball[&map].word.clone(), ball[&map].shortest_words);
            for letter in Generator::ALL {
                let reached = ball.entry(map.after(&Map::generator(letter))).or_insert_with_key(|new| {
                    sphere.push(new.clone());
                    Reached { word: [&word[..], &[letter]].concat(), shortest_words: 0 }
                });
                if reached.word.len() == distance {
                    reached.shortest_words += count;
                }
            }
        }
    }
    ball
}
