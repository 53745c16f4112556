//! How large the spheres can be if the generators commute. The first few can be a poor guide: those of x0, x0¹⁰ and
//! x0¹⁰⁰ grow as in Z³ for a while, but the group is Z, and the later ones have about 200 elements each.
//!
//! Two bumps of commuting elements are equal or disjoint. So an element of the subgroup is known by its slope at the
//! left end of each generator's bumps, and the logarithms of those slopes make the subgroup a lattice.

use std::collections::HashMap;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::generators::Generators;
use crate::{
    dynamics::Motion,
    group::{Action, Element},
};

/// Multiplying every pair of generators may take about this many letters.
const MAX_LETTERS_MULTIPLIED: usize = 4_000_000;

/// One bump's logarithm of the slope, for each generator.
type Coordinate = Vec<i64>;

pub(super) struct Lattice {
    generator_count: usize,
    /// For each axis, how many of the lattice's own steps along it one letter can take. There are as many as its rank.
    strides: Vec<f64>,
}

impl Lattice {
    /// `None` if the generators do not commute, or are too long for that to be decided in a moment.
    pub fn of(generators: &Generators) -> Option<Self> {
        let elements = generators.elements();
        let letters: usize = elements.iter().map(Element::length).sum();
        if letters.saturating_mul(2 * elements.len()) > MAX_LETTERS_MULTIPLIED || !all_commute(elements) {
            return None;
        }
        Some(Self { generator_count: elements.len(), strides: strides(&coordinates(elements)?) })
    }

    /// The lesser of the sphere if the generators were independent, and the shell of a box that holds the ball.
    pub fn sphere(&self, radius: usize) -> f64 {
        let shell = self.box_around_ball(radius) - radius.checked_sub(1).map_or(0.0, |less| self.box_around_ball(less));
        free_abelian_sphere(self.generator_count, radius).min(shell)
    }

    fn box_around_ball(&self, radius: usize) -> f64 {
        self.strides.iter().map(|stride| 2.0 * radius as f64 * stride + 1.0).product()
    }
}

fn all_commute(elements: &[Element]) -> bool {
    elements.iter().enumerate().all(|(place, g)| elements[..place].iter().all(|h| g * h == h * g))
}

/// `None` if the ends of the bumps are too long to write.
fn coordinates(elements: &[Element]) -> Option<Vec<Coordinate>> {
    let mut by_left_end = HashMap::new();
    for (place, element) in elements.iter().enumerate() {
        let dynamics = element.dynamics();
        for (stretch, left_end) in dynamics.stretches(Action::Left).into_iter().zip(dynamics.ends().ok()?) {
            if stretch.motion() != Motion::Fixed {
                by_left_end.entry(left_end).or_insert_with(|| vec![0; elements.len()])[place] = stretch.log_slopes()[0];
            }
        }
    }
    // So that no table's order matters.
    let mut coordinates = Vec::from_iter(by_left_end.into_values());
    coordinates.sort_unstable();
    coordinates.dedup();
    Some(coordinates)
}

/// Brings the generators to echelon form. A coordinate that has a pivot is an axis, and once the earlier axes are
/// given, it varies by multiples of that pivot.
fn strides(coordinates: &[Coordinate]) -> Vec<f64> {
    let row = |generator: usize| coordinates.iter().map(|coordinate| BigInt::from(coordinate[generator])).collect();
    let mut rows: Vec<Vec<BigInt>> = (0..coordinates[0].len()).map(row).collect();
    let mut strides = Vec::new();
    for (column, coordinate) in coordinates.iter().enumerate() {
        let Some(place) = rows.iter().position(|row| !row[column].is_zero()) else { continue };
        let mut pivot = rows.swap_remove(place);
        for row in &mut rows {
            clear_column(column, &mut pivot, row);
        }
        let longest_step = coordinate.iter().map(|step| step.unsigned_abs()).max().unwrap_or(0);
        strides.push(longest_step as f64 / pivot[column].magnitude().to_f64().unwrap_or(f64::INFINITY));
    }
    strides
}

/// Euclid's algorithm on two rows. It leaves their greatest common divisor in the pivot, and 0 in the other.
fn clear_column(column: usize, pivot: &mut Vec<BigInt>, other: &mut Vec<BigInt>) {
    while !other[column].is_zero() {
        let quotient = &pivot[column] / &other[column];
        for (entry, taken) in pivot.iter_mut().zip(other.iter()) {
            *entry -= &quotient * taken;
        }
        std::mem::swap(pivot, other);
    }
}

/// In Zᵐ the sphere of radius n ≥ 1 has 2ᵏ·C(m, k)·C(n − 1, k − 1) points with exactly k nonzero coordinates.
fn free_abelian_sphere(m: usize, n: usize) -> f64 {
    if n == 0 {
        return 1.0;
    }
    let mut points = 2.0 * m as f64;
    let mut total = points;
    for k in 1..m.min(n) {
        points *= 2.0 * (m - k) as f64 / (k + 1) as f64 * (n - k) as f64 / k as f64;
        total += points;
    }
    total
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{cayley::ball, control::Control};

    fn generators(words: &[&str]) -> Generators {
        Generators::new(words.iter().map(|word| word.parse().unwrap())).unwrap()
    }

    #[test]
    fn generators_that_do_not_commute_have_no_lattice() {
        assert!(Lattice::of(&generators(&["x0", "x0^2", "x1"])).is_none());
    }

    /// x0 x1⁻¹ and x2 have disjoint supports, as have x0 x1⁻¹, x2 x3⁻¹ and x4.
    #[test]
    fn the_search_stays_within_the_box_and_ends_near_the_forecast() {
        let lists: [(&[&str], usize); 6] = [
            (&["x0^3"], 1),
            (&["x0^4", "x0^-6", "x0^20"], 1),
            (&["x0 x1^-1 x2", "(x0 x1^-1 x2)^5"], 1),
            (&["x0 x1^-1", "x2", "x2^4"], 2),
            (&["x0 x1^-1 x2", "x0 x1^-1 x2^-1", "x2^2"], 2),
            (&["x0 x1^-1", "x2 x3^-1", "x4"], 3),
        ];
        for (words, rank) in lists {
            let lattice = Lattice::of(&generators(words)).unwrap();
            assert_eq!(lattice.strides.len(), rank, "{words:?}");

            let counted = ball(&generators(words), 9, Control::new()).unwrap();
            for (radius, elements) in counted.balls().terms().iter().enumerate() {
                assert!(elements.to_f64().unwrap() <= lattice.box_around_ball(radius), "{words:?}, radius {radius}");
            }
            let excess = lattice.sphere(9) / counted.spheres.terms()[9].to_f64().unwrap();
            assert!((0.99..=2.5).contains(&excess), "{words:?}: {excess}");
        }
    }
}
