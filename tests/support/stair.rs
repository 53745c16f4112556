//! Conjugacy from the maps alone, by Kassabov and Matucci's stair algorithm. It knows nothing of trees or strands.
//!
//! A conjugator c, with g∘c = c∘h, is linear near a fixed point. The equation then forces it on the whole bump, one
//! step of h at a time. It exists just when it comes out linear at the bump's far end too.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::Ratio;
use num_traits::{One, Signed};

use super::model::{self, Map};

pub type Number = Ratio<BigInt>;
type Point = (Number, Number);

/// The corners of a graph.
#[derive(Clone)]
pub struct Graph(Vec<Point>);

/// A fixed interval, or a bump.
#[derive(Clone, Debug)]
pub struct Part {
    pub from: Number,
    pub to: Number,
    /// How the image of an inner point compares with the point.
    pub motion: Ordering,
    pub slopes: [Number; 2],
}

pub fn is_dyadic(number: &Number) -> bool {
    number.denom().magnitude().count_ones() == 1
}

fn slope(from: &Point, to: &Point) -> Number {
    (&to.1 - &from.1) / (&to.0 - &from.0)
}

impl Graph {
    pub fn of(map: &Map) -> Self {
        let number = |value: u128| Number::new(value.into(), model::ONE.into());
        Self(map.0.iter().map(|&(x, y)| (number(x), number(y))).collect())
    }

    fn inverse(&self) -> Self {
        Self(self.0.iter().map(|(x, y)| (y.clone(), x.clone())).collect())
    }

    pub fn at(&self, x: &Number) -> Number {
        let piece = self.0.windows(2).find(|piece| *x <= piece[1].0).unwrap();
        &piece[0].1 + slope(&piece[0], &piece[1]) * (x - &piece[0].0)
    }

    /// The first corner past `from`, and the last one short of `to`.
    fn inner_corners(&self, Part { from, to, .. }: &Part) -> [Number; 2] {
        let mut corners = self.0.iter().map(|corner| &corner.0);
        [corners.clone().find(|&x| x > from), corners.rfind(|&x| x < to)].map(|x| x.unwrap().clone())
    }

    pub fn parts(&self) -> Vec<Part> {
        let mut fixed = Vec::new();
        for piece in self.0.windows(2) {
            let [before, after] = [&piece[0], &piece[1]].map(|(x, y)| y - x);
            if piece[0].0 == piece[0].1 {
                fixed.push(piece[0].0.clone());
            } else if (&before * &after).is_negative() {
                fixed.push(&piece[0].0 + (&piece[1].0 - &piece[0].0) * &before / (&before - &after));
            }
        }
        fixed.push(Number::one());
        let part = |ends: &[Number]| {
            let middle = (&ends[0] + &ends[1]) / BigInt::from(2);
            let first = self.0.windows(2).find(|piece| piece[1].0 > ends[0]).unwrap();
            let last = self.0.windows(2).find(|piece| piece[1].0 >= ends[1]).unwrap();
            let slopes = [first, last].map(|piece| slope(&piece[0], &piece[1]));
            Part { from: ends[0].clone(), to: ends[1].clone(), motion: self.at(&middle).cmp(&middle), slopes }
        };
        fixed.windows(2).map(part).collect()
    }
}

/// Carries c across a bump of h from its slope at the start, and gives its slope at the end if it is linear there.
fn climb([g, h]: [&Graph; 2], [of_g, of_h]: [&Part; 2], first_slope: &Number) -> Option<Number> {
    if of_h.motion == Ordering::Less {
        let reversed = |part: &Part| Part {
            motion: Ordering::Greater,
            slopes: part.slopes.clone().map(|s| s.recip()),
            ..part.clone()
        };
        return climb([&g.inverse(), &h.inverse()], [&reversed(of_g), &reversed(of_h)], first_slope);
    }
    let ([g_first, g_last], [h_first, h_last]) = (g.inner_corners(of_g), h.inner_corners(of_h));
    let width = (h_first - &of_h.from).min((g_first - &of_g.from) / first_slope);
    let on_first_line = |run: Number| (&of_h.from + &run, &of_g.from + first_slope * &run);
    // The graph of c over one step of h.
    let mut stair = vec![on_first_line(&width / &of_h.slopes[0]), on_first_line(width)];
    while stair[0].0 < h_last || stair[0].1 < g_last {
        let c = Graph(stair.clone());
        let (start, end) = (&stair[0], &stair[stair.len() - 1]);
        let of_h = h.0.iter().map(|corner| corner.0.clone()).filter(|x| (&start.0..&end.0).contains(&x));
        let of_g =
            g.0.iter().filter(|corner| (&start.1..&end.1).contains(&&corner.0)).map(|corner| c.inverse().at(&corner.0));
        let mut corners = Vec::from_iter(stair.iter().map(|corner| corner.0.clone()).chain(of_h).chain(of_g));
        corners.sort();
        corners.dedup();
        stair = corners.iter().map(|x| (h.at(x), g.at(&c.at(x)))).collect();
    }
    let end = (of_h.to.clone(), of_g.to.clone());
    let last_slope = slope(&stair[0], &end);
    stair.iter().all(|corner| slope(corner, &end) == last_slope).then_some(last_slope)
}

/// All that can be compared without climbing.
pub fn pattern(parts: &[Part]) -> Vec<(Ordering, bool)> {
    parts.iter().map(|part| (part.motion, is_dyadic(&part.from))).collect()
}

pub fn are_conjugate([g, h]: [&Graph; 2], [of_g, of_h]: [&[Part]; 2]) -> bool {
    let slopes = |parts: &[Part]| Vec::from_iter(parts.iter().map(|part| part.slopes.clone()));
    if pattern(of_g) != pattern(of_h) || slopes(of_g) != slopes(of_h) {
        return false;
    }
    let pairs = Vec::from_iter(of_g.iter().zip(of_h));
    // c is linear across a fixed point that is not dyadic, so the bumps between dyadic ones are climbed in one go.
    pairs.chunk_by(|_, (next, _)| !is_dyadic(&next.from)).all(|run| {
        let first = run[0].0;
        // Multiplying c by the run's own map changes its first slope by this factor.
        let step = first.slopes[0].clone().max(first.slopes[0].recip());
        let powers_of_two = std::iter::successors(Some(Number::one()), |slope| Some(slope * BigInt::from(2)));
        let succeeds =
            |slope| run.iter().try_fold(slope, |slope, &(of_g, of_h)| climb([g, h], [of_g, of_h], &slope)).is_some();
        first.motion == Ordering::Equal || powers_of_two.take_while(|slope| *slope < step).any(succeeds)
    })
}
