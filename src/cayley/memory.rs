//! Estimates of the memory and the work that an experiment will take, from the first few spheres.
//!
//! Their sizes are taken to go on as A·nᵃ·μⁿ, which suits F. If the generators commute, `abelian.rs` caps that.

use super::{abelian::Lattice, generators::Generators, layer::Layer, packed::Packed};
use crate::control::Control;

/// The first spheres are counted until about this many letters and leaves would be handled.
const PILOT_WORK: usize = 1_000_000;
/// A hash table has from one to two places for each entry, and leaves some behind as it grows.
const TABLE_SLACK: f64 = 2.1;
/// With fewer spheres, only the last ratio is used.
const FEWEST_FOR_A_FIT: usize = 8;

pub(super) struct Forecast {
    /// The spheres that were counted.
    sizes: Vec<f64>,
    /// For a typical element of the last of those.
    heap_bytes: f64,
    letters: f64,
    lattice: Option<Lattice>,
}

impl Forecast {
    pub fn new(generators: &Generators, radius: usize) -> Self {
        let letters_in_all: usize = generators.letters.iter().map(|letter| letter.len() + 1).sum();
        let mut before = Layer::<u64>::empty();
        let mut last = Layer::of_identity();
        let mut sizes = vec![1.0];
        let mut work = 0;
        while sizes.len() <= radius && last.size() > 0 && (work < PILOT_WORK || sizes.len() < 2) {
            let next = generators.next_sphere([&before, &last], &mut Control::on_this_thread());
            let next = next.expect("nothing can cancel it").without_counts();
            work += next.size().saturating_mul(letters_in_all * sizes.len());
            sizes.push(next.size() as f64);
            (before, last) = (last, next);
        }
        let mut forecast = Self::from_spheres(generators, sizes, &last);
        if forecast.sizes.len() <= radius
            && let Some(lattice) = Lattice::of(generators)
        {
            forecast.lattice = Some(lattice);
            // Once the ball has filled out, a sphere is only its rim, where the elements are largest.
            forecast.heap_bytes = last.elements().map(Packed::heap_bytes).max().unwrap_or(0) as f64;
        }
        forecast
    }

    /// From the sizes of the first spheres, and the last of those spheres.
    pub fn from_spheres(generators: &Generators, sizes: Vec<f64>, last: &Layer<u64>) -> Self {
        let heap_bytes = last.elements().map(Packed::heap_bytes).sum::<usize>() as f64 / last.size().max(1) as f64;
        Self { sizes, heap_bytes, letters: generators.letters.len() as f64, lattice: None }
    }

    fn sphere(&self, radius: usize) -> f64 {
        let known = self.sizes.len() - 1;
        if radius <= known || self.sizes[known] == 0.0 {
            return self.sizes[radius.min(known)];
        }
        let fitted = self.fitted_sphere(radius);
        self.lattice.as_ref().map_or(fitted, |lattice| fitted.min(lattice.sphere(radius)))
    }

    /// For a radius past those that were counted.
    fn fitted_sphere(&self, radius: usize) -> f64 {
        let known = self.sizes.len() - 1;
        if known == 0 {
            return self.letters.powi(radius as i32);
        }
        let log_ratio = |n: usize| (self.sizes[n] / self.sizes[n - 1]).ln();
        let log_step = |n: usize| (n as f64 / (n - 1) as f64).ln();
        // The logarithm of a ratio is log μ + a·log(n/(n − 1)), so two ratios give a.
        let earlier = known / 2;
        let power = match known {
            ..FEWEST_FOR_A_FIT => 0.0,
            _ => ((log_ratio(earlier) - log_ratio(known)) / (log_step(earlier) - log_step(known))).max(0.0),
        };
        let log_rate = (log_ratio(known) - if power > 0.0 { power * log_step(known) } else { 0.0 }).max(0.0);
        self.sizes[known] * (radius as f64 / known as f64).powf(power) * (log_rate * (radius - known) as f64).exp()
    }

    pub fn elements(&self, radii: impl Iterator<Item = usize>) -> f64 {
        radii.map(|radius| self.sphere(radius)).sum()
    }

    /// For every sphere up to this radius at once, as a search holds them.
    pub fn bytes_of_ball(&self, radius: usize) -> u64 {
        self.bytes(self.elements(0..=radius), radius, true)
    }

    /// For tables of so many elements, with counts of words of up to this length.
    pub fn bytes(&self, elements: f64, length: usize, has_few_words: bool) -> u64 {
        let big_count = if has_few_words { 0.0 } else { 48.0 + length as f64 * self.letters.log2() / 8.0 };
        let longer = (length as f64 / (self.sizes.len() - 1).max(1) as f64).max(1.0);
        // Past length 20 or so, even the generators x0 and x1 give elements that need more than one word.
        let heap = (self.heap_bytes * longer).max(if length > 20 { length as f64 / 2.0 + 16.0 } else { 0.0 });
        (elements * (TABLE_SLACK * (size_of::<(Packed, u64)>() + 1) as f64 + heap + big_count)) as u64
    }
}
