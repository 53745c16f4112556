//! Spheres and geodesics for any generators, by breadth-first search. Only three spheres are held at a time.

use num_bigint::BigUint;

use super::{
    error::{CayleyError, MAX_LENGTH, within_limit},
    finite_set::sorted,
    generators::Generators,
    layer::{Count, Layer},
    memory::Forecast,
    packed::Packed,
};
use crate::{control::Control, group::Element, series::Series};

/// About what a listed element takes, apart from its letters and for each of them.
const BYTES_PER_ELEMENT: f64 = 400.0;
const BYTES_PER_LETTER: f64 = 8.0;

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

    /// The same for [`ball_elements`].
    pub fn memory_for_elements(&self, radius: usize) -> u64 {
        let radius = radius.min(MAX_LENGTH);
        let longest_letter = self.letters.iter().map(Vec::len).max().unwrap_or(1);
        let each = BYTES_PER_ELEMENT + BYTES_PER_LETTER * (radius * longest_letter) as f64;
        (Forecast::new(self, radius).elements(0..=radius) * each) as u64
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

/// The elements within this radius. They come sphere by sphere, and each sphere is [sorted](Element::cmp).
pub fn ball_elements(
    generators: &Generators,
    radius: usize,
    mut control: Control,
) -> Result<Vec<Element>, CayleyError> {
    within_limit(radius)?;
    control.expect_work(Forecast::new(generators, radius).elements(0..radius) as u64);
    let (mut before, mut last) = (Layer::<u64>::empty(), Layer::of_identity());
    let mut elements = vec![Element::identity()];
    for _ in 0..radius {
        let next = generators.next_sphere([&before, &last], &mut control)?.without_counts();
        elements.extend(sorted(next.elements().map(Packed::element), &mut control)?);
        (before, last) = (last, next);
    }
    Ok(elements)
}
