//! Spheres and geodesics for any generators, by breadth-first search. Only three spheres are held at a time.

use num_bigint::BigUint;

use super::{
    error::{CayleyError, MAX_LENGTH, within_limit},
    generators::Generators,
    layer::{Count, Layer},
    memory::Forecast,
};
use crate::{control::Control, series::Series};

/// Exact counts for each radius from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ball {
    /// The elements of each length.
    pub spheres: Series,
    /// The words of each length that are as short as any for their element.
    pub geodesics: Series,
}

/// Counts the spheres and the geodesics up to this radius. Time and memory grow as the last sphere does.
pub fn ball(generators: &Generators, radius: usize, mut control: Control) -> Result<Ball, CayleyError> {
    within_limit(radius)?;
    control.expect_work(Forecast::new(generators, radius).elements(0..radius) as u64);
    if generators.has_few_words(radius) {
        count::<u64>(generators, radius, &mut control)
    } else {
        count::<BigUint>(generators, radius, &mut control)
    }
}

fn count<C: Count>(generators: &Generators, radius: usize, control: &mut Control) -> Result<Ball, CayleyError> {
    let (mut before, mut last) = (Layer::<C>::empty(), Layer::of_identity());
    let (mut spheres, mut geodesics) = (vec![1], vec![C::one()]);
    for _ in 0..radius {
        let next = generators.next_sphere([&before, &last], control)?;
        let mut words = C::zero();
        next.entries().for_each(|(_, count)| words += count);
        spheres.push(next.size());
        geodesics.push(words);
        (before, last) = (last, next);
    }
    Ok(Ball { spheres: spheres.into_iter().collect(), geodesics: geodesics.into_iter().collect() })
}

impl Generators {
    /// An estimate of the bytes that [`ball`] takes. Finding it takes a moment.
    pub fn memory_for_ball(&self, radius: usize) -> u64 {
        let radius = radius.min(MAX_LENGTH);
        let forecast = Forecast::new(self, radius);
        forecast.bytes(forecast.elements(radius.saturating_sub(2)..=radius), radius, self.has_few_words(radius))
    }
}

impl Ball {
    /// The elements of each length or less.
    pub fn balls(&self) -> Series {
        let mut total = BigUint::ZERO;
        let running_total = |sphere| {
            total += sphere;
            total.clone()
        };
        self.spheres.terms().iter().map(running_total).collect()
    }
}
